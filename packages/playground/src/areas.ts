import { linkTo } from './address.ts';
import { EXAMPLES } from './calculus-examples.ts';
import { answersTo, type State } from './state.ts';
import type { Store } from './store.ts';
import { AREAS, type Area, areaOf, type Task } from './tasks.ts';
import { button, fill, find, h, link } from './views/dom.ts';

/** Whether nothing is typed in any field of a task. */
export const isUnfilled = (state: State, task: Task): boolean =>
  Object.values(answersTo(task, state)).every((value) => typeof value !== 'string' || value.trim() === '');

/** The change that goes to a task. */
export const turnTo = (state: State, task: Task): Partial<State> => ({
  task,
  ...(isUnfilled(state, task) && EXAMPLES[task]?.[0].fields),
});

/** Says how it went. */
export async function copyLink(state: State): Promise<string> {
  const address = linkTo(state);
  if (address === undefined) return 'The theory is too long for a link. Download it.';
  try {
    await navigator.clipboard.writeText(address);
    return 'Copied.';
  } catch {
    return 'Copy it from the address bar.';
  }
}

/** The choice between the work on a theory and the calculus. To go from one to the other keeps the input of both. */
export function mountAreas(store: Store): void {
  const latest: Record<Area, Task> = { theory: 'check', calculus: 'solve' };
  const buttons = (Object.keys(AREAS) as Area[]).map((area) => {
    const go = (): void => {
      if (area !== areaOf(store.state.task)) store.visit({ ...store.state, ...turnTo(store.state, latest[area]) });
    };
    return [area, button(AREAS[area], go)] as const;
  });
  find('#areas').append(...buttons.map(([, element]) => element));
  const copied = find('#problem-copied');
  find('#copy-problem').addEventListener('click', async () => fill(copied, await copyLink(store.state)));
  let shown: Task | undefined;
  store.subscribe(() => {
    const { task } = store.state;
    fill(copied);
    if (task === shown) return;
    shown = latest[areaOf(task)] = task;
    document.body.dataset.area = areaOf(task);
    for (const [area, element] of buttons) element.ariaCurrent = String(area === areaOf(task));
    const examples = (EXAMPLES[task] ?? []).map(({ title, fields }) =>
      link(title, () => store.visit({ ...store.state, ...fields })),
    );
    fill(find('#examples'), h('span.quiet', 'Or try'), ...examples);
  });
}
