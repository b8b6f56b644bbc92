import {
  Ansatz,
  type ClassificationState,
  checkFamily,
  classificationData,
  classificationLatex,
  classificationOf,
  classificationPassages,
  classificationProgress,
  classificationReport,
  type LocusPassages,
  runText,
  startClassification,
  stepClassification,
} from '@shirshov/experiments';
import { asLimit, certificateOfCheck, certificateText } from '@shirshov/rewriting-core';
import { integersOf } from '@shirshov/rewriting-core/internal';
import { withAllKinds } from '../../../shirshov/src/compile.ts';
import type { Block, BlocksView, Download } from '../protocol.ts';
import { blocksOf, folded } from './blocks.ts';
import { sentence } from './problem.ts';
import type { TaskContext } from './task-context.ts';
import { catalogueTheories } from './theory.ts';

interface Run {
  readonly state: ClassificationState;
  /** Why cases are still pending. */
  readonly stopped?: string;
}

async function runOn(context: TaskContext, ansatz: Ansatz): Promise<Run> {
  let state = (context.from?.checkpoint as ClassificationState | undefined) ?? startClassification(ansatz);
  while (state.pending.length > 0) {
    if (context.from?.isStopped) return { state, stopped: 'the work was stopped' };
    context.reached(state, `the cases: ${classificationProgress(state)}`);
    await context.pause();
    try {
      state = stepClassification(ansatz, state);
    } catch (error) {
      return { state, stopped: asLimit(error).message };
    }
  }
  context.reached(state, 'the names of the families');
  return { state };
}

function viewOf(context: TaskContext, ansatz: Ansatz, { state, stopped }: Run): BlocksView {
  const classification = classificationOf(ansatz, state);
  const options = { ...withAllKinds(context.options()), known: catalogueTheories() };
  const report = classificationReport(context.reading().theory, classification, options);
  const passages = classificationPassages(report);
  const locusBlocks = ({ title, remark, passages, locus }: LocusPassages, downloads: Download[] = []): Block[] => [
    { kind: 'heading', text: title },
    ...(remark === '' ? [] : [{ kind: 'text', parts: [remark] } as const]),
    ...blocksOf(passages),
    { kind: 'theory', text: context.lists.later(() => locus.theory), downloads },
  ];
  const families = passages.families.flatMap((family, i) =>
    locusBlocks(family, [
      context.computed('Certificate', `certificate-${i + 1}.json`, () =>
        certificateText(certificateOfCheck(checkFamily(ansatz, family.locus))),
      ),
    ]),
  );
  const open = passages.open.flatMap((each) => locusBlocks(each));
  const saved = context.download('Saved run', 'run.json', () => runText(ansatz, { state, taken: [], elsewhere: [] }));
  return {
    task: 'blocks',
    tone: classification.exhaustive ? 'proved' : 'undecided',
    headline: passages.summary,
    notes: stopped === undefined ? [] : [`${sentence(stopped)} The cases that remain are listed as open.`],
    canGoOn: stopped !== undefined,
    values: [],
    assumes: [],
    blocks: [
      ...folded('The ansatz as it was read', blocksOf(passages.ansatz)),
      ...families,
      ...(stopped === undefined ? open : folded('The open cases', open)),
    ],
    downloads: [
      ...context.latex('classification.tex', () => classificationLatex(report)),
      context.json('classification.json', () => classificationData(report)),
      ...(stopped === undefined ? [] : [saved]),
    ],
  };
}

export async function classifyTask(context: TaskContext): Promise<BlocksView> {
  const ansatz = new Ansatz(context.reading().theory, withAllKinds(context.options()));
  context.integers = integersOf(ansatz.system);
  const run = await runOn(context, ansatz);
  // The limit that ended the work must not also stop the showing of what it found.
  return context.budget.unlimited(() => viewOf(context, ansatz, run));
}
