import { type Span, textOf } from '@shirshov/scalars';
import { argumentAt, headOf } from './arguments.ts';

/** A binomial coefficient, a q-integer or a factorial, up to the subscript that gives its base. */
export interface Spelled {
  readonly top: Span;
  readonly bottom?: Span;
  readonly end: number;
  readonly needsBase?: boolean;
  readonly isFactorial?: boolean;
}

const COMMAND = /^\\(?:[dt]?binom|(qbinom|genfrac *\{?\[\}? *\{?\]\}? *\{0(?:pt)?\} *\{\}))(?![A-Za-z])/;
const NUMBER = String.raw`((?:[^\[\]{}]|\{[^{}]{0,50}\}){1,100}?)`;
const STACKED = [
  String.raw`\\begin *\{bmatrix\}${NUMBER}\\\\${NUMBER}\\end *\{bmatrix\}`,
  String.raw`\[ *\\begin *\{(?:(?:small)?matrix\}|array\} *\{c\})${NUMBER}\\\\${NUMBER}\\end *\{\w+\} *(?:\\right *)?\]`,
  String.raw`\[ *\{${NUMBER}\\atop${NUMBER}\} *(?:\\right *)?\]`,
  String.raw`\[${NUMBER}\\atop${NUMBER}\]`,
  String.raw`\{${NUMBER}\\(?:brack|choose)${NUMBER}\}`,
].map((source) => new RegExp(`^${source}`, 'd'));

const partOf = (span: Span, [start, end]: readonly number[] = []): Span => ({
  ...span,
  start: span.start + start,
  end: span.start + end,
});

export function binomialAt(span: Span): Spelled | undefined {
  if (!'\\[{'.includes(span.source.text[span.start])) return undefined;
  const text = headOf(span);
  const command = COMMAND.exec(text);
  const top = command && argumentAt({ ...span, start: span.start + command[0].length });
  const bottom = top && argumentAt({ ...span, start: top.end });
  if (bottom) return { top: top.inside, bottom: bottom.inside, end: bottom.end, needsBase: command[1] !== undefined };
  const found = /\\(?:begin|atop|brack|choose)/.test(text) && STACKED.map((form) => form.exec(text)).find(Boolean);
  if (!found) return undefined;
  const [upper, lower] = [1, 2].map((i) => partOf(span, found.indices?.[i]));
  return { top: upper, bottom: lower, end: span.start + found[0].length, needsBase: !found[0].includes('\\choose') };
}

/** `[n]_q` and `[n]!_q`; or `k!` and `(n - k)!`, where the first letter `isNumber`. */
export function integerAt(span: Span, isNumber: (name: string) => boolean): Spelled | undefined {
  const { text } = span.source;
  if (!'[('.includes(text[span.start]) && text[span.start + 1] !== '!') return undefined;
  const argument = argumentAt(span);
  if (argument === undefined) return undefined;
  const { opener, inside: top, end } = argument;
  const after = headOf({ ...span, start: end });
  const isFactorial = /^!(?!=)/.test(after);
  const isOne = !/[,;]/.test(headOf(top).replace(/\{[^{}]*\}|\\[,;]/g, ''));
  const fits =
    opener === '[' ? isOne && /^!?_/.test(after) : isFactorial && isNumber(/\p{L}/u.exec(headOf(top))?.[0] ?? '');
  return fits ? { top, end: end + Number(isFactorial), isFactorial } : undefined;
}

/** The same text, with every place kept, where each binomial coefficient in two rows is written in one. */
export function withoutRows(span: Span): Span {
  const { source } = span;
  let { text } = source;
  for (const { index } of textOf(span).matchAll(/(?:\[ *)?\\begin/g)) {
    const start = span.start + index;
    const { top, bottom, end } = binomialAt({ ...span, start }) ?? {};
    if (top === undefined || bottom === undefined || end === undefined) continue;
    const open = '\\qbinom{'.padEnd(top.start - start);
    text = `${text.slice(0, start)}${open}${textOf(top)}}{${textOf(bottom)}${'}'.padStart(end - bottom.end)}${text.slice(end)}`;
  }
  const written = { origin: (start: number) => ({ source, start, end: start }), remark: '' };
  return text === source.text ? span : { ...span, source: { ...source, text, written } };
}
