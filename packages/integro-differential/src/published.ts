import {
  defineTheory,
  type FamilyMember,
  leadingTerm,
  printWord,
  type RuleFamily,
  type Theory,
} from '@shirshov/rewriting-core';
import { byParts } from './by-parts.ts';
import { candidates } from './candidates.ts';
import { differentialRotaBaxter } from './differential-rota-baxter.ts';
import { paperOrder } from './paper-order.ts';

/** The paper's S, or S_n under truncation. Each relation is expanded, and the order decides what leads. */
const publishedRelations: RuleFamily = {
  name: 'phi',
  description:
    'φ1(u, v) = P(d(u)*P(v)) - u*P(v) + P(u*v) + lambda*P(d(u)*v) and φ2(u, v) = P(P(u)*d(v)) - P(u)*v + P(u*v) + lambda*P(u*d(v)) vanish for all Rota-Baxter words u, v',
  operator: 'P',
  on: (setting) => {
    const { algebra, compare } = setting;
    const { words } = algebra;
    const relations = byParts(setting);
    const candidatesFor = candidates(setting);
    return (word) => {
      const pairs = candidatesFor(words.content(word));
      const members = (key: 'phi1' | 'phi2', name: string) =>
        pairs[key].flatMap(([u, v]): FamilyMember<typeof algebra.ring.one>[] => {
          const polynomial = relations[key](algebra.monomial(u), algebra.monomial(v));
          if (leadingTerm(polynomial, compare)?.word !== word) return [];
          return [{ polynomial, label: `${name}(${printWord(words, u)}, ${printWord(words, v)})` }];
        });
      return [...members('phi1', 'φ1'), ...members('phi2', 'φ2')];
    };
  },
};

/** The integro-differential relations under the published order, where they are not a Gröbner-Shirshov basis. */
export const integroDifferentialPublished: Theory = defineTheory({
  name: 'integro-differential-published',
  description: 'The relations φ1 and φ2 under the order of Gao, Guo and Rosenkranz; not a Gröbner-Shirshov basis',
  extends: differentialRotaBaxter,
  order: paperOrder,
  families: [publishedRelations],
});
