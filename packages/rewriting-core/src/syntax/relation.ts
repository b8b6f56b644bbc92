import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import type { Definition } from '../system/setting.ts';
import { nameKey } from '../terms/names.ts';
import { printWord } from '../terms/print.ts';
import { NO_CONDITIONS, readConditions } from './conditions.ts';
import { evaluate } from './evaluator.ts';
import { requireEnd } from './expression.ts';
import { readExpression } from './grammar.ts';
import { Lexer } from './lexer.ts';
import { evaluateSchematic } from './schematic-evaluator.ts';
import type { ParsedFamily, ParsedRelation } from './scope.ts';
import { requireName } from './spelling.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Checks the expression that comes next, and returns its place. */
function checkSide<K>(lexer: Lexer<K>): Span {
  const { source, start } = lexer.token;
  readExpression(lexer);
  return { source, start, end: lexer.previousEnd };
}

/** `A -> B` or `A = B`, with any `where` clause. */
export function parseRelation<K>(span: Span, vocabulary: Vocabulary<K>): ParsedRelation<K> | ParsedFamily<K> {
  const lexer = new Lexer(span, vocabulary, true);
  const leftSpan = checkSide(lexer);
  const sign = lexer.token.kind;
  if (sign !== '->' && sign !== '=') throw lexer.expected('"->" or "=" between the two sides of the relation');
  lexer.take();
  const rightSpan = checkSide(lexer);
  if (lexer.sees('->') || lexer.sees('='))
    throw new InputError('a relation has one "->" or "="; start each further one with "relation"', lexer.token);
  const comma = lexer.token;
  if (lexer.accept(',') && !lexer.sees('where'))
    throw new InputError('unexpected ",": write one relation a line, and decimals with a point', comma);
  const used = (vocabulary.scope.exponents ?? []).filter((name) => lexer.exponents.has(name));
  const { nonEmpty, bounds } = lexer.accept('where') ? readConditions(lexer) : NO_CONDITIONS;
  requireEnd(lexer);
  if (used.length > 0) {
    const exponents = used.map((name) => ({ name, least: bounds.get(name) ?? 0 }));
    const [left, right] = [leftSpan, rightSpan].map((side) =>
      evaluateSchematic(new Lexer(side, vocabulary, true), exponents),
    );
    return { exponents, left, sign, right, nonEmpty, leftSpan, rightSpan };
  }
  const [left, right] = [leftSpan, rightSpan].map((side) => evaluate(new Lexer(side, vocabulary, true)));
  return { left, sign, right, nonEmpty, leftSpan, rightSpan };
}

/** `E(u) = u - R(u)`, or `A(u, v, w) = (uv)w - u(vw)`. The variables are local, and need not be declared. */
export function parseDefinition<K>(span: Span, vocabulary: Vocabulary<K>): Definition<K> {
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

  const { words } = vocabulary.scope.algebra;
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
  let body: Definition<K>['body'];
  for (const { local, symbol } of locals) vocabulary.redeclare(local, { kind: 'variable', name: local, symbol });
  try {
    const lexer = new Lexer({ ...span, start: span.start + head[0].length }, vocabulary, true);
    bodySpan = checkSide(lexer);
    requireEnd(lexer);
    body = evaluate(new Lexer(bodySpan, vocabulary, true));
  } finally {
    for (const { local, outside } of locals) vocabulary.redeclare(local, outside);
  }
  for (const word of body.words) {
    const present = words.variables(word);
    if (present.some((symbol) => words.alphabet.isIndex(symbol)))
      throw new InputError('a definition cannot hold an index', bodySpan);
    const offender = locals.find(({ symbol }) => present.filter((other) => other === symbol).length !== 1);
    if (offender === undefined) continue;
    const term = quote(printWord(words, word));
    throw new InputError(
      `a definition must be linear, but ${term} does not hold ${offender.local} exactly once`,
      bodySpan,
    );
  }
  const [variable, ...further] = locals.map(({ symbol }) => symbol);
  return { name, variable, ...(further.length > 0 && { further }), body };
}
