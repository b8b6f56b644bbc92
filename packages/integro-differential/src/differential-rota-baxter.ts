import { LEIBNIZ_RELATIONS, leibnizOrder } from '@shirshov/differential';
import { defineTheory, type Theory } from '@shirshov/rewriting-core';
import { ROTA_BAXTER_RELATION } from '@shirshov/rota-baxter';
import { commutativeOrder } from './commutative-order.ts';
import { paperOrder } from './paper-order.ts';
import { repairedOrder } from './repaired-order.ts';

/** The theory of a derivation `d` and a Rota-Baxter operator `P` of weight `lambda`, with d(P(u)) = u. */
export const differentialRotaBaxter: Theory = defineTheory({
  name: 'differential-rota-baxter',
  description: 'A derivation d and a Rota-Baxter operator P of weight lambda, with d(P(u)) = u',
  operators: ['d', 'P'],
  parameters: ['lambda'],
  variables: ['u', 'v'],
  order: leibnizOrder,
  orders: [paperOrder, repairedOrder],
  definitions: ['E(u) = u - P(d(u))'],
  relations: [...LEIBNIZ_RELATIONS, 'section: d(P(u)) -> u', ROTA_BAXTER_RELATION],
  commutative: { orders: [commutativeOrder] },
});
