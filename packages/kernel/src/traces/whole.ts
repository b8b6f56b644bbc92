// Polynomials with whole coefficients and small monomials, which are numbers here: a map hashes long integers badly.

import type { Spend } from '../basic/rejection.ts';
import { limbs, type Ratio, type Terms } from '../basic/scalars.ts';
import { denseProduct } from './kronecker.ts';

/** A monomial is three exponents in base `RADIX`. It is small if each is below half of that, so that a product fits too. */
const RADIX = 2 ** 15;
const SMALL = [0n, 64n, 128n].reduce((mask, shift) => mask | (BigInt(RADIX / 2 - 1) << shift), 0n);

const [BEYOND, HIGH_BITS] = [RADIX ** 3 / 2, RADIX / 2 + RADIX ** 2 / 2];

const isSmall = (m: number): boolean => m >= 0 && m < BEYOND && (m & HIGH_BITS) === 0;
const exponentsOf = (m: number): number[] => [m % RADIX, Math.floor(m / RADIX) % RADIX, Math.floor(m / RADIX ** 2)];
const commonStep = (a: number, b: number): number => (b === 0 ? a : commonStep(b, a % b));
const sizeOf = (f: Whole): number => f.coefficients.reduce((size, c) => size + limbs(c), 0);

type Term = [monomial: number, coefficient: bigint];

/** The monomials descend, and no coefficient is zero. To the rest of the kernel it is a map, which is made on demand. */
export class Whole implements Terms {
  readonly monomials: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly size: number;
  readonly isSmall: boolean;
  private map?: Terms;

  constructor(monomials: readonly number[], coefficients: readonly bigint[]) {
    this.monomials = monomials;
    this.coefficients = coefficients;
    this.size = monomials.length;
    this.isSmall = monomials.every(isSmall);
  }

  private get terms(): Terms {
    this.map ??= new Map(
      this.monomials.map((m, i): [bigint, Ratio] => {
        const [low, middle, high] = exponentsOf(m).map(BigInt);
        return [low | (middle << 64n) | (high << 128n), [this.coefficients[i], 1n]];
      }),
    );
    return this.map;
  }

  get(monomial: bigint) {
    return this.terms.get(monomial);
  }
  has(monomial: bigint) {
    return this.terms.has(monomial);
  }
  keys() {
    return this.terms.keys();
  }
  values() {
    return this.terms.values();
  }
  entries() {
    return this.terms.entries();
  }
  [Symbol.iterator]() {
    return this.terms.entries();
  }
  forEach(visit: (ratio: Ratio, monomial: bigint, f: Terms) => void) {
    this.terms.forEach(visit);
  }
}

/** Nothing if the polynomial has a fraction, or a monomial that is not small. */
export function whole(f: Terms): Whole | undefined {
  if (f instanceof Whole) return f.isSmall ? f : undefined;
  const terms: [number, bigint][] = [];
  for (const [m, [n, d]] of f) {
    if (d !== 1n || (m & SMALL) !== m) return undefined;
    terms.push([
      Number(BigInt.asUintN(64, m)) + RADIX * (Number(BigInt.asUintN(64, m >> 64n)) + RADIX * Number(m >> 128n)),
      n,
    ]);
  }
  terms.sort((s, t) => t[0] - s[0]);
  return new Whole(
    terms.map(([m]) => m),
    terms.map(([, c]) => c),
  );
}

/** The modulus p is 0 for the integers. Otherwise coefficients are residues, and not negative. */
export function wholeSum(f: Whole, g: Whole, p: bigint, spend: Spend): Whole {
  spend(1 + sizeOf(f) + sizeOf(g));
  const [monomials, coefficients]: [number[], bigint[]] = [[], []];
  for (let i = 0, j = 0; i < f.size || j < g.size; ) {
    const m = i < f.size ? f.monomials[i] : -1;
    const n = j < g.size ? g.monomials[j] : -1;
    const sum = m > n ? f.coefficients[i++] : m < n ? g.coefficients[j++] : f.coefficients[i++] + g.coefficients[j++];
    const c = p > 0n ? sum % p : sum;
    if (c === 0n) continue;
    monomials.push(Math.max(m, n));
    coefficients.push(c);
  }
  return new Whole(monomials, coefficients);
}

export function wholeProduct(f: Whole, g: Whole, p: bigint, spend: Spend): Whole {
  if (f.size > g.size) return wholeProduct(g, f, p, spend);
  spend(4 * (f.size + g.size) + (sizeOf(f) * sizeOf(g)) / 4);
  const residue = (c: bigint): bigint => (p > 0n ? c % p : c);
  if (f.size === 1)
    return new Whole(
      g.monomials.map((n) => f.monomials[0] + n),
      g.coefficients.map((c) => residue(f.coefficients[0] * c)),
    );
  const found = (f.size >= 16 && productInBox(f, g)) || productByTerms(f, g);
  const terms = found.filter(([, c]) => residue(c) !== 0n);
  return new Whole(
    terms.map(([m]) => m),
    terms.map(([, c]) => residue(c)),
  );
}

function productByTerms(f: Whole, g: Whole): Term[] {
  const sums = new Map<number, Term>();
  for (let i = 0; i < f.size; i++)
    for (let j = 0; j < g.size; j++) {
      const monomial = f.monomials[i] + g.monomials[j];
      const value = f.coefficients[i] * g.coefficients[j];
      const sum = sums.get(monomial);
      if (sum) sum[1] += value;
      else sums.set(monomial, [monomial, value]);
    }
  return [...sums.values()].sort((s, t) => t[0] - s[0]);
}

/** The exponents of the product lie in a box, often at even steps. Numbering its points leaves one variable. */
function productInBox(f: Whole, g: Whole): Term[] | undefined {
  const points = [f, g].map(({ monomials }) => monomials.map(exponentsOf));
  const sides = [0, 1, 2].map((k) => {
    const least = points.map((all) => all.reduce((e, point) => Math.min(e, point[k]), RADIX));
    const offsets = points.map((all, i) => all.map((point) => point[k] - least[i]));
    const step = offsets.reduce((d, all) => all.reduce(commonStep, d), 0) || 1;
    const length = offsets.reduce((sum, all) => sum + all.reduce((a, b) => Math.max(a, b)) / step, 1);
    return { least: least[0] + least[1], offsets, step, length };
  });
  const [a, b] = [f, g].map(({ coefficients }, i) =>
    coefficients.map(
      (c, j): Term => [
        sides.reduceRight((place, { offsets, step, length }) => place * length + offsets[i][j] / step, 0),
        c,
      ],
    ),
  );
  return denseProduct(a, b)?.map(([place, c]) => {
    let [monomial, rest, unit] = [0, place, 1];
    for (const { least, step, length } of sides) {
      monomial += (least + step * (rest % length)) * unit;
      rest = Math.floor(rest / length);
      unit *= RADIX;
    }
    return [monomial, c];
  });
}

/**
 * f / g, if that is a polynomial with whole coefficients. Modulo p, g must be monic.
 * The terms of the remainder are found one at a time, from the top.
 */
export function wholeQuotient(f: Whole, g: Whole, p: bigint, spend: Spend): Whole | undefined {
  const [top, size] = [g.coefficients[0], sizeOf(g)];
  const [monomials, coefficients]: [number[], bigint[]] = [[], []];
  /** For each later term of g, how many terms of the quotient it has been multiplied by. */
  const done = g.monomials.map(() => 0);
  for (let i = 0; ; ) {
    let m = i < f.size ? f.monomials[i] : -1;
    for (let j = 1; j < g.size; j++)
      if (done[j] < monomials.length) m = Math.max(m, monomials[done[j]] + g.monomials[j]);
    if (m < 0) return new Whole(monomials, coefficients);
    let value = i < f.size && f.monomials[i] === m ? f.coefficients[i++] : 0n;
    for (let j = 1; j < g.size; j++)
      if (done[j] < monomials.length && monomials[done[j]] + g.monomials[j] === m)
        value -= coefficients[done[j]++] * g.coefficients[j];
    if (p > 0n) value = ((value % p) + p) % p;
    spend(1 + (g.size >> 4) + (value === 0n ? 0 : (size * limbs(value)) / 4));
    if (value === 0n) continue;
    // A quotient of f has small monomials. If one is small, adding it to that of g carries nothing, so it does divide.
    if (!isSmall(m - g.monomials[0]) || (top !== 1n && value % top !== 0n)) return undefined;
    monomials.push(m - g.monomials[0]);
    coefficients.push(top === 1n ? value : value / top);
  }
}
