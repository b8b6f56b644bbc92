import type { FormSubstitution, SchematicScalar } from '@shirshov/scalars';
import type { SchematicPolynomial } from '../exponents/algebra.ts';
import type { SchematicWord } from '../exponents/words.ts';
import type { Rule } from '../rules/rule.ts';
import type { SymbolId } from '../terms/alphabet.ts';

/** lhs -> rhs, for all values 0, 1, 2, … of the exponents and all non-empty values of the variables. */
export interface Law<K> {
  readonly name: string;
  readonly exponents: readonly string[];
  readonly variables: readonly SymbolId[];
  readonly lhs: SchematicWord;
  readonly rhs: SchematicPolynomial<K>;
  /** The rule that it states, with each exponent counted from its least value. A lemma has none. */
  readonly rule?: Rule<K>;
}

/** What is put for some exponents and variables. The words are never empty. */
export interface Assignment {
  readonly exponents: FormSubstitution;
  readonly values: ReadonlyMap<SymbolId, SchematicWord>;
}

/** An instance of a law, in a context that holds ⋆ once. Each of the law's exponents and variables has a value. */
export interface Use<K> extends Assignment {
  readonly law: Law<K>;
  readonly context: SchematicWord;
}

/** The coefficient times the context around lhs - rhs. */
export interface SchematicStep<K> extends Use<K> {
  readonly coefficient: SchematicScalar<K>;
}

/** Cases that cover all values between them. They reuse the names of the exponents. */
export type Split =
  /** n := 0, and n := n + 1 */
  | { readonly kind: 'zero'; readonly exponent: string }
  /** n := m + n, and m := n + m + 1, where m is `other` */
  | { readonly kind: 'compare'; readonly exponent: string; readonly other: string }
  /** n := modulus*n + r, for r = 0, 1, …, modulus - 1 */
  | { readonly kind: 'residue'; readonly exponent: string; readonly modulus: number }
  /** The one case variable := letter^(n + 1), with a new exponent n, where every other word is reducible. */
  | { readonly kind: 'powers'; readonly exponent: string; readonly variable: SymbolId; readonly letter: SymbolId };

/** Why a polynomial reduces to zero: steps that add up to it, or an argument for the whole of it in each case. */
export type Argument<K> =
  { readonly steps: readonly SchematicStep<K>[] } | { readonly split: Split; readonly cases: readonly Argument<K>[] };

/** The argument is for lhs - rhs. It uses earlier lemmas, and the law itself at lexicographically smaller exponents. */
export interface Lemma<K> {
  readonly law: Law<K>;
  readonly argument: Argument<K>;
}

/** A word on which two laws overlap, for all values of its exponents. The first is the outer one, or the left one. */
export interface SchematicAmbiguity<K> {
  readonly kind: 'intersection' | 'inclusion';
  readonly word: SchematicWord;
  readonly exponents: readonly string[];
  readonly first: Use<K>;
  readonly second: Use<K>;
}

/** The argument is for q1|s1 - q2|s2, which is the second law's result minus the first's. */
export interface Resolution<K> {
  readonly ambiguity: SchematicAmbiguity<K>;
  readonly argument: Argument<K>;
}

/** A proof that rules with exponents are a basis. Every ambiguity is an instance of one here, or always resolves. */
export interface InductiveProof<K = unknown> {
  readonly laws: readonly Law<K>[];
  /** Those that are used, each after the ones that it rests on. */
  readonly lemmas: readonly Lemma<K>[];
  readonly resolutions: readonly Resolution<K>[];
}
