import {
  flattenedSubscript,
  nameKey,
  type Quantified,
  rangeOf,
  readDisplay,
  requireName,
  requireReadable,
  type Stated,
  setName,
} from '@shirshov/notation';
import { InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import type { Definition } from '../system/setting.ts';
import { printWord } from '../terms/print.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY } from '../terms/word-table.ts';
import { readConditions } from './conditions.ts';
import { evaluate } from './evaluator.ts';
import { requireEnd } from './expression.ts';
import { readExpression } from './grammar.ts';
import { Lexer } from './lexer.ts';
import { impliedArgument, requireApplied } from './pointwise.ts';
import { evaluateSchematic } from './schematic-evaluator.ts';
import type { ParsedFamily, ParsedRelation } from './scope.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Checks the expression that comes next, and returns its place. */
function checkSide<K>(lexer: Lexer<K>): Span {
  const { source, start } = lexer.token;
  readExpression(lexer);
  return { source, start, end: lexer.previousEnd };
}

const idleGrouping = <K>({ grouping, vocabulary }: Lexer<K>): Span | undefined =>
  isAssociative(vocabulary.scope.algebra.words.signature) ? grouping : undefined;

export const droppedParentheses = (grouping: Span): string =>
  `the product is associative, so the parentheses of ${quote(textOf(grouping))} are dropped; if they matter, write "product nonassociative" in a theory file`;

/** One relation of a statement, with the text that it came from. */
export interface Read<K> {
  readonly parsed: ParsedRelation<K> | ParsedFamily<K>;
  readonly text: Span;
  /** Whether the statement says that its variables range over all elements. */
  readonly forAllElements: boolean;
}

/** Two factors with only spaces between them. */
const SPACED = /(?<!\\[A-Za-z]{1,20})(?<=[\p{L}\p{N})}\]⌋'])(?:\s|\\[;: ]|~){1,200}(?=[\p{L}([⌊]|\\[A-Za-z])/gu;

/** In "ab = ba cd = dc", a space may be all that is left of a break between two relations. */
function requireOneMember(side: Span, whole: Span): void {
  const text = textOf(side).slice(0, 2000);
  const isTight = /(?<!\\[A-Za-z]*)\p{L}\p{L}|\*/u.test(text) || !/\s=|=\s/.test(textOf(whole));
  for (const { 0: space, index } of text.matchAll(SPACED)) {
    const before = text.slice(0, index);
    const isOutside = before.replace(/[^([{⌊]/g, '').length === before.replace(/[^)\]}⌋]/g, '').length;
    if (isOutside && (isTight || space.length > 1 || /^[01]$/.test(before)))
      throw new InputError(
        'this space is ambiguous: write "," between two relations, or "*" for a product in a chain',
        { ...side, start: side.start + index + space.length },
      );
  }
}

/** The members of `A = B = C`, the two sides of `A -> B`, or a bare polynomial. */
function readSides<K>(lexer: Lexer<K>, whole: Span): { sides: Span[]; sign: '->' | '=' } {
  const sides = [checkSide(lexer)];
  const sign = lexer.sees('->') ? '->' : '=';
  while (lexer.sees('->') || lexer.sees('=')) {
    if (sides.length > 1 && (sign === '->' || lexer.sees('->')))
      throw new InputError('a rule has one "->", and a chain only "="; write "," between two relations', lexer.token);
    if (sides.length > 1) requireOneMember(sides[sides.length - 1], whole);
    lexer.take();
    sides.push(checkSide(lexer));
  }
  if (sides.length === 1 && !lexer.sees('end'))
    throw lexer.expected('"->" or "=" between the two sides of the relation');
  requireEnd(lexer);
  return { sides, sign };
}

/** Each member of a chain is equal to its last. */
function parseStated<K>({ text, conditions, doubtful }: Stated, vocabulary: Vocabulary<K>): Read<K>['parsed'][] {
  const flattened = flattenedSubscript(textOf(text), (name) => name.length > 1 && vocabulary.find(name) !== undefined);
  if (flattened?.isShifted) vocabulary.tell(flattened.message);
  const argument = impliedArgument(text, vocabulary);
  const lex = (span: Span): Lexer<K> => new Lexer(span, vocabulary, true, { argument });
  const lexer = lex(text);
  const { sides, sign } = readSides(lexer, text);
  const { nonEmpty, bounds } = readConditions(conditions, vocabulary);
  const later = readConditions(doubtful, vocabulary);
  if (later.nonEmpty.some((v) => lexer.variables.has(v)) || [...later.bounds].some(([n]) => lexer.exponents.has(n)))
    throw new InputError(
      'this condition is ambiguous: it may or may not hold for the relations before its own; give each its condition, or its own statement',
      doubtful[0],
    );
  const last = sides.length > 1 ? sides.pop() : undefined;
  const rightSpan = last ?? spanOf('0', text.source.name);
  return sides.map((leftSpan) => {
    const own = sides.length === 1 ? [lexer] : [leftSpan, rightSpan].map(lex);
    if (sides.length > 1) for (const side of own) readExpression(side);
    const used = (vocabulary.scope.exponents ?? []).filter((name) => own.some((side) => side.exponents.has(name)));
    const common = { sign, nonEmpty, leftSpan, rightSpan, grouping: own.map(idleGrouping).find(Boolean) };
    const end = own[0].firstTermEnd ?? leftSpan.end;
    const firstOf = <A>(left: A, read: (lexer: Lexer<K>) => A): A | undefined =>
      sign === '->' ? undefined : end === leftSpan.end ? left : read(lex({ ...leftSpan, end }));
    if (used.length > 0) {
      const exponents = used.map((name) => ({ name, least: bounds.get(name) ?? 0 }));
      const [left, right] = [leftSpan, rightSpan].map((side) => evaluateSchematic(lex(side), exponents));
      return { ...common, exponents, left, right, first: firstOf(left, (term) => evaluateSchematic(term, exponents)) };
    }
    const [left, right] = [leftSpan, rightSpan].map((side) => evaluate(lex(side)));
    if (last === undefined && left.words.every((word) => word === EMPTY) && !left.isZero())
      throw new InputError('expected "->" or "=", since a scalar alone is no relation', leftSpan);
    if (argument !== undefined) for (const side of [left, right]) requireApplied(side, argument, text);
    return { ...common, left, right, first: firstOf(left, evaluate) };
  });
}

/** Whether "for all" lets some variable range over sums too. Throws if it names what does not range. */
function quantifiesElements<K>(quantified: readonly Quantified[], vocabulary: Vocabulary<K>): boolean {
  const kinds = quantified.map((entry) => {
    const name = requireName(entry.name);
    const kind = vocabulary.find(name)?.kind;
    if (kind === 'index' || (kind === 'exponent' && entry.set === undefined)) return kind;
    const range = rangeOf(entry);
    if (kind === 'variable' ? range !== 'indices' : kind === 'parameter') return kind === 'variable' ? range : kind;
    const list = range === 'scalars' ? 'parameters' : range === 'indices' ? 'indices' : 'variables';
    throw new InputError(`${quote(name)} is said to range over a set, but is not listed under "${list}"`, entry.name);
  });
  const [first, ...others] = quantified.flatMap(({ name, set }) =>
    set && vocabulary.find(requireName(name))?.kind === 'variable' ? [set] : [],
  );
  const other = others.find((set) => setName(set) !== setName(first));
  if (other) throw new InputError('a second set cannot be stated: all variables range over the whole algebra', other);
  return kinds.includes('elements') || kinds.includes('scalars');
}

/** The relations of one statement: `A -> B`, `A = B`, a chain or a bare polynomial, or a list or display of such. */
export function parseRelations<K>(span: Span, vocabulary: Vocabulary<K>): Read<K>[] {
  requireReadable(span.end - span.start);
  const { relations, quantified } = readDisplay(span, vocabulary);
  const read = relations.flatMap((stated) => parseStated(stated, vocabulary).map((parsed) => ({ parsed, stated })));
  const forAllElements = quantifiesElements(quantified, vocabulary);
  return read.map(({ parsed, stated }) => ({ parsed, text: read.length === 1 ? span : stated.text, forAllElements }));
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
    const grouping = idleGrouping(lexer);
    if (grouping) vocabulary.tell(droppedParentheses(grouping));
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
