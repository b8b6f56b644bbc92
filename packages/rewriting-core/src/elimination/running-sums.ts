import { smallGcd } from '../coefficients/integers.ts';
import type { IntList } from './int-list.ts';
import type { PlainWords } from './plain-words.ts';
import { type Row, RowStore } from './rows.ts';

/**
 * A linear combination of columns that changes in place. Every column that may have a non-zero coefficient is in the
 * list that it was made with. The term of a row with index start + i goes to the column targets[at + i].
 */
export interface RunningSum {
  /** The work beyond one unit for each term, since this was last set to zero. */
  extraWork: number;
  /** Makes room for so many columns. */
  reserve(columns: number): void;
  /** Sets every coefficient to zero. `isUnrelated` says that the next sum has little in common with the last. */
  clear(isUnrelated: boolean): void;
  isZero(column: number): boolean;
  /** Adds or subtracts a row. False if the coefficients outgrow this kind of sum, which must then be cleared. */
  add(row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean;
  /** Replaces a column, which `isZero` has just seen, by a row. False as for `add`. */
  replace(column: number, row: Row, targets: Int32Array, at: number): boolean;
  /** The row of these columns, which `isZero` has seen and denied, with a word for each. */
  collect(columns: IntList, words: IntList): Row;
}

const EXACT = 2 ** 52;
const HALF_WORD = 2 ** 16;
/** Below this, the product of two residues is less than a quarter of `EXACT`. */
const SMALL_MODULUS = 2 ** 25;

const residue = (n: number, p: number): number => n - Math.floor(n / p) * p;

class SumInDoubles {
  extraWork = 0;
  protected sums: Float64Array = new Float64Array(256);
  protected readonly support: IntList;
  protected readonly store: RowStore;

  constructor(words: PlainWords, support: IntList) {
    this.support = support;
    this.store = new RowStore(words);
  }

  reserve(columns: number): void {
    if (columns <= this.sums.length) return;
    const sums = new Float64Array(2 * columns);
    sums.set(this.sums);
    this.sums = sums;
  }

  clear(): void {
    const { sums } = this;
    const { items, length } = this.support;
    for (let i = 0; i < length; i++) sums[items[i]] = 0;
  }
}

/** Residues modulo a prime below 2^32, reduced only when they are read or near the end of the exact range. */
export class ModularSum extends SumInDoubles implements RunningSum {
  private readonly modulus: number;

  constructor(modulus: number, words: PlainWords, support: IntList) {
    super(words, support);
    this.modulus = modulus;
  }

  isZero(column: number): boolean {
    const { sums } = this;
    sums[column] = residue(sums[column], this.modulus);
    return sums[column] === 0;
  }

  add(row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean {
    return this.addMultiple(sign > 0 ? 1 : this.modulus - 1, row, targets, at);
  }

  replace(column: number, row: Row, targets: Int32Array, at: number): boolean {
    const factor = this.sums[column];
    this.sums[column] = 0;
    return this.addMultiple(factor, row, targets, at);
  }

  collect(columns: IntList, words: IntList): Row {
    const writer = this.store.begin(columns.length, words.items[0]);
    for (let i = 0; i < columns.length; i++) writer.push(words.items[i], this.sums[columns.items[i]]);
    return writer.finish(1, this.modulus);
  }

  private addMultiple(factor: number, { values, start, end }: Row, targets: Int32Array, at: number): boolean {
    const { sums, modulus } = this;
    const offset = at - start;
    const isSmall = modulus < SMALL_MODULUS;
    const shifted = isSmall ? 0 : residue(factor * HALF_WORD, modulus);
    for (let i = start; i < end; i++) {
      const column = targets[offset + i];
      const value = values[i];
      const sum = sums[column] + (isSmall ? factor * value : (value >>> 16) * shifted + (value & 0xffff) * factor);
      sums[column] = sum > EXACT / 2 ? residue(sum, modulus) : sum;
    }
    return true;
  }
}

/** Integers over one denominator, for as long as doubles hold them exactly. */
export class RationalSum extends SumInDoubles implements RunningSum {
  private denominator = 1;

  override clear(): void {
    super.clear();
    this.denominator = 1;
  }

  isZero(column: number): boolean {
    return this.sums[column] === 0;
  }

  add(row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean {
    return this.addMultiple(sign * this.denominator, row, targets, at);
  }

  replace(column: number, row: Row, targets: Int32Array, at: number): boolean {
    const factor = this.sums[column];
    this.sums[column] = 0;
    return this.addMultiple(factor, row, targets, at);
  }

  collect(columns: IntList, words: IntList): Row {
    const { sums } = this;
    const { items, length } = columns;
    let common = this.denominator;
    for (let i = 0; i < length && common !== 1; i++) {
      const sum = sums[items[i]];
      if (Math.floor(sum / common) * common !== sum) common = smallGcd(sum, common);
    }
    let height = 0;
    const writer = this.store.begin(length, words.items[0]);
    for (let i = 0; i < length; i++) {
      const value = sums[items[i]] / common;
      height = Math.max(height, Math.abs(value));
      writer.push(words.items[i], value);
    }
    return writer.finish(this.denominator / common, height);
  }

  private addMultiple(numerator: number, row: Row, targets: Int32Array, at: number): boolean {
    const { sums } = this;
    const { values, start, end, denominator } = row;
    if (row.wide !== undefined) return false;
    let factor = numerator / denominator;
    if (denominator !== 1 && Math.floor(factor) * denominator !== numerator) {
      const common = smallGcd(numerator, denominator);
      factor = numerator / common;
      if (!this.scale(denominator / common)) return false;
    }
    if (Math.abs(factor) * row.height >= EXACT) return false;
    const offset = at - start;
    for (let i = start; i < end; i++) {
      const column = targets[offset + i];
      const sum = sums[column] + factor * values[i];
      if (Math.abs(sum) >= EXACT) return false;
      sums[column] = sum;
    }
    return true;
  }

  private scale(factor: number): boolean {
    const { sums } = this;
    const { items, length } = this.support;
    this.denominator *= factor;
    this.extraWork += length;
    for (let i = 0; i < length; i++) {
      sums[items[i]] *= factor;
      if (Math.abs(sums[items[i]]) >= EXACT) return false;
    }
    return this.denominator < EXACT;
  }
}
