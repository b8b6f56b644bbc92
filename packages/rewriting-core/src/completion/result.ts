import type { Certificate } from '@shirshov/kernel';
import type { CheckReport } from '../diamond/verdict.ts';
import type { SchematicRule } from '../exponents/algebra.ts';
import type { Lemma } from '../induction/proof.ts';
import type { OperadFindings } from '../system/operad.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Derivation } from './consequence.ts';
import type { EliminationLog } from './replay.ts';

/** How far a completion goes, and what it records. */
export interface CompleteOptions {
  /** The largest ambiguous word to resolve. In a schema a variable counts as 1. There is no default. */
  readonly maxSize?: number;
  /** Records how each new relation follows from earlier ones. */
  readonly trace?: boolean;
  /**
   * Replaces progressions of similar relations by rules with exponents, where that can be proved right. It always ends.
   */
  readonly guess?: boolean;
  /** Asks about the operad, and `maxSize` is then the arity. It needs a method that answers for operads. */
  readonly multilinear?: boolean;
}

/** What a method is told of a completion. One that serves a question knows more than the options. */
export interface CompletionGoal<K = unknown> extends CompleteOptions {
  /** The method may stop, as `undecided`, once this element reduces to zero. It then says so in `remainder`. */
  readonly target?: Polynomial<K>;
  /** The generators of concrete words. */
  readonly letters?: readonly SymbolId[];
}

/** A completion for a question has stopped short of the answer, and the caller set no `maxSize`. */
export interface FinishGoal<K = unknown> extends Pick<CompletionGoal<K>, 'target' | 'trace'> {
  readonly completion: Completion<K>;
  readonly letters: readonly SymbolId[];
  /** Whether it used up its work. */
  readonly exhausted: boolean;
  /** The units of work that the caller allows, if it named any. */
  readonly work?: number;
}

/** That the irreducible words are a basis after all: those of the stopped completion, or of a new one. */
export interface Finish<K = unknown> {
  readonly reason: string;
  readonly completion?: Completion<K>;
}

/** How far a completion has come when it pauses. */
export interface CompletionProgress {
  /** The size of the ambiguities in hand. */
  readonly size: number;
  readonly relations: number;
}

/** Why guessed rules with exponents may stand for their progressions. */
export interface GuessProof<K> {
  /** The completion whose runs were replaced. */
  readonly concrete: Completion<K>;
  /** That each guessed rule lies in the ideal. Each comes after the guessed rules and lemmas that it uses. */
  readonly members: readonly Lemma<K>[];
  /** That the result is a basis. */
  readonly basis: CheckReport<K>;
}

/** The rules with exponents that a completion guessed. Unless its status is `complete`, they are only a conjecture. */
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
  /** Set if the answer is about the operad. */
  readonly operad?: OperadFindings<K>;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  /** Writes the certificate, where the method's steps need another than the usual one. */
  readonly certificate?: () => Certificate;
  /** With a target: an element that equals it modulo the ideal, and is nearer to its normal form. */
  readonly remainder?: Polynomial<K>;
  /** Set if only the multidegrees below the target's were solved, so that `bound` holds for those alone. */
  readonly onlyForTarget?: boolean;
  /** The system that was given; or its relations under another order, if only that one led to a finite basis. */
  readonly input: System<K>;
  /** The result. Whatever the status, its rules and `pending` generate the same ideal as the input's. */
  readonly system: System<K>;
  /** Where the system has an obstacle in place of rules: the relations that were found besides those as written. */
  readonly added?: readonly Polynomial<K>[];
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
  readonly log?: EliminationLog<K>;
  /** @internal What `completionSteps` fills them in from. */
  readonly derive?: () => readonly Derivation<K>[];
  /** With the option `guess`, unless the basis is finite or a limit stopped the work. */
  readonly guess?: Guess<K>;
}
