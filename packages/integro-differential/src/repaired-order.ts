import { EMPTY, type Order, type Word } from '@shirshov/rewriting-core';

/** The well-order of docs/repaired-basis.md. */
export const repairedOrder: Order = {
  name: 'repaired',
  description:
    "the number of letters and P, then the number of P, then factors from the right (letter < bracket; x < x' < x'' < ... < y; brackets by content)",
  normalWordsOnly: true,
  on: (words) => {
    const { alphabet } = words;
    const [d, P] = [alphabet.operator('d'), alphabet.operator('P')];
    const count = (word: Word, counts: (symbol: number) => boolean): number => {
      let total = 0;
      for (let w = word; w !== EMPTY; w = words.prefix(w))
        total += Number(counts(words.symbol(w))) + count(words.content(w), counts);
      return total;
    };
    const inDegree = (symbol: number): boolean => symbol !== d;
    const isP = (symbol: number): boolean => symbol === P;
    /** The last factor as a derivative of some order of a factor that is none. */
    const underived = (word: Word): { readonly core: Word; readonly order: number } => {
      let [core, order] = [word, 0];
      for (; words.symbol(core) === d && words.breadth(words.content(core)) === 1; order++) core = words.content(core);
      return { core, order };
    };
    const compareLastFactors = (a: Word, b: Word): number => {
      const [p, q] = [underived(a), underived(b)];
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
      let result = count(a, inDegree) - count(b, inDegree) || count(a, isP) - count(b, isP);
      for (let [v, w] = [a, b]; result === 0; v = words.prefix(v), w = words.prefix(w))
        result = v === EMPTY || w === EMPTY ? words.size(v) - words.size(w) : compareLastFactors(v, w);
      return result;
    };
    return { compare };
  },
};
