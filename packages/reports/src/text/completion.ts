import type { CompletionData } from '../data/completion.ts';
import { operadNotes, operadStatus } from './operad.ts';
import { listing, type Page, wholeText } from './page.ts';
import { assumesText, boundText, counted, NO_VANISHING, sortedNames } from './phrases.ts';
import { integersLines } from './short-form.ts';

/** The status in plain words. */
export function statusText(data: CompletionData): string {
  const { status, relations, families, hasIdentities, hasExponents, bound, reason, operad } = data;
  if (operad) return operadStatus(data, operad);
  const size = counted(relations.length, 'relation');
  if (status === 'complete' && families.length > 0)
    return `Complete: a Gröbner-Shirshov basis with ${size}, including ${counted(families.length, 'rule', 'rules')} proved for all exponents.`;
  if (status === 'complete')
    return `Complete: a ${hasExponents || hasIdentities ? '' : 'reduced '}Gröbner-Shirshov basis with ${size}.`;
  if (status === 'undecided') return `Undecided: ${reason}. ${size} so far.`;
  return `Bounded: ${size}. All compositions ${bound ? boundText(bound) : 'within the bound'} are resolved; larger ones may not be.`;
}

/** The limits of a guess. Conjectured rules follow it. */
export function conjectureText({ families, unproved, generic }: CompletionData): string[] {
  const caveat = generic ? [NO_VANISHING] : [];
  if (unproved === undefined) return caveat;
  return [
    ...caveat,
    families.length === 0 ? `No rule with exponents was guessed: ${unproved}.` : `Conjecture, not proved: ${unproved}.`,
  ];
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
    ...(data.operad ? operadNotes(data.operad) : []),
    ...(data.order === null ? [] : [`Order: ${data.order}`]),
    ...(data.orderDescription ? [`  Trees compare by ${data.orderDescription}.`] : []),
    ...(withRelations && data.sorts?.variables.length ? [`Variables: ${sortedNames(data.sorts.variables)}`] : []),
    ...integersLines(data.integers),
    ...assumesText(data.assumes, data.variety),
    listing(listed, 'relation'),
    ...conjectureText(data),
    listing(
      withRelations && data.status === 'complete' ? [] : data.families.map((text) => `  ${text}`),
      'rule with exponents',
      'rules with exponents',
    ),
  ];
}
