import type { Outline } from './protocol.ts';
import { showcases } from './showcases.ts';
import { DECLARATIONS, type State } from './state.ts';
import type { Store } from './store.ts';
import { type Child, fill, find, h, link } from './views/dom.ts';

/** The field for bare relations, and the examples under it. */
export function mountFormulaField(store: Store): void {
  const field = find<HTMLTextAreaElement>('#formula');
  const fit = (): void => {
    field.style.height = '0';
    field.style.height = `${field.scrollHeight + field.offsetHeight - field.clientHeight}px`;
  };
  let before: State | undefined;
  field.addEventListener('input', () => {
    before ??= store.state;
    store.writeFormula(field.value, before);
    if (field.value === '') before = undefined;
  });
  field.addEventListener('blur', () => {
    before = undefined;
  });
  field.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.shiftKey) before = undefined;
    if (event.key !== 'Enter' || event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    event.preventDefault();
    field.form?.requestSubmit();
  });
  const redeclare = find('#redeclare');
  let isDeclaring = false;
  const showDeclarations = (): void => {
    const { state } = store;
    isDeclaring = state.formula !== '' && (isDeclaring || DECLARATIONS.some((kind) => state[kind] !== ''));
    find('#declarations').hidden = !isDeclaring;
    redeclare.hidden = isDeclaring || state.formula === '';
  };
  redeclare.addEventListener('click', () => {
    isDeclaring = true;
    showDeclarations();
    find('#declarations input').focus();
  });
  store.subscribe((cause) => {
    if (cause === 'open') [isDeclaring, before] = [false, undefined];
    showDeclarations();
    if (field.value !== store.state.formula) field.value = store.state.formula;
    fit();
  });
  window.addEventListener('resize', fit);
  find('#showcases').append(...showcases.map(({ title, state }) => link(title, () => store.visitTheory(state))));
}

/** Of a declaration such as `variables u, v`, the names stand out. */
function declaration(text: string, index: number): Child[] {
  const [keyword, ...names] = text.split(' ');
  if (names.length === 0) return [index > 0 && '; ', keyword];
  return [index > 0 && '; ', `${keyword} `, h('code', names.join(' '))];
}

const stopped = (text: string): string => text.replace(/(?<![.?])$/, '.');

/** Says what the letters of the formula were taken for, or why it cannot be read. */
export function showReading({ inferred, problem, notes = [] }: Outline): void {
  const line = find('#reading');
  const summary = inferred?.summary ? ['Read with ', ...inferred.summary.split('; ').flatMap(declaration), '.'] : [];
  if (problem?.kind === 'input') fill(line, h('span.error', `Not read: ${stopped(problem.message)}`));
  else fill(line, ...summary, ...notes.map((note) => ` Note: ${stopped(note)}`));
}
