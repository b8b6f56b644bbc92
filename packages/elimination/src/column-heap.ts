import type { Columns } from './columns.ts';
import { resized } from './edges.ts';

/** A binary heap of columns, with the greatest on top. */
export class ColumnHeap {
  size = 0;
  private items: Int32Array = new Int32Array(256);
  private keys: Float64Array = new Float64Array(256);
  private readonly columns: Columns;

  constructor(columns: Columns) {
    this.columns = columns;
  }

  push(column: number): void {
    if (this.size === this.items.length) {
      this.items = resized(this.items, 2 * this.size);
      const keys = new Float64Array(2 * this.size);
      keys.set(this.keys);
      this.keys = keys;
    }
    this.raise(this.size++, column, this.columns.keys[column]);
  }

  /** The hole sinks to a leaf before the last item fills it, which takes half the comparisons of the textbook way. */
  pop(): number {
    const { items, keys, columns } = this;
    const top = items[0];
    const size = --this.size;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (keys[child] === keys[child + 1]) child += columns.winsTie(items[child + 1], items[child]) ? 1 : 0;
      else child += +(keys[child + 1] > keys[child]);
      if (child === size) break;
      items[hole] = items[child];
      keys[hole] = keys[child];
      hole = child;
    }
    this.raise(hole, items[size], keys[size]);
    return top;
  }

  private raise(from: number, column: number, key: number): void {
    const { items, keys, columns } = this;
    let hole = from;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] > key || (keys[parent] === key && !columns.winsTie(column, items[parent]))) break;
      items[hole] = items[parent];
      keys[hole] = keys[parent];
      hole = parent;
    }
    items[hole] = column;
    keys[hole] = key;
  }
}
