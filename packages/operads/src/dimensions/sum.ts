import type { Coefficients, SparseVector } from '@shirshov/rewriting-core';

/** A sum of multiples of columns. */
export class Sum<K> {
  private readonly field: Coefficients<K>;
  private readonly entries: (K | undefined)[];
  private columns: number[] = [];

  constructor(field: Coefficients<K>, width: number) {
    this.field = field;
    this.entries = new Array(width).fill(undefined);
  }

  add(column: number, value: K): void {
    const entry = this.entries[column];
    if (entry === undefined) this.columns.push(column);
    this.entries[column] = entry === undefined ? value : this.field.add(entry, value);
  }

  /** The sum so far. It then starts again from zero. */
  take(): SparseVector<K> {
    const columns: number[] = [];
    const values: K[] = [];
    for (const column of this.columns) {
      const value = this.entries[column];
      this.entries[column] = undefined;
      if (value === undefined || this.field.isZero(value)) continue;
      columns.push(column);
      values.push(value);
    }
    this.columns = [];
    return { columns, values };
  }
}
