import type { BasisOptions, BasisReport } from '../basis/basis.ts';
import type { WordCounts } from '../basis/count.ts';
import type { DimensionsOptions, DimensionsReport } from '../basis/dimensions.ts';
import type { NormalForm, NormalFormGoal } from '../completion/normal-form.ts';
import type { Completion, CompletionGoal, CompletionProgress, Finish, FinishGoal } from '../completion/result.ts';
import type { AmbiguityList } from '../diamond/listing.ts';
import type { Uniqueness, UniquenessGoal } from '../diamond/uniqueness.ts';
import type { CheckGoal, CheckReport } from '../diamond/verdict.ts';
import type { System } from '../system/system.ts';

/** What a method can be asked: for each kind of goal, what the caller says and what the answer is. */
export interface Goals<K = unknown> {
  check: { goal: CheckGoal; answer: CheckReport<K> };
  ambiguities: { goal: { readonly maxSize?: number }; answer: AmbiguityList<K> };
  uniqueness: { goal: UniquenessGoal; answer: Uniqueness };
  normalForm: { goal: NormalFormGoal<K>; answer: NormalForm<K> };
  complete: { goal: CompletionGoal<K>; answer: Completion<K> };
  finish: { goal: FinishGoal<K>; answer: Finish<K> };
  count: { goal: { readonly maxSize?: number; readonly sort?: string }; answer: WordCounts };
  basis: { goal: BasisOptions; answer: BasisReport<K> };
  dimensions: { goal: DimensionsOptions; answer: DimensionsReport<K> };
}

/** Why a method gave no answer. */
export interface Refusal {
  readonly method: string;
  readonly reason: string;
  /** Whether it ran and gave up. Otherwise the reason is that of its `whyNot`. */
  readonly tried: boolean;
}

/**
 * A procedure for one kind of goal. A system carries a table of methods, and the first that accepts a goal answers it.
 *
 * Laws, which `checkMethodLaws` tests on small words: `proved` and `complete` are said only of a Gröbner-Shirshov
 * basis, and `refuted` only of rules that are none; a completion keeps the ideal; counts are those of the irreducible
 * words, and exact dimensions are those of the quotient.
 */
export type Method<Kind extends keyof Goals = keyof Goals> = {
  [G in Kind]: {
    /** Reports give it as `answeredBy`. */
    readonly name: string;
    readonly answers: G;
    /** Whether it answers for the operad. It then gets only the goals with `multilinear`, which no other method gets. */
    readonly multilinear?: boolean;
    /** Why it does not apply, or nothing if it does. This should be quick. */
    whyNot<K>(system: System<K>, goal: Goals<K>[G]['goal']): string | undefined;
    /**
     * The answer; or the reason why it gives up, and the next method is then asked. A long computation may be a
     * generator that yields its progress now and then. `refusals` are those of the methods before it.
     */
    run<K>(
      system: System<K>,
      goal: Goals<K>[G]['goal'],
      refusals: readonly Refusal[],
    ): Goals<K>[G]['answer'] | string | Generator<CompletionProgress, Goals<K>[G]['answer'] | string>;
  };
}[Kind];

export type { CompletionProgress as Progress };

/** A search of the table, which pauses where a method does. It ends with an answer and its author, or with neither. */
export type Asking<K, G extends keyof Goals> = Generator<
  CompletionProgress,
  { readonly answer?: Goals<K>[G]['answer']; readonly answeredBy?: string; readonly refusals: readonly Refusal[] }
>;
