import { grouped } from '@shirshov/scalars';
import type { Bound } from '../data/bound.ts';
import { bySort, type SortedLetter } from '../data/sorts.ts';

export const counted = (n: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(n)} ${n === 1 ? noun : plural}`;

export const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

/** Rows with their columns aligned. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths = (rows[0] ?? []).map((_, i) => rows.reduce((width, row) => Math.max(width, row[i].length), 0));
  return rows.map((row) =>
    (indent + row.map((cell, i) => (i + 1 < row.length ? cell.padEnd(widths[i]) : cell)).join('  ')).trimEnd(),
  );
}

export const boundText = (bound: Bound): string =>
  `up to size ${bound.size}${bound.generators ? ` on ${bound.generators.join(', ')}` : ''}`;

export const assumesText = (assumes: readonly string[], variety: readonly string[] = []): string[] => [
  ...(variety.length === 0 ? [] : [`Generic on the variety: ${variety.map((left) => `${left} = 0`).join(', ')}`]),
  ...(assumes.length === 0 ? [] : [`Assumes: ${assumes.map((value) => `${value} != 0`).join(', ')}`]),
];

export const NO_VANISHING = 'It also assumes that the parameters make no denominator vanish, at any exponent.';

export const ON_TREES_ONLY =
  'The refutation is about nonassociative words only. The same identities may be a basis among other monomials, such as the trees of their operad.';

/** Such as `u, v: R; w: M`. */
export const sortedNames = (letters: readonly SortedLetter[]): string =>
  bySort(letters)
    .map(([sort, names]) => `${names.join(', ')}: ${sort}`)
    .join('; ');
