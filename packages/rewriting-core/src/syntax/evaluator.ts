import {
  type Coefficients,
  gcd,
  HARD_LIMITS,
  InputError,
  quote,
  type Span,
  tooLong,
  whyNotUnit,
} from '@shirshov/scalars';
import type { Definition } from '../system/setting.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { inverseLetter } from '../terms/inverses.ts';
import { atIndex } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { readExpression } from './grammar.ts';
import type { Lexer } from './lexer.ts';
import type { Call, Machine } from './machine.ts';
import { notInvertible } from './powers.ts';
import { scalarPower } from './scalar-power.ts';
import type { Scope } from './scope.ts';

/** A scalar times an element. The two stay apart so that scalars exist where the word 1 does not. */
interface Value<K> {
  scalar: K;
  element: Polynomial<K> | undefined;
}

/** The scalar terms of an open sum. Its other terms are in the algebra's collector. */
interface Sum<K> {
  constant: K;
  constantAt: Span | undefined;
  hasElements: boolean;
}

/** The numerator and denominator, in lowest terms, of a number as it is typed. */
export function decimal(digits: string): readonly [bigint, bigint] {
  const point = digits.indexOf('.');
  if (point < 0) return [BigInt(digits), 1n];
  const numerator = BigInt(digits.replace('.', ''));
  const denominator = 10n ** BigInt(digits.length - point - 1);
  const common = gcd(numerator, denominator);
  return [numerator / common, denominator / common];
}

class Evaluator<K> implements Machine<K> {
  private readonly scope: Scope<K>;
  private readonly ring: Coefficients<K>;
  private readonly stack: Value<K>[] = [];
  private readonly sums: Sum<K>[] = [];

  constructor(scope: Scope<K>) {
    this.scope = scope;
    this.ring = scope.algebra.ring;
  }

  get top(): Value<K> {
    return this.stack[this.stack.length - 1];
  }

  number(digits: string, at: Span): void {
    const { ring } = this;
    const [above, below] = decimal(digits);
    const value = ring.fromInteger(above);
    this.scalar(below === 1n ? value : ring.mul(value, this.inverse(ring.fromInteger(below), at)));
  }

  scalar(value: K, index?: Word): void {
    this.stack.push({
      scalar: index === undefined ? value : atIndex(this.scope.algebra, value, index),
      element: undefined,
    });
  }

  letter(symbol: SymbolId): void {
    const { algebra } = this.scope;
    this.stack.push({ scalar: this.ring.one, element: algebra.monomial(algebra.words.append(EMPTY, symbol)) });
  }

  negate(): void {
    this.top.scalar = this.ring.neg(this.top.scalar);
  }

  multiply(): void {
    const { scalar, element } = this.pop();
    const { top } = this;
    top.scalar = this.ring.mul(top.scalar, scalar);
    if (element !== undefined) top.element = top.element === undefined ? element : this.product(top.element, element);
  }

  commutator(): void {
    const { algebra } = this.scope;
    const [{ scalar: a, element: f }, { scalar: b, element: g }] = this.stack.splice(-2);
    const element = f && g ? algebra.sub(this.product(f, g), this.product(g, f)) : algebra.scalar(this.ring.zero);
    this.stack.push({ scalar: this.ring.mul(a, b), element });
  }

  divide(at: Span): void {
    const inverse = this.inverse(this.pop().scalar, at);
    this.top.scalar = this.ring.mul(this.top.scalar, inverse);
  }

  raise(exponent: bigint, at: Span): void {
    const { top, ring } = this;
    const negative = exponent < 0n;
    top.scalar = scalarPower(
      ring,
      negative ? this.inverse(top.scalar, at) : top.scalar,
      negative ? -exponent : exponent,
    );
    if (top.element === undefined) return;
    if (exponent === 0n) top.element = this.constant(ring.one, at);
    else
      top.element = negative
        ? this.power(this.inverted(top.element, at), -exponent)
        : this.power(top.element, exponent);
  }

  apply({ operation, times = 1, index, at }: Call<K>): void {
    const { ring } = this;
    const { algebra } = this.scope;
    const { name, arity } = operation;
    let factor = ring.one;
    let values = this.stack.splice(-arity).map(({ scalar, element }) => {
      if (element !== undefined) {
        factor = factor === ring.one ? scalar : ring.mul(factor, scalar);
        return element;
      }
      if (algebra.words.signature.unital || ring.isZero(scalar)) return algebra.scalar(scalar);
      const lack = arity === 1 ? `there is no ${name}(1)` : `a scalar cannot be an argument of ${quote(name)}`;
      throw new InputError(`the theory is nonunital, so ${lack}`, at);
    });
    const once = (): Polynomial<K> => {
      if (operation.kind === 'definition') return this.expand(operation.definition, values);
      const { symbol } = operation;
      return arity > 1 || operation.indexed ? algebra.applyTo(symbol, values, index) : algebra.apply(symbol, values[0]);
    };
    for (let i = 0; i < times; i++) values = [this.normalized(once())];
    this.stack.push({ scalar: factor, element: values[0] });
  }

  openSum(): void {
    this.scope.algebra.collector.open();
    this.sums.push({ constant: this.ring.zero, constantAt: undefined, hasElements: false });
  }

  addTerm(at: Span): void {
    const { ring } = this;
    const { scalar, element } = this.pop();
    const sum = this.sums[this.sums.length - 1];
    if (element === undefined) {
      sum.constant = ring.add(sum.constant, scalar);
      if (!ring.isZero(scalar)) sum.constantAt ??= at;
      return;
    }
    const { collector, words } = this.scope.algebra;
    sum.hasElements = true;
    words.budget.spend(element.length);
    for (let i = 0; i < element.length; i++) collector.add(element.words[i], ring.mul(scalar, element.coefficients[i]));
  }

  closeSum(): void {
    const { algebra } = this.scope;
    const [{ constant, constantAt, hasElements }] = this.sums.splice(-1);
    if (hasElements && !this.constant(constant, constantAt).isZero()) algebra.collector.add(EMPTY, constant);
    const element = algebra.closeSum();
    if (hasElements) this.stack.push({ scalar: this.ring.one, element });
    else this.scalar(constant);
  }

  result(at: Span): Polynomial<K> {
    const { scalar, element } = this.top;
    if (element === undefined) return this.normalized(this.constant(scalar, at));
    return this.normalized(scalar === this.ring.one ? element : this.scope.algebra.scale(scalar, element));
  }

  private pop(): Value<K> {
    const { top } = this;
    this.stack.pop();
    return top;
  }

  private normalized(f: Polynomial<K>): Polynomial<K> {
    return this.scope.normalize?.(f) ?? f;
  }

  private constant(value: K, at: Span | undefined): Polynomial<K> {
    const { algebra } = this.scope;
    if (algebra.words.signature.unital || this.ring.isZero(value)) return algebra.scalar(value);
    throw new InputError('the theory is nonunital, so there is no word 1, and a scalar cannot be a term by itself', at);
  }

  private inverse(divisor: K, at: Span): K {
    const { ring } = this;
    const inverse = ring.inverse(divisor);
    if (inverse === undefined) throw new InputError(whyNotUnit(ring, divisor), at);
    this.scope.onDivision?.(divisor);
    return inverse;
  }

  private inverted(f: Polynomial<K>, at: Span): Polynomial<K> {
    const { algebra } = this.scope;
    const { words } = algebra;
    if (f.length !== 1) throw notInvertible(at);
    let result = EMPTY;
    for (let word = f.words[0]; word !== EMPTY; word = words.prefix(word)) {
      const letter = inverseLetter(words.alphabet, words.symbol(word));
      if (letter === undefined) throw notInvertible(at);
      result = words.concat(result, words.append(EMPTY, letter));
    }
    return algebra.monomial(result, this.inverse(f.coefficients[0], at));
  }

  private product(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
    const { algebra } = this.scope;
    if (f.length !== 1 || g.length !== 1 || !isAssociative(algebra.words.signature))
      return this.normalized(algebra.mul(f, g));
    const word = algebra.words.concat(f.words[0], g.words[0]);
    return this.normalized(algebra.monomial(word, this.ring.mul(f.coefficients[0], g.coefficients[0])));
  }

  private power(f: Polynomial<K>, exponent: bigint): Polynomial<K> {
    const { algebra } = this.scope;
    const { words } = algebra;
    if (f.words.some((word) => words.size(word) * Number(exponent) > HARD_LIMITS.wordSize)) throw tooLong();
    if (f.length === 1 && !this.ring.equals(f.coefficients[0], this.ring.one)) {
      const coefficient = scalarPower(this.ring, f.coefficients[0], exponent);
      return algebra.scale(coefficient, this.power(algebra.monomial(f.words[0]), exponent));
    }
    if (f.length === 1 && f.words[0] === EMPTY) return f;
    let result = f;
    for (let i = 1; i < exponent && !result.isZero(); i++) {
      words.budget.spend(1);
      result = this.product(result, f);
    }
    return result;
  }

  private expand(definition: Definition<K>, values: readonly Polynomial<K>[]): Polynomial<K> {
    const { algebra } = this.scope;
    const variables = [definition.variable, ...(definition.further ?? [])];
    return algebra.gather((add) => {
      const choose = (chosen: readonly Word[], factor: K): void => {
        if (chosen.length < values.length)
          for (const { word, coefficient } of values[chosen.length].terms())
            choose([...chosen, word], this.ring.mul(factor, coefficient));
        else
          for (const { word, coefficient } of definition.body.terms())
            add(
              algebra.words.substitute(word, (letter) => chosen[variables.indexOf(letter)]),
              this.ring.mul(coefficient, factor),
            );
      };
      choose([], this.ring.one);
    });
  }
}

function evaluated<K>(lexer: Lexer<K>): Evaluator<K> {
  const { scope } = lexer.vocabulary;
  const { collector } = scope.algebra;
  const { depth } = collector;
  const evaluator = new Evaluator(scope);
  try {
    readExpression(lexer, evaluator);
  } finally {
    collector.discardTo(depth);
  }
  return evaluator;
}

/** The value of the expression that comes next. */
export function evaluate<K>(lexer: Lexer<K>): Polynomial<K> {
  const first = lexer.token;
  return evaluated(lexer).result(first);
}

/** The value of an expression that `readExpression` has found to be a scalar. */
export const evaluateScalar = <K>(lexer: Lexer<K>): K => evaluated(lexer).top.scalar;
