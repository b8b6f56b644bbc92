import type { Certificate } from '@shirshov/kernel';
import type { ArbitraryData } from '@shirshov/reports';
import type { InductiveProof } from '../induction/proof.ts';
import type { Order } from '../orders/order.ts';
import type { Loop } from '../rewriting/loops.ts';
import type { Schema } from '../rules/schema.ts';
import type { OperadFindings } from '../system/operad.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Composition } from './ambiguity.ts';

/** A basis at all sizes; no failure up to a size; shown to be no basis; or none of these. */
export type Verdict = 'proved' | 'bounded' | 'refuted' | 'undecided';

/** The size that a check has reached, and its counts of compositions so far. */
export interface CheckProgress {
  readonly size: number;
  readonly checked: number;
  readonly failures: number;
}

/** How far `check` goes, and whom it tells on the way. */
export interface CheckOptions {
  /** The largest ambiguous word of a bounded check. By default it stops where the words become many. */
  readonly maxSize?: number;
  /** Ends at the first failure, so that `failures` and `conditions` may fall short. */
  readonly stopAtFailure?: boolean;
  /** Asks about the operad, and `maxSize` is then the arity. It needs a method that answers for operads. */
  readonly multilinear?: boolean;
  readonly onProgress?: (progress: CheckProgress) => void;
}

/** What a method is told of a check. */
export interface CheckGoal extends CheckOptions {
  /** Set if the caller needs a proof, and has no use for a search through small words. */
  readonly needsProof?: boolean;
}

/** The verdict of `check`, with the compositions that it rests on. */
export interface CheckReport<K = unknown> {
  readonly system: System<K>;
  readonly verdict: Verdict;
  /** Set if the answer is about the operad. */
  readonly operad?: OperadFindings<K>;
  /** Set if the answer is about every algebra of an arbitrary sort: what it says, with each formula as `print` writes it. */
  readonly arbitrary?: <F>(print: (f: Polynomial<K>) => F) => ArbitraryData<F>;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  /** What the verdict takes on trust, as a sentence. */
  readonly trusts?: string;
  /** Writes the certificate of a proof or a refutation, where the method's steps need another than the usual one. */
  readonly certificate?: () => Certificate;
  /** Whether the ambiguous words are patterns or concrete words. */
  readonly method: 'symbolic' | 'concrete';
  /** Every composition of a symbolic check, or its first ones if time ran out; the failures of a concrete one. Smallest word first. */
  readonly compositions: readonly Composition<K>[];
  readonly failures: readonly Composition<K>[];
  /** @internal Where rules have exponents, the proof, in place of `compositions`. */
  readonly induction?: InductiveProof<K>;
  readonly checked: number;
  /** Why these compositions are all that must resolve, in plain sentences. A LaTeX proof opens with it, in place of the usual argument. */
  readonly argument?: string;
  /** How far the check went, unless it went all the way. Without generators it holds for every generating set. */
  readonly bound?: { readonly size: number; readonly generators?: readonly string[] };
  /** Polynomials in the parameters whose common zeros are the values at which all the remainders vanish. */
  readonly conditions: readonly K[];
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
  /** Why the verdict is no stronger, or why the list of failures may be incomplete. */
  readonly reason?: string;
  /** Set on a refutation of relations with "=" under an order that the theory does not name. Another order might do. */
  readonly dependsOnOrder?: boolean;
  /** An order under which the refuted relations are proved to be a basis. */
  readonly betterOrder?: Order;
  /** Where no order was found: rules for which none is found together, though one is when any of them is left out. */
  readonly conflict?: readonly Schema<K>[];
  /** Rewrites which show that no monomial order makes the left sides lead. */
  readonly loop?: Loop<K>;
}
