import {
  axiomsData,
  axiomsLatex,
  axiomsPassages,
  axiomsVerdict,
  certificateOfAxioms,
  certificateOfIdentities,
  checkAxioms,
  type DerivedOperation,
  type IdentitiesReport,
  identitiesData,
  identitiesLatex,
  identitiesPassages,
  identitiesSteps,
  identitiesTheory,
  identitiesVerdict,
  readOperations,
} from '@shirshov/experiments';
import { certificateText, type System } from '@shirshov/rewriting-core';
import { counted } from '@shirshov/rewriting-core/internal';
import { withAllKinds } from '../../../shirshov/src/compile.ts';
import type { BlocksView } from '../protocol.ts';
import { BLANK } from '../state.ts';
import { blocksOf } from './blocks.ts';
import { linesOf, type TaskContext, wholeNumber } from './task-context.ts';
import { readState } from './theory.ts';
import { Typesetter } from './typesetter.ts';

const TONES = { holds: 'proved', fails: 'refuted', undecided: 'undecided' } as const;

function comparisonView(context: TaskContext, system: System, operations: readonly DerivedOperation[]): BlocksView {
  const { theory, inferred } = readState({ ...BLANK, formula: context.state.comparison }, 'comparison');
  const { products, onNote } = withAllKinds(context.options());
  const report = checkAxioms(system, operations, theory, { products, onNote });
  const certificate = context.computed('Certificate', 'certificate.json', () =>
    certificateText(certificateOfAxioms(report)),
  );
  return context.budget.unlimited(() => ({
    task: 'blocks',
    tone: TONES[report.verdict],
    headline: axiomsVerdict(report),
    notes: inferred?.summary ? [`The axioms were read with ${inferred.summary}.`] : [],
    values: new Typesetter(system, context.lists).values(),
    assumes: [],
    blocks: blocksOf(axiomsPassages(report)),
    downloads: [
      ...context.latex('axioms.tex', () => axiomsLatex(report)),
      context.json('axioms.json', () => axiomsData(report)),
      ...(report.axioms.some(({ verdict }) => verdict !== 'undecided') ? [certificate] : []),
    ],
  }));
}

function identitiesView(context: TaskContext, report: IdentitiesReport): BlocksView {
  const file = context.download('Theory', 'identities.theory', () => identitiesTheory(report));
  const certificate = context.computed('Certificate', 'certificate.json', () =>
    certificateText(certificateOfIdentities(report)),
  );
  return {
    task: 'blocks',
    tone: report.stopped !== undefined ? 'undecided' : report.exact ? 'proved' : 'bounded',
    headline: identitiesVerdict(report),
    notes: [],
    values: new Typesetter(report.system, context.lists).values(),
    assumes: [],
    blocks: [...blocksOf(identitiesPassages(report)), { kind: 'theory', text: file.text, downloads: [] }],
    downloads: [
      file,
      ...context.latex('identities.tex', () => identitiesLatex(report)),
      context.json('identities.json', () => identitiesData(report)),
      ...(report.identities.length > 0 ? [certificate] : []),
    ],
  };
}

export async function identitiesTask(context: TaskContext): Promise<BlocksView> {
  const { definitions, comparison, identitiesSize } = context.state;
  const system = context.system();
  const operations = readOperations(system, linesOf(definitions), context.options().onNote);
  if (comparison.trim() !== '') return comparisonView(context, system, operations);
  const steps = identitiesSteps(system, operations, { maxSize: wholeNumber(identitiesSize, 'the degree') });
  for (;;) {
    const { done, value } = steps.next();
    // The limit that ended the work must not also stop the showing of what it found.
    if (done) return context.budget.unlimited(() => identitiesView(context, value));
    context.progress(`degree ${value.degree}: ${counted(value.identities, 'identity', 'identities')}`);
    await context.pause();
  }
}
