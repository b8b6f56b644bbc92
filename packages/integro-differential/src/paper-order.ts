import type { Order, Word } from '@shirshov/rewriting-core';
import { byDegree, underived } from './degree.ts';

/** The order <_n of Gao, Guo and Rosenkranz. It is a well-order only under truncation, as x > x' > x'' > ... */
export const paperOrder: Order = {
  name: 'paper',
  description:
    "the number of letters and P, then the number of P, then factors from the left (by the same two numbers; ... < x'' < x' < x < ... < y; brackets by content)",
  normalWordsOnly: true,
  on: (words) => {
    const d = words.alphabet.operator('d');
    const compareDegrees = byDegree(words);
    const compareFactors = (a: Word, b: Word): number => {
      const [p, q] = [underived(words, d, a), underived(words, d, b)];
      return (
        compareDegrees(a, b) ||
        words.alphabet.compare(words.symbol(p.core), words.symbol(q.core)) ||
        compare(words.content(p.core), words.content(q.core)) ||
        q.order - p.order
      );
    };
    const compare = (a: Word, b: Word): number => {
      if (a === b) return 0;
      const difference = compareDegrees(a, b);
      if (difference !== 0) return difference;
      const [left, right] = [words.factors(a), words.factors(b)];
      const at = left.findIndex((factor, i) => factor !== right[i]);
      return at < 0 || at === right.length ? left.length - right.length : compareFactors(left[at], right[at]);
    };
    return { compare };
  },
};
