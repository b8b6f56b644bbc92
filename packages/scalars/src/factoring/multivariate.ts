import { power } from '../rings/coefficients.ts';
import { simpleExtension } from '../rings/extension.ts';
import { totalDegree } from '../rings/monomials.ts';
import { degreeIn, type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { commonMonomial, leadIn, polynomialGcd } from '../rings/multivariate-gcd.ts';
import { isPackable } from '../rings/packing.ts';
import { UnivariateRing } from '../rings/univariate.ts';
import { dividedOut } from './division.ts';
import { drawnFrom, draws, pthRoot, sizeOf } from './fields.ts';
import { finiteFactors } from './finite.ts';
import { Images } from './images.ts';
import { asMultivariate, asUnivariate, univariateFactors } from './univariate.ts';

/** After so many bad points, a repeated factor is suspected. */
const FIRST_ATTEMPTS = 4;
/** After so many more, the field is taken to be too small. */
const FURTHER_ATTEMPTS = 24;
/** A smaller prime field has too few points for the modular gcd. */
const LEAST_MODULUS_FOR_GCD = 100n;

/** The monic irreducible factors of a polynomial that is not zero, each once. */
export function irreducibleFactors<K>(ring: MultivariateRing<K>, f: Multivariate<K>): Multivariate<K>[] {
  ring.budget.spend(f.length * ring.arity);
  const monomial = commonMonomial(ring, f);
  const variables = monomial[0].exponents.flatMap((e, i) => (e > 0 ? [ring.variable(i)] : []));
  if (f.length === 1) return variables;
  const rest = ring.exactQuotient(f, monomial);
  // Leaving out the variables that do not occur keeps the order of the terms.
  const used = rest[0].exponents.flatMap((_, i) => (degreeIn(rest, i) > 0 ? [i] : []));
  const places = rest[0].exponents.map((_, i) => used.indexOf(i));
  const renamed = (g: Multivariate<K>, from: readonly number[]): Multivariate<K> =>
    g.map(({ exponents, coefficient }) => ({ exponents: from.map((i) => (i < 0 ? 0 : exponents[i])), coefficient }));
  const factors = properFactors(new MultivariateRing(ring.ground, used.length, ring.budget), renamed(rest, used));
  return [...variables, ...factors.map((g) => ring.monic(renamed(g, places)))];
}

/** The same, up to constants, where every variable occurs in f and none divides it. */
function properFactors<K>(ring: MultivariateRing<K>, f: Multivariate<K>): Multivariate<K>[] {
  const { ground, budget } = ring;
  const p = ground.characteristic;
  if (totalDegree(f[0].exponents) === 1) return [f];
  if (ring.arity === 1) {
    const factors = univariateFactors(new UnivariateRing(ground, budget), asUnivariate(ring, ring.monic(f), 0));
    return [...factors].map((g) => asMultivariate(ring, g, 0));
  }
  const x = mainVariable(ring, f);
  if (x === undefined) {
    const root = f.map((t) => ({
      exponents: t.exponents.map((e) => e / Number(p)),
      coefficient: pthRoot(ground, t.coefficient),
    }));
    return properFactors(ring, root);
  }
  const splitBy = (candidates: readonly Multivariate<K>[]): Multivariate<K>[] | undefined => {
    const { rest, multiplicities } = dividedOut(ring, f, candidates);
    if (rest === f) return undefined;
    return [...candidates.filter((_, i) => multiplicities[i] > 0), ...irreducibleFactors(ring, rest)];
  };
  // A factor without x divides the leading coefficient. Finding it so needs no gcd, which is slow in many variables.
  const leadFactors = irreducibleFactors(ring, leadIn(f, x));
  const withContent = splitBy(leadFactors);
  if (withContent || degreeIn(f, x) === 1) return withContent ?? [f];

  const images = new Images(ring, f, x);
  const found = images.factors(FIRST_ATTEMPTS, leadFactors);
  if (found) return found;
  // A factor that is repeated, or a polynomial in x^p, spoils every image. It divides the derivative.
  const derivative = ring.derivative(f, x);
  const hasFastGcd = isPackable(ring) && (p === 0n || p > LEAST_MODULUS_FOR_GCD);
  const repeated = splitBy(irreducibleFactors(ring, hasFastGcd ? polynomialGcd(ring, f, derivative) : derivative));
  // Without such a factor the discriminant is not zero, so a field that is large enough has a good point.
  return (
    repeated ??
    images.factors(p === 0n ? Number.POSITIVE_INFINITY : FURTHER_ATTEMPTS, leadFactors) ??
    byQuadraticExtension(ring, f)
  );
}

/** A variable by which the derivative is not zero: a linear one if possible, and with a short leading coefficient. */
function mainVariable<K>(ring: MultivariateRing<K>, f: Multivariate<K>): number | undefined {
  const p = ring.ground.characteristic;
  const candidates = f[0].exponents.flatMap((_, x) => {
    if (p > 0n && f.every(({ exponents }) => BigInt(exponents[x]) % p === 0n)) return [];
    const degree = degreeIn(f, x);
    const lead = f.filter(({ exponents }) => exponents[x] === degree);
    return [
      {
        x,
        cost: degree === 1 ? -1 / lead.length : degree * lead.length * (totalDegree(lead[0].exponents) - degree + 1),
      },
    ];
  });
  return candidates.sort((a, b) => a.cost - b.cost)[0]?.x;
}

/** Factors over the field with q² elements, and multiplies each factor that is not over GF(q) by its conjugate. */
function byQuadraticExtension<K>(
  { ground, arity, budget }: MultivariateRing<K>,
  f: Multivariate<K>,
): Multivariate<K>[] {
  const line = new UnivariateRing(ground, budget);
  const next = draws();
  let minimal: K[];
  do minimal = [drawnFrom(ground, next), drawnFrom(ground, next), ground.one];
  while (!line.isSquareFree(minimal) || finiteFactors(line, minimal).length > 1);
  const field = simpleExtension(ground, `root${ground.parameters.size}`, minimal, budget);
  const ring = new MultivariateRing(field, arity, budget);
  const factors = irreducibleFactors(
    ring,
    mapped(f, (a): readonly K[] => [a]),
  );
  return factors.flatMap((g, i) => {
    const conjugate = mapped(g, (a) => power(field, a, sizeOf(ground)));
    const j = factors.findIndex((h) => ring.equals(h, conjugate));
    return j < i ? [] : [mapped(j === i ? g : ring.mul(g, conjugate), ([a]) => a)];
  });
}

const mapped = <K, L>(f: Multivariate<K>, map: (a: K) => L): Multivariate<L> =>
  f.map(({ exponents, coefficient }) => ({ exponents, coefficient: map(coefficient) }));
