import { InputError } from '@shirshov/rewriting-core';
import { ELEMENTARY, type Formula } from '../formulas/formula.ts';
import { abs } from '../numbers/integers.ts';
import type { Constant, Numbers } from '../numbers/numbers.ts';
import type { Ratio } from '../numbers/scalars.ts';
import type { Algebraic } from '../numbers/tower.ts';
import { type ExponentialPolynomial, ExponentialPolynomials } from './exponential-polynomials.ts';

const LARGEST_EXPONENT = 1000n;
const LARGEST_INDEX = 64n;

/** Gives formulas their meaning as exponential polynomials. Without a variable, they are constants. */
class Meaning {
  private readonly functions: ExponentialPolynomials;
  private readonly numbers: Numbers;
  private readonly variable: string | undefined;

  constructor(functions: ExponentialPolynomials, variable?: string) {
    this.functions = functions;
    this.numbers = functions.numbers;
    this.variable = variable;
  }

  /** An error gets the place of the smallest part that has one. */
  of(formula: Formula): ExponentialPolynomial {
    try {
      return this.unlocated(formula);
    } catch (error) {
      throw error instanceof InputError && error.span === undefined
        ? new InputError(error.message, formula.span)
        : error;
    }
  }

  private unlocated(formula: Formula): ExponentialPolynomial {
    const { functions, numbers } = this;
    switch (formula.kind) {
      case 'number':
        return functions.constant(numbers.fromInteger(formula.value));
      case 'name':
        return this.named(formula.name);
      case 'sum':
        return functions.sum(formula.terms.map((term) => this.of(term)));
      case 'product':
        return formula.factors.reduce((product, factor) => functions.mul(product, this.of(factor)), functions.one);
      case 'quotient':
        return functions.mul(this.of(formula.numerator), this.inverse(this.of(formula.denominator)));
      case 'negation':
        return functions.neg(this.of(formula.operand));
      case 'power':
        return this.power(this.of(formula.base), this.of(formula.exponent));
      case 'call':
        return this.call(formula.name, formula.args);
      case 'derivative':
        throw new InputError(`a derivative of ${formula.name} cannot stand here`);
    }
  }

  private refusal(cause: string): InputError {
    const x = this.variable;
    if (x === undefined) return new InputError(cause);
    return new InputError(
      `${cause}; a function must be a sum of products of powers of ${x} and of exp, sin and cos of a*${x} + b`,
    );
  }

  private named(name: string): ExponentialPolynomial {
    const { functions, numbers } = this;
    if (name === this.variable) return functions.x;
    if (numbers.tower.names.includes(name)) return functions.constant(numbers.parameter(name));
    if (name === 'i') return functions.constant(numbers.i);
    if (name === 'e') return functions.constant(numbers.exp(numbers.tower.one));
    throw new InputError(
      this.variable
        ? `${name} cannot stand in a function of ${this.variable}`
        : `a constant must stand here, and ${name} is not one`,
    );
  }

  private inverse(f: ExponentialPolynomial): ExponentialPolynomial {
    if (this.functions.isZero(f)) throw new InputError('division by zero');
    const inverse = this.functions.inverse(f);
    if (inverse === undefined) throw this.refusal('only a constant or a single exponential can divide');
    return inverse;
  }

  private call(name: string, args: readonly Formula[]): ExponentialPolynomial {
    const { functions, numbers } = this;
    const isFactor = name === this.variable || [...numbers.tower.names, 'i', 'e'].includes(name);
    if (!isFactor && !ELEMENTARY.has(name)) throw this.refusal(`the function ${name} is not supported here`);
    if (args.length !== 1) throw new InputError(`${name} takes one argument`);
    const argument = this.of(args[0]);
    if (isFactor) return functions.mul(this.named(name), argument);
    if (name === 'sqrt') return this.rationalPower(argument, { numerator: 1n, denominator: 2n });
    if (name === 'exp') return this.exp(argument, name);
    const unit = name.endsWith('h') ? numbers.one : numbers.i;
    const [up, down] = [unit, numbers.neg(unit)].map((c) => this.exp(functions.scale(c, argument), name));
    const half = numbers.ratio(1n, 2n);
    const cosine = functions.scale(half, functions.add(up, down));
    const sine = functions.scale(numbers.div(half, unit), functions.sub(up, down));
    if (!name.startsWith('tan')) return name.startsWith('sin') ? sine : cosine;
    if (functions.asConstant(argument) === undefined) throw this.refusal(`${name} is supported only of a constant`);
    return functions.mul(sine, this.inverse(cosine));
  }

  private exp(argument: ExponentialPolynomial, name: string): ExponentialPolynomial {
    const { numbers } = this;
    const line = [numbers.tower.zero, numbers.tower.zero];
    for (const { coefficient, degree, rate } of argument) {
      if (degree > 1 || rate.length > 0)
        throw this.refusal(`the argument of ${name} is not linear in ${this.variable}`);
      const algebraic = numbers.algebraic(coefficient);
      if (algebraic === undefined) throw new InputError(`the argument of ${name} must not itself hold exp, sin or cos`);
      line[degree] = algebraic;
    }
    return this.functions.term(numbers.exp(line[0]), 0, line[1]);
  }

  private power(base: ExponentialPolynomial, exponent: ExponentialPolynomial): ExponentialPolynomial {
    const { functions, numbers } = this;
    const { tower } = numbers;
    // (e^β)^g = e^(βg) for real β.
    const logarithm = this.logarithm(base);
    if (logarithm !== undefined) return this.exp(functions.mul(logarithm, exponent), 'exp');
    const constant = functions.asConstant(exponent);
    const algebraic = constant && numbers.algebraic(constant);
    const ratio = algebraic && tower.rational(algebraic);
    if (ratio === undefined) throw this.refusal('an exponent must be a rational number, unless the base is e');
    return this.rationalPower(base, ratio);
  }

  /** ax + b, if the function is e^(ax + b) with real a and b. */
  private logarithm(f: ExponentialPolynomial): ExponentialPolynomial | undefined {
    const { functions, numbers } = this;
    const single = this.single(f);
    if (single === undefined || !numbers.tower.equals(single.factor, numbers.tower.one)) return undefined;
    return functions.add(
      functions.constant(numbers.of(single.exponent)),
      functions.scale(numbers.of(single.rate), functions.x),
    );
  }

  /** The function as factor·e^(rate·x + exponent), with a real rate and exponent. */
  private single(f: ExponentialPolynomial): { factor: Algebraic; rate: Algebraic; exponent: Algebraic } | undefined {
    if (f.length !== 1 || f[0].degree > 0) return undefined;
    const { coefficient, rate } = f[0];
    if (coefficient.numerator.length !== 1 || coefficient.denominator.length > 0) return undefined;
    const [{ coefficient: factor, exponent }] = coefficient.numerator;
    return [rate, exponent].every((a) => this.numbers.tower.isReal(a)) ? { factor, rate, exponent } : undefined;
  }

  private rationalPower(base: ExponentialPolynomial, { numerator, denominator }: Ratio): ExponentialPolynomial {
    if (abs(numerator) > LARGEST_EXPONENT || denominator > LARGEST_INDEX)
      throw new InputError(
        `an exponent may have a numerator up to ${LARGEST_EXPONENT} and a denominator up to ${LARGEST_INDEX}`,
      );
    const root = denominator === 1n || base.length === 0 ? base : this.root(base, denominator);
    return this.functions.power(numerator < 0n ? this.inverse(root) : root, Number(abs(numerator)));
  }

  private root(f: ExponentialPolynomial, index: bigint): ExponentialPolynomial {
    const { functions, numbers } = this;
    const { tower } = numbers;
    const single = this.single(f);
    if (single === undefined)
      throw functions.asConstant(f)
        ? new InputError('a root of a sum that holds exp, sin or cos is not supported')
        : this.refusal('this root is not supported');
    const part = (a: Algebraic): Algebraic => tower.mul(tower.ratio(1n, index), a);
    const factor = numbers.of(this.principalRoot(single.factor, Number(index)));
    return functions.term(numbers.mul(factor, numbers.exp(part(single.exponent))), 0, part(single.rate));
  }

  /** With parameters, the radicand and the root are taken to be positive if they can be. That is recorded, as is a denominator. */
  private principalRoot(a: Algebraic, index: number): Algebraic {
    const { tower, signs, radicals } = this.numbers;
    const isPositive = tower.isReal(a) && signs.makePositive(a);
    // Books differ on whether (-8)^(1/3) is -2 or 1 + i√3.
    if (!isPositive && index !== 2)
      throw new InputError('only a square root can be taken of a number that is not positive');
    const root = isPositive ? radicals.positiveRoot(a, index) : radicals.squareRoot(a);
    this.numbers.inverse(this.numbers.of(tower.commonDenominator([root])));
    const leading = [tower.realPart(root), tower.imaginaryPart(root)].find((part) => part.length > 0) ?? root;
    // The radicals themselves are positive already.
    const bare = leading.length === 1 ? tower.of(leading[0].scalar) : leading;
    const size = tower.scalars.expand(tower.content([bare])[0].scalar).above[0];
    signs.assume(tower.mul(tower.ratio(size.denominator, abs(size.numerator)), bare));
    return root;
  }
}

/** The exponential polynomial that a formula stands for. Any other formula is an `InputError` at the part that is to blame. */
export const functionOf = (
  functions: ExponentialPolynomials,
  formula: Formula,
  variable = 'x',
): ExponentialPolynomial => new Meaning(functions, variable).of(formula);

/** The constant that a formula stands for. */
export const constantOf = (numbers: Numbers, formula: Formula): Constant =>
  new Meaning(new ExponentialPolynomials(numbers)).of(formula)[0]?.coefficient ?? numbers.zero;

/** The point that a formula stands for: a rational number, or a rational multiple of π. */
export function pointOf(numbers: Numbers, formula: Formula): Constant {
  const { tower } = numbers;
  const point = constantOf(numbers, formula);
  const a = numbers.algebraic(point);
  if (a !== undefined && (tower.rational(a) ?? tower.rational(tower.div(a, tower.pi)))) return point;
  throw new InputError('a point must be a rational number or a rational multiple of pi', formula.span);
}
