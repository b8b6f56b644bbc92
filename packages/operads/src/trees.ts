/** A leaf is its label. The labels of a whole tree are 1, ..., n, and the least leaves of a vertex's children ascend. */
export type ShuffleTree = number | { readonly generator: number; readonly children: readonly ShuffleTree[] };

/** On the children c, it is `operation(c[permutation[0]], c[permutation[1]], ...)`. A product is the operation `*`. */
export interface ShuffleGenerator {
  readonly operation: string;
  readonly arity: number;
  readonly permutation: readonly number[];
}

/** A labelled tree as users write it, in their own operations, which are numbered. */
export type WrittenTree = number | { readonly operation: number; readonly arguments: readonly WrittenTree[] };

export interface TreeTerm<K> {
  readonly tree: ShuffleTree;
  readonly coefficient: K;
}

/** Distinct trees of one arity, with non-zero coefficients. */
export type TreeSum<K> = readonly TreeTerm<K>[];

/** The labels, from left to right. */
export const leavesOf = (tree: ShuffleTree): number[] =>
  typeof tree === 'number' ? [tree] : tree.children.flatMap(leavesOf);

export const arityOf = (tree: ShuffleTree): number => leavesOf(tree).length;

/** The number of vertices. */
export const weightOf = (tree: ShuffleTree): number =>
  typeof tree === 'number' ? 0 : tree.children.reduce<number>((sum, child) => sum + weightOf(child), 1);

/** It is the leftmost one. */
export const leastLeaf = (tree: ShuffleTree): number => (typeof tree === 'number' ? tree : leastLeaf(tree.children[0]));

/** Equal trees have equal keys, and no others do. */
export const keyOf = (tree: ShuffleTree): string =>
  typeof tree === 'number' ? String(tree) : `${tree.generator}(${tree.children.map(keyOf).join()})`;

/** The labels in the sequence in which they are written. */
export const writtenLeaves = (tree: WrittenTree): number[] =>
  typeof tree === 'number' ? [tree] : tree.arguments.flatMap(writtenLeaves);

/** All sequences of these items, in lexicographic order. */
export function* permutations<A>(items: readonly A[]): Generator<A[]> {
  if (items.length === 0) yield [];
  for (const [i, item] of items.entries())
    for (const rest of permutations(items.toSpliced(i, 1))) yield [item, ...rest];
}

/** The numbers from `first` on, so many of them. */
export const range = (length: number, first = 0): number[] => Array.from({ length }, (_, i) => first + i);
