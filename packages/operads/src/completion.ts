import {
  asLimit,
  type CompletionProgress,
  finished,
  type LimitError,
  type Paced,
  Pacer,
} from '@shirshov/rewriting-core';
import { candidateOrders } from './candidates.ts';
import { type Row, solved } from './echelon.ts';
import { Forest } from './forest.ts';
import { type OperadBasis, plainRules } from './operad-basis.ts';
import type { TreeOrder } from './order.ts';
import { lastArity, openOverlaps, remainderOf } from './overlaps.ts';
import { closeUnderPermutations, type OperadPresentation } from './presentation.ts';
import { comparing, Rewriting } from './rewriting.ts';
import { searchOrders } from './search.ts';

export type { OperadBasis } from './operad-basis.ts';

/** Whether a completion ends depends on the order. So many orders get a short trial, of so many terms each. */
const TRIALS = { orders: 8, work: 6_000 } as const;

export interface OperadGoal {
  readonly maxArity?: number;
  /** Without it, one is searched for. */
  readonly order?: TreeOrder;
  /** The number of terms after which it gives up, roughly. The result then says how far it came. */
  readonly maxWork?: number;
}

/** An order under which the identities are a basis, or whose short trial ends; or else the one that comes furthest. */
function chosenOrder<K>(
  presentation: OperadPresentation<K>,
  { maxWork, maxArity }: OperadGoal,
): { order: TreeOrder; ends: boolean } {
  const { found, failed } = searchOrders(presentation, maxWork && maxWork / 4, maxArity);
  if (found) return { order: found.order, ends: true };
  const affordable = Math.floor((maxWork ?? Number.POSITIVE_INFINITY) / 4 / TRIALS.work);
  let best: OperadBasis<K> | undefined;
  for (const { order } of failed.slice(0, Math.min(TRIALS.orders, affordable))) {
    const trial = finished(completeOperad(presentation, { order, maxWork: TRIALS.work }));
    if (trial.stopped) throw trial.stopped;
    if (trial.complete) return { order, ends: true };
    if (best === undefined || trial.arity > best.arity) best = trial;
  }
  return { order: best?.order ?? failed[0].order, ends: false };
}

/** Buchberger's algorithm, arity by arity. If a limit of the budget stops it, that is reported and not thrown. */
export function* completeOperad<K>(
  presentation: OperadPresentation<K>,
  { maxArity = Number.POSITIVE_INFINITY, order: given, maxWork }: OperadGoal = {},
): Generator<CompletionProgress, OperadBasis<K>> {
  const { ring, generators, arities, system } = presentation;
  const { budget } = system.words;
  let stopped: LimitError | undefined;
  /** If the end is known to be near, it is worth more than a bound. */
  let ends = false;
  let [order] = candidateOrders(presentation);
  try {
    ({ order, ends } = given ? { order: given, ends } : chosenOrder(presentation, { maxWork, maxArity }));
  } catch (error) {
    stopped = asLimit(error);
  }
  const forest = new Forest(budget);
  const rewriting = new Rewriting(forest, ring, comparing(forest, generators, order));
  const divisors: K[] = [];
  const pacer = new Pacer(budget);
  const admit = (remainder: Row<K>): boolean => {
    if (remainder.size === 0) return false;
    const [[lead, coefficient]] = remainder;
    if (!ring.equals(coefficient, ring.one)) divisors.push(coefficient);
    rewriting.add({ name: '', lead, rest: solved(ring, remainder, lead) });
    return true;
  };
  /** Whether they were resolved within the work that is allowed. */
  function* resolveOverlaps(arity: number, from: number): Paced<boolean> {
    for (const overlap of openOverlaps(rewriting, arity, from)) {
      const before = rewriting.work;
      admit(remainderOf(rewriting, overlap));
      if (maxWork !== undefined && rewriting.work > maxWork) return false;
      pacer.note(20 * (rewriting.work - before));
      if (pacer.due) yield;
    }
    return true;
  }
  function* resolve(arity: number): Paced<boolean> {
    if (!(yield* resolveOverlaps(arity, 0))) return false;
    // All permutations keep what follows from lower arities, so those of an identity are needed only modulo that.
    const known = rewriting.rules.length;
    for (const identity of presentation.identities)
      if (identity.arity === arity && !identity.isSymmetry) {
        closeUnderPermutations(arity, (permutation) => {
          const terms = presentation.permuted(identity, permutation);
          return admit(rewriting.reduced(terms.map(({ tree, coefficient }) => [forest.intern(tree), coefficient])));
        });
        yield* pacer.pause();
      }
    // Only a unary generator lets a new rule overlap another within its own arity.
    if (!(yield* resolveOverlaps(arity, known))) return false;
    rewriting.dropInclusions();
    for (const rule of rewriting.rules) if (forest.arity(rule.lead) === arity) rule.rest = rewriting.reduced(rule.rest);
    return true;
  }
  let arity = 0;
  const nothingIsLeft = (): boolean => {
    if (arities.some((other) => other > arity)) return false;
    for (let above = arity + 1, last = lastArity(rewriting); above <= last; above++)
      if (!openOverlaps(rewriting, above).next().done) return false;
    return true;
  };
  const progress = (): CompletionProgress => ({ size: arity + 1, relations: rewriting.rules.length });
  let complete = false;
  try {
    while (stopped === undefined) {
      complete = nothingIsLeft();
      if (complete || (arity >= maxArity && !ends)) break;
      if (!(yield* pacer.reporting(resolve(arity + 1), progress))) break;
      arity++;
    }
  } catch (error) {
    stopped = asLimit(error);
  }
  return {
    presentation,
    order,
    rules: plainRules(rewriting).map((rule, i) => ({ ...rule, name: `r${i + 1}` })),
    complete,
    arity: complete ? Number.POSITIVE_INFINITY : arity,
    divisors: [...presentation.divisors, ...divisors],
    ...(stopped && { stopped }),
  };
}
