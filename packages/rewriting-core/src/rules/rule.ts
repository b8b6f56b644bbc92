import { type ExponentValues, printValues } from '@shirshov/scalars';
import type { Placed } from '../products/matching.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import type { Placement } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import type { CodeRule } from './computed-rule.ts';
import type { ConditionalRule } from './conditional-rule.ts';
import type { ExponentRule } from './exponent-rule.ts';
import type { Identity } from './identity.ts';
import type { RestrictedRule } from './restricted-rule.ts';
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
  /** Set if a program made the rule in a form that no theory file or certificate can state. */
  readonly unstated?: true;
}

/**
 * A relation as the engine uses it. Its `kind` says what is known of it, and so what can be proved:
 *
 * - `pattern`: `lhs -> rhs`, where the left side leads for all values of the variables;
 * - `identity`: `relation = 0`, oriented instance by instance;
 * - `conditional`: the same, for those values only that compare as in `where u > v`;
 * - `exponents`: a pattern with exponents, such as `J*x^n*J -> ...`;
 * - `restricted`: a pattern that holds for some values of its variables only;
 * - `code`: a program gives the instances, so that a check of it is bounded.
 */
export type Rule<K> = Schema<K> | Identity<K> | ConditionalRule<K> | ExponentRule<K> | RestrictedRule<K> | CodeRule<K>;

/** What every kind of rule offers. It looks only at the endings of a word: the subwords that take in its last factor. */
export interface Rewriter<K> {
  readonly origin: Origin;
  /** What it says, in words. Reports show this where they have no formula. */
  readonly description: string;
  /** The symbol of the last factor of every left side, if they all agree. */
  readonly head: SymbolId | undefined;
  /** @internal Why its overlaps cannot be found by unification. */
  readonly whyNotPattern: string | undefined;
  /** The instances whose left side is an ending of the word. */
  rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  /** Whether there is one. */
  matchesEnd(word: Word): boolean;
  /** Emits `coefficient` times the result of the first of `rewritesAtEnd`, if there is one. */
  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean;
  /** The left sides of this size that a bounded check must visit. Words that are none may be among them. */
  leadingWords(size: number, supply: Supply): Iterable<Word>;
}

/** The rules of one kind, in their order. */
export const ofKind = <K, T extends Rule<K>['kind']>(
  rules: Iterable<Rule<K>>,
  kind: T,
): Extract<Rule<K>, { kind: T }>[] =>
  [...rules].filter((rule): rule is Extract<Rule<K>, { kind: T }> => rule.kind === kind);

/** Whether the rule says that one polynomial is 0 for all non-empty values of its variables. */
export const isEquation = <K>(rule: Rule<K>): rule is Equation<K> =>
  rule.kind === 'pattern' || rule.kind === 'identity';

/** Whether each instance of the rule is one of `rule.relation`. Under a condition, not each of those belongs to it. */
export const hasRelation = <K>(rule: Rule<K>): rule is Equation<K> | ConditionalRule<K> =>
  isEquation(rule) || rule.kind === 'conditional';

/** Whether the rule is a relation that is oriented instance by instance. */
export const isByInstance = <K>(rule: Rule<K>): rule is Identity<K> | ConditionalRule<K> =>
  rule.kind === 'identity' || rule.kind === 'conditional';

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
  [...rules].flatMap((rule): Rule<K>[] => (rule.kind === 'restricted' ? rule.onGenerators(letters) : [rule]));
