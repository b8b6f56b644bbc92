import { type Engine, problemIn } from '../engine.ts';
import type { Download, Problem, ResultView } from '../protocol.ts';
import { checkDetails } from './check.ts';
import { countDetails } from './count.ts';
import { dimensionsDetails } from './dimensions.ts';
import { button, type Child, h, save } from './dom.ts';
import { equalDetails } from './equal.ts';
import { formulas, relationList, sum } from './math.ts';
import { stepper } from './stepper.ts';

const RELATIONS_IN_A_PAGE = 20;

function details(engine: Engine, view: ResultView, openTheory: (text: string) => void): Child[] {
  switch (view.task) {
    case 'check':
      return checkDetails(engine, view);
    case 'count':
      return countDetails(view.counts, 'Irreducible words');
    case 'dimensions':
      return dimensionsDetails(view);
    case 'equal':
      return equalDetails(engine, view);
    case 'reduce':
      return [
        h('div.formula.answer', sum(engine, view.result)),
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
        h('p.actions', fetching(engine, 'Open in the editor', view.theory, openTheory)),
      ];
  }
}

/** A button for a text that the worker has yet to write, and may be unable to. */
function fetching(engine: Engine, label: string, text: Download['text'], use: (text: string) => void): HTMLElement {
  const failure = h('span.error');
  const element = button(label, async () => {
    element.ariaBusy = 'true';
    try {
      use(await engine.item(text));
    } catch (error) {
      failure.textContent = ` Not available: ${problemIn(error).message}.`;
    }
    element.ariaBusy = null;
  });
  failure.role = 'status';
  return h('span', element, failure);
}

export function resultView(engine: Engine, view: ResultView, openTheory: (text: string) => void): Child[] {
  const { tone, headline, notes, values, assumes, downloads } = view;
  return [
    h(
      `div.verdict.${tone}`,
      h('h2', headline),
      values.length > 0 && h('p', 'With ', ...formulas(values), '.'),
      assumes.length > 0 && h('p', 'Assumes ', ...formulas(assumes.map((value) => `${value} \\neq 0`)), '.'),
      ...notes.map((note) => h('p', note)),
    ),
    ...details(engine, view, openTheory),
    h(
      'p.actions.downloads',
      h('span.quiet', 'Download'),
      ...downloads.map(({ label, file, text }) => fetching(engine, label, text, (content) => save(file, content))),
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
