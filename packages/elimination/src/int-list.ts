import { resized } from './edges.ts';

/** A list of 32-bit integers that grows at its end. */
export class IntList {
  items: Int32Array = new Int32Array(256);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  /** Makes room for so many more items. */
  reserve(more: number): void {
    if (this.length + more > this.items.length) this.items = resized(this.items, 2 * (this.length + more));
  }
}
