import { defineTheory, deglex, type Theory } from '@shirshov/rewriting-core';

/** The Rota-Baxter identity of weight `lambda`, as text for the relations of a theory. */
export const ROTA_BAXTER_RELATION = 'rb: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + lambda*P(u*v)';

/** The theory of a Rota-Baxter operator `P` of weight `lambda`. */
export const rotaBaxter: Theory = defineTheory({
  name: 'rota-baxter',
  description: 'Rota-Baxter algebras of weight lambda',
  operators: ['P'],
  parameters: ['lambda'],
  variables: ['u', 'v'],
  order: deglex,
  relations: [ROTA_BAXTER_RELATION],
});

/** The theory of a Rota-Baxter operator `P` of weight `lambda` on a commutative algebra. */
export const commutativeRotaBaxter: Theory = defineTheory({
  name: 'commutative-rota-baxter',
  description: 'Commutative Rota-Baxter algebras of weight lambda',
  extends: rotaBaxter,
  product: 'commutative',
});
