import { defineTheory, deglex, type Theory } from '@shirshov/rewriting-core';

export const ROTA_BAXTER_RELATION = 'rb: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + lambda*P(u*v)';

export const rotaBaxter: Theory = defineTheory({
  name: 'rota-baxter',
  description: 'Rota-Baxter algebras of weight lambda',
  operators: ['P'],
  parameters: ['lambda'],
  variables: ['u', 'v'],
  order: deglex,
  relations: [ROTA_BAXTER_RELATION],
});
