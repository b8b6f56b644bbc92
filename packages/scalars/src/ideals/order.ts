import { invert } from '../rings/coefficients.ts';
import { compareExponents } from '../rings/monomials.ts';
import { type Multivariate, type MultivariateRing, surcharge } from '../rings/multivariate.ts';

/**
 * A monomial, written so that keys compare lexicographically and a product has the sum of the keys. For each block of
 * unknowns it holds the degree, and then the negated exponents from the last unknown to the first.
 */
export type Key = readonly number[];

export interface Term<K> {
  readonly key: Key;
  readonly coefficient: K;
}

/** The terms of a polynomial, ascending, so that the leading one is cheap to take off. */
export type Sorted<K> = Term<K>[];

/** A monic polynomial, ready to reduce others. */
export interface Reducer<K> {
  readonly lead: Key;
  /** Bits for the unknowns of `lead`, which rule out most divisions at once. */
  readonly mask: number;
  readonly tail: Sorted<K>;
  /** The degree that it would have if the input were made homogeneous. */
  readonly sugar: number;
}

const DEGREE = -1;

export function compareKeys(a: Key, b: Key): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** Arithmetic under a block order, which is degree reverse lexicographic in each block. Other unknowns must not occur. */
export class BlockOrder<K> {
  readonly ring: MultivariateRing<K>;
  /** The unknown at each place of a key. */
  private readonly places: readonly number[];

  constructor(ring: MultivariateRing<K>, blocks: readonly (readonly number[])[]) {
    this.ring = ring;
    this.places = blocks.flatMap((block) => (block.length > 0 ? [DEGREE, ...block.toReversed()] : []));
  }

  private withDegrees(key: number[]): Key {
    for (let i = key.length - 1, degree = 0; i >= 0; i--) {
      if (this.places[i] !== DEGREE) degree -= key[i];
      else [key[i], degree] = [degree, 0];
    }
    return key;
  }

  sorted(f: Multivariate<K>): Sorted<K> {
    this.ring.budget.spend(f.length);
    const keyOf = (exponents: Key): Key => this.withDegrees(this.places.map((x) => (x < 0 ? 0 : 0 - exponents[x])));
    return f
      .map(({ exponents, coefficient }) => ({ key: keyOf(exponents), coefficient }))
      .sort((s, t) => compareKeys(s.key, t.key));
  }

  exponents(key: Key): number[] {
    const exponents = new Array<number>(this.ring.arity).fill(0);
    for (let i = 0; i < key.length; i++) if (key[i] < 0) exponents[this.places[i]] = -key[i];
    return exponents;
  }

  polynomial(terms: Sorted<K>): Multivariate<K> {
    return terms
      .map(({ key, coefficient }) => ({ exponents: this.exponents(key), coefficient }))
      .sort((s, t) => compareExponents(t.exponents, s.exponents));
  }

  degree(key: Key): number {
    let degree = 0;
    for (const e of key) if (e > 0) degree += e;
    return degree;
  }

  mask(key: Key): number {
    let mask = 0;
    for (let i = 0; i < key.length; i++) if (key[i] < 0) mask |= 1 << (i % 30);
    return mask;
  }

  divides(a: Key, b: Key): boolean {
    for (let i = 0; i < a.length; i++) if (a[i] < 0 && a[i] < b[i]) return false;
    return true;
  }

  lcm(a: Key, b: Key): Key {
    return this.withDegrees(a.map((e, i) => Math.min(e, b[i])));
  }

  /** The monic multiple of a polynomial that is not zero. */
  reducer(terms: Sorted<K>, sugar = 0): Reducer<K> {
    const { key, coefficient } = terms[terms.length - 1];
    const { ground } = this.ring;
    const inverse = invert(ground, coefficient);
    const tail = terms.slice(0, -1).map((t) => ({ key: t.key, coefficient: ground.mul(inverse, t.coefficient) }));
    return { lead: key, mask: this.mask(key), tail, sugar };
  }

  termsOf({ lead, tail }: Reducer<K>): Sorted<K> {
    return [...tail, { key: lead, coefficient: this.ring.ground.one }];
  }

  /** What the term with this key and coefficient is rewritten to. */
  rewritten(key: Key, coefficient: K, { lead, tail }: Reducer<K>): Sorted<K> {
    const { ground, budget } = this.ring;
    const factor = ground.neg(coefficient);
    const shift = key.map((e, i) => e - lead[i]);
    return tail.map((term) => {
      const product = ground.mul(factor, term.coefficient);
      budget.spend(1 + surcharge(product));
      const moved = shift.slice();
      for (let i = 0; i < moved.length; i++) moved[i] += term.key[i];
      return { key: moved, coefficient: product };
    });
  }

  add(f: Sorted<K>, g: Sorted<K>): Sorted<K> {
    if (f.length === 0 || g.length === 0) return f.length === 0 ? g : f;
    const { ground, budget } = this.ring;
    budget.spend((f.length + g.length) >> 2);
    const sum: Sorted<K> = [];
    let i = 0;
    let j = 0;
    while (i < f.length && j < g.length) {
      const sign = compareKeys(f[i].key, g[j].key);
      if (sign !== 0) sum.push(sign < 0 ? f[i++] : g[j++]);
      else {
        const coefficient = ground.add(f[i++].coefficient, g[j].coefficient);
        if (!ground.isZero(coefficient)) sum.push({ key: g[j].key, coefficient });
        j++;
      }
    }
    while (i < f.length) sum.push(f[i++]);
    while (j < g.length) sum.push(g[j++]);
    budget.requireTerms(sum.length);
    return sum;
  }

  /** The remainder of f, with its sugar. The first reducer that fits is used. */
  reduce(f: Sorted<K>, by: readonly Reducer<K>[], sugarOfF = 0): { rest: Sorted<K>; sugar: number } {
    const { ground, budget } = this.ring;
    // What is left is the sum of buckets of growing lengths, so that a short summand is not merged into a long one.
    const buckets: Sorted<K>[] = [];
    const put = (summand: Sorted<K>): void => {
      for (let i = 0, carried = summand; ; i++) {
        buckets[i] ??= [];
        if (carried.length <= 8 * 4 ** i) [carried, buckets[i]] = [this.add(buckets[i], carried), []];
        if (carried.length > 8 * 4 ** i) continue;
        buckets[i] = carried;
        return;
      }
    };
    put([...f]);
    const rest: Sorted<K> = [];
    for (let sugar = sugarOfF; ; ) {
      let key: Key | undefined;
      for (const bucket of buckets) {
        const top = bucket.at(-1)?.key;
        if (top && (!key || compareKeys(top, key) > 0)) key = top;
      }
      if (key === undefined) return { rest: rest.reverse(), sugar };
      const lead = key;
      let coefficient = ground.zero;
      for (const bucket of buckets) {
        const top = bucket.at(-1);
        if (top === undefined || compareKeys(top.key, lead) !== 0) continue;
        coefficient = ground.add(coefficient, top.coefficient);
        bucket.pop();
      }
      if (ground.isZero(coefficient)) continue;
      budget.spend(1 + (by.length >> 5));
      const absent = ~this.mask(lead);
      const reducer = by.find((g) => (g.mask & absent) === 0 && this.divides(g.lead, lead));
      if (reducer === undefined) rest.push({ key: lead, coefficient });
      else {
        sugar = Math.max(sugar, reducer.sugar + this.degree(lead) - this.degree(reducer.lead));
        put(this.rewritten(lead, coefficient, reducer));
      }
    }
  }
}
