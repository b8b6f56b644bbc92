import { InputError } from '@shirshov/rewriting-core';
import { printFormula } from '../formulas/print.ts';
import type { ExponentialPolynomial } from '../functions/exponential-polynomials.ts';
import type { OperatorRing } from '../operators/ring.ts';
import { I, m } from '../operators/rules.ts';
import type { Candidate, Column, OperatorProblem } from '../problems/problem.ts';
import { counted } from '../problems/statement.ts';
import { hasNoZero, quotientOf } from './divisors.ts';
import type { Equations } from './equations.ts';
import { adjugateOf, expand, type Matrix, range } from './matrices.ts';
import { Writer } from './writer.ts';

/** Checks a fundamental system, and finds the right inverse by variation of constants. */
export function byVariation(
  ring: OperatorRing,
  { differential, span }: OperatorProblem,
  candidates: readonly Candidate[],
): Equations {
  const { functions } = ring;
  const { numbers } = functions;
  const text = (f: ExponentialPolynomial): string => printFormula(new Writer(ring).function(f));
  const n = differential.length;
  const orders = range(n).map((j) =>
    Math.max(0, ...differential.flatMap((row) => [...row[j].values()].map(({ word }) => word.length))),
  );
  const order = orders.reduce((a, b) => a + b);
  const leading = differential.map((row) =>
    row.map((entry, j) => [...entry.values()].find(({ word }) => word.length === orders[j])?.left ?? functions.zero),
  );
  /** The inverse of a matrix is `numerators` over `divisor`, which is 1 if the determinant has a reciprocal. */
  const inverseOf = (matrix: Matrix<ExponentialPolynomial>, name: string, ifZero: InputError) => {
    const expansion = expand(functions, matrix, numbers.budget);
    const { determinant } = expansion;
    if (functions.isZero(determinant)) throw ifZero;
    const { coefficient, rate } = determinant.reduce((s, t) => (t.degree > s.degree ? t : s));
    const hasOneRate = determinant.every((term) => numbers.tower.equals(term.rate, rate));
    const unit = hasOneRate ? functions.term(numbers.inverse(coefficient), 0, numbers.tower.neg(rate)) : functions.one;
    const divisor = functions.mul(unit, determinant);
    if (!hasNoZero(ring, divisor)) {
      const [first, last] = [0, ring.points.length - 1].map((i) => text(functions.constant(ring.points[i])));
      const where = ring.points.length > 1 ? `between ${first} and ${last}` : `from ${first} on`;
      const cause = `${name} ${text(determinant)} cannot be divided by: it is not shown to have no zero ${where}`;
      throw new InputError(cause, ifZero.span);
    }
    const numerators = adjugateOf(expansion, matrix.length).map((row) =>
      row.map((entry) => functions.mul(unit, entry)),
    );
    return { numerators, divisor };
  };
  const unsolved = new InputError(
    'a fundamental system can be given only if the equations can be solved for the highest derivative of each unknown',
    span,
  );
  if (orders.includes(0)) throw unsolved;
  for (const { column, span } of candidates) {
    const residue = differential.map((row) => ring.apply(row, column)).find((f) => !functions.isZero(f));
    if (residue !== undefined)
      throw new InputError(
        `this is not a solution of the homogeneous equation: it gives ${text(residue)} and not 0`,
        span,
      );
  }
  const last = candidates[candidates.length - 1].span;
  if (candidates.length !== order)
    throw new InputError(
      `a fundamental system of this equation has ${counted(order, 'solution')}, but this one has ${candidates.length}`,
      last,
    );

  const invert = () => {
    const basis = candidates.map(({ column }) => column);
    const wronski = orders.flatMap((count, j) =>
      range(count).map((k) => basis.map((column) => functions.derivative(column[j], k))),
    );
    const dependent = new InputError(
      'these solutions are not a fundamental system: they are linearly dependent, since their Wronskian is zero',
      last,
    );
    const inverseWronski = inverseOf(wronski, 'the Wronskian', dependent);
    const inverseLeading = inverseOf(
      leading,
      n === 1 ? 'the leading coefficient' : 'the determinant of the leading coefficients',
      unsolved,
    );
    // The right side drives the rows of the highest derivatives in the Wronski matrix.
    const driven = orders.map((_, j) => orders.slice(0, j + 1).reduce((a, b) => a + b) - 1);
    const weight = (s: number, equation: number) =>
      functions.sum(
        driven.map((row, j) =>
          functions.mul(inverseWronski.numerators[s][row], inverseLeading.numerators[j][equation]),
        ),
      );
    const rightInverse = range(n).map((j) =>
      range(n).map((equation) => ring.sum(basis.map((column, s) => ring.of(m(column[j]), I, m(weight(s, equation)))))),
    );
    const divisor = functions.mul(inverseWronski.divisor, inverseLeading.divisor);
    const particular = (given: Column): Column => {
      const integrands = basis.map((_, s) => {
        const above = functions.sum(given.map((g, equation) => functions.mul(weight(s, equation), g)));
        const integrand = quotientOf(functions, above, divisor);
        if (integrand !== undefined) return integrand;
        const cause = `the solution needs the integral of (${text(above)})/(${text(divisor)}), which is not found to be an exponential polynomial`;
        throw new InputError(`${cause}; write f for the right side to get the Green's function`, span);
      });
      return range(n).map((j) =>
        ring.apply(
          basis.map((column) => ring.of(m(column[j]), I)),
          integrands,
        ),
      );
    };
    const isUnit = functions.asConstant(divisor) !== undefined;
    return { basis, shown: basis, ratio: numbers.one, rightInverse, particular, ...(!isUnit && { divisor }) };
  };
  return { order, invert };
}
