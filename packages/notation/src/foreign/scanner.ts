import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { matchAt } from '../spelling/spelling.ts';

export const WHITE_SPACE = /[\s\u0085]+/y;
export const WORD = /[\p{L}_@][\p{L}\p{N}_@]*/uy;
export const DIGITS = /\d+/y;
const NEXT = /[\p{L}\p{N}_]+|./suy;

/** Takes a text apart from left to right, and knows the place of each piece. */
export class Scanner {
  private readonly span: Span;
  private readonly text: string;
  private readonly blank: RegExp;
  private at = 0;
  private taken = 0;

  /** `blank` matches one stretch of white space or one comment. */
  constructor(span: Span, blank: RegExp = WHITE_SPACE) {
    this.span = span;
    this.text = textOf(span);
    this.blank = blank;
    this.advance(0);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The place of the next piece. */
  get here(): Span {
    return this.between(this.at, this.at + (matchAt(NEXT, this.text, this.at)?.[0].length ?? 0));
  }

  /** Goes on from a place that `here` gave. */
  moveTo(place: Span): void {
    this.at = place.start - this.span.start;
    this.advance(0);
  }

  /** From `first` to the end of the last piece taken. */
  since(first: Span): Span {
    return { ...first, end: this.span.start + this.taken };
  }

  sees(piece: string | RegExp): boolean {
    return this.lengthOf(piece) > 0;
  }

  accept(piece: string | RegExp): Span | undefined {
    const length = this.lengthOf(piece);
    if (length === 0) return undefined;
    const span = this.between(this.at, this.at + length);
    this.advance(length);
    return span;
  }

  expect(piece: string): Span;
  expect(piece: RegExp, what: string): Span;
  expect(piece: string | RegExp, what = quote(String(piece))): Span {
    return this.accept(piece) ?? this.fail(what);
  }

  fail(expected: string): never {
    const found = this.isAtEnd ? 'the text ends here' : `found ${quote(textOf(this.here))}`;
    throw new InputError(`expected ${expected}, but ${found}`, this.here);
  }

  /** One or more items, with commas between them. */
  list<A>(item: () => A): A[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  private lengthOf(piece: string | RegExp): number {
    if (typeof piece === 'string') return this.text.startsWith(piece, this.at) ? piece.length : 0;
    return matchAt(piece, this.text, this.at)?.[0].length ?? 0;
  }

  private advance(length: number): void {
    this.at += length;
    this.taken = this.at;
    while (matchAt(this.blank, this.text, this.at)) this.at = this.blank.lastIndex;
  }

  private between(start: number, end: number): Span {
    return { source: this.span.source, start: this.span.start + start, end: this.span.start + end };
  }
}
