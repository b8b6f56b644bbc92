import type { ValueObject } from 'immutable';
import type { FreeAlgebra } from './free-algebra.ts';
import type { Word } from './word-table.ts';

export interface Term<K> {
  readonly word: Word;
  readonly coefficient: K;
}

/** A linear combination of distinct words with non-zero coefficients. It works as a key in immutable's collections. */
export class Polynomial<K> implements ValueObject {
  readonly algebra: FreeAlgebra<K>;
  /** In no particular order; `coefficients` runs parallel. */
  readonly words: readonly Word[];
  readonly coefficients: readonly K[];

  constructor(algebra: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[]) {
    this.algebra = algebra;
    this.words = words;
    this.coefficients = coefficients;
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

  hashCode(): number {
    return this.words.reduce((hash, word) => (hash + Math.imul(word + 1, 0x9e3779b1 ^ word)) | 0, 0);
  }
}

/** Negative, zero or positive, as the first word is less than, equal to or greater than the second. */
export type Compare = (a: Word, b: Word) => number;

export function leadingTerm<K>(f: Polynomial<K>, compare: Compare): Term<K> | undefined {
  let lead = 0;
  for (let i = 1; i < f.length; i++) if (compare(f.words[i], f.words[lead]) > 0) lead = i;
  return f.isZero() ? undefined : { word: f.words[lead], coefficient: f.coefficients[lead] };
}

export const descendingTerms = <K>(f: Polynomial<K>, compare: Compare): Term<K>[] =>
  f.terms().sort((s, t) => compare(t.word, s.word));
