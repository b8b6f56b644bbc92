import { split } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { deglexFor } from '../criteria/deglex.ts';
import { type Criterion, type End, GREATER } from '../order.ts';
import { distinct, type Inequality, leftBy, namesOf } from './demands.ts';

/** The symbols in ascending order, as near to the declared one as `above` allows, if `above` has no cycle. */
function topologicalRank(words: WordTable, above: ReadonlyMap<SymbolId, Set<SymbolId>>): string[] | undefined {
  const { alphabet } = words;
  const rank: string[] = [];
  // Slots face each other only on paths.
  const slots = alphabet.slots.some((slot) => above.has(slot)) ? alphabet.slots : [];
  const left = new Set([...alphabet.generators, ...alphabet.operations, ...slots]);
  while (left.size > 0) {
    words.budget.spend(left.size);
    const next = [...left].find((symbol) => ![...(above.get(symbol) ?? [])].some((lower) => left.has(lower)));
    if (next === undefined) return undefined;
    left.delete(next);
    rank.push(alphabet.name(next));
  }
  return rank;
}

/** Deglex from one end, with a rank under which it meets every demand: the declared one if that will do. */
export function finalRank(words: WordTable, from: End, demands: readonly Inequality[]): Criterion | undefined {
  const { alphabet } = words;
  const kind = from === 'left' ? 'deglex' : 'deglex-right';
  const above = new Map<SymbolId, Set<SymbolId>>();
  // Whenever two symbols of one kind decide, grant the demand and note what rank that takes.
  const obliging = (a: SymbolId, b: SymbolId): number => {
    if (alphabet.kind(a) !== alphabet.kind(b)) return alphabet.compare(a, b);
    above.set(a, (above.get(a) ?? new Set<SymbolId>()).add(b));
    return 1;
  };
  const { comparePatterns } = deglexFor(words, obliging, from);
  for (const [greater, lesser] of demands) {
    words.budget.spend(words.size(greater) + words.size(lesser));
    if (comparePatterns(greater, lesser) !== GREATER) return undefined;
  }
  const meets = (rank: string[]): boolean => leftBy(words, { kind, rank }, demands)?.length === 0;
  if (meets([])) return { kind, rank: [] };
  const rank = topologicalRank(words, above);
  return rank && meets(rank) ? { kind, rank } : undefined;
}

type Symbols = readonly SymbolId[];
type Pair = readonly [greater: Symbols, lesser: Symbols];

/** How many dead ends the search for a rank may meet, for each symbol. */
const DEAD_ENDS = 30;

const isSubsequence = (a: Symbols, b: Symbols): boolean =>
  b.reduce((i, symbol) => (a[i] === symbol ? i + 1 : i), 0) === a.length;
const differ = ([a, b]: Pair): boolean => a.length !== b.length || !isSubsequence(a, b);

/** What the lower symbols must still decide if `top` is the greatest; nothing if they cannot. */
function below(words: WordTable, top: SymbolId, pairs: readonly Pair[]): Pair[] | undefined {
  const left: Pair[] = [];
  for (const pair of pairs) {
    words.budget.spend(1);
    if (!pair[0].includes(top) && !pair[1].includes(top)) {
      left.push(pair);
      continue;
    }
    words.budget.spend(pair[0].length + pair[1].length);
    const [p, q] = pair.map((run) => split(run, (symbol) => symbol === top));
    if (p.length > q.length) continue;
    const next = p.length === q.length && p.map((run, i): Pair => [run, q[i]]).find(differ);
    if (!next || isSubsequence(...next)) return undefined;
    left.push(next);
  }
  return left;
}

/** A recursive order on these symbols, which come in ascending order, that puts no demand the wrong way. */
export function recursiveRank(
  words: WordTable,
  from: End,
  symbols: readonly SymbolId[],
  demands: readonly Inequality[],
): Criterion | undefined {
  const ranked = new Set(symbols);
  const runsOf = (word: Word): Symbols[] =>
    split(from === 'left' ? words.symbols(word) : words.symbols(word).reverse(), (s) =>
      words.alphabet.isVariable(s),
    ).map((run) => run.filter((symbol) => ranked.has(symbol)));
  const pairs: Pair[] = [];
  for (const [greater, lesser] of demands) {
    words.budget.spend(words.size(greater) + words.size(lesser));
    if (words.variables(greater).join() !== words.variables(lesser).join()) return undefined;
    const [p, q] = [runsOf(greater), runsOf(lesser)];
    const own = p.map((run, i): Pair => [run, q[i]]).filter(differ);
    if (own.some((pair) => isSubsequence(...pair))) return undefined;
    pairs.push(...own);
  }
  let patience = DEAD_ENDS * symbols.length;
  const rankOf = (free: readonly SymbolId[], open: readonly Pair[]): readonly SymbolId[] | undefined => {
    if (open.length === 0) return free;
    const used = new Set(open.flat(2));
    for (const top of free.filter((symbol) => used.has(symbol)).reverse()) {
      const left = below(words, top, open);
      if (left === undefined) continue;
      const lower = rankOf(
        free.filter((symbol) => symbol !== top),
        left,
      );
      if (lower) return [...lower, top];
      patience -= 1;
      if (patience < 0) break;
    }
    return undefined;
  };
  const rank = pairs.length > 0 && rankOf(symbols, [...distinct(pairs, (pair) => pair.join(';'))]);
  return rank ? { kind: 'recursive', from, rank: namesOf(words, rank) } : undefined;
}
