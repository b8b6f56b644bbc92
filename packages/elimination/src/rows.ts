import type { Paced } from '@shirshov/scalars';
import type { IntList } from './int-list.ts';
import type { PlainWords } from './plain-words.ts';
import type { RunningSum } from './running-sums.ts';

/** Coefficients that doubles cannot hold. Only the arithmetic that made them knows their form. */
export interface Wide {
  readonly bytes: number;
  /** Whether they cost only a few times as much as residues. */
  readonly isCheap?: boolean;
}

/**
 * An immutable polynomial: the sum of values[i] / denominator * words[i] for i from `start` up to `end`. The words are
 * distinct and in no order, and no value is zero. Rows share their arrays.
 */
export interface Row {
  readonly words: Int32Array;
  readonly values: Float64Array;
  readonly start: number;
  readonly end: number;
  readonly denominator: number;
  /** No value exceeds this in magnitude, except by rounding in a wide row. */
  readonly height: number;
  /** If present, it replaces `values` and `denominator`. */
  readonly wide: Wide | undefined;
}

export const termCount = (row: Row): number => row.end - row.start;

export const byteSize = (row: Row): number => 120 + 12 * termCount(row) + (row.wide?.bytes ?? 0);

/** A copy that does not keep other rows in memory. */
export function detached(row: Row): Row {
  const { start, end, denominator, height, wide } = row;
  const [words, values] = [row.words.slice(start, end), row.values.slice(start, end)];
  return { words, values, start: 0, end: end - start, denominator, height, wide };
}

/** What is to replace each term of a row: its image if it has one, else its target word. Indexed from 0. */
export class Substitution {
  targets: Int32Array = new Int32Array(64);
  readonly images: (Row | undefined)[] = [];

  reserve(terms: number): void {
    if (terms > this.targets.length) this.targets = new Int32Array(2 * terms);
  }
}

/** Rows that are brought to reduced echelon form together, at less cost than one at a time. */
export interface Block {
  /** In the sequence in which they were found. */
  readonly leads: readonly number[];
  suits(row: Row): boolean;
  /** The new leading word. If there is none, the row is in the span of the others, and no more may be inserted. */
  insert(row: Row): Paced<number | undefined>;
  /** What each leading word equals. */
  tails(): Paced<Row[]>;
}

/** The linear algebra that completion needs, over one field. */
export interface Arithmetic<K = unknown> {
  /** Whether a row means the same to another arithmetic of this characteristic, so that it can go to another thread. */
  readonly isPortable?: true;
  /** The terms that are not zero, in their order. The words are distinct, unless the row only goes to `substitute`. */
  row(words: readonly number[], coefficients: readonly K[]): Row;
  coefficient(row: Row, index: number): K;
  /** All of them, indexed from 0, if that costs less than one at a time. */
  coefficients?(row: Row): K[] | undefined;
  /** The coefficients at these indices, on other words, in a form that depends on their values alone. For ℚ. */
  rearranged?(row: Row, indices: Int32Array, words: Int32Array): Row;
  substitute(row: Row, substitution: Substitution): Row;
  /** What the word at `index` equals if the row is zero. */
  solve(row: Row, index: number): Row;
  /** Replaces each of the leading words in turn by its tail, in which no earlier one occurs. For fields without growth of coefficients. */
  eliminate?(row: Row, pivots: readonly { readonly lead: number; readonly tail: Row }[]): Row;
  /** An empty block, for fields with growth of coefficients. */
  block?(compare: (u: number, v: number) => number): Block;
  /** For top-down reduction. Each takes over where the one before it overflows. */
  runningSums?(support: IntList): RunningSum[];
  /** Where the coefficients given to `row` are defined and none of these vanishes, no `solve` has divided by zero. */
  divisors(): K[];
}

/** Chunks start small, since a workspace may serve one small matrix. */
const FIRST_CHUNK = 1 << 8;
const CHUNK = 1 << 14;
const LANES = 4;

/** Allocates rows in chunks, since a typed array for each row would cost more than most rows do. */
class RowWriter {
  private words = new Int32Array(0);
  private values = new Float64Array(0);
  private start = 0;
  private end = 0;

  push(word: number, value: number): void {
    this.words[this.end] = word;
    this.values[this.end++] = value;
  }

  begin(maxTerms: number): RowWriter {
    if (this.end + maxTerms > this.words.length) {
      this.words = new Int32Array(Math.max(Math.min(CHUNK, 4 * this.words.length), FIRST_CHUNK, 4 * maxTerms));
      this.values = new Float64Array(this.words.length);
      this.end = 0;
    }
    this.start = this.end;
    return this;
  }

  finish(denominator: number, height: number, wide?: Wide): Row {
    return { words: this.words, values: this.values, start: this.start, end: this.end, denominator, height, wide };
  }
}

/** Keeps rows of neighbouring degrees in different chunks, so that those of one degree can be freed. */
export class RowStore {
  private readonly words: PlainWords;
  private readonly lanes = Array.from({ length: LANES }, () => new RowWriter());

  constructor(words: PlainWords) {
    this.words = words;
  }

  /** Starts a row that is like `word` in degree. */
  begin(maxTerms: number, word: number): RowWriter {
    return this.lanes[maxTerms === 0 ? 0 : this.words.lengths[word] % LANES].begin(maxTerms);
  }
}
