import { byWeight, defineTheory, type Order, orderBy, type Theory } from '@shirshov/rewriting-core';

/** With d mapping the weight n to 2n - 1, d(uv) outweighs d(u)d(v) by 1, although it is shorter. */
export const leibnizOrder: Order = orderBy(byWeight({ d: [2, -1] }));

/** The Leibniz rule of weight `lambda` and d(1) = 0, as text for the relations of a theory. */
export const LEIBNIZ_RELATIONS: readonly string[] = [
  'leibniz: d(u*v) -> d(u)*v + u*d(v) + lambda*d(u)*d(v) where u != 1, v != 1',
  'unit: d(1) -> 0',
];

/** The theory of a derivation `d` of weight `lambda`. */
export const differential: Theory = defineTheory({
  name: 'differential',
  description: 'Differential algebras of weight lambda',
  operators: ['d'],
  parameters: ['lambda'],
  variables: ['u', 'v'],
  order: leibnizOrder,
  relations: LEIBNIZ_RELATIONS,
});

/** The theory of a derivation `d` of weight `lambda` on a commutative algebra. */
export const commutativeDifferential: Theory = defineTheory({
  name: 'commutative-differential',
  description: 'Commutative differential algebras of weight lambda',
  extends: differential,
  product: 'commutative',
});
