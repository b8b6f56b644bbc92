/** An option of the library that an error can concern. A front end may have its own name for it. */
export type OptionName =
  | 'timeout'
  | 'maxTerms'
  | 'maxSize'
  | 'sort'
  | 'set'
  | 'generators'
  | 'commutative'
  | 'operators'
  | 'parameters'
  | 'variables';

/** A text that a user wrote, with the name under which errors cite it. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** Present if the text is the value of an option. */
  readonly option?: OptionName;
  /** Present if the text was written out from a shorter one. An error then cites that, and ends with the remark. */
  readonly written?: { readonly origin: (offset: number) => Span; readonly remark: string };
}

/** The part of a source from `start` up to, but not including, `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** The whole of a text, which errors cite as `name`. */
export const spanOf = (text: string, name: string): Span => ({ source: { name, text }, start: 0, end: text.length });

export const optionSpan = (text: string, option: OptionName): Span => ({
  source: { name: option, text, option },
  start: 0,
  end: text.length,
});

/** The text that a span covers. */
export const textOf = (span: Span): string => span.source.text.slice(span.start, span.end);

/** Replaces the characters that a terminal would obey rather than show. */
export const printable = (text: string): string =>
  // The controls but the line feed, and the marks of direction. With \p{Cc} the search is several times slower.
  text.replace(/[^\n -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, (c) => (c === '\t' ? ' ' : '\ufffd'));

/** Quotes a piece of input in a message, shortened if need be. */
export const quote = (text: string): string =>
  `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`.replace(/[\r\n]+/g, ' ');

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029\u0085]/;
const EXCERPT_RADIUS = 70;

// A plug-in may import a second copy of the library, so errors are recognised by name, not by prototype.
const isNamed = (value: unknown, name: string): boolean => value instanceof Error && value.name === name;

const originOf = (span: Span): Span => (span.source.written ? originOf(span.source.written.origin(span.start)) : span);

/** The line and the column at which a span starts, both from 1. */
export function placeOf({ source, start }: Span): { line: number; column: number } {
  const lines = source.text.slice(0, start).split(LINE_BREAK);
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

/** Bad input. `message` is the cause; `render` adds the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly span: Span | undefined;
  /** The option that would put it right. */
  readonly option?: OptionName;

  constructor(cause: string, span?: Span, option?: OptionName) {
    super(cause + (span?.source.written?.remark ?? ''));
    this.option = option;
    this.span = span && originOf(span);
  }

  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return isNamed(value, 'InputError');
  }

  /** `file:line:column: cause`, then the line with a caret under the place. */
  render(): string {
    if (this.span === undefined) return printable(this.message);
    const { source, start } = this.span;
    const before = [...(source.text.slice(0, start).split(LINE_BREAK).at(-1) ?? '')];
    const after = source.text.slice(start, start + EXCERPT_RADIUS).split(LINE_BREAK)[0];
    const lead = before.length > EXCERPT_RADIUS ? ['…', ...before.slice(-EXCERPT_RADIUS)] : before;
    const { line, column } = placeOf(this.span);
    const place = `${source.name}:${line}:${column}`;
    return printable(`${place}: ${this.message}\n  ${lead.join('')}${after}\n  ${' '.repeat(lead.length)}^`);
  }
}

/** What a computation ran out of, or why else it was stopped. */
export type LimitKind = 'time' | 'steps' | 'terms' | 'nesting' | 'size' | 'memory' | 'number' | 'loop' | 'cancelled';

/** A computation was stopped before it had an answer. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  readonly kind: LimitKind;
  /** The option that raises this limit, if one does. */
  readonly option?: OptionName;

  constructor(kind: LimitKind, reason: string, option?: OptionName) {
    super(reason);
    this.option = option;
    this.kind = kind;
  }

  static override [Symbol.hasInstance](value: unknown): value is LimitError {
    return isNamed(value, 'LimitError');
  }
}

/** The limit that an exception stands for, the JavaScript engine's own included. Any other exception is thrown on. */
export function asLimit(error: unknown): LimitError {
  if (error instanceof LimitError) return error;
  if (error instanceof Error && /call stack|too much recursion/i.test(error.message))
    return new LimitError('nesting', 'a word or pattern is too long or too deeply nested to process');
  if (error instanceof RangeError && /allocation failed|string length|maximum size|too big/i.test(error.message))
    return new LimitError('memory', 'the result does not fit in memory');
  throw error;
}

/** Runs `compute`, and gives this place to any bad input that it reports without one. */
export function located<A>(span: Span, compute: () => A): A {
  try {
    return compute();
  } catch (error) {
    throw error instanceof InputError && !error.span ? new InputError(error.message, span, error.option) : error;
  }
}
