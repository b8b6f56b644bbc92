import type { Certificate } from '@shirshov/rewriting-core';
import { refuse } from './claim.ts';

/** Refuses what lies outside the basic case for a claim about a basis. */
export function requireBasicCase({ theory, operad, boundary, compositions }: Certificate): void {
  const layers = [...(theory.bases ?? []), theory];
  const relations = layers.flatMap((layer) => layer.relations);
  if (operad) refuse('it is about an operad');
  if (boundary) refuse('it is about a boundary problem');
  if (theory.product === 'none') refuse('the theory has no associative product');
  if (theory.product) refuse(`the product is ${theory.product === 'lie' ? 'a Lie bracket' : theory.product}`);
  if (theory.arities?.length) refuse(`the operator ${theory.arities[0].name} has several arguments`);
  if (theory.indexed?.length) refuse(`${theory.indexed[0]} is an indexed family`);
  if (theory.sorts) refuse('the theory has sorts');
  if (theory.exponents?.length || compositions.some(({ split }) => split)) refuse('it has symbolic exponents');
  if (layers.some(({ families }) => families?.length)) refuse('some of its rules are given by a program');
  const restricted = relations.find(({ generatorsOnly }) => generatorsOnly?.length);
  if (restricted) refuse(`a variable of the relation "${restricted.name}" ranges over the generators only`);
}
