import { sharedBigInt } from '@shirshov/scalars';
import { type Row, type Substitution, termCount, type Wide } from '../rows.ts';
import { carry, join, limbCount, split, splitDouble } from './limbs.ts';

/** Costs, in products of two limbs: of a multiply-add of big integers, and of converting one limb from or to them. */
const BIG_PRODUCT_COST = 40;
const CONVERSION_COST = 25;
const MAX_WIDTH = 32;
/** A product of limbs is below 2^40, so this many add up exactly, with room for carries. */
const PRODUCTS_BETWEEN_CARRIES = 2 ** 12;

/** The numerators, indexed from 0, and the denominator of a row that is too large for doubles. */
export interface WideIntegers extends Wide {
  readonly values: readonly bigint[];
  readonly denominator: bigint;
  /** The length of the first value, in words of 64 bits. */
  readonly size: number;
  /** The values split into limbs, once that was needed. */
  limbs: Float64Array | undefined;
}

export const wideOf = (row: Row): WideIntegers | undefined => row.wide as WideIntegers | undefined;

export const numeratorAt = (row: Row, index: number): bigint =>
  wideOf(row)?.values[index - row.start] ?? sharedBigInt(row.values[index]);

/** Distinct words, whose values may be zero. */
export interface IntegerSum {
  readonly words: readonly number[];
  readonly values: readonly bigint[];
}

function limbsOf(wide: WideIntegers, count: number): Float64Array {
  if (wide.limbs === undefined) {
    wide.limbs = new Float64Array(wide.values.length * count);
    for (const [i, value] of wide.values.entries()) split(value, wide.limbs, i * count, count);
  }
  return wide.limbs;
}

/**
 * Sums of multiples of rows that overflow doubles. Every operation on a `bigint` allocates, so integers of moderate
 * size are multiplied limb by limb in doubles, with carries delayed.
 */
export class WideAccumulator {
  /** By word: its index in `words` plus one. */
  private places = new Int32Array(0);
  private words: number[] = [];
  private sums = new Float64Array(0);
  private readonly factor = new Float64Array(MAX_WIDTH);
  private readonly value = new Float64Array(3);

  /** The sum of factors[i] times the numerators of the i-th image, or else the i-th target, all below `wordCount`. */
  sum(factors: readonly bigint[], substitution: Substitution, wordCount: number): IntegerSum {
    if (wordCount > this.places.length) this.places = new Int32Array(2 * wordCount);
    for (const word of this.words) this.places[word] = 0;
    this.words = [];
    const sizes = factors.map((factor) => limbCount(Math.abs(Number(factor))));
    let width = 0;
    let saving = 0;
    for (let i = 0; i < factors.length; i++) {
      const image = substitution.images[i];
      const size = image === undefined ? 1 : limbCount(image.height);
      width = Math.max(width, sizes[i] + size + 1);
      saving += (image === undefined ? 1 : termCount(image)) * (BIG_PRODUCT_COST - sizes[i] * size);
      saving -= CONVERSION_COST * sizes[i];
      if (image === undefined) this.admit(substitution.targets[i]);
      else for (let j = image.start; j < image.end; j++) this.admit(image.words[j]);
    }
    const values =
      width > MAX_WIDTH || saving < CONVERSION_COST * width * this.words.length
        ? this.byBigIntegers(factors, substitution)
        : this.byLimbs(factors, sizes, substitution, width);
    return { words: this.words, values };
  }

  private admit(word: number): void {
    if (this.places[word] === 0) this.places[word] = this.words.push(word);
  }

  private byBigIntegers(factors: readonly bigint[], { targets, images }: Substitution): bigint[] {
    const { places } = this;
    const values = this.words.map(() => 0n);
    for (const [i, factor] of factors.entries()) {
      const image = images[i];
      if (image === undefined) values[places[targets[i]] - 1] += factor;
      else
        for (let j = image.start; j < image.end; j++)
          values[places[image.words[j]] - 1] += factor * numeratorAt(image, j);
    }
    return values;
  }

  private byLimbs(
    factors: readonly bigint[],
    sizes: readonly number[],
    substitution: Substitution,
    width: number,
  ): bigint[] {
    const { places, words, factor } = this;
    const length = words.length * width;
    if (length > this.sums.length) this.sums = new Float64Array(2 * length);
    const sums = this.sums.fill(0, 0, length);
    let uncarried = 0;
    for (let i = 0; i < factors.length; i++) {
      const image = substitution.images[i];
      split(factors[i], factor, 0, sizes[i]);
      uncarried += sizes[i];
      if (uncarried > PRODUCTS_BETWEEN_CARRIES) {
        for (let at = 0; at < length; at += width) carry(sums, at, width);
        uncarried = sizes[i];
      }
      if (image !== undefined) this.addMultiple(image, sizes[i], width);
      else for (let k = 0; k < sizes[i]; k++) sums[(places[substitution.targets[i]] - 1) * width + k] += factor[k];
    }
    return words.map((_, place) => {
      carry(sums, place * width, width);
      return join(sums, place * width, width);
    });
  }

  private addMultiple(row: Row, factorSize: number, width: number): void {
    const { places, sums, factor } = this;
    const { words, values, start } = row;
    const wide = wideOf(row);
    const size = limbCount(row.height);
    const limbs = wide === undefined ? this.value : limbsOf(wide, size);
    for (let i = 0, count = termCount(row); i < count; i++) {
      const at = (places[words[start + i]] - 1) * width;
      const from = wide === undefined ? 0 : i * size;
      if (wide === undefined) splitDouble(values[start + i], limbs, 0, size);
      for (let j = 0; j < size; j++) {
        const limb = limbs[from + j];
        for (let k = 0; k < factorSize; k++) sums[at + j + k] += limb * factor[k];
      }
    }
  }
}
