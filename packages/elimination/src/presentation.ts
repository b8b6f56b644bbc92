import type { Coefficients, LimitError } from '@shirshov/scalars';
import type { Journal } from './journal.ts';
import type { PlainWords } from './plain-words.ts';

/** Letters are 0 .. generators - 1. */
export interface PlainTerm<K> {
  readonly letters: readonly number[];
  readonly coefficient: K;
}

/** Distinct words in any order, and no term for zero. */
export type PlainPolynomial<K> = readonly PlainTerm<K>[];

/** The leading word equals the sum of the other words, which descend, times their coefficients. */
export interface PlainRule<K> {
  readonly lead: number;
  readonly words: Int32Array;
  readonly coefficients: readonly K[];
}

/** A monomial order. */
export interface PlainOrder {
  readonly on: (words: PlainWords) => (u: number, v: number) => number;
  /** Hints, on which only speed depends: the order is much like comparing these weights, and then letters from one end. */
  readonly weights?: readonly number[];
  readonly fromRight?: boolean;
}

/** An associative algebra without operators, by generators and relations. */
export interface Presentation<K> {
  readonly generators: number;
  /** A field. */
  readonly ring: Coefficients<K>;
  readonly relations: readonly PlainPolynomial<K>[];
  /** Without it, words compare by length and then from the left, and a relation longer than the bound stays pending. */
  readonly order?: PlainOrder;
  /** Where not all letters can be multiplied, whether these make a word. The parts of a word are words, and so is what a relation makes of it. */
  readonly isWord?: (letters: readonly number[]) => boolean;
}

export interface PresentationOptions<K> {
  /** The length of the longest word whose compositions are resolved. There is no default bound. */
  readonly maxSize?: number;
  /** Completion stops, as `undecided`, once this element reduces to zero. */
  readonly target?: PlainPolynomial<K>;
  readonly journal?: Journal;
  /** The memory that stored normal forms take before reduction without them is tried. */
  readonly trialBytes?: number;
  /** The exact work after which a prime is asked which compositions are needed. With 0 it is always asked. */
  readonly forecastWork?: number;
  /** The work after which the rounds are divided among the threads of the budget. */
  readonly workAlone?: number;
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
  /** Interreduced, as `Workspace.byLead` sorts. With `pending` it generates the input ideal, unless `isPartial`. */
  readonly basis: readonly PlainRule<K>[];
  /** Input relations, or remainders, that were not taken in because of the bound or a limit. */
  readonly pending: readonly PlainRule<K>[];
  /** The table of the words in those rules. */
  readonly words: PlainWords;
  /** Where the input is defined and none of these vanishes, every step of the completion holds as it stands. */
  readonly divisors: readonly K[];
  readonly limit?: LimitError;
  /** Set if some rules were too large to write out. The input is then needed too, to generate the ideal. */
  readonly isPartial?: true;
  /** Set if the target was found to lie in the ideal. */
  readonly vanished?: true;
  /** What the target equals modulo the ideal, as far as it was reduced. */
  readonly remainder?: Omit<PlainRule<K>, 'lead'>;
}
