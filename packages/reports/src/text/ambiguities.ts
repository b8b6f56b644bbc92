import type { AmbiguitiesData, AmbiguityData } from '../data/ambiguity.ts';
import { listing, type Page, wholeText } from './page.ts';
import { boundText, counted, sortedNames, table } from './phrases.ts';

/** The word, and under it a bar for each placement. */
export function ambiguityText({ kind, marked, relations, placements, letters, where = [] }: AmbiguityData): string[] {
  const values = placements.map(({ values = {} }) => Object.entries(values).map(([name, word]) => `${name} ↦ ${word}`));
  const width = (end: number): number => [...marked.text.slice(0, end)].length;
  const bars = marked.ranges.map(({ start, end }, i) => [
    ' '.repeat(width(start)).padEnd(width(end), '^'),
    [`(${i + 1}) ${relations[i]}`, ...values[i]].join(', '),
  ]);
  return table([
    [marked.text, letters ? [`${kind}, with ${sortedNames(letters)}`, ...where].join('; ') : kind],
    ...bars,
  ]);
}

export const ambiguitiesPage = ({ ambiguities, bound }: AmbiguitiesData): Page => [
  `${counted(ambiguities.length, 'ambiguity', 'ambiguities')}${bound ? ` ${boundText(bound)}` : ''}.`,
  listing(
    ambiguities.map((ambiguity) => ['', ...ambiguityText(ambiguity)].join('\n')),
    'ambiguity',
    'ambiguities',
  ),
];

/** A list of ambiguities, for people to read. */
export const ambiguitiesText = (data: AmbiguitiesData): string => wholeText(ambiguitiesPage(data));
