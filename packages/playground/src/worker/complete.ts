import {
  type CompleteOptions,
  type Completion,
  certificateOfCompletion,
  certificateText,
  complete,
  completedTheory,
  completeInTurns,
  completionData,
  completionLatex,
  statementsOf,
} from '@shirshov/rewriting-core';
import { conjectureText, showsRun, statusText } from '@shirshov/rewriting-core/internal';
import type { CompleteView } from '../protocol.ts';
import { type Job, wholeNumber } from './job.ts';
import { Typesetter } from './typesetter.ts';

export async function completeTask(job: Job): Promise<CompleteView> {
  const maxSize = wholeNumber(job.state.completeSize, 'the largest size');
  const options = { maxSize, guess: job.state.guess };
  const completion = await completeInTurns(job.system(), options, (progress) => {
    job.completing(progress);
    // The message from the stop button can arrive only now.
    return new Promise((resolve) => setTimeout(resolve));
  });
  // The limit that ended the work must not also stop the showing of what it found.
  return job.budget.unlimited(() => viewOf(job, completion, options));
}

function viewOf(job: Job, completion: Completion<unknown>, options: CompleteOptions): CompleteView {
  const { system, status, reason, pending, guess } = completion;
  const data = completionData(completion);
  const typesetter = new Typesetter(system, job.shelf);
  const statements = statementsOf(system, system.schemas());
  const families = system.rules.toArray().flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));
  const file = job.download('Completed theory', 'completed.theory', () => completedTheory(completion));
  const zero = system.algebra.sum([]);
  const isPromising = showsRun(completion);
  // Derivations cost memory, so they are recorded only in a second run, for whoever asks.
  const certificate = job.computed('Certificate', 'certificate.json', () =>
    certificateText(certificateOfCompletion(complete(job.system(), { ...options, trace: true }))),
  );
  return {
    task: 'complete',
    tone: status === 'complete' ? 'proved' : status,
    headline: statusText(data),
    notes: [
      ...(status === 'bounded' && reason !== undefined ? [`It ran on concrete words, because ${reason}.`] : []),
      ...conjectureText(data),
      ...(isPromising ? ['Some relations differ only by powers, so they may form a family that can be proved.'] : []),
      ...(system.order ? [`Order: ${system.order.name}.`] : []),
    ],
    values: typesetter.values(),
    assumes: typesetter.scalars(completion.assumes),
    relations: job.shelf.map([...statements, ...families], (each) =>
      'lhs' in each ? typesetter.family(each) : typesetter.relation(each),
    ),
    conjectures: job.shelf.map(guess?.proof ? [] : (guess?.families ?? []), (family) => typesetter.family(family)),
    pending: job.shelf.map(pending, (left) => typesetter.relation({ left, sign: '=', right: zero, nonEmpty: [] })),
    theory: file.text,
    downloads: [
      file,
      ...job.latex('completion.tex', () => completionLatex(completion)),
      ...(status === 'undecided' ? [] : [certificate]),
    ],
    next: isPromising ? [{ label: 'Guess the family', change: { guess: true } }] : [],
  };
}
