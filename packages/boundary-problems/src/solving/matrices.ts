import type { Budget } from '@shirshov/rewriting-core';
import type { Constant, Numbers } from '../numbers/numbers.ts';
import { Undecided } from '../numbers/undecided.ts';

/** A matrix, by rows. */
export type Matrix<A> = readonly (readonly A[])[];

/** A commutative ring: the constants, or the exponential polynomials. */
export interface Ring<A> {
  readonly zero: A;
  readonly one: A;
  sum(summands: readonly A[]): A;
  neg(a: A): A;
  mul(a: A, b: A): A;
  isZero(a: A): boolean;
}

/** The numbers from 0 up to, but not including, `length`. */
export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The minors of some rows that are not zero, by their sets of columns, which are written in binary. */
type Minors<A> = ReadonlyMap<bigint, A>;

const bit = (column: number): bigint => 1n << BigInt(column);
const size = (columns: bigint): number => columns.toString(2).replaceAll('0', '').length;

/** The minors after a row is added at the bottom, by Laplace's expansion. */
function withRow<A>(ring: Ring<A>, minors: Minors<A>, row: readonly A[], budget: Budget): Minors<A> {
  const summands = new Map<bigint, A[]>();
  for (const [j, entry] of row.entries()) {
    if (ring.isZero(entry)) continue;
    const signed = [entry, ring.neg(entry)];
    for (const [columns, minor] of minors) {
      if (columns & bit(j)) continue;
      budget.spend(1);
      const list = summands.get(columns | bit(j)) ?? [];
      list.push(ring.mul(signed[size(columns >> BigInt(j)) % 2], minor));
      summands.set(columns | bit(j), list);
    }
    budget.requireTerms(summands.size);
  }
  const sums = [...summands].map(([columns, list]) => [columns, ring.sum(list)] as const);
  return new Map(sums.filter(([, minor]) => !ring.isZero(minor)));
}

/** A square matrix's determinant, and the rows of its adjugate's transpose, which are computed on demand. */
export interface Expansion<A> {
  readonly determinant: A;
  /** The cofactors of the entries in one row. */
  cofactors(row: number): A[];
}

/**
 * Expands a determinant with no division, so that nothing but the determinant itself has to be different from zero.
 * Each minor of the leading rows is computed once. The rows are taken in the order given by `rank`: if the conditions at
 * one point come first, their minors are single terms.
 */
export function expand<A>(ring: Ring<A>, matrix: Matrix<A>, budget: Budget, rank = (_row: number) => 0): Expansion<A> {
  const n = matrix.length;
  const order = range(n).sort((i, j) => rank(i) - rank(j));
  const swaps = order.reduce((count, row, i) => count + order.slice(0, i).filter((other) => other > row).length, 0);
  const grow = (minors: Minors<A>, row: number): Minors<A> => withRow(ring, minors, matrix[row], budget);
  const leading: Minors<A>[] = [new Map([[0n, ring.one]])];
  for (const row of order) leading.push(grow(leading[leading.length - 1], row));
  const all = bit(n) - 1n;
  const signed = (exponent: number, minor = ring.zero): A => ((swaps + exponent) % 2 === 0 ? minor : ring.neg(minor));
  return {
    determinant: signed(0, leading[n].get(all)),
    cofactors(row) {
      const i = order.indexOf(row);
      const minors = order.slice(i + 1).reduce(grow, leading[i]);
      return range(n).map((j) => signed(i + j, minors.get(all ^ bit(j))));
    },
  };
}

/** The adjugate: its product with the matrix is the determinant times the unit matrix. */
export function adjugateOf<A>(expansion: Expansion<A>, n: number): A[][] {
  const cofactors = range(n).map((row) => expansion.cofactors(row));
  return range(n).map((j) => cofactors.map((row) => row[j]));
}

/** Whether a constant is zero. Throws if that is shown neither by an identity nor by intervals. */
export function vanishes(numbers: Numbers, constant: Constant, what: string): boolean {
  const answer = numbers.vanishes(constant);
  if (answer === undefined) throw new Undecided(`it could not be decided whether ${what} is zero`);
  return answer;
}

/** The places of a largest square submatrix that is regular. Earlier rows are preferred, and no more than `most` taken. */
export function regularMinor(numbers: Numbers, matrix: Matrix<Constant>, most = matrix.length) {
  const rows: number[] = [];
  const columns: number[] = [];
  for (const i of range(matrix.length)) {
    if (rows.length === most) break;
    // If the regular minor has no regular border in this row, the row depends on the earlier ones.
    const column = range(matrix[i].length).find((j) => {
      if (columns.includes(j)) return false;
      const bordered = [...rows, i].map((row) => [...columns, j].map((k) => matrix[row][k]));
      return !vanishes(numbers, expand(numbers, bordered, numbers.budget).determinant, 'a minor');
    });
    if (column === undefined) continue;
    rows.push(i);
    columns.push(column);
  }
  return { rows, columns };
}

/** A vector that is not zero and that a singular square matrix sends to zero, by Cramer's rule. */
export function nullVector(numbers: Numbers, matrix: Matrix<Constant>): Constant[] {
  const { rows, columns } = regularMinor(numbers, matrix);
  const used = [...columns, range(matrix.length).findIndex((j) => !columns.includes(j))];
  const square = [...rows.map((i) => used.map((j) => matrix[i][j])), used.map(() => numbers.zero)];
  const cofactors = expand(numbers, square, numbers.budget).cofactors(rows.length);
  return range(matrix.length).map((j) => cofactors[used.indexOf(j)] ?? numbers.zero);
}
