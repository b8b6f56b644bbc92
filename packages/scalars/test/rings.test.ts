import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  asField,
  type Coefficients,
  check,
  checkData,
  compile,
  defineTheory,
  InputError,
  integerPolynomials,
  integers,
  LimitError,
  primeField,
  printScalar,
  type Rational,
  rationalFunctions,
  rationals,
  type ScalarTerm,
} from '../../rewriting-core/src/index.ts';
import { power } from '../src/rings/coefficients.ts';
import { type Multivariate, MultivariateRing } from '../src/rings/multivariate.ts';
import { coprimeFactors, polynomialGcd, radical } from '../src/rings/multivariate-gcd.ts';

const NAMES = ['a', 'b'];

/** Small numbers, and those on either side of where a double or a word stops being exact. */
const anyInteger = fc.oneof(
  fc.bigInt(-4n, 4n),
  fc
    .tuple(fc.constantFrom(26n, 27n, 32n, 53n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => sign * (2n ** bits + offset)),
  fc.bigInt(-(2n ** 80n), 2n ** 80n),
);

type Terms = readonly (readonly [bigint, readonly number[]])[];

const anyTerms: fc.Arbitrary<Terms> = fc.array(fc.tuple(fc.bigInt(-3n, 3n), fc.tuple(fc.nat(2), fc.nat(2))), {
  maxLength: 3,
});

function polynomial<K>(ring: Coefficients<K>, terms: Terms): K {
  const variables = [...ring.parameters.values()];
  return terms
    .map(([c, es]) => variables.reduce((p, v, i) => ring.mul(p, power(ring, v, BigInt(es[i]))), ring.fromInteger(c)))
    .reduce(ring.add, ring.zero);
}

function elements<K>(ring: Coefficients<K>): fc.Arbitrary<K> {
  const whole =
    ring.parameters.size > 0 ? anyTerms.map((terms) => polynomial(ring, terms)) : anyInteger.map(ring.fromInteger);
  return fc.oneof(
    whole,
    fc.tuple(whole, whole).map(([a, b]) => ring.mul(a, ring.inverse(b) ?? b)),
  );
}

/** A numerator and a denominator, with no arithmetic but that of `bigint`. */
type Pair = readonly [bigint, bigint];

const sumAt = (terms: readonly ScalarTerm[], point: readonly bigint[]): Pair =>
  terms.reduce<Pair>(
    ([n, d], { numerator, denominator, exponents }) => [
      n * denominator + d * exponents.reduce((p, e, i) => p * point[i] ** BigInt(e), numerator),
      d * denominator,
    ],
    [0n, 1n],
  );

function valueAt<K>(ring: Coefficients<K>, a: K, point: readonly bigint[]): Pair {
  const { above, below } = ring.expand(a);
  const [[n, d], [p, q]] = [sumAt(above, point), below ? sumAt(below, point) : [1n, 1n]];
  return [n * q, d * p];
}

const vanishes = <K>({ characteristic }: Coefficients<K>, n: bigint) =>
  (characteristic === 0n ? n : n % characteristic) === 0n;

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

test('a prime field needs a prime', () => {
  const accepts = (n: number | bigint) => {
    try {
      return primeField(n).characteristic === BigInt(n);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const upTo = (n: number) => [...Array(n).keys()];
  const primes = upTo(2100).filter((n) => n > 1 && upTo(n).every((d) => d < 2 || n % d !== 0));
  expect(upTo(2100).filter(accepts)).toEqual(primes);
  // Strong pseudoprimes to the first four and the first nine prime bases, and a prime that is too large.
  expect([151n * 751n * 28351n, 149491n * 747451n * 34233211n, 2n ** 89n - 1n].filter(accepts)).toEqual([]);
});

test('only units divide, and numbers have a limit', () => {
  expect(asField(rationals).div(6, 4)).toEqual({ numerator: 3n, denominator: 2n });
  expect(() => asField(rationals).div(1, 0)).toThrow(/division by zero/);
  expect(() => asField(integers).div(1, 2)).toThrow(/only units divide/);
  expect(() => power(rationals, 10, 200_000n)).toThrow(LimitError);
});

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

function zeroSets<K>(ring: Coefficients<K>) {
  const line = [-2n, -1n, 0n, 1n, 2n];
  const grid = line.flatMap((a) => line.map((b) => [a, b]));
  const isZeroAt = (point: bigint[]) => (f: K) => vanishes(ring, valueAt(ring, f, point)[0]);
  // Products of lines through points of the grid, which therefore holds many of their common zeros.
  const small = fc.bigInt(-1n, 1n);
  const linear = fc.tuple(small, small, small).map(([a, b, c]) =>
    polynomial(ring, [
      [a, [1, 0]],
      [b, [0, 1]],
      [c, [0, 0]],
    ]),
  );
  const lists = fc.array(
    fc.array(linear, { minLength: 1, maxLength: 3 }).map((factors) => factors.reduce(ring.mul)),
    { maxLength: 3 },
  );

  test(`over ${ring.name}, the short lists have the zeros of the given ones`, () => {
    fc.assert(
      fc.property(lists, (given) => {
        const common = (list: readonly K[]) => grid.filter((point) => list.every(isZeroAt(point)));
        expect(common(ring.commonZeros(given))).toEqual(common(given));
        const divisors = given.filter((f) => !ring.isZero(f));
        const some = (list: readonly K[]) => grid.filter((point) => list.some(isZeroAt(point)));
        expect(some(ring.nonVanishing(divisors))).toEqual(some(divisors));
      }),
    );
  });
}

describe('conditions on parameters', () => {
  zeroSets(rationalFunctions(rationals, NAMES));
  zeroSets(rationalFunctions(primeField(5), NAMES));

  test('are reduced', () => {
    const ring = rationalFunctions(rationals, NAMES);
    const { add, sub, mul, one } = ring;
    const [a, b] = ring.parameters.values();
    const conditions = (...given: (typeof a)[]) => ring.commonZeros(given).map((f) => printScalar(ring, f));
    expect(conditions(mul(sub(a, b), sub(a, b)), sub(mul(a, a), mul(b, b)), ring.zero)).toEqual(['a - b']);
    expect(conditions(sub(mul(a, b), one), mul(a, a))).toEqual(['1']);
    expect(conditions(add(add(a, a), one))).toEqual(['2*a + 1']);
    expect(rationals.commonZeros([0, 0])).toEqual([]);
    expect(rationals.commonZeros([0, 3])).toEqual([1]);
  });

  test('of an ansatz hold exactly where its check succeeds', () => {
    const ansatz = defineTheory({
      operators: ['P'],
      parameters: ['a', 'b', 'c', 'e'],
      variables: ['u', 'v'],
      nonunital: true,
      relations: ['P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*v + e*P(u*v))'],
    });
    const report = check(compile(ansatz));
    const { ring } = report.system.algebra;
    expect(checkData(report).conditions.length).toBeLessThanOrEqual(6);
    const line = [-1n, 0n, 1n];
    for (const point of line.flatMap((a) => line.flatMap((b) => line.flatMap((c) => line.map((e) => [a, b, c, e]))))) {
      const [a, b, c, e] = point;
      const holds = report.conditions.every((f) => valueAt(ring, f, point)[0] === 0n);
      expect(check(compile(ansatz, { set: { a, b, c, e } })).verdict).toBe(holds ? 'proved' : 'refuted');
    }
  });
});
