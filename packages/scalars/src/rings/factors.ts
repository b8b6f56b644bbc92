import type { Budget } from '../work/budget.ts';
import { lcm, magnitude } from './integers.ts';
import { isPrime, primeField, type Residue } from './prime-field.ts';
import { type Rational, rationals } from './rationals.ts';
import { type Univariate, UnivariateRing } from './univariate.ts';

/** A fixed sequence that looks random. Which factors there are does not depend on it. */
export function draws(): () => bigint {
  let state = 1n;
  return () => {
    state = (state * 48271n + 11n) % (2n ** 31n - 1n);
    return state >> 4n;
  };
}

/** The irreducible factors of a monic square-free polynomial over the field with `size` elements (Cantor-Zassenhaus). */
export function finiteFactors<K>(
  ring: UnivariateRing<K>,
  f: Univariate<K>,
  size: bigint,
  draw: () => K,
): Univariate<K>[] {
  const split = (g: Univariate<K>, degree: number): Univariate<K>[] => {
    if (g.length - 1 <= degree) return g.length === 1 ? [] : [g];
    const order = size ** BigInt(degree);
    for (;;) {
      let a = ring.trimmed(g.slice(1).map(draw));
      // The quadratic character less 1, or the trace in characteristic 2: it vanishes modulo about half of the factors.
      let test = size % 2n === 0n ? a : ring.sub(ring.powerModulo(a, order / 2n, g), ring.one);
      for (let n = 2n; size % 2n === 0n && n < order; n *= 2n) {
        a = ring.remainder(ring.mul(a, a), g);
        test = ring.add(test, a);
      }
      const part = ring.gcd(g, test);
      if (part.length > 1 && part.length < g.length)
        return [...split(part, degree), ...split(ring.divide(g, part).quotient, degree)];
    }
  };
  const factors: Univariate<K>[] = [];
  let rest = f;
  for (let degree = 1, frobenius = ring.x; 2 * degree < rest.length; degree++) {
    frobenius = ring.powerModulo(frobenius, size, rest);
    const part = ring.gcd(rest, ring.sub(frobenius, ring.x));
    factors.push(...split(part, degree));
    rest = ring.divide(rest, part).quotient;
  }
  return rest.length > 1 ? [...factors, rest] : factors;
}

type Integral = readonly bigint[];

const PRIMES_TRIED = 4;
const integral = (f: Univariate<Rational>): Integral => f.map((a) => (typeof a === 'number' ? BigInt(a) : a.numerator));
const rational = (f: Integral): Univariate<Rational> => f.map(rationals.fromInteger);
const residues = (ring: UnivariateRing<Residue>, f: Integral): Univariate<Residue> =>
  ring.trimmed(f.map(ring.ground.fromInteger));

/** Monic factors of a monic square-free f, irreducible modulo a prime and lifted to a modulus above `bound` (Hensel). */
function liftedFactors(whole: UnivariateRing<Rational>, f: Integral, bound: bigint): [Integral[], bigint] {
  const tried: { ring: UnivariateRing<Residue>; factors: Univariate<Residue>[] }[] = [];
  const draw = draws();
  for (let p = 3n; tried.length < PRIMES_TRIED; p += 2n) {
    if (!isPrime(p)) continue;
    const ring = new UnivariateRing(primeField(p), whole.budget);
    if (!ring.isSquareFree(residues(ring, f))) continue;
    const factors = finiteFactors(ring, residues(ring, f), p, () => ring.ground.fromInteger(draw()));
    if (factors.length === 1) return [[f], bound];
    tried.push({ ring, factors });
  }
  const { ring, factors } = tried.reduce((a, b) => (b.factors.length < a.factors.length ? b : a));
  const p = ring.ground.characteristic;
  let modulus = p;
  while (modulus <= bound) modulus *= p;
  const lift = (g: Univariate<Residue>): Integral => {
    const inverse = ring.inverseModulo(ring.divide(residues(ring, f), g).quotient, g) as Univariate<Residue>;
    let lifted = g.map(BigInt);
    for (let m = p; m < modulus; m *= p) {
      const error = integral(whole.remainder(rational(f), rational(lifted))).map((c) => c / m);
      const step = ring.remainder(ring.mul(residues(ring, error), inverse), g);
      lifted = lifted.map((c, i) => c + m * BigInt(step[i] ?? 0));
    }
    return lifted;
  };
  return [factors.map(lift), modulus];
}

/** A proper monic factor of a monic square-free polynomial over ℚ, or `undefined` if it is irreducible (Zassenhaus). */
export function rationalFactor(given: Univariate<Rational>, budget: Budget): Univariate<Rational> | undefined {
  const ring = new UnivariateRing(rationals, budget);
  const scale = rationals.fromInteger(
    given.reduce<bigint>((m, a) => (typeof a === 'number' ? m : lcm(m, a.denominator)), 1n),
  );
  // With its roots multiplied by the common denominator, it is monic over ℤ.
  const f = integral(ring.monic(ring.compose(given, [0, rationals.inverse(scale) as Rational])));
  // Twice Mignotte's bound on the coefficients of a factor.
  const bound = f.reduce((sum, c) => sum + magnitude(c), 0n) << BigInt(f.length);
  const [factors, modulus] = liftedFactors(ring, f, bound);
  const least = (c: bigint): bigint => ((((c + modulus / 2n) % modulus) + modulus) % modulus) - modulus / 2n;
  const search = (
    chosen: readonly Integral[],
    constant: bigint,
    from: number,
    more: number,
  ): Univariate<Rational> | undefined => {
    budget.spend(4);
    for (let i = from; more > 0 && i + more <= factors.length; i++) {
      const found = search([...chosen, factors[i]], least(constant * factors[i][0]), i + 1, more - 1);
      if (found) return found;
    }
    if (more > 0 || (f[0] !== 0n && (constant === 0n || f[0] % constant !== 0n))) return undefined;
    const g = chosen.reduce((h, factor) => rational(integral(ring.mul(h, rational(factor))).map(least)), ring.one);
    return ring.remainder(rational(f), g).length === 0 ? g : undefined;
  };
  for (let count = 1; 2 * count <= factors.length; count++) {
    const found = search([], 1n, 0, count);
    if (found) return ring.monic(ring.compose(found, [0, scale]));
  }
  return undefined;
}
