import { type ExponentValues, printValues } from '@shirshov/scalars';
import type { SchematicRule } from '../exponents/algebra.ts';
import type { Comparison } from '../orders/order.ts';
import type { Placed } from '../products/product.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import type { Placement } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import type { RuleFamily } from './family.ts';
import type { Identity } from './identity.ts';
import type { Schema } from './schema.ts';

/** A rule with a relation `relation = 0` in its `variables`. */
export type Equation<K> = Schema<K> | Identity<K>;

/** One instance of a rule: the monic relation lhs - rhs. */
export interface Rewrite<K> {
  readonly rule: Rule<K>;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  /** The values of the rule's variables. */
  readonly substitution: ReadonlyMap<SymbolId, Word>;
  /** The values of the rule's exponents, if it has any. */
  readonly exponents?: ExponentValues;
  /** How a family names this member. */
  readonly label?: string;
}

/** A rewrite together with a placement of its left side. */
export interface Redex<K> {
  readonly rewrite: Rewrite<K>;
  readonly placement: Placement;
}

export const redexOf = <K>({ side, placement }: Placed<Rewrite<K>>): Redex<K> => ({ rewrite: side, placement });

/** The concrete words from which a bounded search draws, by size. */
export interface Supply {
  readonly letters: readonly SymbolId[];
  /** Values that suffice for a variable in which a relation is linear. */
  readonly values: (size: number) => readonly Word[];
  /** All words that pass a hereditary test; all words if there is no test. */
  readonly words: (size: number, keep?: (word: Word) => boolean) => readonly Word[];
}

export interface Origin {
  /** The name of the relation. */
  readonly name: string;
  /** The variables that are 1 in this case of the relation. */
  readonly emptied: readonly string[];
  /** @internal The exponents that have one value in this case of the relation. */
  readonly fixed?: ExponentValues;
  /** How many theories lie below the one that states the relation. */
  readonly generation: number;
  /** @internal Set if the author wrote "->", so that completion may not turn the rule round. */
  readonly directed?: true;
}

/** Relations, as the engine uses them. A rule looks only at the subwords that take in a word's last factor. */
export interface Rule<K> {
  readonly origin: Origin;
  /** @internal The rule as one pattern that leads in all its instances. */
  readonly schema?: Schema<K>;
  /** @internal The rule as a relation that a theory file can state. */
  readonly equation?: Equation<K>;
  /** @internal The rule as a pattern with exponents. It then has neither `schema` nor `equation`. */
  readonly schematic?: SchematicRule<K>;
  /** @internal With `schematic`: the rule at these values of its exponents. */
  member?(exponents: ExponentValues): Rewrite<K>;
  /** @internal The program that gives its instances. */
  readonly family?: RuleFamily;
  /** @internal What it says, in words. Reports show this where there is no `equation`. */
  readonly description: string;
  /** @internal Why its overlaps cannot be found by unification. */
  readonly whyNotPattern?: string;
  /** @internal Whether it has the same left sides under every order. */
  readonly isOrderFree: boolean;
  /** @internal For a rule about each generator: what it says of this letter. */
  forGenerator?(letter: SymbolId): Schema<K>;
  /** @internal Where matching may miss a leading word: the instances whose values have this total size. */
  readonly elusiveInstances?: (size: number, supply: Supply) => Iterable<Rewrite<K>>;
  /** @internal Whether an instance that matching misses may lead with a subword of this word. */
  mayElude?(word: Word, comparePatterns: Comparison['comparePatterns']): boolean;
  /** @internal The symbol of the last factor of every left side, if they all agree. */
  readonly head: SymbolId | undefined;
  /** @internal */
  matchesEnd(word: Word): boolean;
  /** @internal Emits `coefficient` times the result of the first of `rewritesAtEnd`, if there is one. */
  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean;
  /** @internal */
  rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  /** @internal The left sides of this size that a bounded check must visit. Words that are none may be among them. */
  leadingWords(size: number, supply: Supply): Iterable<Word>;
}

/** The name of the relation, with the variables that are 1 and the exponents that are fixed in this case of it. */
export function ruleName({ origin }: { readonly origin: Origin }): string {
  const { name, emptied, fixed } = origin;
  const parts = [...(emptied.length > 0 ? [`${emptied.join(' = ')} = 1`] : []), ...(fixed ? [printValues(fixed)] : [])];
  return parts.length === 0 ? name : `${name} (${parts.join(', ')})`;
}

/** The origin of the case in which these exponents have these values. */
export const fixing = (origin: Origin, values: ExponentValues): Origin =>
  values.size === 0 ? origin : { ...origin, fixed: new Map([...(origin.fixed ?? []), ...values]) };

/** Rules that say the same as these on finitely many generators. */
export const onGenerators = <K>(rules: Iterable<Rule<K>>, letters: readonly SymbolId[]): Rule<K>[] =>
  [...rules].flatMap((rule): Rule<K>[] =>
    rule.forGenerator ? letters.flatMap((x) => rule.forGenerator?.(x) ?? []) : [rule],
  );
