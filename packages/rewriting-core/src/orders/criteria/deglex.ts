import { nameKey } from '@shirshov/notation';
import type { SymbolId } from '../../terms/alphabet.ts';
import { commutes } from '../../terms/layout.ts';
import { isAssociative, isCommutative } from '../../terms/signature.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import {
  type CriterionKind,
  type Of,
  type OrderTypesetter,
  rankInLatex,
  rankInWords,
  readRank,
  SIZE_ITEM,
} from '../criterion.ts';
import { compareSizes, compareTallies } from '../linear-form.ts';
import { multisetDeglex } from '../multisets.ts';
import { type Comparison, type End, EQUAL, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';
import { bySize, compareMeasures, tally } from '../schematic/measure.ts';
import { afterCommonPrefix, inside, mirrored, type Pair, peeled, unrolled } from '../schematic/unrolling.ts';

type Deglex = Of<'deglex' | 'deglex-right'>;

export type CompareSymbols = (a: SymbolId, b: SymbolId) => number;

/** The declared rank, except that within each kind the listed symbols come first, in their order. */
export function ranking(words: WordTable, rank: readonly string[]): CompareSymbols {
  const { alphabet } = words;
  if (rank.length === 0) return (a, b) => alphabet.compare(a, b);
  const places = new Map(rank.map((name, i) => [nameKey(name), i]));
  const place = (symbol: SymbolId): number => places.get(nameKey(alphabet.name(symbol))) ?? rank.length;
  return (a, b) => (alphabet.kind(a) === alphabet.kind(b) ? place(a) - place(b) : 0) || alphabet.compare(a, b);
}

/** Size, then breadth, then factors from one end. Factors compare by size, then symbol, then content. */
export function deglexComparison(
  words: WordTable,
  compareSymbols: CompareSymbols,
  from: End = 'left',
): Required<Comparison> {
  const lastAgree = (a: Word, b: Word): boolean =>
    words.symbol(a) === words.symbol(b) && words.content(a) === words.content(b);
  const hasBrackets = words.alphabet.operations.length > 0;
  const compare = (first: Word, second: Word): number => {
    for (let a = first, b = second; a !== b; a = words.content(a), b = words.content(b)) {
      const coarse = words.size(a) - words.size(b) || (hasBrackets ? words.breadth(a) - words.breadth(b) : 0);
      if (coarse !== 0) return coarse;
      while (from === 'left' ? words.prefix(a) !== words.prefix(b) : lastAgree(a, b)) {
        a = words.prefix(a);
        b = words.prefix(b);
      }
      const byFactor =
        words.size(words.content(a)) - words.size(words.content(b)) || compareSymbols(words.symbol(a), words.symbol(b));
      if (byFactor !== 0) return byFactor;
    }
    return 0;
  };

  const isVariable = (w: Word): boolean => words.alphabet.isVariable(words.symbol(w));

  /** Two instances of equal breadth whose first `i` factors agree. */
  const fromFactor = (a: readonly Word[], b: readonly Word[], first: number): Signs => {
    let i = first;
    while (i < a.length && i < b.length && lastAgree(a[i], b[i])) i++;
    if (i === a.length || i === b.length) return a.length === b.length ? EQUAL : UNKNOWN;
    if (isVariable(a[i]) || isVariable(b[i])) return UNKNOWN;
    const [s, t] = [words.symbol(a[i]), words.symbol(b[i])];
    const [u, v] = [words.content(a[i]), words.content(b[i])];
    return onTie(compareSizes(words, u, v), () =>
      s === t ? onTie(comparePatterns(u, v), () => fromFactor(a, b, i + 1)) : signOf(compareSymbols(s, t)),
    );
  };

  const comparePatterns = (a: Word, b: Word): Signs => {
    const levels = [a, b].map((w) => (from === 'left' ? words.prefixes(w) : words.prefixes(w).reverse()));
    const tops = levels.map((level) => level.map((w) => words.symbol(w)));
    return onTie(compareSizes(words, a, b), () =>
      onTie(compareTallies(words, tops, 1n), () => fromFactor(levels[0], levels[1], 0)),
    );
  };

  return { compare, comparePatterns };
}

/** What an order compares before the factors of two words, and before the symbols of two factors. */
interface Measures {
  readonly ofWords: (pair: Pair) => Signs;
  readonly ofContents: (pair: Pair) => Signs;
}

const sizeAndBreadth = (words: WordTable): Measures => ({
  ofWords: (pair) =>
    onTie(bySize(words, pair), () =>
      compareMeasures(
        words,
        tally(1n, () => true, 0n),
        pair,
      ),
    ),
  ofContents: (pair) => bySize(words, pair),
});

/** Measures and then factors from one end, for words with exponents. */
export function withExponents(
  words: WordTable,
  rank: CompareSymbols,
  from: End,
  measures: Measures,
  [a, b]: Pair,
): Signs {
  const byFactors = (pair: Pair): Signs => {
    const rests = afterCommonPrefix(words, pair);
    if (rests.every((rest) => rest.length === 0)) return EQUAL;
    const [p, q] = rests.map((rest) => peeled(words, rest));
    if (!p || !q || commutes(words)) return UNKNOWN;
    const [s, t] = [p[0], q[0]];
    if (s.kind === 'power' || t.kind === 'power' || [s, t].some(({ symbol }) => words.alphabet.isVariable(symbol)))
      return UNKNOWN;
    const contents: Pair = [inside(s), inside(t)];
    return onTie(measures.ofContents(contents), () =>
      s.symbol === t.symbol
        ? onTie(compare(contents), () => byFactors([p[1], q[1]]))
        : signOf(rank(s.symbol, t.symbol)),
    );
  };
  const compare = (pair: Pair): Signs =>
    onTie(measures.ofWords(pair), () => byFactors([unrolled(words, pair[0]), unrolled(words, pair[1])]));
  return compare(from === 'left' ? [a, b] : [mirrored(words, a), mirrored(words, b)]);
}

/** The comparison for the product that the words have. */
export const deglexFor = (words: WordTable, compareSymbols: CompareSymbols, from: End): Required<Comparison> =>
  (isCommutative(words.signature) ? multisetDeglex : deglexComparison)(words, compareSymbols, from);

/** How the factors of commutative words are read. */
const SORTED: Readonly<Record<End, string>> = { left: 'greatest', right: 'least' };

function description(rank: readonly string[], start: string, on?: 'trees' | 'paths'): string {
  const ranked = rank.length === 0 ? 'rank' : `the rank ${rankInWords(rank)}`;
  if (on === 'paths') return `length, then operators from the ${start} by ${ranked}`;
  if (on === 'trees')
    return `size, then the letter or the outermost operation by ${ranked}, then its arguments from the ${start} in the same way`;
  return `size, then breadth, then factors from the ${start} (by size, then letter < bracket, then ${ranked}, then content)`;
}

function items(rank: readonly string[], from: End, tex: OrderTypesetter, start: string = from): string[] {
  const { alphabet, signature } = tex.words;
  const chain = (declared: readonly SymbolId[]): string => {
    const names = declared.toSorted(ranking(tex.words, rank)).map((symbol) => alphabet.name(symbol));
    return names.length < 2 ? '' : ` (${rankInLatex(names, tex)})`;
  };
  const ranked = signature.generators.isEmpty() ? ' (in a fixed well-order)' : chain(alphabet.generators);
  if (alphabet.operations.length === 0) return ['length', `the letters, from the ${start}${ranked}`];
  const operators = chain(tex.onPaths ? [...alphabet.operations, ...alphabet.slots] : alphabet.operations);
  if (tex.onPaths) return ['length', `the operators from the ${from}${operators}`];
  if (!isAssociative(signature))
    return [
      SIZE_ITEM,
      `the letter${ranked}, or the outermost operation${operators}`,
      `the arguments of that operation, from the ${from}: each by size, by its letter or outermost operation, and then by its own arguments likewise`,
    ];
  return [
    SIZE_ITEM,
    'breadth, the number of top-level factors',
    `the factors, from the ${start}: first by size; then a letter is below a bracket;\nletters compare by rank${ranked};\nbrackets compare by ${operators && `operator${operators} and then by `}content${alphabet.slots.length > 0 ? `, which is the arguments in turn from the ${from}` : ''}`,
  ];
}

export const deglex = (kind: Deglex['kind'], from: End): CriterionKind<Deglex> => ({
  isTotal: true,
  comparesPaths: true,
  read: (reader) => ({ kind, rank: readRank(reader.text, reader) }),
  comparison: (words, { rank }) => deglexComparison(words, ranking(words, rank), from),
  compareWithExponents: (words, { rank }, pair) =>
    withExponents(words, ranking(words, rank), from, sizeAndBreadth(words), pair),
  name: ({ rank }) => (rank.length === 0 ? kind : `${kind}(${rank.join(' < ')})`),
  description: ({ rank }, on) => description(rank, from, on),
  items: ({ rank }, tex) => items(rank, from, tex),
  respelt: ({ rank }, spell) => ({ kind, rank: rank.map(spell) }),
  commutative: {
    comparison: (words, { rank }) => multisetDeglex(words, ranking(words, rank), from),
    description: ({ rank }) => description(rank, SORTED[from]),
    items: ({ rank }, tex) => items(rank, from, tex, SORTED[from]),
  },
});
