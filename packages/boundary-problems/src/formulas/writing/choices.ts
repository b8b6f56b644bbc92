/** The items with equal keys, in the order in which the keys first occur. */
export function grouped<A>(items: Iterable<A>, keyOf: (item: A) => string): A[][] {
  const groups = new Map<string, A[]>();
  for (const item of items) remembered(groups, keyOf(item), (): A[] => []).push(item);
  return [...groups.values()];
}

/** The value under a key, which is made when it is first asked for. */
export function remembered<A>(known: Map<string, A>, key: string, make: () => A): A {
  let value = known.get(key);
  if (value === undefined) {
    value = make();
    known.set(key, value);
  }
  return value;
}

/** The first of the cheapest candidates. */
export function cheapest<A>(candidates: readonly A[], cost: (candidate: A) => number): A {
  if (candidates.length === 1) return candidates[0];
  const costs = candidates.map(cost);
  return candidates[costs.indexOf(costs.reduce((a, b) => Math.min(a, b)))];
}
