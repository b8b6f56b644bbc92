import { completedTheory, completionData, completionLatex, statementsOf } from '@shirshov/rewriting-core';
import { completeInTurns, statusText } from '@shirshov/rewriting-core/internal';
import type { CompleteView } from '../protocol.ts';
import { type Job, wholeNumber } from './job.ts';
import { Typesetter } from './typesetter.ts';

export async function completeTask(job: Job): Promise<CompleteView> {
  const maxSize = wholeNumber(job.state.completeSize, 'the largest size');
  const completion = await completeInTurns(job.system(), { maxSize }, (progress) => {
    job.completing(progress);
    // The message from the stop button can arrive only now.
    return new Promise((resolve) => setTimeout(resolve));
  });
  const { system, status, reason, pending } = completion;
  const typesetter = new Typesetter(system, job.shelf);
  const statements = system.words.budget.unlimited(() => statementsOf(system, system.schemas()));
  const file = job.download('Completed theory', 'completed.theory', () => completedTheory(completion));
  const zero = system.algebra.sum([]);
  return {
    task: 'complete',
    tone: status === 'complete' ? 'proved' : status,
    headline: statusText(completionData(completion)),
    notes: [
      ...(status === 'bounded' && reason !== undefined ? [`It ran on concrete words, because ${reason}.`] : []),
      ...(system.order ? [`Order: ${system.order.name}.`] : []),
    ],
    values: typesetter.values(),
    assumes: typesetter.scalars(completion.assumes),
    relations: job.shelf.map(statements, (statement) => typesetter.relation(statement)),
    pending: job.shelf.map(pending, (left) => typesetter.relation({ left, sign: '=', right: zero, nonEmpty: [] })),
    theory: file.text,
    downloads: [file, job.download('LaTeX', 'completion.tex', () => completionLatex(completion))],
  };
}
