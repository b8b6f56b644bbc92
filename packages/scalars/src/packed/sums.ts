import { carryOf, type Digits, PRODUCTS_BETWEEN_CARRIES, RADIX } from './digits.ts';

/** The non-zero digits of a polynomial, each at its cell: a linear function of its exponents and its place. */
export class Spread {
  cells = new Float64Array(64);
  values = new Float64Array(64);
  length = 0;
  /** Changes with the contents. */
  version = 0;

  begin(): void {
    this.version++;
    this.length = 0;
  }

  reserve(more: number): void {
    if (this.length + more <= this.cells.length) return;
    const { cells, values } = this;
    this.cells = new Float64Array(2 * (this.length + more));
    this.values = new Float64Array(this.cells.length);
    this.cells.set(cells);
    this.values.set(values);
  }

  push(cell: number, value: number): void {
    this.cells[this.length] = cell;
    this.values[this.length++] = value;
  }
}

/**
 * Sums of products of polynomials on a grid, one in each slot, with carries delayed. The digit in place i at point n of
 * slot s has the cell s `slotStride` + n `pointStride` + i `placeStride`. No product may reach the last place, which is
 * for carries.
 */
export abstract class Sum {
  /** The work of one product of digits. It is the same with or without vectors, so that limits do not depend on the host. */
  abstract readonly cost: number;
  slotStride = 1;
  pointStride = 1;
  placeStride = 1;
  protected places = 0;
  /** No cell has had more products since the last carries. */
  private load = 0;

  begin(slots: number, points: number, places: number): void {
    this.slotStride = points * places;
    this.places = places;
    this.load = 0;
    this.clear(slots, points);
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
  private admit(products: number): void {
    this.load += products;
    if (this.load <= PRODUCTS_BETWEEN_CARRIES) return;
    this.carry();
    this.load = products;
  }

  /**
   * The next point that may have a term, counted through all slots, with its sums in `digits.values`; or -1. Later
   * products must lie beyond it.
   */
  abstract take(digits: Digits): number;
  protected abstract clear(slots: number, points: number): void;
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
  readonly cost = 1 / 32;
  protected sums: Float64Array = new Float64Array(256);
  private cells = 0;
  /** The first cell of the slot in hand, the number of its first point, and the points of it that were taken. */
  private offset = 0;
  private first = 0;
  private taken = 0;

  take({ values }: Digits): number {
    const { sums, places } = this;
    const points = this.placeStride | 0;
    while (this.offset < this.cells) {
      const offset = this.offset | 0;
      const end = (offset + points * places) | 0;
      for (let point = this.taken; point < points; point++) {
        let cell = offset + point;
        while (cell < end && sums[cell] === 0) cell += points;
        if (cell >= end) continue;
        for (let i = 0, at = offset + point; i < places; i++, at += points) values[i] = sums[at];
        this.taken = point + 1;
        return this.first + point;
      }
      this.offset = end;
      this.first += points;
      this.taken = 0;
    }
    return -1;
  }

  protected reserve(cells: number): void {
    if (cells > this.sums.length) this.sums = new Float64Array(2 * cells);
  }

  protected clear(slots: number, points: number): void {
    this.cells = slots * this.slotStride;
    this.reserve(this.cells);
    this.sums.fill(0, 0, this.cells);
    this.placeStride = points;
    this.offset = this.first = this.taken = 0;
  }

  protected carry(): void {
    for (let offset = 0; offset < this.cells; offset += this.slotStride)
      this.carryRange(offset, offset + this.slotStride - this.placeStride);
  }

  private carryRange(from: number, to: number): void {
    const { sums } = this;
    const points = this.placeStride | 0;
    for (let cell = from | 0; cell < to; cell++) if (sums[cell] !== 0) carryInto(sums, cell, cell + points);
  }

  protected addProducts(outer: Spread, from: number, to: number, { cells, values, length }: Spread): void {
    const { sums } = this;
    for (let i = from; i < to; i++) {
      const offset = outer.cells[i] | 0;
      const factor = outer.values[i];
      for (let j = 0; j < length; j++) sums[offset + (cells[j] | 0)] += factor * values[j];
    }
  }
}

/** Has cells only for the points that occur, which wait in a binary heap. */
export class SparseSum extends Sum {
  readonly cost = 4;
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
