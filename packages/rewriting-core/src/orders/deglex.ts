import type { SymbolId } from '../terms/alphabet.ts';
import { nameKey } from '../terms/names.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { compareSizes, compareTallies } from './linear-form.ts';
import { type Comparison, EQUAL, onTie, type Signs, signOf, UNKNOWN } from './order.ts';

export type CompareSymbols = (a: SymbolId, b: SymbolId) => number;

/** The declared rank, except that within each kind the listed symbols come first, in their order. */
export function ranking(words: WordTable, rank: readonly string[]): CompareSymbols {
  const { alphabet } = words;
  if (rank.length === 0) return (a, b) => alphabet.compare(a, b);
  const places = new Map(rank.map((name, i) => [nameKey(name), i]));
  const place = (symbol: SymbolId): number => places.get(nameKey(alphabet.name(symbol))) ?? rank.length;
  return (a, b) => (alphabet.kind(a) === alphabet.kind(b) ? place(a) - place(b) : 0) || alphabet.compare(a, b);
}

/** Size, then breadth, then factors from the left. Factors compare by size, then symbol, then content. */
export function deglexComparison(words: WordTable, compareSymbols: CompareSymbols): Required<Comparison> {
  const compare = (first: Word, second: Word): number => {
    for (let a = first, b = second; a !== b; a = words.content(a), b = words.content(b)) {
      const coarse = words.size(a) - words.size(b) || words.breadth(a) - words.breadth(b);
      if (coarse !== 0) return coarse;
      while (words.prefix(a) !== words.prefix(b)) {
        a = words.prefix(a);
        b = words.prefix(b);
      }
      const byFactor = words.size(a) - words.size(b) || compareSymbols(words.symbol(a), words.symbol(b));
      if (byFactor !== 0) return byFactor;
    }
    return 0;
  };

  const isVariable = (w: Word): boolean => words.alphabet.isVariable(words.symbol(w));

  /** Two instances of equal breadth whose first `i` factors agree. */
  const fromFactor = (a: readonly Word[], b: readonly Word[], from: number): Signs => {
    let i = from;
    const same = (): boolean =>
      words.symbol(a[i]) === words.symbol(b[i]) && words.content(a[i]) === words.content(b[i]);
    while (i < a.length && i < b.length && same()) i++;
    if (i === a.length || i === b.length) return a.length === b.length ? EQUAL : UNKNOWN;
    if (isVariable(a[i]) || isVariable(b[i])) return UNKNOWN;
    const [s, t] = [words.symbol(a[i]), words.symbol(b[i])];
    const [u, v] = [words.content(a[i]), words.content(b[i])];
    return onTie(compareSizes(words, u, v), () =>
      s === t ? onTie(comparePatterns(u, v), () => fromFactor(a, b, i + 1)) : signOf(compareSymbols(s, t)),
    );
  };

  const comparePatterns = (a: Word, b: Word): Signs => {
    const levels = [words.prefixes(a), words.prefixes(b)];
    const tops = levels.map((level) => level.map((w) => words.symbol(w)));
    return onTie(compareSizes(words, a, b), () =>
      onTie(compareTallies(words, tops, 1n), () => fromFactor(levels[0], levels[1], 0)),
    );
  };

  return { compare, comparePatterns };
}
