import type { Budget } from '@shirshov/scalars';
import { ALLOWANCES, asLimit, type LimitError } from '@shirshov/scalars';

/** Enough for a coefficient without parameters, so that a rule is never given up for its length alone. */
const WORK_OF_A_TERM = 1000;

/**
 * Saves what a completion has found, one rule at a time, even after a limit is reached. To put a coefficient with
 * parameters in lowest terms can take far longer than it took to find, so a rule may have to be given up.
 */
export class Salvage {
  /** Set once a rule was given up. */
  loss: LimitError | undefined;
  private limit: LimitError | undefined;
  private left: number;
  private readonly budget: Budget;

  constructor(budget: Budget, workSoFar: number, limit: LimitError | undefined) {
    this.budget = budget;
    this.limit = limit;
    this.left = ALLOWANCES.writingAfterALimit + workSoFar / 2;
  }

  /** What `write` makes of a rule with so many terms, or nothing if the rule is given up. */
  attempt<A>(terms: number, write: () => A): A | undefined {
    const { budget, limit } = this;
    const before = budget.spent;
    const maxSteps = Math.max(this.left, WORK_OF_A_TERM * terms);
    try {
      return limit ? budget.unlimited(() => budget.within({ maxSteps }, write)) : write();
    } catch (error) {
      const met = asLimit(error);
      if (limit === undefined && met.kind !== 'number') {
        this.limit = met;
        return this.attempt(terms, write);
      }
      this.loss ??= limit ?? met;
      return undefined;
    } finally {
      if (limit) this.left -= budget.spent - before;
    }
  }
}
