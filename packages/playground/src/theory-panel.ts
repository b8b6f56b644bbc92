import { copyLink } from './areas.ts';
import type { Editor } from './editor/editor.ts';
import { Engine, problemIn } from './engine.ts';
import { showReading } from './formula-field.ts';
import type { Outline } from './protocol.ts';
import { mountSortField } from './sort-field.ts';
import { asRelation, problemKey } from './state.ts';
import type { Cause, Store } from './store.ts';
import { fill, find, h, save, withAttributes } from './views/dom.ts';
import { downloadButton } from './views/downloads.ts';
import { grouped } from './views/loading.ts';
import { relationList, shortFormList } from './views/math.ts';

const MILLISECONDS_AFTER_TYPING = 250;
const RULES_IN_A_PAGE = 8;

/** The editor, the parameters and the rules. It has a worker of its own, so errors are marked during a long run. */
export class TheoryPanel {
  private readonly store: Store;
  private readonly showSorts: (sorts: readonly string[]) => void;
  private readonly engine = new Engine();
  /** The theory's text, or what the formula was last read as. */
  private text = '';
  private editor: Editor | undefined;
  private outline: Outline = {};
  private parameters: NonNullable<Outline['parameters']> = [];
  private inspected: string | undefined;
  private shownFields: string | undefined;
  private timer: number | undefined;

  constructor(store: Store) {
    this.store = store;
    this.showSorts = mountSortField(store);
    find('#save-theory').addEventListener('click', () => this.saveTheory());
    find('#copy-link').addEventListener('click', async () => fill(find('#copied'), await copyLink(store.state)));
    store.subscribe((cause) => this.follow(cause));
    this.follow('open');
  }

  /** The editor is a third of the page's code, so it is fetched apart. */
  async loadEditor(): Promise<void> {
    const [{ Editor }, { helpFor }] = await Promise.all([import('./editor/editor.ts'), import('./editor/help.ts')]);
    this.editor = new Editor(find('#editor'), this.text, (theory, isAnother) => {
      this.text = theory;
      this.store.writeTheory(theory, isAnother);
    });
    find('#help').append(helpFor(this.editor));
    this.editor.mark(this.outline.problem);
  }

  private follow(cause: Cause): void {
    const { theory, formula } = this.store.state;
    if (formula === '') {
      this.showText(theory);
      find('#reading').textContent = theory === '' ? '' : 'The theory below is in use. A formula takes its place.';
    } else if (cause === 'open') showReading({});
    if (cause === 'open') {
      this.parameters = [];
      this.inspected = this.shownFields = undefined;
    }
    this.showFields();
    find('#copied').textContent = '';
    this.inspect(cause === 'open' ? 0 : MILLISECONDS_AFTER_TYPING);
  }

  private showText(text: string): void {
    if (text !== this.text) this.editor?.open(text);
    this.text = text;
  }

  private inspect(delay: number): void {
    const { state } = this.store;
    const key = problemKey(state);
    if (key === this.inspected) return;
    this.inspected = key;
    this.engine.abandon();
    this.outline = { name: this.outline.name };
    // The rules keep their room, so that the page does not jump at each key.
    for (const part of ['#rules', '#exports']) find(part).classList.add('outdated');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      this.show(await this.engine.outline(state).catch((error) => ({ problem: problemIn(error) })));
    }, delay);
  }

  private show(outline: Outline): void {
    const { name, parameters, hasDerivation, problem, samples, notes = [], downloads = [] } = outline;
    const { formula } = this.store.state;
    const isFormula = formula !== '';
    if (isFormula) {
      // A formula that cannot be read may only lack a declaration, which can be added here.
      this.showText(outline.inferred?.text ?? asRelation(formula));
      showReading(outline);
    }
    this.outline = outline;
    this.parameters = parameters ?? this.parameters;
    this.showFields();
    if (outline.sorts) this.showSorts(outline.sorts);
    if (outline.hasEvaluation !== undefined)
      find('#field-evaluation').classList.toggle('absent', !outline.hasEvaluation);
    if (outline.isAnsatz !== undefined) find('#tab-classify').classList.toggle('absent', !outline.isAnsatz);
    if (outline.hasDual !== undefined) find('#tab-dual').classList.toggle('absent', !outline.hasDual);
    this.editor?.mark(problem);
    if (hasDerivation !== undefined || this.store.state.truncate)
      find('#truncate').hidden = !hasDerivation && !this.store.state.truncate;
    find('#theory-name').textContent = name ?? '';
    const cause =
      problem?.kind === 'input'
        ? (problem.rendered ?? problem.message).split('\n')[0].replace(/^theory:(\d+):\d+/, 'Line $1')
        : undefined;
    const isSaidAbove = isFormula && problem?.kind === 'input';
    find('#problem').textContent =
      !problem || isSaidAbove ? '' : (cause ?? `The rules are not shown: ${problem.message}.`);
    fill(find('#theory-notes'), ...(isFormula ? [] : notes).map((note) => h('p', `Note: ${note}`)));
    this.showRules(outline);
    fill(find('#exports'), ...downloads.map((download) => downloadButton(this.engine, download)));
    for (const part of ['#rules', '#exports']) find(part).classList.remove('outdated');
    for (const field of ['expression', 'left', 'right'] as const)
      find<HTMLInputElement>(`input[name=${field}]`).placeholder = samples ? `such as ${samples[field]}` : '';
  }

  /** Beside a short form, a long expansion is folded. */
  private showRules({ rules, shortForm = [] }: Outline): void {
    const list = rules && rules.length > 0 && relationList(this.engine, rules, RULES_IN_A_PAGE);
    const count = rules?.length ?? 0;
    const summary = `Written out: ${grouped(count)} relation${count === 1 ? '' : 's'}`;
    const folded = () =>
      withAttributes(h('details', h('summary', summary), list), count > RULES_IN_A_PAGE ? {} : { open: '' });
    fill(find('#rules'), ...(shortForm.length === 0 ? [list] : [shortFormList(shortForm), list && folded()]));
  }

  /** A value stays in sight even if its parameter is gone, so that it can be cleared. */
  private showFields(): void {
    const presets = new Map(this.parameters.map(({ name, preset }) => [name, preset]));
    for (const name of this.store.state.values.keys()) presets.set(name, presets.get(name));
    const key = JSON.stringify([...presets]);
    const inputs = find('#parameters').querySelectorAll('input');
    const isCurrent = [...presets.keys()].every(
      (name, i) => inputs[i]?.value.trim() === (this.store.state.values.get(name) ?? '').trim(),
    );
    if (key === this.shownFields && isCurrent) return;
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

  private async saveTheory(): Promise<void> {
    const { state } = this.store;
    const stem = (this.outline.name ?? 'theory').replace(/[^\w-]+/g, '-').slice(0, 60);
    const engine = new Engine();
    const { text, lack = '' } = await engine.save(state).catch((error) => ({
      text: this.text,
      lack: `The file holds only the editor's text: ${problemIn(error).message}.`,
    }));
    engine.release();
    save(`${stem}.${/^\s*\{/.test(text) ? 'json' : 'theory'}`, text);
    find('#copied').textContent = lack;
  }
}
