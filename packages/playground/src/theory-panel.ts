import { linkTo } from './address.ts';
import { catalogue } from './catalogue.ts';
import type { Editor } from './editor/editor.ts';
import { Engine, problemIn } from './engine.ts';
import type { Outline } from './protocol.ts';
import { commandOptions, type State } from './state.ts';
import type { Cause, Store } from './store.ts';
import { fill, find, h, save, withAttributes } from './views/dom.ts';
import { relationList } from './views/math.ts';

const MILLISECONDS_AFTER_TYPING = 250;
const RULES_IN_A_PAGE = 8;

/** The fields beside the editor are not part of the text, so a comment records them. JSON has no comments. */
function saveTheory(state: State, name = 'theory'): void {
  const stem = name.replace(/[^\w-]+/g, '-').slice(0, 60);
  const options = commandOptions(state).join(' ');
  if (/^\s*\{/.test(state.theory)) save(`${stem}.json`, state.theory);
  else save(`${stem}.theory`, (options && `# Run with ${options}\n`) + state.theory);
}

/** The catalogue, the editor and the parameters. It has a worker of its own, so errors are marked during a long run. */
export class TheoryPanel {
  private readonly store: Store;
  private readonly engine = new Engine();
  private readonly menu = find<HTMLSelectElement>('#catalogue');
  private editor: Editor | undefined;
  private outline: Outline = {};
  private parameters: NonNullable<Outline['parameters']> = [];
  private inspected: string | undefined;
  private shownFields: string | undefined;
  private timer: number | undefined;

  constructor(store: Store) {
    this.store = store;
    this.fillMenu();
    find('#save-theory').addEventListener('click', () => saveTheory(store.state, this.outline.name));
    find('#copy-link').addEventListener('click', () => this.copyLink());
    store.subscribe((cause) => this.follow(cause));
    this.follow('open');
  }

  /** The editor is a third of the page's code, so it is fetched apart. */
  async loadEditor(): Promise<void> {
    const { Editor } = await import('./editor/editor.ts');
    this.editor = new Editor(find('#editor'), this.store.state.theory, (theory) => this.store.edit({ theory }));
    this.editor.mark(this.outline.problem);
  }

  private follow(cause: Cause): void {
    const { theory } = this.store.state;
    if (cause === 'open') {
      this.editor?.open(theory);
      this.parameters = [];
      this.inspected = this.shownFields = undefined;
      this.showFields();
    }
    this.menu.value = catalogue.find(({ state }) => state.theory === theory)?.name ?? '';
    find('#copied').textContent = '';
    this.inspect(cause === 'open' ? 0 : MILLISECONDS_AFTER_TYPING);
  }

  private fillMenu(): void {
    const own = withAttributes(new Option('Your own theory', ''), { disabled: '', hidden: '' });
    const groups = [...new Set(catalogue.map(({ group }) => group))].map((label) => {
      const options = catalogue.filter(({ group }) => group === label).map(({ name }) => new Option(name));
      return withAttributes(h('optgroup', ...options), { label });
    });
    fill(this.menu, own, ...groups);
    this.menu.addEventListener('change', () => {
      const entry = catalogue.find(({ name }) => name === this.menu.value);
      if (entry) this.store.visit(entry.state);
    });
  }

  private inspect(delay: number): void {
    const { state } = this.store;
    const key = JSON.stringify([state.theory, commandOptions(state)]);
    if (key === this.inspected) return;
    this.inspected = key;
    this.engine.abandon();
    this.outline = { name: this.outline.name };
    // The rules keep their room, so that the page does not jump at each key.
    find('#rules').classList.add('outdated');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      this.show(await this.engine.outline(state).catch((error) => ({ problem: problemIn(error) })));
    }, delay);
  }

  private show(outline: Outline): void {
    const { name, parameters, hasDerivation, rules, problem, notes = [] } = outline;
    this.outline = outline;
    this.parameters = parameters ?? this.parameters;
    this.showFields();
    this.editor?.mark(problem);
    if (parameters || this.store.state.truncate)
      find('#truncate').hidden = !hasDerivation && !this.store.state.truncate;
    find('#theory-name').textContent = name ?? '';
    const cause = problem?.rendered?.split('\n')[0].replace(/^theory:(\d+):\d+/, 'Line $1');
    find('#problem').textContent = cause ?? (problem ? `The rules are not shown: ${problem.message}.` : '');
    fill(find('#theory-notes'), ...notes.map((note) => h('p', `Note: ${note}`)));
    fill(find('#rules'), rules && rules.length > 0 && relationList(this.engine, rules, RULES_IN_A_PAGE));
    find('#rules').classList.remove('outdated');
  }

  /** A value stays in sight even if its parameter is gone, so that it can be cleared. */
  private showFields(): void {
    const presets = new Map(this.parameters.map(({ name, preset }) => [name, preset]));
    for (const name of this.store.state.values.keys()) presets.set(name, presets.get(name));
    const key = JSON.stringify([...presets]);
    if (key === this.shownFields) return;
    this.shownFields = key;
    fill(find('#parameters'), ...[...presets].map(([name, preset]) => this.fieldFor(name, preset)));
  }

  private fieldFor(name: string, preset = 'symbolic'): HTMLElement {
    const input = withAttributes(document.createElement('input'), {
      placeholder: preset,
      size: 8,
      spellcheck: 'false',
    });
    input.autocapitalize = 'off';
    input.value = this.store.state.values.get(name) ?? '';
    input.addEventListener('input', () => {
      const values = new Map(this.store.state.values).set(name, input.value);
      if (input.value.trim() === '') values.delete(name);
      this.store.edit({ values });
    });
    return h('label', name, input);
  }

  private async copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(linkTo(this.store.state));
      find('#copied').textContent = 'Copied.';
    } catch {
      find('#copied').textContent = 'Copy it from the address bar.';
    }
  }
}
