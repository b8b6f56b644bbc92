import type { System } from '@shirshov/rewriting-core';
import {
  type Calculation,
  type InductiveProof,
  latexRule,
  latexSchematicWord,
  latexUse,
  lemmaCalculations,
  resolutionCalculations,
  usesPowers,
} from '@shirshov/rewriting-core/internal';
import type { CaseView, InductionView } from '../protocol.ts';
import { alikeAmong, toldApart } from './labels.ts';
import type { RemoteLists } from './remote-lists.ts';

const caseView = ({ when, start, stages }: Calculation<unknown>): CaseView => ({
  when,
  start: { first: start },
  stages: stages.map(({ law, terms }) => ({ relation: law.name, becomes: { first: terms } })),
});

/** docs/proof.md has the argument, under "Powers only". */
export const whyPowersSuffice = (x: string): string =>
  `Some cases below take a variable to be a power of ${x}, and that is enough. The only generator is ${x}, and a rule ` +
  `rewrites each operator on each power of ${x}, so every other word is reducible. If a variable has such a value, ` +
  'the value is rewritten first, and the case follows from those of smaller words.';

const ONLY_POWERS =
  'Only powers of the generator need be put for the variables. Any other value is reducible, so its case follows from those of smaller words.';

type Resolution = InductiveProof['resolutions'][number];

/** The cases of an argument are typeset only when it is opened. */
export function inductionView(
  system: System,
  lists: RemoteLists,
  { lemmas, resolutions }: InductiveProof,
): InductionView {
  const { words, setting } = system;
  const nameOf = ({ ambiguity: { first, second } }: Resolution): string => `${first.law.name}, ${second.law.name}`;
  const wordOf = ({ ambiguity }: Resolution): string => latexSchematicWord(words, ambiguity.word, 'operator');
  const places = ({ ambiguity: { first, second } }: Resolution): string[] =>
    [first, second].map((use) => latexUse(words, use, 'operator'));
  const alike = alikeAmong(resolutions, (resolution) => `${nameOf(resolution)} ${wordOf(resolution)}`);
  return {
    lemmas: lists.map(lemmas, (lemma) => ({
      name: lemma.law.name,
      claim: { first: latexRule(setting.schematic, lemma.law, 'operator') },
      detail: [],
      remark: usesPowers(lemma.argument) ? ONLY_POWERS : undefined,
      uses: [],
      cases: lists.later(() => lemmaCalculations(setting.schematic, lemma, 'operator').map(caseView)),
    })),
    ambiguities: lists.map(resolutions, (resolution) => {
      const { first, second } = resolution.ambiguity;
      return {
        name: nameOf(resolution),
        claim: { first: [wordOf(resolution)] },
        detail: toldApart(resolution, alike(resolution), [places]),
        remark: usesPowers(resolution.argument) ? ONLY_POWERS : undefined,
        uses: [first, second].map((use) => ({ relation: use.law.name, word: latexUse(words, use, 'operator') })),
        cases: lists.later(() => resolutionCalculations(setting.schematic, resolution, 'operator').map(caseView)),
      };
    }),
  };
}
