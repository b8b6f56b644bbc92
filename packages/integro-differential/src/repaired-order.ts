import { EMPTY, type Order, type Word } from '@shirshov/rewriting-core';
import { byDegree, underived } from './degree.ts';

/** The well-order of docs/repaired-basis.md. */
export const repairedOrder: Order = {
  name: 'repaired',
  description:
    "the number of letters and P, then the number of P, then factors from the right (letter < bracket; x < x' < x'' < ... < y; brackets by content)",
  normalWordsOnly: true,
  on: (words) => {
    const { alphabet } = words;
    const [d, P] = [alphabet.operator('d'), alphabet.operator('P')];
    const compareDegrees = byDegree(words);
    const isP = (symbol: number): boolean => symbol === P;
    const compareLastFactors = (a: Word, b: Word): number => {
      const [p, q] = [underived(words, d, a), underived(words, d, b)];
      const [s, t] = [words.symbol(p.core), words.symbol(q.core)];
      return (
        Number(isP(words.symbol(a))) - Number(isP(words.symbol(b))) ||
        alphabet.compare(s, t) ||
        compare(words.content(p.core), words.content(q.core)) ||
        p.order - q.order
      );
    };
    const compare = (a: Word, b: Word): number => {
      if (a === b) return 0;
      let result = compareDegrees(a, b);
      for (let [v, w] = [a, b]; result === 0; v = words.prefix(v), w = words.prefix(w))
        result = v === EMPTY || w === EMPTY ? words.size(v) - words.size(w) : compareLastFactors(v, w);
      return result;
    };
    return { compare };
  },
};
