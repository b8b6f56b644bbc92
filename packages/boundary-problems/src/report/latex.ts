import { formulasLatex, tableLatex } from '@shirshov/rewriting-core';
import type { Solution, TraceStage } from '../solving/solution.ts';
import { breakableLatex } from './display.ts';
import { type Passage, solutionPassages } from './passages.ts';
import { assumptionsOf } from './statement.ts';

const steps = (trace: readonly TraceStage[]): string =>
  tableLatex([
    ['Step', 'Calculation'],
    ...trace.flatMap(({ title, steps, results }, i) => [
      [`${i + 1}.`, title],
      ...steps.map(({ rule, from, to }) => [rule, `${from} → ${to}`]),
      ...results.map((result) => ['', result]),
    ]),
  ]);

function verdict({ regular, reason = '' }: Solution): string {
  if (regular === 'undecided')
    return tableLatex([
      ['Finding', 'Reason'],
      ['Undecided', reason],
    ]);
  return regular
    ? 'The problem is \\textbf{regular}: every right side has exactly one solution.'
    : 'The problem is \\textbf{not regular}: a right side has either no solution or infinitely many.';
}

/** A boundary problem and its answer in LaTeX, with the steps if they were recorded. */
export function solutionLatex(solution: Solution): string {
  const { problem, answer, operator } = solutionPassages(solution);
  const { trace } = solution;
  const assumed = assumptionsOf(solution).map(
    ([formula, sign]) => `${breakableLatex(formula)} ${sign === '≠' ? '\\neq' : sign} 0`,
  );
  const passages: Passage[] = [
    '% Needs \\usepackage{amsmath,amssymb,longtable}\n\\noindent',
    ...problem,
    ...(assumed.length > 0 ? ['Assume that', assumed] : []),
    verdict(solution),
    ...answer,
    ...(solution.solution ? [] : operator),
    ...(trace ? [steps(trace)] : []),
  ];
  return passages.map((passage) => (typeof passage === 'string' ? passage : formulasLatex(passage))).join('\n');
}
