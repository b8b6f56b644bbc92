import { type Budget, factorise, MultivariateRing, rationals, type ScalarTerm } from '@shirshov/rewriting-core';
import { lcm } from './integers.ts';

/** The irreducible factors of a polynomial over ℚ, with coprime whole coefficients, and their multiplicities. */
export function irreducibleFactors(terms: readonly ScalarTerm[], budget: Budget): [ScalarTerm[], number][] {
  if (terms.every(({ exponents }) => exponents.every((e) => e === 0))) return [];
  const ring = new MultivariateRing(rationals, terms[0].exponents.length, budget);
  const f = ring.canonical(
    terms.map(({ exponents, numerator, denominator }) => ({ exponents, coefficient: { numerator, denominator } })),
  );
  return factorise(ring, f).factors.map(({ factor, multiplicity }) => {
    const monic = factor.map(({ exponents, coefficient }) => ({
      ...rationals.expand(coefficient).above[0],
      exponents,
    }));
    const common = monic.reduce((m, { denominator }) => lcm(m, denominator), 1n);
    return [
      monic.map((t) => ({ ...t, numerator: (t.numerator * common) / t.denominator, denominator: 1n })),
      multiplicity,
    ];
  });
}
