import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { ADJOINT, adjointAt } from './adjoint.ts';
import type { NameToken } from './name-token.ts';
import { adjointName, GREEK_NAMES, inverseName } from './names.ts';
import { tagged } from './tagged.ts';

export type { NameToken };

// Raised letters are left out: read as plain letters, they would turn a power into a product.
const LETTER = String.raw`(?![ªº])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_]`;
const FIRST = new RegExp(LETTER, 'uy');
const MORE = new RegExp(String.raw`(?:${LETTER}|[\p{M}0-9]|\\_){1,1000}`, 'uy');
const COMMAND = /\\([A-Za-z]+)/y;
const WRAPPED = /\\(?:mathit|mathrm|mathsf|operatorname|textit|textrm|text) *\{([^{}]{1,10000})\}/y;
const FONT =
  /\\(math(?:cal|scr|frak|bb|bf|tt)|boldsymbol|bm)(?: *\{ *(\\?\p{L}{1,100}) *\}| +(\p{L})| *(\\[A-Za-z]+))|\{\\(cal|bf|frak|rm|it|sf) +(\p{L}{1,100}) *\}/uy;
const SUBSCRIPT = /([₀-₉]+)|_\{([^{}]{1,1000})\}|_(\\[A-Za-z]+)/y;
const SHORT_SUBSCRIPT = /_(\d+|[A-Za-z](?![A-Za-z\d]))/y;
const NAME = /^(?=_*\p{L})[\p{L}_][\p{L}\p{M}0-9_]*$/u;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Signs that serve as letters. Like a Greek letter, each goes by the name of its LaTeX command. */
const LETTER_SIGNS: ReadonlyMap<string, string> = new Map(Object.entries({ '∂': 'partial', '∫': 'int', '∇': 'nabla' }));
const COMMANDS: ReadonlySet<string> = new Set([...GREEK_NAMES, ...LETTER_SIGNS.values(), 'hbar', 'ell', 'id', 'Id']);

export const hasFonts = (text: string): boolean => /\\(?:math|bold|bm|cal|bf|frak)/.test(text);

export const isLetterSign = (character: string): boolean => LETTER_SIGNS.has(character);

function letterCommand(command: string): string | undefined {
  const name = command.replace(/^var/, '');
  return COMMANDS.has(name) ? name : undefined;
}

/** Undoes the escapes that `latexName` writes. */
const unescaped = (latex: string): string =>
  latex
    .trim()
    .replaceAll('\\_', '_')
    .replace(/\\([A-Za-z]+) */g, (all, command: string) => letterCommand(command) ?? all)
    .replace(/\[U\+([0-9A-F]{4,5})\]/g, (_, code: string) => String.fromCodePoint(Number.parseInt(code, 16)))
    .normalize('NFKC');

const isAsciiLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

function readStem(text: string, start: number): NameToken | undefined {
  const stem = (name: string, end: number, whole: boolean): NameToken => ({
    text: name,
    end,
    whole,
    stem: name.length,
  });
  const sign = LETTER_SIGNS.get(text[start]);
  if (sign !== undefined) return stem(sign, start + 1, true);
  const set = text[start] === '\\' || text[start] === '{' ? matchAt(FONT, text, start) : null;
  if (set !== null) {
    const [font, letters] = set.slice(1).filter((part) => part !== undefined);
    const name = unescaped(letters);
    if (NAME.test(name))
      return { ...stem(name, start + set[0].length, true), font: /^(?:rm|it|sf)$/.test(font) ? undefined : font };
  }
  if (text[start] === '\\') {
    const wrapped = matchAt(WRAPPED, text, start);
    const found = wrapped ?? matchAt(COMMAND, text, start);
    const name = found && (wrapped ? unescaped(found[1]) : letterCommand(found[1]));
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
export function readNameToken(text: string, start: number): NameToken | undefined {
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

const isWhere = (name: string): boolean => name.length === 5 && name.toLowerCase() === 'where';

/** The name that a declaration gives, spelled as expressions will read it. */
export function requireName(span: Span): string {
  const text = textOf(span).trim();
  if (text.length > 1000) throw new InputError('a name has at most 1,000 characters', span);
  const plain = readNameToken(text, 0);
  const run = plain && (tagged(text, plain) ?? plain);
  if (run?.end !== text.length || !NAME.test(run.text))
    throw new InputError(
      `${quote(text.replace(/\s/g, ' '))} is not a name; a name is a letter followed by letters, digits or "_"`,
      span,
    );
  if (isWhere(run.text))
    throw new InputError(`${quote(text)} starts the conditions of a relation, so it cannot be a name`, span);
  return run.text;
}

const MARKED = new RegExp(String.raw`(?:\^(?:[-−]1|\{[-−]1\}|\([-−]1\))|⁻¹|${ADJOINT})\s*$`, 'u');

/** The name of a generator, which may also be that of an inverse or an adjoint: K^-1, a^* or K^*^-1. */
export const requireGenerator = (span: Span): string => markedName(span, 2);

function markedName(span: Span, marks: number): string {
  const text = textOf(span).slice(0, 2000);
  const mark = marks > 0 ? MARKED.exec(text) : null;
  const sign = mark && adjointAt(text, mark.index);
  if (mark === null || sign?.isIdle || sign?.power) return requireName(span);
  const stem = markedName({ ...span, end: span.start + mark.index }, marks - 1);
  const name = sign ? adjointName(stem) : inverseName(stem);
  return name.length > stem.length ? name : requireName(span);
}
