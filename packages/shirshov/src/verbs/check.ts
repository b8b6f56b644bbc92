import { check, checkData, checkText } from '@shirshov/rewriting-core';
import { counted } from '@shirshov/rewriting-core/internal';
import { optimiseLater } from '../compiler-hints.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

const EXITS = { proved: EXIT.yes, bounded: EXIT.yes, refuted: EXIT.no, undecided: EXIT.undecided } as const;

export async function checkVerb(job: Job, theory: string): Promise<Answer> {
  const { maxSize, certificate, notation } = job.flags;
  optimiseLater();
  const report = check(await job.system(theory), {
    maxSize,
    onProgress: ({ size, checked, failures }) =>
      job.terminal.progress(`size ${size}: ${counted(checked, 'composition')}, ${counted(failures, 'failure')}`),
  });
  if (certificate !== undefined) (await import('../certify.ts')).certifyCheck(job, certificate, report);
  return {
    exit: EXITS[report.verdict],
    json: () => checkData(report),
    text: () => checkText(checkData(report)),
    latex: (tex) => tex.checkLatex(report, notation),
  };
}
