import { Engine, problemIn } from './engine.ts';
import { TASKS, type Task } from './state.ts';
import type { Store } from './store.ts';
import { button, type Child, fill, find, h, withAttributes } from './views/dom.ts';
import { problemView, resultView } from './views/result.ts';

const LABELS: Readonly<Record<Task, { readonly tab: string; readonly verb: string; readonly purpose: string }>> = {
  check: { tab: 'Check', verb: 'Check', purpose: 'Are the relations a Gröbner-Shirshov basis?' },
  reduce: { tab: 'Reduce', verb: 'Reduce', purpose: 'What is the normal form of an expression?' },
  equal: { tab: 'Equal', verb: 'Compare', purpose: 'Does an equation follow from the relations, and how?' },
  complete: { tab: 'Complete', verb: 'Complete', purpose: 'Which further relations make a Gröbner-Shirshov basis?' },
  count: { tab: 'Words', verb: 'List', purpose: 'Which words are irreducible, and how many are there of each size?' },
  dimensions: {
    tab: 'Dimensions',
    verb: 'Count',
    purpose: 'How large is the algebra, and what are its series and growth?',
  },
};

/** Work that starts by itself, as from a link, ends by itself. */
const SECONDS_UNASKED = 10;
/** How long a completion gets to hand over what it has. */
const MILLISECONDS_OF_GRACE = 5000;

/** The tasks and their result. Any change of the state removes the result and ends the work on it. */
export class WorkPanel {
  /** Settles when a state that was opened has its result, and never if the work is abandoned. */
  opening: Promise<void> | undefined;
  private readonly store: Store;
  private readonly engine = new Engine();
  private readonly tabs = new Map(TASKS.map((task) => [task, this.tabFor(task)]));
  private readonly result = find('#result');
  private readonly stopButton = find('#stop');
  private readonly progress = find('#progress');
  private grace: number | undefined;

  constructor(store: Store) {
    this.store = store;
    find('#tasks').append(...this.tabs.values());
    this.stopButton.addEventListener('click', () => this.stop());
    store.subscribe((cause) => {
      this.showTask();
      if (cause === 'open') this.opening = this.run(SECONDS_UNASKED);
      else this.cancel(`The input has changed. Press ${LABELS[store.state.task].verb}, or Ctrl+Enter.`);
    });
  }

  async run(seconds?: number): Promise<void> {
    const { state } = this.store;
    if ((state.formula + state.theory).trim() === '')
      return this.cancel('Type a formula, or pick a theory from the catalogue.');
    if (state.task === 'equal' && (state.left.trim() === '') !== (state.right.trim() === ''))
      return this.cancel('Type the two sides to compare.');
    this.show();
    this.stopButton.hidden = false;
    this.progress.textContent = 'Working…';
    const since = Date.now();
    const content = await this.engine
      .run(state, seconds, (text) => {
        this.progress.textContent = `Working on ${text}`;
      })
      .then((view) => resultView(this.engine, view, (change) => this.store.visit({ ...state, ...change })))
      .catch((error) => [problemView(problemIn(error))]);
    const ranOut = seconds !== undefined && Date.now() - since > 1000 * seconds;
    const [verdict, ...rest] = content;
    this.show(verdict, ranOut && h('p.hint', `Press ${LABELS[state.task].verb} to run without a time limit.`), ...rest);
  }

  private stop(): void {
    const giveUp = (): void => this.cancel('Stopped. There is no result.');
    if (this.store.state.task === 'complete' && this.grace === undefined) {
      this.engine.interrupt();
      this.grace = window.setTimeout(giveUp, MILLISECONDS_OF_GRACE);
    } else giveUp();
  }

  private cancel(message: string): void {
    this.engine.abandon();
    this.show(h('p.hint', message));
  }

  private show(...content: Child[]): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    if (document.activeElement === this.stopButton) find('#run').focus();
    this.stopButton.hidden = true;
    this.progress.textContent = '';
    fill(this.result, ...content);
    find('#announcement').textContent = this.result.querySelector('h2, .hint')?.textContent ?? '';
  }

  private showTask(): void {
    const { task } = this.store.state;
    for (const [each, tab] of this.tabs) {
      tab.ariaSelected = String(each === task);
      tab.tabIndex = each === task ? 0 : -1;
    }
    for (const label of document.querySelectorAll<HTMLElement>('[data-task]'))
      label.hidden = label.dataset.task !== task;
    find('#panel').setAttribute('aria-labelledby', `tab-${task}`);
    find('#run').textContent = find('#go').textContent = LABELS[task].verb;
    find('#purpose').textContent = LABELS[task].purpose;
  }

  private tabFor(task: Task): HTMLElement {
    const choose = (chosen: Task): void => {
      this.tabs.get(chosen)?.focus();
      if (chosen === this.store.state.task) return;
      this.store.edit({ task: chosen });
      this.run(SECONDS_UNASKED);
    };
    const tab = withAttributes(
      button(LABELS[task].tab, () => choose(task)),
      { role: 'tab', id: `tab-${task}`, 'aria-controls': 'panel' },
    );
    tab.addEventListener('keydown', ({ key, altKey, metaKey }) => {
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? TASKS.length - 1 : 0;
      if (step > 0 && !altKey && !metaKey) choose(TASKS[(TASKS.indexOf(task) + step) % TASKS.length]);
    });
    return tab;
  }
}
