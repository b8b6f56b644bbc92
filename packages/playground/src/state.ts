import type { Degree } from '@shirshov/rewriting-core';
import { areaOf, CONTROLS, DESCRIPTIONS, TASKS, type Task, type TaskControl } from './tasks.ts';

/** What the names in a formula are to be taken for, its product and the range of its indices. A theory has its own declarations, and ignores these. */
export const DECLARATIONS = ['operators', 'parameters', 'variables', 'product', 'range'] as const;

const isSwitch = (control: TaskControl) => control.kind === 'switch';
const isText = (control: TaskControl) => control.kind !== 'switch' && control.name !== 'degree';

/** The text fields of the page, by the names that they have in its forms and in a link. */
export const FIELDS = [
  ...DECLARATIONS,
  'generators',
  'truncate',
  // What was chosen for the plots. It has no field of its own, and no formula depends on it.
  'plot',
  ...CONTROLS.filter(isText).map(({ name }) => name),
] as const;

export type Field = (typeof FIELDS)[number];

/** The checkboxes, likewise. */
export const SWITCHES = ['commutative', ...CONTROLS.filter(isSwitch).map(({ name }) => name)] as const;

export const DEGREES: readonly Degree[] = ['size', 'letters', 'weight'];

/** Everything that a result depends on, as it was typed. The worker gives it meaning. */
export interface State extends Readonly<Record<Field, string>>, Readonly<Record<(typeof SWITCHES)[number], boolean>> {
  readonly task: Task;
  /** Bare relations, whose declarations are inferred. At most one of this and `theory` holds a text. */
  readonly formula: string;
  readonly theory: string;
  /** What dimensions are counted by. */
  readonly degree: Degree;
  /** The parameters that have a value. */
  readonly values: ReadonlyMap<string, string>;
}

const filled = <K extends string, V>(keys: readonly K[], value: V): Record<K, V> =>
  Object.fromEntries(keys.map((key) => [key, value])) as Record<K, V>;

export const BLANK: State = {
  ...filled(FIELDS, ''),
  ...filled(SWITCHES, false),
  task: 'check',
  formula: '',
  theory: '',
  degree: 'size',
  values: new Map(),
  countSize: '8',
};

/** The fragment of a link. A browser never sends it to the server. */
export function encodeState(state: State): string {
  const query = new URLSearchParams({ task: state.task });
  for (const [name, value] of state.values) query.append('set', `${name}=${value}`);
  for (const field of FIELDS) if (state[field] !== BLANK[field]) query.set(field, state[field]);
  for (const name of SWITCHES) if (state[name]) query.set(name, '1');
  if (state.degree !== BLANK.degree) query.set('degree', state.degree);
  if (state.formula !== '') query.set('formula', state.formula);
  // A link that is cut short could hold a different theory, so the version comes last and is required.
  query.set('theory', state.theory);
  query.set('v', '1');
  return `#${query.toString().replaceAll('*', '%2A')}`;
}

/** A link that is copied out of a sentence may bring the punctuation after it along. */
const VERSION = /^1[\p{P}\p{S}\s]*$/u;

/** Undefined if the fragment holds no theory, or if it was cut short. */
export function decodeState(fragment: string): State | undefined {
  const query = new URLSearchParams(fragment.replace(/^#/, ''));
  const theory = query.get('theory');
  if (theory === null || !VERSION.test(query.get('v') ?? '')) return undefined;
  const values = query.getAll('set').map((assignment): [string, string] => {
    const [name, ...value] = assignment.split('=');
    return [name, value.join('=')];
  });
  return {
    ...BLANK,
    ...Object.fromEntries(FIELDS.map((field) => [field, asShown(field, query.get(field) ?? BLANK[field])])),
    task: TASKS.find((task) => task === query.get('task')) ?? BLANK.task,
    ...Object.fromEntries(SWITCHES.map((name) => [name, query.get(name) === '1'])),
    degree: DEGREES.find((degree) => degree === query.get('degree')) ?? BLANK.degree,
    formula: theory === '' ? withPlainLineEnds(query.get('formula') ?? '') : '',
    theory: withPlainLineEnds(theory),
    values: new Map(values.map(([name, value]) => [name, oneLine(value)])),
  };
}

/** As the editor holds a text, so that the places of errors agree with it. */
export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

const oneLine = (text: string): string => text.replace(/[\r\n\u0085\u2028\u2029]/g, ' ');

/** A field of one line drops line breaks, so it could not show what would be computed. */
const asShown = (field: Field, text: string): string =>
  CONTROLS.some(({ name, kind }) => name === field && kind === 'lines') ? withPlainLineEnds(text) : oneLine(text);

/** A formula as a statement of a theory file. */
export const asRelation = (formula: string): string => `relation ${formula.trim().replaceAll('\n', '\n    ')}\n`;

/** The comma in `[,]` parts nothing. */
export const namesIn = (list: string): string[] => list.match(/(?:\[\s*,\s*\]|[^\s,])+/g) ?? [];

export const generatorsOf = ({ generators }: State): string[] => namesIn(generators);

/** What specialises one formula or theory, and so means nothing for another. */
export type Settings = Pick<
  State,
  'values' | 'generators' | 'truncate' | 'commutative' | (typeof DECLARATIONS)[number]
>;

export const NO_DECLARATIONS = { operators: '', parameters: '', variables: '', product: '', range: '' } as const;

export const NO_SETTINGS: Settings = {
  ...NO_DECLARATIONS,
  values: BLANK.values,
  generators: '',
  truncate: '',
  commutative: false,
};

export const settingsOf = ({
  values,
  generators,
  truncate,
  commutative,
  operators,
  parameters,
  variables,
  product,
  range,
}: State): Settings => ({
  values,
  generators,
  truncate,
  commutative,
  operators,
  parameters,
  variables,
  product,
  range,
});

/** Empty if nothing is set. */
export const settingsText = (settings: Settings): string =>
  [
    ...[...settings.values].map(([name, value]) => `${name} = ${value.trim()}`),
    ...[...DECLARATIONS, 'generators' as const].flatMap((kind) =>
      namesIn(settings[kind]).length > 0 ? [`${kind} ${namesIn(settings[kind]).join(', ')}`] : [],
    ),
    ...(settings.truncate.trim() === '' ? [] : [`highest derivative ${settings.truncate.trim()}`]),
    ...(settings.commutative ? ['commutative'] : []),
  ].join('; ');

/** What is typed in the fields of a task, by their names. */
export const answersTo = (task: Task, state: State): Partial<State> =>
  Object.fromEntries(DESCRIPTIONS[task].controls.map(({ name }) => [name, state[name as keyof State]]));

/** The input of the calculus, which has nothing to do with the theory. */
export const calculusOf = (state: State): Partial<State> =>
  Object.assign(
    { plot: state.plot },
    ...TASKS.filter((task) => areaOf(task) === 'calculus').map((task) => answersTo(task, state)),
  );

/** The same for two states that are about the same algebra, whatever they ask of it. */
export const problemKey = (state: State): string => JSON.stringify([state.formula, state.theory, settingsText(state)]);
