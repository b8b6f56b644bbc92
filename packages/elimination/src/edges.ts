export function resized(array: Int32Array, length: number): Int32Array {
  const copy = new Int32Array(length);
  copy.set(array);
  return copy;
}

/** A map from a word and a letter to a positive number. Zero stands for no entry. */
export interface Edges {
  get(word: number, letter: number): number;
  add(word: number, letter: number, value: number): void;
}

const MAX_DENSE_GENERATORS = 12;

/** A table has better locality than hashing, but a slot for every letter after every word. */
export const edgesOver = (generators: number): Edges =>
  generators <= MAX_DENSE_GENERATORS ? new DenseEdges(generators) : new HashedEdges();

class DenseEdges implements Edges {
  private readonly generators: number;
  private table: Int32Array = new Int32Array(1024);

  constructor(generators: number) {
    this.generators = generators;
  }

  get(word: number, letter: number): number {
    const at = word * this.generators + letter;
    return at < this.table.length ? this.table[at] : 0;
  }

  add(word: number, letter: number, value: number): void {
    const at = word * this.generators + letter;
    if (at >= this.table.length) this.table = resized(this.table, 2 * at);
    this.table[at] = value;
  }
}

/** Open addressing. A slot is word, letter, value. */
class HashedEdges implements Edges {
  private slots: Int32Array = new Int32Array(3 * 1024);
  private shift = 22;
  private count = 0;

  get(word: number, letter: number): number {
    return this.slots[this.find(word, letter) + 2];
  }

  add(word: number, letter: number, value: number): void {
    if (6 * ++this.count > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length);
      this.shift--;
      for (let i = 0; i < old.length; i += 3) if (old[i + 2] !== 0) this.put(old[i], old[i + 1], old[i + 2]);
    }
    this.put(word, letter, value);
  }

  private put(word: number, letter: number, value: number): void {
    const at = this.find(word, letter);
    this.slots[at] = word;
    this.slots[at + 1] = letter;
    this.slots[at + 2] = value;
  }

  private find(word: number, letter: number): number {
    const { slots } = this;
    let at = 3 * (Math.imul(word + Math.imul(letter, 0x2c1b3c6d), 0x9e3779b1) >>> this.shift);
    while (slots[at + 2] !== 0 && (slots[at] !== word || slots[at + 1] !== letter)) {
      at += 3;
      if (at === slots.length) at = 0;
    }
    return at;
  }
}
