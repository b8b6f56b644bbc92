import { isPresentation } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import { completeWithoutOperators } from './operator-free.ts';
import type { CompleteOptions, Completion, CompletionProgress, Errand } from './result.ts';
import { ShirshovCompletion } from './shirshov.ts';

export const completionFor = <K>(
  system: System<K>,
  options: CompleteOptions,
  errand: Errand<K>,
): Generator<CompletionProgress, Completion<K>> =>
  isPresentation(system)
    ? completeWithoutOperators(system, options, errand)
    : new ShirshovCompletion(system, options, errand).run();
