import type { Algebra, Values, Word } from './algebra.ts';

/** With these values the first left side lies in `outer`, and the second in `inner`, of one and the same word. */
export interface Overlap {
  readonly values: Values;
  readonly outer: Word;
  readonly inner: Word;
}

/** All that depends on how words multiply. A list of slots is not a word, and nothing within an index is a subword. */
export interface Product {
  /** The one form of a product of several factors. */
  word(algebra: Algebra, factors: Word): Word;
  /** Every way to give non-empty values to the variables so that the pattern is the word, which has no variable. */
  matches(algebra: Algebra, pattern: Word, word: Word, values: Values): Iterable<Values>;
  /** Each subword, of the one breadth if that is given, with a way to get its context. The word 1 comes first. */
  subwords(algebra: Algebra, word: Word, breadth?: number): Iterable<[Word, () => Word]>;
  /**
   * The most general ways for the non-empty pattern b to meet the pattern a, at any depth; some only with the two
   * exchanged. The variables of both are non-empty, and none occurs twice, in one or across the two.
   *
   * Left out is a b that lies within the value of one variable, which always resolves; unless it is the whole value and
   * `vanishes`, that is, has 1 on its right side, for a rule says nothing about an empty value.
   */
  overlaps(algebra: Algebra, a: Word, b: Word, vanishes: boolean): Iterable<Overlap>;
  /** Distinct new names for the variables of an ambiguity in the word. `described` writes it under any names. */
  naming(word: Word, described: (names: Values) => string): Values;
  /** Whether a context tells where a redex is. Then a proof has one composition for each ambiguity, and no other. */
  readonly hasPlaces: boolean;
}
