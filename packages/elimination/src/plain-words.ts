import { LimitError } from '@shirshov/scalars';
import { type Edges, edgesOver, resized } from './edges.ts';

export const EMPTY_WORD = 0;
const UNKNOWN = -1;
const MAX_WORDS = 2 ** 24;

/** The free monoid, interned as a trie. A letter is added or removed at either end in amortised constant time. */
export class PlainWords {
  count = 1;
  /** Each word without its last letter. */
  prefixes: Int32Array = new Int32Array(1024);
  lasts: Int32Array = new Int32Array(1024);
  lengths: Int32Array = new Int32Array(1024);
  private suffixes: Int32Array = new Int32Array(1024);
  private firsts: Int32Array = new Int32Array(1024);
  private readonly right: Edges;
  private readonly left: Edges;
  private readonly path: number[] = [];

  constructor(generators: number) {
    this.right = edgesOver(generators);
    this.left = edgesOver(generators);
  }

  append(word: number, letter: number): number {
    const known = this.right.get(word, letter);
    return known === EMPTY_WORD ? this.create(word, letter) : known;
  }

  prepend(letter: number, word: number): number {
    const known = this.left.get(word, letter);
    return known === EMPTY_WORD ? this.link(letter, word) : known;
  }

  private link(letter: number, word: number): number {
    const { path } = this;
    let result = EMPTY_WORD;
    for (let rest = word; result === EMPTY_WORD; ) {
      if (rest === EMPTY_WORD) result = this.append(EMPTY_WORD, letter);
      else {
        path.push(rest);
        rest = this.prefixes[rest];
        result = this.left.get(rest, letter);
      }
    }
    for (let rest = path.pop(); rest !== undefined; rest = path.pop()) {
      result = this.append(result, this.lasts[rest]);
      this.suffixes[result] = rest;
      this.left.add(rest, letter, result);
    }
    return result;
  }

  first(word: number): number {
    return this.firsts[word];
  }

  /** A non-empty word without its first letter. */
  suffix(word: number): number {
    const { path } = this;
    let known = word;
    for (; this.suffixes[known] === UNKNOWN; known = this.prefixes[known]) path.push(known);
    let result = this.suffixes[known];
    for (let longer = path.pop(); longer !== undefined; longer = path.pop()) {
      result = this.append(result, this.lasts[longer]);
      this.suffixes[longer] = result;
    }
    return result;
  }

  of(letters: readonly number[]): number {
    return letters.reduce((word, letter) => this.append(word, letter), EMPTY_WORD);
  }

  letters(word: number): number[] {
    const letters = new Array<number>(this.lengths[word]);
    for (let i = letters.length - 1, rest = word; i >= 0; i--, rest = this.prefixes[rest])
      letters[i] = this.lasts[rest];
    return letters;
  }

  /** A hash of the number of times each letter occurs. */
  contentHash(word: number): number {
    let hash = 0;
    for (let rest = word; rest !== EMPTY_WORD; rest = this.prefixes[rest]) {
      const mixed = Math.imul(this.lasts[rest] + 1, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d)) | 0;
    }
    return hash;
  }

  /** The degree-lexicographic order. */
  compare(u: number, v: number): number {
    const { prefixes, lengths, lasts } = this;
    if (lengths[u] !== lengths[v]) return lengths[u] - lengths[v];
    let a = u;
    let b = v;
    while (prefixes[a] !== prefixes[b]) {
      a = prefixes[a];
      b = prefixes[b];
    }
    return lasts[a] - lasts[b];
  }

  /** All the words, ascending as `compare` has it. That is the order in which a search by breadth meets them. */
  inOrder(): Int32Array {
    const { count, prefixes, lasts } = this;
    // The words that extend one word by a letter form a list, which ascends.
    const eldest = new Int32Array(count);
    const siblings = new Int32Array(count);
    const byLetter: number[] = [];
    const queue = new Int32Array(count);
    for (let word = 1; word < count; word++) {
      queue[word] = byLetter[lasts[word]] ?? EMPTY_WORD;
      byLetter[lasts[word]] = word;
    }
    for (let letter = byLetter.length - 1; letter >= 0; letter--)
      for (let word = byLetter[letter] ?? EMPTY_WORD; word !== EMPTY_WORD; word = queue[word]) {
        siblings[word] = eldest[prefixes[word]];
        eldest[prefixes[word]] = word;
      }
    for (let head = 0, end = 1; head < end; head++)
      for (let word = eldest[queue[head]]; word !== EMPTY_WORD; word = siblings[word]) queue[end++] = word;
    return queue;
  }

  private create(prefix: number, letter: number): number {
    if (this.count === this.prefixes.length) this.grow();
    const word = this.count++;
    this.prefixes[word] = prefix;
    this.lasts[word] = letter;
    this.lengths[word] = this.lengths[prefix] + 1;
    this.firsts[word] = prefix === EMPTY_WORD ? letter : this.firsts[prefix];
    this.suffixes[word] = prefix === EMPTY_WORD ? EMPTY_WORD : UNKNOWN;
    this.right.add(prefix, letter, word);
    return word;
  }

  private grow(): void {
    if (this.count >= MAX_WORDS) throw new LimitError('memory', 'the completion needs more words than fit in memory');
    const capacity = 2 * this.count;
    this.prefixes = resized(this.prefixes, capacity);
    this.lasts = resized(this.lasts, capacity);
    this.lengths = resized(this.lengths, capacity);
    this.firsts = resized(this.firsts, capacity);
    this.suffixes = resized(this.suffixes, capacity);
  }
}
