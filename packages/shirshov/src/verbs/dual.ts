import { koszulDual, koszulDualData, koszulDualLatex, koszulDualText, whyNoKoszulDual } from '@shirshov/operads';
import { InputError } from '@shirshov/rewriting-core';
import { writeText } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

export async function dualVerb(job: Job, theory: string): Promise<Answer> {
  const { multilinear, maxSize, output } = job.flags;
  const system = await job.system(theory);
  const whyNot = whyNoKoszulDual(system, { multilinear });
  if (whyNot !== undefined && whyNoKoszulDual(system, { multilinear: !multilinear }) === undefined)
    throw new InputError(
      `${whyNot}; for the dual of the ${multilinear ? 'algebra, leave out' : 'operad, add'} --multilinear`,
    );
  const dual = job.hinted(koszulDual(system, { multilinear, maxSize, name: system.setting.theory.name }));
  dual.notes.forEach(job.note);
  if (output !== undefined) writeText(output, dual.theory);
  return {
    exit: EXIT.yes,
    theory: () => dual.theory,
    json: () => koszulDualData(dual),
    text: () => koszulDualText(dual) + (output === undefined ? '' : `\n# Written to ${output}`),
    latex: () => koszulDualLatex(dual),
  };
}
