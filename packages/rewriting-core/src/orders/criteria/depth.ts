import type { SymbolId } from '../../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, entriesOf, type Of, SIZE_ITEM } from '../criterion.ts';
import { compareSizes, compareTallies } from '../linear-form.ts';
import { type Comparison, EQUAL, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';

/**
 * Size, then the number of leaves, then the leaves' depths from one end. A leaf is a letter or an empty bracket,
 * so that the value of a variable always has one.
 */
function depthComparison(words: WordTable, { from, greater }: Of<'depth'>): Required<Comparison> {
  interface Leaf {
    readonly symbol: SymbolId;
    readonly depth: number;
  }
  const gather = (word: Word, depth: number, into: Leaf[]): Leaf[] => {
    for (const w of words.prefixes(word))
      if (words.content(w) === EMPTY) into.push({ symbol: words.symbol(w), depth });
      else gather(words.content(w), depth + 1, into);
    return into;
  };
  const leaves = (word: Word): Leaf[] => (from === 'left' ? gather(word, 0, []) : gather(word, 0, []).reverse());
  const direction = greater === 'deeper' ? 1 : -1;
  const isVariable = (leaf: Leaf): boolean => words.alphabet.isVariable(leaf.symbol);
  const byDepths = (p: readonly Leaf[], q: readonly Leaf[]): Signs => {
    for (let i = 0; i < Math.min(p.length, q.length); i++) {
      const gap = p[i].depth - q[i].depth;
      // The first leaf of a variable's value lies at the variable's depth or below it.
      const mayCatchUp = (gap <= 0 && isVariable(p[i])) || (gap >= 0 && isVariable(q[i]));
      if (mayCatchUp && p[i].symbol !== q[i].symbol) return UNKNOWN;
      if (gap !== 0) return signOf(direction * gap);
    }
    return p.length === q.length ? EQUAL : UNKNOWN;
  };
  return {
    compare: (a, b) => {
      if (words.size(a) !== words.size(b)) return words.size(a) - words.size(b);
      const [p, q] = [leaves(a), leaves(b)];
      if (p.length !== q.length) return p.length - q.length;
      const at = p.findIndex((leaf, i) => leaf.depth !== q[i].depth);
      return at < 0 ? 0 : direction * (p[at].depth - q[at].depth);
    },
    comparePatterns: (a, b) => {
      const [p, q] = [leaves(a), leaves(b)];
      const symbols = [p, q].map((list) => list.map((leaf) => leaf.symbol));
      return onTie(compareSizes(words, a, b), () => onTie(compareTallies(words, symbols, 1n), () => byDepths(p, q)));
    },
  };
}

export const depth: CriterionKind<Of<'depth'>> = {
  read: ({ text, fail }) => {
    const [from, greater, ...more] = entriesOf(text, /[,\s]/);
    return (from === 'left' || from === 'right') &&
      (greater === 'shallower' || greater === 'deeper') &&
      more.length === 0
      ? { kind: 'depth', from, greater }
      : fail('expected depth(left or right, shallower or deeper)');
  },
  comparison: depthComparison,
  name: ({ from, greater }) => `depth(${from}, ${greater})`,
  description: ({ from, greater }) =>
    `size, then the number of letters and empty brackets, then their depths from the ${from} (the ${greater} is greater)`,
  items: ({ from, greater }) => [
    SIZE_ITEM,
    'the number of leaves, which are the letters and the empty brackets',
    `the depths of the leaves, from the ${from}: at the first difference, the word with the ${greater} leaf is the greater`,
  ],
  respelt: ({ from, greater }) => ({ kind: 'depth', from, greater }),
};
