import { gcd, smallGcd } from '../integers.ts';
import { Digits } from './digits.ts';
import {
  digitsIn,
  extentIn,
  Grid,
  lowIn,
  type Packed,
  Packer,
  recordLength,
  spanIn,
  stepIn,
  termAt,
  termsIn,
  tooLarge,
} from './packed.ts';
import { inverse, type Meter, product } from './residues.ts';
import { DenseSum, MAX_DENSE_CELLS, SparseSum, Spread, type Sum } from './sums.ts';
import { vectorSum } from './vector-sum.ts';

export interface IntegerTerm {
  readonly exponents: readonly number[];
  readonly coefficient: bigint;
}

/** A product of two terms costs a sparse sum as much as this many empty points cost a dense one. */
const SPARSE_COST = 32;
/** The work of setting up one product, in products of digits. */
const PRODUCT_OVERHEAD = 16;

/** From so many products of digits in one product of polynomials, vectors pay. */
const VECTOR_PRODUCTS = 400;

const sizeOf = (f: Packed): number => termsIn(f) * digitsIn(f);

/** Laurent polynomials in at least one variable, over ℤ or modulo a prime below 2^32. All arithmetic is in doubles, and exact. */
export class PackedRing {
  readonly arity: number;
  /** Zero for ℤ. */
  readonly modulus: number;
  readonly meter: Meter;
  readonly one: Packed;
  private readonly grid: Grid;
  private readonly packer: Packer;
  private readonly steps: Int32Array;
  private readonly digits = new Digits();
  private readonly dense = new DenseSum();
  private readonly sparse = new SparseSum();
  private readonly left = new Spread();
  private readonly right = new Spread();

  constructor(arity: number, modulus: number, meter: Meter) {
    this.arity = arity;
    this.modulus = modulus;
    this.meter = meter;
    this.grid = new Grid(arity);
    this.packer = new Packer(arity);
    this.steps = new Int32Array(arity);
    this.one = this.constant(1n);
  }

  constant(coefficient: bigint): Packed {
    return this.of([{ exponents: new Array(this.arity).fill(0), coefficient }]);
  }

  /** The exponents are distinct, and in any order. */
  of(terms: readonly IntegerTerm[]): Packed {
    const { arity, grid, packer, digits, steps } = this;
    for (let v = arity - 1; v >= 0; v--) {
      const low = terms.reduce((least, { exponents }) => Math.min(least, exponents[v]), 0);
      grid.set(
        v,
        low,
        terms.reduce((most, { exponents }) => Math.max(most, exponents[v]), 0),
        1,
      );
    }
    const lexicographically = ({ exponents: a }: IntegerTerm, { exponents: b }: IntegerTerm): number => {
      for (let v = 0; v < arity; v++) if (a[v] !== b[v]) return a[v] - b[v];
      return 0;
    };
    packer.begin();
    for (const { exponents, coefficient } of terms.toSorted(lexicographically)) {
      digits.setBigInt(coefficient);
      this.reduceDigits();
      for (let v = 0; v < arity; v++) steps[v] = exponents[v] - grid.low[v];
      if (digits.length > 0) packer.push(steps, digits);
    }
    return packer.finish(grid);
  }

  /** In ascending lexicographic order. */
  terms(f: Packed): IntegerTerm[] {
    const { arity } = this;
    const terms: IntegerTerm[] = [];
    for (let i = 0; i < termsIn(f); i++) {
      const exponents: number[] = [];
      for (let v = 0; v < arity; v++) exponents.push(lowIn(f, v) + stepIn(f, v) * f.data[termAt(f, arity, i) + v]);
      terms.push({ exponents, coefficient: this.coefficient(f, i).toBigInt() });
    }
    return terms;
  }

  /** Valid until the next operation. */
  coefficient(f: Packed, term: number): Digits {
    return this.digits.read(f.data, termAt(f, this.arity, term) + this.arity, digitsIn(f));
  }

  equals(f: Packed, g: Packed): boolean {
    for (let i = 0, length = recordLength(f, this.arity); i < length; i++)
      if (f.data[f.at + i] !== g.data[g.at + i]) return false;
    return true;
  }

  mul(f: Packed, g: Packed): Packed {
    return this.dot([f], [g], 1);
  }

  /** The sum of the first `count` products fs[i] gs[i], of which there is one at least. No factor is zero. */
  dot(fs: readonly Packed[], gs: readonly Packed[], count: number): Packed {
    if (count === 1 && (fs[0] === this.one || gs[0] === this.one)) return fs[0] === this.one ? gs[0] : fs[0];
    for (let v = this.arity - 1; v >= 0; v--) this.cover(v, fs, gs, count);
    let places = 0;
    let pairs = 0;
    let products = 0;
    for (let i = 0; i < count; i++) {
      const terms = termsIn(fs[i]) * termsIn(gs[i]);
      const fDigits = digitsIn(fs[i]);
      const gDigits = digitsIn(gs[i]);
      places = Math.max(places, fDigits + gDigits);
      pairs += terms;
      products += terms * fDigits * gDigits;
    }
    this.meter.spend(count * PRODUCT_OVERHEAD + products);
    const sum = this.begin(places, pairs, products / count);
    for (let i = 0; i < count; i++) this.addProduct(sum, fs[i], gs[i]);
    return this.collect(sum, places);
  }

  /** f / g, or nothing if g does not divide f. Neither is zero. */
  quotient(f: Packed, g: Packed): Packed | undefined {
    if (g === this.one) return f;
    for (let v = 0; v < this.arity; v++) if (spanIn(f, v) < spanIn(g, v)) return undefined;
    // The coefficients of a factor may be longer than those of the product.
    for (let room = digitsIn(f); ; room *= 2) {
      const quotient = this.longDivision(f, g, room);
      if (quotient !== 'cramped') return quotient;
    }
  }

  /** The gcd of n and the coefficients, over ℤ. */
  content(f: Packed, n: bigint): bigint {
    let common = n;
    const divisor = new Digits();
    divisor.setBigInt(common);
    for (let i = 0; i < termsIn(f) && common !== 1n; i++) {
      if (divisor.length > 0 && this.coefficient(f, i).divideBy(divisor)) continue;
      common = gcd(common, this.coefficient(f, i).toBigInt());
      divisor.setBigInt(common);
    }
    return common;
  }

  /**
   * A non-zero polynomial as a term times a primitive one: that is divisible by no variable and no integer, and its
   * first coefficient is positive, or 1 modulo a prime. A product of primitive polynomials is primitive.
   */
  split(f: Packed): { unit: IntegerTerm; primitive: Packed } {
    const first = this.coefficient(f, 0).toBigInt();
    const coefficient = this.modulus > 0 ? first : this.content(f, 0n) * (first < 0n ? -1n : 1n);
    const unit = { exponents: Array.from({ length: this.arity }, (_, v) => lowIn(f, v)), coefficient };
    return { unit, primitive: termsIn(f) === 1 ? this.one : this.exactQuotient(f, this.of([unit])) };
  }

  withoutContent(f: Packed): Packed {
    return this.modulus > 0 ? f : this.exactQuotient(f, this.constant(this.content(f, 0n)));
  }

  exactQuotient(f: Packed, g: Packed): Packed {
    const quotient = this.quotient(f, g);
    if (quotient === undefined) throw new Error('a division of polynomials left a remainder');
    return quotient;
  }

  /** Sets the grid in one variable to the least that holds the products. */
  private cover(v: number, fs: readonly Packed[], gs: readonly Packed[], count: number): void {
    const first = lowIn(fs[0], v) + lowIn(gs[0], v);
    let least = first;
    let most = first;
    let step = 0;
    for (let i = 0; i < count; i++) {
      const f = fs[i];
      const g = gs[i];
      const low = lowIn(f, v) + lowIn(g, v);
      const fStep = stepIn(f, v);
      const gStep = stepIn(g, v);
      least = Math.min(least, low);
      most = Math.max(most, low + fStep * extentIn(f, v) + gStep * extentIn(g, v));
      if (step === 0 || (step > 1 && (fStep % step !== 0 || gStep % step !== 0 || Math.abs(low - first) % step !== 0)))
        step = smallGcd(smallGcd(step, low - first), smallGcd(fStep, gStep));
    }
    this.grid.set(v, least, most, step);
  }

  private addProduct(sum: Sum, f: Packed, g: Packed): void {
    const { arity, grid } = this;
    if (arity === 1 && sum instanceof DenseSum && sizeOf(f) * sizeOf(g) < VECTOR_PRODUCTS) {
      const step = grid.step[0];
      const origin = ((lowIn(f, 0) + lowIn(g, 0) - grid.low[0]) / step) | 0;
      const fStride = (stepIn(f, 0) / step) | 0;
      const gStride = (stepIn(g, 0) / step) | 0;
      if (termsIn(f) > termsIn(g)) sum.addRecords(f, fStride, g, gStride, origin);
      else sum.addRecords(g, gStride, f, fStride, origin);
      return;
    }
    let origin = 0;
    for (let v = 0; v < arity; v++)
      origin += ((lowIn(f, v) + lowIn(g, v) - grid.low[v]) / grid.step[v]) * grid.stride[v];
    this.spread(f, 0, origin, sum, this.left);
    this.spread(g, 0, 0, sum, this.right);
    sum.add(this.left, this.right);
  }

  private collect(sum: Sum, places: number): Packed {
    const { packer, steps, digits } = this;
    while (this.take(sum, places) >= 0) packer.push(steps, digits);
    return packer.finish(this.grid);
  }

  /** From the least term up, so the quotient is found only if nothing at all remains. */
  private longDivision(f: Packed, g: Packed, room: number): Packed | undefined | 'cramped' {
    const { arity, grid, packer, digits, steps, left, right } = this;
    for (let v = arity - 1; v >= 0; v--) {
      const low = lowIn(f, v) - lowIn(g, v);
      grid.set(v, low, low + spanIn(f, v), smallGcd(stepIn(f, v), stepIn(g, v)));
    }
    const places = room + digitsIn(g);
    const sum = this.begin(places, termsIn(f) * termsIn(g), 4 * digitsIn(f) * sizeOf(g));
    this.spread(f, 0, 0, sum, right);
    this.spread(this.one, 0, 0, sum, left);
    sum.add(left, right);
    const lead = termAt(g, arity, 0);
    let origin = 0;
    for (let v = 0; v < arity; v++) origin += ((g.data[lead + v] * stepIn(g, v)) / grid.step[v]) * grid.stride[v];
    this.spread(g, 1, 0, sum, right);
    const divideDigits = this.divisionBy(this.coefficient(g, 0));
    for (let point = this.take(sum, places); point >= 0; point = this.take(sum, places)) {
      for (let v = 0; v < arity; v++) {
        steps[v] -= (g.data[lead + v] * stepIn(g, v)) / grid.step[v];
        if (steps[v] < 0 || steps[v] * grid.step[v] > spanIn(f, v) - spanIn(g, v)) return undefined;
      }
      if (!divideDigits()) return undefined;
      if (digits.length > room) return 'cramped';
      packer.push(steps, digits);
      left.begin(digits.length);
      for (let i = 0; i < digits.length; i++)
        left.push((point - origin) * sum.pointStride + i * sum.placeStride, -digits.values[i]);
      this.meter.spend(PRODUCT_OVERHEAD + left.length * right.length);
      sum.add(left, right);
    }
    return packer.finish(grid);
  }

  /** What divides the coefficient in hand by this one, and tells whether that was exact. */
  private divisionBy(divisor: Digits): () => boolean {
    const { digits, modulus: p } = this;
    if (divisor.length === 1 && divisor.values[0] === 1) return () => true;
    if (p > 0) {
      const factor = inverse(divisor.modulo(p), p);
      return () => {
        digits.setResidue(product(digits.modulo(p), factor, p), p);
        return true;
      };
    }
    const copy = divisor.copy();
    return () => digits.divideBy(copy);
  }

  /** A sum on the grid, for so many pairs of terms in all, and about so many products of digits at a time. */
  private begin(places: number, pairs: number, products: number): Sum {
    const { points } = this.grid;
    if (points * places > 2 ** 52) throw tooLarge();
    const isDense = points * places <= MAX_DENSE_CELLS && points <= SPARSE_COST * (pairs + 2);
    const sum = !isDense ? this.sparse : products < VECTOR_PRODUCTS ? this.dense : vectorSum();
    sum.begin(points, places);
    this.digits.reserve(places);
    this.packer.begin();
    return sum;
  }

  /** The next point of the sum with a term, which is left in `steps` and `digits`; or -1. */
  private take(sum: Sum, places: number): number {
    const { digits, steps, arity } = this;
    for (;;) {
      const point = sum.take(digits);
      if (point < 0) return point;
      digits.carry(places);
      this.reduceDigits();
      if (digits.length === 0) continue;
      let rest = point;
      for (let v = 0; v < arity - 1; v++) {
        steps[v] = Math.floor(rest / this.grid.stride[v]);
        rest -= steps[v] * this.grid.stride[v];
      }
      steps[arity - 1] = rest;
      return point;
    }
  }

  private reduceDigits(): void {
    const { digits, modulus } = this;
    if (modulus > 0) digits.setResidue(digits.modulo(modulus), modulus);
  }

  /** Spreads the terms from `first` on, with the least exponents of f at the point `origin`. */
  private spread(f: Packed, first: number, origin: number, { pointStride, placeStride }: Sum, into: Spread): void {
    const { arity, grid } = this;
    const { data } = f;
    const places = digitsIn(f);
    const width = arity + places;
    const start = termAt(f, arity, first);
    const count = termsIn(f) - first;
    into.begin(count * places);
    const { cells, values } = into;
    // The cells of the last place hold those of the terms until it is their own turn.
    const last = count * (places - 1);
    for (let i = 0; i < count; i++) cells[last + i] = origin * pointStride;
    for (let v = 0; v < arity; v++) {
      const stride = (stepIn(f, v) / grid.step[v]) * grid.stride[v] * pointStride;
      for (let i = 0, at = start + v; i < count; i++, at += width) cells[last + i] += data[at] * stride;
    }
    let length = 0;
    for (let place = 0; place < places; place++)
      for (let i = 0, at = start + arity + place; i < count; i++, at += width) {
        if (data[at] === 0) continue;
        cells[length] = cells[last + i] + place * placeStride;
        values[length++] = data[at];
      }
    into.length = length;
  }
}
