import {
  type Certificate,
  certificateOfCases,
  InputError,
  isEquation,
  type Product,
  ruleName,
  type System,
} from '@shirshov/rewriting-core';
import { isPlainDeglex, shapeOrderOf } from './order.ts';
import type { LieProof } from './proof/proof.ts';

function whyNoVerdict<K>({ words, algebra, rules, base }: System<K>): string | undefined {
  if (base) return 'its order lives on the normal words of a base theory';
  if (algebra.ring.families?.names.length || words.signature.indexed?.size) return 'it has indices';
  for (const rule of rules) {
    if (!isEquation(rule)) return `${ruleName(rule)} is not an equation for all values of its variables`;
    const all = rule.variables.toSorted().join();
    if (rule.relation.words.some((term) => words.variables(term).toSorted().join() !== all))
      return `${ruleName(rule)} is not linear in each variable`;
  }
  return undefined;
}

/** A certificate states the order of shapes. It has no criteria where shapes play no part. */
export const certified: Product['certified'] = {
  as: 'lie',
  criteria(system) {
    const reason = whyNoVerdict(system);
    if (reason) throw new InputError(`the verifier cannot check a verdict on this Lie algebra, since ${reason}`);
    const shapes = system.order && shapeOrderOf(system.order);
    return shapes && isPlainDeglex(shapes, system.words) ? [] : shapes?.criteria;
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
