import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, type Of, rankInLatex, rankInWords, readEnd, readRank, symbolNamed } from '../criterion.ts';
import { cancelled } from '../multisets.ts';
import { type Comparison, EQUAL, GREATER, LESS, signOf, UNKNOWN } from '../order.ts';

type Symbols = readonly SymbolId[];

/** The runs between the symbols that `cuts`. */
function split(symbols: Symbols, cuts: (symbol: SymbolId) => boolean): Symbols[] {
  const runs: SymbolId[][] = [[]];
  for (const symbol of symbols)
    if (cuts(symbol)) runs.push([]);
    else runs[runs.length - 1].push(symbol);
  return runs;
}

const agree = (a: Symbols, b: Symbols): boolean => a.length === b.length && a.every((symbol, i) => symbol === b[i]);

interface Ranking {
  readonly isVariable: (symbol: SymbolId) => boolean;
  readonly ranked: (symbols: Symbols) => Symbols;
  readonly greatest: (symbols: Symbols) => SymbolId;
}

function ranking(words: WordTable, rank: readonly string[]): Ranking {
  const { alphabet } = words;
  const places = new Map(rank.map((name, i) => [symbolNamed(words, name), i]));
  const isAbove = (a: SymbolId, b: SymbolId): boolean =>
    ((places.get(a) ?? 0) - (places.get(b) ?? 0) || alphabet.compare(a, b)) > 0;
  return {
    isVariable: (symbol) => alphabet.isVariable(symbol),
    ranked: (symbols) => (rank.length === 0 ? symbols : symbols.filter((s) => places.has(s))),
    greatest: (symbols) => symbols.reduce((most, symbol) => (isAbove(symbol, most) ? symbol : most)),
  };
}

function comparison(words: WordTable, { from, rank }: Of<'recursive'>): Required<Comparison> {
  const { isVariable, ranked, greatest } = ranking(words, rank);
  const read = (word: Word): SymbolId[] => (from === 'left' ? words.symbols(word) : words.symbols(word).reverse());

  const compareRuns = (first: Symbols, second: Symbols): number => {
    for (let [a, b] = [first, second]; !agree(a, b); ) {
      words.budget.spend(a.length + b.length);
      const top = greatest(a.concat(b));
      const [p, q] = [a, b].map((symbols) => split(symbols, (symbol) => symbol === top));
      if (p.length !== q.length) return p.length - q.length;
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

/** Where factors commute there are no runs, and what remains is the lexicographic order on the numbers of the symbols. */
function lexComparison(words: WordTable, { rank }: Of<'recursive'>): Required<Comparison> {
  const { isVariable, ranked, greatest } = ranking(words, rank);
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

/** The recursive or wreath order, on the symbols that the rank lists. An empty rank stands for all, as declared. */
export const recursive: CriterionKind<Of<'recursive'>> = {
  read: (reader) => {
    const { from, rest } = readEnd(reader, 'recursive(left, x < y)');
    return { kind: 'recursive', from, rank: readRank(rest, reader) };
  },
  comparison,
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
