import { InputError, type Span } from '@shirshov/rewriting-core';
import type { ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import { rootsOf } from '../numbers/roots.ts';
import type { Algebraic } from '../numbers/tower.ts';
import type { Operator, OperatorRing } from '../operators/ring.ts';
import { I, m } from '../operators/rules.ts';
import type { Column } from '../problems/problem.ts';
import { type Equations, independent, normalised, realParts } from './equations.ts';
import { adjugateOf, expand, type Matrix, range } from './matrices.ts';

/** The matrix with x in place of D, if its coefficients are constant. */
export function symbolOf(
  { functions }: OperatorRing,
  matrix: Matrix<Operator>,
): Matrix<ExponentialPolynomial> | undefined {
  const terms = matrix.flat().flatMap((entry) => [...entry.values()]);
  if (terms.some(({ left }) => functions.asConstant(left) === undefined)) return undefined;
  const symbol = (entry: Operator) =>
    functions.sum(
      [...entry.values()].map(({ left, word }) => functions.mul(left, functions.power(functions.x, word.length))),
    );
  return matrix.map((row) => row.map(symbol));
}

/** The first `count` coefficients of the Taylor series of (x - root)^count/p at a root of that multiplicity. */
function partialFractions(functions: ExponentialPolynomials, p: ExponentialPolynomial, root: Algebraic, count: number) {
  const { numbers } = functions;
  const taylor: Constant[] = [];
  for (let [k, rest] = [0, p]; k < 2 * count; k++) {
    if (k >= count) taylor.push(functions.valueAt(rest, numbers.of(root)));
    rest = functions.scale(numbers.ratio(1n, BigInt(k + 1)), functions.derivative(rest));
  }
  const series = [numbers.inverse(taylor[0])];
  for (let k = 1; k < count; k++)
    series.push(numbers.neg(numbers.mul(series[0], numbers.sum(series.map((c, j) => numbers.mul(c, taylor[k - j]))))));
  return series;
}

/**
 * Solves T u = f for a square matrix T of polynomials in D. With p = det T, the product of T and its adjugate is p. So the
 * adjugate takes a right inverse of p(D) to one of T, and the solutions of p(D) w = 0 to those of T u = 0. It reaches all
 * of the latter, since it is surjective on smooth functions. Their dimension is the degree of p, even if the matrix of the
 * highest derivatives is singular.
 */
export function withConstantCoefficients(
  ring: OperatorRing,
  symbol: Matrix<ExponentialPolynomial>,
  span: Span,
): Equations {
  const { functions } = ring;
  const { numbers } = functions;
  const { tower } = numbers;
  const expansion = expand(functions, symbol, numbers.budget);
  const p = expansion.determinant;
  if (functions.isZero(p))
    throw new InputError(
      'the equations are not independent: the determinant of their differential operator is zero',
      span,
    );
  const order = Math.max(...p.map(({ degree }) => degree));
  const coefficients = range(order + 1).map((k) => p.find(({ degree }) => degree === k)?.coefficient ?? numbers.zero);
  const operatorOf = (f: ExponentialPolynomial): Operator =>
    ring.sum(f.map(({ coefficient, degree }) => ring.derivative(degree, functions.constant(coefficient))));
  const exponential = (rate: Algebraic, degree = 0) => functions.term(numbers.one, degree, rate);
  const isReal = symbol.flat().every((f) => functions.equals(f, functions.conjugate(f)));

  const invert = () => {
    // This division also records that the leading coefficient must not vanish.
    const scale = numbers.inverse(coefficients[order]);
    const roots = order === 0 ? [] : rootsOf(numbers, coefficients, span);
    const adjugate = adjugateOf(expansion, symbol.length).map((row) => row.map(operatorOf));
    // A right inverse of (D - λ)^k is e^(λx)·I^k·e^(-λx).
    const fractions = roots.flatMap(({ root, multiplicity }) =>
      partialFractions(functions, p, root, multiplicity).map((c, j) =>
        ring.of(
          m(functions.term(c, 0, root)),
          ...range(multiplicity - j).map(() => I),
          m(exponential(tower.neg(root))),
        ),
      ),
    );
    const inverse = order === 0 ? ring.of(m(functions.constant(scale))) : ring.sum(fractions);

    const solutionsFor = (root: Algebraic, multiplicity: number): Column[] => {
      if (symbol.length === 1) return range(multiplicity).map((k) => [exponential(root, k)]);
      const columns = range(multiplicity).flatMap((k) =>
        range(symbol.length).map((j) => adjugate.map((row) => ring.apply([row[j]], [exponential(root, k)]))),
      );
      return independent(functions, columns, multiplicity).map((column) => normalised(functions, column));
    };
    const basis: Column[] = [];
    const shown: Column[] = [];
    let ratio = numbers.one;
    const done = new Set<string>();
    for (const { root, multiplicity } of roots) {
      if (done.has(tower.key(root))) continue;
      const mirror = tower.conjugate(root);
      const paired = isReal && !tower.equals(root, mirror);
      if (paired) done.add(tower.key(mirror));
      // The root in the upper half plane gives sin(x) and not -sin(x).
      for (const column of solutionsFor(paired && tower.approximate(root)[1] < 0 ? mirror : root, multiplicity)) {
        basis.push(column, ...(paired ? [column.map((f) => functions.conjugate(f))] : []));
        shown.push(...(paired ? realParts(functions, column) : [column]));
        if (paired) ratio = numbers.mul(ratio, numbers.mul(numbers.i, numbers.ratio(1n, 2n)));
      }
    }
    const rightInverse = adjugate.map((row) => row.map((entry) => ring.mul(entry, inverse)));
    const particular = (given: Column) => rightInverse.map((row) => ring.apply(row, given));
    return { basis, shown, ratio, rightInverse, particular };
  };
  return { order, invert };
}
