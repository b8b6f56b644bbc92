import { tooManyDigits } from '../rings/rationals.ts';
import { HARD_LIMITS } from '../work/budget.ts';
import { balanced, multiplyAdd, product, residue, SMALL_MODULUS } from './residues.ts';

const BITS = 22;
export const RADIX = 2 ** BITS;
/** A digit is at most 2^21 in magnitude, so this many products of two add up exactly, with room for a carry. */
export const PRODUCTS_BETWEEN_CARRIES = 2 ** 10 - 1;
const MOST_DIGITS = Math.ceil((HARD_LIMITS.digits * Math.log2(10)) / BITS) + 1;
/** Up to this, the sums of a long division are exact in doubles. */
const MOST_DIGITS_OF_A_DIVISOR = 128;
const PAIR_BITS = BigInt(2 * BITS);

export const carryOf = (n: number): number => Math.floor(n / RADIX + 0.5);

/** The value of the digits up to place k, in units of that place, and roughly. */
const leading = (digits: Float64Array, k: number): number =>
  digits[k] + (k > 0 ? (digits[k - 1] + (k > 1 ? digits[k - 2] / RADIX : 0)) / RADIX : 0);

let rest = new Float64Array(16);

/** One integer, in digits from -2^21 to 2^21 - 1, least first. That form is unique, and zero has no digit. */
export class Digits {
  values = new Float64Array(16);
  length = 0;

  /** Makes room for sums in so many places, and their carries. */
  reserve(places: number): void {
    if (places + 3 > this.values.length) this.values = new Float64Array(2 * places + 3);
  }

  /** Takes the first `places` values as sums of up to 2^52, and carries. */
  carry(places: number): void {
    const { values } = this;
    let carry = 0;
    let length = 0;
    for (let i = 0; i < places || carry !== 0; i++) {
      const sum = i < places ? values[i] + carry : carry;
      carry = carryOf(sum);
      values[i] = sum - carry * RADIX;
      if (values[i] !== 0) length = i + 1;
    }
    if (length > MOST_DIGITS) throw tooManyDigits();
    this.length = length;
  }

  read(data: Int32Array, at: number, count: number): this {
    this.reserve(count);
    let length = count;
    while (length > 0 && data[at + length - 1] === 0) length--;
    for (let i = 0; i < length; i++) this.values[i] = data[at + i];
    this.length = length;
    return this;
  }

  setNumber(n: number): void {
    this.values[0] = n;
    this.carry(1);
  }

  setBigInt(n: bigint): void {
    const pairs: number[] = [];
    let rest = n;
    for (; rest !== 0n && rest !== -1n; rest >>= PAIR_BITS) pairs.push(Number(BigInt.asUintN(2 * BITS, rest)));
    pairs.push(Number(rest));
    this.reserve(2 * pairs.length);
    for (let i = 0; i < pairs.length; i++) {
      this.values[2 * i] = pairs[i];
      this.values[2 * i + 1] = 0;
    }
    this.carry(2 * pairs.length);
  }

  /** The two digits from place i on. For at most two digits and i = 0, the integer itself. */
  pair(i: number): number {
    const { values, length } = this;
    return i + 1 < length ? values[i] + values[i + 1] * RADIX : i < length ? values[i] : 0;
  }

  toBigInt(): bigint {
    let i = Math.max(this.length - 1, 0) & ~1;
    let n = BigInt(this.pair(i));
    for (i -= 2; i >= 0; i -= 2) n = (n << PAIR_BITS) + BigInt(this.pair(i));
    return n;
  }

  /** Becomes its quotient by a non-zero integer, if that is exact. Otherwise it is spoilt. */
  divideBy(divisor: Digits): boolean {
    const { values: b, length: m } = divisor;
    if (m > MOST_DIGITS_OF_A_DIVISOR) {
      const [n, d] = [this.toBigInt(), divisor.toBigInt()];
      this.setBigInt(n / d);
      return n % d === 0n;
    }
    if (m === 1) return this.divideByDigit(b[0]);
    const n = Math.max(this.length, m);
    if (n > rest.length) rest = new Float64Array(2 * n);
    const a = rest;
    for (let i = 0; i < n; i++) a[i] = i < this.length ? this.values[i] : 0;
    // Each digit of the quotient is an estimate, which the next corrects. Only a remainder of zero is believed.
    const top = leading(b, m - 1);
    for (let i = n - m; i >= 0; i--) {
      const k = i + m - 1;
      const digit = Math.floor(leading(a, k) / top + 0.5);
      this.values[i] = digit;
      for (let j = 0; j < m; j++) a[i + j] -= digit * b[j];
      if (i > 0) a[k - 1] += a[k] * RADIX;
    }
    let carry = 0;
    for (let i = 0; i < m; i++) {
      const sum = a[i] + carry;
      carry = carryOf(sum);
      if (carry * RADIX !== sum) return false;
    }
    this.carry(n - m + 1);
    return carry === 0;
  }

  private divideByDigit(divisor: number): boolean {
    const { values, length } = this;
    let remainder = 0;
    for (let i = length - 1; i >= 0; i--) {
      const sum = remainder * RADIX + values[i];
      values[i] = Math.floor(sum / divisor + 0.5);
      remainder = sum - values[i] * divisor;
    }
    this.carry(length);
    return remainder === 0;
  }

  /** For a modulus below 2^32. */
  modulo(p: number): number {
    if (this.length <= 2) return residue(this.pair(0), p);
    const { values, length } = this;
    const radix = RADIX % p;
    let result = 0;
    if (p < SMALL_MODULUS) {
      const square = balanced(product(radix, radix, p), p);
      for (let i = (length - 1) & ~1; i >= 0; i -= 2) result = residue(result * square + this.pair(i), p);
    } else for (let i = length - 1; i >= 0; i--) result = multiplyAdd(result, radix, values[i], p);
    return result;
  }

  /** Becomes the integer of least magnitude with this residue. */
  setResidue(r: number, p: number): void {
    this.setNumber(balanced(r, p));
  }
}
