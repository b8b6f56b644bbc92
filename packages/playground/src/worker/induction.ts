import type { System } from '@shirshov/rewriting-core';
import {
  type Calculation,
  type InductiveProof,
  latexRule,
  latexSchematicWord,
  latexUse,
  lemmaCalculations,
  resolutionCalculations,
} from '@shirshov/rewriting-core/internal';
import type { CaseView, InductionView } from '../protocol.ts';
import type { RemoteLists } from './remote-lists.ts';

const caseView = ({ when, start, stages }: Calculation<unknown>): CaseView => ({
  when,
  start: { first: start },
  stages: stages.map(({ law, terms }) => ({ relation: law.name, becomes: { first: terms } })),
});

/** The cases of an argument are typeset only when it is opened. */
export function inductionView(
  system: System,
  lists: RemoteLists,
  { lemmas, resolutions }: InductiveProof,
): InductionView {
  const { words, setting } = system;
  return {
    lemmas: lists.map(lemmas, (lemma) => ({
      name: lemma.law.name,
      claim: { first: latexRule(setting.schematic, lemma.law, 'operator') },
      uses: [],
      cases: lists.later(() => lemmaCalculations(setting.schematic, lemma, 'operator').map(caseView)),
    })),
    ambiguities: lists.map(resolutions, (resolution) => {
      const { word, first, second } = resolution.ambiguity;
      return {
        name: `${first.law.name}, ${second.law.name}`,
        claim: { first: [latexSchematicWord(words, word, 'operator')] },
        uses: [first, second].map((use) => ({ relation: use.law.name, word: latexUse(words, use, 'operator') })),
        cases: lists.later(() => resolutionCalculations(setting.schematic, resolution, 'operator').map(caseView)),
      };
    }),
  };
}
