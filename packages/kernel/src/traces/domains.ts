import type { Algebra } from '../basic/algebra.ts';
import { reject, type Spend } from '../basic/rejection.ts';
import { gcd, limbs, powerModulo, type Scalar } from '../basic/scalars.ts';
import { cancelled, content, scaled } from './scalars.ts';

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
  readonly one: R;
  readonly minusOne: R;
  add(a: R, b: R): R;
  mul(a: R, b: R): R;
  isZero(a: R): boolean;
  fraction(scalar: Scalar): Fraction<R>;
  /** A multiple of two denominators, and the quotient of such a multiple by one of them. */
  multiple(a: R, b: R): R;
  quotient(a: R, b: R): R;
  /** The same quotients in lower terms. This is the one place that divides. */
  lowest(values: readonly R[], denominator: R): Fractions<R>;
}

/** Below this, a product of two residues is exact in floating point. */
export const SMALL_MODULUS = 2n ** 26n;

/** GF(p) for a small p. Every denominator is 1. */
export function residues(modulus: bigint): Domain<number> {
  const p = Number(modulus) | 0;
  const mul = (a: number, b: number): number => ((a * b) % p) | 0;
  return {
    one: 1,
    minusOne: p - 1,
    add: (a, b) => (a + b) % p,
    mul,
    isZero: (a) => a === 0,
    fraction: ({ above }) => [Number(above.get(0n)?.[0] ?? 0n) | 0, 1],
    multiple: () => 1,
    quotient: () => 1,
    lowest: (values, denominator) => {
      const inverse = denominator === 1 ? 1 : Number(powerModulo(BigInt(denominator), modulus - 2n, modulus));
      return { values: values.map((n) => mul(n, inverse)), denominator: 1, weight: 1 };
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
    one: 1n,
    minusOne: -1n,
    add: (a, b) => a + b,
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
  const [products, known] = [new Map<string, Scalar>(), new WeakMap<Scalar, Factors>([[one, [1n, []]]])];
  const product = (whole: bigint, power: (i: number) => number): Scalar => {
    const powers = Array.from({ length: scalars.assumptions.length }, (_, i) => power(i));
    if (whole === 1n && powers.every((times) => times === 0)) return one;
    const f = products.get(powers.join()) ?? scalars.denominator(powers);
    const multiple = { above: scaled(scalars, f.above, whole, 1n), below: [] };
    products.set(powers.join(), f);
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
  return {
    one,
    minusOne,
    add: (a, b) => scalars.add(a, b),
    mul: (a, b) => {
      if (a === one || b === one) return a === one ? b : a;
      return known.has(a) && known.has(b)
        ? combined(
            a,
            b,
            (m, n) => m * n,
            (m, n) => m + n,
          )
        : scalars.mul(a, b);
    },
    isZero: ({ above }) => above.size === 0,
    fraction: ({ above, below }) => {
      const [, whole] = content(scalars, [above]);
      return [{ above: scaled(scalars, above, whole, 1n), below: [] }, product(whole, (i) => below[i] ?? 0)];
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
        values: quotients.map(({ above }) => ({ above: scaled(scalars, above, n * b, common), below: [] })),
        denominator: product((d * b) / common, (i) => rest[i] ?? 0),
        weight: 4 * quotients.reduce((most, f) => Math.max(most, f.above.size), 1),
      };
    },
  };
}
