import { HARD_LIMITS, InputError, quote, type Span, textOf, tooDeep } from '@shirshov/scalars';
import { AdjointArithmetic } from '../involution/mirror.ts';
import { isBracketName } from '../spelling/names.ts';
import { readIndex } from './index-word.ts';
import { Level, type Role } from './level.ts';
import type { Lexer, Token, TokenKind } from './lexer.ts';
import { type Arithmetic, type Call, Machine } from './machine.ts';
import { isFamily, isOperation, type Operation } from './meaning.ts';
import { applySuperscripts, repetitions } from './powers.ts';
import { readSuperscript, type Superscript, seesSuperscript } from './superscript.ts';
import { applyTuple, isTuple } from './tuples.ts';
import { floorOperator } from './words.ts';

type Closer = ')' | '}' | '⌋' | ']';

const CLOSERS: ReadonlyMap<TokenKind, Closer> = new Map([
  ['(', ')'],
  ['{', '}'],
  ['⌊', '⌋'],
  ['[', ']'],
]);
const STARTS_FACTOR: ReadonlySet<TokenKind> = new Set(['name', 'number', '(', '{', '⌊', '[', 'frac', 'identity']);

/** After a number, this may make a mixed number such as 2½. */
const NUMERIC_FRACTION = /^(?:[^\\]|\\[a-z]+ *(?:\d|\{\d+\} *\{\d+\}))/;
/** An equation number, or what copying from a PDF leaves of the superscript in x^{(2)}. */
const LABEL = /^\( *\d+(?:\.\d+)* *\)/;
const LEADING_LABEL = /^\( *\d+(?:\.\d+)* *\)\s+[\p{L}\\⌊]/u;
/** What it leaves of an inverse, in q^{-1}x or in q - q^{-1}. */
const FLATTENED_INVERSE = /^(\p{L}+)(?:−1 ?[\p{L}(⌊]| [−+] \1−1(?!\d))/u;

const ONCE: Superscript = { kind: 'power', value: 1n };

/** Brackets are kept on a list, not on the call stack, so that depth is bounded by the stated limit alone. */
class Reader {
  private readonly lexer: Lexer;
  private readonly machine: Machine | undefined;
  private readonly outer: Level[] = [];
  private level: Level;

  constructor(lexer: Lexer, machine: Machine | undefined) {
    this.lexer = lexer;
    this.machine = machine;
    this.level = new Level(lexer.token, { kind: 'group' });
  }

  read(): boolean {
    for (;;) {
      let scalar = this.atom();
      while (scalar !== undefined) {
        this.join(applySuperscripts(this.lexer, this.machine, scalar));
        if (this.continuesProduct() || this.continuesSum() || this.continuesArguments()) break;
        if (this.outer.length === 0) return this.finish();
        scalar = this.close();
      }
    }
  }

  /** Whether the atom is a scalar; `undefined` if only its opening bracket has been read. */
  private atom(): boolean | undefined {
    const { lexer, level, machine } = this;
    const opensExpression = this.outer.length === 0 && lexer.token === level.opener;
    this.signs();
    if (!STARTS_FACTOR.has(lexer.token.kind)) {
      if (lexer.sees('end') && this.outer.length > 0) throw this.unclosed();
      throw lexer.expected('a number, a name or "("');
    }
    level.factorStart = lexer.token;
    if (level.joint === 'first' && !level.infix) level.termStart = lexer.token;
    if (
      lexer.sees('(') &&
      (level.joint === 'beside' || opensExpression) &&
      startsWith(opensExpression ? LEADING_LABEL : LABEL, lexer.token)
    )
      throw new InputError(
        'this is ambiguous: write ^{(n)} for a derivative, or "*" for a product; delete an equation number',
        lexer.token,
      );
    if (CLOSERS.has(lexer.token.kind)) return this.open({ kind: 'group' });
    const token = lexer.take();
    const { meaning } = token;
    if (token.kind === 'frac') return this.openFractionPart({ kind: 'numerator' });
    if (token.kind === 'identity') return this.applyBare([], token);
    if (meaning === undefined) {
      if (level.joint === 'beside')
        throw new InputError('a number after a factor is ambiguous; write "*" for a product or "^" for a power', token);
      if (lexer.sees('frac') && startsWith(NUMERIC_FRACTION, lexer.token))
        throw new InputError('a number before a fraction is ambiguous; write "*" or "+" between them', lexer.token);
      machine?.number(token.text, token);
      return true;
    }
    if (isOperation(meaning)) return this.openArgument(meaning, token);
    if (meaning.kind === 'exponent') {
      machine?.exponent(meaning.name);
      return true;
    }
    if (meaning.kind === 'index')
      throw new InputError(`${quote(meaning.name)} is an index, so it can only be a subscript`, token);
    if (
      lexer.sees('-') &&
      lexer.token.start === token.end &&
      startsWith(/^−1(?![\d.])/, lexer.token) &&
      lexer.spacesSigns()
    )
      lexer.vocabulary.tell(
        `"${meaning.name}−1" is read as ${meaning.name} - 1; if it was an inverse, ${meaning.kind === 'parameter' ? 'write' : 'declare a generator for'} ${meaning.name}^{-1}`,
      );
    if (meaning.kind === 'parameter') {
      if ((lexer.sees('-') || lexer.sees('+')) && startsWith(FLATTENED_INVERSE, token))
        throw new InputError('"−1" is ambiguous here: write ^{-1} for an inverse, or put spaces around a minus', token);
      const index = meaning.indexed ? this.index(meaning.name, token) : undefined;
      machine?.parameter(meaning.name, index);
      return true;
    }
    machine?.letter(meaning.symbol);
    if (meaning.kind === 'undeclared' && seesSuperscript(lexer) && /^\p{Lu}/u.test(meaning.name)) {
      // Q^2(x) with a capital letter is meant as an operator.
      applySuperscripts(lexer, machine, false);
      if (lexer.sees('(')) throw lexer.vocabulary.unknownOperator(meaning.name, token);
    }
    return false;
  }

  private signs(): void {
    const { lexer, level } = this;
    while (lexer.sees('-') || lexer.sees('+')) {
      const sign = lexer.take();
      if (sign.kind === '+') continue;
      level.negative = !level.negative;
      if (lexer.sees('-') && /[\n\r]|\\\\/.test(textOf({ ...sign, end: lexer.token.start })))
        throw new InputError('a minus on both sides of a line break is ambiguous; keep one of them', lexer.token);
    }
  }

  private open(role: Role): undefined {
    if (this.outer.length >= HARD_LIMITS.nesting) throw tooDeep();
    this.outer.push(this.level);
    this.level = new Level(this.lexer.take(), role);
    return undefined;
  }

  private openFractionPart(role: Role): undefined {
    if (!this.lexer.sees('{')) throw this.lexer.expected('"{", as in \\frac{1}{2}');
    return this.open(role);
  }

  private index(family: string, at: Span): number {
    const { lexer } = this;
    if (lexer.sees('index')) return readIndex(lexer.take(), lexer.vocabulary);
    const example = `${family}_${lexer.vocabulary.scope.indices?.[0]}`;
    throw new InputError(`${quote(family)} is a family, and needs an index, as in ${example}`, at);
  }

  private call(operation: Operation, at: Span): Call {
    return { operation, at, index: isFamily(operation) ? this.index(operation.name, at) : undefined };
  }

  /** An operator with its index and its power. */
  private repeatedCall(operation: Operation, at: Span): Call {
    const { lexer } = this;
    const { name, arity } = operation;
    const call = this.call(operation, at);
    if (arity > 1 && seesSuperscript(lexer))
      throw new InputError(`${quote(name)} takes ${arity} arguments, so it cannot be repeated`, at);
    const { kind, value, form } = seesSuperscript(lexer) ? readSuperscript(lexer) : ONCE;
    if (kind === 'derivative' || value < 0n)
      throw new InputError(`the operator ${quote(name)} can only be repeated, as in ${name}^2(x)`, at);
    return { ...call, times: repetitions(value), repeated: form };
  }

  private openArgument(operation: Operation, at: Token): false | undefined {
    const { lexer } = this;
    const call = this.repeatedCall(operation, at);
    if (lexer.sees('(') || lexer.sees('{') || lexer.sees('[')) return this.open({ kind: 'argument', call });
    if (operation.arity > 1) throw needsArgument(call);
    if (lexer.sees('compose') && lexer.argument === undefined) return this.openComposite(call);
    return this.applyBare([call], at);
  }

  /** `(d∘P)(u)` or `d∘P(u)`, from the first "∘" on. */
  private openComposite(first: Call): undefined {
    const { lexer, level } = this;
    const outer: Call[] = [];
    let call = first;
    while (lexer.accept('compose')) {
      const { meaning } = lexer.token;
      if (!isOperation(meaning) || meaning.arity > 1) throw lexer.expected('an operator of one argument after "∘"');
      outer.unshift(call);
      call = this.repeatedCall(meaning, lexer.take());
    }
    const isFirst = level.joint === 'first' && !level.summing && !level.negative && !level.infix;
    if (
      isFirst &&
      level.role.kind === 'group' &&
      level.opener.kind === '(' &&
      this.outer.length > 0 &&
      lexer.accept(')')
    )
      this.level = this.outer.pop() ?? level;
    if (!lexer.sees('(')) throw needsArgument(call);
    return this.open({ kind: 'argument', call, outer });
  }

  /** Operators without parentheses: those of an equation between operators, or one before a letter that ends its term. */
  private applyBare(calls: Call[], at: Span): false {
    const { lexer, machine } = this;
    const { argument } = lexer;
    let letter = argument;
    if (argument === undefined) {
      const { meaning } = lexer.token;
      if (meaning === undefined || isOperation(meaning) || !('symbol' in meaning)) throw needsArgument(calls[0]);
      lexer.take();
      letter = meaning.symbol;
      if (STARTS_FACTOR.has(lexer.token.kind) || seesSuperscript(lexer) || lexer.sees('*') || lexer.sees('infix'))
        throw needsArgument(calls[0]);
    }
    while (argument !== undefined && (lexer.accept('compose') || isOperation(lexer.token.meaning))) {
      const { meaning } = lexer.token;
      if (isOperation(meaning)) calls.push(this.repeatedCall(meaning, lexer.take()));
      else if (!lexer.accept('identity')) throw lexer.expected('an operator after "∘"');
    }
    if (letter === undefined) throw new InputError('expected an argument', at);
    machine?.letter(letter);
    for (const call of calls.reverse()) machine?.apply(call);
    return false;
  }

  private join(scalar: boolean): void {
    const { level, machine } = this;
    const { joint, factorStart } = level;
    if (joint === '/' && !scalar) throw notScalar(factorStart);
    if (joint === 'beside' && scalar && level.afterDivisor)
      throw new InputError(
        'this factor is ambiguous: it may be above or below the "/"; write "*" or add parentheses',
        factorStart,
      );
    if (!scalar) level.countFactor(this.lexer.vocabulary.product);
    if (joint === '/') machine?.divide(factorStart);
    else if (joint !== 'first') machine?.multiply();
    level.afterDivisor = joint === '/';
    level.scalar &&= scalar;
  }

  private continuesProduct(): boolean {
    const { lexer, level } = this;
    const { kind, meaning } = lexer.token;
    if (kind === 'infix' && isOperation(meaning)) level.openInfix(this.call(meaning, lexer.take()));
    else if (lexer.accept('*')) level.joint = '*';
    else if (lexer.accept('/')) level.joint = '/';
    else if (STARTS_FACTOR.has(lexer.token.kind)) level.joint = 'beside';
    else return false;
    return true;
  }

  /** Ends the term, and the sum too unless a sign follows. */
  private continuesSum(): boolean {
    const { lexer, level, machine } = this;
    const more = lexer.sees('+') || lexer.sees('-');
    if (level.factors > 1) lexer.grouping ??= level.grouping;
    if (this.outer.length === 0) lexer.firstTermEnd ??= lexer.previousEnd;
    if (level.infix) machine?.apply(level.infix);
    if (level.negative) machine?.negate();
    if (more && !level.summing) machine?.openSum();
    level.summing ||= more;
    level.hasSum ||= more;
    if (level.summing) machine?.addTerm(level.termStart);
    if (level.summing && !more) machine?.closeSum();
    level.negative = false;
    level.startProduct();
    return more;
  }

  private continuesArguments(): boolean {
    const { lexer, level } = this;
    if (!lexer.sees(',') || this.outer.length === 0) return false;
    if (isTuple(level)) {
      level.commas++;
      level.lastComma = lexer.take();
      level.summing = false;
      return true;
    }
    if (level.role.kind !== 'argument') return false;
    const { operation } = level.role.call;
    if (++level.commas === operation.arity)
      throw new InputError(
        `unexpected ",": ${takes(operation)}${operation.arity === 1 ? ', and decimals have a point' : ''}`,
        lexer.token,
      );
    lexer.take();
    level.summing = false;
    return true;
  }

  private unclosed(): InputError {
    const { opener } = this.level;
    return new InputError(`this bracket is never closed: a "${CLOSERS.get(opener.kind)}" is missing`, opener);
  }

  private close(): boolean | undefined {
    const { lexer, machine } = this;
    const { level } = this;
    const { opener, role, scalar, commas, hasSum, lastFactors } = level;
    const isBracket = level.lastComma !== undefined;
    const closer = CLOSERS.get(opener.kind);
    if (lexer.sees('end')) throw this.unclosed();
    if (lexer.sees(','))
      throw new InputError(
        'unexpected ",": commas separate the arguments of an operator, and decimals have a point',
        lexer.token,
      );
    if (lexer.token.kind !== closer) throw lexer.expected(`"${closer}" to close the bracket`);
    if (role.kind === 'argument' && commas + 1 < role.call.operation.arity)
      throw new InputError(`${takes(role.call.operation)}, but has ${commas + 1} here`, role.call.at);
    const token = lexer.take();
    this.level = this.outer.pop() ?? this.level;
    if (
      role.kind === 'group' &&
      closer === ')' &&
      !hasSum &&
      !isBracket &&
      lastFactors > 1 &&
      !seesSuperscript(lexer) &&
      !lexer.sees('prime')
    )
      this.level.grouping ??= { ...opener, end: token.end };
    if (role.kind === 'numerator') return this.openFractionPart({ kind: 'denominator', scalarAbove: scalar });
    if (role.kind === 'denominator') {
      if (!scalar) throw notScalar(opener);
      machine?.divide(opener);
      return role.scalarAbove;
    }
    if (isBracket) applyTuple(level, lexer.vocabulary, machine);
    else if (closer === ']' && role.kind === 'group' && (scalar || !hasSum))
      throw new InputError(
        'this "[" is ambiguous: it may be an operator or a q-number; write P(u) for an operator, ( ) to group, or [u, v] for a bracket',
        opener,
      );
    if (role.kind === 'argument') for (const call of [role.call, ...(role.outer ?? [])]) machine?.apply(call);
    else if (isBracket) return false;
    else if (closer === '⌋') {
      const operation = this.floorOperation(token, opener);
      if (operation.arity > 1 || isFamily(operation))
        throw new InputError(`⌊ ⌋ cannot stand for ${quote(operation.name)}; write that operator itself`, opener);
      machine?.apply({ operation, at: opener });
    } else return scalar;
    return false;
  }

  private floorOperation(closer: Token, opener: Span): Operation {
    const { vocabulary } = this.lexer;
    if (closer.text !== '') {
      const meaning = vocabulary.find(closer.text);
      if (isOperation(meaning)) return meaning;
      throw vocabulary.unknownOperator(closer.text, closer);
    }
    const operation = vocabulary.conventional(floorOperator);
    if (operation !== undefined) return operation;
    if (vocabulary.alphabet.operators.length === 0)
      throw new InputError('⌊ ⌋ is an operator, but the theory has none', opener);
    throw new InputError('⌊ ⌋ is ambiguous, since the theory has several operators; write the name of one', opener);
  }

  private finish(): boolean {
    const { token } = this.lexer;
    if ([...CLOSERS.values()].some((closer) => closer === token.kind))
      throw new InputError(`this ${quote(textOf(token))} closes no bracket`, token);
    return this.level.scalar;
  }
}

function takes({ name, arity }: Operation): string {
  const list = arity > 3 ? `u1, ..., u${arity}` : ['u', 'v', 'w'].slice(0, arity).join(', ');
  const example = isBracketName(name) ? name.replace(',', list) : `${name}(${list})`;
  return `${quote(name)} takes ${arity === 1 ? 'one argument' : `${arity} arguments, as in ${example}`}`;
}

function needsArgument({ operation: { name, arity }, at }: Call): InputError {
  const sign = textOf(at);
  return new InputError(
    sign === '∫' || sign === '\\int'
      ? `it is ambiguous how far ${quote(sign)} reaches; put the integrand in parentheses, as in ${sign}(f*g), ${sign}(f)*g or ${sign}(f')`
      : `${quote(name)} is an operator, and needs its argument${arity > 1 ? 's' : ''} in parentheses: ${name}(...)`,
    at,
  );
}

const notScalar = (at: Span): InputError => new InputError('only scalars divide, and this divisor is not one', at);

const startsWith = (pattern: RegExp, at: Span): boolean => pattern.test(at.source.text.slice(at.start, at.start + 60));

/**
 * Reads one expression, up to the first token that cannot continue it, and tells whether it is a scalar.
 * Without a machine it only checks the text.
 */
export const readExpression = (lexer: Lexer, machine?: Machine): boolean => new Reader(lexer, machine).read();

/** The value of the expression that comes next. */
export function valueIn<V>(arithmetic: Arithmetic<V>, lexer: Lexer): V {
  if (lexer.vocabulary.hasAdjoints) {
    const recorded = new AdjointArithmetic(arithmetic, lexer);
    readExpression(lexer, new Machine(recorded));
    return recorded.value();
  }
  const machine = new Machine(arithmetic);
  readExpression(lexer, machine);
  return machine.pop();
}
