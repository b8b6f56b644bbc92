import { cached } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Compare } from '../terms/polynomial.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { compareTallies } from './linear-form.ts';
import { type Comparison, type End, EQUAL, onTie, type Signs, signOf, UNKNOWN } from './order.ts';

/** A letter or an empty bracket, so that the value of a variable always has one. */
interface Leaf {
  readonly symbol: SymbolId;
  /** The operators above it, outermost first, each as a factor. */
  readonly path: Word;
}

export const LEAVES_ITEM = 'the number of leaves, which are the letters and the empty brackets';

export const NO_SEQUENCE = 'it reads the leaves from one end, and those of a commutative word have no sequence';

/** The leaves of a word, from one end. */
export function leavesOf(words: WordTable, word: Word, from: End): Leaf[] {
  const leaves: Leaf[] = [];
  const gather = (part: Word, path: Word): void => {
    for (const w of words.prefixes(part))
      if (words.content(w) === EMPTY) leaves.push({ symbol: words.symbol(w), path });
      else gather(words.content(w), words.append(path, words.symbol(w)));
  };
  gather(word, EMPTY);
  return from === 'left' ? leaves : leaves.reverse();
}

/**
 * The number of leaves, then their paths from one end, under a preorder in which no path is below its beginning.
 * With a `direction` of -1 the lesser path makes the greater word.
 */
export function leavesComparison(words: WordTable, from: End, byPath: Compare, direction = 1): Required<Comparison> {
  const leaves = cached((word: Word) => {
    words.budget.spend(words.size(word));
    return leavesOf(words, word, from);
  }, 2 ** 15);
  const gapOf = (x: Leaf, y: Leaf): number => (x.path === y.path ? 0 : byPath(x.path, y.path));
  const isVariable = (leaf: Leaf): boolean => words.alphabet.isVariable(leaf.symbol);

  const byPaths = (p: readonly Leaf[], q: readonly Leaf[]): Signs => {
    for (let i = 0; i < Math.min(p.length, q.length); i++) {
      const gap = gapOf(p[i], q[i]);
      // The path of the first leaf of a variable's value begins with that of the variable.
      const mayCatchUp = (gap <= 0 && isVariable(p[i])) || (gap >= 0 && isVariable(q[i]));
      if (mayCatchUp && p[i].symbol !== q[i].symbol) return UNKNOWN;
      if (gap !== 0) return signOf(direction * gap);
    }
    return p.length === q.length ? EQUAL : UNKNOWN;
  };

  return {
    compare: (a, b) => {
      const [p, q] = [leaves(a), leaves(b)];
      let gap = 0;
      for (let i = 0; gap === 0 && i < p.length && p.length === q.length; i++) gap = direction * gapOf(p[i], q[i]);
      return p.length - q.length || gap || 0;
    },
    comparePatterns: (a, b) => {
      const [p, q] = [leaves(a), leaves(b)];
      const symbols = [p, q].map((list) => list.map((leaf) => leaf.symbol));
      return onTie(compareTallies(words, symbols, 1n), () => byPaths(p, q));
    },
  };
}
