import { type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { polynomialGcd } from '../rings/multivariate-gcd.ts';
import { type Univariate, UnivariateRing } from '../rings/univariate.ts';
import { pthRoot } from './fields.ts';
import { finiteFactors } from './finite.ts';
import { rationalFactors } from './rational.ts';

/** A polynomial in one variable, as one in the variable with the index x. */
export const asMultivariate = <K>(ring: MultivariateRing<K>, f: Univariate<K>, x: number): Multivariate<K> =>
  f.flatMap((a, e) => (ring.ground.isZero(a) ? [] : [{ ...ring.variable(x, e)[0], coefficient: a }])).reverse();

/** No variable but the one with the index x occurs in f, which is not zero. */
export function asUnivariate<K>(ring: MultivariateRing<K>, f: Multivariate<K>, x: number): Univariate<K> {
  ring.budget.spend(f[0].exponents[x]);
  ring.budget.requireTerms(f[0].exponents[x]);
  const dense = new Array<K>(f[0].exponents[x] + 1).fill(ring.ground.zero);
  for (const { exponents, coefficient } of f) dense[exponents[x]] = coefficient;
  return dense;
}

/** Above this degree, the fractions in Euclid's algorithm cost more than the modular method. */
const EUCLID_DEGREE = 8;

/** The monic gcd of f and its derivative. */
export function repeatedPart<K>(ring: UnivariateRing<K>, f: Univariate<K>): Univariate<K> {
  const { ground, budget } = ring;
  if (ground.characteristic > 0n || ground.extension || f.length - 1 <= EUCLID_DEGREE)
    return ring.gcd(f, ring.derivative(f));
  const sparse = new MultivariateRing(ground, 1, budget);
  const g = asMultivariate(sparse, f, 0);
  return asUnivariate(sparse, polynomialGcd(sparse, g, sparse.derivative(g, 0)), 0);
}

/** Trager's method over a number field: once the norm of a shift of f is square-free, their factors correspond. */
function* algebraicFactors<K>(
  ring: UnivariateRing<K>,
  f: Univariate<K>,
  lower: UnivariateRing<unknown>,
  minimal: Univariate<unknown>,
): Generator<Univariate<K>> {
  const { ground } = ring;
  for (let shift = ground.zero; ; shift = ground.add(shift, lower.x as K)) {
    const shifted = ring.compose(f, [shift, ground.one]);
    const values = Array.from({ length: (f.length - 1) * (minimal.length - 1) + 1 }, (_, i) => {
      const [value = ground.zero] = ring.compose(shifted, [ground.fromInteger(BigInt(i))]);
      return lower.resultant(minimal, value as Univariate<unknown>);
    });
    const norm = lower.interpolate(values);
    if (repeatedPart(lower, norm).length > 1) continue;
    for (const factor of squareFreeFactors(lower, norm)) {
      const above = factor.map((a) => lower.trimmed([a]) as K);
      yield factor.length === norm.length ? f : ring.compose(ring.gcd(shifted, above), [ground.neg(shift), ground.one]);
    }
    return;
  }
}

/** The monic irreducible factors of a monic square-free polynomial that is not constant. */
export function squareFreeFactors<K>(ring: UnivariateRing<K>, f: Univariate<K>): Iterable<Univariate<K>> {
  const { characteristic, extension } = ring.ground;
  if (f.length === 2) return [f];
  if (characteristic > 0n) return finiteFactors(ring, f);
  if (extension === undefined) return rationalFactors(ring, f);
  return algebraicFactors(ring, f, new UnivariateRing(extension.below, ring.budget), extension.minimal);
}

/**
 * The monic irreducible factors of a monic polynomial, each once, over ℚ or GF(p) with any roots adjoined.
 * A caller who needs only the first does not pay for the search for the others.
 */
export function* univariateFactors<K>(ring: UnivariateRing<K>, f: Univariate<K>): Generator<Univariate<K>> {
  if (f.length === 1) return;
  const { ground } = ring;
  const p = ground.characteristic;
  let rest = repeatedPart(ring, f);
  // The product of the factors whose multiplicity is no multiple of the characteristic.
  const simple = ring.divide(f, rest).quotient;
  if (simple.length > 1) yield* squareFreeFactors(ring, simple);
  if (p === 0n) return;
  for (let common = ring.gcd(rest, simple); common.length > 1; common = ring.gcd(rest, common))
    rest = ring.divide(rest, common).quotient;
  const root = rest.filter((_, i) => BigInt(i) % p === 0n).map((a) => pthRoot(ground, a));
  yield* univariateFactors(ring, root);
}
