import { type Algebra, letter, textOf, type Values, type Word } from '../basic/algebra.ts';
import type { RelationData } from '../basic/format.ts';

/** Pairs of elements of the ordered basis, the greater first. */
export type Hypotheses = readonly (readonly Word[])[];

export const conditionsOf = ({ comparisons = [] }: RelationData): Hypotheses =>
  comparisons.map(({ greater, lesser }) => [greater, lesser].map((name) => [letter('variable', name)]));

export const under = (algebra: Algebra, hypotheses: Hypotheses, values: Values): Hypotheses =>
  hypotheses.map((pair) => pair.map((word) => algebra.substitute(word, values)));

/** Whether a chain of the hypotheses leads down from a to b. */
export function implies(algebra: Algebra, hypotheses: Hypotheses, a: Word, b: Word): boolean {
  algebra.spend(hypotheses.length ** 2);
  const next = (text: string): string[] => hypotheses.flatMap(([p, q]) => (textOf(p) === text ? textOf(q) : []));
  const below = new Set(next(textOf(a)));
  for (const text of below) for (const lower of next(text)) below.add(lower);
  return below.has(textOf(b));
}

/** Whether the second cells are a permutation of the first, and lexicographically less by the hypotheses. */
export function descends(algebra: Algebra, hypotheses: Hypotheses, a: readonly Word[], b: readonly Word[]): boolean {
  const [p, q] = [a, b].map((cells) => cells.map(textOf));
  const i = p.findIndex((text, j) => text !== q[j]);
  return i >= 0 && p.toSorted().join(';') === q.toSorted().join(';') && implies(algebra, hypotheses, a[i], b[i]);
}
