import { smallGcd } from '../rings/integers.ts';
import { LimitError } from '../work/errors.ts';
import type { Digits } from './digits.ts';

/**
 * A Laurent polynomial with integer coefficients, as a record in an array that it may share with others:
 * - the number of terms, and the number of digits of each coefficient;
 * - for each variable its least exponent, the gcd of the differences of its exponents, and how many such steps they span;
 * - for each term, in ascending lexicographic order, its steps in each variable and then its digits.
 *
 * So a polynomial has one record, and q^r f(q^3) costs no more than f(q).
 */
export interface Packed {
  readonly data: Int32Array;
  readonly at: number;
}

export const termsIn = ({ data, at }: Packed): number => data[at];
export const digitsIn = ({ data, at }: Packed): number => data[at + 1];
export const lowIn = ({ data, at }: Packed, variable: number): number => data[at + 2 + 3 * variable];
export const stepIn = ({ data, at }: Packed, variable: number): number => data[at + 3 + 3 * variable];
export const extentIn = ({ data, at }: Packed, variable: number): number => data[at + 4 + 3 * variable];
/** The greatest exponent less the least. */
export const spanIn = (f: Packed, variable: number): number => stepIn(f, variable) * extentIn(f, variable);
export const termAt = (f: Packed, arity: number, term: number): number =>
  f.at + 2 + 3 * arity + term * (arity + digitsIn(f));
export const recordLength = (f: Packed, arity: number): number => termAt(f, arity, termsIn(f)) - f.at;

/** The total degree of a non-zero polynomial in several variables, if all its terms have the same. */
export function homogeneousDegree(f: Packed, arity: number): number | undefined {
  if (arity === 1) return undefined;
  let degree = 0;
  for (let i = 0; i < termsIn(f); i++) {
    const at = termAt(f, arity, i);
    let sum = 0;
    for (let v = 0; v < arity; v++) sum += lowIn(f, v) + stepIn(f, v) * f.data[at + v];
    if (i > 0 && sum !== degree) return undefined;
    degree = sum;
  }
  return degree;
}

/** A copy that does not keep other records in memory. */
export const alone = (f: Packed, arity: number): Packed => ({
  data: f.data.slice(f.at, f.at + recordLength(f, arity)),
  at: 0,
});

const MAX_EXPONENT = 2 ** 21;
const MAX_RECORD = 2 ** 23;
const CHUNK = 2 ** 13;

export const tooLarge = (): LimitError =>
  new LimitError('number', 'a polynomial in the parameters has grown too large');

/** The exponents low + k step in a range of each variable, numbered in lexicographic order. */
export class Grid {
  readonly low: Int32Array;
  readonly step: Int32Array;
  readonly stride: Float64Array;
  points = 1;
  /** If set, all points have this total degree. The last exponent then follows from the others, and takes no room. */
  degree: number | undefined;

  constructor(arity: number) {
    this.low = new Int32Array(arity);
    this.step = new Int32Array(arity);
    this.stride = new Float64Array(arity);
  }

  /** Variables are set from the last to the first, after `degree`. A step of 0 stands for a single exponent. */
  set(variable: number, low: number, high: number, step: number): void {
    if (high - low > MAX_EXPONENT || low < -2 * MAX_EXPONENT) throw tooLarge();
    if (variable === this.low.length - 1) this.points = 1;
    this.low[variable] = low;
    this.step[variable] = step || 1;
    const follows = this.degree !== undefined && variable === this.low.length - 1;
    this.stride[variable] = follows ? 0 : this.points;
    if (!follows) this.points *= (high - low) / (step || 1) + 1;
  }

  /** Writes the steps of a point in each variable. */
  locate(point: number, steps: Int32Array): void {
    const last = steps.length - 1;
    let rest = point;
    for (let v = 0; v < last; v++) {
      steps[v] = Math.floor(rest / this.stride[v]);
      rest -= steps[v] * this.stride[v];
    }
    steps[last] = rest;
    if (this.degree === undefined) return;
    let exponent = this.degree;
    for (let v = 0; v < last; v++) exponent -= this.low[v] + steps[v] * this.step[v];
    steps[last] = (exponent - this.low[last]) / this.step[last];
  }
}

/** Collects terms in ascending order, and writes their record. */
export class Packer {
  private readonly arity: number;
  /** For each term: its steps on the grid, the number of its digits, and those. */
  private terms = new Int32Array(256);
  private end = 0;
  private count = 0;
  private digits = 0;
  private chunk = new Int32Array(0);
  private used = 0;

  constructor(arity: number) {
    this.arity = arity;
  }

  begin(): void {
    this.end = this.count = this.digits = 0;
  }

  /** The coefficient must not be zero. */
  push(steps: Int32Array, { values, length }: Digits): void {
    const { arity } = this;
    let { terms, end } = this;
    if (end + arity + 1 + length > terms.length) {
      if (end > MAX_RECORD) throw tooLarge();
      terms = new Int32Array(2 * (end + arity + 1 + length));
      terms.set(this.terms);
      this.terms = terms;
    }
    for (let v = 0; v < arity; v++) terms[end++] = steps[v];
    terms[end++] = length;
    for (let i = 0; i < length; i++) terms[end++] = values[i];
    this.end = end;
    this.count++;
    if (length > this.digits) this.digits = length;
  }

  finish(grid: Grid): Packed {
    const { arity, terms, end, count, digits } = this;
    const width = arity + digits;
    const length = 2 + 3 * arity + count * width;
    if (length > MAX_RECORD) throw tooLarge();
    if (this.used + length > this.chunk.length) {
      this.chunk = new Int32Array(Math.max(CHUNK, length));
      this.used = 0;
    }
    const { chunk: data, used: at } = this;
    this.used += length;
    data[at] = count;
    data[at + 1] = digits;
    const first = at + 2 + 3 * arity;
    for (let v = 0; v < arity && count > 0; v++) {
      let least = terms[v];
      let most = least;
      let step = 0;
      for (let from = 0; from < end; from += arity + 1 + terms[from + arity]) {
        const k = terms[from + v];
        if (k < least) least = k;
        if (k > most) most = k;
        if (step !== 1) step = smallGcd(step, k - terms[v]);
      }
      const low = grid.low[v] + least * grid.step[v];
      if (Math.abs(low) > MAX_EXPONENT) throw tooLarge();
      data[at + 2 + 3 * v] = low;
      data[at + 3 + 3 * v] = step * grid.step[v];
      data[at + 4 + 3 * v] = step === 0 ? 0 : (most - least) / step;
      for (let from = 0, to = first + v; from < end; from += arity + 1 + terms[from + arity], to += width)
        data[to] = step > 1 ? (terms[from + v] - least) / step : terms[from + v] - least;
    }
    for (let from = arity, to = first + arity; from < end; from += arity + 1 + terms[from], to += width)
      for (let i = 0; i < terms[from]; i++) data[to + i] = terms[from + 1 + i];
    return { data, at };
  }
}
