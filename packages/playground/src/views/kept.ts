import type { Computation } from '../computations.ts';
import { settingsText } from '../state.ts';
import { DESCRIPTIONS } from '../tasks.ts';
import { type Child, h, link } from './dom.ts';
import { grouped } from './loading.ts';

const LONGEST_NAME = 40;

function nameOf({ state }: Computation): string {
  const text = /^(?:theory|extends|relation|identity) +(.*)/m.exec(state.theory)?.[1] ?? state.formula + state.theory;
  const name = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
  return settingsText(state) === '' ? name : `${name} (${settingsText(state)})`;
}

function statusOf({ outcome, stoppedAt }: Computation): string {
  if (outcome === undefined) return stoppedAt === undefined ? 'is still running' : 'is stopping';
  if (!('relations' in outcome)) return 'is kept';
  const found = outcome.relations.length;
  return `is kept, with ${grouped(found)} ${found === 1 ? 'relation' : 'relations'}`;
}

/** A line about a computation that is not the result in sight. */
export const keptLine = (computation: Computation, show: () => void, discard: () => void): Child =>
  h(
    'p',
    `${DESCRIPTIONS[computation.state.task].keptAs} of `,
    h('code', nameOf(computation)),
    ` ${statusOf(computation)}. `,
    link('Show it', show),
    ' ',
    link('Discard it', discard),
  );
