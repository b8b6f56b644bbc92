import type { LimitError } from '@shirshov/rewriting-core';
import type { TreeOrder } from './order.ts';
import type { OperadPresentation } from './presentation.ts';
import type { Rewriting } from './rewriting.ts';
import type { ShuffleTree, TreeSum } from './trees.ts';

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
