import { LimitError, type Paced, type SparseVector } from '@shirshov/rewriting-core';
import { arrangements, choices, grafted, partitions, preferenceOf, type Relation, range, sortedBy } from './trees.ts';
import type { OperationTree } from './types.ts';
import { composed, type UnaryAlgebra } from './unary.ts';
import { type Ground, gathered, mapped, unitVector } from './vectors.ts';

/**
 * A monomial of some degree: a composition of unary operations, on an operation with several arguments, on basis
 * elements of lower degrees. Each of those has the letters of one block, in their sequence.
 */
export interface Monomial {
  readonly composition: number;
  readonly operation: number;
  readonly blocks: readonly (readonly number[])[];
  readonly chosen: readonly number[];
  readonly tree: OperationTree;
  /** What it shares with the monomials that differ from it only in the composition. */
  readonly key: string;
}

/** The multilinear part of one degree. */
interface Level<K> {
  /** The preferred ones come first. They span the part, and are the columns of its vectors. */
  readonly monomials: readonly Monomial[];
  /** By key and composition. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
  /** Once the level is closed: the columns that are a basis, and each column in that basis. */
  closed?: { readonly basis: readonly number[]; readonly table: readonly SparseVector<K>[] };
}

/** An element on a set of letters, which is given by its bits. It is written in the basis if its level is closed. */
interface Value<K> {
  readonly letters: number;
  readonly vector: SparseVector<K>;
}

/** Each takes about a kilobyte. */
const MOST_MONOMIALS = 1_000_000;

const bitsOf = (block: readonly number[]): number => block.reduce((bits, letter) => bits | (1 << letter), 0);

/** The bits of `part`, when those of `whole` are numbered from 0. */
function within(part: number, whole: number): number {
  let packed = 0;
  for (let rest = whole, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) if (part & rest & -rest) packed |= bit;
  return packed;
}

const degreeOf = (letters: number): number => 32 - Math.clz32(within(letters, letters));

/**
 * The operad that the operations generate, built a degree at a time. The monomials of a degree are made of basis
 * elements of lower ones, so the multiples of earlier identities are zero from the start. Only their instances remain.
 */
export class Tower<K> {
  private readonly ground: Ground<K>;
  private readonly arities: readonly number[];
  private readonly unary: UnaryAlgebra<K>;
  /** By degree. */
  private readonly levels: Level<K>[] = [];

  constructor(ground: Ground<K>, arities: readonly number[], unary: UnaryAlgebra<K>) {
    this.ground = ground;
    this.arities = arities;
    this.unary = unary;
    const letter = { operation: -1, blocks: [], chosen: [], key: '' };
    const monomials = unary.basis.map((outer, composition) => ({ ...letter, composition, tree: composed(outer, 0) }));
    const basis = range(monomials.length);
    const closed = { basis, table: basis.map((column) => unitVector(ground, column)) };
    this.levels[1] = { monomials, columns: new Map([['', basis]]), closed };
  }

  private basisOf(degree: number): readonly number[] {
    return this.levels[degree].closed?.basis ?? [];
  }

  /** The ways to choose a basis element on each block. */
  private choicesOn(blocks: readonly (readonly number[])[]): Generator<number[]> {
    return choices(blocks.map(({ length }) => this.basisOf(length).length));
  }

  /** Starts the next degree. The last must be closed. */
  *open(): Paced<readonly Monomial[]> {
    const { levels, unary, ground } = this;
    const degree = levels.length;
    const found: Monomial[] = [];
    for (const [operation, arity] of this.arities.entries())
      for (const partition of arity > 1 ? partitions(degree, arity) : []) {
        ground.pacer.spend(degree);
        if (partition.some(({ length }) => this.basisOf(length).length === 0)) continue;
        for (const blocks of arrangements(partition))
          for (const chosen of this.choicesOn(blocks)) {
            const parts = blocks.map((block, i) =>
              grafted(levels[block.length].monomials[this.basisOf(block.length)[chosen[i]]].tree, (j) => block[j]),
            );
            const key = `${operation};${blocks.map(bitsOf)};${chosen}`;
            for (const [composition, outer] of unary.basis.entries()) {
              const tree = composed(outer, { operation, arguments: parts });
              found.push({ composition, operation, blocks, chosen, key, tree });
            }
            ground.pacer.spend(10 * degree);
            ground.pacer.budget.requireTerms(found.length);
            if (found.length > MOST_MONOMIALS)
              throw new LimitError('memory', `the monomials of degree ${degree} do not fit in memory`);
            if (ground.pacer.due) yield;
          }
      }
    const monomials = sortedBy(found, ({ tree }) => preferenceOf(tree));
    const columns = new Map<string, number[]>();
    for (const [column, { key, composition }] of monomials.entries()) {
      const list = columns.get(key) ?? [];
      list[composition] = column;
      columns.set(key, list);
    }
    levels.push({ monomials, columns });
    return monomials;
  }

  /** Ends the degree in hand, given its basis and what each other column equals in that. */
  close(basis: readonly number[], solved: (column: number) => SparseVector<K>): void {
    const level = this.levels[this.levels.length - 1];
    const places = new Map(basis.map((column, i) => [column, i]));
    const table = level.monomials.map((_, column) => {
      const { columns, values } = solved(column);
      return { columns: columns.map((other) => places.get(other) as number), values };
    });
    level.closed = { basis, table };
  }

  private apply(operation: number, values: readonly Value<K>[]): Value<K> {
    const { ground } = this;
    const letters = values.reduce((bits, value) => bits | value.letters, 0);
    const { monomials, columns, closed } = this.levels[degreeOf(letters)];
    const columnsOf = (key: string) => columns.get(key) as readonly number[];
    const action = this.unary.action.get(operation);
    const vector = action
      ? mapped(ground, values[0].vector, (i) => {
          const { key, composition } = monomials[closed ? closed.basis[i] : i];
          return { ...action[composition], columns: action[composition].columns.map((j) => columnsOf(key)[j]) };
        })
      : gathered(ground, (add) => {
          const extend = (i: number, key: string, factor: K): void => {
            if (i === values.length) add(columnsOf(key)[0], factor);
            else
              for (const [j, chosen] of values[i].vector.columns.entries())
                extend(i + 1, `${key}${i ? ',' : ';'}${chosen}`, ground.field.mul(factor, values[i].vector.values[j]));
          };
          extend(0, `${operation};${values.map((value) => within(value.letters, letters))}`, ground.field.one);
        });
    return { letters, vector: closed ? mapped(ground, vector, (column) => closed.table[column]) : vector };
  }

  private evaluate(relation: Relation<K>, values: readonly Value<K>[]): SparseVector<K> {
    const value = (tree: OperationTree): Value<K> =>
      typeof tree === 'number' ? values[tree] : this.apply(tree.operation, tree.arguments.map(value));
    const terms = { columns: range(relation.length), values: relation.map(({ coefficient }) => coefficient) };
    return mapped(this.ground, terms, (i) => value(relation[i].tree).vector);
  }

  /** A relation of the degree in hand, in its columns. */
  vectorOf(relation: Relation<K>): SparseVector<K> {
    const vector = unitVector(this.ground, 0);
    return this.evaluate(
      relation,
      range(this.levels.length - 1).map((letter) => ({ letters: 1 << letter, vector })),
    );
  }

  /**
   * The instances in the degree in hand of relations of a lower degree. Their span must be closed under permutations of
   * the letters, since the values are put in one sequence only.
   */
  *instances(relations: readonly Relation<K>[], degree: number): Generator<SparseVector<K>> {
    for (const blocks of relations.length > 0 ? partitions(this.levels.length - 1, degree) : []) {
      this.ground.pacer.spend(degree);
      for (const chosen of this.choicesOn(blocks)) {
        const values = blocks.map((block, i) => ({
          letters: bitsOf(block),
          vector: unitVector(this.ground, chosen[i]),
        }));
        for (const relation of relations) yield this.evaluate(relation, values);
      }
    }
  }
}
