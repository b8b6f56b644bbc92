import { cached } from '../../base/cache.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import type { CriterionKind, Of } from '../criterion.ts';
import { compareTallies } from '../linear-form.ts';
import type { Comparison } from '../order.ts';

/** How often one generator or operator occurs. */
function countComparison(words: WordTable, { symbol: name }: Of<'count'>): Required<Comparison> {
  const { alphabet } = words;
  const counted = alphabet.find('operator', name) ?? alphabet.letter(name);
  const counts = (symbol: SymbolId): boolean => symbol === counted;
  const count = cached((word: Word) => words.symbols(word).filter(counts).length);
  return {
    compare: (a, b) => count(a) - count(b),
    comparePatterns: (a, b) => compareTallies(words, [words.symbols(a), words.symbols(b)], 0n, counts),
  };
}

export const count: CriterionKind<Of<'count'>> = {
  read: ({ text, symbol }) => ({ kind: 'count', symbol: symbol(text.trim()).name }),
  comparison: countComparison,
  name: ({ symbol }) => `count(${symbol})`,
  description: ({ symbol }) => `the number of occurrences of ${symbol}`,
  items: ({ symbol }, tex) => [`the number of occurrences of $${tex.name(symbol)}$`],
  respelt: ({ symbol }, spell) => ({ kind: 'count', symbol: spell(symbol) }),
};
