import type { WordTable } from '../terms/word-table.ts';
import { deglexComparison, ranking } from './deglex.ts';
import { countComparison, depthComparison, leastWeight, requireMonotone, weightComparison } from './measures.ts';
import { type Comparison, type Criterion, EQUAL, type Order, onTie, type Signs } from './order.ts';

export function comparisonOf(words: WordTable, criterion: Criterion): Required<Comparison> {
  switch (criterion.kind) {
    case 'weight':
      return weightComparison(words, criterion);
    case 'count':
      return countComparison(words, criterion);
    case 'depth':
      return depthComparison(words, criterion);
    case 'deglex':
      return deglexComparison(words, ranking(words, criterion.rank));
  }
}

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

const affineText = ({ scale, shift }: { readonly scale: number; readonly shift: number }): string =>
  `${scale === 1 ? '' : scale}n${shift === 0 ? '' : `${shift > 0 ? ' + ' : ' - '}${Math.abs(shift)}`}`;

function nameOf(criterion: Criterion): string {
  switch (criterion.kind) {
    case 'weight': {
      const letters = criterion.letters.map(({ name, weight }) => `${name} = ${weight}`);
      return `weight(${[...letters, ...criterion.operators.map((o) => `${o.name} = ${affineText(o)}`)].join(', ')})`;
    }
    case 'count':
      return `count(${criterion.symbol})`;
    case 'depth':
      return `depth(${criterion.from}, ${criterion.greater})`;
    case 'deglex':
      return criterion.rank.length === 0 ? 'deglex' : `deglex(${criterion.rank.join(' < ')})`;
  }
}

function descriptionOf(criterion: Criterion): string {
  switch (criterion.kind) {
    case 'weight': {
      const { letters, operators } = criterion;
      const clauses = [
        'products add',
        ...letters.map(({ name, weight }) => `${name} weighs ${weight}`),
        `${letters.length === 0 ? 'a' : 'any other'} letter weighs 2`,
        ...operators.map((o) => `${o.name} maps n to ${affineText(o)}`),
        `${operators.length === 0 ? 'an' : 'any other'} operator adds 2`,
        `an empty bracket weighs ${leastWeight(criterion)}`,
      ];
      return `weight (${clauses.join('; ')})`;
    }
    case 'count':
      return `the number of occurrences of ${criterion.symbol}`;
    case 'depth':
      return `size, then the number of letters and empty brackets, then their depths from the ${criterion.from} (the ${criterion.greater} is greater)`;
    case 'deglex': {
      const rank = criterion.rank.length === 0 ? 'rank' : `the rank ${criterion.rank.join(' < ')}`;
      return `size, then breadth, then factors from the left (by size, then letter < bracket, then ${rank}, then content)`;
    }
  }
}

/** The monomial order that applies each criterion in turn, and deglex last. */
export function orderBy(...steps: readonly Criterion[]): Order {
  for (const step of steps) if (step.kind === 'weight') requireMonotone(step);
  const total = steps.findIndex((step) => step.kind === 'deglex');
  const criteria: Criterion[] = total < 0 ? [...steps, { kind: 'deglex', rank: [] }] : steps.slice(0, total + 1);
  return {
    name: criteria.map(nameOf).join(' then '),
    description: criteria.map(descriptionOf).join(', then '),
    criteria,
    on: (words) => inSequence(criteria.map((criterion) => comparisonOf(words, criterion))),
  };
}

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

export const byCount = (symbol: string): Criterion => ({ kind: 'count', symbol });

export const byDepth = (from: 'left' | 'right', greater: 'shallower' | 'deeper'): Criterion => ({
  kind: 'depth',
  from,
  greater,
});

/** Deglex with these symbols, in ascending order, ranked first. */
export const byRank = (...rank: readonly string[]): Criterion => ({ kind: 'deglex', rank });
