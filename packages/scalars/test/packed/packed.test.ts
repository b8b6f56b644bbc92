import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Digits } from '../../src/packed/digits.ts';
import { modularGcd } from '../../src/packed/gcd.ts';
import { ModularImages } from '../../src/packed/modular-images.ts';
import type { Packed } from '../../src/packed/packed.ts';
import { Products } from '../../src/packed/products.ts';
import { type IntegerTerm, PackedRing } from '../../src/packed/ring.ts';
import { DenseSum } from '../../src/packed/sums.ts';
import { vectorSum } from '../../src/packed/vector-sum.ts';

const FREE = { spend: (): void => {} };

/** Often just beside a power of two, where rounding and carries go wrong. */
const integers = (bits: number): fc.Arbitrary<bigint> =>
  fc
    .oneof(
      fc.nat(bits),
      fc.constantFrom(21, 22, 43, 44).map((n) => Math.min(n, bits)),
    )
    .chain((n) => {
      const power = 1n << BigInt(n);
      return fc.oneof(fc.bigInt(-power, power), fc.constantFrom(power, power - 1n, 1n - power, -power));
    });

function polynomials(arity: number, degree: number, terms: number, bits: number): fc.Arbitrary<IntegerTerm[]> {
  const term = fc.record({
    exponents: fc.array(fc.nat(degree), { minLength: arity, maxLength: arity }),
    coefficient: integers(bits),
  });
  const distinct = fc.uniqueArray(term, {
    minLength: 1,
    maxLength: terms,
    size: 'max',
    selector: (t) => t.exponents.join(),
  });
  return fc
    .tuple(distinct, fc.constantFrom(1, 1, 2, 3), fc.integer({ min: -2, max: 2 }))
    .map(([f, step, low]) => f.map((t) => ({ ...t, exponents: t.exponents.map((e) => low + step * e) })));
}

/** The sum of the products, term by term in big integers. */
function naiveDot(pairs: readonly IntegerTerm[][][], p: bigint): Map<string, bigint> {
  const sums = new Map<string, bigint>();
  for (const [f, g] of pairs)
    for (const s of f)
      for (const t of g) {
        const key = s.exponents.map((e, v) => e + t.exponents[v]).join();
        sums.set(key, (sums.get(key) ?? 0n) + s.coefficient * t.coefficient);
      }
  const reduced = [...sums].map(([key, n]): [string, bigint] => [key, p === 0n ? n : ((n % p) + p) % p]);
  return new Map(reduced.filter(([, n]) => n !== 0n));
}

function dot(ring: PackedRing, fs: readonly Packed[], gs: readonly Packed[]): Packed {
  const products = new Products();
  for (const [i, { data, at }] of gs.entries()) {
    products.times(fs[i], data);
    products.entry(at, 0);
    products.entry(at, 1);
  }
  const [first, second] = ring.combine(products);
  expect(ring.equals(first, second)).toBe(true);
  return second;
}

describe('digits', () => {
  it('divide as big integers do', () => {
    const digitsOf = (n: bigint): Digits => {
      const digits = new Digits();
      digits.setBigInt(n);
      return digits;
    };
    const sizes = fc.oneof(integers(70), integers(70), integers(3000));
    const property = (a: bigint, b: bigint, error: bigint): boolean => {
      fc.pre(b !== 0n);
      const n = a * b + error;
      const digits = digitsOf(n);
      if (BigInt(digits.modulo(67108859)) !== ((n % 67108859n) + 67108859n) % 67108859n) return false;
      return digits.divideBy(digitsOf(b)) ? digits.toBigInt() * b === n : n % b !== 0n;
    };
    fc.assert(fc.property(sizes, sizes, fc.oneof(fc.constant(0n), integers(50)), property), { numRuns: 300 });
  });
});

describe.each([
  { p: 0n, arity: 1, degree: 6, terms: 5, bits: 50 },
  { p: 0n, arity: 1, degree: 30, terms: 25, bits: 300 },
  { p: 0n, arity: 2, degree: 6, terms: 30, bits: 70 },
  { p: 0n, arity: 5, degree: 2, terms: 4, bits: 30 },
  { p: 2n, arity: 1, degree: 20, terms: 15, bits: 2 },
  { p: 32003n, arity: 3, degree: 3, terms: 8, bits: 20 },
  { p: 4294967291n, arity: 2, degree: 5, terms: 20, bits: 34 },
])('packed polynomials in $arity variables modulo $p, with up to $terms terms', ({ p, arity, degree, terms, bits }) => {
  const ring = new PackedRing(arity, Number(p), FREE);
  const nonZero = polynomials(arity, degree, terms, bits).filter((f) => ring.terms(ring.of(f)).length > 0);
  const runs = { numRuns: 8 };

  it('multiply and add as the naive ones do', () => {
    const property = (pairs: IntegerTerm[][][]): void => {
      const [fs, gs] = [0, 1].map((i) => pairs.map((pair) => ring.of(pair[i])));
      const sum = ring.terms(dot(ring, fs, gs));
      expect(naiveDot([[sum, ring.terms(ring.one)]], p)).toEqual(naiveDot(pairs, p));
    };
    fc.assert(fc.property(fc.array(fc.tuple(nonZero, nonZero), { minLength: 1, maxLength: 3 }), property), runs);
  });

  it('divide a product, and not a product plus 1', () => {
    const property = (a: IntegerTerm[], b: IntegerTerm[]): void => {
      const [f, g] = [ring.of(a), ring.of(b)];
      expect(ring.terms(ring.exactQuotient(ring.mul(f, g), g))).toEqual(ring.terms(f));
      if (ring.terms(g).length > 1) expect(ring.quotient(dot(ring, [f, ring.one], [g, ring.one]), g)).toBeUndefined();
    };
    fc.assert(fc.property(nonZero, nonZero, property), runs);
  });

  it('find h as the gcd of f h and (f g + 1) h', () => {
    const modular = new ModularImages(ring);
    const property = (...given: IntegerTerm[][]): void => {
      const [f, g, h] = given.map((terms, i) => ring.of(i === 1 ? terms.slice(0, 2) : terms));
      const other = ring.terms(g).length > 0 ? dot(ring, [f, ring.one], [g, ring.one]) : ring.one;
      fc.pre(ring.terms(other).length > 0);
      const common = modularGcd(modular, modular.withImages(ring.mul(f, h)), modular.withImages(ring.mul(other, h)));
      if (common === undefined) expect(arity).toBeGreaterThan(3);
      else expect(ring.terms(common)).toEqual(ring.terms(ring.split(h).primitive));
    };
    const small = polynomials(arity, Math.ceil(degree / 2), terms, bits / 2).filter(
      (f) => ring.terms(ring.of(f)).length > 0,
    );
    fc.assert(fc.property(small, small, small, property), { numRuns: 4 });
  });
});

describe('homogeneous polynomials', () => {
  it('multiply and divide as others do', () => {
    const ring = new PackedRing(3, 0, FREE);
    const homogeneous = polynomials(2, 5, 12, 40)
      .map((f) => f.map(({ exponents: [a, b], coefficient }) => ({ exponents: [a, b, 7 - a - b], coefficient })))
      .filter((f) => f.some(({ coefficient }) => coefficient !== 0n));
    const property = (a: IntegerTerm[], b: IntegerTerm[]): void => {
      const [f, g] = [ring.of(a), ring.of(b)];
      const product = ring.mul(f, g);
      expect(naiveDot([[ring.terms(product), ring.terms(ring.one)]], 0n)).toEqual(naiveDot([[a, b]], 0n));
      expect(ring.terms(ring.exactQuotient(product, g))).toEqual(ring.terms(f));
      const quotient = ring.quotient(f, g);
      if (quotient) expect(ring.equals(ring.mul(quotient, g), f)).toBe(true);
    };
    fc.assert(fc.property(homogeneous, homogeneous, property), { numRuns: 20 });
  });
});

describe('long sums', () => {
  const ring = new PackedRing(1, 0, FREE);
  const constantly = (length: number, coefficient: bigint): IntegerTerm[] =>
    Array.from({ length }, (_, e) => ({ exponents: [e], coefficient }));

  it('carry before a double would round', () => {
    const digit = 2n ** 21n - 1n;
    const f = ring.of(constantly(2500, digit));
    const square = ring.mul(f, f);
    expect(ring.terms(square).map((t) => t.coefficient)).toEqual(
      Array.from({ length: 4999 }, (_, e) => BigInt(Math.min(e + 1, 4999 - e)) * digit * digit),
    );
    expect(ring.equals(ring.exactQuotient(square, f), f)).toBe(true);
    for (const exponent of [1, 1000]) {
      const g = ring.of([...constantly(2, digit), { exponents: [exponent + 1], coefficient: digit }]);
      const many = new Array(2501).fill(g);
      expect(ring.terms(dot(ring, many, many))[0].coefficient).toBe(2501n * digit * digit);
    }
  });

  it('find a quotient with longer coefficients than the dividend', () => {
    const power = (f: IntegerTerm[]) => new Array(18).fill(ring.of(f)).reduce((a, b) => ring.mul(a, b));
    const minusOne = (e: number): IntegerTerm[] => [
      { exponents: [e], coefficient: 1n },
      { exponents: [0], coefficient: -1n },
    ];
    expect(ring.equals(ring.exactQuotient(power(minusOne(9)), power(minusOne(1))), power(constantly(9, 1n)))).toBe(
      true,
    );
  });

  it('run in WebAssembly', () => {
    expect(vectorSum().constructor).not.toBe(DenseSum);
  });
});
