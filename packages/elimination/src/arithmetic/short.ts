import { type Pacer, smallGcd } from '@shirshov/scalars';
import type { PlainWords } from '../plain-words.ts';
import { type Arithmetic, type Row, RowStore, Substitution, termCount, type Wide } from '../rows.ts';
import { type Denominator, Denominators, remember } from './denominators.ts';
import {
  commonStep,
  doubles,
  EXACT,
  HEADER,
  Kronecker,
  MOST_COEFFICIENTS,
  type ShortPolynomials,
} from './kronecker.ts';
import { fractionsOf, numeratorAt, type ParametricArithmetic } from './parametric.ts';
import { addProduct, centred, ShortSums } from './short-sums.ts';

/** Modulo a larger prime, few products of residues add up exactly. */
export const SHORT_MODULUS_BOUND = 2n ** 20n;
/** The work of setting up a product of polynomials, and the products of coefficients that make one unit of work. */
const PRODUCT_COST = 3;
const PRODUCTS_PER_UNIT = 8;

/** The `values` of such a row tell where the record of each numerator starts in `data`. */
class ShortFractions implements Wide, ShortPolynomials {
  readonly data: readonly number[];
  readonly step: number;
  readonly height: number;
  readonly denominator: Denominator;
  /** A positive integer that also divides the row. */
  readonly scale: number;
  readonly bytes: number;
  readonly isCheap = true;

  constructor({ data, step, height }: ShortPolynomials, denominator: Denominator, scale: number) {
    this.data = data;
    this.step = step;
    this.height = height;
    this.denominator = denominator;
    this.scale = scale;
    this.bytes = 120 + 8 * data.length;
  }
}

const shortOf = (row: Row): ShortFractions => row.wide as ShortFractions;
const isShort = (row: Row): boolean => row.wide instanceof ShortFractions;

/** Whether the denominator has no polynomial factor, or some numerator is a monomial. */
function isPlainlyLowest(row: Row): boolean {
  const { data, denominator } = shortOf(row);
  return denominator.powers.size === 0 || row.values.subarray(row.start, row.end).some((at) => data[at + 1] === 1);
}

/**
 * Rows with parameters, in doubles while their numerators are short in the sense of `Kronecker`, and packed otherwise.
 * A short row cancels only whole factors of the base, so it takes no gcd of polynomials; it may miss lowest terms, which
 * `solve` and `coefficient` restore.
 */
export class ShortArithmetic<K> implements Arithmetic<K> {
  private readonly packed: ParametricArithmetic<K>;
  private readonly words: PlainWords;
  private readonly pacer: Pacer;
  private readonly kronecker: Kronecker;
  private readonly denominators: Denominators;
  private readonly store: RowStore;
  private readonly sums: ShortSums;
  /** The packed forms of short rows. */
  private readonly twins = new WeakMap<Row, Row>();
  /** A basis often has few distinct coefficients, and whoever prints it knows a scalar again by its identity. */
  private readonly scalars = new Map<string, K>();
  private readonly operands = new Substitution();
  /** Stands for the image of a term that has only a target. */
  private readonly unit: ShortFractions;
  /** By word: its slot plus one. All are zero between operations. */
  private slotsByWord = new Int32Array(0);
  /** By slot: the greatest exponent. By product: its slot. */
  private highs = new Float64Array(0);
  private slots = new Int32Array(0);
  /** By term of the row: what brings its image to the common denominator. */
  private readonly cofactors: ShortPolynomials[] = [];
  private readonly numerator = new Float64Array(MOST_COEFFICIENTS);
  private readonly factor = new Float64Array(MOST_COEFFICIENTS);

  constructor(packed: ParametricArithmetic<K>, words: PlainWords, pacer: Pacer) {
    this.packed = packed;
    this.words = words;
    this.pacer = pacer;
    this.kronecker = new Kronecker(packed.ring);
    this.denominators = new Denominators(packed.factorBase, this.kronecker);
    this.store = new RowStore(words);
    this.sums = new ShortSums(packed.ring.modulus);
    const data = doubles();
    data.push(0, 1, 1);
    this.unit = new ShortFractions({ data, step: 0, height: 1 }, this.denominators.one, 1);
  }

  row(words: readonly number[], coefficients: readonly K[]): Row {
    return this.shortened(this.packed.row(words, coefficients));
  }

  coefficient(row: Row, index: number): K {
    if (!isShort(row)) return this.packed.coefficient(row, index);
    const own = shortOf(row);
    const { data, denominator, scale } = own;
    const at = row.values[index] | 0;
    const count = data[at + 1] | 0;
    const key = `${denominator.id} ${scale} ${count > 1 ? own.step : 0} ${data.slice(at, at + HEADER + count).join()}`;
    const known = this.scalars.get(key);
    if (known !== undefined) return known;
    const fraction = this.packed.fraction(this.kronecker.preimage(own, at), denominator.powers, BigInt(scale));
    return remember(this.scalars, key, fraction);
  }

  solve(row: Row, index: number): Row {
    const tail = isShort(row) ? this.solveShort(row, index) : undefined;
    if (tail !== undefined) return tail;
    const twin = this.twinOf(row);
    return this.shortened(this.packed.solve(twin, twin.start + index - row.start));
  }

  divisors(): K[] {
    return this.packed.divisors();
  }

  substitute(row: Row, substitution: Substitution): Row {
    const result = isShort(row) ? this.substituteShort(row, substitution) : undefined;
    if (result !== undefined) return result;
    const { operands } = this;
    operands.targets = substitution.targets;
    for (let i = 0; i < termCount(row); i++) {
      const image = substitution.images[i];
      operands.images[i] = image && this.twinOf(image);
    }
    return this.shortened(this.packed.substitute(this.twinOf(row), operands));
  }

  /** Nothing unless the result is short, and trial division is seen to leave it in lowest terms. */
  private solveShort(row: Row, index: number): Row | undefined {
    const { operands, packed } = this;
    const own = shortOf(row);
    const at = row.values[index] | 0;
    const factor = this.shortened(packed.negatedReciprocal(this.kronecker.preimage(own, at)));
    if (!isShort(factor)) return undefined;
    const data = own.data.slice(0, at).concat(own.data.slice(at + HEADER + own.data[at + 1]));
    const words = Array.from(row.words.subarray(row.start, row.end));
    words.splice(index - row.start, 1);
    const numerators = new ShortFractions({ data, step: own.step, height: own.height }, this.denominators.one, 1);
    operands.images[0] = this.rowOver(words, words.length, numerators);
    const tail = this.substituteShort(factor, operands);
    return tail && isPlainlyLowest(tail) ? tail : undefined;
  }

  /** Nothing unless the images and the result are short. */
  private substituteShort(row: Row, substitution: Substitution): Row | undefined {
    const { denominators, sums, cofactors, unit } = this;
    const { targets, images } = substitution;
    const own = shortOf(row);
    const count = termCount(row);
    this.pacer.spend(count + 1);
    if (this.slotsByWord.length < this.words.count) this.slotsByWord = new Int32Array(2 * this.words.count);
    if (this.onlyRenames(count, substitution)) return this.rowOver(targets, count, own);
    if (count === 1 && this.isUnit(own)) return images[0];
    let common = denominators.one;
    let scale = 1;
    let step = own.step;
    let products = 0;
    for (let i = 0; i < count; i++) {
      const image = images[i];
      products += image === undefined ? 1 : termCount(image);
      if (image === undefined) continue;
      if (!isShort(image)) return undefined;
      const other = shortOf(image);
      common = denominators.lcm(common, other.denominator);
      step = commonStep(step, other.step);
      if (other.scale !== 1) scale *= other.scale / smallGcd(scale, other.scale);
      if (!(scale * own.scale < EXACT)) return undefined;
    }
    this.pacer.spend(PRODUCT_COST * products);
    for (let i = 0; i < count; i++) {
      const image = images[i];
      const rest = denominators.quotient(common, image === undefined ? unit.denominator : shortOf(image).denominator);
      const cofactor = denominators.imageOf(rest);
      if (cofactor === null) return undefined;
      cofactors[i] = cofactor;
      step = commonStep(step, cofactor.step);
    }
    let denominator = denominators.current(denominators.product(common, own.denominator));
    sums.step = commonStep(step, denominator.step);
    if (!this.place(row, substitution, products) || !this.multiply(row, substitution, scale)) return undefined;
    sums.trim();
    if (!this.areShort()) return undefined;
    if (sums.slots === 0) denominator = denominators.one;
    for (const { factor, image } of denominator.divisors)
      while (denominator.powers.has(factor) && sums.divide(image)) {
        // Only a short quotient of the images is sure to be the image of a quotient.
        if (!this.areShort()) return undefined;
        denominator = denominators.quotient(denominator, denominators.ofFactor(factor));
      }
    const integer = (scale * own.scale) / sums.cancelInteger(scale * own.scale);
    return this.rowOver(sums.words, sums.slots, new ShortFractions(sums.polynomials(), denominator, integer));
  }

  /** Whether the terms have no images, and distinct targets. */
  private onlyRenames(count: number, { targets, images }: Substitution): boolean {
    const { slotsByWord } = this;
    for (let i = 0; i < count; i++) if (images[i] !== undefined) return false;
    let distinct = 0;
    while (distinct < count && slotsByWord[targets[distinct]] === 0) slotsByWord[targets[distinct++]] = 1;
    for (let i = 0; i < distinct; i++) slotsByWord[targets[i]] = 0;
    return distinct === count;
  }

  private areShort(): boolean {
    const { lows, counts, step, slots } = this.sums;
    for (let slot = 0; slot < slots; slot++) if (!this.kronecker.fits(lows[slot], step, counts[slot])) return false;
    return true;
  }

  private isUnit({ data, denominator, scale }: ShortFractions): boolean {
    return data.length === 3 && data[0] === 0 && data[HEADER] === 1 && scale === 1 && denominator.powers.size === 0;
  }

  /** Gives each word of the result a slot, and each slot its cells. False if one would need too many. */
  private place(row: Row, { targets, images }: Substitution, products: number): boolean {
    const { sums, cofactors } = this;
    if (products > this.slots.length)
      [this.slots, this.highs] = [new Int32Array(2 * products), new Float64Array(2 * products)];
    sums.reserveSlots(products);
    const { slotsByWord, slots, highs } = this;
    const { words, lows, starts, counts } = sums;
    const own = shortOf(row);
    let { step } = sums;
    let used = 0;
    for (let i = 0, product = 0; i < termCount(row); i++) {
      const image = images[i];
      const at = row.values[row.start + i] | 0;
      const cofactor = cofactors[i];
      const least = own.data[at] + cofactor.data[0];
      const span = (own.data[at + 1] - 1) * own.step + (cofactor.data[1] - 1) * cofactor.step;
      const { data, step: imageStep } = image === undefined ? this.unit : shortOf(image);
      const imageWords = image === undefined ? targets : image.words;
      const end = image === undefined ? i + 1 : image.end;
      for (let j = image === undefined ? i : image.start, record = 0; j < end; j++) {
        const word = imageWords[j];
        const length = data[record + 1] | 0;
        const low = least + data[record];
        const high = low + span + (length - 1) * imageStep;
        record += HEADER + length;
        let slot = slotsByWord[word] - 1;
        if (slot < 0) {
          slot = used++;
          slotsByWord[word] = used;
          words[slot] = word;
          lows[slot] = low;
          highs[slot] = high;
        } else {
          if (step !== 1) step = commonStep(step, low - lows[slot]);
          if (low < lows[slot]) lows[slot] = low;
          if (high > highs[slot]) highs[slot] = high;
        }
        slots[product++] = slot;
      }
    }
    for (let slot = 0; slot < used; slot++) slotsByWord[words[slot]] = 0;
    step ||= 1;
    let cells = 0;
    for (let slot = 0; slot < used; slot++) {
      const count = (highs[slot] - lows[slot]) / step + 1;
      if (count > MOST_COEFFICIENTS) return false;
      starts[slot] = cells;
      counts[slot] = count;
      cells += counts[slot];
    }
    sums.slots = used;
    sums.step = step;
    sums.clearCells(cells);
    return true;
  }

  /** Adds up the products in their slots. False unless the heights prove that nothing is rounded. */
  private multiply(row: Row, { images }: Substitution, scale: number): boolean {
    const { slots, numerator, factor } = this;
    const { cells, lows, starts, step } = this.sums;
    const { modulus } = this.packed.ring;
    const own = shortOf(row);
    const ownStride = (own.step / step) | 0;
    let bound = 0;
    let work = 0;
    for (let i = 0, product = 0; i < termCount(row); i++) {
      const image = images[i];
      const terms = image === undefined ? 1 : termCount(image);
      if (terms === 0) continue;
      const other = image === undefined ? this.unit : shortOf(image);
      const cofactor = this.cofactors[i];
      const at = row.values[row.start + i] | 0;
      const ownCount = own.data[at + 1] | 0;
      const integer = scale / other.scale;
      if (!(own.height * integer * cofactor.height * Math.min(ownCount, cofactor.data[1]) < EXACT)) return false;
      const spread = (ownCount - 1) * ownStride + 1;
      const cofactorStride = (cofactor.step / step) | 0;
      const length = (spread + (cofactor.data[1] - 1) * cofactorStride) | 0;
      for (let k = 0; k < length; k++) numerator[k] = factor[k] = 0;
      for (let k = 0; k < ownCount; k++) numerator[k * ownStride] = own.data[at + HEADER + k] * integer;
      addProduct(factor, 0, numerator, spread, cofactor.data, 0, cofactorStride);
      for (let k = 0; k < length; k++) {
        if (modulus > 0) factor[k] = centred(factor[k], modulus);
        bound += Math.abs(factor[k]) * other.height;
      }
      if (!(bound < EXACT)) return false;
      const { data } = other;
      const stride = (other.step / step) | 0;
      const least = own.data[at] + cofactor.data[0];
      for (let j = 0, record = 0; j < terms; j++, record += HEADER + (data[record + 1] | 0)) {
        const slot = slots[product++];
        const to = starts[slot] + (((least + data[record] - lows[slot]) / step) | 0);
        addProduct(cells, to, factor, length, data, record, stride);
      }
      work += length * (data.length - HEADER * terms);
    }
    this.pacer.spend(Math.floor(work / PRODUCTS_PER_UNIT));
    return true;
  }

  private rowOver(words: ArrayLike<number>, count: number, fractions: ShortFractions): Row {
    const { data } = fractions;
    const writer = this.store.begin(count, words[0]);
    for (let i = 0, at = 0; i < count; i++, at += HEADER + (data[at + 1] | 0)) writer.push(words[i], at);
    return writer.finish(1, 1, fractions);
  }

  /** The short form of a packed row, if it has one. */
  private shortened(row: Row): Row {
    const { powers, scale } = fractionsOf(row);
    if (scale >= EXACT) return row;
    const count = termCount(row);
    const images = this.kronecker.images(Array.from({ length: count }, (_, i) => numeratorAt(row, row.start + i)));
    if (images === undefined) return row;
    const fractions = new ShortFractions(images, this.denominators.of(powers), Number(scale));
    const short = this.rowOver(row.words.subarray(row.start, row.end), count, fractions);
    this.twins.set(short, row);
    return short;
  }

  private twinOf(row: Row): Row {
    let twin = isShort(row) ? this.twins.get(row) : row;
    if (twin === undefined) {
      const own = shortOf(row);
      const numerators = Array.from(row.values.subarray(row.start, row.end), (at) => this.kronecker.preimage(own, at));
      const denominator = { powers: own.denominator.powers, scale: BigInt(own.scale) };
      twin = this.packed.rowOver(row.words.subarray(row.start, row.end), numerators, denominator);
      this.twins.set(row, twin);
    }
    return twin;
  }
}
