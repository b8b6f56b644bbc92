import { textOf, variablesOf } from '../basic/algebra.ts';
import { requireSum } from '../basic/argument.ts';
import type { CertifiedTheory } from '../basic/format.ts';
import { NOTATION } from '../basic/notation.ts';
import { type Above, Order } from '../basic/order.ts';
import type { Part } from '../basic/part.ts';
import { at, cited, reject, type Spend } from '../basic/rejection.ts';
import { Signature } from '../basic/signature.ts';
import { type Layer, Verifier } from '../basic/verifier.ts';
import { commutative } from '../commutative/index.ts';
import { orderOfMultisets } from '../commutative/order.ts';
import { LieAlgebra } from './algebra.ts';
import { requireProofByShapes } from './proof.ts';
import { forgotten } from './trees.ts';
import { requireIrreducible, requireProofByWords } from './words.ts';

/** The bracket is read as a binary operator, and there is no other product. */
class LieSignature extends Signature {
  constructor(theory: CertifiedTheory, spend: Spend) {
    const operators = [...theory.operators, NOTATION.bracket];
    const arities = [...(theory.arities ?? []), { name: NOTATION.bracket, arity: 2 }];
    super({ ...theory, product: 'none', operators, arities }, spend);
  }
}

const OrderOfShapes = orderOfMultisets(Order);

/** The claims of membership need nothing but the arithmetic of `LieAlgebra`. */
class LieVerifier extends Verifier {
  protected override claim(layers: readonly Layer[]): void {
    const { relations } = this;
    const { claim, theory } = this.certificate;
    const { order } = theory;
    // Only a verdict comes with an order.
    if (order === undefined) {
      super.claim(layers);
      return;
    }
    if (layers.length > 1 || theory.families?.length || theory.indexed?.length || !('criteria' in order))
      reject('a verdict on Lie algebras takes no base, no indices and no code');
    const algebra = this.reader.algebra as LieAlgebra;
    const [{ rules }] = layers;
    for (const { data, polynomial, variables } of rules) {
      const all = variables.toSorted().join();
      if (
        data.generatorsOnly?.length ||
        [...polynomial.values()].some((t) => variablesOf(t.word).sort().join() !== all)
      )
        reject(`${cited(data.name)} is not for all elements, and linear in each variable`);
    }
    const { criteria } = order;
    const byShapes: Above =
      criteria.length === 0 ? () => false : at('the order', () => new OrderOfShapes(algebra.shapes).above(criteria));
    const byWords: Above = (a, b) => {
      const [s, t] = criteria.length === 0 ? [[], []] : [a, b].map((word) => forgotten(algebra.shapes, word));
      return textOf(s) === textOf(t) ? algebra.compare(a, b) > 0 : byShapes(s, t);
    };
    if (claim.kind === 'refuted') {
      const composition = this.sole('remainder');
      const remainder = this.difference(composition.remainder ?? '0', '0');
      requireSum(relations, remainder, composition);
      requireIrreducible(algebra, remainder, rules, byWords);
      return;
    }
    for (const { data, lead } of rules) if (!lead) reject(`a proof needs ${cited(data.name)} as a rule "->"`);
    if (rules.some(({ variables }) => variables.length > 0))
      requireProofByShapes(algebra, relations, rules, byShapes, this.compositions('word'));
    else
      requireProofByWords(
        algebra,
        relations,
        rules,
        byWords,
        this.compositions('word', 'first', 'second', 'remainder'),
      );
  }
}

export const lie: Part = {
  name: 'lie',
  since: 3,
  syntax: { products: ['lie'] },
  borrows: [commutative],
  extend: (kit) => {
    if (kit.Verifier !== Verifier) reject('the product lie takes no exponents and no trace');
    return { Signature: LieSignature, Algebra: LieAlgebra, Verifier: LieVerifier };
  },
};
