import {
  defineTheory,
  EMPTY,
  printWord,
  type RuleFamily,
  type Theory,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { commutativeByParts } from './commutative-by-parts.ts';
import { commutativeOrder } from './commutative-order.ts';
import { differentialRotaBaxter } from './differential-rota-baxter.ts';
import { repairedOrder } from './repaired-order.ts';
import { atWeightZero } from './weight-zero.ts';

/**
 * The leading words, at weight 0, of the relations for w = u P(v) z with irreducible u, v and z, where z has no factor P.
 * If one of the three is reducible, the relation is a sum of those for lesser words, which still have a factor P.
 */
function* withIrreducibleParts(
  words: WordTable,
  size: number,
  irreducible: (size: number) => readonly Word[],
): Generator<Word> {
  const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const primed = (word: Word): Word =>
    words.append(words.prefix(word), d, words.append(EMPTY, words.symbol(word), words.content(word)));
  const orOne = (n: number): readonly Word[] => (n === 0 ? [EMPTY] : irreducible(n));
  // The outer P, the prime and the inner P take three symbols.
  for (let right = 0; right <= size - 3; right++) {
    const ends = orOne(right).filter((z) => words.prefixes(z).every((prefix) => words.symbol(prefix) !== P));
    for (let left = right === 0 ? 1 : 0; left + right <= size - 3; left++)
      for (const u of orOne(left).filter((word) => word === EMPTY || words.symbol(word) !== P))
        for (const v of irreducible(size - 3 - left - right))
          for (const z of ends) {
            words.budget.spend(1);
            const content =
              z === EMPTY ? words.append(primed(u), P, v) : primed(words.concat(words.append(u, P, v), z));
            yield words.bracket(P, content);
          }
  }
}

/** P(u) leads the relation for w when u is w with its last letter differentiated (weight 0), or with all of them. */
const integrationByParts: RuleFamily = {
  name: 'by-parts',
  description: 'P(d(w)) = w for every Rota-Baxter word w that contains a P',
  operator: 'P',
  splitsOn: ['lambda'],
  sufficient: ({ algebra, parameter }, size, irreducible) =>
    algebra.ring.isZero(parameter('lambda')) ? withIrreducibleParts(algebra.words, size, irreducible) : undefined,
  on: ({ algebra, parameter }) => {
    const { words, ring } = algebra;
    const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
    const lowersAll = !ring.isZero(parameter('lambda'));
    return (word) => {
      // A quick refusal for most words: the last letter is lowered at any weight.
      let end = words.content(word);
      while (end !== EMPTY && words.symbol(end) === P) end = words.prefix(end);
      if (end === EMPTY || words.symbol(end) !== d) return [];
      const prefixes = words.prefixes(words.content(word));
      const letters = prefixes.filter((prefix) => words.symbol(prefix) !== P);
      if (letters.length === prefixes.length) return [];
      const isLowered = (prefix: Word): boolean => (lowersAll ? words.symbol(prefix) !== P : prefix === end);
      if (letters.some((prefix) => isLowered(prefix) && words.symbol(prefix) !== d)) return [];
      const w = prefixes.reduce(
        (product, prefix) =>
          isLowered(prefix)
            ? words.concat(product, words.content(prefix))
            : words.append(product, words.symbol(prefix), words.content(prefix)),
        EMPTY,
      );
      const polynomial = algebra.sub(algebra.monomial(words.bracket(P, words.bracket(d, w))), algebra.monomial(w));
      return [{ polynomial, label: words.size(w) > 40 ? undefined : `by-parts(${printWord(words, w)})` }];
    };
  },
};

/** The theory of integro-differential algebras of weight `lambda`, with the basis of docs/repaired-basis.md. */
export const integroDifferential: Theory = defineTheory({
  name: 'integro-differential',
  description: 'Integro-differential algebras of weight lambda, with the repaired basis',
  extends: differentialRotaBaxter,
  order: repairedOrder,
  families: [integrationByParts],
  patterns: atWeightZero,
  theorem: 'docs/repaired-basis.md',
  commutative: { order: commutativeOrder, families: [commutativeByParts], theorem: 'docs/commutative-basis.md' },
});

/** The theory of commutative integro-differential algebras of weight `lambda`, with the basis of docs/commutative-basis.md. */
export const commutativeIntegroDifferential: Theory = defineTheory({
  name: 'commutative-integro-differential',
  description: 'Commutative integro-differential algebras of weight lambda',
  extends: integroDifferential,
  product: 'commutative',
});
