import { check, checkData, checkText } from '@shirshov/rewriting-core';
import { counted } from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';

const EXITS = { proved: EXIT.yes, bounded: EXIT.yes, refuted: EXIT.no, undecided: EXIT.undecided } as const;

export async function checkVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  const report = check(system, {
    maxSize: job.flags.maxSize,
    onProgress: ({ size, checked, failures }) =>
      job.terminal.progress(`size ${size}: ${counted(checked, 'composition')}, ${counted(failures, 'failure')}`),
  });
  const text = (): string => checkText(checkData(report));
  return { exit: EXITS[report.verdict], json: () => checkData(report), text, latex: text };
}
