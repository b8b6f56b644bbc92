import { grouped } from '@shirshov/scalars';
import { latexText } from './escape.ts';
import { PAGE_WIDTH, textWidth } from './lines.ts';

export const BASIS = 'Gr\\"obner--Shirshov basis';

/** In em. */
const LONGEST_UNBROKEN = 12;

/** A user's text. A long run without spaces may break, and two hyphens do not become a dash. */
export const text = (plain: string): string =>
  plain
    .normalize('NFC')
    .replace(/(?<=^|[\s(])"(?=\S)/g, '“')
    .split(/(\s+|(?<=\w-)(?=\w))/)
    .map((run) => {
      const characters = [...run].map((c, i, all) => latexText(c) + (c === '-' && all[i + 1] === '-' ? '{}' : ''));
      return characters.join(textWidth(run) > LONGEST_UNBROKEN ? '\\allowbreak{}' : '');
    })
    .join('');

/** Joins the parts that are present into one paragraph. */
export const paragraph = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

export const listed = (items: readonly string[], conjunction = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;

export const math = (latex: string): string => `$${latex}$`;

export const the = (noun: string, items: readonly string[]): string =>
  `the ${noun}${items.length === 1 ? '' : 's'} ${listed(items.map(math))}`;

/** The start of a paragraph that has a heading of its own. */
export const headed = (heading: string): string => `\\medskip\\noindent\\textbf{${heading}.}`;

export const inWords = (n: number, singular: string, plural: string): string =>
  n === 1 ? `one ${singular}` : `${grouped(n)} ${plural}`;

/** Formulas for math mode, each on lines of its own. They are set as paragraphs, which TeX breaks at the signs between terms. */
export const formulasLatex = (formulas: readonly string[]): string =>
  paragraph(
    '\\begin{flushleft}\\leftskip=4em \\parindent=-2em \\parskip=4pt \\lineskip=4pt \\lineskiplimit=3pt',
    ...formulas.map((formula) => `$\\displaystyle ${formula}$\\par`),
    '\\end{flushleft}',
  );

/** Text to be put in a document. Its settings end with it. */
export const fragment = (...paragraphs: readonly string[]): string =>
  [
    '% Needs \\usepackage{amsmath,amssymb,longtable}\n\\begingroup\\allowdisplaybreaks\\sloppy',
    ...paragraphs.filter(Boolean),
    '\\endgroup',
  ].join('\n\n');

/** A file that compiles, around any LaTeX that is written here except the bare formula of `polynomialLatex`. */
export const standaloneLatex = (body: string): string =>
  paragraph(
    '\\documentclass{article}',
    '\\usepackage{amsmath,amssymb,amsthm,longtable}',
    '\\begin{document}',
    body,
    '\\end{document}',
  );

/**
 * The widths are in em. With fixed widths, the heading lines up on the first run of LaTeX.
 * Each row ends in its own `\\`, so that a caller can forbid a page break after it.
 */
export const longtable = (widths: readonly number[], heading: readonly string[], rows: readonly string[]): string =>
  [
    `\\setlength{\\tabcolsep}{${COLUMN_GAP / 2}em}`,
    `\\begin{longtable}{@{}${widths.map((width) => `p{${width.toFixed(1)}em}`).join('')}@{}}`,
    `\\hline\\noalign{\\smallskip}\n${heading.join(' & ')} \\\\[2pt]\n\\hline\\noalign{\\smallskip}\n\\endhead`,
    '\\hline\n\\endfoot',
    ...rows,
    '\\end{longtable}',
  ].join('\n');

/** The space between two columns. */
export const COLUMN_GAP = 1.2;

/** Cells are plain text; the first row is the heading. */
export function tableLatex(rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return fragment();
  const widths = rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, textWidth(row[i] ?? '') + 0.5), 0));
  const room = PAGE_WIDTH - COLUMN_GAP * (widths.length - 1);
  const sum = (list: readonly number[]): number => list.reduce((a, b) => a + b, 0);
  // Narrow columns keep their width, and the others share what is left.
  const narrow = widths.filter((width) => sum(widths) <= room || width <= room / widths.length);
  const share = (room - sum(narrow)) / (widths.length - narrow.length);
  // \raggedright would redefine \\.
  const ragged = (i: number): string => (narrow.includes(widths[i]) ? '' : '\\rightskip=0pt plus 1fil\\relax ');
  const [heading, ...body] = rows.map((row) => widths.map((_, i) => ragged(i) + text(row[i] ?? '')));
  const lines = body.map((cells) => `${cells.join(' & ')} \\\\`);
  return fragment(
    longtable(
      widths.map((width) => (narrow.includes(width) ? width : share)),
      heading,
      lines,
    ),
  );
}
