import type { SymbolId } from '../../terms/alphabet.ts';
import { nameKey } from '../../terms/names.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, entriesOf, type Of, type OrderTypesetter, SIZE_ITEM } from '../criterion.ts';
import { compareSizes, compareTallies } from '../linear-form.ts';
import { type Comparison, EQUAL, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';

export type CompareSymbols = (a: SymbolId, b: SymbolId) => number;

/** The declared rank, except that within each kind the listed symbols come first, in their order. */
function ranking(words: WordTable, rank: readonly string[]): CompareSymbols {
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

function items({ rank }: Of<'deglex'>, tex: OrderTypesetter): string[] {
  const { alphabet, signature } = tex.words;
  const chain = (declared: readonly SymbolId[]): string => {
    const names = declared.toSorted(ranking(tex.words, rank)).map((symbol) => tex.name(alphabet.name(symbol)));
    return names.length < 2 ? '' : ` ($${names.join(' < ')}$)`;
  };
  const ranked = signature.generators.isEmpty() ? ' (in a fixed well-order)' : chain(alphabet.generators);
  if (signature.operators.isEmpty()) return ['length', `the letters, from the left${ranked}`];
  const operators = chain(alphabet.operators);
  return [
    SIZE_ITEM,
    'breadth, the number of top-level factors',
    `the factors, from the left: first by size; then a letter is below a bracket;\nletters compare by rank${ranked};\nbrackets compare by ${operators && `operator${operators} and then by `}content`,
  ];
}

export const deglex: CriterionKind<Of<'deglex'>> = {
  isTotal: true,
  read: ({ text, symbol, fail }) => {
    const rank = entriesOf(text, /[,<>]/).map((entry) => symbol(entry).name);
    if (new Set(rank).size < rank.length || (text.includes('<') && text.includes('>')))
      fail('a rank lists each name once, with only < or only > between them');
    return { kind: 'deglex', rank: text.includes('>') ? rank.reverse() : rank };
  },
  comparison: (words, { rank }) => deglexComparison(words, ranking(words, rank)),
  name: ({ rank }) => (rank.length === 0 ? 'deglex' : `deglex(${rank.join(' < ')})`),
  description: ({ rank }) =>
    `size, then breadth, then factors from the left (by size, then letter < bracket, then ${rank.length === 0 ? 'rank' : `the rank ${rank.join(' < ')}`}, then content)`,
  items,
  respelt: ({ rank }, spell) => ({ kind: 'deglex', rank: rank.map(spell) }),
};
