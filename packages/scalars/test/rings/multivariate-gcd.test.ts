import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Multivariate, MultivariateRing, type Rational, rationalFunctions, rationals } from '../../src/index.ts';
import { coprimeFactors, polynomialGcd, radical } from '../../src/rings/multivariate-gcd.ts';
import { NAMES, polynomial, type Terms } from '../support/scalars.ts';

describe('polynomials in several variables', () => {
  const ring = new MultivariateRing(rationals, 2);
  const field = rationalFunctions(rationals, NAMES);
  const product = (list: readonly Multivariate<Rational>[]) =>
    ring.monic(list.reduce((f, g) => ring.mul(f, g), ring.one));
  // Distinct irreducible polynomials, so that a product of their powers has a known factorisation.
  const primes = (
    [
      [[1n, [1, 0]]],
      [
        [1n, [0, 1]],
        [-1n, [0, 0]],
      ],
      [
        [1n, [1, 0]],
        [2n, [0, 1]],
      ],
      [
        [1n, [1, 1]],
        [1n, [0, 0]],
      ],
      [
        [3n, [2, 0]],
        [-1n, [0, 1]],
      ],
    ] satisfies Terms[]
  ).map((terms) => polynomial(field, terms).numerator);
  const exponents = fc.array(fc.constantFrom(0, 0, 1, 2), { minLength: primes.length, maxLength: primes.length });
  const from = (es: readonly number[]) => product(primes.flatMap((p, i) => Array(es[i]).fill(p)));

  test('have the gcd, radical and coprime factors that their factorisations give', () => {
    fc.assert(
      fc.property(exponents, exponents, (e, f) => {
        expect(polynomialGcd(ring, from(e), from(f))).toEqual(from(e.map((n, i) => Math.min(n, f[i]))));
        expect(radical(ring, from(e))).toEqual(from(e.map((n) => Math.min(n, 1))));
        expect(product(coprimeFactors(ring, [from(e), from(f)]))).toEqual(from(e.map((n, i) => Math.min(n + f[i], 1))));
      }),
      { numRuns: 30 },
    );
  });
});
