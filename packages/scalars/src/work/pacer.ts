import type { Budget } from './budget.ts';

/** A computation that pauses now and then. */
export type Paced<A> = Generator<void, A>;

/** Runs a computation through all its pauses. */
export function finished<A>(steps: Generator<unknown, A>): A {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

const SLICE_MILLISECONDS = 100;
const WORK_BETWEEN_CLOCK_READINGS = 20_000;

/** Charges work to a budget, and tells when it is time to pause. */
export class Pacer {
  readonly budget: Budget;
  private unclocked = 0;
  private sliceEnd = Date.now() + SLICE_MILLISECONDS;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  spend(work: number): void {
    this.unclocked += work;
    this.budget.spend(work);
  }

  /** Work that no limit may stop. */
  note(work: number): void {
    this.unclocked += work;
  }

  get due(): boolean {
    if (this.unclocked < WORK_BETWEEN_CLOCK_READINGS) return false;
    this.unclocked = 0;
    return Date.now() >= this.sliceEnd;
  }

  /** For rounds whose work is not counted here: pauses if the slice is over. */
  *pause(): Paced<void> {
    if (Date.now() >= this.sliceEnd) yield;
  }

  /** Runs a task that yields often, and pauses there if the slice is over. */
  *along<A>(task: Generator<unknown, A>): Paced<A> {
    for (; ; yield* this.pause()) {
      const step = task.next();
      if (step.done) return step.value;
    }
  }

  /** The same for a task that may take so much work in all. In a pause the budget is the caller's. */
  *within<A>(maxSteps: number, task: Generator<unknown, A>): Paced<A> {
    const { budget } = this;
    for (let left = maxSteps; ; yield* this.pause()) {
      const before = budget.spent;
      const step = budget.within({ maxSteps: left }, () => task.next());
      if (step.done) return step.value;
      left -= budget.spent - before;
    }
  }

  /**
   * Runs a task, and yields its progress at each pause. A task that is `limited` then answers to the budget. The limit
   * is thrown inside the task, as if it had been met there, so that the task can save what it has found.
   */
  *reporting<A, P>(task: Paced<A>, progress: () => P, limited = true): Generator<P, A> {
    let step = task.next();
    while (!step.done) {
      yield progress();
      this.sliceEnd = Date.now() + SLICE_MILLISECONDS;
      try {
        if (limited) this.budget.poll();
      } catch (limit) {
        step = task.throw(limit);
        continue;
      }
      step = task.next();
    }
    return step.value;
  }
}
