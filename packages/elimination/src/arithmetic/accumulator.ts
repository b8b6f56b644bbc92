import { resized } from '../edges.ts';
import type { Row } from '../rows.ts';

/** A sparse accumulator: a dense array of sums by word, and a list of the words that may have a non-zero sum. */
export class Accumulator {
  sums: Float64Array = new Float64Array(1024);
  /** May list a word twice, if its sum passed through zero. A reader therefore clears each sum as it goes. */
  touched: Int32Array = new Int32Array(1024);
  private count = 0;
  private words = 0;
  private scanning = false;

  /** Starts a sum of at most `terms` terms with words below `words`. All sums must be zero. */
  begin(words: number, terms: number): void {
    if (words > this.sums.length) this.sums = new Float64Array(2 * words);
    this.count = 0;
    this.words = words;
    this.scanning = terms > words;
    const needed = this.scanning ? words : terms;
    if (needed > this.touched.length) this.touched = new Int32Array(2 * needed);
  }

  /** Allows so many terms beyond those added so far. */
  reserve(terms: number): void {
    if (!this.scanning && this.count + terms > this.touched.length)
      this.touched = resized(this.touched, 2 * (this.count + terms));
  }

  add(word: number, value: number): void {
    if (!this.scanning && this.sums[word] === 0) this.touched[this.count++] = word;
    this.sums[word] += value;
  }

  addMultiple(row: Row, factor: number): void {
    const { words, values, start, end } = row;
    const { sums, touched } = this;
    let i = start;
    if (this.scanning) {
      for (; i + 3 < end; i += 4) {
        sums[words[i]] += factor * values[i];
        sums[words[i + 1]] += factor * values[i + 1];
        sums[words[i + 2]] += factor * values[i + 2];
        sums[words[i + 3]] += factor * values[i + 3];
      }
      for (; i < end; i++) sums[words[i]] += factor * values[i];
      return;
    }
    let { count } = this;
    for (; i < end; i++) {
      const word = words[i];
      const sum = sums[word];
      if (sum === 0) touched[count++] = word;
      sums[word] = sum + factor * values[i];
    }
    this.count = count;
  }

  /** Ends the sum, and tells how many words `touched` lists. */
  finish(): number {
    const { sums, touched, words } = this;
    let { count } = this;
    if (this.scanning) for (let word = 0; word < words; word++) if (sums[word] !== 0) touched[count++] = word;
    return count;
  }
}
