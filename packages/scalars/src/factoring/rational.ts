import { type Coefficients, ratioOf, scalarOf } from '../rings/coefficients.ts';
import { gcd, lcm, magnitude } from '../rings/integers.ts';
import { isPrime, primeField, type Residue } from '../rings/prime-field.ts';
import { type Univariate, UnivariateRing } from '../rings/univariate.ts';
import type { Budget } from '../work/budget.ts';
import { finiteFactors } from './finite.ts';
import { allowsNoFactor, degreesOfProducts, recombined } from './recombination.ts';

type Integral = Univariate<bigint>;

const PRIMES_TRIED = 4;
/** A product of numbers with so many hexadecimal digits counts as a further step. */
const DIGITS_IN_A_STEP = 64;

const leadOf = (f: Integral): bigint => f[f.length - 1];

/** Polynomials modulo m, with coefficients between -m/2 and m/2. They divide by monic polynomials only. */
function modulo(m: bigint, budget: Budget): UnivariateRing<bigint> {
  const half = m / 2n;
  const surcharge = Math.floor(m.toString(16).length / DIGITS_IN_A_STEP);
  const least = (c: bigint): bigint => (c > half ? c - m : c < -half ? c + m : c);
  const arithmetic: Partial<Coefficients<bigint>> = {
    zero: 0n,
    one: 1n,
    fromInteger: (n) => least(n % m),
    isZero: (a) => a === 0n,
    equals: (a, b) => a === b,
    neg: (a) => -a,
    add: (a, b) => least(a + b),
    sub: (a, b) => least(a - b),
    mul: (a, b) => {
      budget.spend(surcharge);
      return least((a * b) % m);
    },
  };
  return new UnivariateRing(arithmetic as Coefficients<bigint>, budget);
}

const imageIn = <K>(ring: UnivariateRing<K>, f: Integral): Univariate<K> =>
  ring.trimmed(f.map(ring.ground.fromInteger));

/** Hensel's lemma: the monic factor of f in the last ring that is g modulo p. Each modulus squares the one before. */
function lifted(
  f: Integral,
  g: Univariate<Residue>,
  prime: UnivariateRing<Residue>,
  rings: readonly UnivariateRing<bigint>[],
): Integral {
  const cofactor = prime.divide(imageIn(prime, f), g).quotient;
  let inverse: Integral = (prime.inverseModulo(cofactor, g) as Univariate<Residue>).map(BigInt);
  let factor: Integral = g.map(BigInt);
  for (const ring of rings) {
    const times = (a: Integral, b: Integral): Integral => ring.remainder(ring.mul(a, b), factor);
    const { quotient, remainder } = ring.divide(imageIn(ring, f), factor);
    // Newton's step makes the inverse of the cofactor as precise as the factor is.
    inverse = times(inverse, ring.sub([2n], times(inverse, ring.remainder(quotient, factor))));
    factor = ring.add(factor, times(inverse, remainder));
  }
  return factor;
}

/** f / g over ℤ, if that exists and has no coefficient above the bound. */
function quotientOf(f: Integral, g: Integral, bound: bigint, budget: Budget): Integral | undefined {
  const rest = [...f];
  const degree = g.length - 1;
  for (let i = f.length - 1; i >= degree; i--) {
    budget.spend(g.length);
    if (rest[i] % g[degree] !== 0n) return undefined;
    rest[i] /= g[degree];
    if (magnitude(rest[i]) > bound) return undefined;
    for (let j = 0; j < degree; j++) rest[i - degree + j] -= rest[i] * g[j];
  }
  const quotient = rest.splice(degree);
  return rest.every((c) => c === 0n) ? quotient : undefined;
}

/** The irreducible factors of a primitive square-free polynomial over ℤ (Zassenhaus). */
function* integralFactors(f: Integral, budget: Budget): Generator<Integral> {
  const tried: { prime: UnivariateRing<Residue>; factors: Univariate<Residue>[] }[] = [];
  let degrees = -1n;
  for (let p = 3n; tried.length < PRIMES_TRIED; p += 2n) {
    if (!isPrime(p) || leadOf(f) % p === 0n) continue;
    const prime = new UnivariateRing(primeField(p), budget);
    const image = prime.monic(imageIn(prime, f));
    if (!prime.isSquareFree(image)) continue;
    const factors = finiteFactors(prime, image);
    degrees &= degreesOfProducts(factors);
    if (allowsNoFactor(degrees)) return yield f;
    tried.push({ prime, factors });
  }
  const { prime, factors } = tried.reduce((a, b) => (b.factors.length < a.factors.length ? b : a));
  // Twice Mignotte's bound. It holds for a factor of f, even when that is scaled to the leading coefficient of f.
  const bound = f.reduce((sum, c) => sum + magnitude(c), 0n) << BigInt(f.length);
  const rings: UnivariateRing<bigint>[] = [];
  for (let m = prime.ground.characteristic; rings.length === 0 || m <= bound; m *= m) rings.push(modulo(m * m, budget));
  const ring = rings[rings.length - 1];
  const pieces = factors.map((g) => lifted(f, g, prime, rings));
  let rest = f;
  yield* recombined(pieces, degrees, budget, (chosen) => {
    budget.spend(chosen.length);
    const lead = leadOf(rest);
    const constant = chosen.reduce((c, g) => ring.ground.mul(c, g[0]), lead);
    if (rest[0] !== 0n && (constant === 0n || (lead * rest[0]) % constant !== 0n)) return undefined;
    const multiple = chosen.reduce((g, h) => ring.mul(g, h), [lead]);
    const content = multiple.reduce((common, c) => gcd(common, c));
    const factor = multiple.map((c) => c / content);
    const quotient = quotientOf(rest, factor, bound, budget);
    rest = quotient ?? rest;
    return quotient && factor;
  });
  yield rest;
}

/** The monic irreducible factors of a monic square-free polynomial over ℚ. */
export function* rationalFactors<K>({ ground, budget }: UnivariateRing<K>, f: Univariate<K>): Generator<Univariate<K>> {
  const ratios = f.map((a) => ratioOf(ground, a));
  const scale = ratios.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  const primitive = ratios.map(({ numerator, denominator }) => numerator * (scale / denominator));
  for (const g of integralFactors(primitive, budget)) yield g.map((c) => scalarOf(ground, c, leadOf(g)));
}
