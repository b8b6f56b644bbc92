import { candidateOrders } from './candidates.ts';
import { Echelon } from './echelon.ts';
import { Forest } from './forest.ts';
import { type OperadBasis, plainRules } from './operad-basis.ts';
import type { TreeOrder } from './order.ts';
import { lastArity, overlapsIn, remainderOf } from './overlaps.ts';
import type { OperadPresentation } from './presentation.ts';
import { comparing, Rewriting } from './rewriting.ts';

/** The terms that a search may handle. It ends the order that it has begun. */
const WORK_OF_A_SEARCH = 400_000;

/** All permutations of the identities, in echelon form under one order. */
export interface Orientation<K> {
  readonly order: TreeOrder;
  readonly rewriting: Rewriting<K>;
  readonly divisors: readonly K[];
}

export interface Search<K> {
  /** Under it every composition reduces to zero. */
  readonly found?: Orientation<K>;
  /** The orders that failed, one for each choice of leading trees. */
  readonly failed: readonly TreeOrder[];
  /** How many orders were tried. */
  readonly tried: number;
}

export function orientation<K>(
  presentation: OperadPresentation<K>,
  order: TreeOrder,
  forest = new Forest(presentation.system.words.budget),
): Orientation<K> {
  const { ring, generators, arities, identities } = presentation;
  const rewriting = new Rewriting(forest, ring, comparing(forest, generators, order));
  const divisors: K[] = [];
  for (const arity of arities) {
    const relations = presentation.relations(arity);
    const space = new Echelon(ring, forest.budget, rewriting.compare);
    for (const { terms } of relations) space.add(terms.map((term) => [forest.intern(term.tree), term.coefficient]));
    divisors.push(...space.divisors);
    // The relations are independent, so each has made one row. It lends that row its name.
    const owners = relations.map(({ identity }) => identity);
    for (const [i, [lead, rest]] of [...space.rows].entries()) {
      const [first, last] = [owners.indexOf(owners[i]), owners.lastIndexOf(owners[i])];
      rewriting.add({ name: identities[owners[i]].name + (first < last ? `.${i - first + 1}` : ''), lead, rest });
      rewriting.work += relations[i].terms.length + relations.length + rest.size;
    }
  }
  return { order, rewriting, divisors: [...presentation.divisors, ...divisors] };
}

function resolves<K>(rewriting: Rewriting<K>): boolean {
  for (let arity = 1, last = lastArity(rewriting); arity <= last; arity++)
    for (const overlap of overlapsIn(rewriting, arity)) if (remainderOf(rewriting, overlap).size > 0) return false;
  return true;
}

/** Looks for an order under which the identities are a Gröbner basis as they stand. */
export function searchOrders<K>(presentation: OperadPresentation<K>, maxWork = WORK_OF_A_SEARCH): Search<K> {
  const forest = new Forest(presentation.system.words.budget);
  const seen = new Set<string>();
  const failed: TreeOrder[] = [];
  let [tried, work] = [0, 0];
  for (const order of candidateOrders(presentation)) {
    tried++;
    const found = orientation(presentation, order, forest);
    const leads = found.rewriting.rules.map(({ lead }) => lead).sort((a, b) => a - b);
    // The leading trees determine the rules, and so the verdict.
    if (seen.size < seen.add(leads.join()).size) {
      if (resolves(found.rewriting)) return { found, failed, tried };
      failed.push(order);
    }
    work += found.rewriting.work;
    if (work > maxWork) break;
  }
  return { failed, tried };
}

/** The rules of an orientation, which is known to be a basis or not. */
export const basisOf = <K>(
  presentation: OperadPresentation<K>,
  { order, rewriting, divisors }: Orientation<K>,
  complete: boolean,
): OperadBasis<K> => ({
  presentation,
  order,
  rules: plainRules(rewriting),
  complete,
  arity: complete ? Number.POSITIVE_INFINITY : 0,
  divisors,
});

/** The identities as a Gröbner basis, if one of the orders that are tried makes them one. */
export function findBasis<K>(presentation: OperadPresentation<K>, maxWork?: number): OperadBasis<K> | undefined {
  const { found } = searchOrders(presentation, maxWork);
  return found && basisOf(presentation, found, true);
}
