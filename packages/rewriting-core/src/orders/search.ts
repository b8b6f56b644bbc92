import { ALLOWANCES, LimitError } from '@shirshov/scalars';
import type { WordTable } from '../terms/word-table.ts';
import { orderBy } from './combinators.ts';
import type { Criterion, Order } from './order.ts';
import { ALL_PROPOSERS, FORMAT_1_KINDS, FORMAT_1_PROPOSERS, type Proposer } from './search/candidates.ts';
import { distinct, type Inequality, leftBy, mayCoincide, satisfies, withoutIndices } from './search/demands.ts';
import { finalRank } from './search/ranks.ts';
import { shortOrder } from './search/short-orders.ts';

export { type Inequality, satisfies };

/** The result of `compute`, or nothing if that takes more steps. The limits that were already in force still throw. */
export function withinSteps<A>({ budget }: WordTable, maxSteps: number, compute: () => A): A | undefined {
  try {
    return budget.within({ maxSteps }, compute);
  } catch (error) {
    if (!(error instanceof LimitError) || error.kind !== 'steps') throw error;
    budget.poll();
    return undefined;
  }
}

/** Whether it is plain that no monomial order meets the demands. */
function isHopeless(words: WordTable, demands: readonly Inequality[]): boolean {
  const keys = new Set(demands.map(String));
  return demands.some(([greater, lesser]) => {
    const bound = words.variables(greater);
    return (
      keys.has(String([lesser, greater])) ||
      mayCoincide(words, [greater, lesser]) ||
      words.variables(lesser).some((v) => !bound.includes(v))
    );
  });
}

/** The first proposal that puts no demand the wrong way and at least one the right way, with what it leaves open. */
function nextStep(
  words: WordTable,
  proposers: readonly Proposer[],
  demands: readonly Inequality[],
): { step: Criterion; left: Inequality[] } | undefined {
  for (const propose of proposers)
    for (const step of propose(words, demands)) {
      const left = step && leftBy(words, step, demands);
      if (step && left && left.length < demands.length) return { step, left };
    }
  return undefined;
}

/**
 * Criteria, each chosen for the demands that the earlier ones leave open. A demand that is merely "≥" stays open,
 * so a step only ever removes demands, and there is no choice to take back.
 */
function byNeed(
  words: WordTable,
  proposers: readonly Proposer[],
  demands: readonly Inequality[],
): Criterion[] | undefined {
  const steps: Criterion[] = [];
  for (let open = demands; ; ) {
    const last = finalRank(words, 'left', open);
    if (last) return [...steps, last];
    const next = nextStep(words, proposers, open);
    if (next === undefined) return undefined;
    steps.push(next.step);
    open = next.left;
  }
}

/** The criteria without those that the later ones make needless. */
function pruned(words: WordTable, steps: readonly Criterion[], demands: readonly Inequality[]): readonly Criterion[] {
  return steps.slice(0, -1).reduceRight((kept, step) => {
    const others = kept.filter((other) => other !== step);
    return satisfies(words, orderBy(...others), demands) ? others : kept;
  }, steps);
}

/** Whether `searchOrder` finds an order. It is quicker, since any order will do. */
export function hasOrder(words: WordTable, given: readonly Inequality[], maxSteps = ALLOWANCES.orderSearch): boolean {
  const demands = withoutIndices(words, given);
  if (isHopeless(words, demands)) return false;
  const attempts = [() => byNeed(words, ALL_PROPOSERS, demands), () => shortOrder(words, demands)];
  return attempts.some((attempt) => withinSteps(words, maxSteps, attempt) !== undefined);
}

/**
 * A simple order that meets every demand, if the search finds one. Each of its stages may take `maxSteps`; without
 * that bound, the short orders are tried to the end.
 */
export function searchOrder(words: WordTable, given: readonly Inequality[], maxSteps?: number): Order | undefined {
  if (satisfies(words, orderBy(), given)) return orderBy();
  const demands = withoutIndices(words, given);
  if (isHopeless(words, demands)) return undefined;
  const short = withinSteps(words, maxSteps ?? Number.POSITIVE_INFINITY, () => shortOrder(words, demands));
  if (short) return orderBy(...short);
  const needs = [...distinct(demands, String)];
  const steps = maxSteps ?? ALLOWANCES.orderSearch;
  const found = withinSteps(words, steps, () => byNeed(words, ALL_PROPOSERS, needs));
  if (found === undefined) return undefined;
  const plain =
    words.alphabet.slots.length > 0 || found.every(({ kind }) => FORMAT_1_KINDS.includes(kind))
      ? found
      : withinSteps(words, steps / 8, () => byNeed(words, FORMAT_1_PROPOSERS, needs));
  const order = orderBy(...pruned(words, plain ?? found, needs));
  return satisfies(words, order, needs) ? order : undefined;
}
