import { finished } from '@shirshov/scalars';
import type { Uniqueness } from '../diamond/uniqueness.ts';
import { ask } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Sort } from '../terms/signature.ts';

/** What `reduce` and `equal` ask first of a system with an obstacle, whose rules cannot answer them. */
export interface NormalFormGoal<K = unknown> {
  readonly element: Polynomial<K>;
  /** Set by `equal`. The normal form is then that of the element minus this one. */
  readonly comparedWith?: Polynomial<K>;
  readonly maxSize?: number;
  /** The sort of the question. Its words do not tell this if only multiples of a unit are left, as in x + t(y) - x. */
  readonly sort?: Sort;
}

/** An element that equals the given one in the quotient, and whether it is the same for all that do. */
export interface NormalForm<K = unknown> {
  readonly result: Polynomial<K>;
  readonly uniqueness: Uniqueness;
  /** Set if a larger `maxSize` may tell more. */
  readonly raise?: 'maxSize';
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

/** The goal is made only if some method may answer it, since to read an element without reducing it can be dear. */
export const normalFormByMethod = <K>(system: System<K>, goal: () => NormalFormGoal<K>): NormalForm<K> | undefined =>
  system.obstacle !== undefined &&
  system.methods.some(({ answers }) => answers === 'normalForm') &&
  system.rules.isEmpty()
    ? finished(ask(system, 'normalForm', goal())).answer
    : undefined;
