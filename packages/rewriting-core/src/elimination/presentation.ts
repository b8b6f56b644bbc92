import type { LimitError } from '../base/errors.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';

/** Letters are 0 .. generators - 1 in ascending rank; words compare by length, then from the left. */
export interface PlainTerm<K> {
  readonly letters: readonly number[];
  readonly coefficient: K;
}

/**
 * As input: distinct words in any order, and no term for zero. As output: monic and descending.
 * Terms with the same word may share `letters`.
 */
export type PlainPolynomial<K> = readonly PlainTerm<K>[];

/** An associative algebra without operators, by generators and relations. */
export interface Presentation<K> {
  readonly generators: number;
  /** A field. */
  readonly ring: Coefficients<K>;
  readonly relations: readonly PlainPolynomial<K>[];
}

export interface PresentationOptions<K> {
  /** The length of the longest word whose compositions are resolved. There is no default bound. */
  readonly maxSize?: number;
  /** Completion stops, as `undecided`, once this element reduces to zero. */
  readonly target?: PlainPolynomial<K>;
}

export interface PresentationProgress {
  /** The length of the words whose compositions are being resolved. */
  readonly size: number;
  readonly relations: number;
}

export interface CompletedPresentation<K> {
  /**
   * `complete`: every composition resolves. `bounded`: all whose word is no longer than `maxSize` resolve, and larger
   * ones remain. `undecided`: a limit was reached.
   */
  readonly status: 'complete' | 'bounded' | 'undecided';
  /** Interreduced, ascending by leading word. With `pending` it generates exactly the input ideal, whatever the status. */
  readonly basis: readonly PlainPolynomial<K>[];
  /** Input relations, or remainders, that were not taken in because of the bound or a limit. */
  readonly pending: readonly PlainPolynomial<K>[];
  /** Where the input is defined and none of these vanishes, every step of the completion holds as it stands. */
  readonly divisors: readonly K[];
  readonly limit?: LimitError;
  /** Set if the target was found to lie in the ideal. */
  readonly vanished?: true;
}
