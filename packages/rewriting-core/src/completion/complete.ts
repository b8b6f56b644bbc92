import { finished } from '../base/pacer.ts';
import { isPresentation } from '../elimination/of-system.ts';
import type { System } from '../system/system.ts';
import { completeWithoutOperators } from './operator-free.ts';
import type { CompleteOptions, Completion, CompletionProgress, Errand } from './result.ts';
import { ShirshovCompletion } from './shirshov.ts';

export const isByElimination = <K>(system: System<K>, options: CompleteOptions): boolean =>
  isPresentation(system) && !options.trace;

export const completionFor = <K>(
  system: System<K>,
  options: CompleteOptions,
  errand: Errand<K>,
): Generator<CompletionProgress, Completion<K>> =>
  isByElimination(system, options)
    ? completeWithoutOperators(system, options, errand)
    : new ShirshovCompletion(system, options, errand).run();

/**
 * Completion, in steps of a fraction of a second. To cancel it and keep what was found, make the `cancelled` limit of
 * the system's budget true and go on stepping.
 */
export const completionSteps = <K>(
  system: System<K>,
  options: CompleteOptions = {},
): Generator<CompletionProgress, Completion<K>> => completionFor(system, options, {});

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
