import { abs, bitLength, floorRoot, max } from './integers.ts';

/** The real numbers from low/2^bits to high/2^bits. */
export type Interval = readonly [low: bigint, high: bigint];

/** A rectangle in the complex plane. */
export type Box = readonly [re: Interval, im: Interval];

/** Thrown where an interval is too wide for an operation. More bits may help. */
export class TooWide extends Error {}

const floorDiv = (a: bigint, b: bigint): bigint => (a % b !== 0n && a < 0n !== b < 0n ? a / b - 1n : a / b);
const magnitude = ([low, high]: Interval): bigint => max(abs(low), abs(high));
const widened = ([low, high]: Interval, by: bigint): Interval => [low - by, high + by];

export const ZERO: Interval = [0n, 0n];
export const plus = (a: Interval, b: Interval): Interval => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Interval, b: Interval): Interval => [a[0] - b[1], a[1] - b[0]];
export const boxPlus = (a: Box, b: Box): Box => [plus(a[0], b[0]), plus(a[1], b[1])];

/** The quotient by a positive whole number. */
const over = ([low, high]: Interval, n: bigint): Interval => [floorDiv(low, n), -floorDiv(-high, n)];

/** The sign of all the numbers in the interval, if they have one. */
export const signOf = ([low, high]: Interval): 1 | -1 | undefined => (low > 0n ? 1 : high < 0n ? -1 : undefined);

/** Interval arithmetic with a fixed number of binary places. Every result holds the true value: ends are rounded outwards. */
export class Intervals {
  readonly one: Interval;
  private readonly bits: bigint;
  private knownPi: Interval | undefined;

  constructor(bits: number) {
    this.bits = BigInt(bits);
    this.one = [1n << this.bits, 1n << this.bits];
  }

  /** The denominator is positive. */
  ratio(numerator: bigint, denominator: bigint): Interval {
    return over([numerator << this.bits, numerator << this.bits], denominator);
  }

  mul(a: Interval, b: Interval): Interval {
    let low = a[0] * b[0];
    let high = low;
    for (const corner of [a[0] * b[1], a[1] * b[0], a[1] * b[1]]) {
      if (corner < low) low = corner;
      if (corner > high) high = corner;
    }
    return [low >> this.bits, -(-high >> this.bits)];
  }

  inverse(a: Interval): Interval {
    if (signOf(a) === undefined) throw new TooWide();
    const square = 1n << (2n * this.bits);
    return [floorDiv(square, a[1]), -floorDiv(-square, a[0])];
  }

  root(a: Interval, index: number): Interval {
    if (signOf(a) !== 1) throw new TooWide();
    const shift = this.bits * BigInt(index - 1);
    return [floorRoot(a[0] << shift, index), floorRoot(a[1] << shift, index) + 1n];
  }

  /** By Machin's formula, π = 16 arctan(1/5) - 4 arctan(1/239). */
  pi(): Interval {
    this.knownPi ??= minus(this.arctangent(16n, 5n), this.arctangent(4n, 239n));
    return this.knownPi;
  }

  /** c·arctan(1/n). The series alternates, so its tail is less than the first term left out. */
  private arctangent(c: bigint, n: bigint): Interval {
    let sum = ZERO;
    let power = this.ratio(c, n);
    for (let k = 1n; power[1] > 1n; k += 2n) {
      sum = (k % 4n === 1n ? plus : minus)(sum, over(power, k));
      power = over(power, n * n);
    }
    return widened(sum, 1n);
  }

  boxMul([a, b]: Box, [c, d]: Box): Box {
    return [minus(this.mul(a, c), this.mul(b, d)), plus(this.mul(a, d), this.mul(b, c))];
  }

  /** For an argument whose real part is at most about 40. It is halved until it is small, and the result squared. */
  exp(z: Box): Box {
    const size = ([re, im]: Box): bigint => magnitude(re) + magnitude(im);
    const halvings = Math.max(0, bitLength(size(z)) - Number(this.bits) + 8);
    const divided = ([re, im]: Box, n: bigint): Box => [over(re, n), over(im, n)];
    const small = divided(z, 1n << BigInt(halvings));
    let term: Box = [this.one, ZERO];
    let sum = term;
    for (let k = 1n; size(term) > 16n; k++) {
      term = divided(this.boxMul(term, small), k);
      sum = boxPlus(sum, term);
    }
    // Each term is less than half of the one before, so the tail is less than the last term.
    let value: Box = [widened(sum[0], 16n), widened(sum[1], 16n)];
    for (let k = 0; k < halvings; k++) {
      if (size(value) >> this.bits > 1n << 64n) throw new TooWide();
      value = this.boxMul(value, value);
    }
    return value;
  }
}
