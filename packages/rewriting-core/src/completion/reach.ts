import { valuesWithin } from '@shirshov/scalars';
import { lettersFor } from '../diamond/bounded.ts';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { generatorsIn } from '../diamond/uniqueness.ts';
import type { SchematicRule } from '../exponents/algebra.ts';
import { wordAt } from '../exponents/words.ts';
import { hasRelation, onGenerators } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { degreeOf, largest, positiveGrading, smallest } from './grading.ts';

/** What a question is about: one element, all words up to a size, or the whole algebra; the last two perhaps of one sort only. */
export type Question<K> =
  | { readonly kind: 'element'; readonly element: Polynomial<K> }
  | { readonly kind: 'words'; readonly size: number; readonly letters: readonly SymbolId[]; readonly sort?: string }
  | { readonly kind: 'algebra'; readonly letters: readonly SymbolId[]; readonly sort?: string };

/** The generators of the theory, of its relations and of the goal. */
export function lettersOf<K>(system: System<K>, goal: Question<K>): SymbolId[] {
  const letters = new Set([
    ...system.words.alphabet.generators,
    ...(goal.kind === 'element' ? generatorsIn(goal.element) : goal.letters),
    ...system.rules.toArray().flatMap((rule) => (hasRelation(rule) ? generatorsIn(rule.relation) : [])),
  ]);
  const { alphabet, signature } = system.words;
  // A sort that the question leaves out has generators too, and a relation may need one.
  for (const letter of signature.sorts ? lettersFor(system, 1) : [])
    if (![...letters].some((other) => alphabet.sort(other) === alphabet.sort(letter))) letters.add(letter);
  return letters.size > 0
    ? [...letters].sort(system.words.alphabet.compare.bind(system.words.alphabet))
    : lettersFor(system);
}

/**
 * Degrees are linear in the exponents, so all members are homogeneous if these words are, whatever their coefficients.
 */
const firstMembers = <K>(words: WordTable, { exponents, lhs, rhs }: SchematicRule<K>): { words: Word[] }[] =>
  valuesWithin(exponents, 1).map((values) => ({
    words: [lhs, ...rhs.map(({ word }) => word)].map((word) => wordAt(words, word, values)),
  }));

/**
 * A size such that only the compositions up to it bear on the goal; or else why no size will do.
 * docs/proof.md has the argument.
 */
export function reachOf<K>(system: System<K>, goal: Question<K>, letters: readonly SymbolId[]): number | string {
  const { words } = system;
  if (goal.kind === 'algebra') return 'no finite basis was found';
  const rules = onGenerators(system.rules, letters);
  const relations = rules.flatMap((rule) => (hasRelation(rule) ? rule.relation : []));
  const schematic = rules.flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));
  if (
    system.base ||
    relations.length + schematic.length < rules.length ||
    system.order?.on(words).comparePatterns === undefined
  )
    return whyNotSymbolic(system) ?? 'some rules are given by code';
  if (goal.kind === 'element' && variablesOf(goal.element).length > 0) return 'the question has variables';
  const grading = positiveGrading(words, [...relations, ...schematic.flatMap((rule) => firstMembers(words, rule))]);
  if (grading === undefined)
    return 'the relations are homogeneous for no positive grading, so a larger composition may still relate small words';
  const degrees = [...letters, ...words.alphabet.operators].map(grading);
  const degree =
    goal.kind === 'element'
      ? largest(goal.element.words.map((word) => degreeOf(words, grading, word)))
      : BigInt(goal.size) * largest(degrees);
  return Number(degree / smallest(degrees));
}
