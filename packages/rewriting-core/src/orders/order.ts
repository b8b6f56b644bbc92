import { fromCompare, type Ord } from 'fp-ts/lib/Ord.js';
import { sign } from 'fp-ts/lib/Ordering.js';
import type { Compare } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** A set of outcomes of a comparison: a union of the bits `LESS`, `EQUAL` and `GREATER`. */
export type Signs = number;

/** The first word is the lesser. */
export const LESS: Signs = 1;
/** The words tie. */
export const EQUAL: Signs = 2;
/** The first word is the greater. */
export const GREATER: Signs = 4;
/** Any outcome is possible. */
export const UNKNOWN: Signs = LESS | EQUAL | GREATER;

export const signOf = (difference: number | bigint): Signs =>
  difference > 0 ? GREATER : difference < 0 ? LESS : EQUAL;

/** The outcomes of comparing by one thing and, on a tie, by another. */
export const onTie = (first: Signs, second: () => Signs): Signs =>
  first & EQUAL ? (first & ~EQUAL) | second() : first;

/** An order at work on the words of one table. */
export interface Comparison {
  readonly compare: Compare;
  /**
   * Law: the result includes the outcome of `compare` for every substitution of non-empty words for the variables.
   * An order without it never yields the verdict `proved`.
   */
  readonly comparePatterns?: (a: Word, b: Word) => Signs;
}

/** The end of a word from which it is read. */
export type End = 'left' | 'right';

/** One step of an order that is given as data. Each is explained where it is implemented. */
export type Criterion =
  | {
      readonly kind: 'weight';
      readonly letters: readonly { readonly name: string; readonly weight: number }[];
      readonly operators: readonly { readonly name: string; readonly scale: number; readonly shift: number }[];
      /** With this it is `wtlex`: words of one weight compare by their factors from this end. */
      readonly from?: End;
    }
  | { readonly kind: 'count'; readonly symbol: string }
  /** With `symbols`, only those operators and arguments add to a depth. */
  | {
      readonly kind: 'depth';
      readonly from: 'left' | 'right';
      readonly greater: 'shallower' | 'deeper';
      readonly symbols?: readonly string[];
    }
  /** `rank` lists symbols in ascending order, in place of the declared rank. */
  | { readonly kind: 'deglex'; readonly rank: readonly string[] }
  | { readonly kind: 'deglex-right'; readonly rank: readonly string[] }
  | { readonly kind: 'size' }
  | { readonly kind: 'counts'; readonly symbols: readonly string[] }
  | {
      readonly kind: 'recursive';
      readonly from: End;
      readonly rank: readonly string[];
      /** With this it is `wreath`: the level of each symbol of the rank. */
      readonly levels?: readonly number[];
    }
  | { readonly kind: 'paths'; readonly from: End; readonly by: Criterion };

/**
 * A monomial order on bracketed words.
 *
 * Laws: `compare` is a well-order, and a < b implies q|a < q|b for every context q.
 */
export interface Order {
  /** What follows `order` in a theory file. */
  readonly name: string;
  /** Completes the sentence "Words compare by ...". */
  readonly description: string;
  readonly on: (words: WordTable) => Comparison;
  /** Present when the order is given as data, so that a certificate can carry it. */
  readonly criteria?: readonly Criterion[];
  /** The order that a product has adapted to its monomials. What that compares first, this one does too. */
  readonly source?: Order;
  /** The laws hold only for the normal words of the theory that is extended, which then serves as a base. */
  readonly normalWordsOnly?: boolean;
}

/** The order as an fp-ts `Ord` on the words of one table. */
export function asOrd(order: Order, words: WordTable): Ord<Word> {
  const { compare } = order.on(words);
  return fromCompare((a, b) => sign(compare(a, b)));
}

/** The comparison by each step in turn. */
export const inSequence = (steps: readonly Required<Comparison>[]): Required<Comparison> => ({
  compare: (a, b) => {
    for (const step of steps) {
      const result = step.compare(a, b);
      if (result !== 0) return result;
    }
    return 0;
  },
  comparePatterns: (a, b) =>
    a === b ? EQUAL : steps.reduce<Signs>((signs, step) => onTie(signs, () => step.comparePatterns(a, b)), EQUAL),
});
