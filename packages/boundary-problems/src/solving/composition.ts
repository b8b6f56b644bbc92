import { InputError } from '@shirshov/rewriting-core';
import { whole } from '../formulas/formula.ts';
import { readFormula } from '../formulas/read.ts';
import type { Operator, OperatorRing } from '../operators/ring.ts';
import { LinearReader } from '../problems/linear.ts';
import {
  candidatesOf,
  inOperators,
  type OperatorProblem,
  readTogether,
  rowOf,
  unitMatrix,
} from '../problems/problem.ts';
import {
  counted,
  parametersOf,
  placed,
  readFundamental,
  readStatement,
  split,
  withProducts,
} from '../problems/statement.ts';
import { problemText } from '../problems/text.ts';
import { symbolOf } from './constant-coefficients.ts';
import { independent } from './equations.ts';
import { Analysis, equationsOf, evaluationMatrix } from './green.ts';
import { type Matrix, range, regularMinor } from './matrices.ts';
import type { Problem } from './solution.ts';
import { inputsOf, limited, type ProblemOptions } from './solve.ts';

/** The limits on the work of composing or factoring problems. */
export type CompositionOptions = Omit<ProblemOptions, 'set'>;

const sameOperators = (ring: OperatorRing, a: Matrix<Operator>, b: Matrix<Operator>): boolean =>
  a.every((row, i) => row.length === b[i].length && row.every((entry, j) => ring.sub(entry, b[i][j]).size === 0));

/**
 * The composite of the problems (T1, β1) and (T2, β2), which is (T1·T2, β1·T2 and β2). To solve it, solve the first problem
 * and take its solution as the right side of the second. So its Green's operator is G2·G1, if both are regular.
 * Each right side of the second problem must be a forcing function. The composite has the unknowns of the second problem
 * and the right sides of the first.
 */
export function composeProblems(first: Problem, second: Problem, options: CompositionOptions = {}): Problem {
  return limited(options, (budget) => {
    const statements = [readStatement(first), readStatement(second)];
    const { ring, problems } = readTogether(statements, budget);
    const [outer, inner] = problems.map((problem) => inOperators(ring, problem));
    const [{ forcing }, { unknowns }] = statements;
    if (outer.differential.length !== unknowns.length) {
      const counts = `${counted(outer.differential.length, 'unknown')} and the second has ${unknowns.length}`;
      throw new InputError(`the problems cannot be composed: the first has ${counts}`, inner.span);
    }
    const isPlain =
      sameOperators(ring, inner.input, unitMatrix(ring, unknowns)) &&
      inner.given.every((f) => ring.functions.isZero(f));
    if (!isPlain)
      throw new InputError(
        'each right side of the second problem must be a forcing function of its own, such as f',
        inner.span,
      );
    const names = [...unknowns, ...forcing, ...new Set(statements.flatMap(({ parameters }) => parameters))];
    const clash = names.find((name, i) => names.indexOf(name) < i);
    if (clash !== undefined)
      throw new InputError(`the name ${clash} has different meanings in the two problems`, inner.span);
    const fundamental = () => {
      const [first, second] = [outer, inner].map((problem) => equationsOf(ring, problem).invert());
      const lifted = first.shown.map((column) => second.particular(column));
      return [...second.shown, ...lifted].map((column) => ({ column, span: undefined }));
    };
    const composite = {
      differential: ring.product(outer.differential, inner.differential),
      input: outer.input,
      given: outer.given,
      conditions: [...ring.product(outer.conditions, inner.differential), ...inner.conditions],
      values: [...outer.values, ...inner.values],
      fundamental: (outer.fundamental ?? inner.fundamental) && fundamental(),
    };
    return problemText(ring, composite, unknowns, forcing);
  });
}

/** A differential operator as a product `left`·`right`. */
export interface OperatorFactors {
  /** The left factor applied to the unknowns, such as `u' + u`. For a system, `;` stands between the rows. */
  readonly left: string;
  /** The right factor, written in the same way. */
  readonly right: string;
  /** A fundamental system of the right factor, which it needs if its coefficients are variable. */
  readonly fundamental?: readonly string[];
}

/**
 * Two regular problems for the factors of the differential operator, whose composite is the given regular problem.
 * The second takes the earliest conditions that make it regular. The first takes the others, composed with the Green's
 * operator of the second, so they are often integrals. With parameters, the factors are regular for almost all values,
 * and `solve` says for which.
 */
export function factorProblem(
  problem: Problem,
  factors: OperatorFactors,
  options: CompositionOptions = {},
): [Problem, Problem] {
  return limited(options, (budget) => {
    const statement = readStatement(problem);
    const { unknowns, forcing } = statement;
    const spans = [placed(factors.left, 'left factor'), placed(factors.right, 'right factor')];
    const rows = spans.map((span) =>
      split(span, ';').map((row) => withProducts(readFormula(row, { functions: unknowns }), unknowns)),
    );
    const solutions = readFundamental(factors.fundamental);
    const more = parametersOf([...rows, ...(solutions ?? [])].flat(), unknowns);
    const { ring, problems } = readTogether([statement], budget, more);
    const { functions } = ring;
    const given = inOperators(ring, problems[0]);
    const reader = new LinearReader(functions, { unknowns, forcing: [] });
    const [left, right] = rows.map((formulas, i) => {
      const read = formulas.map((formula) => reader.read({ left: formula, right: whole(0) }, 'equation'));
      if (read.length !== unknowns.length || read.some(({ value }) => !functions.isZero(value))) {
        const shape = `${counted(unknowns.length, 'row')} of derivatives of ${unknowns.join(' and ')}`;
        throw new InputError(
          `a factor must be ${shape} with their coefficients, as in ${unknowns[0]}' - 2*${unknowns[0]}`,
          spans[i],
        );
      }
      return read.map((row) => rowOf(ring, row, unknowns));
    });
    if (!sameOperators(ring, ring.product(left, right), given.differential))
      throw new InputError('the product of the two factors is not the differential operator of the problem', spans[0]);
    const analysis = new Analysis(ring, given);
    if (!analysis.regular)
      throw new InputError('only a regular problem can be factored, and this one is not regular', given.span);

    const bare: OperatorProblem = {
      differential: right,
      input: unitMatrix(ring, unknowns),
      given: unknowns.map(() => functions.zero),
      conditions: [],
      values: [],
      fundamental: candidatesOf(ring, solutions, unknowns),
      span: spans[1],
    };
    const { basis } = equationsOf(ring, bare).invert();
    const taken = regularMinor(functions.numbers, evaluationMatrix(ring, given.conditions, basis), basis.length).rows;
    const others = range(given.conditions.length).filter((i) => !taken.includes(i));
    const inner = {
      ...bare,
      conditions: taken.map((i) => given.conditions[i]),
      values: taken.map((i) => given.values[i]),
    };
    // The solution is u = G2 v + offset, where v solves the first problem.
    const second = new Analysis(ring, inner);
    if (second.general.divisor !== undefined)
      throw new InputError(
        "the Green's operator of the right factor holds a quotient, which a condition cannot",
        spans[1],
      );
    const offset = second.solution();
    const images = () => {
      const columns = analysis.general.shown.map((column) => right.map((row) => ring.apply(row, column)));
      return independent(functions, columns).map((column) => ({ column, span: undefined }));
    };
    const outer = {
      ...given,
      differential: left,
      conditions: ring.product(
        others.map((i) => given.conditions[i]),
        second.green(inner.input),
      ),
      values: others.map((i) => functions.sub(given.values[i], ring.apply(given.conditions[i], offset))),
      fundamental: symbolOf(ring, left) === undefined ? images() : undefined,
    };
    const inputs = inputsOf({ unknowns, forcing: [], parameters: [...statement.parameters, ...more] });
    return [problemText(ring, outer, unknowns, forcing), problemText(ring, inner, unknowns, inputs)];
  });
}
