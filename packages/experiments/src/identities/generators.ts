import { type Paced, RowSpace, type SparseVector } from '@shirshov/rewriting-core';
import { costOf, respelled, type Symmetries } from './spelling.ts';
import { grafted, mapTrees, type Relation, range, shuffler, sortedBy } from './trees.ts';
import type { OperationTree } from './types.ts';
import { equationsOf, type Ground, spanOfRows } from './vectors.ts';

/** Short relations are sought under other orders of the monomials if there are no more than this many. */
const MOST_COLUMNS_TO_SHUFFLE = 400;
const SHUFFLES = 12;

/** A degree in which something new holds. */
export interface Degree<K> {
  readonly ground: Ground<K>;
  readonly degree: number;
  /** The numbers of the unary operations. */
  readonly unary: readonly number[];
  readonly symmetries: Symmetries;
  /** The monomial of each column. */
  readonly trees: readonly OperationTree[];
  /** A basis of what follows from lower degrees. */
  readonly consequences: readonly SparseVector<K>[];
  /** A basis of the relations modulo those. */
  readonly kernel: readonly SparseVector<K>[];
  /** A relation modulo those. */
  readonly residue: (relation: Relation<K>) => SparseVector<K>;
}

/** Relations that generate the new ones of a degree, and what they span modulo the consequences of lower degrees. */
export interface Generators<K> {
  readonly generators: readonly Relation<K>[];
  readonly span: RowSpace<K>;
  /** A basis of the span. */
  readonly members: readonly Relation<K>[];
}

/** Steps that generate all that follows from a relation within its degree. */
function movesIn<K>({ degree, unary }: Degree<K>): ((tree: OperationTree) => OperationTree)[] {
  return [
    (tree) => grafted(tree, (letter) => (letter < 2 ? 1 - letter : letter)),
    (tree) => grafted(tree, (letter) => (letter + 1) % degree),
    ...unary.flatMap((operation) => [
      (tree: OperationTree) => ({ operation, arguments: [tree] }),
      (tree: OperationTree) => grafted(tree, (letter) => (letter === 0 ? { operation, arguments: [0] } : letter)),
    ]),
  ];
}

/** Adds to a span that is closed under the moves all that follows from a relation. The result is what enlarged it. */
function* absorb<K>(setting: Degree<K>, span: RowSpace<K>, relation: Relation<K>): Paced<Relation<K>[]> {
  const moves = movesIn(setting);
  const added: Relation<K>[] = [];
  const queue = [relation];
  for (const next of queue) {
    if ((yield* span.insert(setting.residue(next))) === undefined) continue;
    added.push(next);
    queue.push(...moves.map((move) => mapTrees(next, move)));
    yield* setting.ground.pacer.pause();
  }
  return added;
}

/**
 * True relations among which to choose. A row of a reduced echelon form has no shorter relation within its monomials,
 * and each order of the columns gives other such rows.
 */
function* candidatesIn<K>({ ground, trees, consequences, kernel }: Degree<K>): Paced<SparseVector<K>[]> {
  const found = new Map<string, SparseVector<K>>();
  const keep = (row: SparseVector<K>) => found.set(`${row.columns.toSorted((a, b) => a - b)}`, row);
  for (const row of kernel) keep(row);
  let order = range(trees.length);
  const shuffled = shuffler();
  for (let trial = 0; trial <= SHUFFLES && trees.length <= MOST_COLUMNS_TO_SHUFFLE; trial++) {
    const places = sortedBy(range(order.length), (place) => [order[place]]);
    const moved = (row: SparseVector<K>, to: readonly number[]) => ({ ...row, columns: row.columns.map((c) => to[c]) });
    const rows = [...consequences, ...kernel].map((row) => moved(row, places));
    const span = yield* spanOfRows(ground, trees.length, rows);
    for (const row of equationsOf(ground, yield* span.solved())) keep(moved(row, order));
    order = shuffled(order);
  }
  return [...found.values()];
}

/** Chooses short generators, none of which follows from the others. */
export function* shortGenerators<K>(setting: Degree<K>): Paced<Generators<K>> {
  const { ground, trees, kernel, symmetries, residue } = setting;
  const { field, pacer } = ground;
  const relationOf = ({ columns, values }: SparseVector<K>): Relation<K> =>
    columns.map((column, i) => ({ coefficient: values[i], tree: trees[column] }));
  const generatedBy = function* (generators: readonly Relation<K>[]): Paced<Generators<K>> {
    const span = new RowSpace(field, trees.length, pacer);
    const members: Relation<K>[] = [];
    for (const generator of generators)
      for (const member of yield* absorb(setting, span, generator)) members.push(member);
    return { generators, span, members };
  };

  if (kernel.length === 0) return yield* generatedBy([]);
  const candidates = yield* candidatesIn(setting);
  const span = new RowSpace(field, trees.length, pacer);
  let chosen: Relation<K>[] = [];
  let rank = 0;
  const offer = function* (relation: Relation<K>): Paced<void> {
    const { length } = yield* absorb(setting, span, relation);
    if (length > 0) chosen.push(relation);
    rank += length;
  };
  for (const length of [...new Set(candidates.map(({ columns }) => columns.length))].sort((a, b) => a - b)) {
    if (rank >= kernel.length) break;
    const spelled: Relation<K>[] = [];
    for (const relation of candidates.filter(({ columns }) => columns.length === length).map(relationOf)) {
      if (residue(relation).columns.length > 0) spelled.push(respelled(field, symmetries, relation));
      yield* pacer.pause();
    }
    for (const relation of sortedBy(spelled, (terms) => costOf(field, terms)))
      if (rank < kernel.length) yield* offer(relation);
  }
  // Where normal forms are not unique, the kernel need not be closed under the moves, and the rank does not tell.
  for (const relation of kernel.map(relationOf)) {
    const before = chosen.length;
    yield* offer(relation);
    if (chosen.length > before) chosen[before] = respelled(field, symmetries, relation);
  }

  // A later generator may imply an earlier one. The last does not follow from those before it.
  for (const generator of chosen.slice(0, -1).reverse()) {
    const others = chosen.filter((other) => other !== generator);
    if ((yield* generatedBy(others)).members.length === rank) chosen = others;
  }
  return yield* generatedBy(chosen);
}
