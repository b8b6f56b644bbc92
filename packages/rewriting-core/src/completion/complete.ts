import { finished } from '@shirshov/scalars';
import { answerInSteps } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { CompleteOptions, Completion, CompletionProgress } from './result.ts';

/**
 * Completion, in steps of a fraction of a second. To cancel it and keep what was found, make the `cancelled` limit of
 * the system's budget true and go on stepping.
 */
export function* completionSteps<K>(
  system: System<K>,
  options: CompleteOptions = {},
): Generator<CompletionProgress, Completion<K>> {
  const completion = yield* answerInSteps(system, 'complete', options);
  const { derive } = completion;
  if (derive === undefined) return completion;
  let derivations: Completion<K>['derivations'] | undefined;
  return {
    ...completion,
    // They can take far longer than the completion, and a certificate does without them.
    get derivations() {
      derivations ??= system.words.budget.unlimited(derive);
      return derivations;
    },
  };
}

/** Completion to the end, to the bound, or to a limit of the system's budget. */
export function complete<K>(system: System<K>, options: CompleteOptions = {}): Completion<K> {
  return finished(completionSteps(system, options));
}

/** Completion that awaits `turn` at each pause, so that a signal or a message can arrive and cancel it. */
export async function completeInTurns<K>(
  system: System<K>,
  options: CompleteOptions,
  turn: (progress: CompletionProgress) => Promise<unknown>,
): Promise<Completion<K>> {
  const steps = completionSteps(system, options);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await turn(step.value);
  }
}
