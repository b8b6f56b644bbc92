import { afterCheck, type CheckReport, check, checkData, isField } from '@shirshov/rewriting-core';
import { checkPage, counted, POWERS } from '@shirshov/rewriting-core/internal';
import { optimiseLater, optimiseNow } from '../compiler-hints.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { flagOf } from '../options.ts';

const FEW_COMPOSITIONS = 500;

const EXITS = { proved: EXIT.yes, bounded: EXIT.yes, refuted: EXIT.no, undecided: EXIT.undecided } as const;

/** The core knows nothing of the package that classifies, so the command adds this to the core's advice. */
export const TRY_CLASSIFY =
  'To find all the values of the parameters that give a basis, run "classify" in place of "check".';

/** Whether some values of the parameters may give a basis, though the general ones are not shown to. */
function isAnsatz({ verdict, system }: CheckReport): boolean {
  const { ring } = system.algebra;
  const hasFailed = verdict === 'refuted' || (verdict === 'undecided' && system.order === undefined);
  return hasFailed && isField(ring) && !ring.families && ring.parameters.size > (ring.roots?.length ?? 0);
}

export async function checkVerb(job: Job, theory: string): Promise<Answer> {
  const { maxSize, certificate, lean, notation, all, multilinear } = job.flags;
  optimiseLater();
  let isLong = false;
  const found = check(await job.system(theory), {
    maxSize,
    multilinear,
    onProgress: ({ size, checked, failures }) => {
      if (checked > FEW_COMPOSITIONS && !isLong) optimiseNow();
      isLong = checked > FEW_COMPOSITIONS;
      job.terminal.progress(`size ${size}: ${counted(checked, 'composition')}, ${counted(failures, 'failure')}`);
    },
  });
  const report = job.hinted(found);
  if (certificate !== undefined) (await import('../certify.ts')).certifyCheck(job, certificate, report);
  const certified = lean === undefined ? undefined : (await import('../certify.ts')).certifierOf(job, report);
  return {
    certificate: certified,
    exit: EXITS[report.verdict],
    json: () => checkData(report),
    text: () => {
      const data = checkData(report, POWERS);
      const next = [...afterCheck(data, flagOf, { multilinear }), ...(isAnsatz(report) ? [TRY_CLASSIFY] : [])];
      return [...checkPage(data), ...(next.length > 0 ? ['', ...next] : [])];
    },
    latex: (tex) =>
      tex.checkLatex(report, notation, { all }) +
      (all || report.checked === 0 ? '' : '\n% --all writes out every calculation.'),
  };
}
