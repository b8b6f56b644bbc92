import type { Coefficients, System } from '@shirshov/rewriting-core';
import { addEntry, Echelon, type Row } from './echelon.ts';
import { type Identities, identitiesOf, type MultilinearIdentity, type Operation } from './identities.ts';
import {
  keyOf,
  leastLeaf,
  permutations,
  range,
  type ShuffleGenerator,
  type ShuffleTree,
  type TreeSum,
  type TreeTerm,
  type WrittenTree,
  writtenLeaves,
} from './trees.ts';

/** An operation with k arguments has k! forms, and its symmetries are solved among all of them. */
const MOST_ARGUMENTS = 7;

/** An identity in shuffle trees, with its leaf i renamed to `permutation[i - 1]`. */
export interface ShuffleRelation<K> {
  readonly identity: number;
  readonly permutation: readonly number[];
  readonly terms: TreeSum<K>;
}

/** An operation on a permutation of its arguments that is no generator, as a combination of generators. */
export interface Symmetry<K> {
  readonly name: string;
  readonly form: ShuffleGenerator;
  readonly value: Row<K>;
}

export const relabelled = (tree: WrittenTree, labels: readonly number[]): WrittenTree =>
  typeof tree === 'number'
    ? labels[tree - 1]
    : { ...tree, arguments: tree.arguments.map((argument) => relabelled(argument, labels)) };

/** Offers permutations of 1, ..., n until those that were taken span a space that all permutations keep. */
export function closeUnderPermutations(arity: number, take: (permutation: readonly number[]) => boolean): void {
  const queue = [range(arity, 1)];
  for (const permutation of queue)
    if (take(permutation) && arity > 1)
      // A transposition and a cycle generate the symmetric group.
      queue.push(
        permutation.map((label) => (label > 2 ? label : 3 - label)),
        permutation.map((label) => (label % arity) + 1),
      );
}

/** The generators and relations of the shuffle operad of a system's identities. */
export class OperadPresentation<K> implements Identities<K> {
  readonly system: System<K>;
  readonly ring: Coefficients<K>;
  readonly operations: readonly Operation[];
  readonly identities: readonly MultilinearIdentity<K>[];
  readonly notes: readonly string[];
  readonly generators: ShuffleGenerator[] = [];
  readonly symmetries: Symmetry<K>[] = [];
  /** Those of the identities other than the symmetries, ascending. */
  readonly arities: readonly number[];
  /** What was divided by, for the generators and for the relations that were asked for so far. */
  readonly divisors: K[];
  /** By operation and permutation: the combination of generators that it is. */
  private readonly forms: Map<string, Row<K>>[];
  private readonly byArity = new Map<number, ShuffleRelation<K>[]>();

  constructor(system: System<K>, { operations, identities, notes }: Identities<K>) {
    this.system = system;
    this.ring = system.algebra.ring;
    this.operations = operations;
    this.identities = identities;
    this.notes = notes;
    this.divisors = system.assumptions();
    this.forms = operations.map((_, operation) => this.solveSymmetries(operation));
    const arities = identities.flatMap(({ arity, isSymmetry }) => (isSymmetry ? [] : arity));
    this.arities = [...new Set(arities)].sort((a, b) => a - b);
  }

  /** The lexicographically greatest permutations lead, and the others become generators. */
  private solveSymmetries(operation: number): Map<string, Row<K>> {
    const { name, arity } = this.operations[operation];
    const all = [...permutations(range(arity))];
    const columns = new Map(all.map((permutation, column) => [permutation.join(), column]));
    const space = new Echelon(this.ring, this.system.words.budget);
    const own = this.identities.filter(
      ({ isSymmetry, terms: [{ tree }] }) => isSymmetry && typeof tree !== 'number' && tree.operation === operation,
    );
    const columnOf = (leaves: readonly number[]): number => columns.get(leaves.map((leaf) => leaf - 1).join()) ?? -1;
    for (const { terms } of own)
      closeUnderPermutations(arity, (labels) =>
        space.add(
          terms.map(({ tree, coefficient }) => [columnOf(writtenLeaves(relabelled(tree, labels))), coefficient]),
        ),
      );
    this.divisors.push(...space.divisors);
    const numbers: number[] = [];
    return new Map(
      all.map((permutation, column) => {
        const form = { operation: name, arity, permutation };
        const row = space.rows.get(column);
        if (row === undefined) numbers[column] = this.generators.push(form) - 1;
        const value = new Map([...(row ?? [[column, this.ring.one] as const])].map(([c, k]) => [numbers[c], k]));
        if (row) this.symmetries.push({ name: own.length === 1 ? own[0].name : 'symmetry', form, value });
        return [permutation.join(), value];
      }),
    );
  }

  /** A labelled tree as a sum of shuffle trees. */
  shuffled(tree: WrittenTree): TreeSum<K> {
    const { ring } = this;
    if (typeof tree === 'number') return [{ tree, coefficient: ring.one }];
    const values = tree.arguments.map((argument) => this.shuffled(argument));
    if (values.some((value) => value.length === 0)) return [];
    const ascending = values.toSorted((a, b) => leastLeaf(a[0].tree) - leastLeaf(b[0].tree));
    const form = this.forms[tree.operation].get(values.map((value) => ascending.indexOf(value)).join()) ?? [];
    let terms = [...form].map(([generator, coefficient]) => ({
      generator,
      children: [] as ShuffleTree[],
      coefficient,
    }));
    for (const value of ascending) {
      this.system.words.budget.spend(terms.length * value.length);
      terms = terms.flatMap(({ generator, children, coefficient }) =>
        value.map((term) => ({
          generator,
          children: [...children, term.tree],
          coefficient: ring.mul(coefficient, term.coefficient),
        })),
      );
    }
    return terms.map(({ coefficient, ...vertex }) => ({ tree: vertex, coefficient }));
  }

  /** A shuffle tree in the user's operations. */
  written(tree: ShuffleTree): WrittenTree {
    if (typeof tree === 'number') return tree;
    const { operation, permutation } = this.generators[tree.generator];
    return {
      operation: this.operations.findIndex(({ name }) => name === operation),
      arguments: permutation.map((i) => this.written(tree.children[i])),
    };
  }

  /** An identity in shuffle trees, with its leaf i renamed to `permutation[i - 1]`. Like terms are not collected. */
  permuted({ terms }: MultilinearIdentity<K>, permutation: readonly number[]): TreeTerm<K>[] {
    return terms.flatMap(({ tree, coefficient }) =>
      this.shuffled(relabelled(tree, permutation)).map((term) => ({
        tree: term.tree,
        coefficient: this.ring.mul(coefficient, term.coefficient),
      })),
    );
  }

  /** Linearly independent relations that span all permutations of the identities of this arity. */
  relations(arity: number): readonly ShuffleRelation<K>[] {
    const known = this.byArity.get(arity);
    if (known) return known;
    const { ring } = this;
    const relations: ShuffleRelation<K>[] = [];
    const space = new Echelon(ring, this.system.words.budget, 'any');
    const trees: ShuffleTree[] = [];
    const columns = new Map<string, number>();
    const columnOf = (tree: ShuffleTree): number => {
      const key = keyOf(tree);
      const column = columns.get(key) ?? trees.push(tree) - 1;
      columns.set(key, column);
      return column;
    };
    for (const [identity, given] of this.identities.entries())
      if (given.arity === arity && !given.isSymmetry)
        closeUnderPermutations(arity, (permutation) => {
          const row: Row<K> = new Map();
          for (const { tree, coefficient } of this.permuted(given, permutation))
            addEntry(ring, row, columnOf(tree), coefficient);
          if (!space.add(row)) return false;
          const terms = [...row].map(([column, coefficient]) => ({ tree: trees[column], coefficient }));
          relations.push({ identity, permutation, terms });
          return true;
        });
    this.divisors.push(...space.divisors);
    this.byArity.set(arity, relations);
    return relations;
  }
}

const presentations = new WeakMap<object, unknown>();

function present<K>(system: System<K>): OperadPresentation<K> | string {
  const found = identitiesOf(system);
  if (typeof found === 'string') return found;
  const wide = found.operations.find(({ arity }) => arity > MOST_ARGUMENTS);
  return wide
    ? `an operation of a shuffle operad may have at most ${MOST_ARGUMENTS} arguments, but ${wide.name} has ${wide.arity}`
    : new OperadPresentation(system, found);
}

/** The shuffle operad of a system's identities, or why it has none. */
export function presentationOf<K>(system: System<K>): OperadPresentation<K> | string {
  if (!presentations.has(system)) presentations.set(system, present(system));
  return presentations.get(system) as OperadPresentation<K> | string;
}
