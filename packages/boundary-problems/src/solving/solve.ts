import { Budget, InputError, type Limits } from '@shirshov/rewriting-core';
import { Undecided } from '../numbers/undecided.ts';
import { inOperators, readTogether } from '../problems/problem.ts';
import { readStatement, type Statement } from '../problems/statement.ts';
import { Analysis } from './green.ts';
import type { GreenEntry, Problem, Solution } from './solution.ts';
import { Tracer } from './tracer.ts';
import { Writer } from './writer.ts';

/** The limits on the work for a boundary problem, and values for its parameters. */
export interface ProblemOptions extends Limits {
  /** Formulas to put in place of parameters, by name. */
  readonly set?: Readonly<Record<string, string>>;
  /** A budget that is shared with other work. */
  readonly budget?: Budget;
}

/** The options of `solve`. */
export interface SolveOptions extends ProblemOptions {
  /** Whether to record the steps of rewriting. */
  readonly trace?: boolean;
  /** Whether to leave out the Green's operator if the right sides are given. It is most of the work for a high order. */
  readonly solutionOnly?: boolean;
}

/** Runs a computation under the limits of its options. A constant that it cannot tell from zero is blamed on the input. */
export function limited<A>(options: ProblemOptions, compute: (budget: Budget) => A): A {
  const budget = options.budget ?? new Budget();
  try {
    return budget.within(options, () => compute(budget));
  } catch (error) {
    throw error instanceof Undecided ? new InputError(error.message) : error;
  }
}

/** The forcing functions of a problem, or else a name that it does not use for each right side. */
export function inputsOf({
  unknowns,
  forcing,
  parameters,
}: Pick<Statement, 'unknowns' | 'forcing' | 'parameters'>): readonly string[] {
  if (forcing.length > 0) return forcing;
  for (let round = 0; ; round++) {
    const stem = 'fgh'[round % 3].repeat(1 + Math.floor(round / 3));
    const names = unknowns.length === 1 ? [stem] : unknowns.map((_, i) => `${stem}${i + 1}`);
    if (names.every((name) => !unknowns.includes(name) && !parameters.includes(name))) return names;
  }
}

/**
 * Solves a linear boundary problem exactly. It throws an `InputError` with the cause and the place if the problem is not
 * of a kind that can be solved, and a `LimitError` if a limit is reached.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Solution {
  return limited(options, (budget) => {
    const statement = readStatement(problem, options.set);
    const { unknowns, forcing, parameters } = statement;
    const { ring, problems } = readTogether([statement], budget);
    const writer = new Writer(ring);
    const tracer = options.trace ? new Tracer(ring) : undefined;
    const inputs = inputsOf(statement);
    const inRing = inOperators(ring, problems[0]);
    const common = { problem: writer.problem(problems[0]), inputs, ...(tracer && { trace: tracer.stages }) };
    try {
      const analysis = new Analysis(ring, inRing, tracer);
      const { regular } = analysis;
      const { divisor } = analysis.general;
      const found = {
        ...common,
        regular,
        ...(divisor && { divisor: writer.function(divisor) }),
        fundamental: analysis.general.shown.map((column) => writer.column(unknowns, column)),
        determinant: writer.constant(analysis.determinant),
      };
      if (!regular)
        return {
          ...found,
          witness: writer.column(unknowns, analysis.witness()),
          ...writer.assumptions(parameters),
        };
      analysis.assumeRegular();
      const solved = () => writer.column(unknowns, analysis.solution());
      if (options.solutionOnly && forcing.length === 0)
        return { ...found, solution: solved(), ...writer.assumptions(parameters) };
      const green = analysis.green(inRing.input).flatMap((row, j) =>
        row.map((operator, k): GreenEntry => {
          const terms = writer.terms(operator, divisor);
          const local = terms.filter((term) => 'order' in term);
          return { unknown: unknowns[j], forcing: inputs[k], terms, kernels: writer.kernels(operator, divisor), local };
        }),
      );
      const hasData = [...inRing.given, ...inRing.values].some((f) => !ring.functions.isZero(f));
      const rest = forcing.length === 0 ? { solution: solved() } : hasData ? { offset: solved() } : {};
      return { ...found, green, ...rest, ...writer.assumptions(parameters) };
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      return { ...common, regular: 'undecided', reason: error.message, assumes: [], fundamental: [] };
    }
  });
}
