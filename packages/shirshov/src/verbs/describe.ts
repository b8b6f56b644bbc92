import {
  type AmbiguityData,
  ambiguities,
  ambiguityData,
  type PrintOptions,
  parseTheoryFile,
  systemData,
} from '@shirshov/rewriting-core';
import {
  ambiguityText,
  boundText,
  counted,
  listing,
  POWERS,
  systemPage,
  table,
} from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../built-in.ts';
import { catalogueFile, catalogueNames } from '../catalogue.ts';
import { readText } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';

export function listVerb(): Answer {
  const theories = [...builtInTheories].map(([name, { description = '' }]) => ({ name, description }));
  const catalogue = catalogueNames().map((name) => {
    const { description = '' } = parseTheoryFile({ name, text: readText(`${catalogueFile(name)}.theory`, name) });
    return { name, description };
  });
  const rows = [...theories, ...catalogue].map(({ name, description }) => [name, description]);
  return {
    exit: EXIT.yes,
    json: () => ({ theories, catalogue }),
    text: () => table(rows, '').join('\n'),
    latex: (tex) => tex.tableLatex([['Theory', 'Description'], ...rows]),
  };
}

export async function showVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  const script = job.flags.format && (await import('../foreign.ts')).singularScript(system, job.flags.maxSize);
  return {
    exit: EXIT.yes,
    json: () => systemData(system),
    text: () => script ?? systemPage(systemData(system, POWERS)),
    latex: (tex) => tex.systemLatex(system, job.flags.notation),
  };
}

export async function ambiguitiesVerb(job: Job, theory: string): Promise<Answer> {
  const system = await job.system(theory);
  if (system.obstacle !== undefined) job.note(system.obstacle);
  const list = ambiguities(system, job.flags.maxSize);
  const { bound } = list;
  const data = (options?: PrintOptions): AmbiguityData[] =>
    list.ambiguities.map((ambiguity) => ambiguityData(system, ambiguity, options));
  const heading = `${counted(list.ambiguities.length, 'ambiguity', 'ambiguities')}${bound ? ` ${boundText(bound)}` : ''}.`;
  return {
    exit: EXIT.yes,
    json: () => ({ ambiguities: data(), bound }),
    text: () => [
      heading,
      listing(
        data(POWERS).map((ambiguity) => ['', ...ambiguityText(ambiguity)].join('\n')),
        'ambiguity',
        'ambiguities',
      ),
    ],
    latex: (tex) => tex.ambiguitiesLatex(system, list, job.flags.notation, { all: job.flags.all }),
  };
}
