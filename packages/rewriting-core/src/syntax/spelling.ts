import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { GREEK_NAMES } from '../terms/names.ts';

/** A run of letters, digits and subscripts: one name, or several side by side. */
export interface Run {
  /** Free of LaTeX and of Unicode variants: `𝑥_{1}` has the text `x_1`. */
  readonly text: string;
  readonly end: number;
  /** The writer marked it as one name, as in `\alpha` or `\mathit{rate}`. */
  readonly whole: boolean;
  /** The length of `text` without a typeset subscript, which belongs to the last name alone. */
  readonly stem: number;
}

// Raised letters are left out: read as plain letters, they would turn a power into a product.
const LETTER = String.raw`(?![ªº])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_]`;
const FIRST = new RegExp(LETTER, 'uy');
const MORE = new RegExp(String.raw`(?:${LETTER}|[\p{M}0-9]|\\_){1,1000}`, 'uy');
const COMMAND = /\\([A-Za-z]+)/y;
const WRAPPED = /\\(?:mathit|mathrm|mathsf|operatorname|textit|textrm|text) *\{([^{}]{1,10000})\}/y;
const SUBSCRIPT = /([₀-₉]+)|_\{([^{}]{1,1000})\}|_(\\[A-Za-z]+)/y;
const SHORT_SUBSCRIPT = /_(\d+|[A-Za-z](?![A-Za-z\d]))/y;
const NAME = /^(?=_*\p{L})[\p{L}_][\p{L}\p{M}0-9_]*$/u;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function greekCommand(command: string): string | undefined {
  const name = command.replace(/^var/, '');
  return GREEK_NAMES.has(name) ? name : undefined;
}

/** Undoes the escapes that `latexName` writes. */
const unescaped = (latex: string): string =>
  latex
    .trim()
    .replaceAll('\\_', '_')
    .replace(/\\([A-Za-z]+) */g, (all, command: string) => greekCommand(command) ?? all)
    .replace(/\[U\+([0-9A-F]{4,5})\]/g, (_, code: string) => String.fromCodePoint(Number.parseInt(code, 16)))
    .normalize('NFKC');

const isAsciiLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

function readStem(text: string, start: number): Run | undefined {
  const stem = (name: string, end: number, whole: boolean): Run => ({ text: name, end, whole, stem: name.length });
  if (text[start] === '\\') {
    const wrapped = matchAt(WRAPPED, text, start);
    const found = wrapped ?? matchAt(COMMAND, text, start);
    const name = found && (wrapped ? unescaped(found[1]) : greekCommand(found[1]));
    return name && NAME.test(name) ? stem(name, start + found[0].length, true) : undefined;
  }
  if (!matchAt(FIRST, text, start)) return undefined;
  let end = start;
  while (matchAt(MORE, text, end)) end = MORE.lastIndex;
  if (end - 1 > start && text[end - 1] === '_' && matchAt(SUBSCRIPT, text, end - 1)) end--;
  const name = text.slice(start, end).replaceAll('\\_', '_').normalize('NFKC');
  return /[^\p{L}\p{M}0-9_]/u.test(name) ? undefined : stem(name, end, false);
}

/** The run that starts at `start`, if one does. */
export function readRun(text: string, start: number): Run | undefined {
  if (isAsciiLetter(text.charCodeAt(start))) {
    let end = start + 1;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || (code >= 48 && code <= 57)) code = text.charCodeAt(++end);
    if (!(code > 127 || code === 95 || code === 92))
      return { text: text.slice(start, end), end, whole: false, stem: end - start };
  }
  const run = readStem(text, start);
  if (run === undefined) return undefined;
  const found = matchAt(SUBSCRIPT, text, run.end) ?? (run.whole ? matchAt(SHORT_SUBSCRIPT, text, run.end) : null);
  if (found === null) return run;
  const written = found[1] ?? found[2] ?? found[3];
  const subscript = /[\\ ,[]/.test(written) ? unescaped(written).replace(/ *, */g, '_') : written.normalize('NFKC');
  if (!/^[\p{L}\p{M}0-9_]+$/u.test(subscript)) return run;
  return { ...run, text: `${run.text}_${subscript}`, end: run.end + found[0].length };
}

export const isWhere = (name: string): boolean => name.length === 5 && name.toLowerCase() === 'where';

/** The name that a declaration gives, spelled as expressions will read it. */
export function requireName(span: Span): string {
  const text = textOf(span).trim();
  if (text.length > 1000) throw new InputError('a name has at most 1,000 characters', span);
  const run = readRun(text, 0);
  if (run?.end !== text.length || !NAME.test(run.text))
    throw new InputError(
      `${quote(text.replace(/\s/g, ' '))} is not a name; a name is a letter followed by letters, digits or "_"`,
      span,
    );
  if (isWhere(run.text))
    throw new InputError(`${quote(text)} starts the conditions of a relation, so it cannot be a name`, span);
  return run.text;
}
