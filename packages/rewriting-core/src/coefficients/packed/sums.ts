import { carryOf, type Digits, PRODUCTS_BETWEEN_CARRIES, RADIX } from './digits.ts';
import { digitsIn, type Packed, termAt, termsIn } from './packed.ts';

/** The non-zero digits of a polynomial, each at its cell: a linear function of its exponents and its place. */
export class Spread {
  cells = new Float64Array(64);
  values = new Float64Array(64);
  length = 0;
  /** Changes with the contents. */
  version = 0;

  begin(most: number): void {
    this.version++;
    this.length = 0;
    if (most <= this.cells.length) return;
    this.cells = new Float64Array(2 * most);
    this.values = new Float64Array(2 * most);
  }

  push(cell: number, value: number): void {
    this.cells[this.length] = cell;
    this.values[this.length++] = value;
  }
}

/**
 * A sum of products of polynomials on a grid, with carries delayed. The digit in place i of the coefficient at point n
 * has the cell n `pointStride` + i `placeStride`. No product may reach the last place, which is for carries.
 */
export abstract class Sum {
  pointStride = 1;
  placeStride = 1;
  protected places = 0;
  /** No cell has had more products since the last carries. */
  private load = 0;

  begin(points: number, places: number): void {
    this.places = places;
    this.load = 0;
    this.clear(points);
  }

  add(f: Spread, g: Spread): void {
    const outer = f.length < g.length ? f : g;
    const inner = outer === f ? g : f;
    for (let from = 0; from < outer.length; from += PRODUCTS_BETWEEN_CARRIES) {
      const to = Math.min(outer.length, from + PRODUCTS_BETWEEN_CARRIES);
      this.admit(to - from);
      this.addProducts(outer, from, to, inner);
    }
  }

  /** Makes room for so many more products in each cell, which are at most `PRODUCTS_BETWEEN_CARRIES`. */
  protected admit(products: number): void {
    this.load += products;
    if (this.load <= PRODUCTS_BETWEEN_CARRIES) return;
    this.carry();
    this.load = products;
  }

  /**
   * The least point not yet taken that may have a term, with its sums in `digits.values`; or -1. Later products must
   * lie beyond it.
   */
  abstract take(digits: Digits): number;
  protected abstract clear(points: number): void;
  protected abstract carry(): void;
  protected abstract addProducts(outer: Spread, from: number, to: number, inner: Spread): void;
}

function carryInto(sums: Float64Array, cell: number, next: number): void {
  const carry = carryOf(sums[cell]);
  sums[cell] -= carry * RADIX;
  sums[next] += carry;
}

export const MAX_DENSE_CELLS = 2 ** 22;

/** Has a cell for every point of the grid. */
export class DenseSum extends Sum {
  protected sums: Float64Array = new Float64Array(256);
  private next = 0;

  take({ values }: Digits): number {
    const { sums, places, placeStride: points } = this;
    for (let point = this.next; point < points; point++) {
      let isZero = true;
      for (let i = 0; i < places; i++) {
        const sum = sums[point + i * points];
        values[i] = sum;
        if (sum !== 0) isZero = false;
      }
      if (isZero) continue;
      this.next = point + 1;
      return point;
    }
    return -1;
  }

  /** Adds the product of two polynomials in one variable from their records, which is faster if they are short. */
  addRecords(f: Packed, fStride: number, g: Packed, gStride: number, origin: number): void {
    const { sums, placeStride } = this;
    const fData = f.data;
    const gData = g.data;
    const fWidth = digitsIn(f) + 1;
    const gWidth = digitsIn(g) + 1;
    const fStart = termAt(f, 1, 0);
    const gStart = termAt(g, 1, 0);
    const fEnd = fStart + termsIn(f) * fWidth;
    const gEnd = gStart + termsIn(g) * gWidth;
    this.admit(termsIn(g) * digitsIn(g));
    for (let j = gStart; j < gEnd; j += gWidth)
      for (let gPlace = 1; gPlace < gWidth; gPlace++) {
        const factor = gData[j + gPlace];
        if (factor === 0) continue;
        let base = (origin + gData[j] * gStride + (gPlace - 1) * placeStride) | 0;
        for (let fPlace = 1; fPlace < fWidth; fPlace++, base += placeStride)
          for (let i = fStart; i < fEnd; i += fWidth)
            sums[base + Math.imul(fData[i], fStride)] += factor * fData[i + fPlace];
      }
  }

  protected reserve(cells: number): void {
    if (cells > this.sums.length) this.sums = new Float64Array(2 * cells);
  }

  protected clear(points: number): void {
    const cells = points * this.places;
    this.reserve(cells);
    this.sums.fill(0, 0, cells);
    this.placeStride = points;
    this.next = 0;
  }

  protected carry(): void {
    const { sums, places, placeStride: points } = this;
    for (let cell = 0; cell < (places - 1) * points; cell++) carryInto(sums, cell, cell + points);
  }

  protected addProducts(outer: Spread, from: number, to: number, { cells, values, length }: Spread): void {
    const { sums } = this;
    for (let i = from; i < to; i++) {
      const base = outer.cells[i] | 0;
      const factor = outer.values[i];
      for (let j = 0; j < length; j++) sums[base + (cells[j] | 0)] += factor * values[j];
    }
  }
}

/** Has cells only for the points that occur, which wait in a binary heap. */
export class SparseSum extends Sum {
  private sums = new Float64Array(256);
  /** By point: where its cells start. */
  private readonly starts = new Map<number, number>();
  private heap: number[] = [];

  take({ values }: Digits): number {
    const { heap } = this;
    const least = heap[0];
    const last = heap.pop();
    if (last === undefined) return -1;
    let hole = 0;
    for (let child = 1; child < heap.length; hole = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= last) break;
      heap[hole] = heap[child];
    }
    if (heap.length > 0) heap[hole] = last;
    const start = this.startOf(least);
    for (let i = 0; i < this.places; i++) values[i] = this.sums[start + i];
    return least;
  }

  protected clear(): void {
    this.sums.fill(0, 0, this.starts.size * this.pointStride);
    this.starts.clear();
    this.heap = [];
    this.pointStride = this.places;
  }

  protected carry(): void {
    for (const start of this.starts.values())
      for (let cell = start; cell < start + this.places - 1; cell++) carryInto(this.sums, cell, cell + 1);
  }

  protected addProducts(outer: Spread, from: number, to: number, { cells, values, length }: Spread): void {
    const { places } = this;
    for (let i = from; i < to; i++)
      for (let j = 0; j < length; j++) {
        const cell = outer.cells[i] + cells[j];
        const point = Math.floor(cell / places);
        const at = this.startOf(point) + (cell - point * places);
        this.sums[at] += outer.values[i] * values[j];
      }
  }

  private startOf(point: number): number {
    const { starts, heap, places } = this;
    const known = starts.get(point);
    if (known !== undefined) return known;
    const start = starts.size * places;
    starts.set(point, start);
    if (start + places > this.sums.length) {
      const sums = new Float64Array(2 * (start + places));
      sums.set(this.sums);
      this.sums = sums;
    }
    let hole = heap.length;
    for (; hole > 0 && heap[(hole - 1) >> 1] > point; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1];
    heap[hole] = point;
    return start;
  }
}
