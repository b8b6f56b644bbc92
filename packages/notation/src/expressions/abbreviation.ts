import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import { Lexer } from './lexer.ts';
import { checkSide, droppedParentheses, idleGrouping, requireEnd } from './relations.ts';
import type { Vocabulary } from './vocabulary.ts';
import type { SymbolId } from './words.ts';

export interface Abbreviation<V> {
  readonly name: string;
  readonly variables: readonly { readonly name: string; readonly symbol: SymbolId }[];
  readonly body: V;
  /** Where there is an involution: what gives the adjoint of its value from those of its arguments. */
  readonly adjoint?: V;
  readonly bodySpan: Span;
}

/** `E(u) = u - R(u)`, or `A(u, v, w) = (uv)w - u(vw)`. The variables are local, and need not be declared. */
export function readAbbreviation<V>(
  span: Span,
  vocabulary: Vocabulary,
  evaluate: (lexer: Lexer) => V,
): Abbreviation<V> {
  const head = /^(\s*)([^\s()=]+)(\s*\()(\s*[^\s()=,]+(?:\s*,\s*[^\s()=,]+)*)\s*\)\s*(?::?=|≔)/.exec(
    textOf(span).slice(0, 3000),
  );
  if (head === null) throw new InputError('a definition has the form E(u) = ..., or A(u, v) = ...', span);
  const part = (offset: number, length: number): Span => ({
    source: span.source,
    start: span.start + offset,
    end: span.start + offset + length,
  });
  const nameSpan = part(head[1].length, head[2].length);
  const name = requireName(nameSpan);
  if (vocabulary.find(name) !== undefined) throw new InputError(`the name ${quote(name)} is declared twice`, nameSpan);

  const { words } = vocabulary;
  const used = new Set([nameKey(name)]);
  const locals = [...head[4].matchAll(/[^\s,]+/g)].map(({ 0: text, index }) => {
    const at = part(head[1].length + head[2].length + head[3].length + index, text.length);
    const local = requireName(at);
    const outside = vocabulary.find(local);
    const hidden = outside?.kind ?? 'variable';
    const symbol = words.alphabet.letter(local, 'variable');
    if ((hidden !== 'variable' && hidden !== 'generator') || used.has(nameKey(local)) || words.alphabet.isIndex(symbol))
      throw new InputError(`the name ${quote(local)} is in use, so it cannot be the variable`, at);
    used.add(nameKey(local));
    return { local, symbol, outside };
  });
  let bodySpan: Span;
  let body: V;
  let adjoint: V | undefined;
  for (const { local, symbol } of locals) vocabulary.redeclare(local, { kind: 'variable', name: local, symbol });
  try {
    const lexer = new Lexer({ ...span, start: span.start + head[0].length }, vocabulary, true);
    bodySpan = checkSide(lexer);
    requireEnd(lexer);
    const grouping = idleGrouping(lexer);
    if (grouping) vocabulary.tell(droppedParentheses(grouping));
    const starred = new Map(locals.map(({ symbol }) => [symbol, false]));
    const value = (isAdjoint: boolean): V =>
      evaluate(new Lexer(bodySpan, vocabulary, true, { mirror: { isAdjoint, starred } }));
    body = value(false);
    if (vocabulary.scope.involution) adjoint = value(true);
  } finally {
    for (const { local, outside } of locals) vocabulary.redeclare(local, outside);
  }

  return { name, variables: locals.map(({ local, symbol }) => ({ name: local, symbol })), body, adjoint, bodySpan };
}
