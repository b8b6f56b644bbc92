import type { TreeOrder } from './order.ts';
import type { OperadPresentation } from './presentation.ts';
import { permutations, range, writtenLeaves } from './trees.ts';

/** All rankings of up to five things are tried, and so many of any more. */
const MOST_RANKINGS = 120;

/** Whether no operation has a symmetry, and no identity changes the sequence of its variables. */
const isNonsymmetric = <K>({ symmetries, identities }: OperadPresentation<K>): boolean =>
  symmetries.length === 0 &&
  identities.every(({ terms }) => new Set(terms.map(({ tree }) => writtenLeaves(tree).join())).size === 1);

function rankings(count: number): number[][] {
  if (count <= 5) return [...permutations(range(count))];
  let state = 1;
  const random = (below: number): number => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const shuffled = (): number[] => range(count).reduce<number[]>((list, i) => list.toSpliced(random(i + 1), 0, i), []);
  return [range(count), range(count).reverse(), ...range(MOST_RANKINGS - 2).map(shuffled)];
}

function* orders<K>({ generators, operations }: OperadPresentation<K>, planar: boolean): Generator<TreeOrder> {
  const owners = generators.map(({ operation }) => operations.findIndex(({ name }) => name === operation));
  const unary = generators.map(({ arity }) => Number(arity === 1));
  const plain = unary.includes(1) ? { weights: unary } : {};
  const groups = operations.map((_, operation) => range(generators.length).filter((g) => owners[g] === operation));
  const singles = planar ? [] : range(generators.length).flatMap((g) => (groups[owners[g]].length > 1 ? [[g]] : []));
  const parts = [...groups, ...singles].filter(({ length }) => length > 0 && length < generators.length);
  const heavier = (part: readonly number[]): number[] => unary.map((weight, g) => weight + Number(part.includes(g)));
  const openings = [plain, ...parts.flatMap((part) => [{ ...plain, quantum: part }, { weights: heavier(part) }])];
  const allRanks = planar
    ? rankings(operations.length).map((ranks) => owners.map((owner) => ranks[owner]))
    : rankings(generators.length);
  // Every opening is tried with a few rankings before any is tried with many.
  for (const some of [allRanks.slice(0, 6), allRanks.slice(6)])
    for (const opening of openings)
      for (const ranks of some)
        for (const fromLeaf of [false, true])
          for (const longer of [true, false])
            for (const labels of planar ? [false] : [false, true])
              yield { ...opening, ...(planar && { planar }), longer, ranks, fromLeaf, labels };
}

/** The orders that are tried, the plainest first. */
export function* candidateOrders<K>(presentation: OperadPresentation<K>): Generator<TreeOrder> {
  if (isNonsymmetric(presentation)) yield* orders(presentation, true);
  yield* orders(presentation, false);
}
