import { type Coefficients, finished, type Pacer, RowSpace, type SparseVector } from '@shirshov/rewriting-core';
import type { MultilinearIdentity } from '../identities.ts';
import type { WrittenTree } from '../trees.ts';
import type { Evaluator, Placed, Vertex } from './evaluator.ts';
import type { Weight } from './weights.ts';

/** Operations with two or more arguments, and identities in two or more variables, over a field. */
export interface Variety<K> {
  readonly field: Coefficients<K>;
  /** By operation. */
  readonly arities: readonly number[];
  /** Those with fewer terms come first, since short rows cause the least fill-in. */
  readonly identities: readonly Identity<K>[];
}

interface Identity<K> extends MultilinearIdentity<K> {
  readonly twins: readonly number[];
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
  readonly evaluator: Evaluator<K>;
  /** The highest total degree that will be asked for. */
  readonly top: number;
  /** Whether the basis prefers products with a long first argument, or with a short one. */
  readonly leansLeft: boolean;
  /** By weight, without the letters that do not occur. */
  readonly solved: Map<string, Component<K>>;
}

const LETTER: Component<never> = { dimension: 1, table: [], divisors: [] };

/** A multidegree below the weight of a superalgebra. What is costly is filled in when it is first needed. */
interface Degree<K> {
  /** Its digits count the letters, so that the codes of parts add up without carry. */
  readonly code: number;
  readonly counts: readonly number[];
  readonly total: number;
  readonly isOdd: boolean;
  component?: Component<K>;
  layout?: Layout;
  /** By the number of parts. */
  readonly splits: (readonly Split<K>[] | undefined)[];
}

/** A way to write a degree as a sum of degrees whose components are not zero. */
interface Split<K> {
  readonly parts: readonly Degree<K>[];
  /** The greatest total degree of a part. */
  readonly longest: number;
  /** The codes of the parts, each after a comma. */
  readonly key: string;
}

/** The columns of a component. */
interface Layout {
  readonly width: number;
  /** The first column for an operation and the key of a split. */
  readonly starts: ReadonlyMap<string, number>;
}

/**
 * The free superalgebra of a variety, in the multidegrees below one weight. A component is spanned by the operations
 * applied to basis elements of lower components, since those already obey the identities. So the only relations
 * among these columns are the identities at the root, and by linearity their values can be basis elements too.
 */
export class Superalgebra<K> {
  private readonly tables: Tables<K>;
  private readonly weight: Weight;
  /** By code. */
  private readonly degrees: Degree<K>[] = [];

  constructor(tables: Tables<K>, weight: Weight) {
    this.tables = tables;
    this.weight = weight;
    const size = weight.reduce((product, { count }) => product * (count + 1), 1);
    tables.pacer.budget.requireTerms(size);
    for (let code = 0; code < size; code++) {
      tables.pacer.spend(weight.length);
      const counts: number[] = [];
      let rest = code;
      let total = 0;
      let odd = 0;
      for (const { count, isOdd } of weight) {
        const digit = rest % (count + 1);
        rest = (rest - digit) / (count + 1);
        counts.push(digit);
        total += digit;
        if (isOdd) odd += digit;
      }
      this.degrees.push({
        code,
        counts,
        total,
        isOdd: odd % 2 === 1,
        component: undefined,
        layout: undefined,
        splits: [],
      });
    }
  }

  dimension(): number {
    return this.component(this.degrees[this.degrees.length - 1]).dimension;
  }

  private component(degree: Degree<K>): Component<K> {
    if (degree.component === undefined) {
      const { solved } = this.tables;
      const signed = degree.counts.map((count, i) => (this.weight[i].isOdd ? -count : count));
      const name = signed.filter((count) => count !== 0).join();
      degree.component = solved.get(name) ?? (degree.total === 1 ? LETTER : this.solve(degree));
      solved.set(name, degree.component);
    }
    return degree.component;
  }

  /** The most lopsided come first. */
  private splits(degree: Degree<K>, count: number): readonly Split<K>[] {
    const known = degree.splits[count];
    if (known) return known;
    const { degrees, tables } = this;
    const splits: Split<K>[] = [];
    if (count === 1 && this.component(degree).dimension > 0)
      splits.push({ parts: [degree], longest: degree.total, key: `,${degree.code}` });
    for (let code = 1; count > 1 && code < degree.code; code++) {
      const first = degrees[code];
      const rest = degrees[degree.code - code];
      // A carry would lower the sum of the digits.
      if (first.total + rest.total !== degree.total || this.component(first).dimension === 0) continue;
      for (const { parts, longest, key } of this.splits(rest, count - 1))
        splits.push({ parts: [first].concat(parts), longest: Math.max(first.total, longest), key: `,${code}${key}` });
      tables.pacer.budget.requireTerms(splits.length);
    }
    tables.pacer.spend(count * splits.length + (count > 1 ? degree.code : 1));
    const side = tables.leansLeft ? 1 : -1;
    splits.sort((a, b) => b.longest - a.longest || side * (b.parts[0].total - a.parts[0].total));
    degree.splits[count] = splits;
    return splits;
  }

  /**
   * The first columns become the basis, and lopsided products were found to give the sparser tables. The sequence
   * depends only on the letters that occur, so a table serves every weight that has them in the same sequence.
   */
  private layout(degree: Degree<K>): Layout {
    if (degree.layout === undefined) {
      const { variety, pacer } = this.tables;
      const starts = new Map<string, number>();
      let width = 0;
      for (let operation = 0; operation < variety.arities.length; operation++)
        for (const { parts, key } of this.splits(degree, variety.arities[operation])) {
          starts.set(operation + key, width);
          width += parts.reduce((size, part) => size * this.component(part).dimension, 1);
        }
      pacer.budget.requireTerms(width);
      degree.layout = { width, starts };
    }
    return degree.layout;
  }

  private solve(degree: Degree<K>): Component<K> {
    const { variety, pacer, evaluator, top } = this.tables;
    const { width } = this.layout(degree);
    evaluator.reserve(width);
    const space = new RowSpace(variety.field, width, pacer);
    let dimension = width;
    for (const identity of variety.identities)
      for (const { parts } of this.splits(degree, identity.arity))
        if (dimension > 0 && identity.twins.every((twin, i) => twin < 0 || parts[twin].code <= parts[i].code))
          dimension -= this.impose(identity, parts, space);
    const table = degree.total < top && dimension > 0 ? this.tableOf(space, width) : [];
    return { dimension, table, divisors: space.divisors() };
  }

  /** The basis consists of the columns that are no pivots. */
  private tableOf(space: RowSpace<K>, width: number): SparseVector<K>[] {
    const solved = finished(space.solved());
    const values = [this.tables.variety.field.one];
    const places: number[] = [];
    let next = 0;
    return Array.from({ length: width }, (_, column) => {
      const tail = solved.get(column);
      places.push(tail ? -1 : next++);
      return tail
        ? { columns: tail.columns.map((smaller) => places[smaller]), values: tail.values }
        : { columns: [places[column]], values };
    });
  }

  /** Inserts the identity at all basis elements of these degrees. The result is the rise in rank. */
  private impose({ terms, twins }: Identity<K>, parts: readonly Degree<K>[], space: RowSpace<K>): number {
    const { variety, evaluator } = this.tables;
    const trees: Vertex<K>[] = [];
    const coefficients: K[] = [];
    for (const { tree, coefficient } of terms) {
      const leaves: number[] = [];
      const placed = this.placed(tree, parts, leaves, true);
      if (placed === undefined || placed.variable !== undefined) continue;
      // The rule of signs: each exchange of two odd values gives a minus.
      let isNegated = false;
      for (let j = 1; j < leaves.length; j++)
        for (let i = 0; i < j; i++)
          if (leaves[i] > leaves[j] && parts[leaves[i]].isOdd && parts[leaves[j]].isOdd) isNegated = !isNegated;
      trees.push(placed);
      coefficients.push(isNegated ? variety.field.neg(coefficient) : coefficient);
    }
    const sizes = parts.map((part) => this.component(part).dimension);
    const chosen = parts.map(() => 0);
    const isSorted = (twin: number, i: number): boolean =>
      twin < 0 || parts[twin] !== parts[i] || chosen[twin] <= chosen[i];
    let rank = 0;
    for (let last = 0; last >= 0 && trees.length > 0; ) {
      if (twins.every(isSorted) && finished(space.insert(evaluator.row(trees, coefficients, chosen))) !== undefined)
        rank++;
      for (last = chosen.length - 1; last >= 0 && ++chosen[last] === sizes[last]; last--) chosen[last] = 0;
    }
    return rank;
  }

  /** Nothing if a subtree lies in a zero component. The variables are added to `leaves`, from left to right. */
  private placed(
    tree: WrittenTree,
    parts: readonly Degree<K>[],
    leaves: number[],
    isRoot = false,
  ): Placed<K> | undefined {
    if (typeof tree === 'number') {
      leaves.push(tree - 1);
      return { dimension: this.component(parts[tree - 1]).dimension, variable: tree - 1 };
    }
    const children: Placed<K>[] = [];
    let key = `${tree.operation}`;
    let whole = 0;
    for (let c = 0; c < tree.arguments.length; c++) {
      const first = leaves.length;
      const child = this.placed(tree.arguments[c], parts, leaves);
      if (child === undefined) return undefined;
      let code = 0;
      for (let i = first; i < leaves.length; i++) code += parts[leaves[i]].code;
      children.push(child);
      key += `,${code}`;
      whole += code;
    }
    const degree = this.degrees[whole];
    const start = this.layout(degree).starts.get(key);
    // The component of the root is the one that is being solved.
    const { dimension, table } = isRoot ? LETTER : this.component(degree);
    return start === undefined ? undefined : { dimension, variable: undefined, children, start, table };
  }
}
