import { tableLatex } from '@shirshov/rewriting-core';
import { isNumber, named } from '../formulas/formula.ts';
import { formulaLatex } from '../formulas/latex.ts';
import type { Functions, GreenEntry, Solution, TraceStage } from '../solving/solution.ts';
import { breakableLatex, displayed } from './display.ts';
import { type OperatorStyle, writtenOperator } from './operator.ts';
import {
  conditionsOf,
  equationsOf,
  intervalOf,
  isMatrix,
  kernelName,
  representationsOf,
  type Sides,
} from './statement.ts';

const TYPESET: OperatorStyle = {
  formula: breakableLatex,
  evaluation: (point) => `E_{${formulaLatex(point)}}`,
  derivative: (order) => `D^{${order}}`,
  needsBrackets: ({ kind }) => kind === 'sum',
  times: ' \\cdot ',
};

const name = (text: string): string => formulaLatex(named(text));

const equations = (all: readonly Sides[]): string =>
  displayed(all.map((sides) => sides.map(breakableLatex).join(' = ')));

const functions = (all: Functions): string =>
  displayed(Object.entries(all).map(([unknown, formula]) => `${name(unknown)}(x) = ${breakableLatex(formula)}`));

const steps = (trace: readonly TraceStage[]): string =>
  tableLatex([
    ['Step', 'Calculation'],
    ...trace.flatMap(({ title, steps, results }, i) => [
      [`${i + 1}.`, title],
      ...steps.map(({ rule, from, to }) => [rule, `${from} → ${to}`]),
      ...results.map((result) => ['', result]),
    ]),
  ]);

function green(solution: Solution, entries: readonly GreenEntry[]): string[] {
  const [from, to] = intervalOf(solution.problem).map(formulaLatex);
  const index = ({ unknown, forcing }: GreenEntry): string =>
    isMatrix(solution) ? `_{${name(unknown)},${name(forcing)}}` : '';
  const kernel = (entry: GreenEntry): string => `${name(kernelName(solution))}${index(entry)}(x, \\xi)`;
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
  return [
    displayed(formulas),
    ...(kernels.length > 0 ? ["with the Green's function", displayed(kernels)] : []),
    `Let $I$ integrate from $${from}$ to $x$, let $E_c$ evaluate at $c$, and let $D$ differentiate.`,
    "A function acts by multiplication, and the rightmost factor acts first. The Green's operator is",
    displayed(entries.map((entry) => `G${index(entry)} = ${writtenOperator(entry.terms, TYPESET)}`)),
  ];
}

function answer(solution: Solution): string[] {
  const { regular, reason = '', witness = {}, assumes } = solution;
  const assumed =
    assumes.length > 0 ? ['Assume that', displayed(assumes.map((c) => `${breakableLatex(c)} \\neq 0`))] : [];
  if (regular === 'undecided')
    return [
      ...assumed,
      tableLatex([
        ['Finding', 'Reason'],
        ['Undecided', reason],
      ]),
    ];
  if (!regular)
    return [
      ...assumed,
      'The problem is \\textbf{not regular}: a right side has either no solution or infinitely many.',
      'With zero on every right side it has the solution',
      functions(witness),
    ];
  return [
    ...assumed,
    'The problem is \\textbf{regular}: every right side has exactly one solution. The solution is',
    ...(solution.solution ? [functions(solution.solution)] : green(solution, solution.green ?? [])),
  ];
}

/** A boundary problem and its answer in LaTeX, with the steps if they were recorded. */
export function solutionLatex(solution: Solution): string {
  const { problem, trace } = solution;
  const count = problem.conditions.length;
  return [
    '% Needs \\usepackage{amsmath,amssymb,longtable}',
    '\\noindent Consider the boundary problem',
    equations(equationsOf(problem)),
    ...(count > 0 ? [`with the condition${count > 1 ? 's' : ''}`, equations(conditionsOf(problem))] : []),
    ...answer(solution),
    ...(trace ? [steps(trace)] : []),
  ].join('\n');
}
