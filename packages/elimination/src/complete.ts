import type { Budget } from '@shirshov/scalars';
import { asLimit, type LimitError, Pacer } from '@shirshov/scalars';
import { allResolve, Completion } from './completion.ts';
import { plainRules } from './export.ts';
import { equationsOf, monoidOutcome } from './monoids/completion.ts';
import { Overlaps } from './overlaps.ts';
import { EMPTY_WORD } from './plain-words.ts';
import type {
  CompletedPresentation,
  PlainRule,
  Presentation,
  PresentationOptions,
  PresentationProgress,
} from './presentation.ts';
import { areBinomial, FIRST_TRIAL_BYTES, Reducers } from './reducers.ts';
import { type Row, termCount } from './rows.ts';
import { Salvage } from './salvage.ts';
import { Workspace } from './workspace.ts';

export type Outcome<K> = Pick<CompletedPresentation<K>, 'status' | 'limit' | 'vanished'> &
  Pick<Completion, 'rules' | 'size' | 'target'> & { readonly waiting: readonly { readonly row: Row }[] };

/** Only what was found outlives this call, so that the reducers' tables are freed before it is written out. */
function* outcomeOf<K>(
  space: Workspace<K>,
  relations: Presentation<K>['relations'],
  { target, ...options }: PresentationOptions<K>,
): Generator<PresentationProgress, Outcome<K>> {
  const { pacer } = space;
  const completion = pacer.budget.unlimited(() => {
    const rows = relations.map((terms) => space.rowOf(terms));
    return new Completion(space, rows, { ...options, target: target && space.rowOf(target) });
  });
  const progress = (): PresentationProgress => ({ size: completion.size, relations: completion.rules.length });
  let status: Outcome<K>['status'] = 'undecided';
  let limit: LimitError | undefined;
  try {
    const isComplete = yield* pacer.reporting(completion.run(), progress);
    status = isComplete ? 'complete' : completion.vanished ? 'undecided' : 'bounded';
  } catch (error) {
    limit = asLimit(error);
  } finally {
    completion.crew?.dismiss();
  }
  const { rules, waiting, size, vanished } = completion;
  return {
    status,
    rules,
    waiting,
    size,
    target: completion.target,
    ...(limit && { limit }),
    ...(vanished && { vanished }),
  };
}

/** The reduced Gröbner-Shirshov basis. Yields about every 100 ms; a limit gives a partial result. */
export function* completePresentation<K>(
  { generators, ring, relations, order, isWord }: Presentation<K>,
  options: PresentationOptions<K>,
  budget: Budget,
): Generator<PresentationProgress, CompletedPresentation<K>> {
  const space = new Workspace(generators, ring, new Pacer(budget), order, isWord);
  const start = budget.spent;
  // A journal must follow the rounds of the elimination.
  const equations = order || isWord || options.journal ? undefined : equationsOf(ring, relations);
  const { rules, waiting, size, target, ...outcome } =
    (equations && (yield* monoidOutcome(space, equations, options))) ?? (yield* outcomeOf(space, relations, options));
  const salvage = new Salvage(budget, budget.spent - start, outcome.limit);
  const pending = waiting.flatMap(({ row }) => salvage.attempt(termCount(row), () => space.ruleOf(row)) ?? []);
  const remainders = target ? [{ lead: EMPTY_WORD, letters: [], tail: target }] : [];
  const writing = plainRules(space, [...rules, ...pending, ...remainders], salvage);
  const written = yield* space.pacer.reporting(writing, () => ({ size, relations: rules.length }), false);
  const saved = (from: number, count: number): PlainRule<K>[] =>
    written.slice(from, from + count).filter((rule) => rule !== undefined);
  return {
    ...outcome,
    ...(salvage.loss && { status: 'undecided', limit: salvage.loss, isPartial: true }),
    basis: saved(0, rules.length),
    pending: saved(rules.length, pending.length),
    ...(target && { remainder: written.at(-1) }),
    words: space.words,
    divisors: budget.unlimited(() => space.arithmetic.divisors()),
  };
}

/** Whether the relations as they stand are a basis. No leading word may be 1, or a factor of another. */
export function isBasis<K>({ generators, ring, relations, order, isWord }: Presentation<K>, budget: Budget): boolean {
  const space = new Workspace(generators, ring, new Pacer(budget), order, isWord);
  const rows = relations.map((terms) => space.rowOf(terms));
  const rules = rows.map((row) => space.ruleOf(row));
  const reducer = new Reducers(space, areBinomial(rows) ? 0 : FIRST_TRIAL_BYTES);
  reducer.update(rules, 0, Number.POSITIVE_INFINITY);
  return allResolve(rules, reducer, new Overlaps(space));
}
