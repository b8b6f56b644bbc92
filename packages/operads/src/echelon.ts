import type { Budget, Coefficients } from '@shirshov/rewriting-core';

/** A vector, by its non-zero entries. */
export type Row<K> = Map<number, K>;

export function addEntry<K>(ring: Coefficients<K>, row: Row<K>, column: number, value: K): void {
  const known = row.get(column);
  const sum = known === undefined ? value : ring.add(known, value);
  if (ring.isZero(sum)) row.delete(column);
  else row.set(column, sum);
}

/** Solves row = 0 for one column, which is taken out of the row. The coefficients are those of a field. */
export function solved<K>(ring: Coefficients<K>, row: Row<K>, column: number): Row<K> {
  const inverse = ring.inverse(row.get(column) ?? ring.zero);
  if (inverse === undefined) throw new Error('a leading coefficient has no inverse');
  row.delete(column);
  const factor = ring.neg(inverse);
  for (const [other, value] of row) row.set(other, ring.mul(factor, value));
  return row;
}

type Compare = (a: number, b: number) => number;

/**
 * A subspace in reduced echelon form, for any order of the columns. Where only the span matters, the order is `any`.
 * An entry 1 or -1 then leads if there is one, so that no parameter is divided by without need.
 */
export class Echelon<K> {
  /** Each leading column, as a combination of columns that do not lead. */
  readonly rows = new Map<number, Row<K>>();
  /** What was divided by. */
  readonly divisors: K[] = [];
  private readonly ring: Coefficients<K>;
  private readonly budget: Budget;
  private readonly compare: Compare | 'any';

  constructor(ring: Coefficients<K>, budget: Budget, compare: Compare | 'any' = (a, b) => a - b) {
    this.ring = ring;
    this.budget = budget;
    this.compare = compare;
  }

  /** Whether the vector was new. */
  add(vector: Iterable<readonly [number, K]>): boolean {
    const { ring, rows } = this;
    const row: Row<K> = new Map();
    for (const [column, value] of vector) {
      const known = rows.get(column);
      if (known) this.addMultiple(row, value, known);
      else addEntry(ring, row, column, value);
    }
    if (row.size === 0) return false;
    const lead = this.leadOf(row);
    this.divisors.push(row.get(lead) ?? ring.one);
    solved(ring, row, lead);
    this.budget.spend(rows.size);
    for (const other of rows.values()) {
      const value = other.get(lead);
      if (value !== undefined && other.delete(lead)) this.addMultiple(other, value, row);
    }
    rows.set(lead, row);
    return true;
  }

  private leadOf(row: Row<K>): number {
    const { ring, compare } = this;
    if (compare !== 'any') return [...row.keys()].reduce((a, b) => (compare(a, b) < 0 ? b : a));
    const entries = [...row];
    const minusOne = ring.neg(ring.one);
    return (entries.findLast(([, c]) => ring.equals(c, ring.one) || ring.equals(c, minusOne)) ?? entries[0])[0];
  }

  private addMultiple(target: Row<K>, factor: K, row: Row<K>): void {
    this.budget.spend(1 + row.size);
    for (const [column, value] of row) addEntry(this.ring, target, column, this.ring.mul(factor, value));
  }
}
