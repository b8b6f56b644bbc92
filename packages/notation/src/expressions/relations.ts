import { type Exponent, InputError, quote, type Span, spanOf, textOf } from '@shirshov/scalars';
import { type Quantified, readDisplay, type Stated } from '../displays/display.ts';
import { rangeOf, setName } from '../displays/quantifiers.ts';
import type { Mirror } from '../involution/mirror.ts';
import { flattenedSubscript } from '../spelling/flattened.ts';
import { BRACES } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import { requireReadable } from '../spelling/unreadable.ts';
import { type Conditions, readConditions } from './conditions.ts';
import { readExpression } from './grammar.ts';
import { Lexer } from './lexer.ts';
import { impliedArgument } from './pointwise.ts';
import { isOnePair, NONASSOCIATIVE } from './tuples.ts';
import type { Vocabulary } from './vocabulary.ts';
import type { SymbolId } from './words.ts';

/** Checks the expression that comes next, and returns its place. */
export function checkSide(lexer: Lexer): Span {
  const { source, start } = lexer.token;
  readExpression(lexer);
  return { source, start, end: lexer.previousEnd };
}

export const idleGrouping = ({ grouping, vocabulary }: Lexer): Span | undefined =>
  vocabulary.product.mostFactors === Infinity ? grouping : undefined;

export const droppedParentheses = (grouping: Span): string =>
  `the product is associative, so the parentheses of ${quote(textOf(grouping))} are dropped; if they matter, ${NONASSOCIATIVE}`;

/** A relation whose text is well formed, with the places of its parts. */
export interface RelationText {
  readonly sign: '->' | '=';
  /** The variables of the `where` clause. */
  readonly nonEmpty: readonly SymbolId[];
  /** Its comparisons, such as u > v. */
  readonly comparisons?: Conditions['comparisons'];
  readonly leftSpan: Span;
  readonly rightSpan: Span;
  /** Parentheses that only a nonassociative product needs, where the product is associative. */
  readonly grouping?: Span;
}

/** What it takes to evaluate a relation. */
export interface Sides {
  /** Those that occur in it, with their least values. */
  readonly exponents: readonly Exponent[];
  /** Whether it is a polynomial alone, which is meant to be zero. */
  readonly isBare: boolean;
  /** In an equation between operators, the variable that they are applied to, and the whole text. */
  readonly implied?: { readonly argument: SymbolId; readonly at: Span };
  /** The values of both sides and, with `=`, of the term that is written first; or else their adjoints. */
  values<V>(
    evaluate: (lexer: Lexer) => V,
    isAdjoint?: boolean,
  ): { readonly left: V; readonly right: V; readonly first?: V };
}

type Interpret<A> = (relation: RelationText, sides: Sides) => A;

/** One relation of a statement, with the text that it came from. */
export interface StatedRelation<A> {
  readonly parsed: A;
  readonly text: Span;
  /** Whether the statement says that its variables range over all elements. */
  readonly forAllElements: boolean;
}

/** Two factors with only spaces between them. */
const SPACED = /(?<!\\[A-Za-z]{1,20})(?<=[\p{L}\p{N})}\]⌋'])(?:\s|\\[;: ]|~){1,200}(?=[\p{L}([⌊]|\\[A-Za-z])/gu;

/** In "ab = ba cd = dc", a space may be all that is left of a break between two relations. */
function requireOneMember(side: Span, whole: Span): void {
  const text = textOf(side).slice(0, 2000);
  const isTight = /(?<!\\[A-Za-z]*)\p{L}\p{L}|(?<!\^\{?)\*/u.test(text) || !/\s=|=\s/.test(textOf(whole));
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
function readSides(lexer: Lexer, whole: Span): { sides: Span[]; sign: '->' | '=' } {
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
  if (sides.length === 1 && isOnePair(textOf(sides[0])) && !lexer.vocabulary.find(BRACES))
    throw new InputError('this "{" is ambiguous: it may start a set; delete the braces, or add "= 0"', sides[0]);
  return { sides, sign };
}

/** Each member of a chain is equal to its last. */
function readStated<A>({ text, conditions, doubtful }: Stated, vocabulary: Vocabulary, interpret: Interpret<A>): A[] {
  const flattened = flattenedSubscript(textOf(text), (name) => name.length > 1 && vocabulary.find(name) !== undefined);
  if (flattened?.isShifted) vocabulary.tell(flattened.message);
  const argument = impliedArgument(text, vocabulary);
  const lex = (span: Span, mirror?: Mirror): Lexer => new Lexer(span, vocabulary, true, { argument, mirror });
  const lexer = lex(text);
  const { sides, sign } = readSides(lexer, text);
  const { nonEmpty, comparisons, bounds } = readConditions(conditions, vocabulary);
  const later = readConditions(doubtful, vocabulary);
  const restricted = [...later.nonEmpty, ...later.comparisons.flatMap(({ greater, lesser }) => [greater, lesser])];
  if (restricted.some((v) => lexer.variables.has(v)) || [...later.bounds].some(([n]) => lexer.exponents.has(n)))
    throw new InputError(
      'this condition is ambiguous: it may or may not hold for the relations before its own; give each its condition, or its own statement',
      doubtful[0],
    );
  const last = sides.length > 1 ? sides.pop() : undefined;
  const rightSpan = last ?? spanOf('0', text.source.name);
  return sides.map((leftSpan) => {
    const own = sides.length === 1 ? [lexer] : [leftSpan, rightSpan].map((side) => lex(side));
    if (sides.length > 1) for (const side of own) readExpression(side);
    const used = (vocabulary.scope.exponents ?? []).filter((name) => own.some((side) => side.exponents.has(name)));
    if (used.length > 0 && comparisons.length > 0)
      throw new InputError('a relation with exponents cannot compare its variables', comparisons[0].span);
    const common = { sign, nonEmpty, comparisons, leftSpan, rightSpan, grouping: own.map(idleGrouping).find(Boolean) };
    const end = own[0].firstTermEnd ?? leftSpan.end;
    return interpret(common, {
      exponents: used.map((name) => ({ name, least: bounds.get(name) ?? 0 })),
      isBare: last === undefined,
      implied: argument === undefined ? undefined : { argument, at: text },
      values: (evaluate, isAdjoint = false) => {
        const mirror = { isAdjoint, starred: new Map() };
        const [left, right] = [leftSpan, rightSpan].map((side) => evaluate(lex(side, mirror)));
        if (sign === '->') return { left, right };
        return { left, right, first: end === leftSpan.end ? left : evaluate(lex({ ...leftSpan, end }, mirror)) };
      },
    });
  });
}

/** Whether "for all" lets some variable range over sums too. Throws if it names what does not range. */
function quantifiesElements(quantified: readonly Quantified[], vocabulary: Vocabulary): boolean {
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
export function readRelations<A>(span: Span, vocabulary: Vocabulary, interpret: Interpret<A>): StatedRelation<A>[] {
  requireReadable(span.end - span.start);
  const { relations, quantified } = readDisplay(span, vocabulary);
  const read = relations.flatMap((stated) =>
    readStated(stated, vocabulary, interpret).map((parsed) => ({ parsed, stated })),
  );
  const forAllElements = quantifiesElements(quantified, vocabulary);
  return read.map(({ parsed, stated }) => ({ parsed, text: read.length === 1 ? span : stated.text, forAllElements }));
}

export function requireEnd(lexer: Lexer): void {
  if (lexer.sees('end')) return;
  const hint = lexer.sees(',') ? '; decimals are written with a point, and one expression is read at a time' : '';
  throw new InputError(`unexpected ${quote(textOf(lexer.token))} after the expression${hint}`, lexer.token);
}

/** Checks the whole text without computing, so that a slip at the end is not reported only after a long wait. */
export function checkExpression(lexer: Lexer): boolean {
  if (lexer.sees('end')) throw new InputError('the expression is empty', lexer.token);
  const scalar = readExpression(lexer);
  requireEnd(lexer);
  return scalar;
}
