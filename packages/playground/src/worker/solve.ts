import {
  certificateOfSolution,
  formulaLatex,
  type Passage,
  type Problem,
  type Solution,
  solutionData,
  solutionLatex,
  solutionPassages,
  solve,
} from '@shirshov/boundary-problems';
import { certificateText } from '@shirshov/rewriting-core';
import type { BlocksView, Summary } from '../protocol.ts';
import { blocksOf, folded } from './blocks.ts';
import { plotsOf } from './plots.ts';
import { sentence } from './problem.ts';
import { linesOf, type TaskContext } from './task-context.ts';

function verdict({ regular, reason }: Solution): Pick<Summary, 'tone' | 'headline'> {
  if (regular === 'undecided') return { tone: 'undecided', headline: sentence(`undecided: ${reason}`) };
  return regular
    ? { tone: 'proved', headline: 'Regular: every right side has exactly one solution.' }
    : { tone: 'refuted', headline: 'Not regular: a right side has either no solution or infinitely many.' };
}

/** A letter may have been taken for something else than was meant. */
function reading({ problem: { unknowns, forcing, parameters } }: Solution): string {
  const kinds = Object.entries({ unknowns, 'arbitrary functions': forcing, parameters });
  return `Read with ${kinds.flatMap(([kind, names]) => (names.length > 0 ? `${kind} ${names.join(', ')}` : [])).join('; ')}.`;
}

const stepsOf = ({ trace = [] }: Solution): string[] =>
  trace.flatMap(({ title, steps, results }, i) => [
    `${i + 1}. ${title}`,
    ...steps.map(({ rule, from, to }) => `     ${from} → ${to}   (${rule})`),
    ...results.map((result) => `   ${result}`),
  ]);

/** The Green's function of a problem whose right sides are given. For any other problem it is part of the answer. */
function generalAnswer(solution: Solution): Passage[] {
  if (solution.solution === undefined) return [];
  const { inputs } = solution;
  const sides = inputs.length > 1 ? `right sides be ${inputs.join(', ')}` : `right side be ${inputs[0]}`;
  return [
    `Let the ${sides}, and let the value in each condition be zero.`,
    ...solutionPassages({ ...solution, solution: undefined }).answer,
  ];
}

export function solveTask(context: TaskContext): BlocksView {
  const { state, budget } = context;
  const fundamental = linesOf(state.fundamental);
  const problem: Problem = {
    equation: state.equation,
    conditions: linesOf(state.conditions),
    ...(fundamental.length > 0 && { fundamental }),
  };
  const solution = solve(problem, { budget });
  const passages = solutionPassages(solution);
  const plots = plotsOf(context, solution);
  const steps = context.lists.later(() => stepsOf(solve(problem, { budget, trace: true })));
  return {
    task: 'blocks',
    ...verdict(solution),
    notes: [reading(solution)],
    values: (solution.positive ?? []).map((formula) => `${formulaLatex(formula)} > 0`),
    assumes: solution.assumes.map((formula) => formulaLatex(formula)),
    blocks: [
      ...blocksOf(passages.answer),
      ...(plots ? [{ kind: 'heading', text: 'Plots' } as const, { kind: 'plots', plots } as const] : []),
      ...folded("The Green's function", blocksOf(generalAnswer(solution))),
      ...folded("The Green's operator", blocksOf(passages.operator)),
      ...folded('The problem as it was read', blocksOf(passages.problem)),
      ...folded('The steps', [{ kind: 'lines', lines: steps }]),
    ],
    downloads: [
      ...context.latex('solution.tex', () => solutionLatex(solution)),
      context.json('solution.json', () => solutionData(solution)),
      ...(solution.regular === 'undecided'
        ? []
        : [
            context.computed('Certificate', 'certificate.json', () => certificateText(certificateOfSolution(solution))),
          ]),
    ],
  };
}
