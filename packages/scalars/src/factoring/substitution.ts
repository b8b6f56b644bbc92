import { power } from '../rings/coefficients.ts';
import { degreeIn, type Multivariate, type MultivariateRing } from '../rings/multivariate.ts';
import { coefficientsIn } from '../rings/multivariate-gcd.ts';
import { type Univariate, UnivariateRing } from '../rings/univariate.ts';

/** Values for all variables. That of the main variable, which stays a variable, is zero and is not used. */
export type Point<K> = readonly K[];

/** f as a polynomial in the main variable x, with the values of the point for the others. */
export function imageAt<K>(ring: MultivariateRing<K>, f: Multivariate<K>, x: number, point: Point<K>): Univariate<K> {
  const { ground, budget } = ring;
  budget.requireTerms(degreeIn(f, x));
  budget.spend(f.length * ring.arity + degreeIn(f, x));
  const image = new Array<K>(degreeIn(f, x) + 1).fill(ground.zero);
  for (const { exponents, coefficient } of f) {
    const value = exponents.reduce(
      (c, e, i) => (e === 0 || i === x ? c : ground.mul(c, power(ground, point[i], BigInt(e)))),
      coefficient,
    );
    image[exponents[x]] = ground.add(image[exponents[x]], value);
  }
  return new UnivariateRing(ground, budget).trimmed(image);
}

/** f with each variable y replaced by y + its value at the point. */
export const translated = <K>(ring: MultivariateRing<K>, f: Multivariate<K>, point: Point<K>): Multivariate<K> =>
  point.reduce((g, value, y) => {
    if (ring.ground.isZero(value)) return g;
    const sum = ring.add(ring.variable(y), ring.constant(value));
    const parts = coefficientsIn(g, y);
    let result: Multivariate<K> = [];
    for (let e = degreeIn(g, y); e >= 0; e--) result = ring.add(ring.mul(sum, result), parts.get(e) ?? []);
    ring.budget.requireTerms(result.length);
    return result;
  }, f);

/** f in the plane of the main variable x and a new variable t, where every other variable is t times its slope. */
export function restricted<K>(
  plane: MultivariateRing<K>,
  f: Multivariate<K>,
  x: number,
  slopes: Point<K>,
): Multivariate<K> {
  const { ground } = plane;
  const terms = f.map(({ exponents, coefficient }) => {
    const others = exponents.with(x, 0);
    plane.budget.spend(others.length);
    const value = others.reduce(
      (c, e, i) => (e === 0 ? c : ground.mul(c, power(ground, slopes[i], BigInt(e)))),
      coefficient,
    );
    return ground.isZero(value)
      ? []
      : [{ exponents: [exponents[x], others.reduce((a, b) => a + b)], coefficient: value }];
  });
  return sumOfAll(plane, terms);
}

/** Halves are added, so that a term is copied only a few times. */
export const sumOfAll = <K>(ring: MultivariateRing<K>, all: readonly Multivariate<K>[]): Multivariate<K> =>
  all.length <= 1
    ? (all[0] ?? [])
    : ring.add(sumOfAll(ring, all.slice(0, all.length >> 1)), sumOfAll(ring, all.slice(all.length >> 1)));
