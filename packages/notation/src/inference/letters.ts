import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { adjointAt, withSubscriptsFirst } from '../spelling/adjoint.ts';
import { GREEK_NAMES, nameKey, spelledOut } from '../spelling/names.ts';
import { isProse, looksLikeWord } from '../spelling/prose.ts';
import { SIGN_OF_COMMAND, signNamed } from '../spelling/signs.ts';
import { matchAt, type NameToken, readNameToken } from '../spelling/spelling.ts';
import { isIdentityMap, PRIMES, PUNCTUATION, UNIT } from '../spelling/symbols.ts';
import { BLANK, COMMENT, TEX_COMMENT } from '../spelling/typesetting.ts';
import { unreadable } from '../spelling/unreadable.ts';
import { withEvidentTag } from './tags.ts';

/** A token of a formula whose names have no meanings yet. */
export interface Mark extends Span {
  /** `letter`, `number`, `infix`, `prime`, `superscript`, `adjoint`, `id`, `other`, or a sign of the grammar. */
  readonly kind: string;
  /** The name of a letter or of an infix sign. */
  readonly name: string;
  /** For an opening bracket, the position of its partner among the marks. */
  close?: number;
}

const SKIPPED = new RegExp(`${BLANK.source}|${COMMENT}|${TEX_COMMENT}`, 'uy');
const OTHER = /\d+(?:\.\d+)?|[⁰¹²³⁴-⁹⁺⁻⁽⁾]+|\\[A-Za-z]+|\\[{}]|\*\*|--?>|[−–]>|−→|[=:!]=|[\s\S]/uy;
const LONG_GREEK = [...GREEK_NAMES].filter((name) => name.length > 2).join('|');
const LETTER = new RegExp(
  String.raw`(?:${LONG_GREEK}|\p{L}\p{M}*)(?:_?\d+|_(?:plus|minus|${LONG_GREEK}|\p{L}))*`,
  'uy',
);
const FUNCTION = /^(?:sin|cos|tan|exp|log|ln|[tT]r|[aA]d|det|deg|sum|sqrt)$/;
const INFIX: ReadonlySet<string> = new Set(SIGN_OF_COMMAND.values());

const looksLikeProse = (word: string, at: Span): InputError =>
  new InputError(
    `${quote(word)} looks like a word; delete it, declare it as one name, or put "*" between the letters of a product`,
    at,
  );

/** The letters of a run. The names that are `given` stay whole. */
function lettersOf({ text, whole, stem }: NameToken, at: Span, given: readonly string[]): string[] {
  const isGiven = (name: string): boolean => given.some((other) => nameKey(other) === nameKey(name));
  if (!isGiven(text) && text.length > 1 && /^\\text/.test(textOf(at))) throw looksLikeProse(text, at);
  if (whole || isGiven(text) || GREEK_NAMES.has(spelledOut(text).replace(/_?\d+$/, ''))) return [text];
  const letters: string[] = [];
  for (let start = 0; start < stem; start += letters[letters.length - 1].length) {
    const letter = matchAt(LETTER, text.slice(0, stem), start)?.[0];
    if (letter === undefined) throw new InputError('a subscript must directly follow its name, as in x_1^2', at);
    const long = given.filter((name) => name.length > letter.length && text.startsWith(name, start));
    letters.push(long.reduce((a, b) => (b.length > a.length ? b : a), letter));
  }
  const isFunction = FUNCTION.test(text) && /^ *[(_]/.test(at.source.text.slice(at.end, at.end + 9));
  const isWord =
    isFunction ||
    isProse(at.source.text, at.start, at.end) ||
    (text.length > 4 && looksLikeWord(text.replace(/_(?:plus|minus)$/, '')));
  if (isWord && !letters.every(isGiven) && letters.every((letter) => letter.length === 1))
    throw looksLikeProse(text, at);
  return [...letters.slice(0, -1), letters[letters.length - 1] + text.slice(Math.max(stem, letters.join('').length))];
}

function kindOf(piece: string): string {
  if (/^\d/.test(piece) || matchAt(UNIT, piece, 0)) return 'number';
  if (PRIMES.has(piece)) return 'prime';
  if (/^[⁰¹²³⁴-⁹⁺⁻⁽⁾]/.test(piece)) return 'superscript';
  const sign = SIGN_OF_COMMAND.get(piece) ?? piece;
  return PUNCTUATION.get(piece) ?? (INFIX.has(sign) && sign !== '†' ? 'infix' : 'other');
}

/** The marks of a formula. What it cannot read is left to the grammar to refuse. */
export function marksOf(span: Span, given: readonly string[]): Mark[] {
  const hasAdjoints = !given.some((name) => /[†^]/.test(name));
  const text = hasAdjoints ? withSubscriptsFirst(textOf(span)) : textOf(span);
  const marks: Mark[] = [];
  const open: Mark[] = [];
  for (let at = 0; at < text.length; ) {
    if (matchAt(SKIPPED, text, at)) {
      at = SKIPPED.lastIndex;
      continue;
    }
    const adjoint = hasAdjoints ? adjointAt(text, at) : undefined;
    if (adjoint) {
      const start = span.start + at;
      marks.push({
        source: span.source,
        start,
        end: start + adjoint.length,
        kind: 'adjoint',
        name: text.slice(at, at + adjoint.length),
      });
      at += adjoint.length;
      continue;
    }
    // The subscript of a bracket or of a sign is a name, if anything.
    const isSubscript = text[at] === '_' && ['⌋', 'infix', ']'].includes(marks.at(-1)?.kind ?? '');
    const plain = isSubscript ? undefined : readNameToken(text, at);
    const run = plain && withEvidentTag(text, plain, span.source.text, given);
    const piece = run ? text.slice(at, run.end) : ((matchAt(UNIT, text, at) ?? matchAt(OTHER, text, at))?.[0] ?? '');
    const place = { source: span.source, start: span.start + at, end: span.start + at + piece.length };
    at += piece.length;
    if (run && isIdentityMap(run.text) && !given.includes(run.text)) marks.push({ ...place, kind: 'id', name: 'id' });
    else if (run) {
      const letters = lettersOf(run, place, given);
      const isExact = piece === run.text;
      let { start } = place;
      for (const name of letters) {
        // Where a name was respelled, the places within the run are lost.
        marks.push({ ...place, ...(isExact && { start, end: start + name.length }), kind: 'letter', name });
        start += name.length;
      }
    } else {
      const mark: Mark = { ...place, kind: kindOf(piece), name: SIGN_OF_COMMAND.get(piece) ?? piece };
      if (mark.kind === 'other' && /^[\\|]./.test(`${piece} `) && !given.some((name) => name.includes(piece)))
        throw new InputError(unreadable(piece), place);
      if (mark.kind === 'infix') signNamed(mark.name, place);
      if ('({[⌊'.includes(mark.kind)) open.push(mark);
      const partner = ')}]⌋'.includes(mark.kind) ? open.pop() : undefined;
      if (partner) partner.close = marks.length;
      marks.push(mark);
    }
  }
  return marks;
}

/** The marks within the bracket that opens at `i`, without what is within further brackets. */
export function inside(marks: readonly Mark[], i: number): Mark[] {
  const found: Mark[] = [];
  for (let j = i + 1; j < (marks[i].close ?? 0); j = (marks[j].close ?? j) + 1) found.push(marks[j]);
  return found;
}

/** The position after the superscript that starts at `i`, if one does. */
export function afterSuperscript(marks: readonly Mark[], i: number): number {
  if (marks[i]?.kind === 'superscript' || marks[i]?.kind === 'adjoint') return i + 1;
  if (marks[i]?.kind !== '^' && marks[i]?.kind !== '**') return i;
  const first = marks[i + 1]?.kind === '-' ? i + 2 : i + 1;
  return (marks[first]?.close ?? first) + 1;
}
