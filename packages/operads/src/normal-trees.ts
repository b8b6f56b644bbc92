import { type BasisOptions, type BasisReport, finished, InputError } from '@shirshov/rewriting-core';
import { completeOperad } from './completion.ts';
import { countNormalTrees } from './counting/index.ts';
import { Forest, type Tree } from './forest.ts';
import { labelled } from './labelled.ts';
import type { OperadBasis } from './operad-basis.ts';
import type { OperadPresentation } from './presentation.ts';
import { comparing, Rewriting } from './rewriting.ts';
import { range, type ShuffleTree } from './trees.ts';

const USUAL_ARITY = 4;

/** The ways to split labels into so many blocks, with the blocks in the order of their least labels. */
function* partitions(size: number, count: number): Generator<number[][]> {
  if (size === 0 && count === 0) yield [];
  if (count === 0 || size < count) return;
  for (const blocks of partitions(size - 1, count - 1)) yield [...blocks, [size]];
  for (const blocks of partitions(size - 1, count))
    for (const [i, block] of blocks.entries()) yield blocks.with(i, [...block, size]);
}

/** By arity, each list ascending. Each arity must have finitely many. */
export function normalTrees<K>({ presentation, order, rules }: OperadBasis<K>, maxArity: number): ShuffleTree[][] {
  const { generators, ring, system } = presentation;
  const { budget } = system.words;
  const forest = new Forest(budget);
  const rewriting = new Rewriting(forest, ring, comparing(forest, generators, order));
  for (const { name, lead } of rules) rewriting.add({ name, lead: forest.intern(lead), rest: new Map() });
  const lists: Tree[][] = [[]];
  for (const arity of range(maxArity, 1)) {
    const list: Tree[] = arity === 1 && rewriting.ruleAtRoot(-1) === undefined ? [-1] : [];
    const extend = (generator: number, choices: readonly Tree[][], children: readonly Tree[]): void => {
      budget.spend(1);
      for (const child of choices[children.length] ?? []) extend(generator, choices, [...children, child]);
      if (children.length < choices.length) return;
      const tree = forest.vertex(generator, children);
      if (rewriting.ruleAtRoot(tree) === undefined) list.push(tree);
    };
    for (const [generator, { arity: count }] of generators.entries()) {
      // Once the operad has died out, there is no need to try the partitions.
      if (count === 1 || count * lists.findLastIndex(({ length }) => length > 0) < arity) continue;
      for (const blocks of partitions(arity, count)) {
        const leaves = blocks.map((block) => block.map((label) => -label));
        const choices = leaves.map((values) => lists[values.length].map((tree) => forest.graft(tree, values)));
        extend(generator, choices, []);
      }
    }
    for (const tree of list)
      for (const [generator, { arity: count }] of generators.entries())
        if (count === 1) extend(generator, [[tree]], []);
    lists.push(list.sort(rewriting.compare));
  }
  return lists.map((list) => list.map((tree) => forest.plain(tree)));
}

/** The normal trees of a Gröbner basis that is completed as far as they go, so that they are a basis of the operad. */
export function basisOfOperad<K>(presentation: OperadPresentation<K>, options: BasisOptions): BasisReport<K> {
  const { maxSize: maxArity = USUAL_ARITY, show = 'words' } = options;
  if (show === 'graded') throw new InputError('the normal trees of an operad are counted by arity alone');
  const basis = finished(completeOperad(presentation, { maxArity }));
  if (basis.stopped) throw basis.stopped;
  const { system, operad, assumes, word } = labelled(basis);
  const leads = basis.rules.map(({ lead }) => lead);
  const counts = countNormalTrees(presentation.generators, leads, maxArity, system.words.budget);
  if (show === 'words') system.words.budget.requireTerms(Number(counts.reduce((sum, count) => sum + count)));
  const reason = basis.complete
    ? 'they are those of a Gröbner basis of the shuffle operad'
    : `the identities were completed up to arity ${maxArity}`;
  return {
    ...{ system, operad, assumes },
    counts,
    words: show === 'words' ? normalTrees(basis, maxArity).map((list) => list.map(word)) : undefined,
    generators: [],
    method: 'automaton',
    uniqueness: { known: true, reason },
    spanning: true,
  };
}
