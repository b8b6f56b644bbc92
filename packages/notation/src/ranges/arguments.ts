import { type Span, textOf } from '@shirshov/scalars';

/** What follows "_", "^" or a command of LaTeX. */
export interface Argument {
  readonly opener: '{' | '(' | '[' | '';
  readonly inside: Span;
  readonly end: number;
}

const MOST_LENGTH = 2000;
const CLOSERS = { '{': '}', '(': ')', '[': ']' } as const;

/** The first characters of a span, which is all that a subscript or a bound may take. */
export const headOf = (span: Span): string => textOf({ ...span, end: Math.min(span.end, span.start + MOST_LENGTH) });

/**
 * The argument at the start of a span: in brackets, or else a number, a command or one letter.
 * A run of letters that `isWhole` is taken whole. An `exponent` may have a sign, and be an entry such as m_{ij}.
 */
export function argumentAt(span: Span, isWhole?: (run: string) => boolean, exponent = false): Argument | undefined {
  const text = headOf(span);
  const from = text.length - text.trimStart().length;
  const part = (start: number, end: number): Span => ({
    source: span.source,
    start: span.start + start,
    end: span.start + end,
  });
  const opener = text[from];
  if (opener === '{' || opener === '(' || opener === '[') {
    for (let at = from, depth = 0; at < text.length; at++) {
      depth += text[at] === opener ? 1 : text[at] === CLOSERS[opener] ? -1 : 0;
      if (depth === 0) return { opener, inside: part(from + 1, at), end: span.start + at + 1 };
    }
    return undefined;
  }
  const sign = exponent && /^[-−][\p{L}\d\\]/u.test(text.slice(from, from + 2)) ? 1 : 0;
  const rest = text.slice(from + sign);
  const run = /^[A-Za-z][A-Za-z\d]*/.exec(rest)?.[0] ?? '';
  const atom = run !== '' && isWhole?.(run) ? run : /^(?:\d+|\\[A-Za-z]+|\S)/u.exec(rest)?.[0];
  if (atom === undefined) return undefined;
  let end = from + sign + atom.length;
  if (exponent && text[end] === '_' && isWhole?.(atom))
    end += /^_(?:\{[^{}]*\}|[a-z]{1,2}(?![_\p{L}])|\S)/u.exec(text.slice(end))?.[0].length ?? 0;
  return { opener: '', inside: part(from, end), end: span.start + end };
}
