import type { Budget, Coefficients } from '@shirshov/scalars';
import { requireRoom, WRITES_BETWEEN_WEIGHINGS } from '@shirshov/scalars';
import { grown, type Word } from './word-table.ts';

const BYTES_IN_AN_ENTRY = 32;

/**
 * Merges like terms through a dense array indexed by word.
 * Sums nest: `open` starts one, `add` goes to the innermost, and `close` ends it.
 */
export class Collector<K> {
  private readonly ring: Coefficients<K>;
  private readonly budget: Budget;
  /** For each word, its position in `words`, or 0. */
  private slots = new Int32Array(1024);
  private words = new Int32Array(1024);
  /** The slot that each entry's word has in the enclosing sums. */
  private shadowed = new Int32Array(1024);
  private readonly coefficients: K[];
  private untilWeighing = WRITES_BETWEEN_WEIGHINGS;
  private top = 1;
  private start = 1;
  private readonly starts: number[] = [];

  constructor(ring: Coefficients<K>, budget: Budget) {
    this.ring = ring;
    this.budget = budget;
    this.coefficients = [ring.zero];
  }

  get depth(): number {
    return this.starts.length;
  }

  open(): void {
    this.starts.push(this.start);
    this.start = this.top;
  }

  add(word: Word, coefficient: K): void {
    if (--this.untilWeighing === 0) this.weigh();
    if (word >= this.slots.length) this.slots = grown(this.slots, word);
    const slot = this.slots[word];
    if (slot >= this.start) {
      this.coefficients[slot] = this.ring.add(this.coefficients[slot], coefficient);
      return;
    }
    const at = this.top;
    this.budget.requireTerms(at - this.start + 1);
    if (at >= this.words.length) {
      this.words = grown(this.words, at);
      this.shadowed = grown(this.shadowed, at);
    }
    this.words[at] = word;
    this.shadowed[at] = slot;
    this.coefficients[at] = coefficient;
    this.slots[word] = at;
    this.top = at + 1;
  }

  private weigh(): void {
    this.untilWeighing = WRITES_BETWEEN_WEIGHINGS;
    requireRoom(this.budget, this.ring, this.coefficients, this.top, BYTES_IN_AN_ENTRY * this.top);
  }

  /** Ends the innermost sum, and hands over its non-zero terms. */
  close(take: (word: Word, coefficient: K) => void): void {
    for (let at = this.start; at < this.top; at++)
      if (!this.ring.isZero(this.coefficients[at])) take(this.words[at], this.coefficients[at]);
    this.discardTo(this.depth - 1);
  }

  /** Abandons the sums that were opened since `depth` had this value. */
  discardTo(depth: number): void {
    while (this.starts.length > depth) {
      for (let at = this.start; at < this.top; at++) this.slots[this.words[at]] = this.shadowed[at];
      this.top = this.start;
      this.start = this.starts.pop() ?? 1;
    }
  }
}
