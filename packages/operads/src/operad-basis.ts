import type { LimitError } from '@shirshov/rewriting-core';
import { Forest, type Tree } from './forest.ts';
import type { TreeOrder } from './order.ts';
import type { OperadPresentation } from './presentation.ts';
import type { Rewriting } from './rewriting.ts';
import { type ShuffleTree, type TreeSum, weightOf } from './trees.ts';

/** lead -> rest */
export interface ShuffleRule<K> {
  readonly name: string;
  readonly lead: ShuffleTree;
  readonly rest: TreeSum<K>;
}

/** Rules that lie in the ideal of an operad, and how far they are known to be a Gröbner basis of it. */
export interface OperadBasis<K> {
  readonly presentation: OperadPresentation<K>;
  readonly order: TreeOrder;
  readonly rules: readonly ShuffleRule<K>[];
  readonly complete: boolean;
  /** The normal trees are a basis up to this arity. It is infinite if the rules are complete. */
  readonly arity: number;
  /** The scalars that were divided by. */
  readonly divisors: readonly K[];
  /** The limit of the budget that ended the work, if one did. */
  readonly stopped?: LimitError;
}

export const plainRules = <K>({ forest, rules }: Rewriting<K>): ShuffleRule<K>[] =>
  rules.map(({ name, lead, rest }) => ({
    name,
    lead: forest.plain(lead),
    rest: [...rest].map(([tree, coefficient]) => ({ tree: forest.plain(tree), coefficient })),
  }));

/**
 * Whether all terms of each rule have two vertices. A rule between single vertices only removes a generator, and one
 * whose leading tree holds another's is needless in a Gröbner basis.
 */
export function isQuadratic<K>({ rules, presentation }: OperadBasis<K>): boolean {
  const forest = new Forest(presentation.system.words.budget);
  const leads = rules.map(({ lead }) => forest.intern(lead));
  const holds = (tree: Tree, pattern: Tree): boolean =>
    forest.occursAtRoot(pattern, tree) || forest.children(tree).some((child) => holds(child, pattern));
  return rules.every(
    ({ lead, rest }, i) =>
      [1, 2].some((weight) => weightOf(lead) === weight && rest.every(({ tree }) => weightOf(tree) === weight)) ||
      leads.some((other, j) => j !== i && holds(leads[i], other)),
  );
}
