import { isNumber } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import type { Functions, GreenEntry, Solution, TraceStage } from '../solving/solution.ts';
import { operatorText } from './data.ts';
import { isOperatorLetter } from './operator.ts';
import { assumptionsOf, intervalOf, isMatrix, kernelName, representationsOf } from './statement.ts';

const functionLines = (functions: Functions): string[] =>
  Object.entries(functions).map(([name, formula]) => `  ${name}(x) = ${printFormula(formula)}`);

const stageLines = ({ title, steps, results }: TraceStage, i: number): string[] => [
  `${i + 1}. ${title}`,
  ...steps.map(({ rule, from, to }) => `     ${from} -> ${to}   (${rule})`),
  ...results.map((result) => `   ${result}`),
];

function greenLines(solution: Solution, green: readonly GreenEntry[]): string[] {
  const [from, to] = intervalOf(solution.problem).map(printFormula);
  const index = ({ unknown, forcing }: GreenEntry): string => (isMatrix(solution) ? `[${unknown}, ${forcing}]` : '');
  const kernel = (entry: GreenEntry): string => `${kernelName(solution)}${index(entry)}(x, xi)`;
  const representations = representationsOf(solution);
  const integrated = representations.flatMap(({ entries }) => entries);
  const pieces = (entry: GreenEntry): string[] =>
    entry.kernels.flatMap((piece) => {
      const [start, below] = [printFormula(piece.from), `  ${kernel(entry)} = ${printFormula(piece.below)}`];
      if (piece.to === undefined) return [below];
      const [end, above] = [printFormula(piece.to), `  ${kernel(entry)} = ${printFormula(piece.above)}`];
      if (entry.kernels.length === 1) return [`${below}   for xi <= x`, `${above}   for xi > x`];
      return [`  For ${start} < xi < ${end}:`, `  ${below}   for xi <= x`, `  ${above}   for xi > x`];
    });
  return [
    ...representations.map(({ unknown, entries, rest }) => {
      const integrand = entries.map((entry) => `${kernel(entry)}*${entry.forcing}(xi)`).join(' + ');
      const integral = entries.length > 0 ? [`the integral of ${integrand} over xi from ${from} to ${to}`] : [];
      const others = isNumber(rest, 0n) && integral.length > 0 ? [] : [printFormula(rest)];
      return `  ${unknown}(x) = ${[...others, ...integral].join(' + ')}`;
    }),
    ...(integrated.length > 0 ? ["Green's function:", ...integrated.flatMap(pieces)] : []),
    `Green's operator, where I integrates from ${from} to x, E[c] evaluates at c and D differentiates:`,
    ...green.map((entry) => `  G${index(entry)} = ${operatorText(entry)}`),
    ...(solution.problem.parameters.some(isOperatorLetter)
      ? ['Within round brackets, D, I and E are parameters.']
      : []),
  ];
}

function answerLines(solution: Solution): string[] {
  const { regular, reason, witness = {}, green = [] } = solution;
  const assumed = assumptionsOf(solution).map(([formula, sign]) => `${printFormula(formula)} ${sign} 0`);
  const assumes = assumed.length > 0 ? [`Assumes: ${assumed.join(', ')}`] : [];
  if (regular === 'undecided') return [`Undecided: ${reason}`, ...assumes];
  if (!regular)
    return [
      'Not regular: a right side has either no solution or infinitely many.',
      ...assumes,
      'Witness, which solves the problem with zero on every right side:',
      ...functionLines(witness),
    ];
  return [
    'Regular: every right side has exactly one solution.',
    ...assumes,
    'Solution:',
    ...(solution.solution ? functionLines(solution.solution) : greenLines(solution, green)),
  ];
}

/** The answer to a boundary problem, after the steps if they were recorded. */
export const solutionText = (solution: Solution): string =>
  [...(solution.trace ? [...solution.trace.flatMap(stageLines), ''] : []), ...answerLines(solution)].join('\n');
