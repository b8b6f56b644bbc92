import { canonical, InputError, type ScalarTerm } from '@shirshov/scalars';
import type { ValueObject } from 'immutable';
import type { FreeAlgebra } from './free-algebra.ts';
import { printTerms, printWord } from './print.ts';
import type { Word } from './word-table.ts';

/** A word with its coefficient. */
export interface Term<K> {
  readonly word: Word;
  readonly coefficient: K;
}

const HASH_MODULUS = 1_000_000_007n;

function mix(hash: number, n: number): number {
  const h = Math.imul(hash ^ n, 0x9e3779b1);
  return Math.imul(h ^ (h >>> 15), 0x2c1b3c6d) + 1;
}

const mixTerm = (hash: number, { numerator, denominator, exponents }: ScalarTerm): number =>
  [Number(numerator % HASH_MODULUS), Number(denominator % HASH_MODULUS), ...exponents].reduce(mix, hash);

function merged<K>({ ring }: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[]): [Word[], K[]] {
  if (words.length !== coefficients.length) throw new InputError('a polynomial needs one coefficient for each word');
  const sums = new Map<Word, K>();
  for (const [i, word] of words.entries()) {
    const [known, c] = [sums.get(word), canonical(ring, coefficients[i])];
    const sum = known === undefined ? c : ring.add(known, c);
    if (ring.isZero(sum)) sums.delete(word);
    else sums.set(word, sum);
  }
  return [[...sums.keys()], [...sums.values()]];
}

/** A linear combination of distinct words with non-zero coefficients. It works as a key in immutable's collections. */
export class Polynomial<K> implements ValueObject {
  readonly algebra: FreeAlgebra<K>;
  /** In no particular order; `coefficients` runs parallel. */
  readonly words: readonly Word[];
  readonly coefficients: readonly K[];

  /** Like terms are merged, and zero terms are dropped. */
  constructor(algebra: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[]);
  /** @internal */
  constructor(algebra: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[], inForm: true);
  constructor(algebra: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[], inForm = false) {
    this.algebra = algebra;
    this.words = words;
    this.coefficients = coefficients;
    if (!inForm) [this.words, this.coefficients] = merged(algebra, words, coefficients);
  }

  get length(): number {
    return this.words.length;
  }

  isZero(): boolean {
    return this.words.length === 0;
  }

  terms(): Term<K>[] {
    return this.words.map((word, i) => ({ word, coefficient: this.coefficients[i] }));
  }

  coefficientOf(word: Word): K {
    const at = this.words.indexOf(word);
    return at < 0 ? this.algebra.ring.zero : this.coefficients[at];
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Polynomial &&
      other.algebra === this.algebra &&
      other.length === this.length &&
      this.algebra.sub(this, other).isZero()
    );
  }

  /** Equal polynomials hash alike over any ring, since the terms' hashes are added, and equal scalars expand alike unless they lie on a variety. */
  hashCode(): number {
    return this.words.reduce((hash, word, i) => {
      const { ring } = this.algebra;
      const { above, below = [] } = ring.expand(ring.variety ? ring.one : this.coefficients[i]);
      return (hash + below.reduce(mixTerm, mix(above.reduce(mixTerm, mix(0, word)), below.length))) | 0;
    }, 0);
  }

  /** Text that `system.parse` reads back. It knows no order: larger words come first, and then the alphabet decides. */
  toString(): string {
    const { words } = this.algebra;
    const terms = this.terms().map((term) => ({ ...term, text: printWord(words, term.word) }));
    terms.sort((s, t) => words.size(t.word) - words.size(s.word) || (s.text < t.text ? -1 : 1));
    return printTerms(this.algebra, terms);
  }

  /** In JSON a polynomial is its text. */
  toJSON(): string {
    return this.toString();
  }
}

/** Negative, zero or positive, as the first word is less than, equal to or greater than the second. */
export type Compare = (a: Word, b: Word) => number;

/** The term of f with the greatest word, or `undefined` if f is zero. */
export function leadingTerm<K>(f: Polynomial<K>, compare: Compare): Term<K> | undefined {
  let lead = 0;
  for (let i = 1; i < f.length; i++) if (compare(f.words[i], f.words[lead]) > 0) lead = i;
  return f.isZero() ? undefined : { word: f.words[lead], coefficient: f.coefficients[lead] };
}

/** The terms of f, from the greatest word to the least. */
export const descendingTerms = <K>(f: Polynomial<K>, compare: Compare): Term<K>[] =>
  f.terms().sort((s, t) => compare(t.word, s.word));
