import { SIGN_OF_COMMAND } from '@shirshov/notation';

// TeX does not break displays, so they are broken here. Widths are estimates in em for Computer Modern.

/** The text width of the article class is at least 32.5 em, at every type size. */
export const PAGE_WIDTH = 32;

const SCRIPT_SCALE = 0.8;

const WIDTHS: ReadonlyMap<string, number> = new Map(
  (
    [
      [0, '\\underline \\mathit \\mathopen \\mathbin \\text $'],
      [0.3, "'"],
      [0.4, '( ) [ ] i l t'],
      [0.45, '\\lfloor \\rfloor ,'],
      [0.5, '0 1 2 3 4 5 6 7 8 9 / c e s z'],
      [0.8, 'w P'],
      [1.1, 'm M W \\quad'],
      [1.25, '+ -'],
      [1.35, `= < > \\neq \\equiv ${[...SIGN_OF_COMMAND.keys()].filter((sign) => sign !== '\\star').join(' ')}`],
      [1.6, '\\to'],
    ] as const
  ).flatMap(([width, tokens]) => tokens.split(' ').map((token) => [token, width] as const)),
);

const TOKEN = /\\[A-Za-z]+|\\.|./gs;

export function mathWidth(latex: string): number {
  const tokens = latex.match(TOKEN) ?? [];
  let at = 0;
  const next = (): number => {
    const token = tokens[at++];
    if (token === '{') return rest();
    if (token === '_' || token === '^') return SCRIPT_SCALE * next();
    if (token === '\\frac') return Math.max(next(), next()) + 0.25;
    return token === ' ' ? 0 : (WIDTHS.get(token) ?? (/[A-Z]/.test(token) ? 0.9 : 0.6));
  };
  const rest = (): number => {
    let width = 0;
    while (at < tokens.length && tokens[at] !== '}') width += next();
    at++;
    return width;
  };
  return rest();
}

/** The width of plain text, before it is escaped. */
export const textWidth = (text: string): number =>
  [...text].reduce((sum, c) => sum + (c > '\u03ff' ? 4.5 : /[A-Z%&#@+=<>mw]/.test(c) ? 0.85 : 0.5), 0);

/** Cuts a formula, outside braces, wherever `isCut` holds between two characters. */
function cut(latex: string, isCut: (before: string, after: string) => boolean): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let i = 1; i < latex.length; i++) {
    depth += Number(latex[i - 1] === '{') - Number(latex[i - 1] === '}');
    if (depth > 0 || !isCut(latex[i - 1], latex[i])) continue;
    parts.push(latex.slice(start, i));
    start = i;
  }
  return [...parts, latex.slice(start)];
}

/** From the best place to break a term to the worst. A sign stays with what follows it. */
const CUTS: readonly ((latex: string) => string[])[] = [
  (latex) => cut(latex, (before, after) => before === ' ' && /[+-]/.test(after)),
  (latex) => cut(latex.replace(/([+-]) /g, '$1'), (before) => before === ' '),
  (latex) => cut(latex, (before, after) => before === '(' || after === ')'),
  (latex) => cut(latex, (before, after) => /\d\d/.test(before + after)),
];

function fitted(latex: string, width: number, level = 0): string[] {
  if (mathWidth(latex) <= width) return [latex];
  if (level < CUTS.length) return CUTS[level](latex).flatMap((part) => fitted(part, width, level + 1));
  const [sign, above, below, ...after] = cut(latex, (before, next) => next === '{' || before === '}');
  if (!sign.endsWith('\\frac') || below === undefined) return [latex];
  return fitted(
    `${sign.replace('\\frac', '')}(${above.slice(1, -1)}) / (${below.slice(1, -1)})${after.join('')}`,
    width,
  );
}

/** Fills lines with the pieces of a formula. A piece is broken only if it is wider than a line. */
export function breakLines(pieces: readonly string[], width: number): string[] {
  const lines = [''];
  let used = 0;
  for (const part of pieces.flatMap((piece) => fitted(`${piece} `, width))) {
    const needed = mathWidth(part);
    if (used > 0 && used + needed > width) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += part;
    used += needed;
  }
  return lines.map((line) => line.trimEnd());
}

/** A formula, and what stands to the left of its first line. */
export interface DisplayLine {
  readonly lead?: string;
  readonly pieces: readonly string[];
}

/** amsmath holds a whole display in memory, so a long one is set as several. */
const LINES_PER_DISPLAY = 200;

/** The lines of an `align*` whose leads are at most `leadWidth` wide. */
export const rowLines = ({ lead = '', pieces }: DisplayLine, leadWidth: number): string[] =>
  breakLines(pieces, PAGE_WIDTH - leadWidth - 1).map((line, i) =>
    // Without \mathopen, a leading minus is spaced as a subtraction.
    i > 0 ? `&\\quad ${line}` : `${lead}&${line.startsWith('-') ? '\\mathopen{}' : ' '}${line}`,
  );

/** No page ends after the first line of a display, or just before the last line of a formula. */
function ended(line: string, i: number, lines: readonly string[]): string {
  const continues = (n: number): boolean => lines[n]?.startsWith('&\\quad') ?? false;
  if (i + 1 === lines.length) return line;
  return `${line} \\\\${i === 0 || (continues(i + 1) && !continues(i + 2)) ? '*' : ''}`;
}

export function aligned(lines: readonly string[]): string {
  const displays: string[] = [];
  for (let i = 0; i < lines.length; i += LINES_PER_DISPLAY)
    displays.push('\\begin{align*}', ...lines.slice(i, i + LINES_PER_DISPLAY).map(ended), '\\end{align*}');
  return displays.join('\n');
}

export const display = (rows: readonly DisplayLine[], leadWidth = 0): string =>
  aligned(rows.flatMap((row) => rowLines(row, leadWidth)));
