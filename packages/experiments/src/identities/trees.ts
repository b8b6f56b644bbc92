import type { OperationTerm, OperationTree } from './types.ts';

/** A linear combination of monomials in the operations, which stands for the identity that it is zero. */
export type Relation<K> = readonly OperationTerm<K>[];

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The letters of a monomial, from left to right. */
export const leavesOf = (tree: OperationTree): number[] =>
  typeof tree === 'number' ? [tree] : tree.arguments.flatMap(leavesOf);

/** The monomial with another put for each letter. */
export const grafted = (tree: OperationTree, at: (letter: number) => OperationTree): OperationTree =>
  typeof tree === 'number'
    ? at(tree)
    : { operation: tree.operation, arguments: tree.arguments.map((argument) => grafted(argument, at)) };

export const mapTrees = <K>(relation: Relation<K>, image: (tree: OperationTree) => OperationTree): Relation<K> =>
  relation.map(({ coefficient, tree }) => ({ coefficient, tree: image(tree) }));

/** The nodes in prefix order, with 0 for an operation and 1 for a letter. So monomials that lean left come first. */
export const shapeOf = (tree: OperationTree): number[] =>
  typeof tree === 'number' ? [1] : [0, ...tree.arguments.flatMap(shapeOf)];

export const operationsOf = (tree: OperationTree): number[] =>
  typeof tree === 'number' ? [] : [tree.operation, ...tree.arguments.flatMap(operationsOf)];

/** Monomials of one degree are preferred in the lexicographic order of these lists. */
export function preferenceOf(tree: OperationTree): number[] {
  const operations = operationsOf(tree);
  return [operations.length, ...leavesOf(tree), ...shapeOf(tree), ...operations];
}

export function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** The items in the lexicographic order of their keys. Those with equal keys keep their sequence. */
export const sortedBy = <A>(items: readonly A[], keyOf: (item: A) => readonly number[]): A[] =>
  items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compareLists(a.key, b.key))
    .map(({ item }) => item);

/** The partitions of the letters below n into so many blocks. Each block ascends, and so do their first letters. */
export function* partitions(n: number, blocks: number): Generator<number[][]> {
  if (n < blocks || blocks <= 0) {
    if (n === 0 && blocks === 0) yield [];
    return;
  }
  for (const rest of partitions(n - 1, blocks - 1)) yield [...rest, [n - 1]];
  for (const rest of partitions(n - 1, blocks))
    for (const [i, block] of rest.entries()) yield rest.with(i, [...block, n - 1]);
}

export function* arrangements<A>(items: readonly A[]): Generator<A[]> {
  if (items.length === 0) yield [];
  for (const [i, item] of items.entries())
    for (const rest of arrangements(items.toSpliced(i, 1))) yield [item, ...rest];
}

/** The lists whose entry i is a number below `sizes[i]`. */
export function* choices(sizes: readonly number[]): Generator<number[]> {
  if (sizes.length === 0) yield [];
  else for (const rest of choices(sizes.slice(1))) for (let i = 0; i < sizes[0]; i++) yield [i, ...rest];
}

/** A function that shuffles lists, by the generator of Park and Miller. Each such function makes the same choices. */
export function shuffler(): <A>(items: readonly A[]) => A[] {
  let seed = 1;
  return (items) =>
    sortedBy(items, () => {
      seed = (seed * 48271) % 2147483647;
      return [seed];
    });
}
