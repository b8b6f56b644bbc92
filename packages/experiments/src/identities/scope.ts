// What is found at new generators says less, or more, about the algebra of a theory. This file tells when.

import {
  EMPTY,
  InputError,
  instantiateAll,
  type Polynomial,
  type Rule,
  type SymbolId,
  type System,
  statementsOf,
  type Word,
  writtenRelations,
} from '@shirshov/rewriting-core';
import { choices } from './trees.ts';

/** An equation in more letters is not tried with 1 in the place of each set of them. */
const MOST_LETTERS_AT_ONE = 8;

export const rulesOf = <K>({ base, rules }: System<K>): Rule<K>[] => [...(base ? rulesOf(base) : []), ...rules];

/**
 * Whether a rule may hold for generators and not for other words, or for one order of the generators only. The clause
 * `where u > v` loses nothing if exchanging u and v changes at most the sign, and the case u = v is asked for or trivial.
 */
export function isPartial<K>(rule: Rule<K>): boolean {
  if (rule.kind !== 'conditional') return rule.kind === 'restricted' || rule.origin.unstated === true;
  if (rule.comparisons.length !== 1) return true;
  const [{ greater, lesser, strict }] = rule.comparisons;
  const { algebra } = rule.left;
  const relation = algebra.sub(rule.left, rule.right);
  const letter = (symbol: SymbolId): Word => algebra.words.append(EMPTY, symbol);
  const at = (first: SymbolId, second: SymbolId): Polynomial<K> =>
    instantiateAll(relation, new Map<SymbolId, Word>().set(greater, letter(first)).set(lesser, letter(second)));
  const exchanged = at(lesser, greater);
  const isSymmetric = exchanged.equals(relation) || algebra.add(exchanged, relation).isZero();
  return !isSymmetric || (strict && !at(lesser, lesser).isZero());
}

/** Generators stand for all elements only if no rule treats them apart, as a truncation does. */
export function requireStableRules<K>(system: System<K>): void {
  const partial = rulesOf(system).find(isPartial);
  if (partial)
    throw new InputError(
      `the rule "${partial.origin.name}" may hold for some elements only, so what holds for generators need not be an identity`,
    );
}

/** Whether relations speak of particular generators. New ones may then break a law that the algebra obeys. */
export function isPresented<K>(system: System<K>): boolean {
  const { words } = system;
  const holdsGenerator = (word: Word): boolean =>
    words.symbols(word).some((s) => words.alphabet.generators.includes(s));
  return (
    (words.alphabet.generators.length > 0 && rulesOf(system).some(({ kind }) => kind === 'exponents')) ||
    writtenRelations(system).some(({ left, right }) => [...left.words, ...right.words].some(holdsGenerator))
  );
}

/** Whether an equation that holds at these new generators is also shown with 1 for any of them. `holds` tries values. */
export function holdsAtOne<K>(
  system: System<K>,
  letters: readonly Polynomial<K>[],
  holds: (values: readonly Polynomial<K>[]) => boolean,
): boolean {
  const { signature } = system.words;
  const excludesOne =
    signature.unital &&
    (rulesOf(system).some(({ kind }) => kind === 'conditional') ||
      statementsOf(system, rulesOf(system)).some(({ nonEmpty }) => nonEmpty.length > 0));
  if (!excludesOne) return true;
  if (signature.sorts !== undefined || letters.length > MOST_LETTERS_AT_ONE) return false;
  const one = system.algebra.monomial(EMPTY);
  return [...choices(letters.map(() => 2))].every((choice) => holds(letters.map((x, i) => (choice[i] ? one : x))));
}
