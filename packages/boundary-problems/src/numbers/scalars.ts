import {
  type Budget,
  type Coefficients,
  type ExpandedScalar,
  type Fraction,
  type Rational,
  rationalFunctions,
  rationals,
  type ScalarTerm,
} from '@shirshov/rewriting-core';
import { irreducibleFactors } from './factors.ts';
import { lcm } from './integers.ts';

/** An element of ℚ(π, parameters). A rational number is always a `Rational`, since its arithmetic is much faster. */
export type Scalar = Rational | Fraction<Rational>;

/** A rational number in lowest terms, with a positive denominator. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const isRational = (a: Scalar): a is Rational => typeof a === 'number' || typeof a.numerator === 'bigint';

function lowered(a: Fraction<Rational>): Scalar {
  if (a.numerator.length === 0) return 0;
  const isNumber = [a.numerator, a.denominator].every((f) => f[0].exponents.every((exponent) => exponent === 0));
  return isNumber ? a.numerator[0].coefficient : a;
}

/** The field ℚ(π, parameters). Since π is transcendental, it is one more variable, and the first. */
export class Scalars {
  readonly variables: readonly Scalar[];
  private readonly field: Coefficients<Fraction<Rational>>;
  private readonly unit: Fraction<Rational>;
  private readonly budget: Budget;

  constructor(names: readonly string[], budget: Budget) {
    this.field = rationalFunctions(rationals, names, budget);
    this.variables = [...this.field.parameters.values()];
    this.unit = this.field.one;
    this.budget = budget;
  }

  private lifted(a: Scalar): Fraction<Rational> {
    if (!isRational(a)) return a;
    const numerator = a === 0 ? [] : [{ exponents: this.unit.numerator[0].exponents, coefficient: a }];
    return { numerator, denominator: this.unit.denominator };
  }

  ratio(numerator: bigint, denominator = 1n): Scalar {
    const whole = rationals.fromInteger(numerator);
    return denominator === 1n ? whole : this.div(whole, rationals.fromInteger(denominator));
  }

  add(a: Scalar, b: Scalar): Scalar {
    if (isRational(a) && isRational(b)) return rationals.add(a, b);
    return lowered(this.field.add(this.lifted(a), this.lifted(b)));
  }

  mul(a: Scalar, b: Scalar): Scalar {
    if (isRational(a)) return isRational(b) ? rationals.mul(a, b) : this.scaled(a, b);
    return isRational(b) ? this.scaled(b, a) : lowered(this.field.mul(a, b));
  }

  private scaled(c: Rational, a: Fraction<Rational>): Scalar {
    if (c === 0 || c === 1) return c === 0 ? 0 : a;
    const numerator = a.numerator.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: rationals.mul(c, coefficient),
    }));
    return { numerator, denominator: a.denominator };
  }

  div(a: Scalar, b: Scalar): Scalar {
    const inverse = isRational(b) ? rationals.inverse(b) : this.field.inverse(b);
    if (inverse === undefined) throw new RangeError('division by zero');
    return this.mul(a, inverse);
  }

  power(a: Scalar, exponent: number): Scalar {
    if (exponent < 0) return this.div(1, this.power(a, -exponent));
    if (exponent === 0) return 1;
    const half = this.power(a, Math.floor(exponent / 2));
    return this.mul(this.mul(half, half), exponent % 2 === 1 ? a : 1);
  }

  expand(a: Scalar): ExpandedScalar {
    const ratio = this.rational(a);
    if (ratio === undefined || a === 0) return this.field.expand(this.lifted(a));
    const { numerator, denominator } = ratio;
    return { above: [{ numerator, denominator, exponents: this.unit.numerator[0].exponents }] };
  }

  /** The polynomial with these terms. */
  sumOf(terms: readonly ScalarTerm[]): Scalar {
    const values = terms.map(({ numerator, denominator, exponents }) =>
      this.variables.reduce(
        (product: Scalar, variable, i) => this.mul(product, this.power(variable, exponents[i])),
        this.ratio(numerator, denominator),
      ),
    );
    return values.reduce((a, b) => this.add(a, b), 0);
  }

  rational(a: Scalar): Ratio | undefined {
    if (!isRational(a)) return undefined;
    return typeof a === 'number' ? { numerator: BigInt(a), denominator: 1n } : a;
  }

  hasParameters(a: Scalar): boolean {
    if (isRational(a)) return false;
    return [...a.numerator, ...a.denominator].some(({ exponents }) => exponents.some((e, i) => i > 0 && e > 0));
  }

  equals(a: Scalar, b: Scalar): boolean {
    if (isRational(a)) return isRational(b) && rationals.equals(a, b);
    return !isRational(b) && this.field.equals(a, b);
  }

  /** Equal exactly for equal scalars. */
  key(a: Scalar): string {
    if (typeof a === 'number') return String(a);
    if (isRational(a)) return `${a.numerator}/${a.denominator}`;
    return [a.numerator, a.denominator]
      .map((f) => f.map((t) => `${this.key(t.coefficient)}[${t.exponents}]`))
      .join('|');
  }

  approximate(a: Scalar, point: readonly number[]): number {
    if (isRational(a)) return typeof a === 'number' ? a : Number(a.numerator) / Number(a.denominator);
    const [above, below] = [a.numerator, a.denominator].map((f) =>
      f.reduce(
        (sum, t) => sum + t.exponents.reduce((c, e, i) => c * point[i] ** e, this.approximate(t.coefficient, point)),
        0,
      ),
    );
    return above / below;
  }

  /** A polynomial with whole coefficients whose products with the scalars are such polynomials too. */
  commonDenominator(scalars: readonly Scalar[]): Scalar {
    return scalars.reduce((common: Scalar, a) => {
      if (typeof a === 'number') return common;
      const { above, below } = this.expand(this.mul(common, a));
      const whole = [...above, ...(below ?? [])].reduce((m, term) => lcm(m, term.denominator), 1n);
      return this.mul(this.mul(common, this.ratio(whole)), below === undefined ? 1 : this.sumOf(below));
    }, 1);
  }

  /** The greatest common divisor of scalars that are not zero. */
  content(scalars: readonly Scalar[]): Scalar {
    return scalars.reduce((common, a) => this.div(common, this.commonDenominator([this.div(a, common)])));
  }

  /** A scalar that is not zero, as a rational number times powers of irreducible polynomials with whole coefficients. */
  factorise(a: Scalar): { unit: Ratio; powers: [base: Scalar, exponent: number][] } {
    const { above, below = [] } = this.expand(a);
    const powers = [above, below].flatMap((terms, side) =>
      irreducibleFactors(terms, this.budget).map(([factor, n]): [Scalar, number] => [
        this.sumOf(factor),
        side ? -n : n,
      ]),
    );
    const unit = powers.reduce((rest, [base, exponent]) => this.mul(rest, this.power(base, -exponent)), a);
    return { unit: this.expand(unit).above[0], powers };
  }
}
