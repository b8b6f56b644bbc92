// Polynomials with whole coefficients and small monomials, which are numbers here: a map hashes long integers badly.

import type { Spend } from '../basic/rejection.ts';
import { limbs, type Ratio, type Terms } from '../basic/scalars.ts';

/** Three exponents in base `RADIX`. Each is below half of that, so that those of a product fit too. */
type Whole = readonly (readonly [number, bigint])[];

const RADIX = 2 ** 15;
const SMALL = [0n, 64n, 128n].reduce((mask, shift) => mask | (BigInt(RADIX / 2 - 1) << shift), 0n);

const exponentsOf = (m: number): number[] => [m % RADIX, Math.floor(m / RADIX) % RADIX, Math.floor(m / RADIX ** 2)];
const sizeOf = (f: Whole): number => f.reduce((size, [, c]) => size + limbs(c), 0);

/** Nothing if the polynomial has a fraction, or a monomial that is not small. */
export function whole(f: Terms): Whole | undefined {
  const terms: [number, bigint][] = [];
  for (const [m, [n, d]] of f) {
    if (d !== 1n || (m & SMALL) !== m) return undefined;
    const [low, middle, high] = [BigInt.asUintN(64, m), BigInt.asUintN(64, m >> 64n), m >> 128n];
    terms.push([Number(low) + RADIX * (Number(middle) + RADIX * Number(high)), n]);
  }
  return terms;
}

function termsOf(f: Iterable<readonly [number, bigint]>, modulus: bigint): Map<bigint, Ratio> {
  const terms = new Map<bigint, Ratio>();
  for (const [m, c] of f) {
    const [low, middle, high] = exponentsOf(m).map(BigInt);
    const n = modulus > 0n ? c % modulus : c;
    if (n !== 0n) terms.set(low | (middle << 64n) | (high << 128n), [n, 1n]);
  }
  return terms;
}

export function wholeProduct(f: Whole, g: Whole, modulus: bigint, spend: Spend): Map<bigint, Ratio> {
  spend(8 * (f.length + g.length) + (sizeOf(f) * sizeOf(g)) / 4);
  const sum = new Map<number, bigint>();
  for (const [m, a] of f) for (const [n, b] of g) sum.set(m + n, (sum.get(m + n) ?? 0n) + a * b);
  return termsOf(sum, modulus);
}

/** f / g over the integers, if that is a polynomial. */
export function wholeQuotient(f: Whole, g: Whole, spend: Spend): Terms | undefined {
  const [m, top] = g.reduce((s, t) => (t[0] > s[0] ? t : s));
  const [least, size] = [exponentsOf(m), sizeOf(g)];
  const rest = new Map(f);
  const ascending = [...rest.keys()].sort((a, b) => a - b);
  const quotient: [number, bigint][] = [];
  for (let n = ascending.at(-1); n !== undefined; ascending.pop(), n = ascending.at(-1)) {
    const value = rest.get(n) ?? 0n;
    if (value === 0n) continue;
    spend(8 + (ascending.length >> 6) + (size * limbs(value)) / 4);
    if (exponentsOf(n).some((e, i) => e < least[i] || e - least[i] >= RADIX / 2) || value % top !== 0n)
      return undefined;
    const c = value / top;
    quotient.push([n - m, c]);
    for (const [k, b] of g) {
      const [monomial, known] = [n - m + k, rest.get(n - m + k)];
      if (known === undefined) ascending.splice(ascending.findLastIndex((lower) => lower < monomial) + 1, 0, monomial);
      rest.set(monomial, (known ?? 0n) - c * b);
    }
  }
  return termsOf(quotient, 0n);
}
