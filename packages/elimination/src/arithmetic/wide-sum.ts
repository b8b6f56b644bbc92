import { gcd, sharedBigInt } from '@shirshov/scalars';
import type { IntList } from '../int-list.ts';
import { type Row, termCount } from '../rows.ts';
import type { RunningSum } from '../running-sums.ts';
import { numeratorAt, wideOf } from './wide-accumulator.ts';

/** The work of one operation on big integers of one limb, in operations on doubles. */
export const WIDE_COST = 8;
/** With longer coefficients the products are all that counts, and stored normal forms need fewer. */
const MOST_LIMBS = 16;

export type RowMaker = (words: ArrayLike<number>, numerators: readonly bigint[], denominator: bigint) => Row;

/**
 * Big integers over one denominator. To enlarge it costs a pass over the sum, so the next sum starts with the one that
 * the last reached: by the same rules, it needs much the same.
 */
export class WideSum implements RunningSum {
  readonly lanes = 1;
  extraWork = 0;
  private readonly sums: bigint[] = [];
  private denominator = 1n;
  private limbs = 1;
  private readonly support: IntList;
  private readonly rowOf: RowMaker;
  private readonly numerators = new WeakMap<Row, readonly bigint[]>();

  constructor(support: IntList, rowOf: RowMaker) {
    this.support = support;
    this.rowOf = rowOf;
  }

  reserve(columns: number): void {
    while (this.sums.length < columns) this.sums.push(0n);
  }

  clear(isUnrelated: boolean): void {
    const { items, length } = this.support;
    for (let i = 0; i < length; i++) this.sums[items[i]] = 0n;
    if (isUnrelated) [this.denominator, this.limbs] = [1n, 1];
  }

  isZero(column: number): boolean {
    return this.sums[column] === 0n;
  }

  add(_lane: number, row: Row, sign: 1 | -1, targets: Int32Array, at: number): boolean {
    return this.addMultiple(sign > 0 ? this.denominator : -this.denominator, row, targets, at);
  }

  replace(column: number, row: Row, targets: Int32Array, at: number): boolean {
    const factor = this.sums[column];
    this.sums[column] = 0n;
    return this.addMultiple(factor, row, targets, at);
  }

  collect(_lanes: number, columns: IntList, words: IntList): Row[] {
    const numerators: bigint[] = [];
    for (let i = 0; i < columns.length; i++) numerators.push(this.sums[columns.items[i]]);
    return [this.rowOf(words.items, numerators, this.denominator)];
  }

  private addMultiple(numerator: bigint, row: Row, targets: Int32Array, at: number): boolean {
    const { sums } = this;
    const wide = wideOf(row);
    if (wide !== undefined && wide.size > MOST_LIMBS) return false;
    let factor = numerator;
    if (wide !== undefined || row.denominator !== 1) {
      const denominator = wide?.denominator ?? sharedBigInt(row.denominator);
      factor = numerator / denominator;
      if (factor * denominator !== numerator) {
        const common = gcd(numerator, denominator);
        factor = numerator / common;
        this.scale(denominator / common);
      }
    }
    const values = wide?.values ?? this.numeratorsOf(row);
    for (let i = 0; i < values.length; i++) sums[targets[at + i]] += factor * values[i];
    this.extraWork += (values.length + 2) * (WIDE_COST + this.limbs);
    return true;
  }

  private numeratorsOf(row: Row): readonly bigint[] {
    let values = this.numerators.get(row);
    if (values === undefined) {
      values = Array.from({ length: termCount(row) }, (_, i) => numeratorAt(row, row.start + i));
      this.numerators.set(row, values);
    }
    return values;
  }

  private scale(factor: bigint): void {
    const { sums } = this;
    const { items, length } = this.support;
    for (let i = 0; i < length; i++) if (sums[items[i]] !== 0n) sums[items[i]] *= factor;
    this.denominator *= factor;
    this.limbs = Math.ceil(this.denominator.toString(16).length / 16);
    this.extraWork += length * (1 + this.limbs);
  }
}
