import type { Coefficients } from '@shirshov/scalars';
import { InputError, quote } from '@shirshov/scalars';
import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Ring } from 'fp-ts/lib/Ring.js';
import type { Show } from 'fp-ts/lib/Show.js';
import { isAssociative } from '../terms/signature.ts';
import type { WordTable } from '../terms/word-table.ts';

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

/** Throws unless the words are those of an `OperatedAlgebra`. */
export function requireUnary({ alphabet, signature }: WordTable, subject: string): void {
  if (!isAssociative(signature))
    throw new InputError(`${subject} needs an associative product, which this theory lacks`);
  const other = alphabet.operators.find((operator) => alphabet.shape(operator));
  if (other !== undefined)
    throw new InputError(
      `${subject} needs operators with one argument and no index, unlike ${quote(alphabet.name(other))}`,
    );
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
