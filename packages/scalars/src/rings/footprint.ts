import type { Budget } from '../work/budget.ts';
import type { Coefficients } from './coefficients.ts';

/** A table of scalars is weighed after this many writes. */
export const WRITES_BETWEEN_WEIGHINGS = 512;

const SAMPLES = 8;
const BYTES_IN_A_TERM = 48;

const bytesOfInteger = (n: bigint): number => n.toString(16).length / 2;

function bytesOf<K>(ring: Coefficients<K>, scalar: K): number {
  if (typeof scalar === 'number') return 0;
  const { above, below = [] } = ring.expand(scalar);
  return [...above, ...below].reduce(
    (sum, { numerator, denominator }) =>
      sum + BYTES_IN_A_TERM + bytesOfInteger(numerator) + bytesOfInteger(denominator),
    0,
  );
}

/** Holds a table, of the first `length` scalars and so many bytes besides, to the budget's limit on memory. */
export function requireRoom<K>(
  budget: Budget,
  ring: Coefficients<K>,
  scalars: readonly K[],
  length: number,
  besides: number,
): void {
  if (budget.maxBytes === Number.POSITIVE_INFINITY) return;
  // One large scalar can mislead a small sample, so only a larger one may end the computation.
  const estimate = (samples: number): number => {
    const stride = Math.ceil(length / samples);
    let bytes = besides;
    for (let at = length - 1; at >= 0; at -= stride) bytes += stride * bytesOf(ring, scalars[at]);
    return bytes;
  };
  if (estimate(SAMPLES) > budget.maxBytes) budget.requireBytes(estimate(SAMPLES ** 3));
}

/** The series of the states behind it, and its digits in decimal. */
const COPIES_OF_A_SERIES = 8;

/** Likewise for a series of counts, whose coefficient at this degree has just been found. */
export function requireRoomForSeries(budget: Budget, degree: number, count: bigint): void {
  if (degree % WRITES_BETWEEN_WEIGHINGS === 0 && budget.maxBytes < Number.POSITIVE_INFINITY)
    budget.requireBytes(COPIES_OF_A_SERIES * degree * bytesOfInteger(count));
}
