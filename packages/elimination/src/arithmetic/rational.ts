import type { Pacer } from '@shirshov/scalars';
import {
  type Coefficients,
  gcd,
  HUGE,
  lcm,
  magnitude,
  type Rational,
  rationals,
  ratioOf,
  scalarOf,
  sharedBigInt,
  smallGcd,
  tooManyDigits,
} from '@shirshov/scalars';
import type { IntList } from '../int-list.ts';
import type { PlainWords } from '../plain-words.ts';
import { type Arithmetic, type Block, type Row, RowStore, type Substitution, termCount } from '../rows.ts';
import { RationalSum, type RunningSum } from '../running-sums.ts';
import { Accumulator } from './accumulator.ts';
import { numeratorAt, WideAccumulator, type WideIntegers, wideOf } from './wide-accumulator.ts';
import { WideBlock } from './wide-block.ts';
import { WideSum } from './wide-sum.ts';

/** Half the range in which doubles are exact, so that a bound computed with rounding still proves exactness. */
const EXACT = 2 ** 52;
const BIG_EXACT = BigInt(EXACT);
/** The work of one operation on big integers, in operations on doubles. */
const WIDE_COST = 16;
const COMBINATIONS = 4;
/** How many numerators share one gcd with their denominator. */
const GROUP = 16;

const isSmallInteger = <K>(scalar: K): scalar is K & number => typeof scalar === 'number' && Math.abs(scalar) < EXACT;

const magnitudes = (list: readonly bigint[]): bigint => list.reduce((sum, n) => (n < 0n ? sum - n : sum + n), 0n);

/** About the 64-bit words of each numerator. */
const limbsIn = (row: Row): number => wideOf(row)?.size ?? 1;

const denominatorOf = (row: Row): bigint => wideOf(row)?.denominator ?? sharedBigInt(row.denominator);

/**
 * Exact rows over ℚ: integers over one positive denominator, with no factor common to all. A sum is formed in doubles
 * if the heights of its rows prove that nothing is rounded, and otherwise in big integers.
 */
export class RationalArithmetic<K> implements Arithmetic<K> {
  readonly isPortable = true;
  private readonly field: Coefficients<K>;
  /** Whether the field is `rationals`, which holds a small integer as a number. */
  private readonly holdsNumbers: boolean;
  private readonly words: PlainWords;
  private readonly pacer: Pacer;
  private readonly store: RowStore;
  private readonly accumulator = new Accumulator();
  private readonly wideAccumulator = new WideAccumulator();

  constructor(field: Coefficients<K>, words: PlainWords, pacer: Pacer) {
    this.field = field;
    this.holdsNumbers = Object.is(field, rationals);
    this.words = words;
    this.pacer = pacer;
    this.store = new RowStore(words);
  }

  row(words: readonly number[], scalars: readonly K[]): Row {
    if (this.holdsNumbers && scalars.every(isSmallInteger)) return this.integerRow(words, scalars);
    const coefficients = scalars.map((scalar) => ratioOf(this.field, scalar));
    const common = coefficients.reduce((multiple, { denominator }) => lcm(multiple, magnitude(denominator)), 1n);
    const values = coefficients.map(({ numerator, denominator }) => numerator * (common / denominator));
    return this.inLowestTerms(words, values, common);
  }

  coefficient(row: Row, index: number): K {
    if (this.holdsNumbers && row.wide === undefined && row.denominator === 1) return row.values[index] as K;
    return scalarOf(this.field, numeratorAt(row, index), denominatorOf(row));
  }

  coefficients(row: Row): K[] | undefined {
    const wide = wideOf(row);
    if (wide === undefined || !this.holdsNumbers) return undefined;
    const { values, denominator } = wide;
    let bound = denominator;
    return values.map((n, i) => {
      if (i % GROUP === 0) {
        // What a numerator shares with the denominator divides this, which is mostly far shorter.
        const product = values.slice(i, i + GROUP).reduce((a, b) => (a * b) % denominator, 1n);
        bound = gcd(product, denominator);
      }
      const common = gcd(n % bound, bound);
      if (common === denominator) return this.field.fromInteger(n / common);
      return { numerator: n / common, denominator: denominator / common } satisfies Rational as K;
    });
  }

  rearranged(row: Row, indices: Int32Array, words: Int32Array): Row {
    const numerators = Array.from(indices, (index) => numeratorAt(row, index));
    return this.inLowestTerms(words, numerators, denominatorOf(row));
  }

  divisors(): K[] {
    return [];
  }

  substitute(row: Row, substitution: Substitution): Row {
    const { targets, images } = substitution;
    const { values, start } = row;
    const count = termCount(row);
    let common = 1;
    let bound = row.wide === undefined ? row.height : Number.POSITIVE_INFINITY;
    let work = count + 1;
    for (let i = 0; i < count; i++) {
      const image = images[i];
      if (image === undefined) continue;
      const { denominator } = image;
      work += termCount(image);
      if (image.wide !== undefined) bound = Number.POSITIVE_INFINITY;
      bound += (Math.abs(values[start + i]) * image.height) / denominator;
      if (denominator !== 1 && common < EXACT && common % denominator !== 0)
        common *= denominator / smallGcd(common, denominator);
    }
    if (!(bound * common < EXACT && row.denominator * common < EXACT)) {
      const widest = images.slice(0, count).reduce((most, image) => Math.max(most, image ? limbsIn(image) : 1), 1);
      this.pacer.spend(work * (WIDE_COST + widest * limbsIn(row)));
      return this.substituteWide(row, substitution);
    }
    this.pacer.spend(work);
    const { accumulator } = this;
    accumulator.begin(this.words.count, work);
    for (let i = 0; i < count; i++) {
      const image = images[i];
      if (image === undefined) accumulator.add(targets[i], values[start + i] * common);
      else accumulator.addMultiple(image, values[start + i] * (common / image.denominator));
    }
    return this.collect(row.denominator * common);
  }

  solve(row: Row, index: number): Row {
    const wide = wideOf(row);
    if (wide === undefined) {
      const pivot = row.values[index];
      let common = Math.abs(pivot);
      for (let i = row.start; i < row.end && common !== 1; i++) common = smallGcd(row.values[i], common);
      const divisor = pivot < 0 ? common : -common;
      const writer = this.store.begin(termCount(row), row.words[index]);
      for (let i = row.start; i < row.end; i++) if (i !== index) writer.push(row.words[i], row.values[i] / divisor);
      return writer.finish(Math.abs(pivot) / common, row.height / common);
    }
    const pivot = numeratorAt(row, index);
    const values = wide.values.map((value, i) => (row.start + i === index ? 0n : pivot < 0n ? value : -value));
    return this.inLowestTerms(row.words.subarray(row.start, row.end), values, magnitude(pivot));
  }

  block(compare: (u: number, v: number) => number): Block {
    return new WideBlock(compare, this.pacer, this.inLowestTerms.bind(this));
  }

  runningSums(support: IntList): RunningSum[] {
    return [new RationalSum(this.words, support), new WideSum(support, this.inLowestTerms.bind(this))];
  }

  private integerRow(words: readonly number[], values: readonly number[]): Row {
    let height = 0;
    const writer = this.store.begin(words.length, words[0]);
    for (let i = 0; i < words.length; i++) {
      if (values[i] === 0) continue;
      height = Math.max(height, Math.abs(values[i]));
      writer.push(words[i], values[i]);
    }
    return writer.finish(1, height);
  }

  private collect(denominator: number): Row {
    const count = this.accumulator.finish();
    const { sums, touched } = this.accumulator;
    let common = denominator;
    for (let i = 0; i < count && common !== 1; i++) {
      const sum = sums[touched[i]];
      if (Math.floor(sum / common) * common !== sum) common = smallGcd(sum, common);
    }
    let height = 0;
    const writer = this.store.begin(count, touched[0]);
    for (let i = 0; i < count; i++) {
      const word = touched[i];
      if (sums[word] === 0) continue;
      const value = sums[word] / common;
      sums[word] = 0;
      height = Math.max(height, Math.abs(value));
      writer.push(word, value);
    }
    return writer.finish(denominator / common, height);
  }

  private substituteWide(row: Row, substitution: Substitution): Row {
    const denominators = Array.from({ length: termCount(row) }, (_, i) => {
      const image = substitution.images[i];
      return image === undefined ? 1 : (wideOf(image)?.denominator ?? image.denominator);
    });
    const distinct = [...new Set(denominators)];
    const common = distinct.reduce((multiple: bigint, denominator) => lcm(multiple, BigInt(denominator)), 1n);
    const cofactors = new Map(distinct.map((denominator) => [denominator, common / BigInt(denominator)]));
    const factors = denominators.map(
      (denominator, i) => numeratorAt(row, row.start + i) * (cofactors.get(denominator) ?? 1n),
    );
    const { words, values } = this.wideAccumulator.sum(factors, substitution, this.words.count);
    return this.inLowestTerms(words, values, common * denominatorOf(row));
  }

  private inLowestTerms(words: ArrayLike<number>, numerators: readonly bigint[], multiple: bigint): Row {
    // The gcd with a few combinations of the numerators is nearly always the gcd with all, and is never less.
    let common = multiple;
    for (let round = 1; round <= COMBINATIONS && common !== 1n; round++)
      common = gcd(
        common,
        numerators.reduce((sum, n, i) => sum + n * sharedBigInt((((i + 1) * (i + 37 * round)) % 251) + 1), 0n),
      );
    let quotients = numerators;
    if (common !== 1n) {
      quotients = numerators.map((n) => n / common);
      // Division rounds towards zero, so these are equal only if no remainder is left.
      if (magnitudes(numerators) !== magnitudes(quotients) * common) {
        const remainders = numerators.map((n, i) => n - quotients[i] * common);
        const smaller = remainders.reduce(gcd, common);
        const ratio = common / smaller;
        quotients = quotients.map((quotient, i) => quotient * ratio + remainders[i] / smaller);
        common = smaller;
      }
    }
    const denominator = multiple / common;
    const values: bigint[] = [];
    let height = 0;
    const writer = this.store.begin(numerators.length, words[0]);
    quotients.forEach((value, i) => {
      if (value === 0n) return;
      const rounded = Number(value);
      if (!Number.isFinite(rounded) && magnitude(value) > HUGE) throw tooManyDigits();
      height = Math.max(height, Math.abs(rounded));
      values.push(value);
      writer.push(words[i], rounded);
    });
    if (height < EXACT && denominator < BIG_EXACT) return writer.finish(Number(denominator), height);
    if (denominator > HUGE) throw tooManyDigits();
    const size = Math.ceil(values[0].toString(16).length / 16);
    const bytes = values.length * (64 + 8 * size);
    this.pacer.note(bytes);
    const wide: WideIntegers = { values, denominator, size, bytes, limbs: undefined };
    return writer.finish(1, height, wide);
  }
}
