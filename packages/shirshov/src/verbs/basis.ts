import { basis, basisData } from '@shirshov/rewriting-core';
import { basisPage } from '@shirshov/rewriting-core/internal';
import { requireRoomToPrint } from '../heap.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

export async function basisVerb(job: Job, theory: string): Promise<Answer> {
  const { maxSize, sort, count, graded, notation, multilinear } = job.flags;
  const system = await job.system(theory);
  const report = basis(system, { maxSize, sort, multilinear, show: graded ? 'graded' : count ? 'counts' : 'words' });
  requireRoomToPrint(report, job.flags.json);
  if (system.words.alphabet.generators.length === 0 && !multilinear)
    job.note(
      `the theory declares no generators, so this is on one${report.sorts ? ' of each sort' : ''}, ${report.generators.join(', ')}; see --generators`,
    );
  const { known, reason } = job.hinted(report.uniqueness);
  if (!known) job.note(`the rules are not known to be a basis, so these words may not be one: ${reason}`);
  return {
    exit: EXIT.yes,
    json: () => basisData(report),
    text: () => basisPage(report),
    latex: (tex) => tex.basisLatex(report, notation),
  };
}
