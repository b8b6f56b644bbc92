import type { Budget } from '../work/budget.ts';
import { type Coefficients, canonical, invert, notAScalar, type ScalarTerm } from './coefficients.ts';
import { simplifyDivisors, simplifyEquations } from './common-zeros.ts';
import { gcd } from './integers.ts';
import { compareExponents } from './monomials.ts';
import { isConstant, type Multivariate, MultivariateRing } from './multivariate.ts';
import { polynomialGcd } from './multivariate-gcd.ts';
import { integers, type Rational, rationals } from './rationals.ts';
import { type LikeTerms, SingleTerms } from './single-terms.ts';

/** A quotient of polynomials in the parameters, in lowest terms and with a monic denominator. */
export interface Fraction<K> {
  readonly numerator: Multivariate<K>;
  readonly denominator: Multivariate<K>;
  /** @internal Present on a constant times a monomial. */
  readonly like?: LikeTerms<K>;
}

/** The terms of a polynomial over a field, in the field's roots and then the variables. */
export function termsOver<K>(ground: Coefficients<K>, f: Multivariate<K>): ScalarTerm[] {
  const terms: ScalarTerm[] = [];
  for (const { exponents, coefficient } of f)
    for (const { numerator, denominator, exponents: inRoots } of ground.expand(coefficient).above)
      terms.push({ numerator, denominator, exponents: ground.roots ? [...inRoots, ...exponents] : exponents });
  return terms;
}

export function withIntegerCoefficients<K>(ring: MultivariateRing<K>, f: Multivariate<K>): Multivariate<K> {
  const multiple = termsOver(ring.ground, f).reduce(
    (m, { denominator }) => (m * denominator) / gcd(m, denominator),
    1n,
  );
  return ring.scale(ring.ground.fromInteger(multiple), f);
}

/** The field of rational functions in the named parameters over a field without free parameters. */
export function rationalFunctions<K>(
  ground: Coefficients<K>,
  names: readonly string[],
  budget?: Budget,
): Coefficients<Fraction<K>> {
  const ring = new MultivariateRing(ground, names.length, budget);
  const singles = new SingleTerms(ring);
  const whole = (numerator: Multivariate<K>): Fraction<K> =>
    numerator.length === 1 ? singles.of(numerator[0]) : { numerator, denominator: ring.one };
  const zero = whole([]);
  const one = whole(ring.one);
  /** A denominator of 1 is always the object `ring.one`, which the arithmetic recognises at no cost. */
  const over = (numerator: Multivariate<K>, denominator: Multivariate<K>): Fraction<K> =>
    numerator.length === 0 || isConstant(denominator) ? whole(numerator) : { numerator, denominator };
  const cancel = (numerator: Multivariate<K>, denominator: Multivariate<K>): Fraction<K> => {
    if (denominator === ring.one || numerator.length === 0) return whole(numerator);
    const common = polynomialGcd(ring, numerator, denominator);
    return over(ring.exactQuotient(numerator, common), ring.exactQuotient(denominator, common));
  };
  const add = (a: Fraction<K>, b: Fraction<K>): Fraction<K> => {
    if (a.like !== undefined && a.like === b.like) {
      const sum = ground.add(a.numerator[0].coefficient, b.numerator[0].coefficient);
      return ground.isZero(sum) ? zero : singles.multiple(a.like, sum);
    }
    if (ring.equals(a.denominator, b.denominator)) return cancel(ring.add(a.numerator, b.numerator), a.denominator);
    const { numerator: p, denominator: q } = cancel(a.denominator, b.denominator);
    return cancel(ring.add(ring.mul(a.numerator, q), ring.mul(b.numerator, p)), ring.mul(a.denominator, q));
  };
  const neg = (a: Fraction<K>): Fraction<K> =>
    a.like
      ? singles.multiple(a.like, ground.neg(a.numerator[0].coefficient))
      : { numerator: ring.neg(a.numerator), denominator: a.denominator };
  const terms = (f: Multivariate<K>): ScalarTerm[] => termsOver(ground, f);
  const tidied = (f: Multivariate<K>): Fraction<K> => whole(withIntegerCoefficients(ring, f));
  const field: Coefficients<Fraction<K>> = {
    name: ground.name,
    characteristic: ground.characteristic,
    parameters: new Map([
      ...[...ground.parameters].map(([name, root]) => [name, whole(ring.constant(root))] as const),
      ...names.map((name, i) => [name, whole(ring.variable(i))] as const),
    ]),
    ...(ground.roots && { roots: ground.roots }),
    quotients: {
      polynomials: ring as MultivariateRing<unknown>,
      parts: (a) => [a.numerator, a.denominator],
      of: (numerator, denominator) => over(numerator as Multivariate<K>, denominator as Multivariate<K>),
    },
    zero,
    one,
    add,
    neg,
    sub: (a, b) => add(a, neg(b)),
    mul: (a, b) => {
      if (a === one) return b;
      if (b === one) return a;
      if (a.like !== undefined && b.like !== undefined)
        return singles.multiple(
          singles.product(a.like, b.like),
          ground.mul(a.numerator[0].coefficient, b.numerator[0].coefficient),
        );
      const x = cancel(a.numerator, b.denominator);
      const y = cancel(b.numerator, a.denominator);
      return over(ring.mul(x.numerator, y.numerator), ring.mul(x.denominator, y.denominator));
    },
    isZero: (a) => a.numerator.length === 0,
    equals: (a, b) => ring.equals(a.numerator, b.numerator) && ring.equals(a.denominator, b.denominator),
    fromInteger: (n) => (n === 1n ? one : whole(ring.constant(ground.fromInteger(n)))),
    canonical: (a) => {
      if (
        a?.like !== undefined &&
        a.denominator === ring.one &&
        a.like.multiples.get(a.numerator[0]?.coefficient) === a
      )
        return a;
      // Where the type of the scalars is unknown, a program may well write a constant as a plain number.
      if (typeof a?.numerator !== 'object') return whole(ring.constant(canonical(ground, a as unknown as K)));
      const numerator = ring.canonical(a.numerator);
      if (a.denominator === ring.one) return whole(numerator);
      return field.mul(whole(numerator), invert(field, whole(ring.canonical(a.denominator))));
    },
    inverse: (a) => {
      if (a.numerator.length === 0) return undefined;
      return over(ring.scale(invert(ground, a.numerator[0].coefficient), a.denominator), ring.monic(a.numerator));
    },
    expand: (a) =>
      a.denominator === ring.one
        ? { above: terms(a.numerator) }
        : { above: terms(a.numerator), below: terms(a.denominator) },
    commonZeros: (values) =>
      simplifyEquations(
        ring,
        values.map((a) => a.numerator),
      ).map(tidied),
    nonVanishing: (divisors) =>
      simplifyDivisors(
        ring,
        divisors.flatMap((a) => [a.numerator, a.denominator]),
      )
        .sort((f, g) => f.length - g.length || compareExponents(g[0].exponents, f[0].exponents))
        .map(tidied),
  };
  return field;
}

/** The ring ℤ[names]: the polynomials among the rational functions, where only ±1 divide. */
export function integerPolynomials(names: readonly string[], budget?: Budget): Coefficients<Fraction<Rational>> {
  const field = rationalFunctions(rationals, names, budget);
  const isUnit = (a: Fraction<Rational>): boolean =>
    field.equals(a, field.one) || field.equals(field.neg(a), field.one);
  return {
    ...field,
    name: integers.name,
    canonical: (a) => {
      const f = canonical(field, a);
      if (!isConstant(f.denominator)) throw notAScalar('ZZ with these parameters');
      for (const { coefficient } of f.numerator) canonical(integers, coefficient);
      return f;
    },
    inverse: (a) => (isUnit(a) ? a : undefined),
  };
}
