import { smallGcd } from '../rings/integers.ts';
import { digitsIn, extentIn, type Grid, homogeneousDegree, lowIn, type Packed, stepIn, termsIn } from './packed.ts';

function doubled(array: Int32Array): Int32Array {
  const copy = new Int32Array(2 * array.length);
  copy.set(array);
  return copy;
}

/** A factor, and the range of the entries that it multiplies. Their records lie in `data`, and their slots differ. */
export interface Multiple {
  readonly factor: Packed;
  readonly data: Int32Array;
  readonly start: number;
  end: number;
}

/** A linear combination of sparse vectors of polynomials, yet to be computed. No factor and no entry is zero. */
export class Products {
  multiples: Multiple[] = [];
  /** By entry: where its record starts, and the slot of the result to which it adds. */
  records: Int32Array = new Int32Array(64);
  slots: Int32Array = new Int32Array(64);
  count = 0;
  /** Slots are numbered from 0, and each has an entry. */
  slotCount = 0;
  /** Set by `measure`: at slot * arity + variable, the least exponent that the slot can have. */
  lows: Int32Array = new Int32Array(64);
  /** Set by `measure`: the most digits of a product of coefficients, and the numbers of products of terms and of digits. */
  places = 0;
  termProducts = 0;
  digitProducts = 0;
  /** Set by `measure`: by slot, the total degree, if each slot has just one. */
  degrees: number[] | undefined;
  private highs: Int32Array = new Int32Array(64);

  begin(): this {
    this.multiples = [];
    this.count = this.slotCount = 0;
    return this;
  }

  /** Starts a vector. */
  times(factor: Packed, data: Int32Array): void {
    this.multiples.push({ factor, data, start: this.count, end: this.count });
  }

  entry(record: number, slot: number): void {
    if (this.count === this.slots.length) [this.records, this.slots] = [doubled(this.records), doubled(this.slots)];
    this.records[this.count] = record;
    this.slots[this.count++] = slot;
    this.multiples[this.multiples.length - 1].end = this.count;
    if (slot >= this.slotCount) this.slotCount = slot + 1;
  }

  /** Sets the grid to the least that holds the products in any slot, when it starts at that slot's `lows`. */
  measure(arity: number, grid: Grid): void {
    while (this.lows.length < arity * this.slotCount)
      [this.lows, this.highs] = [doubled(this.lows), doubled(this.highs)];
    this.degrees = this.commonDegrees(arity);
    grid.degree = this.degrees?.[0];
    for (let v = arity - 1; v >= 0; v--) this.cover(arity, v, grid);
    const { records } = this;
    this.places = this.termProducts = this.digitProducts = 0;
    for (const { factor, data, start, end } of this.multiples) {
      let terms = 0;
      let digits = 0;
      let most = 0;
      for (let i = start; i < end; i++) {
        const entry = { data, at: records[i] };
        terms += termsIn(entry);
        digits += termsIn(entry) * digitsIn(entry);
        most = Math.max(most, digitsIn(entry));
      }
      this.places = Math.max(this.places, most + digitsIn(factor));
      this.termProducts += terms * termsIn(factor);
      this.digitProducts += digits * termsIn(factor) * digitsIn(factor);
    }
  }

  private commonDegrees(arity: number): number[] | undefined {
    const degrees: number[] = [];
    for (const { factor, data, start, end } of this.multiples) {
      const first = homogeneousDegree(factor, arity);
      if (first === undefined) return undefined;
      for (let i = start; i < end; i++) {
        const second = homogeneousDegree({ data, at: this.records[i] }, arity);
        if (second === undefined) return undefined;
        degrees[this.slots[i]] ??= first + second;
        if (degrees[this.slots[i]] !== first + second) return undefined;
      }
    }
    return degrees;
  }

  private cover(arity: number, v: number, grid: Grid): void {
    const { records, slots, lows, highs } = this;
    const end = arity * this.slotCount;
    for (let at = v; at < end; at += arity) {
      lows[at] = UNSET;
      highs[at] = -UNSET;
    }
    let step = 0;
    for (const { factor, data, start, end } of this.multiples) {
      const least = lowIn(factor, v);
      const span = stepIn(factor, v) * extentIn(factor, v);
      step = commonStep(step, stepIn(factor, v));
      for (let i = start; i < end; i++) {
        const entry = { data, at: records[i] };
        const at = slots[i] * arity + v;
        const low = least + lowIn(entry, v);
        const high = low + span + stepIn(entry, v) * extentIn(entry, v);
        step = commonStep(step, stepIn(entry, v));
        if (lows[at] !== UNSET) step = commonStep(step, Math.abs(low - lows[at]));
        if (low < lows[at]) lows[at] = low;
        if (high > highs[at]) highs[at] = high;
      }
    }
    let span = 0;
    for (let at = v; at < end; at += arity) span = Math.max(span, highs[at] - lows[at]);
    grid.set(v, 0, span, step);
  }
}

const UNSET = 2 ** 30 - 1;

const commonStep = (step: number, n: number): number =>
  step === 1 || n === step || (step > 0 && n % step === 0) ? step : smallGcd(step, n) | 0;
