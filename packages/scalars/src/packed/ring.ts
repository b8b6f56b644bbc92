import { gcd, smallGcd } from '../rings/integers.ts';
import { Digits } from './digits.ts';
import {
  digitsIn,
  Grid,
  homogeneousDegree,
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
import { type Multiple, Products } from './products.ts';
import { inverse, type Meter, product } from './residues.ts';
import { DenseSum, MAX_DENSE_CELLS, SparseSum, Spread, type Sum } from './sums.ts';
import { vectorSum } from './vector-sum.ts';

export interface IntegerTerm {
  readonly exponents: readonly number[];
  readonly coefficient: bigint;
}

/** Cells are numbered in doubles. */
const MAX_CELLS = 2 ** 52;
/** A product of two terms costs a sparse sum as much as this many empty points cost a dense one. */
const SPARSE_COST = 32;
/** The work of setting up one product of polynomials. */
const PRODUCT_OVERHEAD = 24;

/** Slots are summed in batches of about so many cells, which a cache holds, unless that makes too many batches. */
const BATCH_CELLS = 2 ** 17;
const MOST_BATCHES = 16;
/** From so many products of digits at a time, vectors pay. */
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
  /** In a long division: the steps of the divisor's first term, and the most that a term of the quotient has. */
  private readonly shift: Int32Array;
  private readonly reach: Int32Array;
  private readonly digits = new Digits();
  private readonly divisor = new Digits();
  private readonly dense = new DenseSum();
  private readonly sparse = new SparseSum();
  private readonly products = new Products();
  private readonly left = new Spread();
  private readonly right = new Spread();

  constructor(arity: number, modulus: number, meter: Meter) {
    this.arity = arity;
    this.modulus = modulus;
    this.meter = meter;
    this.grid = new Grid(arity);
    this.packer = new Packer(arity);
    this.steps = new Int32Array(arity);
    this.shift = new Int32Array(arity);
    this.reach = new Int32Array(arity);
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

  /** The coefficients are at most 2^52 in magnitude, and belong to the exponents first + i difference, which ascend. */
  progression(first: readonly number[], difference: readonly number[], coefficients: readonly number[]): Packed {
    const { arity, grid, packer, digits, steps } = this;
    for (let v = arity - 1; v >= 0; v--) {
      const last = first[v] + (coefficients.length - 1) * difference[v];
      grid.set(v, Math.min(first[v], last), Math.max(first[v], last), 1);
    }
    packer.begin();
    for (let i = 0; i < coefficients.length; i++) {
      digits.setNumber(coefficients[i]);
      this.reduceDigits();
      for (let v = 0; v < arity; v++) steps[v] = first[v] + i * difference[v] - grid.low[v];
      if (digits.length > 0) packer.push(steps, digits);
    }
    return packer.finish(grid);
  }

  exponent(f: Packed, term: number, variable: number): number {
    return lowIn(f, variable) + stepIn(f, variable) * f.data[termAt(f, this.arity, term) + variable];
  }

  /** In ascending lexicographic order. */
  terms(f: Packed): IntegerTerm[] {
    const { arity } = this;
    const terms: IntegerTerm[] = [];
    for (let i = 0; i < termsIn(f); i++) {
      const exponents: number[] = [];
      for (let v = 0; v < arity; v++) exponents.push(this.exponent(f, i, v));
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

  /** Neither is zero. */
  mul(f: Packed, g: Packed): Packed {
    if (f === this.one || g === this.one) return f === this.one ? g : f;
    const { products } = this;
    products.begin().times(f, g.data);
    products.entry(g.at, 0);
    return this.combine(products)[0];
  }

  /** The sum in each slot. */
  combine(products: Products): Packed[] {
    const { grid } = this;
    products.measure(this.arity, grid);
    const { slotCount, places, digitProducts } = products;
    const cells = grid.points * places;
    const sum = this.sumFor(places, products.termProducts / slotCount, digitProducts / products.multiples.length);
    const wanted = Math.max(Math.floor(BATCH_CELLS / cells), Math.ceil(slotCount / MOST_BATCHES));
    const batch =
      sum === this.sparse ? Math.floor(MAX_CELLS / cells) : Math.min(wanted, Math.floor(MAX_DENSE_CELLS / cells));
    const results: Packed[] = [];
    for (let from = 0; from < slotCount; from += batch) {
      const to = Math.min(from + batch, slotCount);
      this.meter.spend(
        Math.ceil(((products.count * PRODUCT_OVERHEAD + digitProducts * sum.cost) * (to - from)) / slotCount),
      );
      sum.begin(to - from, grid.points, places);
      for (const multiple of products.multiples) this.addMultiple(sum, products, multiple, from, to);
      this.collect(sum, products, to, results);
    }
    return results;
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
    const { divisor } = this;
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

  /** Adds the products in the slots from `from` up to `to`. */
  private addMultiple(
    sum: Sum,
    { records, slots, lows }: Products,
    { factor, data, start, end }: Multiple,
    from: number,
    to: number,
  ): void {
    const { arity, grid, left, right } = this;
    right.begin();
    for (let i = start; i < end; i++) {
      const slot = slots[i];
      if (slot < from || slot >= to) continue;
      const entry = { data, at: records[i] };
      let origin = 0;
      for (let v = 0; v < arity; v++)
        origin += ((lowIn(factor, v) + lowIn(entry, v) - lows[slot * arity + v]) / grid.step[v]) * grid.stride[v];
      this.spread(data, records[i], 0, (slot - from) * sum.slotStride + origin * sum.pointStride, sum, right);
    }
    if (right.length === 0) return;
    left.begin();
    this.spread(factor.data, factor.at, 0, 0, sum, left);
    sum.add(left, right);
  }

  /** Appends the sums to the results, until there are `to` of them. */
  private collect(sum: Sum, { lows, degrees, places }: Products, to: number, results: Packed[]): void {
    const { arity, packer, grid, steps, digits } = this;
    let point = this.take(sum, places);
    for (let first = 0; results.length < to; first += grid.points) {
      for (let v = 0; v < arity; v++) grid.low[v] = lows[results.length * arity + v];
      grid.degree = degrees?.[results.length];
      packer.begin();
      for (; point >= 0 && point < first + grid.points; point = this.take(sum, places)) {
        grid.locate(point - first, steps);
        packer.push(steps, digits);
      }
      results.push(packer.finish(grid));
    }
  }

  /** From the least term up, so the quotient is found only if nothing at all remains. */
  private longDivision(f: Packed, g: Packed, room: number): Packed | undefined | 'cramped' {
    const { arity, grid, packer, digits, steps, shift, reach, left, right } = this;
    grid.degree = homogeneousDegree(g, arity) === undefined ? undefined : homogeneousDegree(f, arity);
    for (let v = 0; v < arity && grid.degree !== undefined; v++) grid.degree -= lowIn(g, v);
    for (let v = arity - 1; v >= 0; v--) {
      const low = lowIn(f, v) - lowIn(g, v);
      grid.set(v, low, low + spanIn(f, v), smallGcd(stepIn(f, v), stepIn(g, v)));
    }
    const places = room + digitsIn(g);
    const sum = this.sumFor(places, termsIn(f) * termsIn(g), 4 * digitsIn(f) * sizeOf(g));
    sum.begin(1, grid.points, places);
    packer.begin();
    left.begin();
    left.push(0, 1);
    right.begin();
    this.spread(f.data, f.at, 0, 0, sum, right);
    sum.add(left, right);
    const lead = termAt(g, arity, 0);
    let origin = 0;
    for (let v = 0; v < arity; v++) {
      shift[v] = (g.data[lead + v] * stepIn(g, v)) / grid.step[v];
      reach[v] = (spanIn(f, v) - spanIn(g, v)) / grid.step[v];
      origin += shift[v] * grid.stride[v];
    }
    right.begin();
    this.spread(g.data, g.at, 1, 0, sum, right);
    this.meter.spend(PRODUCT_OVERHEAD + Math.ceil(sizeOf(f) * (4 + sizeOf(g) * sum.cost)));
    const divideDigits = this.divisionBy(this.divisor.read(g.data, lead + arity, digitsIn(g)));
    for (let point = this.take(sum, places); point >= 0; point = this.take(sum, places)) {
      grid.locate(point, steps);
      for (let v = 0; v < arity; v++) {
        steps[v] -= shift[v];
        if (steps[v] < 0 || steps[v] > reach[v]) return undefined;
      }
      if (!divideDigits()) return undefined;
      if (digits.length > room) return 'cramped';
      packer.push(steps, digits);
      if (right.length === 0) continue;
      left.begin();
      left.reserve(digits.length);
      for (let i = 0; i < digits.length; i++)
        left.push((point - origin) * sum.pointStride + i * sum.placeStride, -digits.values[i]);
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
    return () => digits.divideBy(divisor);
  }

  /** A sum on the grid, for so many products of terms in a slot, and about so many products of digits at a time. */
  private sumFor(places: number, pairs: number, products: number): Sum {
    const { points } = this.grid;
    if (points * places > MAX_CELLS) throw tooLarge();
    const isDense = points * places <= MAX_DENSE_CELLS && points <= SPARSE_COST * (pairs + 2);
    this.digits.reserve(places);
    return !isDense ? this.sparse : products < VECTOR_PRODUCTS ? this.dense : vectorSum();
  }

  /** The next point of the sum with a term, whose coefficient is left in `digits`; or -1. */
  private take(sum: Sum, places: number): number {
    const { digits } = this;
    for (;;) {
      const point = sum.take(digits);
      if (point < 0) return point;
      digits.carry(places);
      this.reduceDigits();
      if (digits.length > 0) return point;
    }
  }

  private reduceDigits(): void {
    const { digits, modulus } = this;
    if (modulus > 0) digits.setResidue(digits.modulo(modulus), modulus);
  }

  /** Appends the digits of a record from the term `first` on, with its least exponents at the cell `origin`. */
  private spread(
    data: Int32Array,
    record: number,
    first: number,
    origin: number,
    { pointStride, placeStride }: Sum,
    into: Spread,
  ): void {
    const { arity, grid } = this;
    const f = { data, at: record };
    const places = digitsIn(f);
    const width = arity + places;
    const start = termAt(f, arity, first);
    const count = termsIn(f) - first;
    into.reserve(count * places);
    const { cells, values } = into;
    let { length } = into;
    if (width === 2) {
      // One variable and one digit, which is never zero: the commonest case by far.
      const stride = (stepIn(f, 0) / grid.step[0]) * grid.stride[0] * pointStride;
      for (let at = start, end = start + 2 * count; at < end; at += 2) {
        cells[length] = origin + data[at] * stride;
        values[length++] = data[at + 1];
      }
      into.length = length;
      return;
    }
    // The cells of the last place hold those of the terms until it is their own turn.
    const last = length + count * (places - 1);
    for (let i = 0; i < count; i++) cells[last + i] = origin;
    for (let v = 0; v < arity; v++) {
      const stride = (stepIn(f, v) / grid.step[v]) * grid.stride[v] * pointStride;
      for (let i = 0, at = start + v; i < count; i++, at += width) cells[last + i] += data[at] * stride;
    }
    for (let place = 0; place < places; place++)
      for (let i = 0, at = start + arity + place; i < count; i++, at += width) {
        if (data[at] === 0) continue;
        cells[length] = cells[last + i] + place * placeStride;
        values[length++] = data[at];
      }
    into.length = length;
  }
}
