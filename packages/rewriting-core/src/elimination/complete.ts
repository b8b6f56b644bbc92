import type { Budget } from '../base/budget.ts';
import { asLimit, type LimitError } from '../base/errors.ts';
import { finished, type Paced, Pacer } from '../base/pacer.ts';
import { Completion } from './completion.ts';
import { plainPolynomials } from './export.ts';
import { Overlaps } from './overlaps.ts';
import type { CompletedPresentation, Presentation, PresentationOptions, PresentationProgress } from './presentation.ts';
import { Reducer } from './reduction.ts';
import { termCount } from './rows.ts';
import { type Rule, Workspace } from './workspace.ts';

function* unlimitedSteps<A>(task: Paced<A>, budget: Budget): Paced<A> {
  for (;;) {
    const step = budget.unlimited(() => task.next());
    if (step.done) return step.value;
    yield;
  }
}

/** The reduced Gröbner-Shirshov basis under deglex. Yields about every 100 ms; a limit gives a partial result. */
export function* completePresentation<K>(
  presentation: Presentation<K>,
  options: PresentationOptions<K>,
  budget: Budget,
): Generator<PresentationProgress, CompletedPresentation<K>> {
  const { generators, ring, relations } = presentation;
  const pacer = new Pacer(budget);
  const space = new Workspace(generators, ring, pacer);
  const { words, arithmetic } = space;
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
      options.target && space.rowOf(options.target),
    );
    const run = completion.run(options.maxSize ?? Number.POSITIVE_INFINITY);
    const isComplete = yield* pacer.reporting(run, progress);
    status = isComplete ? 'complete' : completion.vanished ? 'undecided' : 'bounded';
  } catch (error) {
    limit = asLimit(error);
  }
  const outcome = { status, ...(limit && { limit }), ...(completion?.vanished && { vanished: true as const }) };
  if (completion === undefined) return { ...outcome, basis: [], pending: relations, divisors: [] };
  const { rules, waiting } = completion;
  // No limit may lose what was found, though a field's own operations spend from the budget.
  const pending = budget.unlimited(() =>
    waiting.map(({ row }) => {
      const index = space.leadingIndex(row);
      const lead = row.words[index];
      return { lead, letters: words.letters(lead), tail: arithmetic.solve(row, index) };
    }),
  );
  const writing = unlimitedSteps(plainPolynomials(space, ring, [...rules, ...pending]), budget);
  const written = yield* pacer.reporting(writing, progress, false);
  return {
    ...outcome,
    basis: written.slice(0, rules.length),
    pending: written.slice(rules.length),
    divisors: budget.unlimited(() => arithmetic.divisors()),
  };
}

/** Whether the relations as they stand are a basis under deglex. No leading word may be 1, or a factor of another. */
export function isBasis<K>({ generators, ring, relations }: Presentation<K>, budget: Budget): boolean {
  const space = new Workspace(generators, ring, new Pacer(budget));
  const { words, arithmetic } = space;
  const rules = relations.map((terms): Rule => {
    const row = space.rowOf(terms);
    const index = space.leadingIndex(row);
    const lead = row.words[index];
    return { lead, letters: words.letters(lead), tail: arithmetic.solve(row, index) };
  });
  const reducer = new Reducer(space);
  const overlaps = new Overlaps(space);
  reducer.update(rules, 0, Number.POSITIVE_INFINITY);
  for (;;) {
    const ambiguities = finished(overlaps.shortest(rules, reducer.automaton, Number.POSITIVE_INFINITY));
    if (ambiguities.length === 0) return true;
    for (const { word } of ambiguities) if (termCount(finished(reducer.composition(word))) > 0) return false;
    overlaps.markResolved([], words.lengths[ambiguities[0].word]);
  }
}
