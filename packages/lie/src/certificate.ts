import { type Certificate, certificateOfCases, type Product, type System } from '@shirshov/rewriting-core';
import { isPlainDeglex, shapeOrderOf } from './order.ts';
import type { LieProof } from './proof/proof.ts';

/** A certificate states the order of shapes. It has no criteria where shapes play no part. */
export const certified: Product['certified'] = {
  as: 'lie',
  criteria(order, words) {
    const shapes = shapeOrderOf(order);
    return shapes && isPlainDeglex(shapes, words) ? [] : shapes?.criteria;
  },
};

/** A case whose top is zero takes no steps, and the kernel sees that for itself. */
export function certificateOfProof<K>(system: System<K>, { relations, cases }: LieProof<K>): Certificate {
  const { neg } = system.algebra.ring;
  const sums = cases
    .filter(({ steps }) => steps.length > 0)
    .map(({ tree, top, steps }) => ({
      word: tree,
      steps: [...top, ...steps.map((step) => ({ ...step, coefficient: neg(step.coefficient) }))],
    }));
  return certificateOfCases(system, relations, sums);
}
