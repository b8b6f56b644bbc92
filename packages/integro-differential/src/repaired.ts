import { defineTheory, printWord, type RuleFamily, type Theory } from '@shirshov/rewriting-core';
import { commutativeByParts } from './commutative-by-parts.ts';
import { commutativeOrder } from './commutative-order.ts';
import { differentialRotaBaxter } from './differential-rota-baxter.ts';
import { repairedOrder } from './repaired-order.ts';
import { atWeightZero } from './weight-zero.ts';

/** P(u) leads the relation for w when u is w with its last letter differentiated (weight 0), or with all of them. */
const integrationByParts: RuleFamily = {
  name: 'by-parts',
  description: 'P(d(w)) = w for every Rota-Baxter word w that contains a P',
  operator: 'P',
  on: ({ algebra, parameter }) => {
    const { words, ring } = algebra;
    const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
    const lowersAll = !ring.isZero(parameter('lambda'));
    return (word) => {
      const factors = words.factors(words.content(word));
      const letters = [...factors.keys()].filter((i) => words.symbol(factors[i]) !== P);
      if (letters.length === 0 || letters.length === factors.length) return [];
      for (const i of lowersAll ? letters : letters.slice(-1)) {
        if (words.symbol(factors[i]) !== d) return [];
        factors[i] = words.content(factors[i]);
      }
      const w = words.product(factors);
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
