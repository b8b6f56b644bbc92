import type { SymbolId } from '../../terms/alphabet.ts';
import { arityOf } from '../../terms/arguments.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { byCount, byDepth } from '../combinators.ts';
import type { Criterion } from '../order.ts';
import { type Inequality, leftBy, mayCoincide, withoutIndices } from './demands.ts';
import { finalRank } from './ranks.ts';

const AFFINE_MAPS: readonly (readonly [number, number])[] = [
  [2, -1],
  [1, 1],
  [1, 5],
  [2, 0],
  [3, -3],
  [2, 3],
  [4, 0],
];

export const DEPTHS: readonly Criterion[] = [
  byDepth('right', 'shallower'),
  byDepth('left', 'shallower'),
  byDepth('right', 'deeper'),
  byDepth('left', 'deeper'),
];

const MOST_TRIPLES = 6000;

export const hasSeveralArguments = (words: WordTable): boolean =>
  words.alphabet.operations.some((operator) => arityOf(words, operator) > 1);

/** The weights in which exactly `count` of the operators do not add 2. */
function* operatorWeights(
  names: readonly string[],
  count: number,
): Generator<{ name: string; scale: number; shift: number }[]> {
  if (count === 0) yield [];
  else
    for (const [scale, shift] of AFFINE_MAPS)
      for (const [i, name] of names.entries())
        for (const rest of operatorWeights(names.slice(i + 1), count - 1)) yield [{ name, scale, shift }, ...rest];
}

/** Additive weights, by the perceptron rule: a pair that is the wrong way round pulls the weights its way. */
function additiveWeights(words: WordTable, demands: readonly Inequality[]): Criterion {
  const { alphabet } = words;
  const weights = new Map<SymbolId, number>();
  const weightOf = (symbol: SymbolId): number => weights.get(symbol) ?? 2;
  const gaps = demands.map(([greater, lesser]) => {
    const gap = new Map<SymbolId, number>();
    for (const symbol of words.symbols(greater)) gap.set(symbol, (gap.get(symbol) ?? 0) + 1);
    for (const symbol of words.symbols(lesser)) gap.set(symbol, (gap.get(symbol) ?? 0) - 1);
    return [...gap].filter(
      ([symbol, n]) => n !== 0 && alphabet.kind(symbol) !== 'variable' && alphabet.size(symbol) > 0,
    );
  });
  for (let round = 0, changed = true; changed && round < 500; round++) {
    changed = false;
    words.budget.spend(gaps.length);
    for (const gap of gaps) {
      if (gap.length === 0 || gap.reduce((sum, [symbol, n]) => sum + n * weightOf(symbol), 0) > 0) continue;
      for (const [symbol, n] of gap) weights.set(symbol, Math.max(2, weightOf(symbol) + n));
      changed = true;
    }
  }
  const heavy = [...weights].filter(([, weight]) => weight !== 2).sort(([a], [b]) => alphabet.compare(a, b));
  return {
    kind: 'weight',
    letters: heavy.flatMap(([s, weight]) => (alphabet.isOperator(s) ? [] : [{ name: alphabet.name(s), weight }])),
    operators: heavy.flatMap(([s, shift]) =>
      alphabet.isOperator(s) ? [{ name: alphabet.name(s), scale: 1, shift }] : [],
    ),
  };
}

/**
 * The first order of at most two plain criteria and deglex that meets the demands. Which one that is shows in the
 * orientation of "=" and in the sequence of printed terms, so the sequence of the trials is part of the interface.
 */
export function shortOrder(words: WordTable, given: readonly Inequality[]): Criterion[] | undefined {
  const { alphabet } = words;
  const demands = withoutIndices(words, given);
  if (demands.some((demand) => mayCoincide(words, demand))) return undefined;
  const operators = alphabet.operators.map((symbol) => alphabet.name(symbol));
  const weights = (count: number): Criterion[] =>
    operators.length > 6 && count > 1
      ? []
      : [...operatorWeights(operators, count)].map((list) => ({ kind: 'weight', letters: [], operators: list }));
  const firstOf = (steps: readonly Criterion[], open: readonly Inequality[]): Criterion[] | undefined => {
    for (const step of steps) {
      const left = leftBy(words, step, open);
      const last = left && left.length < open.length && finalRank(words, 'left', left);
      if (last) return [step, last];
    }
    return undefined;
  };
  const last = finalRank(words, 'left', demands) ?? (hasSeveralArguments(words) && finalRank(words, 'right', demands));
  if (last) return [last];
  const counts = [...alphabet.operators, ...alphabet.generators].map((symbol) => byCount(alphabet.name(symbol)));
  const depths = operators.length === 0 ? [] : DEPTHS;
  const singles = [...weights(1), ...depths, additiveWeights(words, demands), ...counts.slice(0, 24)];
  // Operators with several arguments mostly need to tell those apart, which the search by need does.
  if (hasSeveralArguments(words)) return firstOf(singles, demands);
  const single = firstOf(singles, demands) ?? firstOf(weights(2), demands);
  if (single) return single;
  for (const first of singles) {
    const left = leftBy(words, first, demands);
    const rest = left && left.length < demands.length && firstOf(singles, left);
    if (rest) return [first, ...rest];
  }
  return firstOf(weights(3).slice(0, MOST_TRIPLES), demands);
}
