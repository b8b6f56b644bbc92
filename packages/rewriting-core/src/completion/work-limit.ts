import type { Budget } from '@shirshov/scalars';
import type { CompletionProgress } from './result.ts';

/** Gives a computation so much work in all. The limit is lifted at each pause, when the budget is the caller's. */
export function* withWorkLimit<A>(
  steps: Generator<CompletionProgress, A>,
  budget: Budget,
  work: number,
  onProgress?: (progress: CompletionProgress) => void,
): Generator<CompletionProgress, { value: A; exhausted: boolean }> {
  for (let left = work; ; ) {
    const before = budget.spent;
    const step = budget.within({ maxSteps: left }, () => steps.next());
    left -= budget.spent - before;
    if (step.done) return { value: step.value, exhausted: left < 0 };
    onProgress?.(step.value);
    yield step.value;
  }
}
