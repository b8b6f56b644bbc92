import { InputError, type Span, textOf } from '@shirshov/scalars';

/** One `any(u, v; 2)`. */
export interface AnyTerm {
  readonly at: Span;
  readonly letters: readonly Span[];
  /** The largest number of operators in a word. */
  readonly operators: number;
}

// Comments are matched only to be passed over. Nothing else that is valid has a ";" between parentheses.
const ANY = /#.*|(?<![\p{L}_\\])(any\s*\()([^();#]{0,1000});([^()#]{0,100})\)/gu;

/** The places where the text says `any(...; ...)`. */
export function anyTermsIn(span: Span): AnyTerm[] {
  const text = textOf(span);
  if (!text.includes('any')) return [];
  const part = (start: number, length: number): Span => ({ ...span, start, end: start + length });
  return [...text.matchAll(ANY)].flatMap(({ 0: whole, 1: head, 2: list, 3: count, index }) => {
    if (head === undefined) return [];
    const at = part(span.start + index, whole.length);
    const start = at.start + head.length;
    if (!/^\s*\d{1,9}\s*$/.test(count))
      throw new InputError(
        'expected the largest number of operators, as in any(u, v; 2)',
        part(start + list.length + 1, count.length),
      );
    const letters = [...list.matchAll(/[^\s,]+/g)].map((name) => part(start + name.index, name[0].length));
    if (letters.length === 0) throw new InputError('expected letters before ";", as in any(u, v; 2)', at);
    return [{ at, letters, operators: Number(count) }];
  });
}

/** The span in a copy of its source, with another text for each of these terms. */
export function withAnyReplaced(span: Span, terms: readonly AnyTerm[], textFor: (term: AnyTerm) => string): Span {
  if (terms.length === 0) return span;
  const { source } = span;
  const text =
    terms.map((term, i) => source.text.slice(terms[i - 1]?.at.end ?? 0, term.at.start) + textFor(term)).join('') +
    source.text.slice(terms[terms.length - 1].at.end);
  return { source: { ...source, text }, start: span.start, end: span.end + text.length - source.text.length };
}

/**
 * Reads a text in which each `any(u, v; 2)` is masked as `(u+v)`, with the same length. So all else keeps its place,
 * and an error cites the text as it was written.
 */
export function readMasked<A>(span: Span, terms: readonly AnyTerm[], read: (masked: Span) => A): A {
  const masked = withAnyReplaced(span, terms, ({ at, letters }) =>
    `(${letters.map(textOf).join('+')})`.padEnd(at.end - at.start),
  );
  try {
    return read(masked);
  } catch (error) {
    if (!(error instanceof InputError) || error.span?.source !== masked.source) throw error;
    throw new InputError(error.message, { ...error.span, source: span.source }, error.option);
  }
}
