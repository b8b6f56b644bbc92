import { InputError } from '@shirshov/rewriting-core';
import type { ExponentialPolynomial } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import { type Operator, type OperatorRing, shapeOf } from '../operators/ring.ts';
import { m } from '../operators/rules.ts';
import type { Column, OperatorProblem } from '../problems/problem.ts';
import { counted } from '../problems/statement.ts';
import { symbolOf, withConstantCoefficients } from './constant-coefficients.ts';
import { type Equations, type GeneralSolution, normalised, realParts } from './equations.ts';
import { type Expansion, expand, type Matrix, nullVector, range, vanishes } from './matrices.ts';
import type { Tracer } from './tracer.ts';
import { byVariation } from './variation.ts';

/** Chooses how the equations of a problem are solved. */
export function equationsOf(ring: OperatorRing, problem: OperatorProblem): Equations {
  if (problem.fundamental !== undefined) return byVariation(ring, problem, problem.fundamental);
  const symbol = symbolOf(ring, problem.differential);
  if (symbol === undefined) {
    const cause = 'the equation has variable coefficients, so it needs a fundamental system of exponential polynomials';
    throw new InputError(cause, problem.span);
  }
  return withConstantCoefficients(ring, symbol, problem.span);
}

/** The conditions (rows) applied to solutions (columns). */
export function evaluationMatrix(
  ring: OperatorRing,
  conditions: Matrix<Operator>,
  basis: readonly Column[],
): Constant[][] {
  return conditions.map((row) =>
    basis.map((column) => ring.functions.valueAt(ring.apply(row, column), ring.points[0])),
  );
}

/** A problem with its general solution and the determinant of its conditions, from which all else follows. */
export class Analysis {
  readonly general: GeneralSolution;
  private readonly ring: OperatorRing;
  private readonly problem: OperatorProblem;
  private readonly tracer: Tracer | undefined;
  private readonly matrix: Matrix<Constant>;
  private readonly expansion: Expansion<Constant>;
  private readonly duals = new Map<number, Column>();

  constructor(ring: OperatorRing, problem: OperatorProblem, tracer?: Tracer) {
    this.ring = ring;
    this.problem = problem;
    this.tracer = tracer;
    const { functions } = ring;
    const { conditions } = problem;
    const { order, invert } = equationsOf(ring, problem);
    if (conditions.length !== order) {
      const what = problem.differential.length === 1 ? 'an equation' : 'a system';
      const cause = `${what} of order ${order} needs ${counted(order, 'condition')}, but this one has ${conditions.length}`;
      throw new InputError(`wrong number of conditions: ${cause}`, problem.span);
    }
    this.general = invert();
    tracer?.operators(
      this.general.divisor === undefined
        ? 'Find a right inverse R of the differential operator T.'
        : 'Find R such that T*R multiplies by a function w. From here on, operators act on the right side divided by w.',
      {
        T: problem.differential,
        R: this.general.rightInverse,
        ...(this.general.divisor && { w: [[ring.of(m(this.general.divisor))]] }),
      },
    );
    this.matrix = evaluationMatrix(ring, conditions, this.general.basis);
    const pointsOf = (i: number): number[] =>
      conditions[i].flatMap((entry) => [...entry.values()].map(({ word }) => shapeOf(functions, word).point ?? 0));
    this.expansion = expand(functions.numbers, this.matrix, functions.numbers.budget, (i) => Math.max(...pointsOf(i)));
    tracer?.matrix(
      'Apply the conditions to a fundamental system, which gives the matrix M.',
      this.general.basis,
      this.matrix,
      this.expansion.determinant,
    );
  }

  /** The determinant for the fundamental system that is shown. */
  get determinant(): Constant {
    return this.ring.functions.numbers.mul(this.general.ratio, this.expansion.determinant);
  }

  get regular(): boolean {
    const { numbers } = this.ring.functions;
    return !vanishes(numbers, this.expansion.determinant, 'the determinant of the conditions');
  }

  /** For a problem that is not regular: a solution of the homogeneous problem, which is real if the problem is. */
  witness(): Column {
    const { functions } = this.ring;
    const found = this.combination(this.general.basis, nullVector(functions.numbers, this.matrix));
    const rows = [...this.problem.differential, ...this.problem.conditions];
    const isWitness = (column: Column): boolean =>
      column.flat().some(({ coefficient }) => functions.numbers.vanishes(coefficient) === false) &&
      rows.every((row) => functions.isZero(this.ring.apply(row, column)));
    const scaled = normalised(functions, found);
    const parts = realParts(functions, scaled);
    const real = parts.find(isWitness);
    if (real === undefined) return scaled;
    // The real part of e^(ix) - e^(-ix) is 0, and its imaginary part is 2·sin(x).
    const { tower } = functions.numbers;
    const oscillates = real.flat().every(({ rate }) => !tower.equals(rate, tower.conjugate(rate)));
    const isWhole = parts.some((part) => part.every((f) => functions.isZero(f)));
    return oscillates && isWhole ? real.map((f) => functions.scale(functions.numbers.ratio(1n, 2n), f)) : real;
  }

  /**
   * The Green's operator (1 - P)·R·B, where P projects onto the solutions of T u = 0 along the conditions.
   * If there is a divisor, the operator acts on the forcing functions divided by it.
   */
  green(input: Matrix<Operator>): Matrix<Operator> {
    const { ring, tracer } = this;
    const { conditions } = this.problem;
    const inverse = ring.product(this.general.rightInverse, input);
    const residues = ring.product(conditions, inverse);
    if (this.general.divisor !== undefined) {
      // The division commutes only with functions, and it is written only under an integral.
      const shapes = (matrix: Matrix<Operator>) =>
        matrix.flat().flatMap((entry) => [...entry.values()].map(({ word }) => shapeOf(ring.functions, word)));
      if (shapes(input).some(({ order }) => order > 0) || shapes(residues).some(({ weight }) => weight === undefined)) {
        const cause =
          'the forcing functions may have no derivatives, and the conditions only those below the order of the equation';
        throw new InputError(`with these variable coefficients, ${cause}`, this.problem.span);
      }
    }
    tracer?.operators('Compose the conditions β with R, and with the operator B of the right sides.', {
      β: conditions,
      B: input,
      'β*R*B': residues,
    });
    const green = inverse.map((row, j) =>
      row.map((entry, k) => {
        const parts = residues.flatMap((residue, i) =>
          residue[k].size === 0 ? [] : [ring.mul(ring.of(m(this.dual(i)[j])), residue[k])],
        );
        return ring.sub(
          entry,
          ring.map(ring.sum(parts), (f) => this.overDeterminant(f)),
        );
      }),
    );
    tracer?.operators(
      "The projector onto the fundamental system y is P = y*M^(-1)*β. The Green's operator is G = (1 - P)*R*B.",
      { G: green },
    );
    return green;
  }

  /** The solution when the forcing functions vanish. */
  solution(): Column {
    const { ring } = this;
    const { functions } = ring;
    const { given, conditions, values } = this.problem;
    const particular = this.general.particular(given);
    const defects = conditions.map((row, i) => functions.sub(values[i], ring.apply(row, particular)));
    const solution = particular.map((f, j) => {
      const parts = defects.flatMap((defect, i) =>
        functions.isZero(defect) ? [] : [functions.mul(defect, this.dual(i)[j])],
      );
      return functions.add(f, this.overDeterminant(functions.sum(parts)));
    });
    this.tracer?.functions(
      'Apply R to the given right side g, and correct the result so that it meets the conditions.',
      { 'R(g)': particular, solution },
    );
    return solution;
  }

  /** Records that the determinant must not vanish, even if it cancels from every result. */
  assumeRegular(): void {
    this.ring.functions.numbers.inverse(this.expansion.determinant);
  }

  /** The solution of T u = 0 on which one condition gives the determinant and the others give 0. */
  private dual(condition: number): Column {
    const column =
      this.duals.get(condition) ?? this.combination(this.general.basis, this.expansion.cofactors(condition));
    this.duals.set(condition, column);
    return column;
  }

  private combination(columns: readonly Column[], coefficients: readonly Constant[]): Column {
    const { functions } = this.ring;
    return range(this.problem.differential.length).map((j) =>
      functions.sum(columns.map((column, s) => functions.scale(coefficients[s], column[j]))),
    );
  }

  private overDeterminant(f: ExponentialPolynomial): ExponentialPolynomial {
    const { numbers } = this.ring.functions;
    return f.map((term) => ({ ...term, coefficient: numbers.div(term.coefficient, this.expansion.determinant) }));
  }
}
