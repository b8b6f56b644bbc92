import type { Spend } from '../basic/rejection.ts';

/** The empty word. */
export const ONE = 0;
/** Beyond this, memory would run out. */
export const MOST_WORDS = 2 ** 22;
const WIDEST_ROW = 8;

/** The known products of words with letters, and 0 for the others. The first letters have a row for each word, which is faster than a map. */
class Products {
  private rows = new Int32Array(0);
  private readonly others = new Map<number, number>();
  private readonly letters: number;
  private readonly width: number;

  constructor(letters: number) {
    this.letters = letters;
    this.width = Math.min(letters, WIDEST_ROW);
  }

  get(word: number, letter: number): number {
    const place = word * this.width + letter;
    if (letter < this.width) return place < this.rows.length ? this.rows[place] : 0;
    return this.others.get(word * this.letters + letter) ?? 0;
  }

  set(word: number, letter: number, product: number): void {
    const { rows, width } = this;
    if (letter < width) {
      const place = word * width + letter;
      if (place >= rows.length) {
        this.rows = new Int32Array(2 * place + 1);
        this.rows.set(rows);
      }
      this.rows[place] = product;
    } else this.others.set(word * this.letters + letter, product);
  }
}

/** Numbers the words in the letters 0, 1, … */
export class Monoid {
  readonly prefixes = [ONE];
  readonly lasts = [-1];
  readonly lengths = [0];
  private readonly right: Products;
  private readonly left: Products;
  private readonly spend: Spend;

  constructor(letters: number, spend: Spend) {
    this.right = new Products(letters);
    this.left = new Products(letters);
    this.spend = spend;
  }

  append(word: number, letter: number): number {
    const known = this.right.get(word, letter);
    if (known > 0) return known;
    this.spend(this.lasts.length < MOST_WORDS ? 4 : Number.POSITIVE_INFINITY);
    this.right.set(word, letter, this.lasts.length);
    this.prefixes.push(word);
    this.lengths.push(this.lengths[word] + 1);
    return this.lasts.push(letter) - 1;
  }

  prepend(letter: number, word: number): number {
    const known = this.left.get(word, letter);
    if (known > 0) return known;
    const start = word === ONE ? 0 : this.left.get(this.prefixes[word], letter);
    const product =
      start > 0 ? this.append(start, this.lasts[word]) : this.times(this.append(ONE, letter), this.spelt(word));
    this.left.set(word, letter, product);
    return product;
  }

  times(word: number, letters: readonly number[]): number {
    return letters.reduce((product, letter) => this.append(product, letter), word);
  }

  spelt(word: number): number[] {
    this.spend(this.lengths[word] >> 2);
    const letters: number[] = [];
    for (let rest = word; rest !== ONE; rest = this.prefixes[rest]) letters.push(this.lasts[rest]);
    return letters.reverse();
  }
}
