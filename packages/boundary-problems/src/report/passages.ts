import { isNumber, named } from '../formulas/formula.ts';
import { formulaLatex } from '../formulas/latex.ts';
import type { Functions, GreenEntry, Solution } from '../solving/solution.ts';
import { breakableLatex } from './display.ts';
import { isOperatorLetter, type OperatorStyle, writtenOperator } from './operator.ts';
import {
  conditionsOf,
  equationsOf,
  intervalOf,
  isMatrix,
  kernelName,
  representationsOf,
  type Sides,
} from './statement.ts';

/** A sentence, with mathematics between `$` signs and no other markup; or formulas in LaTeX, each to be displayed. */
export type Passage = string | readonly string[];

/** The parts of a report on a boundary problem, for a document or a page to arrange. */
export interface SolutionPassages {
  /** The problem as it was read. */
  readonly problem: readonly Passage[];
  /** The solution, perhaps by way of the Green's function, or the witness. It holds no verdict and no assumptions. */
  readonly answer: readonly Passage[];
  /** The Green's operator, with the meaning of its letters. */
  readonly operator: readonly Passage[];
}

const TYPESET: OperatorStyle = {
  formula: breakableLatex,
  evaluation: (point) => `E_{${formulaLatex(point)}}`,
  derivative: (order) => `D^{${order}}`,
  needsBrackets: ({ kind }) => kind === 'sum',
  times: ' \\cdot ',
};

const name = (text: string): string => formulaLatex(named(text));

const equations = (all: readonly Sides[]): Passage => all.map((sides) => sides.map(breakableLatex).join(' = '));

const functions = (all: Functions): Passage =>
  Object.entries(all).map(([unknown, formula]) => `${name(unknown)}(x) = ${breakableLatex(formula)}`);

const index = (solution: Solution, { unknown, forcing }: GreenEntry): string =>
  isMatrix(solution) ? `_{${name(unknown)},${name(forcing)}}` : '';

function byKernels(solution: Solution): Passage[] {
  const [from, to] = intervalOf(solution.problem).map(formulaLatex);
  const kernel = (entry: GreenEntry): string => `${name(kernelName(solution))}${index(solution, entry)}(x, \\xi)`;
  const representations = representationsOf(solution);
  const formulas = representations.map(({ unknown, entries, rest }) => {
    const integrals = entries.map(
      (entry) => `\\int_{${from}}^{${to}} ${kernel(entry)}\\, ${name(entry.forcing)}(\\xi)\\, d\\xi`,
    );
    const others = isNumber(rest, 0n) && integrals.length > 0 ? [] : [breakableLatex(rest)];
    return `${name(unknown)}(x) = ${[...others, ...integrals].join(' + ')}`;
  });
  const pieces = (entry: GreenEntry): string[] =>
    entry.kernels.flatMap((piece) => {
      const below = `${kernel(entry)} = ${breakableLatex(piece.below)}`;
      if (piece.to === undefined) return [below];
      const range =
        entry.kernels.length > 1 ? `${formulaLatex(piece.from)} < \\xi < ${formulaLatex(piece.to)},\\ ` : '';
      const where = (sign: string): string => `\\allowbreak\\quad \\text{for $${range}\\xi ${sign} x$}`;
      return [`${below} ${where('\\le')}`, `${kernel(entry)} = ${breakableLatex(piece.above)} ${where('>')}`];
    });
  const kernels = representations.flatMap(({ entries }) => entries.flatMap(pieces));
  return [formulas, ...(kernels.length > 0 ? ["with the Green's function", kernels] : [])];
}

function answer(solution: Solution): Passage[] {
  if (solution.witness) return ['With zero on every right side it has the solution', functions(solution.witness)];
  if (solution.solution) return ['The solution is', functions(solution.solution)];
  return solution.green ? ['The solution is', ...byKernels(solution)] : [];
}

const operator = (solution: Solution, green: readonly GreenEntry[]): Passage[] => [
  `Let $I$ integrate from $${formulaLatex(intervalOf(solution.problem)[0])}$ to $x$, let $E_c$ evaluate at $c$, and let $D$ differentiate. ` +
    (solution.problem.parameters.some(isOperatorLetter) ? 'Within brackets, these letters are parameters. ' : '') +
    "A function acts by multiplication, and the rightmost factor acts first. The Green's operator is",
  green.map((entry) => `G${index(solution, entry)} = ${writtenOperator(entry.terms, TYPESET)}`),
];

/** A boundary problem and its answer as sentences and formulas. */
export function solutionPassages(solution: Solution): SolutionPassages {
  const { problem, green } = solution;
  const count = problem.conditions.length;
  return {
    problem: [
      'Consider the boundary problem',
      equations(equationsOf(problem)),
      ...(count > 0 ? [`with the condition${count > 1 ? 's' : ''}`, equations(conditionsOf(problem))] : []),
    ],
    answer: answer(solution),
    operator: green ? operator(solution, green) : [],
  };
}
