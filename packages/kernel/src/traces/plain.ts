import type { Reader } from '../basic/reader.ts';
import type { Domain, Fraction } from './domains.ts';
import { type Monoid, ONE } from './monoid.ts';

/** A sign, and then a number, a product, or a number times a product. */
const TERM = /(^-?| [+-] )(?:(\d+(?:\/\d+)?)(?:\*([^ ]+))?|([^ ]+))/gy;
const SHORT = 5;

/**
 * Reads sums such as `x*y - 2/3*y*x + 1` straight into the words of a monoid. A large basis has millions of such terms,
 * and the `Reader` would take longer over them than the whole trace takes.
 */
export class PlainSums<R> {
  private readonly reader: Reader;
  private readonly monoid: Monoid;
  private readonly domain: Domain<R>;
  /** The short whole numbers that have been read, each before its negative. */
  private readonly numbers = new Array<Fraction<R> | undefined>(2 * 10 ** SHORT);

  constructor(reader: Reader, monoid: Monoid, domain: Domain<R>) {
    this.domain = domain;
    this.reader = reader;
    this.monoid = monoid;
  }

  /** Nothing if the text holds more than numbers and generators. Words may repeat, and coefficients may be zero. */
  read(text: string): { words: number[]; fractions: Fraction<R>[] } | undefined {
    const { signature, algebra } = this.reader;
    algebra.spend(text.length >> 2);
    const [words, fractions]: [number[], Fraction<R>[]] = [[], []];
    let length = 0;
    for (const [term, sign, number = '1', afterNumber, product = afterNumber] of text.matchAll(TERM)) {
      if (product === undefined && !signature.unital) return undefined;
      let word = ONE;
      for (let start = 0, end = 0; product !== undefined && start <= product.length; start = end + 1) {
        for (end = start; end < product.length && product[end] !== '*'; ) end++;
        const letter = signature.names.get(product.slice(start, end));
        if (letter?.kind !== 'generator') return undefined;
        word = this.monoid.append(word, letter.rank);
      }
      words.push(word);
      fractions.push(this.fraction(number, sign === ' - ' || sign === '-'));
      length += term.length;
    }
    return length > 0 && length === text.length ? { words, fractions } : undefined;
  }

  private fraction(text: string, isNegative: boolean): Fraction<R> {
    const place = text.length <= SHORT ? 2 * Number(text) + Number(isNegative) : Number.NaN;
    if (place >= 0 && this.numbers[place]) return this.numbers[place];
    const [above, below] = this.domain.fraction(this.reader.scalar(text));
    const fraction = [isNegative ? this.domain.mul(this.domain.minusOne, above) : above, below] as const;
    if (place >= 0) this.numbers[place] = fraction;
    return fraction;
  }
}
