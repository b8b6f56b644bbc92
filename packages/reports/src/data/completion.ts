import type { Bound } from './bound.ts';
import type { OperadData } from './operad.ts';
import type { IntegersData } from './short-form.ts';
import type { SortsData } from './sorts.ts';

/** The result of a completion as plain data. */
export interface CompletionData {
  readonly status: 'complete' | 'bounded' | 'undecided';
  /** Set if the answer is about the operad. */
  readonly operad?: OperadData;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  readonly order: string | null;
  /** Given for an operad, whose order no theory file names. */
  readonly orderDescription?: string;
  readonly relations: readonly string[];
  readonly pending: readonly string[];
  /**
   * What `guess` found. With the status `complete` they are proved, and among the `relations`. Otherwise they are a
   * conjecture.
   */
  readonly families: readonly string[];
  /** Set if some of the `relations` have exponents. Such a basis need not be reduced. */
  readonly hasExponents?: true;
  /** Set if some of the `relations` are oriented instance by instance. Such a basis need not be reduced either. */
  readonly hasIdentities?: true;
  /** Why the guessed rules are only a conjecture, or why there are none. */
  readonly unproved?: string;
  /** Set if the rules need conditions on the parameters for each exponent, beyond `assumes`. */
  readonly generic?: true;
  readonly bound?: Bound;
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
  readonly reason: string | null;
  /** Absent if the theory declares none. */
  readonly sorts?: SortsData;
}
