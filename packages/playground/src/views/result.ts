import type { Engine } from '../engine.ts';
import type { Problem, ResultView } from '../protocol.ts';
import { blocksView } from './blocks.ts';
import { certifyButton } from './certify.ts';
import type { Changes } from './changes.ts';
import { checkDetails } from './check.ts';
import { cited } from './citations.ts';
import { dimensionsDetails } from './dimensions.ts';
import { button, type Child, h } from './dom.ts';
import { downloadButton, fetching } from './downloads.ts';
import { equalDetails } from './equal.ts';
import { gapNote } from './gap.ts';
import { formulas, math, relationList, sum } from './math.ts';
import { stepper } from './stepper.ts';
import { wordsDetails } from './words.ts';

const RELATIONS_IN_A_PAGE = 20;

function details(engine: Engine, view: ResultView, changes: Changes): Child[] {
  switch (view.task) {
    case 'blocks':
      return [blocksView(engine, view.blocks, changes)];
    case 'check':
      return checkDetails(engine, view);
    case 'count':
      return wordsDetails(engine, view);
    case 'dimensions':
      return dimensionsDetails(view);
    case 'equal':
      return equalDetails(engine, view);
    case 'reduce':
      return [
        h(
          'div.formula.answer',
          view.start && sum(engine, view.start),
          view.start && math('{}={}'),
          sum(engine, view.result),
        ),
        ...(view.trace === undefined
          ? [h('p.quiet', 'The reduction is too long to step through.')]
          : view.trace.steps.length === 0
            ? [h('p.quiet', 'No rule applies to the expression.')]
            : [h('h3', 'Step by step'), stepper(engine, view.trace)]),
      ];
    case 'complete':
      return [
        view.conjectures.length > 0 && h('h3', 'Conjecture'),
        view.conjectures.length > 0 && relationList(engine, view.conjectures, RELATIONS_IN_A_PAGE),
        view.conjectures.length > 0 && h('h3', 'Found so far'),
        relationList(engine, view.relations, RELATIONS_IN_A_PAGE),
        view.pending.length > 0 && h('h3', 'Not yet taken in'),
        view.pending.length > 0 && relationList(engine, view.pending, RELATIONS_IN_A_PAGE),
        h('p.actions', fetching(engine, 'Open in the editor', view.theory, changes.openTheory)),
      ];
  }
}

export function resultView(engine: Engine, view: ResultView, changes: Changes): Child[] {
  const { visit } = changes;
  const { tone, headline, cautions = [], notes, values, assumes, downloads, next = [] } = view;
  const buttons = (some: typeof downloads): Child[] => some.map((download) => downloadButton(engine, download));
  return [
    h(
      `div.verdict.${tone}`,
      h('h2', headline),
      ...cautions.map((caution) => h('p.caution', ...cited(caution))),
      values.length > 0 && h('p', 'With ', ...formulas(values), '.'),
      assumes.length > 0 && h('p', 'Assumes ', ...formulas(assumes.map((value) => `${value} \\neq 0`)), '.'),
      ...notes.map((note) => h('p', ...cited(note))),
      view.canGoOn && h('p.actions', button('Go on', changes.goOn)),
      next.length > 0 && h('p.actions', ...next.map(({ label, change }) => button(label, () => visit(change)))),
    ),
    view.isPublished && gapNote(visit),
    ...details(engine, view, changes),
    h(
      'p.actions.downloads',
      h('span.quiet', 'Download'),
      ...buttons(downloads.filter(({ file }) => file !== undefined)),
      view.certifiable && certifyButton(view.certifiable),
      h('span.copy', ...buttons(downloads.filter(({ file }) => file === undefined))),
    ),
  ];
}

export function problemView({ kind, message, rendered }: Problem): HTMLElement {
  if (kind === 'input') {
    const [cause, ...excerpt] = (rendered ?? message).split('\n');
    const place = excerpt.length > 0 && h('pre', excerpt.join('\n'));
    return h('div.verdict.unread', h('h2', 'The input has an error.'), h('p', cause), place);
  }
  return h(
    'div.verdict.undecided',
    h('h2', `Undecided: ${kind === 'fault' ? 'the computation failed: ' : ''}${message}.`),
  );
}
