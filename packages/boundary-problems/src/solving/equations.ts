import type { ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import type { Operator } from '../operators/ring.ts';
import type { Column } from '../problems/problem.ts';
import { type Matrix, regularMinor } from './matrices.ts';

/** The general solution of the equations T u = f, without their conditions. */
export interface GeneralSolution {
  /** The fundamental system to compute with. Complex exponentials keep the determinants short. */
  readonly basis: readonly Column[];
  /** The fundamental system to show, which is real if T is. */
  readonly shown: readonly Column[];
  /** The determinant of the change from `basis` to `shown`. */
  readonly ratio: Constant;
  /** An operator R with T·R = 1, or with T·R = m(w) if there is a `divisor` w. */
  readonly rightInverse: Matrix<Operator>;
  /** A function with no reciprocal in the ring and no zero between the points, by which right sides are divided first. */
  readonly divisor?: ExponentialPolynomial;
  /** One solution of T u = g. Throws an `InputError` if it is not made of exponential polynomials. */
  particular(given: Column): Column;
}

/** Differential equations together with a way to solve them. */
export interface Equations {
  /** The dimension of the solutions of T u = 0, which is the number of conditions that a problem needs. */
  readonly order: number;
  invert(): GeneralSolution;
}

/** The real and the imaginary part of a column of functions. */
export function realParts(functions: ExponentialPolynomials, column: Column): [Column, Column] {
  const { numbers } = functions;
  const half = numbers.ratio(1n, 2n);
  return [
    column.map((f) => functions.scale(half, functions.add(f, functions.conjugate(f)))),
    column.map((f) => functions.scale(numbers.mul(half, numbers.i), functions.sub(functions.conjugate(f), f))),
  ];
}

/** A multiple of a column with the coefficient 1 in a leading term, if that takes no assumption on the parameters. */
export function normalised(functions: ExponentialPolynomials, column: Column): Column {
  const { numbers } = functions;
  const terms = column.flat();
  if (terms.length === 1) return column.map((f) => f.map((term) => ({ ...term, coefficient: numbers.one })));
  const first = column.find((f) => f.length > 0) ?? [];
  const { coefficient } = first.reduce((a, b) => (b.degree > a.degree ? b : a));
  const number = numbers.algebraic(coefficient);
  if (number === undefined || numbers.tower.hasParameters(number)) return column;
  return column.map((f) => functions.scale(numbers.inverse(coefficient), f));
}

/** A basis of the span of some columns, taken from among them. It stops at `most`. */
export function independent(functions: ExponentialPolynomials, columns: readonly Column[], most?: number): Column[] {
  const { numbers } = functions;
  const entries = columns.map(
    (column) => new Map(column.flatMap((f, j) => f.map((term) => [`${j} ${functions.key(term)}`, term.coefficient]))),
  );
  const keys = [...new Set(entries.flatMap((entry) => [...entry.keys()]))];
  const matrix = entries.map((entry) => keys.map((key) => entry.get(key) ?? numbers.zero));
  return regularMinor(numbers, matrix, most).rows.map((i) => columns[i]);
}
