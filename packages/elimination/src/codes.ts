import type { PlainWords } from './plain-words.ts';

/**
 * Short words as numbers, in the bijective numeration whose digits are the letters plus one. The code of a product
 * follows from those of its factors, with no letter read.
 */
export class Codes {
  readonly radix: number;
  /** The words up to this length have codes below 2^53. */
  readonly maxLength: number;
  /** The powers of the radix. */
  readonly powers: Float64Array;
  private readonly words: PlainWords;
  private known: Float64Array = new Float64Array(1);
  private count = 1;

  constructor(words: PlainWords, generators: number) {
    this.words = words;
    this.radix = Math.max(generators, 2);
    const powers = [1];
    while (powers[powers.length - 1] * this.radix <= 2 ** 52) powers.push(powers[powers.length - 1] * this.radix);
    this.powers = Float64Array.from(powers);
    this.maxLength = powers.length - 1;
  }

  ofLetters(letters: Uint16Array, from: number, to: number): number {
    let code = 0;
    for (let i = from; i < to; i++) code = code * this.radix + letters[i] + 1;
    return code;
  }

  /** By plain word. That of a long word means nothing. */
  ofWords(): Float64Array {
    const { count, prefixes, lasts } = this.words;
    if (count > this.known.length) {
      const known = new Float64Array(2 * count);
      known.set(this.known);
      this.known = known;
    }
    const { known, radix } = this;
    for (let word = this.count; word < count; word++) known[word] = known[prefixes[word]] * radix + lasts[word] + 1;
    this.count = count;
    return known;
  }
}
