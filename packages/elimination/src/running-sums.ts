import { smallGcd } from '@shirshov/scalars';
import type { IntList } from './int-list.ts';
import type { PlainWords } from './plain-words.ts';
import { type Row, RowStore } from './rows.ts';

/**
 * Linear combinations of columns, one in each lane, that change in place and take their steps together. Every column
 * that may have a non-zero coefficient is in the list that they were made with. The term of a row with index start + i
 * goes to the column targets[at + i].
 */
export interface RunningSum {
  readonly lanes: number;
  /** The work beyond one unit for each term, since this was last set to zero. */
  extraWork: number;
  /** Makes room for so many columns. */
  reserve(columns: number): void;
  /** Sets every coefficient to zero. `isUnrelated` says that the next sums have little in common with the last. */
  clear(isUnrelated: boolean): void;
  /** Whether it is so in every lane. */
  isZero(column: number): boolean;
  /** Adds or subtracts a row. False if the coefficients outgrow this kind of sum, which must then be cleared. */
  add(lane: number, row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean;
  /** Replaces a column, which `isZero` has just denied, by a row. False as for `add`. */
  replace(column: number, row: Row, targets: Int32Array, at: number): boolean;
  /** The rows of the first lanes in these columns, which `isZero` has denied, with a word for each. */
  collect(lanes: number, columns: IntList, words: IntList): Row[];
}

/** The doubles in a line of the cache. */
const LANES = 8;
const EXACT = 2 ** 52;
const HALF_WORD = 2 ** 16;
/** Below this, a million products of residues add up exactly. */
const SMALL_MODULUS = 2 ** 16;

const residue = (n: number, p: number): number => n - Math.floor(n / p) * p;

abstract class SumInDoubles {
  readonly lanes = LANES;
  extraWork = 0;
  protected sums: Float64Array = new Float64Array(256 * LANES);
  private gathered: Float64Array = new Float64Array(0);
  protected readonly support: IntList;
  protected readonly store: RowStore;

  constructor(words: PlainWords, support: IntList) {
    this.support = support;
    this.store = new RowStore(words);
  }

  reserve(columns: number): void {
    if (columns * LANES <= this.sums.length) return;
    const sums = new Float64Array(2 * columns * LANES);
    sums.set(this.sums);
    this.sums = sums;
  }

  clear(): void {
    const { sums } = this;
    const { items, length } = this.support;
    for (let i = 0; i < length; i++) for (let at = items[i] * LANES, end = at + LANES; at < end; at++) sums[at] = 0;
  }

  collect(lanes: number, { items, length }: IntList, words: IntList): Row[] {
    if (this.gathered.length < lanes * length) this.gathered = new Float64Array(2 * lanes * length);
    const { sums, gathered } = this;
    // One pass, since each column is a miss of the cache.
    for (let i = 0; i < length; i++)
      for (let lane = 0; lane < lanes; lane++) gathered[lane * length + i] = sums[items[i] * LANES + lane];
    const rows: Row[] = [];
    for (let lane = 0; lane < lanes; lane++) rows.push(this.rowOf(lane, gathered, lane * length, words));
    return rows;
  }

  /** The values start at `from`, and may be zero. */
  protected abstract rowOf(lane: number, values: Float64Array, from: number, words: IntList): Row;
}

/** Residues modulo a prime below 2^32, reduced only when they are read or near the end of the exact range. */
export class ModularSum extends SumInDoubles implements RunningSum {
  private readonly modulus: number;
  /** How many products of residues any sum can still take, where that is not checked term by term. */
  private room = 0;

  constructor(modulus: number, words: PlainWords, support: IntList) {
    super(words, support);
    this.modulus = modulus;
  }

  isZero(column: number): boolean {
    const { sums, modulus } = this;
    let isZero = true;
    for (let at = column * LANES, end = at + LANES; at < end; at++) {
      if (sums[at] === 0) continue;
      sums[at] = residue(sums[at], modulus);
      if (sums[at] !== 0) isZero = false;
    }
    return isZero;
  }

  add(lane: number, row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean {
    this.addMultiple(lane, sign > 0 ? 1 : this.modulus - 1, row, targets, at);
    return true;
  }

  replace(column: number, row: Row, targets: Int32Array, at: number): boolean {
    const { sums } = this;
    const first = column * LANES;
    const terms = row.end - row.start;
    if (this.modulus < SMALL_MODULUS && terms < EXACT / 4 / SMALL_MODULUS ** 2) this.addToAll(first, row, targets, at);
    else
      for (let lane = 0; lane < LANES; lane++)
        if (sums[first + lane] !== 0) this.addMultiple(lane, sums[first + lane], row, targets, at);
    for (let lane = 0; lane < LANES; lane++) sums[first + lane] = 0;
    return true;
  }

  protected rowOf(_lane: number, values: Float64Array, from: number, { items, length }: IntList): Row {
    const writer = this.store.begin(length, items[0]);
    for (let i = 0; i < length; i++) if (values[from + i] !== 0) writer.push(items[i], values[from + i]);
    return writer.finish(1, this.modulus);
  }

  private addToAll(first: number, { values, start, end }: Row, targets: Int32Array, at: number): void {
    const { sums, support, modulus } = this;
    if (this.room < end - start) {
      for (let i = 0; i < support.length; i++) this.isZero(support.items[i]);
      this.room = Math.floor(EXACT / 4 / modulus ** 2);
    }
    this.room -= end - start;
    this.extraWork += end - start;
    const a = sums[first];
    const b = sums[first + 1];
    const c = sums[first + 2];
    const d = sums[first + 3];
    const e = sums[first + 4];
    const f = sums[first + 5];
    const g = sums[first + 6];
    const h = sums[first + 7];
    for (let i = start, j = at; i < end; i++, j++) {
      const to = targets[j] * LANES;
      const value = values[i];
      sums[to] += a * value;
      sums[to + 1] += b * value;
      sums[to + 2] += c * value;
      sums[to + 3] += d * value;
      sums[to + 4] += e * value;
      sums[to + 5] += f * value;
      sums[to + 6] += g * value;
      sums[to + 7] += h * value;
    }
  }

  /** Leaves no sum that it touches above half of `EXACT`; `addToAll` adds at most a quarter between its sweeps. */
  private addMultiple(
    lane: number,
    factor: number,
    { values, start, end }: Row,
    targets: Int32Array,
    at: number,
  ): void {
    const { sums, modulus } = this;
    const shifted = residue(factor * HALF_WORD, modulus);
    for (let i = start, j = at; i < end; i++, j++) {
      const to = targets[j] * LANES + lane;
      const sum = sums[to] + (values[i] >>> 16) * shifted + (values[i] & 0xffff) * factor;
      sums[to] = sum > EXACT / 2 ? residue(sum, modulus) : sum;
    }
    this.extraWork += (end - start) >> 1;
  }
}

/** In each lane integers over one denominator, for as long as doubles hold them exactly. */
export class RationalSum extends SumInDoubles implements RunningSum {
  private readonly denominators = new Float64Array(LANES).fill(1);

  override clear(): void {
    super.clear();
    this.denominators.fill(1);
  }

  isZero(column: number): boolean {
    for (let at = column * LANES, end = at + LANES; at < end; at++) if (this.sums[at] !== 0) return false;
    return true;
  }

  add(lane: number, row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean {
    return this.addMultiple(lane, sign * this.denominators[lane], row, targets, at);
  }

  replace(column: number, row: Row, targets: Int32Array, at: number): boolean {
    const { sums } = this;
    for (let lane = 0; lane < LANES; lane++) {
      const factor = sums[column * LANES + lane];
      if (factor === 0) continue;
      sums[column * LANES + lane] = 0;
      if (!this.addMultiple(lane, factor, row, targets, at)) return false;
    }
    return true;
  }

  protected rowOf(lane: number, values: Float64Array, from: number, { items, length }: IntList): Row {
    let common = this.denominators[lane];
    for (let i = 0; i < length && common !== 1; i++) {
      const sum = values[from + i];
      if (Math.floor(sum / common) * common !== sum) common = smallGcd(sum, common);
    }
    let height = 0;
    const writer = this.store.begin(length, items[0]);
    for (let i = 0; i < length; i++) {
      const value = values[from + i] / common;
      height = Math.max(height, Math.abs(value));
      if (value !== 0) writer.push(items[i], value);
    }
    return writer.finish(this.denominators[lane] / common, height);
  }

  private addMultiple(lane: number, numerator: number, row: Row, targets: Int32Array, at: number): boolean {
    const { sums } = this;
    const { values, start, end, denominator } = row;
    if (row.wide !== undefined) return false;
    let factor = numerator;
    if (denominator !== 1) {
      factor = Math.floor(numerator / denominator);
      if (factor * denominator !== numerator) {
        const common = smallGcd(numerator, denominator);
        factor = numerator / common;
        if (!this.scale(lane, denominator / common)) return false;
      }
    }
    if (Math.abs(factor) * row.height >= EXACT) return false;
    for (let i = start, j = at; i < end; i++, j++) {
      const to = targets[j] * LANES + lane;
      const sum = sums[to] + factor * values[i];
      if (Math.abs(sum) >= EXACT) return false;
      sums[to] = sum;
    }
    this.extraWork += (end - start) >> 1;
    return true;
  }

  private scale(lane: number, factor: number): boolean {
    const { sums } = this;
    const { items, length } = this.support;
    this.denominators[lane] *= factor;
    this.extraWork += length;
    for (let i = 0; i < length; i++) {
      const at = items[i] * LANES + lane;
      sums[at] *= factor;
      if (Math.abs(sums[at]) >= EXACT) return false;
    }
    return this.denominators[lane] < EXACT;
  }
}
