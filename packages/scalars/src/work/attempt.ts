import type { Budget } from './budget.ts';
import { asLimit } from './errors.ts';

const MOST_TERMS = 20_000;

/** The result of a search that may be given up: nothing if it passes a limit of its own. A limit of the caller's is thrown. */
export function ifWithin<A>(budget: Budget, maxSteps: number, work: () => A): A | undefined {
  try {
    return budget.within({ maxSteps, maxTerms: MOST_TERMS }, work);
  } catch (error) {
    asLimit(error);
    budget.poll();
    return undefined;
  }
}
