import { type Coefficients, power } from '../rings/coefficients.ts';
import { degreeOverPrimeField } from '../rings/extension.ts';

/** A fixed sequence that looks random. Which factors there are does not depend on it. */
export function draws(): () => bigint {
  let state = 1n;
  return () => {
    state = (state * 48271n + 11n) % (2n ** 31n - 1n);
    return state >> 4n;
  };
}

/** The number of elements of a finite field, and 0 in characteristic 0. */
export const sizeOf = <K>(field: Coefficients<K>): bigint =>
  field.characteristic ** BigInt(degreeOverPrimeField(field));

/** An element of a finite field, with drawn coordinates over the prime field. */
export function drawnFrom<K>(field: Coefficients<K>, next: () => bigint): K {
  if (field.extension === undefined) return field.fromInteger(next());
  const { below, minimal } = field.extension;
  const coordinates = minimal.slice(1).map(() => drawnFrom(below, next));
  return coordinates.slice(0, coordinates.findLastIndex((a) => !below.isZero(a)) + 1) as K;
}

/** The p-th root in a finite field of characteristic p. */
export const pthRoot = <K>(field: Coefficients<K>, a: K): K => power(field, a, sizeOf(field) / field.characteristic);
