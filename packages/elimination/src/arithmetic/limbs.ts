import { magnitude } from '@shirshov/scalars';

const HEX_DIGITS = 5;
export const RADIX = 16 ** HEX_DIGITS;
const PAIR_BITS = BigInt(8 * HEX_DIGITS);

/** Enough limbs for any integer whose magnitude, as a double, is at most `height`. Infinite if that is. */
export const limbCount = (height: number): number => Math.floor(Math.log2(height + 1) / (4 * HEX_DIGITS) + 1e-9) + 1;

/** Writes `count` limbs from `at` on, least first. Each is below the radix in magnitude and has the sign of `n`. */
export function splitDouble(n: number, limbs: Float64Array, at: number, count: number): void {
  let rest = n;
  for (let i = 0; i < count; i++) {
    const high = Math.trunc(rest / RADIX);
    limbs[at + i] = rest - high * RADIX;
    rest = high;
  }
}

/** As `splitDouble`. */
export function split(n: bigint, limbs: Float64Array, at: number, count: number): void {
  const rounded = Number(n);
  if (Number.isSafeInteger(rounded)) splitDouble(rounded, limbs, at, count);
  else {
    const hex = magnitude(n).toString(16);
    for (let i = 0, end = hex.length; i < count; i++, end -= HEX_DIGITS)
      limbs[at + i] = end > 0 ? Math.sign(rounded) * Number.parseInt(hex.substring(end - HEX_DIGITS, end), 16) : 0;
  }
}

/** Brings all limbs but the last to at most half the radix in magnitude, so that zero has only zero limbs. */
export function carry(limbs: Float64Array, at: number, count: number): void {
  for (let i = at; i < at + count - 1; i++) {
    const high = Math.round(limbs[i] / RADIX);
    limbs[i] -= high * RADIX;
    limbs[i + 1] += high;
  }
}

/** The integer with the given limbs, after `carry`. */
export function join(limbs: Float64Array, at: number, count: number): bigint {
  let i = at + count - 1;
  let top = limbs[i];
  while (i > at && Math.abs(top) < 2 ** 32) top = top * RADIX + limbs[--i];
  let result = BigInt(top);
  for (; i >= at + 2; i -= 2) result = (result << PAIR_BITS) + BigInt(limbs[i - 1] * RADIX + limbs[i - 2]);
  return i > at ? result * BigInt(RADIX) + BigInt(limbs[at]) : result;
}
