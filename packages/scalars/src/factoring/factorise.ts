import { compareExponents, totalDegree } from '../rings/monomials.ts';
import { isConstant, type Multivariate, type MultivariateRing } from '../rings/multivariate.ts';
import { commonMonomial } from '../rings/multivariate-gcd.ts';
import { InputError } from '../work/errors.ts';
import { dividedOut } from './division.ts';
import { irreducibleFactors } from './multivariate.ts';

/** A polynomial as a constant times a product of powers of different irreducible polynomials. */
export interface Factorisation<K> {
  /** The leading coefficient. */
  readonly unit: K;
  /** Each factor is monic. They ascend by total degree. */
  readonly factors: readonly { readonly factor: Multivariate<K>; readonly multiplicity: number }[];
}

/** By degree, by length, and then with the earlier variables first. */
function compareFactors<K>(f: Multivariate<K>, g: Multivariate<K>): number {
  const byTerms = (): number => f.reduce((sign, t, i) => sign || compareExponents(g[i].exponents, t.exponents), 0);
  return totalDegree(f[0].exponents) - totalDegree(g[0].exponents) || f.length - g.length || byTerms();
}

/** Refuses a ring whose polynomials cannot be factorised. */
export function requireFactorisation<K>(ring: MultivariateRing<K>): void {
  const { name, characteristic, parameters, extension } = ring.ground;
  if (name !== (characteristic === 0n ? 'QQ' : `GF(${characteristic})`))
    throw new InputError(`polynomials are factorised over QQ or GF(p), and not over ${name}`);
  if (parameters.size > 0 && extension === undefined)
    throw new InputError('to factorise a polynomial with parameters, make them variables of its ring');
}

/**
 * The factorisation of a polynomial other than zero over ℚ, GF(p), or one of these with algebraic numbers adjoined.
 * Each factor is proved irreducible over that field, though it may split over a larger one. The result is the same on
 * every run. The work is counted on the budget of the ring, and a `LimitError` is thrown when that ends.
 */
export function factorise<K>(ring: MultivariateRing<K>, polynomial: Multivariate<K>): Factorisation<K> {
  requireFactorisation(ring);
  const f = ring.canonical(polynomial);
  if (f.length === 0) throw new InputError('the polynomial 0 has no factorisation');
  const monomial = commonMonomial(ring, f);
  const powers = monomial[0].exponents.flatMap((e, i) =>
    e > 0 ? [{ factor: ring.variable(i), multiplicity: e }] : [],
  );
  const others = ring.exactQuotient(f, monomial);
  const found = irreducibleFactors(ring, others);
  const { rest, multiplicities } = dividedOut(ring, others, found);
  if (!isConstant(rest) || multiplicities.includes(0)) throw new Error('the factors do not multiply to the polynomial');
  const factors = [...powers, ...found.map((factor, i) => ({ factor, multiplicity: multiplicities[i] }))];
  return { unit: f[0].coefficient, factors: factors.sort((a, b) => compareFactors(a.factor, b.factor)) };
}
