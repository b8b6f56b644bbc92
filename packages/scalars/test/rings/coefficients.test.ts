import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  asField,
  type Coefficients,
  integerPolynomials,
  integers,
  LimitError,
  power,
  primeField,
  rationalFunctions,
  rationals,
} from '../../src/index.ts';
import { anyInteger, elements, NAMES, type Pair, valueAt, vanishes } from '../support/scalars.ts';

function ringLaws<K>(name: string, ring: Coefficients<K>) {
  const { add, mul, sub, neg, zero, one } = ring;
  const any = elements(ring);
  const numRuns = ring.parameters.size > 0 ? 40 : 200;
  const same = (a: K, b: K) => {
    expect(ring.equals(a, b)).toBe(true);
    expect(ring.expand(a)).toEqual(ring.expand(b));
  };
  describe(name, () => {
    test('is a commutative ring in which equal scalars expand alike', () => {
      fc.assert(
        fc.property(any, any, any, (a, b, c) => {
          same(add(a, b), add(b, a));
          same(mul(a, b), mul(b, a));
          same(add(add(a, b), c), add(a, add(b, c)));
          same(mul(mul(a, b), c), mul(a, mul(b, c)));
          same(mul(a, add(b, c)), add(mul(a, b), mul(a, c)));
          same(add(a, zero), mul(one, a));
          same(add(sub(a, b), b), a);
          expect(ring.isZero(add(a, neg(a)))).toBe(true);
          expect(ring.equals(a, b)).toBe(ring.isZero(sub(a, b)));
          const inverse = ring.inverse(a);
          const isUnit = ring.name === 'ZZ' ? ring.equals(mul(a, a), one) : !ring.isZero(a);
          expect(inverse !== undefined).toBe(isUnit);
          if (inverse !== undefined) same(mul(a, inverse), one);
        }),
        { numRuns },
      );
    });

    test('adds and multiplies as its values do', () => {
      fc.assert(
        fc.property(any, any, fc.tuple(fc.bigInt(-50n, 50n), fc.bigInt(-50n, 50n)), anyInteger, (a, b, point, k) => {
          const [[n, d], [p, q]] = [valueAt(ring, a, point), valueAt(ring, b, point)];
          const hasValue = (c: K, [above, below]: Pair) => {
            const [r, s] = valueAt(ring, c, point);
            expect(vanishes(ring, r * below - s * above)).toBe(true);
          };
          hasValue(add(a, b), [n * q + p * d, d * q]);
          hasValue(mul(a, b), [n * p, d * q]);
          hasValue(power(ring, a, 3n), [n ** 3n, d ** 3n]);
          hasValue(ring.fromInteger(k), [k, 1n]);
        }),
        { numRuns },
      );
    });
  });
}

ringLaws('QQ', rationals);
ringLaws('ZZ', integers);
// The two middle primes lie on either side of 2^26, where residues change their representation.
for (const p of [2n, 7n, 67108859n, 67108879n, 2n ** 64n - 59n]) ringLaws(`GF(${p})`, primeField(p));
ringLaws('QQ(a, b)', rationalFunctions(rationals, NAMES));
ringLaws('GF(3)(a, b)', rationalFunctions(primeField(3), NAMES));
ringLaws('ZZ[a, b]', integerPolynomials(NAMES));

test('only units divide, and numbers have a limit', () => {
  expect(asField(rationals).div(6, 4)).toEqual({ numerator: 3n, denominator: 2n });
  expect(() => asField(rationals).div(1, 0)).toThrow(/division by zero/);
  expect(() => asField(integers).div(1, 2)).toThrow(/only units divide/);
  expect(() => power(rationals, 10, 200_000n)).toThrow(LimitError);
});
