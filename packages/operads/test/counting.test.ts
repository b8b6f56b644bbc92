import { Budget } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countNormalTrees } from '../src/counting/index.ts';
import { keyOf, leastLeaf, range, type ShuffleTree } from '../src/trees.ts';

const generatorsOf = (arities: readonly number[]) =>
  arities.map((arity, i) => ({ operation: `g${i}`, arity, permutation: range(arity) }));

/** The partitions into so many blocks, whose least members ascend. */
const partitions = (labels: readonly number[], blocks: number): number[][][] =>
  labels
    .reduce<number[][][]>(
      (all, label) => all.flatMap((p) => [...p.map((block, i) => p.with(i, [...block, label])), [...p, [label]]]),
      [[]],
    )
    .filter((partition) => partition.length === blocks);

function treesOn(arities: readonly number[], labels: readonly number[]): ShuffleTree[] {
  if (labels.length === 1) return [labels[0]];
  return arities.flatMap((arity, generator) =>
    partitions(labels, arity).flatMap((blocks) =>
      blocks
        .map((block) => treesOn(arities, block))
        .reduce<ShuffleTree[][]>((rows, trees) => rows.flatMap((row) => trees.map((tree) => [...row, tree])), [[]])
        .map((children) => ({ generator, children })),
    ),
  );
}

function divides(lead: ShuffleTree, tree: ShuffleTree): boolean {
  const least: number[] = [];
  const fits = (pattern: ShuffleTree, at: ShuffleTree): boolean => {
    if (typeof pattern === 'number') least[pattern - 1] = leastLeaf(at);
    else if (typeof at === 'number' || at.generator !== pattern.generator) return false;
    else return pattern.children.every((child, i) => fits(child, at.children[i]));
    return true;
  };
  if (fits(lead, tree) && least.every((label, i) => i === 0 || least[i - 1] < label)) return true;
  return typeof tree !== 'number' && tree.children.some((child) => divides(lead, child));
}

it.each([
  { arities: [2], sizes: [3, 4, 4, 5], top: 6 },
  { arities: [2, 2], sizes: [3, 3, 4], top: 5 },
  { arities: [3], sizes: [5], top: 7 },
  { arities: [2, 3], sizes: [3, 4, 5], top: 5 },
])('counts as listing does, for random leading trees on generators of arities $arities', ({ arities, sizes, top }) => {
  const all = range(top + 1).map((n) => treesOn(arities, range(n, 1)));
  const lead = fc.oneof(...sizes.map((size) => fc.constantFrom(...all[size])));
  fc.assert(
    fc.property(fc.uniqueArray(lead, { maxLength: 7, selector: keyOf }), (leads) => {
      const listed = all.map((trees) => BigInt(trees.filter((t) => !leads.some((l) => divides(l, t))).length));
      expect(countNormalTrees(generatorsOf(arities), leads, top, new Budget())).toEqual(listed);
    }),
    { seed: 23, numRuns: 12 },
  );
});

it('counts with a unary generator, unless there are infinitely many trees', () => {
  const twice = { generator: 0, children: [{ generator: 0, children: [1] }] };
  // Each of the 2n - 1 edges of a binary tree bears the unary vertex or does not.
  expect(countNormalTrees(generatorsOf([1, 2]), [twice], 4, new Budget())).toEqual([0n, 2n, 8n, 3n * 32n, 15n * 128n]);
  expect(() => countNormalTrees(generatorsOf([1, 2]), [], 2, new Budget())).toThrow('infinitely many');
});
