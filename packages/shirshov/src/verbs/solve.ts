import {
  certificateOfSolution,
  type Solution,
  solutionData,
  solutionLatex,
  solutionText,
  solve,
} from '@shirshov/boundary-problems';
import { textOf } from '@shirshov/rewriting-core';
import { type Answer, EXIT, type Job } from '../job.ts';

/** What the names were taken for. A misspelt name would otherwise pass for a parameter. */
function reading({ problem: { unknowns, forcing, parameters } }: Solution): string {
  return Object.entries({ unknowns, 'arbitrary functions': forcing, parameters })
    .flatMap(([kind, names]) => (names.length > 0 ? `${kind} ${names.join(', ')}` : []))
    .join('; ');
}

export async function solveVerb(job: Job, equation: string, conditions: readonly string[]): Promise<Answer> {
  const { trace, fundamental, certificate, json, latex } = job.flags;
  const problem = { equation: textOf(job.expression(equation, 'equation')), conditions, fundamental };
  const solutionOnly = !json && !latex && !trace && certificate === undefined;
  const solution = job.inTime(() => solve(problem, { set: job.values(), trace, solutionOnly, budget: job.budget }));
  if (!json) job.note(`the problem is read with ${reading(solution)}`);
  if (certificate !== undefined)
    (await import('../certify.ts')).writeCertificate(job, certificate, () => certificateOfSolution(solution));
  return {
    exit: solution.regular === 'undecided' ? EXIT.undecided : solution.regular ? EXIT.yes : EXIT.no,
    json: () => solutionData(solution),
    text: () => solutionText(solution),
    latex: () => solutionLatex(solution),
  };
}
