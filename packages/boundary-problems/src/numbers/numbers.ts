import { Budget, InputError } from '@shirshov/rewriting-core';
import { Exponents } from './exponents.ts';
import { Radicals } from './radicals.ts';
import { Signs } from './signs.ts';
import { type ExponentialSum, ExponentialSums } from './sums.ts';
import { type Algebraic, powerBy, Tower } from './tower.ts';
import { Undecided } from './undecided.ts';

/** A quotient of exponential sums. */
export interface Constant {
  readonly numerator: ExponentialSum;
  /** Factors with several terms, each shown not to be zero, and repeated if need be. Equal factors are the same object. */
  readonly denominator: readonly ExponentialSum[];
}

/** What is left of one list with repetitions when another is taken away. */
export function without<A>(list: readonly A[], taken: readonly A[]): A[] {
  const rest = [...list];
  for (const item of taken) if (rest.includes(item)) rest.splice(rest.indexOf(item), 1);
  return rest;
}

/**
 * The constants of one problem. A constant is zero only by an identity, and not zero only by interval arithmetic.
 * With parameters, "not zero" means "not for all values", and every divisor is recorded.
 */
export class Numbers {
  readonly budget: Budget;
  readonly tower: Tower;
  readonly signs: Signs;
  readonly radicals: Radicals;
  readonly sums: ExponentialSums;
  readonly zero: Constant;
  readonly one: Constant;
  readonly i: Constant;
  readonly pi: Constant;
  /** The sums that have been divided by. */
  private readonly factors: ExponentialSum[] = [];
  /** The polynomials in the parameters that have been divided by. */
  private readonly divisors = new Map<string, Algebraic>();
  private readonly inverses = new WeakMap<ExponentialSum, Constant>();

  constructor(parameters: readonly string[] = [], budget: Budget = new Budget()) {
    this.budget = budget;
    this.tower = new Tower(parameters, budget);
    this.signs = new Signs(this.tower);
    this.radicals = new Radicals(this.tower, this.signs);
    this.sums = new ExponentialSums(this.tower, new Exponents(this.tower, this.radicals));
    this.zero = this.of(this.tower.zero);
    this.one = this.of(this.tower.one);
    this.i = this.of(this.tower.i);
    this.pi = this.of(this.tower.pi);
  }

  ofSum(numerator: ExponentialSum): Constant {
    return { numerator, denominator: [] };
  }

  of(a: Algebraic): Constant {
    return this.ofSum(this.sums.term(a, this.tower.zero));
  }

  fromInteger(n: bigint | number): Constant {
    return this.ratio(BigInt(n), 1n);
  }

  ratio(numerator: bigint, denominator = 1n): Constant {
    return this.of(this.tower.ratio(numerator, denominator));
  }

  parameter(name: string): Constant {
    return this.of(this.tower.parameter(name));
  }

  exp(exponent: Algebraic): Constant {
    return this.ofSum(this.sums.term(this.tower.one, exponent));
  }

  /** The constant as an element of the tower, if it holds no exponential. */
  algebraic({ numerator, denominator }: Constant): Algebraic | undefined {
    if (denominator.length > 0 || numerator.some(({ exponent }) => exponent.length > 0)) return undefined;
    return numerator[0]?.coefficient ?? this.tower.zero;
  }

  /** Whether the constant is zero by an identity. `vanishes` also tells whether it is shown not to be. */
  isZero(c: Constant): boolean {
    return c.numerator.length === 0;
  }

  /** Whether the constants are equal by an identity. */
  equals(a: Constant, b: Constant): boolean {
    return a === b || this.isZero(this.sub(a, b));
  }

  /** True by an identity, false by intervals, and otherwise undefined. */
  vanishes(c: Constant): boolean | undefined {
    if (this.isZero(c)) return true;
    return this.signs.isNonZero(c.numerator) ? false : undefined;
  }

  hasParameters(c: Constant): boolean {
    return [c.numerator, ...c.denominator].some((sum) => this.sums.hasParameters(sum));
  }

  /** The sign of a real constant without parameters, if it can be shown. */
  sign(c: Constant): -1 | 0 | 1 | undefined {
    if (this.isZero(c)) return 0;
    if (this.hasParameters(c) || !this.equals(c, this.conjugate(c))) return undefined;
    const conjugates = c.denominator.map((factor) => this.sums.conjugate(factor));
    return this.signs.signOfSum(this.times(c.numerator, conjugates));
  }

  /** The sign of a - b. */
  compare(a: Constant, b: Constant): -1 | 0 | 1 | undefined {
    return this.sign(this.sub(a, b));
  }

  private times(sum: ExponentialSum, factors: readonly ExponentialSum[]): ExponentialSum {
    return factors.reduce((product, factor) => this.sums.mul(product, factor), sum);
  }

  /** An exact quotient. Its coefficients may have new denominators, which must not vanish either. */
  private quotient(a: ExponentialSum, b: ExponentialSum): ExponentialSum | undefined {
    const quotient = this.sums.quotient(a, b);
    if (quotient !== undefined) this.record(quotient.map(({ coefficient }) => coefficient));
    return quotient;
  }

  private cancelled(sum: ExponentialSum, factors: readonly ExponentialSum[]): Constant {
    if (sum.length === 0) return this.zero;
    let numerator = sum;
    const denominator: ExponentialSum[] = [];
    for (const factor of factors) {
      const quotient = denominator.includes(factor) ? undefined : this.quotient(numerator, factor);
      if (quotient === undefined) denominator.push(factor);
      else numerator = quotient;
    }
    return { numerator, denominator };
  }

  sum(summands: readonly Constant[]): Constant {
    const terms = summands.filter((c) => !this.isZero(c));
    if (terms.length < 2) return terms[0] ?? this.zero;
    const common: ExponentialSum[] = [];
    for (const c of terms) common.push(...without(c.denominator, common));
    return this.cancelled(
      this.sums.sum(terms.map((c) => this.times(c.numerator, without(common, c.denominator)))),
      common,
    );
  }

  add(a: Constant, b: Constant): Constant {
    return this.sum([a, b]);
  }

  neg(c: Constant): Constant {
    return { numerator: this.sums.neg(c.numerator), denominator: c.denominator };
  }

  sub(a: Constant, b: Constant): Constant {
    return this.add(a, this.neg(b));
  }

  mul(a: Constant, b: Constant): Constant {
    const [left, right] = [this.cancelled(a.numerator, b.denominator), this.cancelled(b.numerator, a.denominator)];
    const numerator = this.sums.mul(left.numerator, right.numerator);
    return numerator.length === 0 ? this.zero : { numerator, denominator: [...right.denominator, ...left.denominator] };
  }

  /** Throws an `InputError` for zero, and `Undecided` for a constant that is not shown to be anything else. */
  inverse(c: Constant): Constant {
    const inverse = this.inverses.get(c.numerator) ?? this.inverseOfSum(c.numerator);
    this.inverses.set(c.numerator, inverse);
    return c.denominator.reduce((product, factor) => this.mul(product, this.ofSum(factor)), inverse);
  }

  private inverseOfSum(sum: ExponentialSum): Constant {
    const { sums, tower } = this;
    if (sum.length === 0) throw new InputError('division by zero');
    if (!this.signs.isNonZero(sum))
      throw new Undecided(
        'a divisor is not zero by any known identity, but interval arithmetic cannot tell it from zero',
      );
    const denominator: ExponentialSum[] = [];
    let unit = sums.one;
    const pending = [sum];
    for (const part of pending) {
      let rest = part;
      for (const factor of this.factors)
        for (
          let next = this.quotient(rest, factor);
          next && next.length < rest.length;
          next = this.quotient(rest, factor)
        ) {
          denominator.push(factor);
          rest = next;
        }
      const halves = sums.split(rest);
      if (halves !== undefined) pending.push(...halves);
      else if (rest.length === 1) unit = sums.mul(unit, rest);
      else {
        const content = this.contentOf(rest);
        const factor = sums.scale(tower.inverse(content), rest);
        this.factors.push(factor);
        denominator.push(factor);
        unit = sums.scale(content, unit);
      }
    }
    const [{ coefficient, exponent }] = unit;
    const inverse = tower.inverse(coefficient);
    this.record([coefficient, inverse]);
    return { numerator: sums.term(inverse, tower.neg(exponent)), denominator };
  }

  /** A common factor of the coefficients, so that √k·sin(√k) counts as two divisors. */
  private contentOf(sum: ExponentialSum): Algebraic {
    const { tower } = this;
    const coefficients = sum.map(({ coefficient }) => coefficient);
    const [first] = coefficients;
    const isCommon = first.length === 1 && coefficients.every((c) => !tower.hasParameters(tower.div(c, first)));
    return isCommon ? first : tower.content(coefficients);
  }

  /** Records the denominators of these elements. */
  private record(elements: readonly Algebraic[]): void {
    const { tower } = this;
    if (tower.names.length === 1) return;
    const divisor = tower.commonDenominator(elements);
    if (tower.hasParameters(divisor)) this.divisors.set(tower.key(divisor), divisor);
  }

  div(a: Constant, b: Constant): Constant {
    return this.mul(a, this.inverse(b));
  }

  power(c: Constant, exponent: number): Constant {
    if (exponent < 0) return this.power(this.inverse(c), -exponent);
    return powerBy((a, b) => this.mul(a, b), this.one, c, exponent);
  }

  /** The complex conjugate, where the parameters are real and the radicands positive. */
  conjugate(c: Constant): Constant {
    const conjugate = (sum: ExponentialSum): Constant => this.ofSum(this.sums.conjugate(sum));
    return c.denominator.reduce((quotient, factor) => this.div(quotient, conjugate(factor)), conjugate(c.numerator));
  }

  /** What must not vanish for the divisions so far to be valid: irreducible polynomials in the parameters, and sums. */
  nonVanishing(): Constant[] {
    const { tower } = this;
    const polynomials = new Map<string, Algebraic>();
    for (const [{ scalar }] of this.divisors.values())
      for (const [base] of tower.scalars.factorise(scalar).powers)
        polynomials.set(tower.scalars.key(base), tower.of(base));
    return [...[...polynomials.values()].map((a) => this.of(a)), ...this.factors.map((sum) => this.ofSum(sum))].filter(
      (c) => this.hasParameters(c),
    );
  }

  /** What has been taken to be positive: the radicands with parameters, and k if √(k²) was given and read as k. */
  positive(): Constant[] {
    return this.signs.assumed.map((a) => this.of(a));
  }

  /** The value at the sample point in floating point. It may guide a choice, but proves nothing. */
  approximate(c: Constant): [re: number, im: number] {
    // The greatest real part of an exponent is kept apart, since a quotient of huge sums may be moderate.
    const polar = (sum: ExponentialSum): [logarithm: number, angle: number] => {
      const exponents = sum.map(({ exponent }) => this.tower.approximate(exponent));
      const top = exponents.reduce((most, [re]) => Math.max(most, re), Number.NEGATIVE_INFINITY);
      let [re, im] = [0, 0];
      for (const [j, [growth, angle]] of exponents.entries()) {
        const [x, y] = this.tower.approximate(sum[j].coefficient);
        re += Math.exp(growth - top) * (x * Math.cos(angle) - y * Math.sin(angle));
        im += Math.exp(growth - top) * (x * Math.sin(angle) + y * Math.cos(angle));
      }
      return [top + Math.log(Math.hypot(re, im)), Math.atan2(im, re)];
    };
    const [logarithm, angle] = c.denominator.map(polar).reduce(([r, s], [t, u]) => [r - t, s - u], polar(c.numerator));
    return [Math.exp(logarithm) * Math.cos(angle), Math.exp(logarithm) * Math.sin(angle)];
  }
}
