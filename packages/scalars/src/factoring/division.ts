import { divides } from '../rings/monomials.ts';
import { degreeIn, type Monomial, type Multivariate, type MultivariateRing } from '../rings/multivariate.ts';
import { InputError } from '../work/errors.ts';

/** The polynomial f / g over a field, or `undefined` if g does not divide f. */
export function divideExactly<K>(
  ring: MultivariateRing<K>,
  f: Multivariate<K>,
  g: Multivariate<K>,
): Multivariate<K> | undefined {
  if (g.length === 0) throw new InputError('division by zero');
  if (f.length === 0) return f;
  ring.budget.spend(f.length + g.length);
  if (!divides(g[g.length - 1].exponents, f[f.length - 1].exponents)) return undefined;
  // Degrees add up, so no term of a quotient has higher exponents than these.
  const room = g[0].exponents.map((_, i) => degreeIn(f, i) - degreeIn(g, i));
  const minus = ring.neg(g);
  const quotient: Monomial<K>[] = [];
  for (let rest = f; rest.length > 0; ) {
    const term = ring.termQuotient(rest[0], g[0]);
    if (term.exponents.some((e, i) => e < 0 || e > room[i])) return undefined;
    ring.budget.requireTerms(quotient.push(term));
    rest = ring.add(rest, ring.mul([term], minus));
  }
  return quotient;
}

/** Divides f, which is not zero, by each of the non-constant divisors as often as it can. */
export function dividedOut<K>(
  ring: MultivariateRing<K>,
  f: Multivariate<K>,
  divisors: readonly Multivariate<K>[],
): { rest: Multivariate<K>; multiplicities: number[] } {
  let rest = f;
  const multiplicities = divisors.map((g) => {
    for (let count = 0; ; count++) {
      const quotient = divideExactly(ring, rest, g);
      if (quotient === undefined) return count;
      rest = quotient;
    }
  });
  return { rest, multiplicities };
}
