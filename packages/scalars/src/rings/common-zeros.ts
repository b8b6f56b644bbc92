import { ALLOWANCES } from '../work/allowances.ts';
import { Budget } from '../work/budget.ts';
import { asLimit } from '../work/errors.ts';
import { compareExponents, divides } from './monomials.ts';
import { type Monomial, type Multivariate, MultivariateRing } from './multivariate.ts';
import { coprimeFactors, radical } from './multivariate-gcd.ts';

const byLeadingTerm = <K>(f: Multivariate<K>, g: Multivariate<K>): number =>
  compareExponents(f[0].exponents, g[0].exponents) || f.length - g.length;

function remainder<K>(ring: MultivariateRing<K>, f: Multivariate<K>, by: readonly Multivariate<K>[]): Multivariate<K> {
  const kept: Monomial<K>[] = [];
  for (let rest = f; rest.length > 0; ) {
    const [lead] = rest;
    ring.budget.spend(1 + ((by.length + rest.length) >> 3));
    const divisor = by.find((g) => divides(g[0].exponents, lead.exponents));
    if (divisor === undefined) kept.push(lead);
    rest = divisor ? ring.sub(rest, ring.mul([ring.termQuotient(lead, divisor[0])], divisor)) : rest.slice(1);
  }
  return kept;
}

/** Each member reduced by the others and freed of repeated factors. The common zeros stay the same. */
function interreduce<K>(ring: MultivariateRing<K>, given: readonly Multivariate<K>[]): Multivariate<K>[] {
  const list = given.toSorted(byLeadingTerm);
  for (let changed = true; changed; ) {
    changed = false;
    for (let i = list.length - 1; i >= 0; i--) {
      const rest = remainder(ring, list[i], list.toSpliced(i, 1));
      const replacement = rest.length === 0 ? [] : [radical(ring, rest)];
      changed ||= rest.length > 0 && !ring.equals(replacement[0], list[i]);
      list.splice(i, 1, ...replacement);
    }
  }
  return list.sort(byLeadingTerm);
}

/** The non-zero remainder of some S-polynomial (Buchberger), or `undefined` for a Gröbner basis. */
function newConsequence<K>(ring: MultivariateRing<K>, list: readonly Multivariate<K>[]): Multivariate<K> | undefined {
  for (const [i, f] of list.entries())
    for (const g of list.slice(0, i)) {
      if (f[0].exponents.every((e, k) => e === 0 || g[0].exponents[k] === 0)) continue;
      const exponents = f[0].exponents.map((e, k) => Math.max(e, g[0].exponents[k]));
      const lift = (h: Multivariate<K>): Multivariate<K> =>
        ring.mul([ring.termQuotient({ exponents, coefficient: ring.ground.one }, h[0])], h);
      const rest = remainder(ring, ring.sub(lift(f), lift(g)), list);
      if (rest.length > 0) return rest;
    }
  return undefined;
}

export const termCount = <K>(list: readonly Multivariate<K>[]): number => list.reduce((sum, f) => sum + f.length, 0);

/** The same ring with an allowance of its own, so that tidying ends soon and at the same point on every machine. */
function withAllowance<K>({ ground, arity }: MultivariateRing<K>, maxSteps: number): MultivariateRing<K> {
  const ring = new MultivariateRing(ground, arity, new Budget());
  ring.budget.impose({ maxSteps });
  return ring;
}

/** The monic multiples of the polynomials that are not zero, each once. */
function distinct<K>(ring: MultivariateRing<K>, given: readonly Multivariate<K>[]): Multivariate<K>[] {
  const bySupport = new Map<string, Multivariate<K>[]>();
  return given
    .map((f) => ring.monic(f))
    .filter((f) => {
      const support = f.map(({ exponents }) => exponents).join();
      const alike = bySupport.get(support) ?? [];
      bySupport.set(support, alike);
      return f.length > 0 && !alike.some((g) => ring.equals(f, g)) && alike.push(f) > 0;
    });
}

/** A short list of polynomials that are all non-zero just where all the given ones are. */
export const simplifyDivisors = <K>(over: MultivariateRing<K>, given: readonly Multivariate<K>[]): Multivariate<K>[] =>
  distinct(over, coprimeFactors(withAllowance(over, ALLOWANCES.tidyingDivisors), distinct(over, given)));

/** A short list with the common zeros of `given`: the shortest met on the way to a reduced Gröbner basis. */
export function simplifyEquations<K>(over: MultivariateRing<K>, given: readonly Multivariate<K>[]): Multivariate<K>[] {
  let best = distinct(over, given);
  const ring = withAllowance(over, ALLOWANCES.tidyingConditions);
  try {
    // Repeated factors go first, since a reduction would hide them.
    best = best.map((f) => radical(ring, f));
    best = interreduce(ring, best);
    for (let list = best, f = newConsequence(ring, list); f !== undefined; f = newConsequence(ring, list)) {
      list = interreduce(ring, [...list, f]);
      if (termCount(list) <= termCount(best)) best = list;
    }
  } catch (error) {
    asLimit(error);
  }
  return best;
}
