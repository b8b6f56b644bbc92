import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Ring } from 'fp-ts/lib/Ring.js';
import type { Show } from 'fp-ts/lib/Show.js';
import type { Coefficients } from '../coefficients/coefficients.ts';

/**
 * A concrete unital algebra with elements `A`, scalars `K`, and linear operators named `O`.
 *
 * Laws: those of `Ring`, except that `mul` need not commute; `fromScalar` is a ring homomorphism into the centre;
 * each operator is linear over the scalars.
 */
export interface OperatedAlgebra<A, K = unknown, O extends string = string> extends Ring<A>, Eq<A>, Show<A> {
  readonly scalars: Coefficients<K>;
  /** The values that the parameters of a theory take here. */
  readonly parameters: ReadonlyMap<string, K>;
  readonly fromScalar: (scalar: K) => A;
  readonly operators: Readonly<Record<O, (a: A) => A>>;
}

/** The operators of a model, each carried over to another kind of element. */
export const liftOperators = <A, B, O extends string>(
  operators: Readonly<Record<O, (a: A) => A>>,
  lift: (operator: (a: A) => A) => (b: B) => B,
): Record<O, (b: B) => B> =>
  Object.fromEntries(Object.entries<(a: A) => A>(operators).map(([name, f]) => [name, lift(f)])) as Record<
    O,
    (b: B) => B
  >;
