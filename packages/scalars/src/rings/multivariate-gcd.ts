import { modularGcd } from '../packed/gcd.ts';
import type { WithImages } from '../packed/modular-images.ts';
import { alone, termsIn } from '../packed/packed.ts';
import { asLimit } from '../work/errors.ts';
import { degreeIn, isConstant, type Monomial, type Multivariate, type MultivariateRing } from './multivariate.ts';

/** The coefficients of f as a polynomial in one variable, by degree. */
export function coefficientsIn<K>(f: Multivariate<K>, index: number): Map<number, Monomial<K>[]> {
  const byDegree = new Map<number, Monomial<K>[]>();
  for (const { exponents, coefficient } of f) {
    const terms = byDegree.get(exponents[index]) ?? [];
    terms.push({ exponents: exponents.with(index, 0), coefficient });
    byDegree.set(exponents[index], terms);
  }
  return byDegree;
}

const contentIn = <K>(ring: MultivariateRing<K>, f: Multivariate<K>, index: number): Multivariate<K> =>
  [...coefficientsIn(f, index).values()].reduce<Multivariate<K>>((g, part) => polynomialGcd(ring, g, part), []);

/** The coefficient of the highest power of one variable. */
export const leadIn = <K>(f: Multivariate<K>, index: number): Multivariate<K> =>
  coefficientsIn(f, index).get(degreeIn(f, index)) ?? [];

export function pseudoRemainder<K>(
  ring: MultivariateRing<K>,
  f: Multivariate<K>,
  g: Multivariate<K>,
  index: number,
): Multivariate<K> {
  const degree = degreeIn(g, index);
  const lead = leadIn(g, index);
  let rest = f;
  while (rest.length > 0 && degreeIn(rest, index) >= degree) {
    const top = degreeIn(rest, index);
    const factor = ring.mul(leadIn(rest, index), ring.variable(index, top - degree));
    rest = ring.sub(ring.mul(lead, rest), ring.mul(factor, g));
  }
  return rest;
}

export function commonMonomial<K>(ring: MultivariateRing<K>, terms: Multivariate<K>): Multivariate<K> {
  const exponents = [...terms[0].exponents];
  for (const term of terms)
    for (let i = 0; i < ring.arity; i++) exponents[i] = Math.min(exponents[i], term.exponents[i]);
  return exponents.every((e) => e === 0) ? ring.one : [{ exponents, coefficient: ring.ground.one }];
}

/** A list of factors is compared pair by pair, so each is packed once. */
const knownImages = new WeakMap<object, WeakMap<object, WithImages>>();

function packedGcd<K>(ring: MultivariateRing<K>, f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> | undefined {
  const packing = ring.packingFor(f, g);
  if (packing === undefined) return undefined;
  const known = knownImages.get(ring) ?? new WeakMap<object, WithImages>();
  knownImages.set(ring, known);
  const [a, b] = [f, g].map((h) => {
    const found = known.get(h) ?? packing.modular.withImages(alone(packing.pack(h).numerator, ring.arity));
    known.set(h, found);
    return found;
  });
  const common = modularGcd(packing.modular, a, b);
  if (common === undefined) return undefined;
  const monomial = commonMonomial(ring, [...f, ...g]);
  return termsIn(common) === 1 ? monomial : ring.mul(monomial, ring.monic(packing.unpack(common)));
}

/** The monic greatest common divisor over a field: by the modular method, or else by primitive remainder sequences. */
export function polynomialGcd<K>(ring: MultivariateRing<K>, f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
  if (f.length === 0 || g.length === 0) return ring.monic(f.length === 0 ? g : f);
  if (isConstant(f) || isConstant(g)) return ring.one;
  if (f.length === 1 || g.length === 1) return commonMonomial(ring, [...f, ...g]);
  ring.budget.spend(f.length + g.length);
  const packed = packedGcd(ring, f, g);
  if (packed !== undefined) return packed;
  const index = f[0].exponents.findIndex((e) => e > 0);
  const contents = [contentIn(ring, f, index), contentIn(ring, g, index)];
  let a = ring.exactQuotient(f, contents[0]);
  let b = ring.exactQuotient(g, contents[1]);
  while (b.length > 0) {
    ring.budget.poll();
    const rest = pseudoRemainder(ring, a, b, index);
    a = b;
    b = rest.length === 0 ? rest : ring.monic(ring.exactQuotient(rest, contentIn(ring, rest, index)));
  }
  return ring.monic(ring.mul(polynomialGcd(ring, contents[0], contents[1]), a));
}

/** A polynomial with the zeros of f. In characteristic 0 it has no repeated factor. */
export function radical<K>(ring: MultivariateRing<K>, f: Multivariate<K>): Multivariate<K> {
  if (f.length === 1) return [{ exponents: f[0].exponents.map((e) => Math.min(e, 1)), coefficient: ring.ground.one }];
  if (ring.ground.characteristic > 0n) return ring.monic(f);
  let repeated = f;
  for (let i = 0; i < ring.arity; i++) repeated = polynomialGcd(ring, repeated, ring.derivative(f, i));
  return ring.monic(ring.exactQuotient(f, repeated));
}

/**
 * Non-constant polynomials whose product has the zeros of the product of the given ones. They are pairwise coprime,
 * unless a limit is reached: those that were not yet compared are then listed as they stand.
 */
export function coprimeFactors<K>(ring: MultivariateRing<K>, given: readonly Multivariate<K>[]): Multivariate<K>[] {
  const factors: Multivariate<K>[] = [];
  const pending = given.flatMap((f) => {
    const [{ exponents: common }] = commonMonomial(ring, f);
    const variables = common.flatMap((e, i) => (e > 0 ? [ring.variable(i)] : []));
    return [...variables, f.map((term) => ({ ...term, exponents: term.exponents.map((e, i) => e - common[i]) }))];
  });
  let next = 0;
  try {
    for (const [i, f] of pending.entries()) pending[i] = radical(ring, f);
    for (; next < pending.length; next++) {
      const f = pending[next];
      if (isConstant(f) || factors.some((g) => ring.equals(f, g))) continue;
      const at = factors.findIndex((g) => !isConstant(polynomialGcd(ring, f, g)));
      if (at < 0) factors.push(f);
      else {
        const common = polynomialGcd(ring, f, factors[at]);
        pending.push(common, ring.exactQuotient(f, common), ring.exactQuotient(factors[at], common));
        factors.splice(at, 1);
      }
    }
  } catch (error) {
    asLimit(error);
  }
  return [...factors, ...pending.slice(next).filter((f) => !isConstant(f))];
}
