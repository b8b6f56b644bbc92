import { resized } from './edges.ts';
import type { PlainOrder } from './presentation.ts';

export const MAX_LETTERS = 2 ** 16;
const KEY_RANGE = 2 ** 38;
/** A weight counts for this many letters in a key. */
const WEIGHT_UNIT = 64;

/**
 * The words that a reduction meets, numbered from 0, each stored whole. Unlike a trie this spends nothing on prefixes,
 * and it is emptied often.
 */
export class Columns {
  count = 0;
  /** The letters of column c are those from starts[c] up to starts[c + 1]. */
  letters: Uint16Array = new Uint16Array(4096);
  starts: Int32Array = new Int32Array(257);
  /** The weight and the first letters, as one number that ascends with the word. */
  keys: Float64Array = new Float64Array(256);
  /** Open addressing. A slot is a hash, and a column plus one. */
  private slots: Int32Array = new Int32Array(2 * 512);
  private readonly base: number;
  private readonly digits: number;
  private readonly weights: Float64Array;
  private readonly fromRight: boolean;

  constructor(generators: number, { weights, fromRight = false }: Pick<PlainOrder, 'weights' | 'fromRight'> = {}) {
    this.base = Math.max(generators, 2);
    this.digits = Math.floor(Math.log2(KEY_RANGE) / Math.log2(this.base));
    this.weights = Float64Array.from({ length: generators }, (_, x) => 1 + WEIGHT_UNIT * (weights?.[x] ?? 0));
    this.fromRight = fromRight;
  }

  get bytes(): number {
    return 2 * this.starts[this.count] + 48 * this.count;
  }

  clear(): void {
    if (this.count === 0) return;
    // A table that is far too large would be slow both to empty and to probe.
    if (64 * this.count < this.slots.length && this.slots.length > 1024)
      this.slots = new Int32Array(this.slots.length / 2);
    else this.slots.fill(0);
    this.count = 0;
  }

  /** The column of a word. A word that is new gets the number `count`. */
  of(word: Int32Array, length: number): number {
    const { slots, starts, letters } = this;
    let hash = length;
    for (let i = 0; i < length; i++) hash = Math.imul(hash + word[i], 0x2c1b3c6d) ^ (hash >>> 15);
    hash = (hash ^ (hash >>> 16)) | 0;
    const mask = slots.length - 1;
    let at = (hash << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] !== hash) continue;
      const column = slots[at + 1] - 1;
      const start = starts[column];
      if (starts[column + 1] - start !== length) continue;
      let i = 0;
      while (i < length && letters[start + i] === word[i]) i++;
      if (i === length) return column;
    }
    slots[at] = hash;
    slots[at + 1] = this.count + 1;
    return this.create(word, length);
  }

  /** For columns with the same key: whether the first is the greater. */
  winsTie(a: number, b: number): boolean {
    const { starts, letters } = this;
    const length = starts[a + 1] - starts[a];
    if (length !== starts[b + 1] - starts[b]) return length > starts[b + 1] - starts[b];
    const step = this.fromRight ? -1 : 1;
    const offset = starts[b] - starts[a];
    let at = starts[a] + (this.fromRight ? length - 1 - this.digits : this.digits);
    for (let i = this.digits; i < length; i++, at += step)
      if (letters[at] !== letters[at + offset]) return letters[at] > letters[at + offset];
    return false;
  }

  private create(word: Int32Array, length: number): number {
    const column = this.count++;
    if (column === this.keys.length) {
      const keys = new Float64Array(2 * column);
      keys.set(this.keys);
      this.keys = keys;
      this.starts = resized(this.starts, 2 * column + 1);
    }
    const start = this.starts[column];
    if (start + length > this.letters.length) {
      const letters = new Uint16Array(2 * (start + length));
      letters.set(this.letters);
      this.letters = letters;
    }
    const { letters, weights, base, fromRight } = this;
    let weight = 0;
    for (let i = 0; i < length; i++) {
      letters[start + i] = word[i];
      weight += weights[word[i]];
    }
    let code = 0;
    for (let i = 0, digits = Math.min(length, this.digits); i < digits; i++)
      code = code * base + word[fromRight ? length - 1 - i : i];
    this.starts[column + 1] = start + length;
    this.keys[column] = weight * KEY_RANGE + code;
    if (4 * this.count > this.slots.length) this.rehash();
    return column;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let at = (old[i] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[i];
      slots[at + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}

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
