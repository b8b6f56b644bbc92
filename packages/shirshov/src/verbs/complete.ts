import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  afterComplete,
  type Completion,
  completedTheory,
  completeInTurns,
  completionData,
  type System,
} from '@shirshov/rewriting-core';
import { completionPage, counted, isPresentation, POWERS } from '@shirshov/rewriting-core/internal';
import { inlineLess } from '../compiler-hints.ts';
import { userPath, writeText } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { flagOf } from '../options.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Lets the event loop turn between steps, so that Ctrl-C ends the work and keeps the result. */
async function runInterruptibly(job: Job, system: System): Promise<Completion> {
  const { maxSize, certificate, guess, multilinear } = job.flags;
  const interrupt = (): void => {
    job.interrupted = true;
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const completion = await completeInTurns(
      system,
      { maxSize, guess, multilinear, trace: certificate !== undefined },
      (progress) => {
        job.terminal.progress(
          `size ${progress.size}: ${counted(progress.relations, 'relation')}. Ctrl-C stops and keeps them.`,
        );
        return setImmediate();
      },
    );
    return job.hinted(completion);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

export async function completeVerb(job: Job, theory: string): Promise<Answer> {
  const { output, certificate, notation, json, latex } = job.flags;
  const system = await job.system(theory);
  if (isPresentation(system)) inlineLess();
  const completion = await runInterruptibly(job, system);
  const theoryIn = (folder: string): string =>
    completedTheory(completion, (parent) => job.loader.referenceTo(parent, folder));
  if (output !== undefined) writeText(output, theoryIn(dirname(userPath(output))));
  if (certificate !== undefined) {
    const { certifyCompletion } = await import('../certify.ts');
    job.budget.unlimited(() => certifyCompletion(job, certificate, completion));
  }
  const written = output === undefined ? [] : [`Written to ${output}`];
  const advice = afterComplete(completion, flagOf);
  if (json || latex) advice.forEach(job.note);
  return {
    exit: completion.status === 'undecided' ? EXIT.undecided : EXIT.yes,
    theory: () => theoryIn(userPath('.')),
    json: () => completionData(completion),
    text: () => [...completionPage(completionData(completion, POWERS), output === undefined), ...advice, ...written],
    latex: (tex) => tex.completionLatex(completion, notation),
  };
}
