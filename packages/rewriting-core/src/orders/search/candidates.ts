import { subsets } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { byPaths, bySize, deglex } from '../combinators.ts';
import { countOf } from '../criteria/count.ts';
import { leavesOf } from '../leaves.ts';
import { compareTallies } from '../linear-form.ts';
import { type Criterion, type End, GREATER, LESS } from '../order.ts';
import { distinct, type Inequality, leftBy, namesOf, satisfies, symbolsIn } from './demands.ts';
import { finalRank, recursiveRank } from './ranks.ts';
import { DEPTHS, hasSeveralArguments } from './short-orders.ts';
import { weightFor } from './weights.ts';

/** Proposes criteria for the demands that are still open. A proposal need not be right: the search tests it. */
export type Proposer = (words: WordTable, demands: readonly Inequality[]) => Iterable<Criterion | undefined>;

const ENDS: readonly End[] = ['left', 'right'];
const MOST_SETS = 40;
const MOST_PLACES = 8;

const singleCounts: Proposer = (words, demands) =>
  namesOf(words, symbolsIn(words, demands).reverse()).map((name) => countOf([name]));

/** Sets that grow from one symbol: while a demand goes the wrong way, a symbol joins of which its greater side has more. */
function* jointCounts(words: WordTable, demands: readonly Inequality[]): Generator<Criterion> {
  const symbols = symbolsIn(words, demands);
  const sides = demands.map((demand) => demand.map((word) => words.symbols(word)));
  const signs = (pair: readonly SymbolId[][], set: readonly SymbolId[]): number => {
    words.budget.spend(pair[0].length + pair[1].length);
    return compareTallies(words, pair, 0n, (symbol) => set.includes(symbol));
  };
  if (sides.some((pair) => signs(pair, []) & LESS)) return;
  const seen = new Set<string>();
  const stack = symbols.map((symbol) => [symbol]);
  for (let set = stack.pop(); set && seen.size < MOST_SETS * symbols.length; set = stack.pop()) {
    const chosen = set;
    if (seen.size === seen.add(chosen.join()).size) continue;
    const wrong = sides.find((pair) => signs(pair, chosen) & LESS);
    if (wrong === undefined) yield countOf(namesOf(words, chosen));
    else
      for (const symbol of symbols)
        if (wrong[0].includes(symbol) && !chosen.includes(symbol) && signs(wrong, [symbol]) === GREATER)
          stack.push(symbols.filter((s) => s === symbol || chosen.includes(s)));
  }
}

/** All symbols, those of one kind, those of one demand, and two of one demand. */
function* symbolSets(words: WordTable, demands: readonly Inequality[]): Generator<SymbolId[]> {
  const all = symbolsIn(words, demands);
  yield all;
  for (const kind of ['generator', 'operator']) yield all.filter((symbol) => words.alphabet.kind(symbol) === kind);
  const own = demands.slice(0, MOST_SETS).map((demand) => symbolsIn(words, [demand]));
  yield* own;
  for (const set of own) for (const [i, a] of set.entries()) for (const b of set.slice(i + 1)) yield [a, b];
}

function* smallSets(words: WordTable, demands: readonly Inequality[]): Generator<SymbolId[]> {
  let count = 0;
  for (const set of distinct(symbolSets(words, demands), String)) {
    if (set.length > 1) yield set;
    if (++count >= MOST_SETS) return;
  }
}

function* recursions(words: WordTable, demands: readonly Inequality[]): Generator<Criterion | undefined> {
  for (const set of smallSets(words, demands)) for (const from of ENDS) yield recursiveRank(words, from, set, demands);
}

/** For each demand whose sides have equally many leaves, the first paths that differ. */
function pathDemands(words: WordTable, from: End, demands: readonly Inequality[]): Inequality[] {
  return demands.flatMap((demand): Inequality[] => {
    words.budget.spend(words.size(demand[0]) + words.size(demand[1]));
    const [p, q] = demand.map((word) => leavesOf(words, word, from));
    const at = p.length === q.length ? p.findIndex((leaf, i) => leaf.path !== q[i].path) : -1;
    return at < 0 ? [] : [[p[at].path, q[at].path]];
  });
}

function* onPaths(words: WordTable, demands: readonly Inequality[]): Generator<Criterion | undefined> {
  yield bySize;
  yield* singleCounts(words, demands);
  yield* jointCounts(words, demands);
  for (const set of smallSets(words, demands)) yield countOf(namesOf(words, set));
  for (const from of ENDS) yield finalRank(words, from, demands);
  yield* recursions(words, demands);
}

function* paths(words: WordTable, demands: readonly Inequality[]): Generator<Criterion> {
  if (words.alphabet.operations.length === 0) return;
  const leaves = (demand: Inequality): SymbolId[][] =>
    demand.map((word) => leavesOf(words, word, 'left').map((leaf) => leaf.symbol));
  if (demands.some((demand) => compareTallies(words, leaves(demand), 1n) & LESS)) return;
  for (const from of ENDS) {
    for (const by of onPaths(words, pathDemands(words, from, demands))) if (by) yield byPaths(from, by);
    // An operator that no demand moves leaves the number of leaves to decide alone.
    for (const name of namesOf(words, words.alphabet.operations)) yield byPaths(from, countOf([name]));
  }
}

const depths: Proposer = ({ alphabet }) => (alphabet.operators.length === 0 ? [] : DEPTHS);

/** Depths within some arguments only, fewest first. Dendriform algebras need them: u ≺ v is like uP(v), and u ≻ v like P(u)v. */
function* argumentDepths(words: WordTable, demands: readonly Inequality[]): Generator<Criterion> {
  const { alphabet } = words;
  if (!hasSeveralArguments(words) || leftBy(words, bySize, demands) === undefined) return;
  const places = symbolsIn(words, demands).filter((s) => alphabet.isOperator(s) && !alphabet.shape(s));
  const sets = subsets(places.slice(0, MOST_PLACES)).filter((set) => set.length > 0);
  for (const set of sets.sort((a, b) => a.length - b.length))
    for (const from of ENDS) yield { kind: 'depth', from, greater: 'shallower', symbols: namesOf(words, set) };
}

function* weights(words: WordTable, demands: readonly Inequality[]): Generator<Criterion | undefined> {
  const easy = demands.flatMap((demand, i) => (satisfies(words, deglex, [demand]) ? [i] : []));
  yield weightFor(words, demands, easy);
  if (easy.length > 0) yield weightFor(words, demands, []);
}

/** Every kind of criterion, those that are easiest to state first. */
export const ALL_PROPOSERS: readonly Proposer[] = [
  () => [bySize],
  singleCounts,
  depths,
  (words, demands) => [finalRank(words, 'right', demands)],
  paths,
  recursions,
  jointCounts,
  weights,
  argumentDepths,
];

/** The kinds that a certificate of format 1 can state. */
export const FORMAT_1_KINDS: readonly Criterion['kind'][] = ['count', 'depth', 'weight', 'deglex'];
export const FORMAT_1_PROPOSERS: readonly Proposer[] = [singleCounts, depths, weights];
