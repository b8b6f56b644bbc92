import { type Coefficients, finished, type Pacer, RowSpace, type SparseVector } from '@shirshov/rewriting-core';
import type { MultilinearIdentity } from '../identities.ts';
import { type WrittenTree, writtenLeaves } from '../trees.ts';
import { Sum } from './sum.ts';
import type { Weight } from './weights.ts';

/** Operations with two or more arguments, and identities in two or more variables, over a field. */
export interface Variety<K> {
  readonly field: Coefficients<K>;
  /** By operation. */
  readonly arities: readonly number[];
  readonly identities: readonly (MultilinearIdentity<K> & { readonly twins: readonly number[] })[];
}

/** A homogeneous component. Its columns are the operations applied to basis elements of lower components. */
export interface Component<K> {
  readonly dimension: number;
  /** Each column in the basis. It is empty in the lowest degree and in the highest. */
  readonly table: readonly SparseVector<K>[];
  /** What its elimination divided by. */
  readonly divisors: readonly K[];
}

/** What the superalgebras of one count share. */
export interface Tables<K> {
  readonly variety: Variety<K>;
  readonly pacer: Pacer;
  /** The highest total degree that will be asked for. */
  readonly top: number;
  /** Whether the basis prefers products with a long first argument, or with a short one. */
  readonly leansLeft: boolean;
  /** By weight, without the letters that do not occur. */
  readonly solved: Map<string, Component<K>>;
}

/** A multidegree as one number, whose digits count the letters. Parts of one weight add without carry. */
type Degree = number;

const LETTER: Component<never> = { dimension: 1, table: [], divisors: [] };

/** Computes a subtree from basis elements, which are given by their numbers. */
type Value<K> = (chosen: readonly number[]) => SparseVector<K>;

/**
 * The free superalgebra of a variety, in the multidegrees below one weight. A component is spanned by the operations
 * applied to basis elements of lower components, since those already obey the identities. So the only relations
 * among these columns are the identities at the root, and by linearity their values can be basis elements too.
 */
export class Superalgebra<K> {
  private readonly tables: Tables<K>;
  private readonly field: Coefficients<K>;
  private readonly weight: Weight;
  /** The degree of each letter, and then one more than the degree of the whole weight. */
  private readonly units: Degree[] = [1];
  private readonly components = new Map<Degree, Component<K>>();
  private readonly layouts = new Map<Degree, { width: number; starts: Map<string, number> }>();
  private readonly parts = new Map<Degree, Degree[]>();

  constructor(tables: Tables<K>, weight: Weight) {
    this.tables = tables;
    this.field = tables.variety.field;
    this.weight = weight;
    for (const [i, { count }] of weight.entries()) this.units.push(this.units[i] * (count + 1));
  }

  dimension(): number {
    return this.component(this.units[this.weight.length] - 1).dimension;
  }

  private counts(degree: Degree): number[] {
    return this.weight.map(({ count }, i) => Math.floor(degree / this.units[i]) % (count + 1));
  }

  private isOdd(degree: Degree): boolean {
    return this.counts(degree).reduce((sum, count, i) => (this.weight[i].isOdd ? sum + count : sum), 0) % 2 === 1;
  }

  /** The degrees strictly between zero and this one whose components are not zero, ascending. */
  private below(degree: Degree): Degree[] {
    let parts = this.parts.get(degree);
    if (parts === undefined) {
      let all = [0];
      for (const [i, count] of this.counts(degree).entries()) {
        this.tables.pacer.budget.requireTerms(all.length * (count + 1));
        all = Array.from({ length: count + 1 }, (_, k) => all.map((part) => part + k * this.units[i])).flat();
      }
      parts = all.slice(1, -1).filter((part) => this.component(part).dimension > 0);
      this.parts.set(degree, parts);
    }
    return parts;
  }

  /** The ways to write a degree as a sum of so many, whose components are not zero. */
  private splits(degree: Degree, parts: number): Degree[][] {
    this.tables.pacer.spend(parts);
    if (parts === 1) return this.component(degree).dimension > 0 ? [[degree]] : [];
    return this.below(degree).flatMap((first) =>
      this.splits(degree - first, parts - 1).map((rest) => [first, ...rest]),
    );
  }

  /**
   * Where the columns of each operation and split start. The sequence depends only on the letters that occur, so a
   * table serves every weight that has them in the same sequence.
   */
  private layout(degree: Degree): { width: number; starts: Map<string, number> } {
    let layout = this.layouts.get(degree);
    if (layout === undefined) {
      layout = { width: 0, starts: new Map() };
      const { variety, leansLeft } = this.tables;
      const blocks = variety.arities.flatMap((arity, operation) =>
        this.splits(degree, arity).map((split) => ({ operation, split, ...this.outline(split) })),
      );
      // The first columns become the basis. Lopsided products as a basis were found to give the sparser tables.
      blocks.sort((a, b) => b.longest - a.longest || (leansLeft ? b.first - a.first : a.first - b.first));
      for (const { operation, split } of blocks) {
        layout.starts.set(`${operation}:${split}`, layout.width);
        layout.width += split.reduce((size, part) => size * this.component(part).dimension, 1);
      }
      this.tables.pacer.budget.requireTerms(layout.width);
      this.layouts.set(degree, layout);
    }
    return layout;
  }

  private total(degree: Degree): number {
    return this.counts(degree).reduce((a, b) => a + b);
  }

  /** The total degrees of the first part and of the longest. */
  private outline(split: readonly Degree[]): { first: number; longest: number } {
    const totals = split.map((part) => this.total(part));
    return { first: totals[0], longest: Math.max(...totals) };
  }

  private component(degree: Degree): Component<K> {
    let component = this.components.get(degree);
    if (component === undefined) {
      const { solved } = this.tables;
      const name = this.counts(degree)
        .flatMap((count, i) => (count === 0 ? [] : [this.weight[i].isOdd ? -count : count]))
        .join();
      component = solved.get(name) ?? (this.total(degree) === 1 ? LETTER : this.solve(degree));
      solved.set(name, component);
      this.components.set(degree, component);
    }
    return component;
  }

  private solve(degree: Degree): Component<K> {
    const { variety, pacer, top } = this.tables;
    const { width } = this.layout(degree);
    const space = new RowSpace(this.field, width, pacer);
    const sum = new Sum(this.field, width);
    let dimension = width;
    const tasks = variety.identities.flatMap((identity) =>
      this.splits(degree, identity.arity)
        .filter((split) => identity.twins.every((twin, i) => twin < 0 || split[twin] <= split[i]))
        .map((split) => ({ identity, split, ...this.outline(split) })),
    );
    // Short rows come first, since they cause the least fill-in.
    tasks.sort((a, b) => a.identity.terms.length - b.identity.terms.length || b.longest - a.longest);
    for (const { identity, split } of tasks)
      for (const row of dimension > 0 ? this.instances(identity, split, sum) : [])
        if (row.columns.length > 0 && finished(space.insert(row)) !== undefined) dimension--;
    const table = this.total(degree) < top && dimension > 0 ? this.tableOf(space, width) : [];
    return { dimension, table, divisors: space.divisors() };
  }

  /** The basis consists of the columns that are no pivots. */
  private tableOf(space: RowSpace<K>, width: number): SparseVector<K>[] {
    const solved = finished(space.solved());
    const places: number[] = [];
    let next = 0;
    return Array.from({ length: width }, (_, column) => {
      const tail = solved.get(column);
      places.push(tail ? -1 : next++);
      return tail
        ? { columns: tail.columns.map((smaller) => places[smaller]), values: tail.values }
        : { columns: [places[column]], values: [this.field.one] };
    });
  }

  /** The identity at all basis elements of these degrees, as rows. */
  private *instances(
    { terms, twins }: Variety<K>['identities'][number],
    split: readonly Degree[],
    sum: Sum<K>,
  ): Generator<SparseVector<K>> {
    const odd = split.map((degree) => this.isOdd(degree));
    const add = (column: number, value: K): void => sum.add(column, value);
    const expansions = terms.map(({ tree, coefficient }) => {
      // The sign rule: each exchange of two odd values gives a minus.
      const leaves = writtenLeaves(tree).filter((leaf) => odd[leaf - 1]);
      const exchanges = leaves.flatMap((leaf, i) => leaves.slice(i).filter((later) => later < leaf)).length;
      return this.expansion(tree, split, exchanges % 2 === 0 ? coefficient : this.field.neg(coefficient), add);
    });
    const sizes = split.map((degree) => this.component(degree).dimension);
    const chosen = split.map(() => 0);
    for (let last = 0; last >= 0; ) {
      if (twins.every((twin, i) => twin < 0 || split[twin] < split[i] || chosen[twin] <= chosen[i])) {
        for (const expand of expansions) expand?.(chosen);
        yield sum.take();
      }
      this.tables.pacer.spend(terms.length);
      for (last = chosen.length - 1; last >= 0 && ++chosen[last] === sizes[last]; last--) chosen[last] = 0;
    }
  }

  private degreeOf(tree: WrittenTree, split: readonly Degree[]): Degree {
    return writtenLeaves(tree).reduce((degree, leaf) => degree + split[leaf - 1], 0);
  }

  /** Hands `add` a multiple of a tree, in the columns of its degree. Nothing if a subtree lies in a zero component. */
  private expansion(
    tree: WrittenTree,
    split: readonly Degree[],
    factor: K,
    add: (column: number, value: K) => void,
  ): ((chosen: readonly number[]) => void) | undefined {
    if (typeof tree === 'number') throw new Error('a term is a bare variable');
    const degrees = tree.arguments.map((child) => this.degreeOf(child, split));
    const start = this.layout(this.degreeOf(tree, split)).starts.get(`${tree.operation}:${degrees}`);
    if (start === undefined) return undefined;
    const children = tree.arguments.flatMap((child) => this.value(child, split) ?? []);
    if (children.length < degrees.length) return undefined;
    const sizes = degrees.map((degree) => this.component(degree).dimension);
    const { mul } = this.field;
    const { pacer } = this.tables;
    const vectors: SparseVector<K>[] = [];
    const multiply = (i: number, place: number, value: K): void => {
      const { columns, values } = vectors[i];
      pacer.spend(1 + columns.length);
      for (let k = 0; k < columns.length; k++)
        if (i + 1 === sizes.length) add(start + place * sizes[i] + columns[k], mul(value, values[k]));
        else multiply(i + 1, place * sizes[i] + columns[k], mul(value, values[k]));
    };
    return (chosen) => {
      for (let i = 0; i < children.length; i++) vectors[i] = children[i](chosen);
      multiply(0, 0, factor);
    };
  }

  /** A proper subtree, in the basis of its component. Nothing if it is zero because of the degrees. */
  private value(tree: WrittenTree, split: readonly Degree[]): Value<K> | undefined {
    const { field } = this;
    const values = [field.one];
    if (typeof tree === 'number') return (chosen) => ({ columns: [chosen[tree - 1]], values });
    const { dimension, table } = this.component(this.degreeOf(tree, split));
    const sum = new Sum(field, dimension);
    const expand = this.expansion(tree, split, field.one, (column, factor) => {
      const image = table[column];
      this.tables.pacer.spend(image.columns.length);
      for (let k = 0; k < image.columns.length; k++) sum.add(image.columns[k], field.mul(factor, image.values[k]));
    });
    return (
      expand &&
      ((chosen) => {
        expand(chosen);
        return sum.take();
      })
    );
  }
}
