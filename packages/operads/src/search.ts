import { candidateOrders } from './candidates.ts';
import { Echelon } from './echelon.ts';
import { Forest } from './forest.ts';
import { type OperadBasis, plainRules } from './operad-basis.ts';
import type { TreeOrder } from './order.ts';
import { lastArity, openOverlaps, remainderOf } from './overlaps.ts';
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
  /** The orders that failed, one for each choice of leading trees, with the arity at which they did. The latest is first. */
  readonly failed: readonly { readonly order: TreeOrder; readonly arity: number }[];
  /** How many orders were tried. */
  readonly tried: number;
}

/** Takes in the identities of one arity after the other, and yields each arity once its rules are there. */
function* stages<K>(
  presentation: OperadPresentation<K>,
  order: TreeOrder,
  forest: Forest,
): Generator<Orientation<K> & { readonly arity: number }> {
  const { ring, generators, arities, identities } = presentation;
  const rewriting = new Rewriting(forest, ring, comparing(forest, generators, order));
  const divisors: K[] = [];
  for (let arity = 1; arity <= Math.max(1, arities.at(-1) ?? 0, lastArity(rewriting)); arity++) {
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
    yield { order, rewriting, arity, divisors: [...presentation.divisors, ...divisors] };
  }
}

/** The identities up to an arity, in echelon form under one order. */
export function orientation<K>(
  presentation: OperadPresentation<K>,
  order: TreeOrder,
  maxArity = Number.POSITIVE_INFINITY,
): Orientation<K> {
  const all = stages(presentation, order, new Forest(presentation.system.words.budget));
  let { value: reached } = all.next();
  if (reached.arity < maxArity) for (reached of all) if (reached.arity >= maxArity) break;
  return reached;
}

function resolves<K>(rewriting: Rewriting<K>, arity: number): boolean {
  for (const overlap of openOverlaps(rewriting, arity)) if (remainderOf(rewriting, overlap).size > 0) return false;
  return true;
}

/**
 * Looks for an order under which the identities are a Gröbner basis as they stand. If some have an arity above
 * `maxArity`, none is found, and the first order that holds up to there is given as the only one that `failed`.
 */
export function searchOrders<K>(
  presentation: OperadPresentation<K>,
  maxWork = WORK_OF_A_SEARCH,
  maxArity = Number.POSITIVE_INFINITY,
): Search<K> {
  const forest = new Forest(presentation.system.words.budget);
  const isCut = presentation.arities.some((arity) => arity > maxArity);
  /** The leading trees determine the rules, and so whether an arity resolves. */
  const verdicts = new Map<string, boolean>();
  const failed: Search<K>['failed'][number][] = [];
  let [tried, work] = [0, 0];
  for (const order of candidateOrders(presentation)) {
    tried++;
    let [found, before]: [Orientation<K> | undefined, number] = [undefined, 0];
    for (const stage of stages(presentation, order, forest)) {
      const { rewriting, arity } = stage;
      const key = `${arity}:${rewriting.rules.map(({ lead }) => lead).sort((a, b) => a - b)}`;
      const known = verdicts.get(key);
      const holds = known ?? resolves(rewriting, arity);
      verdicts.set(key, holds);
      [work, before] = [work + rewriting.work - before, rewriting.work];
      found = holds ? stage : undefined;
      if (known === undefined && !holds) failed.push({ order, arity });
      if (!holds) break;
      if (isCut && arity >= maxArity) return { failed: [{ order, arity }], tried };
    }
    if (found) return { found, failed, tried };
    if (work > maxWork) break;
  }
  return { failed: failed.sort((a, b) => b.arity - a.arity), tried };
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
