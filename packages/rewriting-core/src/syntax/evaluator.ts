import type { Arithmetic, Call, Lexer, Sum } from '@shirshov/notation';
import { notInvertible, valueIn } from '@shirshov/notation';
import {
  type Coefficients,
  HARD_LIMITS,
  InputError,
  quote,
  type Span,
  scalarPower,
  tooLong,
  whyNotUnit,
} from '@shirshov/scalars';
import type { Definition } from '../system/setting.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { inverseLetter } from '../terms/inverses.ts';
import { atIndex } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isAssociative, type Sort } from '../terms/signature.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Interpretation, Scope } from './scope.ts';
import { SortChecker } from './sort-checker.ts';

/** A scalar times an element. The two stay apart so that scalars exist where the word 1 does not. */
interface Value<K> {
  readonly scalar: K;
  readonly element: Polynomial<K> | undefined;
}

class Evaluator<K> implements Arithmetic<Value<K>> {
  /** That of the latest expression. */
  sort: Sort | undefined;
  private readonly names: Interpretation<K>;
  private readonly scope: Scope<K>;
  private readonly ring: Coefficients<K>;

  constructor(names: Interpretation<K>) {
    this.names = names;
    this.scope = names.scope;
    this.ring = names.scope.algebra.ring;
  }

  integer(n: bigint): Value<K> {
    return { scalar: this.ring.fromInteger(n), element: undefined };
  }

  parameter(name: string, index?: Word): Value<K> {
    const value = this.names.parameter(name);
    return { scalar: index === undefined ? value : atIndex(this.scope.algebra, value, index), element: undefined };
  }

  letter(symbol: SymbolId): Value<K> {
    const { algebra } = this.scope;
    return { scalar: this.ring.one, element: algebra.monomial(algebra.words.append(EMPTY, symbol)) };
  }

  negate({ scalar, element }: Value<K>): Value<K> {
    return { scalar: this.ring.neg(scalar), element };
  }

  multiply({ scalar: a, element: f }: Value<K>, { scalar: b, element: g }: Value<K>): Value<K> {
    return { scalar: this.ring.mul(a, b), element: f && g ? this.product(f, g) : (f ?? g) };
  }

  bracket(u: Value<K>, v: Value<K>, at: Span): Value<K> {
    const [f, g] = [u.element, v.element];
    if (this.names.product.isBracket) {
      if ([u, v].some(({ scalar, element }) => !element && !this.ring.isZero(scalar)))
        throw new InputError('a scalar cannot be an argument of [u, v]', at);
      return this.multiply(u, v);
    }
    const { algebra } = this.scope;
    const element = f && g ? algebra.sub(this.product(f, g), this.product(g, f)) : algebra.scalar(this.ring.zero);
    return { scalar: this.ring.mul(u.scalar, v.scalar), element };
  }

  divide({ scalar, element }: Value<K>, divisor: Value<K>, at: Span): Value<K> {
    return { scalar: this.ring.mul(scalar, this.inverse(divisor.scalar, at)), element };
  }

  raise({ scalar: a, element: f }: Value<K>, exponent: bigint, at: Span): Value<K> {
    const negative = exponent < 0n;
    const count = negative ? -exponent : exponent;
    const scalar = scalarPower(this.ring, negative ? this.inverse(a, at) : a, count);
    if (count === 0n) return { scalar, element: f && this.constant(this.ring.one, at) };
    return { scalar, element: f && this.power(negative ? this.inverted(f, at) : f, count) };
  }

  apply(call: Call, given: Value<K>[]): Value<K> {
    const { operation, times = 1, index, at } = call;
    const { ring } = this;
    const { algebra } = this.scope;
    const { name, arity } = operation;
    let factor = ring.one;
    let values = given.map(({ scalar, element }) => {
      if (element !== undefined) {
        factor = factor === ring.one ? scalar : ring.mul(factor, scalar);
        return element;
      }
      if (algebra.words.signature.unital || ring.isZero(scalar)) return algebra.scalar(scalar);
      const lack = arity === 1 ? `there is no ${name}(1)` : `a scalar cannot be an argument of ${quote(name)}`;
      throw new InputError(`the theory is nonunital, so ${lack}`, at);
    });
    const once = (): Polynomial<K> => {
      if (operation.kind === 'definition') return this.expand(this.names.definition(call), values);
      const { symbol } = operation;
      return arity > 1 || operation.indexed ? algebra.applyTo(symbol, values, index) : algebra.apply(symbol, values[0]);
    };
    for (let i = 0; i < times; i++) values = [this.normalized(once())];
    return { scalar: factor, element: values[0] };
  }

  openSum(): Sum<Value<K>> {
    const { ring } = this;
    const { algebra } = this.scope;
    const { collector, words } = algebra;
    let constant = ring.zero;
    let constantAt: Span | undefined;
    let hasElements = false;
    collector.open();
    return {
      add: ({ scalar, element }, at) => {
        if (element === undefined) {
          constant = ring.add(constant, scalar);
          if (!ring.isZero(scalar)) constantAt ??= at;
          return;
        }
        hasElements = true;
        words.budget.spend(element.length);
        for (let i = 0; i < element.length; i++)
          collector.add(element.words[i], ring.mul(scalar, element.coefficients[i]));
      },
      close: () => {
        if (hasElements && !this.constant(constant, constantAt).isZero()) collector.add(EMPTY, constant);
        const element = algebra.closeSum();
        return hasElements ? { scalar: ring.one, element } : { scalar: constant, element: undefined };
      },
    };
  }

  isZeroScalar({ scalar, element }: Value<K>): boolean {
    return element === undefined && this.ring.isZero(scalar);
  }

  valueOfNext(lexer: Lexer): Value<K> {
    const { collector } = this.scope.algebra;
    const { depth } = collector;
    try {
      const { sorts } = this.scope.algebra.words.signature;
      if (sorts === undefined) return valueIn(this, lexer);
      const { value, sort } = valueIn(new SortChecker<K, Value<K>>(this, this.names, sorts, lexer), lexer);
      this.sort = sort;
      if (sort !== undefined) this.scope.onSort?.(sort);
      return value;
    } finally {
      collector.discardTo(depth);
    }
  }

  result(lexer: Lexer): Polynomial<K> {
    const at = lexer.token;
    const { scalar, element } = this.valueOfNext(lexer);
    if (element === undefined) return this.normalized(this.constant(scalar, at));
    return this.normalized(scalar === this.ring.one ? element : this.scope.algebra.scale(scalar, element));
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
      return this.normalized(this.scope.multiply?.(f, g) ?? algebra.mul(f, g));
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

/** The value of the expression that comes next. */
export const evaluate = <K>(lexer: Lexer, names: Interpretation<K>): Polynomial<K> =>
  new Evaluator(names).result(lexer);

/** The same, with the sort that its text has. */
export function evaluateWithSort<K>(lexer: Lexer, names: Interpretation<K>): [Polynomial<K>, Sort | undefined] {
  const evaluator = new Evaluator(names);
  return [evaluator.result(lexer), evaluator.sort];
}

/** The value of an expression that the grammar has found to be a scalar. */
export const evaluateScalar = <K>(lexer: Lexer, names: Interpretation<K>): K =>
  new Evaluator(names).valueOfNext(lexer).scalar;
