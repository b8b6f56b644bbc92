import { dimensions, dimensionsData } from '@shirshov/rewriting-core';
import { counted, dimensionsPage } from '@shirshov/rewriting-core/internal';
import { inlineLess, optimiseLater } from '../compiler-hints.ts';
import { requireRoomToPrint } from '../heap.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

export async function dimensionsVerb(job: Job, theory: string): Promise<Answer> {
  const { maxSize, sort, degree, multilinear } = job.flags;
  if (multilinear) {
    optimiseLater();
    inlineLess();
  }
  const system = await job.system(theory);
  const report = job.hinted(
    dimensions(system, {
      maxSize,
      sort,
      degree,
      multilinear,
      onProgress: ({ size, relations }) => job.terminal.progress(`size ${size}: ${counted(relations, 'relation')}`),
    }),
  );
  requireRoomToPrint(report, job.flags.json);
  if (system.words.alphabet.generators.length === 0 && !multilinear)
    job.note(
      `the theory declares no generators, so this is on one${report.sorts ? ' of each sort' : ''}, ${report.generators.join(', ')}; see --generators`,
    );
  return {
    exit: report.exact ? EXIT.yes : EXIT.undecided,
    json: () => dimensionsData(report),
    text: () => dimensionsPage(report),
    latex: (tex) => tex.dimensionsLatex(report, system, job.flags.notation),
  };
}
