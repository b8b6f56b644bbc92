import { printDeclaration } from '@shirshov/notation';
import { grouped } from '@shirshov/scalars';
import type {
  AdviceData,
  AmbiguityData,
  CheckData,
  CompletionData,
  FailureData,
  RelationData,
  StepData,
  SystemData,
} from './data/index.ts';
import { argumentText, lemmaRows } from './induction.ts';
import { listing, type Page, wholeText } from './page.ts';

export const counted = (n: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(n)} ${n === 1 ? noun : plural}`;

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

/** Rows with their columns aligned. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths = (rows[0] ?? []).map((_, i) => rows.reduce((width, row) => Math.max(width, row[i].length), 0));
  return rows.map((row) =>
    (indent + row.map((cell, i) => (i + 1 < row.length ? cell.padEnd(widths[i]) : cell)).join('  ')).trimEnd(),
  );
}

export const boundText = (bound: NonNullable<CheckData['bound']>): string =>
  `up to size ${bound.size}${bound.generators ? ` on ${bound.generators.join(', ')}` : ''}`;

export const assumesText = (assumes: readonly string[]): string[] =>
  assumes.length === 0 ? [] : [`Assumes: ${assumes.map((value) => `${value} != 0`).join(', ')}`];

/** The word, and under it a bar for each placement. */
export function ambiguityText({ kind, marked, relations, placements }: AmbiguityData): string[] {
  const values = placements.map(({ values = {} }) => Object.entries(values).map(([name, word]) => `${name} ↦ ${word}`));
  const width = (end: number): number => [...marked.text.slice(0, end)].length;
  const bars = marked.ranges.map(({ start, end }, i) => [
    ' '.repeat(width(start)).padEnd(width(end), '^'),
    [`(${i + 1}) ${relations[i]}`, ...values[i]].join(', '),
  ]);
  return table([[marked.text, kind], ...bars]);
}

function failureText(failure: FailureData): string {
  const sides = failure.placements.flatMap(({ result }, i) => {
    const normal = failure.normalForms[i] ?? result;
    return [[`(${i + 1}) gives`, result], ...(normal === result ? [] : [['which reduces to', normal]])];
  });
  return ['', ...ambiguityText(failure), ...table([...sides, ['remainder (2) - (1)', failure.remainder]])].join('\n');
}

/** The verdict in plain words. */
export function verdictText({
  verdict,
  checked,
  bound,
  failures,
  conditions,
  reason,
  ground,
  noRelations,
  indexed,
  lemmas,
  onlyGenerator,
}: CheckData): string {
  const generic = conditions.length > 0 && conditions[0] !== '1' ? ' for generic parameters' : '';
  switch (verdict) {
    case 'proved':
      if (noRelations)
        return 'Proved: the theory has no relations, or only 0 = 0, and the empty set is a Gröbner-Shirshov basis.';
      if (lemmas)
        return `Proved: a Gröbner-Shirshov basis, for all exponents and all sizes${onlyGenerator ? `, on the one generator ${onlyGenerator}` : ''}.`;
      return ground
        ? 'Proved: a Gröbner-Shirshov basis, for all sizes. The relations have no variables, so they are not identities.'
        : `Proved: a Gröbner-Shirshov basis, for every generating set${indexed ? ', every semigroup of indices' : ''} and all sizes.`;
    case 'bounded':
      return `Bounded: no failure in ${counted(checked, 'composition')}${bound ? ` ${boundText(bound)}` : ''}. This is not a proof.`;
    case 'refuted':
      return `Refuted: not a Gröbner-Shirshov basis${generic}${indexed ? ', over a free semigroup of indices' : ''}. ${counted(failures.length, 'composition leaves', 'compositions leave')} a non-zero irreducible element of the ideal.`;
    case 'undecided':
      return `Undecided: ${reason}.`;
  }
}

const MOST_TURNED = 3;

/** A paper claims a basis for the leading terms that it writes first, so a verdict about others says so. */
export function turnedText({ verdict, turned = [] }: CheckData): string[] {
  if (turned.length === 0 || verdict === 'undecided') return [];
  const listed = turned
    .slice(0, MOST_TURNED)
    .map(({ relation, written, leading }) => `in ${relation}, ${leading} leads in place of ${written}`);
  const more = turned.length > MOST_TURNED ? [`likewise in ${grouped(turned.length - MOST_TURNED)} more`] : [];
  return [`The leading terms are not as written: ${[...listed, ...more].join('; ')}. Write "->" to insist on a term.`];
}

/** What is known about other orders: sentences, each with the rows that it introduces. */
export function adviceText(data: AdviceData): { readonly sentence: string; readonly rows: readonly string[][] }[] {
  const { dependsOnOrder, betterOrder, conflict, loop } = data;
  const parts: { sentence: string; rows: string[][] }[] = [];
  const others =
    betterOrder === undefined
      ? 'Another order might make the relations a basis.'
      : `The relations are a basis under another: add "order ${betterOrder}" to the theory.`;
  if (dependsOnOrder) parts.push({ sentence: `The refutation is about this order. ${others}`, rows: [] });
  if (conflict)
    parts.push({
      sentence: `No order was found for ${conflict.length === 1 ? 'this rule, even alone' : 'these rules together'}:`,
      rows: conflict.map(({ name, text }) => [`${name}:`, text]),
    });
  if (loop)
    parts.push({
      sentence: `The rules loop, so no order exists. Following one term of each result, ${loop.start} leads to a word that contains an instance of it:`,
      rows: loop.steps.map(({ relation, word }) => [`by ${relation}:`, word]),
    });
  return parts;
}

/** Ambiguities that differ only in where or how their rules match would look alike, so they share a row. */
function resolvedRows(resolved: CheckData['resolved']): string[][] {
  const rows = new Map<string, { readonly cells: readonly string[]; readonly ways: number }>();
  for (const { word, kind, relations, ...argument } of resolved) {
    const cells = [word, kind, relations.join(', '), argumentText(argument)];
    const key = JSON.stringify(cells);
    rows.set(key, { cells, ways: (rows.get(key)?.ways ?? 0) + 1 });
  }
  return [...rows.values()].map(({ cells, ways }) =>
    cells.with(3, [cells[3], ways > 1 && `in ${ways} ways`].filter(Boolean).join('; ')),
  );
}

/** The result of a check, for people to read. */
export const checkText = (data: CheckData): string => wholeText(checkPage(data));

export function checkPage(data: CheckData): Page {
  const { verdict, order, orderDescription, resolved, failures, conditions, bound, reason } = data;
  const lines: Page[number][] = [verdictText(data), ...turnedText(data)];
  if (verdict !== 'undecided' && reason !== null)
    lines.push(verdict === 'bounded' ? `Why no proof: ${reason}.` : sentence(reason));
  if (data.commutative) lines.push('Product: commutative');
  if (order !== null) lines.push(`Order: ${order}`, `  Words compare by ${orderDescription}.`);
  for (const part of adviceText(data)) lines.push(part.sentence, listing(table(part.rows), 'line'));
  lines.push(...assumesText(data.assumes));
  if (verdict === 'refuted') {
    if (bound) lines.push(`Searched ${boundText(bound)}.`);
    lines.push({ ...listing(failures.map(failureText), 'failure'), most: 1 });
    if (conditions[0] !== '1')
      lines.push(
        '',
        `All the remainders vanish exactly where${data.indexed ? ', for all indices,' : ''}`,
        listing(
          conditions.map((c) => `  ${c} = 0`),
          'condition',
        ),
      );
  } else if (verdict === 'proved') {
    const heading =
      resolved.length === 0
        ? 'There is no ambiguity.'
        : `${counted(resolved.length, 'ambiguity', 'ambiguities')}; each composition reduces to zero:`;
    if (data.lemmas) lines.push('', 'Each exponent below ranges over 0, 1, 2, …');
    if (data.lemmas?.length)
      lines.push(`${counted(data.lemmas.length, 'lemma')}:`, listing(table(lemmaRows(data.lemmas)), 'lemma'));
    lines.push('', heading, listing(table(resolvedRows(resolved)), 'row'));
  }
  return lines;
}

/** The declarations, the order and the rules of a system, for people to read. */
export const systemText = (data: SystemData): string => wholeText(systemPage(data));

export function systemPage(data: SystemData): Page {
  const relations = (list: readonly RelationData[]): string[] =>
    table(
      list.flatMap(({ name, text, linearises }) => [
        [`${name}:`, text],
        ...(linearises ? [['', `(linearised from the identity ${linearises})`]] : []),
      ]),
    );
  const { arities, product = 'associative', indices = [], families = [] } = data;
  const declared = (name: string, arity = 1): string =>
    printDeclaration({ name, arity, index: families.includes(name) ? indices[0] : undefined });
  const parameters = data.parameters.map(({ name, value }) => {
    const root = data.roots?.find((other) => other.name === name);
    return root
      ? `${name} (a root of ${root.polynomial})`
      : families.includes(name) && value.startsWith(name)
        ? declared(name)
        : name === value
          ? name
          : `${declared(name)} = ${value}`;
  });
  const facts = [
    ['Coefficients:', data.field],
    ['Parameters:', parameters.join(', ')],
    [
      'Operators:',
      data.operators
        .map((name, i) => declared(name, arities?.[i]))
        .join(arities?.some((arity) => arity > 1) ? ', ' : ' < '),
    ],
    ['Indices:', indices.length === 0 ? '' : `${indices.join(', ')}, in any semigroup`],
    ['Exponents:', data.exponents?.join(', ') ?? ''],
    ['Product:', product === 'associative' ? '' : product],
    ['Generators:', data.generators.join(' < ') || 'any'],
    ['Unit:', data.unital ? 'yes' : 'no'],
    ['Defined:', data.definitions.join('; ')],
    ['Order:', data.order ?? 'none found'],
    ['', data.orderDescription === null ? '' : `Words compare by ${data.orderDescription}.`],
  ];
  return [
    ...[[data.name, data.description].filter((part) => part !== null).join(': ')].filter(Boolean),
    ...table(
      facts.filter(([, value]) => value !== ''),
      '',
    ),
    ...(data.base.length > 0 ? ['Base relations:', listing(relations(data.base), 'line')] : []),
    data.relations.length > 0 ? 'Relations:' : 'There are no relations.',
    listing(relations(data.relations), 'line'),
    ...assumesText(data.assumes),
    ...(data.obstacle === null ? [] : [sentence(data.obstacle)]),
  ];
}

/** The last step is a listing of its own, so that a screen always shows the result. */
export function tracePage(start: string, steps: readonly StepData[]): Page {
  const texts = steps.map(({ relation, subword, after }) => `    by ${relation} at ${subword}\n= ${after}`);
  return [listing([`  ${start}`, ...texts.slice(0, -1)], 'step'), listing(texts.slice(-1), 'step')];
}

/** The status in plain words. */
export function statusText({ status, relations, families, hasExponents, bound, reason }: CompletionData): string {
  const size = counted(relations.length, 'relation');
  if (status === 'complete' && families.length > 0)
    return `Complete: a Gröbner-Shirshov basis with ${size}, including ${counted(families.length, 'family', 'families')} proved for all exponents.`;
  if (status === 'complete') return `Complete: a ${hasExponents ? '' : 'reduced '}Gröbner-Shirshov basis with ${size}.`;
  if (status === 'undecided') return `Undecided: ${reason}. ${size} so far.`;
  return `Bounded: ${size}. All compositions ${bound ? boundText(bound) : 'within the bound'} are resolved; larger ones may not be.`;
}

/** The limits of a guess. Conjectured families follow it. */
export function conjectureText({ families, unproved, generic }: CompletionData): string[] {
  if (generic) return ['It also assumes that the parameters make no denominator vanish, at any exponent.'];
  if (unproved === undefined) return [];
  return [families.length === 0 ? `No family was guessed: ${unproved}.` : `Conjecture, not proved: ${unproved}.`];
}

/** The result of a completion, for people to read, with or without its relations. */
export const completionText = (data: CompletionData, withRelations: boolean): string =>
  wholeText(completionPage(data, withRelations));

export function completionPage(data: CompletionData, withRelations: boolean): Page {
  const why =
    data.status === 'bounded' && data.reason !== null ? [`It ran on concrete words, because ${data.reason}.`] : [];
  const listed = withRelations ? [...data.relations, ...data.pending].map((text) => `  ${text}`) : [];
  return [
    statusText(data),
    ...why,
    ...(data.order === null ? [] : [`Order: ${data.order}`]),
    ...assumesText(data.assumes),
    listing(listed, 'relation'),
    ...conjectureText(data),
    listing(
      withRelations && data.status === 'complete' ? [] : data.families.map((text) => `  ${text}`),
      'family',
      'families',
    ),
  ];
}
