import type { TreeOrderData } from '../basic/format.ts';
import { reject, type Spend } from '../basic/rejection.ts';
import type { Key } from './sums.ts';
import { type Form, labelsOf, pathsOf } from './trees.ts';

/**
 * The order that checks.md defines. Each step but the last compares, leaf by leaf, the images of the paths in an
 * ordered monoid. Composition multiplies those on both sides and keeps the first leaf that differs first, so the order is monomial.
 * A planar order is that only among trees whose leaves are written in one sequence, and no others are ever compared.
 */
export function keyOf(order: TreeOrderData, generators: readonly Form[], spend: Spend): Key {
  const { planar, longer, fromLeaf, labels } = order;
  const listed = new Map(
    order.generators.map((entry, rank) => [`${entry.operation} ${entry.places ?? ''}`, { ...entry, rank }]),
  );
  const nameOf = ({ operation, places }: Form): string => `${operation} ${planar ? '' : places}`;
  const names = new Set(generators.map(nameOf));
  if (order.generators.length !== names.size || ![...names].every((name) => listed.has(name)))
    reject(`the order does not list each ${planar ? 'operation' : 'generator'} once`);
  const entries = new Map(generators.map((form) => [form, { rank: 0, weight: 0, ...listed.get(nameOf(form)) }]));
  // Without unary generators each arity has finitely many trees. With them, it must have finitely many of each weight.
  if (
    generators.some(({ places }) => places.length === 1) &&
    [...entries].some(([{ places }, { weight }]) => weight < (places.length === 1 ? 1 : 0))
  )
    reject('with a unary generator, its weight must be positive and no weight negative');

  return (tree) => {
    const leaves = pathsOf(tree);
    if (!planar) leaves.sort((a, b) => a.label - b.label);
    const paths = leaves.map(({ path }) => path.flatMap((form) => entries.get(form) ?? []));
    spend(tree.text.length + paths.flat().length);
    const weightOf = ({ form, children }: typeof tree): number =>
      children.reduce((sum, child) => sum + weightOf(child), (form && entries.get(form)?.weight) ?? 0);
    const key = [weightOf(tree)];
    for (const path of paths) {
      let [x, y, pairs] = [0, 0, 0];
      for (const { letter } of path)
        if (letter === 'x') [x, pairs] = [x + 1, pairs + y];
        else if (letter === 'y') y++;
      key.push(-x, y, pairs);
    }
    for (const path of paths) {
      key.push(longer ? path.length : -path.length);
      for (const { rank } of fromLeaf ? path.toReversed() : path) key.push(rank);
    }
    return key.concat(labelsOf(tree).map((label) => (labels ? label : -label)));
  };
}
