import {
  hole,
  type Order,
  type Product,
  type Subword,
  type Trees,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';

// A Lie bracket on generators alone, for the tests of a product whose subwords are no subtrees.
// A Lyndon-Shirshov word is greater than each of its rotations, and is kept as the tree of its standard bracketing.

const lettersOf = (words: WordTable, tree: Word): string =>
  String.fromCharCode(...words.symbols(tree).filter((symbol) => !words.alphabet.isOperator(symbol)));

const isLyndon = (text: string): boolean =>
  [...text].every((_, i) => i === 0 || text > text.slice(i) + text.slice(0, i));

const order: Order = {
  name: 'by-letters',
  description: 'length, then letters from the left',
  on(words) {
    const compare = (a: Word, b: Word): number => {
      const [u, v] = [lettersOf(words, a), lettersOf(words, b)];
      return u.length - v.length || (u < v ? -1 : u > v ? 1 : 0);
    };
    return { compare, comparePatterns: (a, b) => 2 ** (Math.sign(compare(a, b)) + 1) };
  },
};

function bracketed(trees: Trees, text: string): Word {
  if (text.length === 1) return trees.words.append(0, text.charCodeAt(0));
  const cut = [...text].findIndex((_, i) => i > 0 && isLyndon(text.slice(i)));
  return trees.pair(bracketed(trees, text.slice(0, cut)), bracketed(trees, text.slice(cut)));
}

/** Shirshov's bracketing: the least subtree that starts with the subword is rebuilt as [[⋆, c1], c2]... */
function bracketing(trees: Trees, tree: Word, start: number, length: number): Word {
  const [left, right] = trees.halves(tree) ?? [tree, tree];
  const cut = trees.words.size(left);
  if (tree !== left && start + length <= cut) return trees.pair(bracketing(trees, left, start, length), right);
  if (tree !== left && start >= cut) return trees.pair(left, bracketing(trees, right, start - cut, length));
  let context = hole(trees.words);
  for (let rest = lettersOf(trees.words, tree).slice(length); rest !== ''; ) {
    const end = [...rest].findLastIndex((_, i) => isLyndon(rest.slice(0, i + 1))) + 1;
    context = trees.pair(context, bracketed(trees, rest.slice(0, end)));
    rest = rest.slice(end);
  }
  return context;
}

/** The Lie bracket, whose monomials are Lyndon-Shirshov words. */
export const lie: Product = {
  name: 'lie',
  monomials: 'trees',
  brackets: true,
  order,
  multiply({ words, pair, halves, sum }) {
    const isAbove = (a: Word, b: Word): boolean => {
      const [u, v] = [lettersOf(words, a), lettersOf(words, b)];
      return u + v > v + u;
    };
    return (u, v) => {
      if (u === v) return [];
      if (!isAbove(u, v)) return sum([[pair(v, u), -1n]]);
      const [a, b] = halves(u) ?? [];
      if (a === undefined || b === undefined || !isAbove(b, v)) return [[pair(u, v), 1n]];
      return sum([
        [pair(pair(a, v), b), 1n],
        [pair(a, pair(b, v)), 1n],
      ]);
    };
  },
  subwords: (trees) => (monomial) => {
    const text = lettersOf(trees.words, monomial);
    const found: Subword[] = [];
    for (let end = trees.words.size(trees.halves(monomial)?.[0] ?? monomial) + 1; end < text.length; end++)
      if (isLyndon(text.slice(0, end)))
        found.push({ subword: bracketed(trees, text.slice(0, end)), context: bracketing(trees, monomial, 0, end) });
    return found;
  },
  overlaps: (trees) => (a, b) => {
    const [u, v] = [lettersOf(trees.words, a), lettersOf(trees.words, b)];
    const starts = [...u].map((_, i) => i).filter((i) => i > 0 && u.length - i < v.length && v.startsWith(u.slice(i)));
    return starts.map((i) => bracketed(trees, u.slice(0, i) + v));
  },
};
