import { cached } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, entriesOf, inLatex, inWords, type Of, symbolNamed } from '../criterion.ts';
import { compareTallies } from '../linear-form.ts';
import { compareMeasures, tally } from '../schematic/measure.ts';

type Count = Of<'count' | 'counts'>;

const namesOf = (criterion: Count): readonly string[] =>
  'symbol' in criterion ? [criterion.symbol] : criterion.symbols;

function isCounted(words: WordTable, criterion: Count): (symbol: SymbolId) => boolean {
  const counted = new Set(namesOf(criterion).map((name) => symbolNamed(words, name)));
  return (symbol) => counted.has(symbol);
}

/** One symbol keeps the form that certificates of format 1 have. */
export const countOf = (symbols: readonly string[]): Count =>
  symbols.length === 1 ? { kind: 'count', symbol: symbols[0] } : { kind: 'counts', symbols };

/** How often some generators and operators occur, all together. */
export const count: CriterionKind<Count> = {
  keyword: 'count',
  comparesPaths: true,
  read: ({ text, symbol, fail }) => {
    const names = entriesOf(text, /[,\s]/).map((entry) => symbol(entry).name);
    return names.length > 0 && new Set(names).size === names.length
      ? countOf(names)
      : fail('"count" lists one or more generators or operators, each once');
  },
  comparison: (words, criterion) => {
    const counts = isCounted(words, criterion);
    const total = cached((word: Word) => words.symbols(word).filter(counts).length);
    return {
      compare: (a, b) => total(a) - total(b),
      comparePatterns: (a, b) => compareTallies(words, [words.symbols(a), words.symbols(b)], 0n, counts),
    };
  },
  compareWithExponents: (words, criterion, pair) =>
    compareMeasures(words, tally(0n, isCounted(words, criterion)), pair),
  letterWeights: (words, criterion) => {
    const counts = isCounted(words, criterion);
    return (letter) => Number(counts(letter));
  },
  name: (criterion) => `count(${namesOf(criterion).join(', ')})`,
  description: (criterion) =>
    `the number of occurrences of ${namesOf(criterion)
      .map((name) => inWords(name))
      .join(' and ')}`,
  items: (criterion, tex) => [
    `the number of occurrences of ${tex.listed(namesOf(criterion).map((name) => inLatex(name, tex)))}`,
  ],
  respelt: (criterion, spell) => countOf(namesOf(criterion).map(spell)),
  commutative: {},
};
