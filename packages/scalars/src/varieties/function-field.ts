import type { PolynomialIdeal } from '../ideals/ideal.ts';
import { type Coefficients, canonical, invert, notAScalar } from '../rings/coefficients.ts';
import { simplifyEquations, termCount } from '../rings/common-zeros.ts';
import { termsOver, withIntegerCoefficients } from '../rings/fractions.ts';
import { compareExponents } from '../rings/monomials.ts';
import { degreeIn, isConstant, type Multivariate } from '../rings/multivariate.ts';
import { CoordinateRing, type Factor, type Powers } from './coordinate-ring.ts';

/** A rational function on a variety. The numerator is a normal form, and no factor below the bar divides it. */
export interface VarietyFunction<K> {
  readonly numerator: Multivariate<K>;
  readonly below: Powers<K>;
}

/**
 * The field of fractions of the polynomials in the named parameters, modulo a prime ideal of positive dimension.
 *
 * A function may have several forms: where b² = b + ce, it is both b/c and e/(b - 1). Choosing one would invent a
 * division. So a denominator is only ever a product of factors of what was inverted, and a result is defined at every
 * point of the variety at which the divisors do not vanish. Zero has one form, and so has every polynomial function.
 */
export function functionField<K>(
  prime: PolynomialIdeal<K>,
  names: readonly string[],
): Coefficients<VarietyFunction<K>> {
  type Element = VarietyFunction<K>;
  const { ring } = prime;
  const { ground } = ring;
  const functions = new CoordinateRing(prime);
  const none: Powers<K> = new Map();
  const whole = (numerator: Multivariate<K>): Element => ({ numerator, below: none });
  const zero = whole([]);
  const one = whole(ring.one);
  const listed = (powers: Powers<K>): Multivariate<K>[] =>
    [...powers].flatMap(([{ polynomial }, exponent]) => new Array<Multivariate<K>>(exponent).fill(polynomial));
  const merged = (a: Powers<K>, b: Powers<K>, combine: (m: number, n: number) => number): Powers<K> => {
    if (a.size === 0 && b.size === 0) return none;
    const exponentOf = (f: Factor<K>): [Factor<K>, number] => [f, combine(a.get(f) ?? 0, b.get(f) ?? 0)];
    return new Map([...a.keys(), ...b.keys()].map(exponentOf).filter(([, exponent]) => exponent > 0));
  };
  const times = (f: Multivariate<K>, powers: Powers<K>): Multivariate<K> =>
    listed(powers).reduce((product, factor) => functions.mul(product, factor), f);
  const over = (given: Multivariate<K>, powers: Powers<K>): Element => {
    if (given.length === 0) return zero;
    if (powers.size === 0) return whole(given);
    let numerator = given;
    const below = new Map<Factor<K>, number>();
    for (const [factor, exponent] of powers)
      for (let left = exponent; left > 0; left--) {
        const quotient = factor.quotientOf(numerator);
        if (quotient === undefined) {
          below.set(factor, left);
          break;
        }
        numerator = quotient;
      }
    return { numerator, below };
  };
  /** The two numerators over a common denominator. */
  const aligned = (a: Element, b: Element): [Multivariate<K>, Multivariate<K>] => {
    const lacking = (x: Element, y: Element): Powers<K> => merged(y.below, x.below, (m, n) => m - n);
    return [times(a.numerator, lacking(a, b)), times(b.numerator, lacking(b, a))];
  };
  const add = (a: Element, b: Element): Element => {
    if (a.numerator.length === 0 || b.numerator.length === 0) return a.numerator.length === 0 ? b : a;
    return over(ring.add(...aligned(a, b)), merged(a.below, b.below, Math.max));
  };
  const neg = ({ numerator, below }: Element): Element => ({ numerator: ring.neg(numerator), below });
  const tidied = (f: Multivariate<K>): Element => whole(withIntegerCoefficients(ring, f));
  const sorted = (factors: Iterable<Factor<K>>): Element[] =>
    [...new Set(factors)]
      .filter((factor) => factor.quotientOf(ring.one) === undefined)
      .map(({ polynomial }) => polynomial)
      .sort((f, g) => f.length - g.length || compareExponents(g[0].exponents, f[0].exponents))
      .map(tidied);
  return {
    name: ground.name,
    characteristic: ground.characteristic,
    parameters: new Map([
      ...[...ground.parameters].map(([name, root]) => [name, whole(ring.constant(root))] as const),
      ...names.map((name, i) => [name, whole(prime.normalForm(ring.variable(i)))] as const),
    ]),
    ...(ground.roots && { roots: ground.roots }),
    variety: {
      equations: prime.basis.map((f) => termsOver(ground, withIntegerCoefficients(ring, ring.monic(f)))),
      parameters: names.filter((_, i) => prime.basis.some((f) => degreeIn(f, i) > 0)),
      divisorsOf: (a) => sorted(a.below.keys()),
    },
    zero,
    one,
    add,
    neg,
    sub: (a, b) => add(a, neg(b)),
    mul: (a, b) => {
      if (a === one || b === one) return a === one ? b : a;
      const below = merged(a.below, b.below, (m, n) => m + n);
      return over(functions.mul(a.numerator, b.numerator), below);
    },
    isZero: (a) => a.numerator.length === 0,
    equals: (a, b) => a === b || ((a.below.size === 0) === (b.below.size === 0) && ring.equals(...aligned(a, b))),
    fromInteger: (n) => (n === 1n ? one : whole(ring.constant(ground.fromInteger(n)))),
    canonical: (a) => {
      // Where the type of the scalars is unknown, a program may well write a constant as a plain number.
      if (typeof a?.numerator !== 'object') return whole(ring.constant(canonical(ground, a as unknown as K)));
      if (a.below instanceof Map) return a;
      throw notAScalar(`${ground.name} with these parameters`);
    },
    inverse: (a) => {
      if (a === one || a.numerator.length === 0) return a === one ? one : undefined;
      const { unit, powers } = functions.split(a.numerator);
      return over(times(ring.constant(invert(ground, unit)), a.below), powers);
    },
    expand: ({ numerator, below }) => {
      const above = termsOver(ground, numerator);
      if (below.size === 0) return { above };
      const product = listed(below).reduce((f, g) => ring.mul(f, g));
      return { above, below: termsOver(ground, product) };
    },
    commonZeros: (values) => {
      const numerators = values.map((a) => a.numerator).filter((f) => f.length > 0);
      if (numerators.length === 0) return [];
      const [alone, together] = [numerators, [...prime.basis, ...numerators]].map((list) =>
        simplifyEquations(ring, list)
          .map((f) => ring.monic(prime.normalForm(f)))
          .filter((f, i, all) => f.length > 0 && all.findIndex((g) => ring.equals(f, g)) === i),
      );
      const weight = (list: Multivariate<K>[]): number => (list.some(isConstant) ? 0 : termCount(list));
      const shorter = weight(together) < weight(alone) ? together : alone;
      return shorter.some(isConstant) ? [one] : shorter.map(tidied);
    },
    nonVanishing: (divisors) =>
      sorted(
        divisors.flatMap(({ numerator, below }) =>
          numerator.length === 0 ? [] : [...functions.split(numerator).powers.keys(), ...below.keys()],
        ),
      ),
  };
}
