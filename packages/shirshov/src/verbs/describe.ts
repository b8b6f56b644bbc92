import { ambiguities, ambiguityData, systemData, systemText } from '@shirshov/rewriting-core';
import { ambiguityText, boundText, counted, table } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../built-in.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

export function listVerb(): Answer {
  const theories = [...builtInTheories].map(([name, { description = '' }]) => ({ name, description }));
  const text = (): string =>
    table(
      theories.map(({ name, description }) => [name, description]),
      '',
    ).join('\n');
  return { exit: EXIT.yes, json: () => ({ theories }), text, latex: text };
}

export async function showVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  const text = (): string => systemText(systemData(system));
  return { exit: EXIT.yes, json: () => systemData(system), text, latex: text };
}

export async function ambiguitiesVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  if (system.obstacle !== undefined) job.note(system.obstacle);
  const list = ambiguities(system, job.flags.maxSize);
  const { bound } = list;
  const data = list.ambiguities.map((ambiguity) => ambiguityData(system, ambiguity));
  const heading = `${counted(data.length, 'ambiguity', 'ambiguities')}${bound ? ` ${boundText(bound)}` : ''}.`;
  const text = (): string => [heading, ...data.map((ambiguity) => ambiguityText(ambiguity).join('\n'))].join('\n\n');
  return { exit: EXIT.yes, json: () => ({ ambiguities: data, bound }), text, latex: text };
}
