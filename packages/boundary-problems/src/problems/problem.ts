import { type Budget, InputError, type Span } from '@shirshov/rewriting-core';
import { type ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import { functionOf } from '../functions/from-formula.ts';
import { type Constant, Numbers } from '../numbers/numbers.ts';
import { Undecided } from '../numbers/undecided.ts';
import { type Operator, OperatorRing } from '../operators/ring.ts';
import { E, I } from '../operators/rules.ts';
import type { Matrix } from '../solving/matrices.ts';
import { type LinearEquation, LinearReader, type LinearTerm } from './linear.ts';
import type { Statement } from './statement.ts';

/** A function for each unknown, or for each equation. */
export type Column = readonly ExponentialPolynomial[];

/** A solution of the homogeneous equations that the user gave. */
export interface Candidate {
  readonly column: Column;
  readonly span: Span | undefined;
}

/** A problem with its equations and conditions read as linear. */
export interface LinearProblem {
  readonly statement: Statement;
  readonly equations: readonly LinearEquation[];
  readonly conditions: readonly LinearEquation[];
}

/** The problem T u = B f + g with the conditions β u = c, in the operator ring. */
export interface OperatorProblem {
  readonly differential: Matrix<Operator>;
  /** B. If the problem has no forcing function, it is the unit matrix. */
  readonly input: Matrix<Operator>;
  readonly given: Column;
  readonly conditions: Matrix<Operator>;
  /** Constant functions. */
  readonly values: Column;
  readonly fundamental: readonly Candidate[] | undefined;
  /** The text of the equations. */
  readonly span: Span;
}

/** Reads problems over one field of constants, and builds one operator ring with the points of them all. */
export function readTogether(statements: readonly Statement[], budget: Budget, more: readonly string[] = []) {
  const parameters = [...new Set([...statements.flatMap((statement) => statement.parameters), ...more])].sort();
  const numbers = new Numbers(parameters, budget);
  const functions = new ExponentialPolynomials(numbers);
  const problems = statements.map((statement): LinearProblem => {
    const reader = new LinearReader(functions, statement);
    const [equations, conditions] = (['equation', 'condition'] as const).map((place) =>
      statement[`${place}s`].map((written) => {
        const read = reader.read(written, place);
        if (!read.terms.some(({ name }) => statement.unknowns.includes(name)))
          throw new InputError(`this ${place} says nothing about ${statement.unknowns.join(' or ')}`, written.span);
        return read;
      }),
    );
    return { statement, equations, conditions };
  });
  const named = problems.flatMap(({ conditions }) =>
    conditions.flatMap(({ terms }) => terms.flatMap((term) => term.points)),
  );
  const points = named.filter((point, i) => named.findIndex((other) => numbers.equals(point, other)) === i);
  points.sort((a, b) => {
    const sign = numbers.sign(numbers.sub(a, b));
    if (sign === undefined) throw new Undecided('two points are too close to be told apart');
    return sign;
  });
  return { ring: new OperatorRing(functions, points.length > 0 ? points : [numbers.zero]), problems };
}

/** The operators that the terms of an equation apply to each of the named functions. */
export function rowOf(ring: OperatorRing, { terms }: LinearEquation, names: readonly string[]): Operator[] {
  const at = (point: Constant) => E(ring.points.findIndex((other) => ring.functions.numbers.equals(point, other)));
  const operatorOf = ({ order, coefficient, points }: LinearTerm): Operator => {
    const inner = ring.derivative(order, coefficient);
    if (points.length === 0) return inner;
    const [first, second] = points.map(at);
    return ring.mul(second === undefined ? ring.of(first) : ring.sub(ring.of(second, I), ring.of(first, I)), inner);
  };
  return names.map((name) => ring.sum(terms.filter((term) => term.name === name).map(operatorOf)));
}

/** The unit matrix of operators. */
export const unitMatrix = (ring: OperatorRing, rows: readonly unknown[]): Operator[][] =>
  rows.map((_, i) => rows.map((_, j) => (i === j ? ring.one : ring.zero)));

/** The functions in a fundamental system that the user gave. */
export function candidatesOf(ring: OperatorRing, solutions: Statement['fundamental'], unknowns: readonly string[]) {
  return solutions?.map((formulas): Candidate => {
    const { span } = formulas[0];
    if (formulas.length !== unknowns.length)
      throw new InputError(
        `a solution needs one formula for each of ${unknowns.join(', ')}, with ";" between them`,
        span,
      );
    try {
      return { column: formulas.map((formula) => functionOf(ring.functions, formula)), span };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        `a fundamental system must consist of exponential polynomials: ${error.message}`,
        error.span,
      );
    }
  });
}

/** Writes a problem in the operator ring. */
export function inOperators(ring: OperatorRing, { statement, equations, conditions }: LinearProblem): OperatorProblem {
  const { unknowns, forcing, span } = statement;
  return {
    differential: equations.map((equation) => rowOf(ring, equation, unknowns)),
    input:
      forcing.length === 0
        ? unitMatrix(ring, equations)
        : equations.map((equation) => rowOf(ring, equation, forcing).map((entry) => ring.sub(ring.zero, entry))),
    given: equations.map(({ value }) => value),
    conditions: conditions.map((condition) => rowOf(ring, condition, unknowns)),
    values: conditions.map(({ value }) => value),
    fundamental: candidatesOf(ring, statement.fundamental, unknowns),
    span,
  };
}
