import type { SymbolId } from '../terms/alphabet.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { byCount, byDepth, comparisonOf, orderBy } from './combinators.ts';
import { deglexComparison } from './criteria/deglex.ts';
import { type Criterion, GREATER, inSequence, type Order } from './order.ts';

/** A demand that every instance of the first pattern be greater than the same instance of the second. */
export type Inequality = readonly [greater: Word, lesser: Word];

const AFFINE_MAPS: readonly (readonly [number, number])[] = [
  [2, -1],
  [1, 1],
  [1, 5],
  [2, 0],
  [3, -3],
  [2, 3],
  [4, 0],
];

const DEPTHS: readonly Criterion[] = [
  byDepth('right', 'shallower'),
  byDepth('left', 'shallower'),
  byDepth('right', 'deeper'),
  byDepth('left', 'deeper'),
];

const MOST_CANDIDATES = 6000;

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
    return [...gap].filter(([symbol, n]) => n !== 0 && alphabet.kind(symbol) !== 'variable');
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

/** What may stand before deglex, simplest first. */
function* candidates(words: WordTable, demands: readonly Inequality[]): Generator<Criterion[]> {
  const { alphabet } = words;
  const operators = alphabet.operators.map((symbol) => alphabet.name(symbol));
  const weights = (count: number): Criterion[] =>
    operators.length > 6 && count > 1
      ? []
      : [...operatorWeights(operators, count)].map((list) => ({ kind: 'weight', letters: [], operators: list }));
  const depths = operators.length === 0 ? [] : DEPTHS;
  const counts = [...alphabet.operators, ...alphabet.generators].map((symbol) => byCount(alphabet.name(symbol)));
  yield [];
  const singles = [...weights(1), ...depths, additiveWeights(words, demands), ...counts.slice(0, 24)];
  for (const single of singles) yield [single];
  for (const weight of weights(2)) yield [weight];
  for (const first of singles) for (const second of singles) if (first !== second) yield [first, second];
  for (const weight of weights(3)) yield [weight];
}

/** The symbols in ascending order, as near to the declared one as `above` allows, if `above` has no cycle. */
function topologicalRank(words: WordTable, above: ReadonlyMap<SymbolId, Set<SymbolId>>): string[] | undefined {
  const { alphabet } = words;
  const rank: string[] = [];
  const left = new Set([...alphabet.generators, ...alphabet.operators]);
  while (left.size > 0) {
    const next = [...left].find((symbol) => ![...(above.get(symbol) ?? [])].some((lower) => left.has(lower)));
    if (next === undefined) return undefined;
    left.delete(next);
    rank.push(alphabet.name(next));
  }
  return rank;
}

function withRank(words: WordTable, steps: readonly Criterion[], demands: readonly Inequality[]): Order | undefined {
  const { alphabet } = words;
  const above = new Map<SymbolId, Set<SymbolId>>();
  // Whenever two symbols of one kind decide, grant the demand and note what rank that takes.
  const obliging = deglexComparison(words, (a, b) => {
    if (alphabet.kind(a) !== alphabet.kind(b)) return alphabet.compare(a, b);
    above.set(a, (above.get(a) ?? new Set<SymbolId>()).add(b));
    return 1;
  });
  const { comparePatterns } = inSequence([...steps.map((step) => comparisonOf(words, step)), obliging]);
  if (!demands.every(([greater, lesser]) => comparePatterns(greater, lesser) === GREATER)) return undefined;
  if (satisfies(words, orderBy(...steps), demands)) return orderBy(...steps);
  const rank = topologicalRank(words, above);
  const order = rank && orderBy(...steps, { kind: 'deglex', rank });
  return order && satisfies(words, order, demands) ? order : undefined;
}

/** Whether the order is known to meet every demand, for every instance. */
export function satisfies(words: WordTable, order: Order, demands: readonly Inequality[]): boolean {
  const { compare, comparePatterns } = order.on(words);
  const isGround = (word: Word): boolean => words.variables(word).length === 0;
  return demands.every(([a, b]) => {
    words.budget.spend(1);
    return isGround(a) && isGround(b) ? compare(a, b) > 0 : comparePatterns?.(a, b) === GREATER;
  });
}

/** The first order, from a fixed list, that meets every demand. */
export function searchOrder(words: WordTable, demands: readonly Inequality[]): Order | undefined {
  if (satisfies(words, orderBy(), demands)) return orderBy();
  let tried = 0;
  for (const steps of candidates(words, demands)) {
    words.budget.spend(demands.length);
    const order = withRank(words, steps, demands);
    if (order !== undefined || ++tried >= MOST_CANDIDATES) return order;
  }
  return undefined;
}
