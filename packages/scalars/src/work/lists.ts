export const subsets = <A>(items: readonly A[]): A[][] =>
  Array.from({ length: 2 ** items.length }, (_, mask) => items.filter((_, i) => mask & (1 << i)));

/** Every way to take one element from each list, in lexicographic order. The lists must not grow meanwhile. */
export function* cartesianProduct<A>(lists: readonly (readonly A[])[]): Generator<A[]> {
  if (lists.some(({ length }) => length === 0)) return;
  const places = lists.map(() => 0);
  for (let turned = 0; turned >= 0; ) {
    yield places.map((place, i) => lists[i][place]);
    for (turned = lists.length - 1; turned >= 0 && ++places[turned] === lists[turned].length; turned--)
      places[turned] = 0;
  }
}

/** The Cartesian product as an array. */
export const choices = <A>(lists: readonly (readonly A[])[]): A[][] => [...cartesianProduct(lists)];

/** The stretches between the items that `cuts`, empty ones included. */
export function split<A>(items: readonly A[], cuts: (item: A) => boolean): A[][] {
  const stretches: A[][] = [[]];
  for (const item of items)
    if (cuts(item)) stretches.push([]);
    else stretches[stretches.length - 1].push(item);
  return stretches;
}
