import type { Univariate, UnivariateRing } from '../rings/univariate.ts';
import { drawnFrom, draws, sizeOf } from './fields.ts';

/** The irreducible factors of a monic square-free polynomial over a finite field (Cantor-Zassenhaus). */
export function finiteFactors<K>(ring: UnivariateRing<K>, f: Univariate<K>): Univariate<K>[] {
  const size = sizeOf(ring.ground);
  const next = draws();
  const draw = (): K => drawnFrom(ring.ground, next);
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
