import type { Algebra } from '../basic/algebra.ts';
import { reject, type Spend } from '../basic/rejection.ts';
import { gcd, limbs, powerModulo, type Scalar } from '../basic/scalars.ts';
import { cancelled, content, scaled } from './scalars.ts';
import { whole as wholeOf } from './whole.ts';

export type Fraction<R> = readonly [above: R, below: R];

/** Numerators over one denominator, which has an inverse. */
export interface Fractions<R> {
  readonly values: readonly R[];
  readonly denominator: R;
  /** The work of multiplying by one of them, in units of a small number. */
  readonly weight: number;
}

/** A ring of numerators. Many terms share a denominator, since cancelling each by itself would take most of the time. */
export interface Domain<R> {
  readonly zero: R;
  readonly one: R;
  readonly minusOne: R;
  /** sum + a·b, which need not be reduced: it is fit only for this, for `isZero` and for `lowest`. */
  addProduct(sum: R, a: R, b: R): R;
  mul(a: R, b: R): R;
  isZero(a: R): boolean;
  fraction(scalar: Scalar): Fraction<R>;
  /** A multiple of two denominators, and the quotient of such a multiple by one of them. */
  multiple(a: R, b: R): R;
  quotient(a: R, b: R): R;
  /** The same quotients in lower terms. This is the one place that divides. */
  lowest(values: readonly R[], denominator: R): Fractions<R>;
}

/** Below this, a product of two residues is less than `LARGE_SUM`, and twice that is still exact in floating point. */
export const SMALL_MODULUS = 2n ** 26n;
const LARGE_SUM = 2 ** 52;

/** GF(p) for a small p. Every denominator is 1. */
export function residues(modulus: bigint): Domain<number> {
  const p = Number(modulus) | 0;
  // Faster than %. Below 2^53, rounding cannot lift a quotient to the next whole number.
  const residue = (n: number): number => (n - Math.floor(n / p) * p) | 0;
  return {
    zero: 0,
    one: 1,
    minusOne: p - 1,
    addProduct: (sum, a, b) => (sum < LARGE_SUM ? sum : residue(sum)) + a * b,
    mul: (a, b) => residue(a * b),
    isZero: (a) => residue(a) === 0,
    fraction: ({ above }) => [Number(above.get(0n)?.[0] ?? 0n) | 0, 1],
    multiple: () => 1,
    quotient: () => 1,
    lowest: (values, denominator) => {
      const inverse = denominator === 1 ? 1 : Number(powerModulo(BigInt(denominator), modulus - 2n, modulus));
      return {
        values: values.map((n) => residue(inverse === 1 ? n : residue(n) * inverse)),
        denominator: 1,
        weight: 1,
      };
    },
  };
}

const SMALL = 2n ** 15n;

/** The integers for QQ. For a large GF(p) they are reduced late, and the denominator is 1. */
export function integers(p: bigint, spend: Spend): Domain<bigint> {
  // Equal small numbers share their memory.
  const small: bigint[] = new Array(2 * Number(SMALL));
  const shared = (n: bigint): bigint => {
    if (n >= SMALL || n <= -SMALL) return n;
    const place = Number(n + SMALL);
    small[place] ??= n;
    return small[place];
  };
  return {
    zero: 0n,
    one: 1n,
    minusOne: -1n,
    addProduct: (sum, a, b) => sum + a * b,
    mul: (a, b) => a * b,
    isZero: (a) => (p === 0n ? a : a % p) === 0n,
    fraction: ({ above }) => above.get(0n) ?? [0n, 1n],
    multiple: (a, b) => (a % b === 0n ? a : a * (b / gcd(a, b))),
    quotient: (a, b) => a / b,
    lowest: (values, denominator) => {
      if (p > 0n) {
        const inverse = denominator === 1n ? 1n : powerModulo(denominator, p - 2n, p);
        return { values: values.map((n) => shared((n * inverse) % p)), denominator: 1n, weight: 1 };
      }
      const common = values.reduce((g, n) => (g === 1n ? g : gcd(n, g)), denominator);
      const divisor = common < 0n === denominator < 0n ? common : -common;
      const quotients = [denominator, ...values].map((n) => shared(divisor === 1n ? n : n / divisor));
      const weight = Math.ceil(limbs(quotients.reduce((bits, n) => bits | (n < 0n ? -n : n))) / 4);
      spend(weight ** 2);
      return { values: quotients.slice(1), denominator: quotients[0], weight };
    },
  };
}

/** Polynomials in the parameters. A divisor that is no product of the assumptions makes the claim generic. */
export function polynomials({ scalars, signature, one, minusOne }: Algebra): Domain<Scalar> {
  if (signature.indexed.size > 0) reject('a trace has no indices');
  /** A denominator is a whole number times powers of the assumptions, so that numerators stay free of fractions. */
  type Factors = readonly [whole: bigint, powers: readonly number[]];
  const [products, known] = [new Map<string, Scalar>(), new Map<Scalar, Factors>([[one, [1n, []]]])];
  const numerator = ({ above }: Scalar, n: bigint, d = 1n): Scalar => {
    const f = scaled(scalars, above, n, d);
    return { above: wholeOf(f) ?? f, below: [] };
  };
  const product = (whole: bigint, power: (i: number) => number): Scalar => {
    const powers = Array.from({ length: scalars.assumptions.length }, (_, i) => power(i));
    if (whole === 1n && powers.every((times) => times === 0)) return one;
    const key = `${whole.toString(16)} ${powers}`;
    const multiple =
      products.get(key) ?? numerator(whole === 1n ? scalars.denominator(powers) : product(1n, power), whole);
    products.set(key, multiple);
    known.set(multiple, [whole, powers]);
    return multiple;
  };
  /** Whatever the certificate says, every denominator is made by `product`. */
  const factorsOf = (denominator: Scalar): Factors => {
    const factors = known.get(denominator);
    if (factors === undefined) throw new Error('a denominator is not factored');
    return factors;
  };
  const combined = (
    a: Scalar,
    b: Scalar,
    wholes: (m: bigint, n: bigint) => bigint,
    powers: (m: number, n: number) => number,
  ): Scalar => {
    const [[m, s], [n, t]] = [a, b].map(factorsOf);
    return product(wholes(m, n), (i) => powers(s[i] ?? 0, t[i] ?? 0));
  };
  const inverse = (denominator: Scalar): Scalar => {
    const [factors, divisors] = [known.get(denominator), scalars.assumptions.length];
    if (factors) return { above: scaled(scalars, one.above, 1n, factors[0]), below: factors[1] };
    const reciprocal = scalars.reciprocal(denominator);
    if (scalars.assumptions.length > divisors) scalars.isGeneric = true;
    return reciprocal;
  };
  const zero = scalars.integer(0n);
  const mul = (a: Scalar, b: Scalar): Scalar => {
    if (a === one || b === one) return a === one ? b : a;
    return known.has(a) && known.has(b)
      ? combined(
          a,
          b,
          (m, n) => m * n,
          (m, n) => m + n,
        )
      : scalars.mul(a, b);
  };
  return {
    zero,
    one,
    minusOne: numerator(minusOne, 1n),
    addProduct: (sum, a, b) => (sum === zero ? mul(a, b) : scalars.add(sum, mul(a, b))),
    mul,
    isZero: ({ above }) => above.size === 0,
    fraction: (scalar) => {
      const [, whole] = content(scalars, [scalar.above]);
      return [numerator(scalar, whole), product(whole, (i) => scalar.below[i] ?? 0)];
    },
    multiple: (a, b) => combined(a, b, (m, n) => m * (n / gcd(m, n)), Math.max),
    quotient: (a, b) =>
      combined(
        a,
        b,
        (m, n) => m / n,
        (m, n) => m - n,
      ),
    lowest: (values, denominator) => {
      const { above: unit, below } = inverse(denominator);
      const number = scalars.modulus === 0n && unit.size === 1 ? unit.get(0n) : undefined;
      const [n, d] = number ?? [1n, 1n];
      const given = number ? values : values.map((value) => scalars.mul(value, { above: unit, below: [] }));
      const [quotients, rest] = cancelled(scalars, given, below);
      // The quotients are their content a/b times whole polynomials, and n·a/(d·b) is brought to lowest terms.
      const [a, b] = content(
        scalars,
        quotients.map(({ above }) => above),
      );
      const common = gcd(n * a, d * b);
      return {
        values: quotients.map((f) => (n * b === common ? f : numerator(f, n * b, common))),
        denominator: product((d * b) / common, (i) => rest[i] ?? 0),
        weight: 4 * quotients.reduce((most, f) => Math.max(most, f.above.size), 1),
      };
    },
  };
}
