import type { TreeOrder } from './order.ts';
import { range, type ShuffleGenerator } from './trees.ts';

/** The name of an order, and what completes the sentence "Trees compare by ...". `names` are those of the generators. */
export function orderText(
  { weights, quantum, planar, longer, ranks, fromLeaf, labels }: TreeOrder,
  generators: readonly ShuffleGenerator[],
  names: readonly string[],
): { name: string; description: string } {
  // Under a planar order the generators of one operation count alike, and its first stands for them.
  const shown = range(generators.length).filter(
    (g) => !planar || generators[g - 1]?.operation !== generators[g].operation,
  );
  const list = (some: readonly number[], joint: string): string => some.map((g) => names[g]).join(joint);
  const weighed = shown.flatMap((g) => (weights?.[g] ? `${names[g]} weighs ${weights[g]}` : []));
  const special = shown.filter((g) => quantum?.includes(g));
  const ascending = shown.toSorted((a, b) => ranks[a] - ranks[b]);
  const steps = [
    weights && `the total weight of their vertices (${weighed.join(', ')}, any other 0)`,
    quantum &&
      `the vertices ${list(special, ' and ')} on the path from the root to each leaf in turn (fewer of them is greater, then more of the others, then more pairs with one of the others above one of them)`,
    `the path from the root to each leaf in turn, ${planar ? 'from left to right' : 'the least label first'} (${longer ? 'longer' : 'shorter'} is greater${shown.length > 1 ? `, then lexicographically from the ${fromLeaf ? 'leaf' : 'root'}, with ${list(ascending, ' below ')}` : ''})`,
    !planar &&
      `the sequence of the labels, with the least leaf of each vertex drawn on the left (the lexicographically ${labels ? 'greater' : 'lesser'} is greater)`,
  ];
  return {
    name: [weights && 'weight', quantum && 'quantum', planar ? 'planar paths' : 'paths then labels']
      .filter(Boolean)
      .join(' then '),
    description: steps.filter(Boolean).join(', then '),
  };
}
