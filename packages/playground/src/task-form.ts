import { DEGREES, FIELDS, SWITCHES } from './state.ts';
import type { Store } from './store.ts';
import { CONTROLS, type Control, DESCRIPTIONS, type Task } from './tasks.ts';
import { find, h, withAttributes } from './views/dom.ts';

const ELEMENTS: Readonly<Record<Control['kind'], readonly [tag: string, attributes: Record<string, string | number>]>> =
  {
    formula: ['input', {}],
    lines: ['textarea', { rows: 2 }],
    number: ['input', { inputmode: 'numeric', size: 9 }],
    short: ['input', { size: 8 }],
    switch: ['input', { type: 'checkbox' }],
    choice: ['select', {}],
  };

function labelled({ name, kind, label, placeholder, title }: Control): HTMLElement {
  const [tag, attributes] = ELEMENTS[kind];
  const input = withAttributes(h(tag), { name, ...attributes, ...(placeholder && { placeholder }) });
  const element = h(kind === 'formula' || kind === 'lines' ? 'label.wide' : 'label', label, input);
  return withAttributes(element, { id: `field-${name}`, ...(title && { title }) });
}

/** Ties every named field of the page to the state. */
function bind(store: Store): void {
  for (const field of FIELDS)
    for (const input of document.querySelectorAll<HTMLInputElement | HTMLTextAreaElement>(
      `:is(input, textarea)[name=${field}]`,
    )) {
      Object.assign(input, { spellcheck: false, autocapitalize: 'off', autocomplete: 'off' });
      input.addEventListener('input', () => store.edit({ [field]: input.value }));
      store.subscribe(() => {
        if (input.value !== store.state[field]) input.value = store.state[field];
        if (input instanceof HTMLTextAreaElement) input.rows = Math.max(2, input.value.split('\n').length);
      });
    }
  for (const name of SWITCHES) {
    const input = find<HTMLInputElement>(`input[name=${name}]`);
    input.addEventListener('input', () => store.edit({ [name]: input.checked }));
    store.subscribe(() => {
      input.checked = store.state[name];
    });
  }
  const degree = find<HTMLSelectElement>('select[name=degree]');
  degree.append(...DEGREES.map((each) => h('option', each)));
  degree.addEventListener('input', () =>
    store.edit({ degree: DEGREES.find((each) => each === degree.value) ?? 'size' }),
  );
  store.subscribe(() => {
    degree.value = store.state.degree;
    degree.disabled = store.state.multilinear;
  });
}

/** Makes the fields of all tasks, and shows those of the chosen one in the order of its description. */
export function mountTaskForm(store: Store): void {
  const run = find('#run');
  const labels = new Map<Control, HTMLElement>(CONTROLS.map((control) => [control, labelled(control)]));
  run.before(...labels.values());
  // These wait for a theory that has a use for them.
  for (const name of ['sort', 'evaluation']) find(`#field-${name}`).classList.add('absent');
  bind(store);
  let shown: Task | undefined;
  store.subscribe(() => {
    // To move a field takes the keyboard's focus from it.
    if (shown === store.state.task) return;
    shown = store.state.task;
    const { controls } = DESCRIPTIONS[shown];
    for (const [control, label] of labels) label.hidden = !controls.includes(control);
    run.before(...controls.flatMap((control) => labels.get(control) ?? []));
  });
}
