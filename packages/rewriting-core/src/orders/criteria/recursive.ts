import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, type Of, rankInLatex, rankInWords, readEnd, readRank, symbolNamed } from '../criterion.ts';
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

function comparison(words: WordTable, { from, rank }: Of<'recursive'>): Required<Comparison> {
  const { alphabet } = words;
  const places = new Map(rank.map((name, i) => [symbolNamed(words, name), i]));
  const isVariable = (symbol: SymbolId): boolean => alphabet.isVariable(symbol);
  const isAbove = (a: SymbolId, b: SymbolId): boolean =>
    ((places.get(a) ?? 0) - (places.get(b) ?? 0) || alphabet.compare(a, b)) > 0;
  const read = (word: Word): SymbolId[] => (from === 'left' ? words.symbols(word) : words.symbols(word).reverse());
  const ranked = (symbols: Symbols): Symbols => (rank.length === 0 ? symbols : symbols.filter((s) => places.has(s)));

  const compareRuns = (first: Symbols, second: Symbols): number => {
    for (let [a, b] = [first, second]; !agree(a, b); ) {
      words.budget.spend(a.length + b.length);
      const top = a.concat(b).reduce((most, symbol) => (isAbove(symbol, most) ? symbol : most));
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
};
