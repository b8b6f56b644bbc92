import type { WordTable } from '../terms/word-table.ts';
import { kindOf } from './criteria/index.ts';
import { type Comparison, type Criterion, EQUAL, type Order, onTie, type Signs } from './order.ts';

export const comparisonOf = (words: WordTable, criterion: Criterion): Required<Comparison> =>
  kindOf(criterion).comparison(words, criterion);

export const inSequence = (steps: readonly Required<Comparison>[]): Required<Comparison> => ({
  compare: (a, b) => {
    for (const step of steps) {
      const result = step.compare(a, b);
      if (result !== 0) return result;
    }
    return 0;
  },
  comparePatterns: (a, b) =>
    a === b ? EQUAL : steps.reduce<Signs>((signs, step) => onTie(signs, () => step.comparePatterns(a, b)), EQUAL),
});

/** The monomial order that applies each criterion in turn, and deglex last. */
export function orderBy(...steps: readonly Criterion[]): Order {
  for (const step of steps) kindOf(step).validate?.(step);
  const total = steps.findIndex((step) => kindOf(step).isTotal);
  const criteria: Criterion[] = total < 0 ? [...steps, { kind: 'deglex', rank: [] }] : steps.slice(0, total + 1);
  return {
    name: criteria.map((step) => kindOf(step).name(step)).join(' then '),
    description: criteria.map((step) => kindOf(step).description(step)).join(', then '),
    criteria,
    on: (words) => inSequence(criteria.map((criterion) => comparisonOf(words, criterion))),
  };
}

/** Size, then breadth, then the factors from the left. It is the order of a theory that needs no other. */
export const deglex: Order = orderBy();

/** A number is the weight of a letter; a pair [scale, shift] makes an operator map the weight n to scale * n + shift. */
export function byWeight(weights: Readonly<Record<string, number | readonly [number, number]>>): Criterion {
  const entries = Object.entries(weights);
  return {
    kind: 'weight',
    letters: entries.flatMap(([name, w]) => (typeof w === 'number' ? [{ name, weight: w }] : [])),
    operators: entries.flatMap(([name, w]) => (typeof w === 'number' ? [] : [{ name, scale: w[0], shift: w[1] }])),
  };
}

/** Compares how often a generator or an operator occurs. */
export const byCount = (symbol: string): Criterion => ({ kind: 'count', symbol });

/** Compares size, then the number of leaves, then their depths from one end. */
export const byDepth = (from: 'left' | 'right', greater: 'shallower' | 'deeper'): Criterion => ({
  kind: 'depth',
  from,
  greater,
});

/** Deglex with these symbols, in ascending order, ranked first. */
export const byRank = (...rank: readonly string[]): Criterion => ({ kind: 'deglex', rank });
