import { smallSolution } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** A positive degree for each generator and operator. That of a word is the sum over its symbols. */
export type Grading = (symbol: SymbolId) => bigint;

const ascending = (list: readonly bigint[]): bigint[] => list.toSorted((a, b) => Number(a - b));

export const smallest = (list: readonly bigint[]): bigint => ascending(list)[0];

export const largest = (list: readonly bigint[]): bigint => ascending(list).at(-1) ?? 0n;

/** How much more often each symbol occurs in `a` than in `b`, by ascending symbol and without zeros. */
export function excess(words: WordTable, a: Word, b: Word): [SymbolId, number][] {
  const counts = new Map<SymbolId, number>();
  words.budget.spend(words.size(a) + words.size(b));
  for (const symbol of words.symbols(a)) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  for (const symbol of words.symbols(b)) counts.set(symbol, (counts.get(symbol) ?? 0) - 1);
  return [...counts]
    .filter(([symbol, count]) => count !== 0 && words.alphabet.size(symbol) > 0)
    .sort(([s], [t]) => s - t);
}

/** A grading in which every instance of each relation is homogeneous, if there is one. The size is preferred. */
export function positiveGrading(
  words: WordTable,
  relations: readonly { readonly words: readonly Word[] }[],
): Grading | undefined {
  const distinct = new Map<string, [SymbolId, number][]>();
  for (const { words: terms } of relations)
    for (const term of terms.slice(1)) {
      const gap = excess(words, terms[0], term);
      if (gap.length === 0) continue;
      const isOneSided = gap.every(([, count]) => count > 0 === gap[0][1] > 0);
      if (isOneSided || gap.some(([symbol]) => words.alphabet.isVariable(symbol))) return undefined;
      distinct.set(gap.join(), gap);
    }
  const gaps = [...distinct.values()];
  const balances = (grading: Grading): boolean =>
    gaps.every((gap) => gap.reduce((sum, [symbol, count]) => sum + BigInt(count) * grading(symbol), 0n) === 0n);
  if (balances(() => 1n)) return () => 1n;

  const symbols = [...new Set(gaps.flat().map(([symbol]) => symbol))];
  const rowOf = (constant: bigint, entries: readonly [SymbolId, number][], sign: bigint): bigint[] => {
    const counts = new Map(entries);
    words.budget.spend(symbols.length);
    return [constant, ...symbols.map((symbol) => sign * BigInt(counts.get(symbol) ?? 0))];
  };
  const rows = [
    ...symbols.map((symbol) => rowOf(-1n, [[symbol, 1]], 1n)),
    ...gaps.flatMap((gap) => [rowOf(0n, gap, 1n), rowOf(0n, gap, -1n)]),
  ];
  const outcome = smallSolution(rows, symbols.length, words.budget, true);
  if (!('point' in outcome)) return undefined;
  const degrees = new Map(symbols.map((symbol, i) => [symbol, outcome.point[i]]));
  const least = smallest(outcome.point);
  const grading: Grading = (symbol) => degrees.get(symbol) ?? least;
  return least > 0n && balances(grading) ? grading : undefined;
}

export const degreeOf = (words: WordTable, grading: Grading, word: Word): bigint =>
  words.symbols(word).reduce((sum, symbol) => (words.alphabet.size(symbol) > 0 ? sum + grading(symbol) : sum), 0n);
