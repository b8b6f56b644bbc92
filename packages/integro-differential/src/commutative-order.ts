import type { Compare, Order, Word, WordTable } from '@shirshov/rewriting-core';
import { byDegree, underived } from './degree.ts';

/** The order on words, and that on factors, each of which is given as a word that ends in it. */
export function commutativeComparisons(words: WordTable): {
  readonly compare: Compare;
  readonly compareLastFactors: Compare;
} {
  const { alphabet } = words;
  const [d, P] = [alphabet.operator('d'), alphabet.operator('P')];
  const compareDegrees = byDegree(words);
  const compareLastFactors = (a: Word, b: Word): number => {
    const [p, q] = [underived(words, d, a), underived(words, d, b)];
    return (
      Number(words.symbol(a) === P) - Number(words.symbol(b) === P) ||
      p.order - q.order ||
      alphabet.compare(words.symbol(p.core), words.symbol(q.core)) ||
      compare(words.content(p.core), words.content(q.core))
    );
  };
  const fromTheEnd = (left: readonly Word[], right: readonly Word[]): number => {
    let result = 0;
    for (let i = left.length - 1, j = right.length - 1; result === 0 && i >= 0 && j >= 0; i--, j--)
      result = compareLastFactors(left[i], right[j]);
    return result || left.length - right.length;
  };
  // The letters of an index do not commute.
  const ascending = (word: Word): Word[] =>
    words.size(word) === 0 ? words.prefixes(word) : words.prefixes(word).sort(compareLastFactors);
  const compare = (a: Word, b: Word): number =>
    a === b ? 0 : compareDegrees(a, b) || fromTheEnd(ascending(a), ascending(b));
  return { compare, compareLastFactors };
}

/** The well-order of docs/commutative-basis.md. It answers to the name of the order whose place it takes. */
export const commutativeOrder: Order = {
  name: 'repaired',
  description:
    "the number of letters and P, then the number of P, then factors from the greatest (letter < bracket; x < y < x' < y' < ...; brackets by content)",
  normalWordsOnly: true,
  on: (words) => ({ compare: commutativeComparisons(words).compare }),
};
