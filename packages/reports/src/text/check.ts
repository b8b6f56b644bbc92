import { grouped } from '@shirshov/scalars';
import type { CheckData, FailureData } from '../data/check.ts';
import type { ArgumentData, LemmaData } from '../data/induction.ts';
import { ambiguityText } from './ambiguities.ts';
import { arbitraryPage, arbitraryVerdict } from './arbitrary.ts';
import { aboutOrders, operadNotes, operadVerdict } from './operad.ts';
import { listing, type Page, wholeText } from './page.ts';
import {
  assumesText,
  boundText,
  counted,
  NO_VANISHING,
  ON_TREES_ONLY,
  sentence,
  sortedNames,
  table,
} from './phrases.ts';
import { integersLines } from './short-form.ts';

function failureText(failure: FailureData): string {
  const sides = failure.placements.flatMap(({ result }, i) => {
    const normal = failure.normalForms[i] ?? result;
    return [[`(${i + 1}) gives`, result], ...(normal === result ? [] : [['which reduces to', normal]])];
  });
  return ['', ...ambiguityText(failure), ...table([...sides, ['remainder (2) - (1)', failure.remainder]])].join('\n');
}

/** The verdict in plain words. */
export function verdictText(data: CheckData): string {
  const {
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
    generic: divides,
  } = data;
  const generic = conditions.length > 0 && conditions[0] !== '1' ? ' for generic parameters' : '';
  if (data.operad) return operadVerdict(data, generic);
  if (data.arbitrary) return arbitraryVerdict(data, data.arbitrary, generic);
  switch (verdict) {
    case 'proved':
      if (noRelations)
        return 'Proved: the theory has no relations, or only 0 = 0, and the empty set is a Gröbner-Shirshov basis.';
      if (lemmas)
        return `Proved: a Gröbner-Shirshov basis${divides ? ' for generic parameters' : ''}, for all exponents and all sizes${onlyGenerator ? `, on the one generator ${onlyGenerator}` : ''}.`;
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
export function adviceText(data: CheckData): { readonly sentence: string; readonly rows: readonly string[][] }[] {
  const { dependsOnOrder, betterOrder, conflict, loop } = data;
  const parts: { sentence: string; rows: string[][] }[] = [];
  const others =
    betterOrder === undefined
      ? 'Another order might make the relations a basis.'
      : `The relations are a basis under another: add "order ${betterOrder}" to the theory.`;
  if (data.operad?.ordersTried !== undefined && data.verdict === 'refuted')
    parts.push({ sentence: aboutOrders(data.operad.ordersTried), rows: [] });
  if (data.onTreesOnly) parts.push({ sentence: ON_TREES_ONLY, rows: [] });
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

const CASES_SHOWN = 4;

/** The cases and the lemmas of an argument in a few words. */
function argumentText({ cases = [], lemmas = [] }: Partial<ArgumentData>): string {
  const split = cases.length > CASES_SHOWN ? `${cases.length} cases` : cases.join(' | ');
  return [split, lemmas.length > 0 && `by ${lemmas.join(', ')}`].filter(Boolean).join('; ');
}

const lemmaRows = (lemmas: readonly LemmaData[]): string[][] =>
  lemmas.map(({ name, text, exponents, lemmas: used }) => {
    const others = used.filter((other) => other !== name);
    const method = others.length < used.length ? `induction on ${exponents.join(', ')}` : 'reduction';
    return [`${name}:`, text, `by ${[method, ...others].join(' and ')}`];
  });

/** Ambiguities that differ only in where or how their rules match would look alike, so they share a row. */
function resolvedRows(resolved: CheckData['resolved']): string[][] {
  const rows = new Map<string, { readonly cells: readonly string[]; readonly ways: number }>();
  for (const { word, kind, relations, where, letters, ...argument } of resolved) {
    const given = [...(letters ? [sortedNames(letters)] : []), ...(where ?? [])];
    const cells = [
      word,
      kind,
      relations.join(', '),
      given.length > 0 ? `where ${given.join(', ')}` : argumentText(argument),
    ];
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
  if (data.arbitrary) return [verdictText(data), ...arbitraryPage(data, data.arbitrary)];
  const { verdict, order, orderDescription, resolved, failures, conditions, bound, reason } = data;
  const lines: Page[number][] = [verdictText(data), ...turnedText(data)];
  if (verdict !== 'undecided' && reason !== null)
    lines.push(verdict === 'bounded' ? `Why no proof: ${reason}.` : sentence(reason));
  if (data.trusts) lines.push(data.trusts);
  if (data.operad) lines.push(...operadNotes(data.operad));
  if (data.commutative) lines.push('Product: commutative');
  if (order !== null)
    lines.push(`Order: ${order}`, `  ${data.operad ? 'Trees' : 'Words'} compare by ${orderDescription}.`);
  if (data.operad?.rules.length)
    lines.push('Rules:', listing(table(data.operad.rules.map(({ name, text }) => [`${name}:`, text])), 'rule'));
  for (const part of adviceText(data)) lines.push(part.sentence, listing(table(part.rows), 'line'));
  lines.push(
    ...integersLines(data.integers),
    ...assumesText(data.assumes, data.variety),
    ...(data.generic ? [NO_VANISHING] : []),
  );
  if (verdict === 'refuted') {
    if (bound) lines.push(`Searched ${data.operad ? `up to arity ${bound.size}` : boundText(bound)}.`);
    const shown = failures.filter(({ repeated }) => !repeated);
    if (shown.length < failures.length)
      lines.push(`Apart from multiples, the compositions leave ${counted(shown.length, 'remainder')}.`);
    lines.push({ ...listing(shown.map(failureText), 'failure'), most: 1 });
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
        ? data.checked === 0 || data.lemmas
          ? 'There is no ambiguity.'
          : `${counted(data.checked, 'composition')} had to be reduced, and none leaves a remainder.`
        : `${counted(resolved.length, 'ambiguity', 'ambiguities')}; each composition reduces to zero:`;
    if (data.lemmas) lines.push('', 'Each exponent below ranges over 0, 1, 2, …');
    if (data.lemmas?.length)
      lines.push(`${counted(data.lemmas.length, 'lemma')}:`, listing(table(lemmaRows(data.lemmas)), 'lemma'));
    lines.push('', heading, listing(table(resolvedRows(resolved)), 'row'));
  }
  return lines;
}
