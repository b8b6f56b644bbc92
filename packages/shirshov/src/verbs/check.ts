import { type CheckData, check, checkData } from '@shirshov/rewriting-core';
import { checkPage, counted, POWERS } from '@shirshov/rewriting-core/internal';
import { optimiseLater, optimiseNow } from '../compiler-hints.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

const FEW_COMPOSITIONS = 500;

const EXITS = { proved: EXIT.yes, bounded: EXIT.yes, refuted: EXIT.no, undecided: EXIT.undecided } as const;

/** What to try after a refutation. */
function nextSteps({ verdict, conditions, betterOrder }: CheckData): string[] {
  if (verdict !== 'refuted') return [];
  if (betterOrder !== undefined) return ['', `Next: check again with "order ${betterOrder}" in the theory.`];
  const values = conditions[0] === '1' ? [] : ['Or check again with --set, at values that meet these conditions.'];
  return ['', 'Next: run "complete" in place of "check", to add the relations that are missing.', ...values];
}

export async function checkVerb(job: Job, theory: string): Promise<Answer> {
  const { maxSize, certificate, notation, all } = job.flags;
  optimiseLater();
  let isLong = false;
  const found = check(await job.system(theory), {
    maxSize,
    onProgress: ({ size, checked, failures }) => {
      if (checked > FEW_COMPOSITIONS && !isLong) optimiseNow();
      isLong = checked > FEW_COMPOSITIONS;
      job.terminal.progress(`size ${size}: ${counted(checked, 'composition')}, ${counted(failures, 'failure')}`);
    },
  });
  const report = job.hinted(found);
  if (certificate !== undefined) (await import('../certify.ts')).certifyCheck(job, certificate, report);
  return {
    exit: EXITS[report.verdict],
    json: () => checkData(report),
    text: () => {
      const data = checkData(report, POWERS);
      return [...checkPage(data), ...nextSteps(data)];
    },
    latex: (tex) =>
      tex.checkLatex(report, notation, { all }) +
      (all || report.checked === 0 ? '' : '\n% --all writes out every calculation.'),
  };
}
