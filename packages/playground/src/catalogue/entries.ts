import { parseTheoryFile, type Span, type Theory, textOf } from '@shirshov/rewriting-core';
import { builtInTheories } from '../../../shirshov/src/built-in.ts';
import { exampleFiles } from '../example-files.ts';
import { GAP } from '../showcases.ts';
import { BLANK, type State } from '../state.ts';
import { keywordsOf } from './keywords.ts';

export interface Entry {
  readonly name: string;
  readonly description: string;
  readonly group: Group;
  /** Further words by which a search finds it. */
  readonly keywords: string;
  readonly state: State;
}

/** In the sequence in which they are shown. */
export const GROUPS = [
  'Integration and differentiation',
  'Operators of Rota-Baxter type',
  'Operators of differential type',
  'Generators and relations',
  'Nonassociative algebras and operads',
  'Indexed families',
  'Modules and other sorts',
] as const;

export type Group = (typeof GROUPS)[number];

function groupOf(name: string, { indices = [], operators, product, relations, sorts }: Theory): Group {
  if (sorts?.length) return 'Modules and other sorts';
  if (/integro|differential-rota|power-rule/.test(name)) return 'Integration and differentiation';
  if (indices.length > 0) return 'Indexed families';
  if (
    /^(?:non|lie)/.test(product ? textOf(product) : '') ||
    operators.some((operator) => /[/[]/.test(textOf(operator)))
  )
    return 'Nonassociative algebras and operads';
  if (operators.length === 0) return 'Generators and relations';
  const opensAProduct = relations.some(({ text }) => /^\s*\w+\(u\*v\)/.test(textOf(text)));
  return opensAProduct ? 'Operators of differential type' : 'Operators of Rota-Baxter type';
}

const OPERAD: Partial<State> = { task: 'dimensions', multilinear: true, dimensionsSize: '5' };

/** Where a check with the page's own samples is not the most telling question. */
const QUESTIONS: ReadonlyMap<string, Partial<State>> = new Map<string, Partial<State>>([
  ['integro-differential', { expression: "P(x'*P(y))", left: 'E(x*y)', right: 'E(x)*E(y)' }],
  ['integro-differential-published', { values: GAP.values, generators: GAP.generators, expression: "P(x'*P(x))" }],
  ['moore-penrose', { task: 'equal', left: 'b', right: 'c' }],
  ['moore-penrose-star', { task: 'equal', left: 'b', right: 'c' }],
  ['integro-differential-operators', { expression: 'I*I - x*E1*I*I', left: 'I*D', right: '1' }],
  ['braid-monoid', { expression: '(b*a*a)^3', left: 'a*(a*b)^3', right: '(a*b)^3*a' }],
  ['lie', { ...OPERAD, expression: '[[z, y], x]', left: '[x, [y, [x, y]]]', right: '[y, [x, [x, y]]]' }],
  ['poisson', { ...OPERAD, dimensionsSize: '4' }],
  ['pre-lie', OPERAD],
  ['novikov', OPERAD],
  ['jordan', OPERAD],
  ['perm', { ...OPERAD, task: 'check', operad: true }],
  ['post-lie', { ...OPERAD, task: 'check', operad: true }],
  ['sl2-module', { task: 'dimensions', sort: 'V' }],
  ...['symmetric-group', 'iwahori-hecke', 'temperley-lieb', 'quantum-serre'].map(
    (name) => [name, { task: 'dimensions' }] as const,
  ),
  ['lie-serre-g2', { task: 'dimensions' }],
  ['hom-associative', { task: 'dimensions', dimensionsSize: '8' }],
  ['rota-baxter-lie', { task: 'dimensions', dimensionsSize: '7' }],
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

const entry = (name: string, theory: Theory, text: string): Entry => ({
  name,
  description: theory.description ?? '',
  group: groupOf(name, theory),
  keywords: keywordsOf(theory),
  state: { ...BLANK, theory: text, ...QUESTIONS.get(name) },
});

export const catalogue: readonly Entry[] = [
  ...[...builtInTheories].map(([name, theory]) => entry(name, theory, sourceOf(name, theory))),
  ...[...exampleFiles]
    .map(([file, text]) => entry(file.replace(/\.theory$/, ''), parseTheoryFile({ name: file, text }), text))
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
];

const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\d]+/gu) ?? [];

/** The entries in which each word of the query, or its singular, starts a word. The best match is first. */
export function search(query: string): Entry[] {
  const wanted = wordsOf(query);
  const stems = wanted.map((part) => part.replace(/(?<=...)(?:ies|s)$/, ''));
  const holds = (text: string): boolean => stems.every((stem) => wordsOf(text).some((word) => word.startsWith(stem)));
  const rank = ({ name, description }: Entry): number =>
    wordsOf(name).join() === wanted.join() ? 0 : holds(name) ? 1 : holds(`${name} ${description}`) ? 2 : 3;
  return catalogue
    .filter(({ name, description, group, keywords }) => holds(`${name} ${description} ${group} ${keywords}`))
    .sort((a, b) => rank(a) - rank(b) || GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
}
