import { tooLarge } from '../packed/packed.ts';
import { Budget } from '../work/budget.ts';
import { type Coefficients, canonical, invert, notAScalar } from './coefficients.ts';
import { magnitude } from './integers.ts';
import { compareExponents, type Exponents, totalDegree } from './monomials.ts';
import { isPackable, Packing } from './packing.ts';
import type { Ratio } from './rationals.ts';

export interface Monomial<K> {
  readonly exponents: Exponents;
  readonly coefficient: K;
}

/** A commutative polynomial: its non-zero terms, descending by total degree and then lexicographically. */
export type Multivariate<K> = readonly Monomial<K>[];

const MAX_DEGREE = 1_000_000;
const MAX_TERM_PRODUCTS = 1_000_000;
/** From so many products of terms on, packing pays. */
const PACKED_PRODUCTS = 64;
const MAX_PACKED_DEGREE = 2 ** 16;
const MAX_PACKED_POINTS = 2 ** 36;
/** Operations on doubles that count as one step on terms. */
const OPERATIONS_IN_A_STEP = 8;
const NO_RATIO: Partial<Ratio> = {};

/** From each of these on, a number has twice as many digits as from the one before. */
const LONG_NUMBERS = Array.from({ length: 12 }, (_, i) => 1n << BigInt(128 << i));

/** The further steps that an operation takes if this scalar is a long fraction. They go mostly into a gcd. */
export function surcharge(scalar: unknown): number {
  const { numerator, denominator } = typeof scalar === 'object' ? (scalar as Partial<Ratio>) : NO_RATIO;
  if (typeof numerator !== 'bigint' || denominator === undefined) return 0;
  const size = magnitude(numerator);
  const doublings = LONG_NUMBERS.findIndex((bound) => size < bound && denominator < bound);
  return doublings === 0 ? 0 : (denominator === 1n ? 1 : 8) * 3 ** (doublings < 0 ? LONG_NUMBERS.length : doublings);
}

/** Whether no variable occurs in the polynomial. */
export const isConstant = <K>(f: Multivariate<K>): boolean => f.length === 0 || totalDegree(f[0].exponents) === 0;

/** The highest power of the variable with this index, counted from 0. The zero polynomial has 0. */
export const degreeIn = <K>(f: Multivariate<K>, index: number): number =>
  f.reduce((most, term) => Math.max(most, term.exponents[index]), 0);

/** Arithmetic of polynomials in a fixed number of commuting variables. */
export class MultivariateRing<K> {
  readonly ground: Coefficients<K>;
  readonly arity: number;
  readonly budget: Budget;
  readonly one: Multivariate<K>;
  private packing: Packing<K> | undefined;

  constructor(ground: Coefficients<K>, arity: number, budget: Budget = new Budget()) {
    this.ground = ground;
    this.arity = arity;
    this.budget = budget;
    this.one = this.constant(ground.one);
  }

  /** @internal The translation to packed polynomials, if those can hold the product of two that are not zero. */
  packingFor(f: Multivariate<K>, g: Multivariate<K>): Packing<K> | undefined {
    if (!isPackable(this) || totalDegree(f[0].exponents) + totalDegree(g[0].exponents) > MAX_PACKED_DEGREE)
      return undefined;
    let points = 1;
    for (let i = 0; i < this.arity; i++) points *= degreeIn(f, i) + degreeIn(g, i) + 1;
    if (points > MAX_PACKED_POINTS) return undefined;
    let operations = 0;
    this.packing ??= new Packing(this, {
      spend: (work) => {
        const steps = Math.floor((operations + work) / OPERATIONS_IN_A_STEP);
        operations += work - steps * OPERATIONS_IN_A_STEP;
        this.budget.spend(steps);
      },
    });
    return this.packing;
  }

  constant(coefficient: K): Multivariate<K> {
    return this.ground.isZero(coefficient) ? [] : [{ exponents: new Array(this.arity).fill(0), coefficient }];
  }

  variable(index: number, degree = 1): Multivariate<K> {
    const exponents = Array.from({ length: this.arity }, (_, i) => (i === index ? degree : 0));
    return [{ exponents, coefficient: this.ground.one }];
  }

  /** The sum of terms that a program wrote, in any order. It is f itself if that is in form. */
  canonical(f: Multivariate<K>): Multivariate<K> {
    const { ground, arity } = this;
    const fits = (term: Monomial<K>): boolean =>
      term?.exponents?.length === arity && term.exponents.every((e) => Number.isSafeInteger(e) && e >= 0);
    if (!Array.isArray(f) || !f.every(fits)) throw notAScalar(`${ground.name} with these parameters`);
    const terms = f.map(({ exponents, coefficient }) => ({ exponents, coefficient: canonical(ground, coefficient) }));
    const isInForm = ({ exponents, coefficient }: Monomial<K>, i: number): boolean =>
      !ground.isZero(coefficient) &&
      ground.equals(coefficient, f[i].coefficient) &&
      (i === 0 || compareExponents(f[i - 1].exponents, exponents) > 0);
    if (terms.every(isInForm)) return f;
    return terms.reduce<Multivariate<K>>((sum, t) => (ground.isZero(t.coefficient) ? sum : this.add(sum, [t])), []);
  }

  equals(f: Multivariate<K>, g: Multivariate<K>): boolean {
    const same = (s: Monomial<K>, t: Monomial<K>): boolean =>
      compareExponents(s.exponents, t.exponents) === 0 && this.ground.equals(s.coefficient, t.coefficient);
    return f === g || (f.length === g.length && f.every((term, i) => same(term, g[i])));
  }

  add(f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
    this.budget.spend(f.length + g.length);
    const sum: Monomial<K>[] = [];
    let i = 0;
    let j = 0;
    while (i < f.length && j < g.length) {
      const sign = compareExponents(f[i].exponents, g[j].exponents);
      if (sign !== 0) sum.push(sign > 0 ? f[i++] : g[j++]);
      else {
        const { exponents } = f[i];
        this.budget.spend(surcharge(f[i].coefficient));
        const coefficient = this.ground.add(f[i++].coefficient, g[j++].coefficient);
        if (!this.ground.isZero(coefficient)) sum.push({ exponents, coefficient });
      }
    }
    while (i < f.length) sum.push(f[i++]);
    while (j < g.length) sum.push(g[j++]);
    return sum;
  }

  sub(f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
    return this.add(f, this.neg(g));
  }

  neg(f: Multivariate<K>): Multivariate<K> {
    return this.scale(this.ground.neg(this.ground.one), f);
  }

  /** The factor must not be zero. */
  scale(factor: K, f: Multivariate<K>): Multivariate<K> {
    return f.map(({ exponents, coefficient }) => ({ exponents, coefficient: this.times(factor, coefficient) }));
  }

  private times(a: K, b: K): K {
    const product = this.ground.mul(a, b);
    this.budget.spend(1 + surcharge(a) + surcharge(b));
    return product;
  }

  mul(f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
    if (f === this.one || g.length === 0) return g;
    if (g === this.one || f.length === 0) return f;
    if (f.length > g.length) return this.mul(g, f);
    if (f.length * g.length > MAX_TERM_PRODUCTS || totalDegree(f[0].exponents) > MAX_DEGREE) throw tooLarge();
    const packing = f.length > 1 && f.length * g.length >= PACKED_PRODUCTS && this.packingFor(f, g);
    if (packing) {
      const [a, b] = [packing.pack(f), packing.pack(g)];
      return packing.unpack(packing.ring.mul(a.numerator, b.numerator), a.scale * b.scale);
    }
    if (f.length > 1) return this.add(this.mul(f.slice(0, f.length >> 1), g), this.mul(f.slice(f.length >> 1), g));
    return g.map(({ exponents, coefficient }) => ({
      exponents: exponents.map((e, i) => e + f[0].exponents[i]),
      coefficient: this.times(f[0].coefficient, coefficient),
    }));
  }

  monic(f: Multivariate<K>): Multivariate<K> {
    return f.length === 0 ? f : this.scale(invert(this.ground, f[0].coefficient), f);
  }

  /** @internal The quotient of two terms, of which the second divides the first. */
  termQuotient(a: Monomial<K>, b: Monomial<K>): Monomial<K> {
    return {
      exponents: a.exponents.map((e, i) => e - b.exponents[i]),
      coefficient: this.times(a.coefficient, invert(this.ground, b.coefficient)),
    };
  }

  /** @internal f / g, where g is known to divide f. */
  exactQuotient(f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
    if (g === this.one) return f;
    if (g.length === 1) return f.map((term) => this.termQuotient(term, g[0]));
    const packing = f.length * g.length >= PACKED_PRODUCTS && this.packingFor(f, g);
    if (packing) {
      const [a, b] = [f, g].map((h) => packing.pack(h).numerator);
      const multiple = packing.unpack(packing.ring.exactQuotient(a, packing.ring.withoutContent(b)));
      return this.scale(this.termQuotient(this.termQuotient(f[0], g[0]), multiple[0]).coefficient, multiple);
    }
    const quotient: Monomial<K>[] = [];
    for (let rest = f; rest.length > 0; ) {
      const term = this.termQuotient(rest[0], g[0]);
      quotient.push(term);
      rest = this.sub(rest, this.mul([term], g));
    }
    return quotient;
  }

  derivative(f: Multivariate<K>, index: number): Multivariate<K> {
    return f
      .map(({ exponents, coefficient }) => ({
        exponents: exponents.with(index, exponents[index] - 1),
        coefficient: this.times(coefficient, this.ground.fromInteger(BigInt(exponents[index]))),
      }))
      .filter((term) => !this.ground.isZero(term.coefficient));
  }
}
