import type { Algebra } from './algebra.ts';
import { reject, type Spend } from './rejection.ts';
import { limbs, powerModulo, type Scalar } from './scalars.ts';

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
  fraction(scalar: Scalar): readonly [R, R];
  /** A multiple of two denominators, and the quotient of such a multiple by one of them. */
  multiple(a: R, b: R): R;
  quotient(a: R, b: R): R;
  /** The same quotients in lower terms. This is the one place that divides. */
  lowest(values: readonly R[], denominator: R): Fractions<R>;
}

const SMALL = 2n ** 15n;

/** The integers for QQ. For GF(p) they are reduced late, and the denominator is 1. */
export function integers(p: bigint, spend: Spend): Domain<bigint> {
  const gcd = (m: bigint, n: bigint): bigint => {
    let [a, b] = [m, n];
    while (b !== 0n) [a, b] = [b, a % b];
    return a < 0n ? -a : a;
  };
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
    multiple: (a, b) => a * (b / gcd(a, b)),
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
export function polynomials({ scalars, coefficients, signature, one, minusOne }: Algebra): Domain<Scalar> {
  if (signature.indexed.size > 0) reject('a trace has no indices');
  // A denominator is a product of the assumptions, and is made once.
  const [products, powers] = [new Map<string, Scalar>(), new Map<Scalar, readonly number[]>()];
  const product = (power: (i: number) => number): Scalar => {
    const below = Array.from({ length: scalars.divisors }, (_, i) => power(i));
    if (below.every((times) => times === 0)) return one;
    const f = products.get(below.join()) ?? scalars.denominator(below);
    products.set(below.join(), f);
    powers.set(f, below);
    return f;
  };
  return {
    one,
    minusOne,
    add: (a, b) => scalars.add(a, b),
    mul: (a, b) => (a === one ? b : b === one ? a : scalars.mul(a, b)),
    isZero: ({ above }) => above.size === 0,
    fraction: ({ above, below }) => [{ above, below: [] }, product((i) => below[i] ?? 0)],
    multiple: (a, b) => product((i) => Math.max(powers.get(a)?.[i] ?? 0, powers.get(b)?.[i] ?? 0)),
    quotient: (a, b) => product((i) => (powers.get(a)?.[i] ?? 0) - (powers.get(b)?.[i] ?? 0)),
    lowest: (values, denominator) => {
      const known = scalars.divisors;
      const { above, below } = denominator === one ? one : scalars.reciprocal(denominator);
      if (scalars.divisors > known) coefficients.isGeneric = true;
      const scaled = denominator === one ? values : values.map((value) => scalars.mul(value, { above, below: [] }));
      const [quotients, rest] = scalars.cancelled(scaled, below);
      return {
        values: quotients,
        denominator: product((i) => rest[i] ?? 0),
        weight: 4 * quotients.reduce((n, f) => Math.max(n, f.above.size), 1),
      };
    },
  };
}
