import {
  type Completion,
  completedTheory,
  completionData,
  completionLatex,
  completionSteps,
  statementsOf,
} from '@shirshov/rewriting-core';
import { counted, statusText } from '@shirshov/rewriting-core/internal';
import type { CompleteView } from '../protocol.ts';
import { type Job, wholeNumber } from './job.ts';
import { withoutFlags } from './problem.ts';
import { Typesetter } from './typesetter.ts';

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** Pauses between steps, so that the message from the stop button can arrive. */
async function runInterruptibly(job: Job): Promise<Completion> {
  const steps = completionSteps(job.system(), { maxSize: wholeNumber(job.state.completeSize, 'the largest size') });
  let lastPause = Date.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    job.progress(`size ${step.value.size}: ${counted(step.value.relations, 'relation')}`);
    if (Date.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = Date.now();
  }
}

export async function completeTask(job: Job): Promise<CompleteView> {
  const completion = await runInterruptibly(job);
  const { system, status, reason, pending } = completion;
  const typesetter = new Typesetter(system, job.shelf);
  const statements = system.words.budget.unlimited(() => statementsOf(system, system.schemas()));
  const file = job.download('Completed theory', 'completed.theory', () => completedTheory(completion));
  const zero = system.algebra.sum([]);
  return {
    task: 'complete',
    tone: status === 'complete' ? 'proved' : status,
    headline: withoutFlags(statusText(completionData(completion))),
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
