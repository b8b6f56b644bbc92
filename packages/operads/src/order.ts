import { leavesOf, type ShuffleGenerator, type ShuffleTree } from './trees.ts';

/**
 * A monomial order on shuffle trees, as data. The *path* of a leaf lists the generators from the root down to it.
 * The fields are the steps of a comparison, in their sequence. docs/proof.md shows that each such order is monomial.
 */
export interface TreeOrder {
  /** By generator. The greater sum is greater. With unary generators none may be negative, and theirs must be positive. */
  readonly weights?: readonly number[];
  /** The generators that count as x; the others are y. Leaf by leaf: fewer x is greater, then more y, then more y before x. */
  readonly quantum?: readonly number[];
  /** For a nonsymmetric operad: leaves are taken as they are written, not by their labels, and operations are ranked. */
  readonly planar?: boolean;
  /** Leaf by leaf: whether the longer path is greater. */
  readonly longer: boolean;
  /** By generator. Paths of one length compare lexicographically by these. */
  readonly ranks: readonly number[];
  /** Whether that reads a path from the leaf, not from the root. */
  readonly fromLeaf: boolean;
  /** Last: whether the tree is greater whose labels, from left to right, are lexicographically greater. */
  readonly labels: boolean;
}

/** Numbers that compare lexicographically as the trees with these leaves do. */
export function orderKey(generators: readonly ShuffleGenerator[], order: TreeOrder, tree: ShuffleTree): number[] {
  const { weights, quantum, planar, longer, ranks, fromLeaf, labels } = order;
  const leaves: { label: number; path: readonly number[] }[] = [];
  let weight = 0;
  const visit = (at: ShuffleTree, path: readonly number[]): void => {
    if (typeof at === 'number') return void leaves.push({ label: at, path });
    weight += weights?.[at.generator] ?? 0;
    const longerPath = [...path, at.generator];
    for (const i of generators[at.generator].permutation) visit(at.children[i], longerPath);
  };
  visit(tree, []);
  const key = planar ? leaves.map(({ label }) => label) : [];
  if (!planar) leaves.sort((a, b) => a.label - b.label);
  key.push(weight);
  if (quantum)
    for (const { path } of leaves) {
      let [x, y, q] = [0, 0, 0];
      for (const generator of path)
        if (quantum.includes(generator)) [x, q] = [x + 1, q + y];
        else y++;
      key.push(-x, y, q);
    }
  for (const { path } of leaves) {
    key.push(longer ? path.length : -path.length);
    for (const generator of fromLeaf ? path.toReversed() : path) key.push(ranks[generator]);
  }
  for (const label of leavesOf(tree)) key.push(labels ? label : -label);
  return key;
}

export function compareKeys(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** Negative, zero or positive, for two trees of one arity. */
export const compareTrees =
  (generators: readonly ShuffleGenerator[], order: TreeOrder) =>
  (a: ShuffleTree, b: ShuffleTree): number =>
    compareKeys(orderKey(generators, order, a), orderKey(generators, order, b));
