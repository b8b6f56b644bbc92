import type { Budget, Coefficients, TheoryDefinition } from '@shirshov/rewriting-core';
import { Echelon, type Row } from '../echelon.ts';
import { range } from '../trees.ts';

/** A Koszul dual, before it is written down. */
export interface DualPresentation<K> {
  readonly declarations: Pick<TheoryDefinition, 'operators' | 'generators' | 'variables' | 'nonunital'> & {
    readonly product?: string;
  };
  /** Each sums to zero. A monomial is a formula that may stand as a factor. */
  readonly relations: readonly (readonly { readonly monomial: string; readonly coefficient: K }[])[];
  readonly divisors: readonly K[];
}

/** A basis of the vectors that are orthogonal to all rows. Each has its own column, and otherwise only greater ones. */
export function orthogonalComplement<K>(
  ring: Coefficients<K>,
  budget: Budget,
  rows: Iterable<Iterable<readonly [number, K]>>,
  columns: number,
): { vectors: Row<K>[]; divisors: K[] } {
  const space = new Echelon(ring, budget);
  for (const row of rows) space.add(row);
  budget.spend(columns);
  const free = range(columns).filter((column) => !space.rows.has(column));
  const vectors = new Map(free.map((column) => [column, new Map([[column, ring.one]])]));
  for (const [lead, rest] of space.rows) for (const [column, value] of rest) vectors.get(column)?.set(lead, value);
  return { vectors: [...vectors.values()], divisors: space.divisors };
}
