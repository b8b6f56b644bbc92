import { smallGcd } from '@shirshov/scalars';
import { doubles, EXACT, HEADER, MOST_COEFFICIENTS, type ShortPolynomials } from './kronecker.ts';

/** Adds f g to the sums from `to` on. The coefficients of f are in neighbouring cells, and those of g `gStride` apart. */
export function addProduct(
  sums: Float64Array,
  to: number,
  f: Float64Array,
  fCount: number,
  g: readonly number[],
  record: number,
  gStride: number,
): void {
  const end = record + HEADER + (g[record + 1] | 0);
  let j = record + HEADER;
  let at = to;
  // Four coefficients of g at a time take a quarter of the loads and stores.
  for (; gStride === 1 && j + 3 < end; j += 4, at += 4) {
    const g0 = g[j];
    const g1 = g[j + 1];
    const g2 = g[j + 2];
    const g3 = g[j + 3];
    let due0 = 0;
    let due1 = 0;
    let due2 = 0;
    for (let i = 0; i < fCount; i++) {
      const factor = f[i];
      sums[at + i] += due0 + factor * g0;
      due0 = due1 + factor * g1;
      due1 = due2 + factor * g2;
      due2 = factor * g3;
    }
    sums[at + fCount] += due0;
    sums[at + fCount + 1] += due1;
    sums[at + fCount + 2] += due2;
  }
  for (; j < end; j++, at += gStride) {
    const factor = g[j];
    for (let i = 0; i < fCount; i++) sums[at + i] += factor * f[i];
  }
}

/** The integer of least magnitude that is congruent to n, or nearly. It is zero if p divides n. */
export const centred = (n: number, p: number): number => n - Math.floor(n / p + 0.5) * p;

/** The numerators of a row in the making: dense polynomials in x with one step, whose cells are at most `EXACT`. */
export class ShortSums {
  cells = new Float64Array(1024);
  /** By slot: its word, its least exponent, its first cell and the number of its cells. */
  words = new Int32Array(64);
  lows = new Float64Array(64);
  starts = new Int32Array(64);
  counts = new Int32Array(64);
  slots = 0;
  step = 0;
  private spare = new Float64Array(1024);
  private readonly records = doubles();
  private readonly modulus: number;

  constructor(modulus: number) {
    this.modulus = modulus;
  }

  reserveSlots(slots: number): void {
    if (slots <= this.words.length) return;
    this.words = new Int32Array(2 * slots);
    this.lows = new Float64Array(2 * slots);
    this.starts = new Int32Array(2 * slots);
    this.counts = new Int32Array(2 * slots);
  }

  clearCells(cells: number): void {
    if (cells > this.cells.length)
      [this.cells, this.spare] = [new Float64Array(2 * cells), new Float64Array(2 * cells)];
    else this.cells.fill(0, 0, cells);
  }

  /** Drops the zeros at both ends of each sum, and the sums that vanish. */
  trim(): void {
    const { cells, words, lows, starts, counts, modulus } = this;
    let kept = 0;
    for (let slot = 0; slot < this.slots; slot++) {
      let first = starts[slot];
      let end = first + counts[slot];
      if (modulus > 0) for (let i = first; i < end; i++) cells[i] = centred(cells[i], modulus);
      while (first < end && cells[first] === 0) first++;
      if (first === end) continue;
      while (cells[end - 1] === 0) end--;
      words[kept] = words[slot];
      lows[kept] = lows[slot] + (first - starts[slot]) * this.step;
      starts[kept] = first;
      counts[kept++] = end - first;
    }
    this.slots = kept;
  }

  /** Divides all by the gcd of their coefficients and n, and returns that. */
  cancelInteger(n: number): number {
    const { cells, starts, counts, slots } = this;
    let common = n;
    for (let slot = 0; slot < slots && common > 1; slot++)
      for (let i = starts[slot], end = i + counts[slot]; i < end; i++)
        if (Math.floor(cells[i] / common) * common !== cells[i]) common = smallGcd(cells[i], common);
    for (let slot = 0; slot < slots && common > 1; slot++)
      for (let i = starts[slot], end = i + counts[slot]; i < end; i++) cells[i] /= common;
    return common;
  }

  /**
   * Divides all by a primitive polynomial whose step is a multiple of theirs. False, with nothing changed, if a
   * remainder is left or a quotient is too large to be sure of.
   */
  divide({ data, step, height }: ShortPolynomials): boolean {
    const { cells, spare, starts, counts, lows, slots, modulus } = this;
    const terms = data[1] | 0;
    // Such a divisor is longer than any sum, and with several parameters its stride may not fit in 32 bits.
    if ((terms - 1) * step >= MOST_COEFFICIENTS * this.step) return false;
    const stride = (step / this.step) | 0;
    const degree = (terms - 1) * stride;
    const lead = data[HEADER];
    const most = EXACT / (height * terms);
    for (let slot = 0; slot < slots; slot++) {
      const start = starts[slot];
      const end = start + counts[slot];
      const last = end - degree;
      if (last <= start) return false;
      for (let i = start; i < end; i++) spare[i] = cells[i];
      for (let i = start; i < last; i++) {
        // Modulo a prime, the first coefficient of a primitive polynomial is 1.
        const quotient = modulus > 0 ? centred(spare[i], modulus) : lead === 1 ? spare[i] : spare[i] / lead;
        if (!(Math.abs(quotient) < most)) return false;
        if (modulus === 0 && lead !== 1 && Math.floor(quotient) * lead !== spare[i]) return false;
        spare[i] = quotient;
        for (let j = 1, at = i + stride; j < terms; j++, at += stride) spare[at] -= quotient * data[HEADER + j];
      }
      for (let i = last; i < end; i++) if ((modulus > 0 ? centred(spare[i], modulus) : spare[i]) !== 0) return false;
    }
    for (let slot = 0; slot < slots; slot++) {
      counts[slot] -= degree;
      lows[slot] -= data[0];
    }
    this.cells = spare;
    this.spare = cells;
    return true;
  }

  polynomials(): ShortPolynomials {
    const { cells, starts, counts, lows, slots, records } = this;
    let height = 0;
    let length = 0;
    for (let slot = 0; slot < slots; slot++) {
      records[length++] = lows[slot];
      records[length++] = counts[slot];
      for (let i = starts[slot], end = i + counts[slot]; i < end; i++) {
        const size = Math.abs(cells[i]);
        if (size > height) height = size;
        records[length++] = cells[i];
      }
    }
    return { data: records.slice(0, length), step: length === (HEADER + 1) * slots ? 0 : this.step, height };
  }
}
