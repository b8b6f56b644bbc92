import type { Completion } from '../../completion/result.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import type { PrintOptions } from '../../terms/print.ts';
import { familyTexts, hasFamilies, relationsOf } from '../completed-theory.ts';

import { scalarTexts } from './system.ts';

/** The result of a completion as plain data. */
export interface CompletionData {
  readonly status: Completion['status'];
  readonly order: string | null;
  readonly relations: readonly string[];
  readonly pending: readonly string[];
  /** What `guess` found. With the status `complete` they are proved, and among the `relations`. Otherwise they are a conjecture. */
  readonly families: readonly string[];
  /** Set if some of the `relations` have exponents. Such a basis need not be reduced. */
  readonly hasExponents?: true;
  /** Why the families are only a conjecture, or why there are none. */
  readonly unproved?: string;
  /** Set if the families need conditions on the parameters for each exponent, beyond `assumes`. */
  readonly generic?: true;
  readonly bound?: CheckReport['bound'];
  readonly assumes: readonly string[];
  readonly reason: string | null;
}

/** Turns the result of `complete` into data that JSON can hold. */
export function completionData<K>(completion: Completion<K>, options?: PrintOptions): CompletionData {
  const { system, status, bound, guess } = completion;
  return {
    status,
    order: system.order?.name ?? null,
    relations: relationsOf(completion, options),
    pending: system.words.budget.unlimited(() => completion.pending.map((f) => `${system.print(f, options)} = 0`)),
    families: familyTexts(system, guess?.families ?? [], options),
    ...(hasFamilies(system) && { hasExponents: true }),
    ...(guess?.reason !== undefined && { unproved: guess.reason }),
    ...(guess?.generic && { generic: true }),
    bound,
    assumes: scalarTexts(system, completion.assumes),
    reason: completion.reason ?? null,
  };
}
