import { isUnfilled, turnTo } from './areas.ts';
import { Computation, KeptWork } from './computations.ts';
import { Engine } from './engine.ts';
import { BLANK } from './state.ts';
import type { Store } from './store.ts';
import { areaOf, DESCRIPTIONS, TASKS, type Task } from './tasks.ts';
import { button, type Child, enable, fill, find, h, withAttributes } from './views/dom.ts';
import { keptLine } from './views/kept.ts';
import { problemView, resultView } from './views/result.ts';

/** Work that starts by itself, as from a link, ends by itself. */
const SECONDS_UNASKED = 10;
/** After this long, work that is still handing over what it has can be ended without it. */
const MILLISECONDS_OF_PATIENCE = 5000;

/** The tasks and their result. Any change of the state removes the result, and ends all work but what is kept. */
export class WorkPanel {
  /** Settles when a state that was opened has its result, and never if the work is abandoned. */
  opening: Promise<void> | undefined;
  private readonly store: Store;
  private readonly engine = new Engine();
  private readonly tabs = new Map(TASKS.map((task) => [task, this.tabFor(task)]));
  private readonly result = find('#result');
  private readonly stopButton = find('#stop');
  private readonly progress = find('#progress');
  private readonly abandonButton = find('#abandon');
  private readonly keptWork = new KeptWork(() => this.update());
  /** The run whose progress or result is in sight. */
  private current: Computation | undefined;
  private isResultShown = false;
  private keptText = '';

  constructor(store: Store) {
    this.store = store;
    find('#tasks').append(...this.tabs.values());
    // These wait for a theory that has a use for them.
    for (const task of ['classify', 'dual'] as const) this.tabs.get(task)?.classList.add('absent');
    this.stopButton.addEventListener('click', () => this.stop());
    this.abandonButton.addEventListener('click', () => {
      if (this.current) this.keptWork.discard(this.current);
      this.cancel('Stopped. There is no result.');
    });
    window.addEventListener('beforeunload', (event) => this.keptWork.kept.length > 0 && event.preventDefault());
    store.subscribe((cause) => {
      this.showTask();
      this.keptWork.follow(store.state);
      if (cause === 'open') this.opening = this.run(SECONDS_UNASKED);
      else this.cancel(`The input has changed. Press ${DESCRIPTIONS[store.state.task].verb}, or Ctrl+Enter.`);
    });
  }

  async run(seconds?: number): Promise<void> {
    const { state } = this.store;
    if (areaOf(state.task) === 'calculus' && isUnfilled(state, state.task))
      return this.cancel('Type a problem, or pick an example.');
    if (areaOf(state.task) === 'theory' && (state.formula + state.theory).trim() === '')
      return this.cancel('Type a formula, or pick a theory from the catalogue.');
    if (state.task === 'equal' && (state.left.trim() === '') !== (state.right.trim() === ''))
      return this.cancel('Type the two sides to compare.');
    if (state.task === 'identities' && state.definitions.trim() === '') return this.cancel('Define an operation.');
    this.engine.abandon();
    this.current = DESCRIPTIONS[state.task].keptAs
      ? this.keptWork.start(state, seconds)
      : new Computation(this.engine, state, seconds, () => this.update());
    this.isResultShown = false;
    this.show();
    this.update();
    await this.current.done;
  }

  private stop(): void {
    if (this.current && DESCRIPTIONS[this.current.state.task].keptAs) {
      this.current.stop();
      this.update();
      setTimeout(() => this.update(), MILLISECONDS_OF_PATIENCE + 100);
    } else this.cancel('Stopped. There is no result.');
  }

  private cancel(message: string): void {
    this.engine.abandon();
    this.current = undefined;
    this.show(h('p.hint', message));
    this.update();
  }

  private update(): void {
    const computation = this.current;
    const working = computation?.isWorking ? computation : undefined;
    const stoppedAt = working?.stoppedAt;
    if (!working && document.activeElement === this.stopButton) find('#result').focus({ preventScroll: true });
    this.stopButton.hidden = !working;
    this.stopButton.textContent = stoppedAt === undefined ? 'Stop' : 'Stopping…';
    enable(this.stopButton, stoppedAt === undefined);
    this.progress.textContent = stoppedAt === undefined ? (working?.progress ?? '') : 'What was found will be kept.';
    this.abandonButton.hidden = stoppedAt === undefined || Date.now() - stoppedAt < MILLISECONDS_OF_PATIENCE;
    this.showKept();
    if (computation?.outcome === undefined || this.isResultShown) return;
    this.isResultShown = true;
    const { outcome, engine, state } = computation;
    const [verdict, ...rest] =
      'kind' in outcome
        ? [problemView(outcome)]
        : resultView(engine, outcome, {
            visit: (change) => this.store.visit({ ...this.store.state, ...change }),
            openTheory: (theory) => this.store.visitTheory({ ...BLANK, theory }),
            goOn: () => this.run(),
            remember: (change) => this.store.remember(change),
          });
    this.show(
      verdict,
      computation.ranOutOfTime && h('p.hint', `Press ${DESCRIPTIONS[state.task].verb} to run without a time limit.`),
      ...rest,
    );
  }

  private showKept(): void {
    const others = this.keptWork.kept.filter((computation) => computation !== this.current);
    const lineFor = (computation: Computation): Child =>
      keptLine(
        computation,
        () => {
          this.keptWork.prefer(computation);
          this.store.visitTheory(computation.state);
        },
        () => {
          this.keptWork.discard(computation);
          this.showKept();
        },
      );
    // A button that is made anew between the press and the release of a click would miss it.
    const text = others
      .map(
        (computation) =>
          `${computation.isWorking} ${computation.stoppedAt} ${computation.isWorking || computation.milliseconds}`,
      )
      .join();
    if (text !== this.keptText) fill(find('#kept'), ...others.map(lineFor));
    this.keptText = text;
  }

  private show(...content: Child[]): void {
    fill(this.result, ...content);
    find('#announcement').textContent = this.result.querySelector('h2, .hint')?.textContent ?? '';
  }

  private showTask(): void {
    const { task } = this.store.state;
    for (const [each, tab] of this.tabs) {
      tab.ariaSelected = String(each === task);
      tab.hidden = areaOf(each) !== areaOf(task);
      tab.tabIndex = each === task ? 0 : -1;
    }
    find('#panel').setAttribute('aria-labelledby', `tab-${task}`);
    find('#run').textContent = find('#go').textContent = DESCRIPTIONS[task].verb;
    find('#purpose').textContent = DESCRIPTIONS[task].purpose;
  }

  private tabFor(task: Task): HTMLElement {
    const choose = (chosen: Task): void => {
      this.tabs.get(chosen)?.focus();
      if (chosen === this.store.state.task) return;
      this.store.edit(turnTo(this.store.state, chosen));
      this.run(SECONDS_UNASKED);
    };
    const tab = withAttributes(
      button(DESCRIPTIONS[task].tab, () => choose(task)),
      { role: 'tab', id: `tab-${task}`, 'aria-controls': 'panel' },
    );
    tab.addEventListener('keydown', ({ key, altKey, metaKey }) => {
      const row = TASKS.filter((each) => this.tabs.get(each)?.checkVisibility());
      const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? row.length - 1 : 0;
      if (step > 0 && !altKey && !metaKey) choose(row[(row.indexOf(task) + step) % row.length]);
    });
    return tab;
  }
}
