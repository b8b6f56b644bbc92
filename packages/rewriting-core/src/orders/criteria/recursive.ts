import { type Form, split } from '@shirshov/scalars';
import { type Item, keyOf, type SchematicWord, wordAt } from '../../exponents/words.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { commutes } from '../../terms/layout.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, type Of, rankInLatex, rankInWords, readEnd, readRank, symbolNamed } from '../criterion.ts';
import { cancelled } from '../multisets.ts';
import { type Comparison, EQUAL, GREATER, LESS, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';
import { compareMeasures, tally } from '../schematic/measure.ts';
import type { Pair } from '../schematic/unrolling.ts';

type Symbols = readonly SymbolId[];

const agree = (a: Symbols, b: Symbols): boolean => a.length === b.length && a.every((symbol, i) => symbol === b[i]);

interface Ranking {
  readonly isVariable: (symbol: SymbolId) => boolean;
  readonly ranked: (symbols: Symbols) => Symbols;
  readonly greatest: (symbols: Symbols) => SymbolId;
  /** The test for the highest level that occurs in these symbols. Unless levels are given, each symbol has its own. */
  readonly topOf: (symbols: Symbols) => (symbol: SymbolId) => boolean;
  /** Two strings of equal length, by their first difference. */
  readonly byRank: (a: Symbols, b: Symbols) => number;
}

function ranking(words: WordTable, { rank, levels }: Of<'recursive'>): Ranking {
  const { alphabet } = words;
  const places = new Map(rank.map((name, i) => [symbolNamed(words, name), i]));
  const gap = (a: SymbolId, b: SymbolId): number =>
    (places.get(a) ?? 0) - (places.get(b) ?? 0) || alphabet.compare(a, b);
  const greatest = (symbols: Symbols): SymbolId =>
    symbols.reduce((most, symbol) => (gap(symbol, most) > 0 ? symbol : most));
  const levelOf = (symbol: SymbolId): number | undefined => levels?.[places.get(symbol) ?? -1];
  return {
    isVariable: (symbol) => alphabet.isVariable(symbol),
    ranked: (symbols) => (rank.length === 0 ? symbols : symbols.filter((s) => places.has(s))),
    greatest,
    topOf: (symbols) => {
      const top = greatest(symbols);
      return levels ? (symbol) => levelOf(symbol) === levelOf(top) : (symbol) => symbol === top;
    },
    byRank: (a, b) => a.reduce((sign, symbol, i) => sign || gap(symbol, b[i]), 0),
  };
}

function comparison(words: WordTable, criterion: Of<'recursive'>): Required<Comparison> {
  const { from, levels } = criterion;
  const { isVariable, ranked, topOf, byRank } = ranking(words, criterion);
  const read = (word: Word): SymbolId[] => (from === 'left' ? words.symbols(word) : words.symbols(word).reverse());

  const compareRuns = (first: Symbols, second: Symbols): number => {
    for (let [a, b] = [first, second]; !agree(a, b); ) {
      words.budget.spend(a.length + b.length);
      const isTop = topOf(a.concat(b));
      const [p, q] = [a, b].map((symbols) => split(symbols, isTop));
      const byTop = p.length - q.length || (levels ? byRank(a.filter(isTop), b.filter(isTop)) : 0);
      if (byTop !== 0) return byTop;
      const at = p.findIndex((run, i) => !agree(run, q[i]));
      [a, b] = [p[at], q[at]];
    }
    return 0;
  };

  return {
    compare: (a, b) => compareRuns(ranked(read(a)), ranked(read(b))),
    // A value may hold any symbol, so all that is sure is what contexts keep: the runs between the variables.
    comparePatterns: (a, b) => {
      const [s, t] = [read(a), read(b)];
      if (!agree(s.filter(isVariable), t.filter(isVariable))) return UNKNOWN;
      const [p, q] = [split(s, isVariable), split(t, isVariable)];
      const signs = p.reduce((all, run, i) => all | signOf(compareRuns(ranked(run), ranked(q[i]))), 0) & ~EQUAL;
      return signs === (LESS | GREATER) ? UNKNOWN : signs || EQUAL;
    },
  };
}

function compareWithExponents(words: WordTable, criterion: Of<'recursive'>, pair: Pair): Signs {
  const { from } = criterion;
  const { isVariable, ranked, topOf, byRank } = ranking(words, criterion);
  const counts = (symbol: SymbolId): boolean => isVariable(symbol) || ranked([symbol]).length > 0;
  const runsOf = (word: SchematicWord, cuts: (symbol: SymbolId) => boolean): SchematicWord[] =>
    split(word, (item) => item.kind === 'letter' && cuts(item.symbol));
  const directed = <A>(list: readonly A[]): readonly A[] => (from === 'left' ? list : list.toReversed());
  // Operators are read as letters.
  const power = (symbols: readonly SymbolId[], exponent: Form): Item => ({
    kind: 'power',
    base: directed(symbols.filter(counts)).reduce((word, symbol) => words.append(word, symbol), wordAt(words, [])),
    exponent,
  });
  const read = (word: SchematicWord): Item[] =>
    word.flatMap((item): Item[] => {
      if (item.kind === 'power') return [power(words.symbols(item.base), item.exponent)];
      const content = item.kind === 'letter' ? [] : read(item.content);
      if (!counts(item.symbol)) return content;
      return [
        item.kind === 'iterate' ? power([item.symbol], item.exponent) : { kind: 'letter', symbol: item.symbol },
        ...content,
      ];
    });
  const inPowers = (word: SchematicWord): SymbolId[] =>
    word.flatMap((item) => (item.kind === 'power' ? words.symbols(item.base) : []));
  const letters = (word: SchematicWord): SymbolId[] =>
    word.flatMap((item) => (item.kind === 'letter' ? [item.symbol] : []));
  const compareRuns = (a: SchematicWord, b: SchematicWord): Signs => {
    const symbols = [...inPowers([...a, ...b]), ...letters([...a, ...b])];
    if (symbols.length === 0 || keyOf(a) === keyOf(b)) return EQUAL;
    const isTop = topOf(symbols);
    return onTie(compareMeasures(words, tally(0n, isTop), [a, b]), () => {
      if (new Set(symbols).size === 1) return EQUAL;
      const [p, q] = [runsOf(a, isTop), runsOf(b, isTop)];
      if (inPowers([...a, ...b]).some(isTop)) {
        if (new Set(symbols.filter(isTop)).size > 1) return UNKNOWN;
        // Only the runs before the first such power are known.
        const known = (runs: SchematicWord[]): number =>
          runs.findIndex((run, i) => i === runs.length - 1 || inPowers(run).some(isTop));
        const count = Math.min(known(p), known(q));
        return onTie(inTurn(p.slice(0, count), q), () => UNKNOWN);
      }
      return onTie(signOf(byRank(letters(a).filter(isTop), letters(b).filter(isTop))), () => inTurn(p, q));
    });
  };
  const inTurn = (p: readonly SchematicWord[], q: readonly SchematicWord[]): Signs =>
    p.reduce((signs, run, i) => onTie(signs, () => compareRuns(run, q[i])), EQUAL);
  const [a, b] = pair.map((word) => directed(read(word)));
  const variables = (word: SchematicWord): string => letters(word).filter(isVariable).join();
  if (commutes(words) || inPowers([...a, ...b]).some(isVariable) || variables(a) !== variables(b)) return UNKNOWN;
  const [p, q] = [runsOf(a, isVariable), runsOf(b, isVariable)];
  const each = p.map((run, i) => compareRuns(run, q[i]));
  const strict = each.reduce((all, signs) => all | signs, 0) & ~EQUAL;
  return strict === (LESS | GREATER) ? UNKNOWN : strict | (each.every((signs) => signs & EQUAL) ? EQUAL : 0);
}

/** Where factors commute there are no runs, and what remains is the lexicographic order on the numbers of the symbols. */
function lexComparison(words: WordTable, criterion: Of<'recursive'>): Required<Comparison> {
  const { isVariable, ranked, greatest } = ranking(words, criterion);
  const surplus = (a: Word, b: Word): Symbols[] => cancelled(words.symbols(a), words.symbols(b), (symbol) => symbol);
  const decide = (sides: readonly Symbols[]): number => {
    const [a, b] = sides.map(ranked);
    return a.length === 0 || b.length === 0 ? a.length - b.length : a.includes(greatest(a.concat(b))) ? 1 : -1;
  };
  return {
    compare: (a, b) => decide(surplus(a, b)),
    comparePatterns: (a, b) => {
      const sides = surplus(a, b);
      const fixed = signOf(decide(sides.map((side) => side.filter((symbol) => !isVariable(symbol)))));
      const signs = fixed | (sides[0].some(isVariable) ? GREATER : 0) | (sides[1].some(isVariable) ? LESS : 0);
      return signs & LESS && signs & GREATER ? UNKNOWN : signs;
    },
  };
}

const lexExplained = (rank: string): string =>
  `the lexicographic order on ${rank || 'all symbols'}: the number of occurrences of the greatest, then of the next, and so on`;

const explained = (rank: string, from: string): string =>
  `the recursive order on ${rank || 'all symbols'}, in reading order: the number of occurrences of the greatest, then the runs between those from the ${from}, in the same way`;

/** The recursive order, on the symbols that the rank lists. An empty rank stands for all, as declared. */
export const recursive: CriterionKind<Of<'recursive'>> = {
  comparesPaths: true,
  read: (reader) => {
    const { from, rest } = readEnd(reader, 'recursive(left, x < y)');
    return { kind: 'recursive', from, rank: readRank(rest, reader) };
  },
  comparison,
  compareWithExponents,
  name: ({ from, rank }) => `recursive(${from}${rank.length === 0 ? '' : `, ${rank.join(' < ')}`})`,
  description: ({ from, rank }) => explained(rankInWords(rank), from),
  items: ({ from, rank }, tex) => [explained(rank.length === 0 ? '' : rankInLatex(rank, tex), from)],
  respelt: ({ from, rank }, spell) => ({ kind: 'recursive', from, rank: rank.map(spell) }),
  commutative: {
    comparison: lexComparison,
    description: ({ rank }) => lexExplained(rankInWords(rank)),
    items: ({ rank }, tex) => [lexExplained(rank.length === 0 ? '' : rankInLatex(rank, tex))],
  },
};
