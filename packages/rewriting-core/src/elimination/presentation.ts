import type { LimitError } from '../base/errors.ts';

/** Letters are 0 .. generators - 1 in ascending rank; words compare by length, then from the left. */
export interface PlainTerm {
  readonly letters: readonly number[];
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * As input: distinct words in any order, and no term for zero. As output: monic and descending, with fractions in
 * lowest terms, or residues from 1 to p - 1 over the denominator 1. Terms with the same word may share `letters`.
 */
export type PlainPolynomial = readonly PlainTerm[];

/** An associative algebra without operators, by generators and relations. */
export interface Presentation {
  readonly generators: number;
  /** Zero or a prime. */
  readonly characteristic: bigint;
  readonly relations: readonly PlainPolynomial[];
}

export interface PresentationOptions {
  /** The length of the longest word whose compositions are resolved. There is no default bound. */
  readonly maxSize?: number;
  /** Completion stops, as `undecided`, once this element reduces to zero. */
  readonly target?: PlainPolynomial;
}

export interface PresentationProgress {
  /** The length of the words whose compositions are being resolved. */
  readonly size: number;
  readonly relations: number;
}

export interface CompletedPresentation {
  /**
   * `complete`: every composition resolves. `bounded`: all whose word is no longer than `maxSize` resolve, and larger
   * ones remain. `undecided`: a limit was reached.
   */
  readonly status: 'complete' | 'bounded' | 'undecided';
  /** Interreduced, ascending by leading word. With `pending` it generates exactly the input ideal, whatever the status. */
  readonly basis: readonly PlainPolynomial[];
  /** Input relations, or remainders, that were not taken in because of the bound or a limit. */
  readonly pending: readonly PlainPolynomial[];
  readonly limit?: LimitError;
  /** Set if the target was found to lie in the ideal. */
  readonly vanished?: true;
}
