import type { Budget } from '../base/budget.ts';
import { asLimit, type LimitError } from '../base/errors.ts';
import { type Paced, Pacer } from '../base/pacer.ts';
import { allResolve, Completion } from './completion.ts';
import { plainPolynomials } from './export.ts';
import { Overlaps } from './overlaps.ts';
import type { CompletedPresentation, Presentation, PresentationOptions, PresentationProgress } from './presentation.ts';
import { areBinomial, FIRST_TRIAL_BYTES, Reducers } from './reducers.ts';
import { Workspace } from './workspace.ts';

function* unlimitedSteps<A>(task: Paced<A>, budget: Budget): Paced<A> {
  for (;;) {
    const step = budget.unlimited(() => task.next());
    if (step.done) return step.value;
    yield;
  }
}

/** The reduced Gröbner-Shirshov basis. Yields about every 100 ms; a limit gives a partial result. */
export function* completePresentation<K>(
  presentation: Presentation<K>,
  options: PresentationOptions<K>,
  budget: Budget,
): Generator<PresentationProgress, CompletedPresentation<K>> {
  const { generators, ring, relations, order } = presentation;
  const pacer = new Pacer(budget);
  const space = new Workspace(generators, ring, pacer, order);
  const { arithmetic } = space;
  let completion: Completion | undefined;
  let status: CompletedPresentation<K>['status'] = 'undecided';
  let limit: LimitError | undefined;
  const progress = (): PresentationProgress => ({
    size: completion?.size ?? 0,
    relations: completion?.rules.length ?? 0,
  });
  try {
    completion = new Completion(
      space,
      relations.map((terms) => space.rowOf(terms)),
      {
        maxSize: options.maxSize ?? Number.POSITIVE_INFINITY,
        target: options.target && space.rowOf(options.target),
        journal: options.journal,
        trialBytes: process.env.MEMO ? Infinity : options.trialBytes,
      },
    );
    const isComplete = yield* pacer.reporting(completion.run(), progress);
    status = isComplete ? 'complete' : completion.vanished ? 'undecided' : 'bounded';
  } catch (error) {
    limit = asLimit(error);
  }
  const outcome = { status, ...(limit && { limit }), ...(completion?.vanished && { vanished: true as const }) };
  if (completion === undefined) return { ...outcome, basis: [], pending: relations, divisors: [] };
  const { rules, waiting } = completion;
  // No limit may lose what was found, though a field's own operations spend from the budget.
  const pending = budget.unlimited(() => waiting.map(({ row }) => space.ruleOf(row)));
  const writing = unlimitedSteps(plainPolynomials(space, ring, [...rules, ...pending]), budget);
  const written = yield* pacer.reporting(writing, progress, false);
  return {
    ...outcome,
    basis: written.slice(0, rules.length),
    pending: written.slice(rules.length),
    divisors: budget.unlimited(() => arithmetic.divisors()),
  };
}

/** Whether the relations as they stand are a basis. No leading word may be 1, or a factor of another. */
export function isBasis<K>({ generators, ring, relations, order }: Presentation<K>, budget: Budget): boolean {
  const space = new Workspace(generators, ring, new Pacer(budget), order);
  const rows = relations.map((terms) => space.rowOf(terms));
  const rules = rows.map((row) => space.ruleOf(row));
  const reducer = new Reducers(space, areBinomial(rows) ? 0 : FIRST_TRIAL_BYTES);
  reducer.update(rules, 0, Number.POSITIVE_INFINITY);
  return allResolve(rules, reducer, new Overlaps(space));
}
