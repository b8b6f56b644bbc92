import { type OptionName, tryAGuess } from '@shirshov/reports';
import { showsRun } from '../completion/guess/conjecture.ts';
import type { Completion } from '../completion/result.ts';

/** What to try after a completion that did not end. */
export const afterComplete = <K>(completion: Completion<K>, name?: OptionName): string[] =>
  showsRun(completion) ? [tryAGuess(name)] : [];
