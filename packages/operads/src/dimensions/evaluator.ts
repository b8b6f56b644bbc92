import type { Budget, Coefficients, SparseVector } from '@shirshov/rewriting-core';

/** A tree whose variables stand for basis elements of given components. */
export type Placed<K> = Variable | Vertex<K>;

interface Variable {
  /** That of its component. */
  readonly dimension: number;
  /** Counted from 0. */
  readonly variable: number;
}

export interface Vertex<K> {
  readonly dimension: number;
  readonly variable: undefined;
  readonly children: readonly Placed<K>[];
  /** The column of its operation at the first basis elements of the children. The others follow lexicographically. */
  readonly start: number;
  /** Each column in the basis of its component. */
  readonly table: readonly SparseVector<K>[];
}

/** Evaluates trees at basis elements. */
export class Evaluator<K> {
  private readonly field: Coefficients<K>;
  private readonly budget: Budget;
  /** By column: one more than the place of its entry in the sum that is being formed, or else 0. */
  private places = new Int32Array(0);

  constructor(field: Coefficients<K>, budget: Budget) {
    this.field = field;
    this.budget = budget;
  }

  /** Makes room for a component with so many columns. */
  reserve(columns: number): void {
    if (columns > this.places.length) this.places = new Int32Array(columns);
  }

  /** A sum of trees of one degree, in the columns of that degree. `chosen` has the basis element of each variable. */
  row(trees: readonly Vertex<K>[], coefficients: readonly K[], chosen: readonly number[]): SparseVector<K> {
    return this.combination(
      trees.map((tree) => this.inColumns(tree, chosen)),
      coefficients,
    );
  }

  /** The tensor product of the children. */
  private inColumns({ children, start }: Vertex<K>, chosen: readonly number[]): SparseVector<K> {
    const { field } = this;
    let columns = [0];
    let values: readonly K[] | undefined;
    for (let c = 0; c < children.length; c++) {
      const child = children[c];
      if (child.variable !== undefined) {
        for (let i = 0; i < columns.length; i++) columns[i] = columns[i] * child.dimension + chosen[child.variable];
        continue;
      }
      const factor = this.inBasis(child, chosen);
      this.budget.spend(columns.length * factor.columns.length);
      const places: number[] = [];
      const products: K[] = [];
      for (let i = 0; i < columns.length; i++)
        for (let j = 0; j < factor.columns.length; j++) {
          places.push(columns[i] * child.dimension + factor.columns[j]);
          if (values) products.push(field.mul(values[i], factor.values[j]));
        }
      columns = places;
      values = values ? products : factor.values;
    }
    for (let i = 0; i < columns.length; i++) columns[i] += start;
    return { columns, values: values ?? [field.one] };
  }

  private inBasis(tree: Vertex<K>, chosen: readonly number[]): SparseVector<K> {
    const { columns, values } = this.inColumns(tree, chosen);
    if (columns.length === 1 && values[0] === this.field.one) return tree.table[columns[0]];
    return this.combination(
      columns.map((column) => tree.table[column]),
      values,
    );
  }

  /** Entries that cancel stay, as zeros. */
  private combination(vectors: readonly SparseVector<K>[], factors: readonly K[]): SparseVector<K> {
    const { field, places } = this;
    const columns: number[] = [];
    const values: K[] = [];
    let work = 1;
    for (let i = 0; i < vectors.length; i++) {
      const vector = vectors[i];
      work += 1 + vector.columns.length;
      for (let j = 0; j < vector.columns.length; j++) {
        const column = vector.columns[j];
        const value = field.mul(factors[i], vector.values[j]);
        const place = places[column] - 1;
        if (place >= 0) values[place] = field.add(values[place], value);
        else {
          places[column] = columns.push(column);
          values.push(value);
        }
      }
    }
    for (let i = 0; i < columns.length; i++) places[columns[i]] = 0;
    this.budget.spend(work);
    return { columns, values };
  }
}
