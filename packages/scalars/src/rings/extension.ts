import type { Budget } from '../work/budget.ts';
import { type Coefficients, canonical, type ScalarTerm } from './coefficients.ts';
import { compareExponents } from './monomials.ts';
import { type Univariate, UnivariateRing } from './univariate.ts';

/** The terms of a polynomial over a field, in the field's roots and then the variable. Its highest power is first. */
export const termsOf = <K>(ground: Coefficients<K>, f: Univariate<K>): ScalarTerm[] =>
  f
    .map((a, degree) => ground.expand(a).above.map((term) => ({ ...term, exponents: [...term.exponents, degree] })))
    .reverse()
    .flat();

/** The field K(name), for a root of a monic polynomial that is irreducible over K. K has no free parameter. */
export function simpleExtension<K>(
  ground: Coefficients<K>,
  name: string,
  minimal: Univariate<K>,
  budget: Budget,
): Coefficients<Univariate<K>> {
  const ring = new UnivariateRing(ground, budget);
  const { one } = ring;
  const constant = (a: K): Univariate<K> => (ground.equals(a, ground.one) ? one : ring.trimmed([a]));
  const below = [...ground.parameters].map(([root, value]): [string, Univariate<K>] => [root, constant(value)]);
  return {
    name: ground.name,
    characteristic: ground.characteristic,
    parameters: new Map([...below, [name, ring.x]]),
    roots: [...(ground.roots ?? []), { name, polynomial: termsOf(ground, minimal) }],
    extension: { below: ground as Coefficients<unknown>, minimal },
    zero: [],
    one,
    add: (a, b) => ring.add(a, b),
    sub: (a, b) => ring.sub(a, b),
    neg: (a) => ring.neg(a),
    mul: (a, b) => (a === one ? b : b === one ? a : ring.remainder(ring.mul(a, b), minimal)),
    isZero: (a) => a.length === 0,
    equals: (a, b) => a.length === b.length && a.every((c, i) => ground.equals(c, b[i])),
    fromInteger: (n) => constant(ground.fromInteger(n)),
    canonical: (a) => {
      if (a === one) return a;
      // Where the type of the scalars is unknown, a program may well write a constant as a plain number.
      if (!Array.isArray(a)) return constant(canonical(ground, a as unknown as K));
      return ring.remainder(ring.trimmed(Array.from(a, (c) => canonical(ground, c))), minimal);
    },
    inverse: (a) => (a === one ? a : ring.inverseModulo(a, minimal)),
    expand: (a) => ({ above: termsOf(ground, a).sort((s, t) => compareExponents(t.exponents, s.exponents)) }),
    commonZeros: (values) => (values.every((a) => a.length === 0) ? [] : [one]),
    nonVanishing: () => [],
  };
}

/** The dimension of the field over ℚ or GF(p). It has no free parameter. */
export const degreeOverPrimeField = <K>({ extension }: Coefficients<K>): number =>
  extension ? degreeOverPrimeField(extension.below) * (extension.minimal.length - 1) : 1;
