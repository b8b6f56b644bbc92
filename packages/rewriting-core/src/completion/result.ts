import type { CheckReport } from '../diamond/verdict.ts';
import type { SchematicRule } from '../exponents/algebra.ts';
import type { Lemma } from '../induction/proof.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Derivation } from './consequence.ts';
import type { Itinerary } from './replay.ts';

/** How far a completion goes, and what it records. */
export interface CompleteOptions {
  /** The largest ambiguous word to resolve. In a schema a variable counts as 1. There is no default. */
  readonly maxSize?: number;
  /** Records how each new relation follows from earlier ones. */
  readonly trace?: boolean;
  /** Replaces runs of similar relations by families with exponents, where that can be proved right. It always ends. */
  readonly guess?: boolean;
}

/** What a completion is for, when it serves a question. */
export interface Errand<K> {
  /** It stops, as `undecided`, once this element reduces to zero. */
  readonly target?: Polynomial<K>;
  /** Set when only the multidegrees below the target's were solved, so that `bound` holds for those alone. */
  readonly onNarrowed?: () => void;
  readonly onZero?: () => void;
  /** May be given an element that equals the target modulo the ideal, and is nearer to its normal form. */
  readonly onReduced?: (remainder: Polynomial<K>) => void;
  /** The generators of concrete words. */
  readonly letters?: readonly SymbolId[];
}

/** How far a completion has come when it pauses. */
export interface CompletionProgress {
  /** The size of the ambiguities in hand. */
  readonly size: number;
  readonly relations: number;
}

/** Why guessed families may stand for their runs. */
export interface GuessProof<K> {
  /** The completion whose runs were replaced. */
  readonly concrete: Completion<K>;
  /** That each family lies in the ideal of its rules. Each comes after the families and lemmas that it uses. */
  readonly members: readonly Lemma<K>[];
  /** That the result is a basis. */
  readonly basis: CheckReport<K>;
}

/** The families that a completion guessed. Unless its status is `complete`, they are a conjecture and not among its rules. */
export interface Guess<K = unknown> {
  /** @internal */
  readonly families: readonly SchematicRule<K>[];
  /** @internal */
  readonly proof?: GuessProof<K>;
  /** Set if the proof divides by what holds a parameter and an exponent. `assumes` then lists only some conditions. */
  readonly generic?: true;
  /** Why there is no proof. */
  readonly reason?: string;
}

/** What a completion found, and whether it is finished. */
export interface Completion<K = unknown> {
  /** `bounded`: every composition within `bound` resolves. `undecided`: a limit was reached, and `reason` says which. */
  readonly status: 'complete' | 'bounded' | 'undecided';
  /** The system that was given; or its relations under another order, if only that one led to a finite basis. */
  readonly input: System<K>;
  /** The result. Whatever the status, its rules and `pending` generate the same ideal as the input's. */
  readonly system: System<K>;
  /** Relations that were not yet taken in. */
  readonly pending: readonly Polynomial<K>[];
  /** Without generators the bound holds for every generating set. */
  readonly bound?: { readonly size: number; readonly generators?: readonly string[] };
  /** The generators that new ground rules may use, if the theory declares none. */
  readonly newGenerators: readonly string[];
  readonly reason?: string;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
  /** With `trace`: the new rules, in the order in which they were found. */
  readonly derivations: readonly Derivation<K>[];
  /** @internal With `trace`, by elimination. Only `completionSteps` then fills in `derivations`. */
  readonly itinerary?: Itinerary<K>;
  /** With the option `guess`, unless the basis is finite or a limit stopped the work. */
  readonly guess?: Guess<K>;
}
