import { ambiguities, ambiguitiesData, systemData } from '@shirshov/rewriting-core';
import { ambiguitiesPage, POWERS, systemPage } from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';
import { listTheories, theoriesText } from '../list.ts';

export function listVerb(): Answer {
  const data = listTheories();
  return { exit: EXIT.yes, json: () => data, text: () => theoriesText(data), latex: (tex) => tex.theoriesLatex(data) };
}

export async function showVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  const script = job.flags.format && (await import('../foreign.ts')).singularScript(system, job.flags.maxSize);
  return {
    exit: EXIT.yes,
    json: () => systemData(system),
    text: () => script ?? systemPage(systemData(system, POWERS)),
    latex: (tex) => tex.systemLatex(system, job.flags.notation, { all: job.flags.all }),
  };
}

export async function ambiguitiesVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  if (system.obstacle !== undefined) job.note(system.obstacle);
  const list = ambiguities(system, job.flags.maxSize);
  return {
    exit: EXIT.yes,
    json: () => ambiguitiesData(system, list),
    text: () => ambiguitiesPage(ambiguitiesData(system, list, POWERS)),
    latex: (tex) => tex.ambiguitiesLatex(system, list, job.flags.notation, { all: job.flags.all }),
  };
}
