import { Engine, problemIn } from './engine.ts';
import { BLANK, TASKS, type Task } from './state.ts';
import type { Store } from './store.ts';
import { button, type Child, fill, find, h, withAttributes } from './views/dom.ts';
import { problemView, resultView } from './views/result.ts';

const LABELS: Readonly<Record<Task, string>> = {
  check: 'Check',
  reduce: 'Reduce',
  equal: 'Equal',
  complete: 'Complete',
  count: 'Count',
  dimensions: 'Dimensions',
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
      else this.cancel(`The input has changed. Press ${LABELS[store.state.task]}, or Ctrl+Enter.`);
    });
  }

  async run(seconds?: number): Promise<void> {
    const { state } = this.store;
    if (state.task === 'reduce' && state.expression.trim() === '') return this.cancel('Type an expression to reduce.');
    if (state.task === 'equal' && [state.left, state.right].some((side) => side.trim() === ''))
      return this.cancel('Type the two sides to compare.');
    this.show();
    this.stopButton.hidden = false;
    this.progress.textContent = 'Working…';
    const since = Date.now();
    const content = await this.engine
      .run(state, seconds, (text) => {
        this.progress.textContent = `Working on ${text}`;
      })
      .then((view) => resultView(this.engine, view, (theory) => this.store.visit({ ...BLANK, theory })))
      .catch((error) => [problemView(problemIn(error))]);
    const ranOut = seconds !== undefined && Date.now() - since > 1000 * seconds;
    const [verdict, ...rest] = content;
    this.show(verdict, ranOut && h('p.hint', `Press ${LABELS[state.task]} to run without a time limit.`), ...rest);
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
    find('#run').textContent = LABELS[task];
  }

  private tabFor(task: Task): HTMLElement {
    const choose = (chosen: Task): void => {
      this.tabs.get(chosen)?.focus();
      if (chosen === this.store.state.task) return;
      this.store.edit({ task: chosen });
      this.run(SECONDS_UNASKED);
    };
    const tab = withAttributes(
      button(LABELS[task], () => choose(task)),
      { role: 'tab', id: `tab-${task}`, 'aria-controls': 'panel' },
    );
    tab.addEventListener('keydown', ({ key, altKey, metaKey }) => {
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? TASKS.length - 1 : 0;
      if (step > 0 && !altKey && !metaKey) choose(TASKS[(TASKS.indexOf(task) + step) % TASKS.length]);
    });
    return tab;
  }
}
