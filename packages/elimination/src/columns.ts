import type { Codes } from './codes.ts';
import { resized } from './edges.ts';
import type { PlainOrder } from './presentation.ts';

export const NO_COLUMN = -1;
export const MAX_LETTERS = 2 ** 16;
const KEY_RANGE = 2 ** 38;
/** A weight counts for this many letters in a key. */
const WEIGHT_UNIT = 64;

const hashOf = (code: number): number => {
  const hash = Math.imul((code | 0) + Math.imul((code / 2 ** 32) | 0, 0x2c1b3c6d), 0x9e3779b1);
  return (hash ^ (hash >>> 15)) << 1;
};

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
  /** Open addressing. A slot is the code of a short word or a negative hash of a long one, and a column plus one. */
  private slots: Float64Array = new Float64Array(2 * 512);
  private readonly maxCoded: number;
  private readonly radix: number;
  private readonly digits: number;
  private readonly weights: Float64Array;
  private readonly fromRight: boolean;

  constructor(codes: Codes, { weights, fromRight = false }: Pick<PlainOrder, 'weights' | 'fromRight'> = {}) {
    this.radix = codes.radix;
    this.maxCoded = codes.maxLength;
    this.digits = Math.floor(Math.log2(KEY_RANGE) / Math.log2(this.radix));
    this.weights = Float64Array.from({ length: codes.radix }, (_, x) => 1 + WEIGHT_UNIT * (weights?.[x] ?? 0));
    this.fromRight = fromRight;
  }

  get bytes(): number {
    return 2 * this.starts[this.count] + 72 * this.count;
  }

  clear(): void {
    if (this.count === 0) return;
    // A table that is far too large would be slow both to empty and to probe.
    if (64 * this.count < this.slots.length && this.slots.length > 1024)
      this.slots = new Float64Array(this.slots.length / 2);
    else this.slots.fill(0);
    this.count = 0;
  }

  /** The column of the short word with this code, if it has one. */
  find(code: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = hashOf(code) & mask;
    while (slots[at] !== code && slots[at + 1] !== 0) at = (at + 2) & mask;
    return (slots[at + 1] | 0) - 1;
  }

  /** The column of a word. A word that is new gets the number `count`. */
  of(word: Int32Array, length: number): number {
    const { slots, radix } = this;
    let code = 0;
    if (length <= this.maxCoded) for (let i = 0; i < length; i++) code = code * radix + word[i] + 1;
    else {
      let hash = length;
      for (let i = 0; i < length; i++) hash = Math.imul(hash + word[i], 0x2c1b3c6d) ^ (hash >>> 15);
      code = -1 - (hash >>> 1);
    }
    const mask = slots.length - 1;
    let at = hashOf(code) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      const column = (slots[at + 1] | 0) - 1;
      if (slots[at] === code && (code >= 0 || this.spells(column, word, length))) return column;
    }
    slots[at] = code;
    slots[at + 1] = this.count + 1;
    return this.create(word, length);
  }

  private spells(column: number, word: Int32Array, length: number): boolean {
    const { starts, letters } = this;
    const start = starts[column];
    if (starts[column + 1] - start !== length) return false;
    for (let i = 0; i < length; i++) if (letters[start + i] !== word[i]) return false;
    return true;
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
    const { letters, weights, radix, fromRight } = this;
    let weight = 0;
    for (let i = 0; i < length; i++) {
      letters[start + i] = word[i];
      weight += weights[word[i]];
    }
    let code = 0;
    for (let i = 0, digits = Math.min(length, this.digits); i < digits; i++)
      code = code * radix + word[fromRight ? length - 1 - i : i];
    this.starts[column + 1] = start + length;
    this.keys[column] = weight * KEY_RANGE + code;
    if (3 * this.count > this.slots.length) this.rehash();
    return column;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Float64Array(2 * old.length);
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let at = hashOf(old[i]) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[i];
      slots[at + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}
