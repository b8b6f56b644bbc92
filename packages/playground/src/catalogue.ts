import { type Span, type Theory, textOf } from '@shirshov/rewriting-core';
import { builtInTheories } from '../../shirshov/src/built-in.ts';
import { exampleFiles } from './example-files.ts';
import { BLANK, type State } from './state.ts';

export interface Entry {
  readonly name: string;
  readonly group: 'Built in' | 'Examples';
  readonly state: State;
}

const EXPRESSIONS: ReadonlyMap<string, string> = new Map([
  ['rota-baxter', 'P(x)*P(y)*P(z)'],
  ['differential', "(x*y)''"],
  ['differential-rota-baxter', 'd(P(x)*P(y))'],
  ['integro-differential', "P(x'*P(y))"],
  ['integro-differential-published', "P(x'*P(x))"],
]);

const OPERAD: Partial<State> = { task: 'dimensions', multilinear: true, dimensionsSize: '5' };

const QUESTIONS: ReadonlyMap<string, Partial<State>> = new Map([
  ['moore-penrose.theory', { task: 'equal', left: 'b', right: 'c' }],
  ['integro-differential-operators.theory', { expression: 'I*I - x*E1*I*I', left: 'I*D', right: '1' }],
  ['braid-monoid.theory', { expression: '(b*a*a)^3', left: 'a*(a*b)^3', right: '(a*b)^3*a' }],
  ['power-rule.theory', { expression: 'P(x*P(x))' }],
  ['dendriform.theory', { expression: '(x ≺ y) ≺ z' }],
  ['tridendriform.theory', { expression: '((x ∘ y) ≺ z) ≺ x' }],
  ['dialgebra.theory', { expression: '(x ⊣ y) ⊢ (y ⊢ z)' }],
  ['leibniz.theory', { expression: '[x, [y, [z, x]]]' }],
  ['zinbiel.theory', { expression: '((x*y)*z)*x' }],
  ['lie.theory', { ...OPERAD, expression: '[x, [y, z]]', left: '[x, [y, [x, y]]]', right: '[y, [x, [x, y]]]' }],
  ['poisson.theory', { ...OPERAD, dimensionsSize: '4', expression: '[x, y^2]' }],
  ['pre-lie.theory', { ...OPERAD, expression: '(y*x)*z' }],
  ['novikov.theory', { ...OPERAD, expression: '(x*z)*y' }],
  ['hom-associative.theory', { task: 'dimensions', dimensionsSize: '8', expression: '(x ∘ y) ∘ α(z)' }],
  ['rota-baxter-lie.theory', { task: 'dimensions', dimensionsSize: '7', expression: '[P(x), P(y)]' }],
  ['rota-baxter-family.theory', { expression: 'P_a(x)*P_b(y)' }],
  ['matching-rota-baxter-family.theory', { expression: 'P_a(x)*P_b(y)' }],
  ['dendriform-family.theory', { expression: '(x ≺_a y) ≺_b z' }],
  ['matching-dendriform.theory', { expression: '(x ≺_a y) ≺_b z' }],
]);

/** A built-in theory is written out if a file can say all of it. One that needs code is extended. */
function sourceOf(name: string, theory: Theory): string {
  const { description, parent, families, order, definitions, relations } = theory;
  const heading = [`# ${description}`, `theory ${name}`];
  const orderText = order && ('on' in order ? order.criteria && order.name : textOf(order));
  if (parent || families.length > 0 || orderText === undefined)
    return [...heading, `extends ${name}`, '', '# Part of this theory is code. Add to it below.', ''].join('\n');
  const list = (keyword: string, names: readonly Span[]): string[] =>
    names.length === 0 ? [] : [`${keyword} ${names.map(textOf).join(', ')}`];
  return [
    ...heading,
    ...list('operators', theory.operators),
    ...list('parameters', theory.parameters),
    ...list('variables', theory.variables),
    `order ${orderText}`,
    ...definitions.map((definition) => `define ${textOf(definition)}`),
    ...relations.map(({ name, text }) => `relation ${name ? `${name}: ` : ''}${textOf(text).trim()}`),
    '',
  ].join('\n');
}

export const catalogue: readonly Entry[] = [
  ...[...builtInTheories].map(([name, theory]): Entry => {
    const state = { ...BLANK, theory: sourceOf(name, theory), expression: EXPRESSIONS.get(name) ?? '' };
    return { name, group: 'Built in', state };
  }),
  ...[...exampleFiles].map(
    ([file, theory]): Entry => ({
      name: file.replace(/\.theory$/, ''),
      group: 'Examples',
      state: { ...BLANK, theory, ...QUESTIONS.get(file) },
    }),
  ),
];

function stateOf(name: string): State {
  const entry = catalogue.find((candidate) => candidate.name === name);
  if (entry === undefined) throw new Error(`the catalogue lacks ${name}`);
  return entry.state;
}

/** The page opens on the first. */
export const showcases: readonly { readonly label: string; readonly title: string; readonly state: State }[] = [
  { label: 'A proof', title: 'Rota-Baxter algebras', state: stateOf('rota-baxter') },
  {
    label: 'A counterexample',
    title: 'The gap in a published theorem',
    state: { ...stateOf('integro-differential-published'), values: new Map([['lambda', '0']]), generators: 'x' },
  },
];
