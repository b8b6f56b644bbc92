import { totalDegree } from '../rings/monomials.ts';
import type { Monomial, Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { coefficientsIn, leadIn } from '../rings/multivariate-gcd.ts';
import { type Univariate, UnivariateRing } from '../rings/univariate.ts';
import { sumOfAll } from './substitution.ts';
import { asMultivariate } from './univariate.ts';

/** The parts of f that are homogeneous in the variables other than x, by degree. The last is not zero. */
function partsOf<K>(f: Multivariate<K>, x: number): Multivariate<K>[] {
  const parts: Monomial<K>[][] = [];
  for (const term of f) {
    const degree = totalDegree(term.exponents) - term.exponents[x];
    while (parts.length <= degree) parts.push([]);
    parts[degree].push(term);
  }
  return parts;
}

/**
 * Hensel lifting at the origin of the variables other than x. There, the leading coefficient c of f in x is not zero,
 * and f is c·g·h with g and h monic and coprime. Then c·f = G·H for exactly one pair of power series that have the
 * leading coefficient c and begin with c·g and c·h. They are polynomials exactly if a factor of f belongs to g, and
 * G is then that factor times a divisor of c. The result is G, or `undefined` if there is no such factor.
 *
 * With a `share`, a divisor of c that is guessed to lead the cofactor, f itself is lifted, which takes far fewer terms.
 * A result is then a factor of f, but `undefined` may mean that the guess was wrong.
 */
export function liftedFactor<K>(
  ring: MultivariateRing<K>,
  f: Multivariate<K>,
  x: number,
  [g, h]: readonly Univariate<K>[],
  share?: Multivariate<K>,
): Multivariate<K> | undefined {
  const line = new UnivariateRing(ring.ground, ring.budget);
  const lead = leadIn(f, x);
  const [multiplier, parts] = [partsOf(share ? ring.one : lead, x), partsOf(f, x)];
  const leads = (share ? [ring.exactQuotient(lead, share), share] : [lead, lead]).map((c) => partsOf(c, x));
  const starts = [g, h].map((u, side) => line.mul([leads[side][0][0].coefficient], u));
  // For each power x^e, the corrections u of G and v of H with u·H + v·G = x^e at the origin.
  const corrections = starts.map((own, side) => {
    let u = line.inverseModulo(starts[1 - side], own) as Univariate<K>;
    return Array.from({ length: g.length + h.length - 2 }, () => {
      const correction = asMultivariate(ring, u, x);
      u = line.remainder(line.mul(line.x, u), own);
      return correction;
    });
  });
  const partOfProduct = (a: readonly Multivariate<K>[], b: readonly Multivariate<K>[], k: number): Multivariate<K> =>
    sumOfAll(
      ring,
      a.map((part, i) => ring.mul(part, b[k - i] ?? [])),
    );
  const series = starts.map((u) => [asMultivariate(ring, u, x)]);
  const degrees = [0, 0];
  const total = multiplier.length + parts.length - 2;
  for (let k = 1; k <= total; k++) {
    ring.budget.spend(k);
    for (const [side, s] of series.entries())
      s.push(ring.mul(ring.variable(x, starts[side].length - 1), leads[side][k] ?? []));
    const error = [
      ...coefficientsIn(ring.sub(partOfProduct(multiplier, parts, k), partOfProduct(series[0], series[1], k)), x),
    ];
    for (const [side, s] of series.entries()) {
      s[k] = sumOfAll(ring, [s[k], ...error.map(([e, c]) => ring.mul(c, corrections[side][e]))]);
      ring.budget.requireTerms(s[k].length);
      if (s[k].length > 0) degrees[side] = k;
    }
    if (degrees[0] + degrees[1] > total) return undefined;
  }
  // G·H agrees with the product that is lifted, up to the degree of that, and has no higher part.
  return sumOfAll(ring, series[0]);
}
