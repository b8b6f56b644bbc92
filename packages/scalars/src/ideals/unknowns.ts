import { type Exponents, totalDegree } from '../rings/monomials.ts';
import { degreeIn, type Multivariate, type MultivariateRing } from '../rings/multivariate.ts';
import { coefficientsIn } from '../rings/multivariate-gcd.ts';

/** An unknown, by its index, with a polynomial in the others that it equals. */
export interface SolvedUnknown<K> {
  readonly unknown: number;
  readonly value: Multivariate<K>;
}

export const degreeOf = <K>(f: Multivariate<K>): number => totalDegree(f[0].exponents);

export const supportOf = (exponents: Exponents): number[] => exponents.flatMap((e, x) => (e > 0 ? [x] : []));

/** The unknowns that occur, ascending. */
export function unknownsIn<K>(polynomials: readonly Multivariate<K>[]): number[] {
  const found = new Set<number>();
  for (const f of polynomials)
    for (const { exponents } of f) for (let x = 0; x < exponents.length; x++) if (exponents[x] > 0) found.add(x);
  return [...found].sort((x, y) => x - y);
}

/** The same polynomial in a ring with more unknowns, or with fewer if the last ones do not occur. */
export const inRing = <K>({ arity }: MultivariateRing<K>, f: Multivariate<K>): Multivariate<K> =>
  f.map(({ exponents, coefficient }) => ({
    exponents: Array.from({ length: arity }, (_, x) => exponents[x] ?? 0),
    coefficient,
  }));

/** The polynomial with these values put in for the unknowns, one after another. */
export function substituted<K>(
  ring: MultivariateRing<K>,
  polynomial: Multivariate<K>,
  solved: readonly SolvedUnknown<K>[],
): Multivariate<K> {
  return solved.reduce((f, { unknown, value }) => {
    ring.budget.spend(1 + (f.length >> 3));
    const degree = degreeIn(f, unknown);
    if (degree === 0) return f;
    if (value.length === 0) return f.filter(({ exponents }) => exponents[unknown] === 0);
    const parts = coefficientsIn(f, unknown);
    let sum: Multivariate<K> = [];
    for (let k = degree; k >= 0; k--) sum = ring.add(ring.mul(sum, value), parts.get(k) ?? []);
    return sum;
  }, polynomial);
}

/** The unknowns that occur in one term only, which is a constant times the unknown. */
export const solvableIn = <K>(f: Multivariate<K>): number[] =>
  f
    .filter(({ exponents }) => totalDegree(exponents) === 1)
    .map(({ exponents }) => exponents.indexOf(1))
    .filter((x) => f.filter(({ exponents }) => exponents[x] > 0).length === 1);

/** Solves f = 0 for one of `solvableIn(f)`. */
export function solvedFor<K>(ring: MultivariateRing<K>, f: Multivariate<K>, unknown: number): SolvedUnknown<K> {
  const at = f.findIndex(({ exponents }) => exponents[unknown] > 0);
  return { unknown, value: ring.neg(ring.monic([f[at], ...f.toSpliced(at, 1)]).slice(1)) };
}

/** Where each value may hold the unknowns that were solved for after it: the same with none of them in any value. */
export function backSubstituted<K>(ring: MultivariateRing<K>, steps: readonly SolvedUnknown<K>[]): SolvedUnknown<K>[] {
  const later: SolvedUnknown<K>[] = [];
  for (const { unknown, value } of steps.toReversed())
    later.unshift({ unknown, value: substituted(ring, value, later) });
  return later;
}
