import {
  type Factor,
  type FactorBase,
  leastCommonMultiple,
  NO_POWERS,
  type Powers,
  refined,
  timesPower,
} from './factor-base.ts';
import { commonStep, type Kronecker, type ShortPolynomials } from './kronecker.ts';

/** A product of factors of the base. */
export interface Denominator {
  readonly id: number;
  readonly powers: Powers;
  /** Those of its factors that are short, and the gcd of their steps. */
  readonly divisors: readonly { readonly factor: Factor; readonly image: ShortPolynomials }[];
  readonly step: number;
  /** The product itself, once it was needed; null if it is not short. */
  image?: ShortPolynomials | null;
}

const MOST_REMEMBERED = 2 ** 14;
/** Two numbers below this have an exact key in Cantor's pairing. */
const IDS = 2 ** 25;

/** Thousands of short rows have a few denominators between them, so what is computed from those is remembered. */
export class Denominators {
  readonly one: Denominator;
  private readonly factorBase: FactorBase<unknown>;
  private readonly kronecker: Kronecker;
  private readonly known = new Map<string, Denominator>();
  private readonly multiples = new Map<number, Denominator>();
  private readonly products = new Map<number, Denominator>();
  private readonly quotients = new Map<number, Denominator>();
  private readonly factors = new Map<Factor, Denominator>();
  private count = 0;

  constructor(factorBase: FactorBase<unknown>, kronecker: Kronecker) {
    this.factorBase = factorBase;
    this.kronecker = kronecker;
    this.one = this.of(NO_POWERS);
  }

  of(given: Powers): Denominator {
    const powers = refined(given);
    const sorted = [...powers].sort(([f], [g]) => f.id - g.id);
    const key = sorted.map(([{ id }, exponent]) => `${id}^${exponent}`).join();
    const known = this.known.get(key);
    if (known !== undefined) return known;
    const divisors = sorted.flatMap(([factor]) => {
      const image = this.kronecker.images([factor.polynomial]);
      return image ? { factor, image } : [];
    });
    const step = divisors.reduce((common, { image }) => commonStep(common, image.step), 0);
    return remember(this.known, key, { id: this.count++, powers, divisors, step, image: undefined });
  }

  lcm(a: Denominator, b: Denominator): Denominator {
    if (a === b || b === this.one) return a;
    return this.combined(this.multiples, a, b, lcmOfTwo);
  }

  product(a: Denominator, b: Denominator): Denominator {
    if (a === this.one || b === this.one) return a === this.one ? b : a;
    return this.combined(this.products, a, b, productOfTwo);
  }

  /** b divides a. */
  quotient(a: Denominator, b: Denominator): Denominator {
    return a === b ? this.one : this.combined(this.quotients, a, b, quotientOfTwo);
  }

  ofFactor(factor: Factor): Denominator {
    return this.factors.get(factor) ?? remember(this.factors, factor, this.of(new Map([[factor, 1]])));
  }

  /** The same, in factors that have not been split. */
  current(a: Denominator): Denominator {
    for (const { factor } of a.divisors) if (factor.parts !== undefined) return this.of(a.powers);
    return a;
  }

  imageOf(a: Denominator): ShortPolynomials | null {
    if (a.image === undefined) a.image = this.kronecker.images([this.factorBase.expanded(a.powers)]) ?? null;
    return a.image;
  }

  private combined(
    results: Map<number, Denominator>,
    a: Denominator,
    b: Denominator,
    operation: (a: Powers, b: Powers) => Powers,
  ): Denominator {
    const key = b.id < IDS && a.id < IDS ? ((a.id + b.id) * (a.id + b.id + 1)) / 2 + b.id : undefined;
    const known = key === undefined ? undefined : results.get(key);
    if (known !== undefined) return known;
    const result = this.of(operation(refined(a.powers), refined(b.powers)));
    return key === undefined ? result : remember(results, key, result);
  }
}

const lcmOfTwo = (a: Powers, b: Powers): Powers => leastCommonMultiple([a, b]);
const productOfTwo = (a: Powers, b: Powers): Powers => timesPower(a, b, 1);
const quotientOfTwo = (a: Powers, b: Powers): Powers => timesPower(a, b, -1);

/** Adds an entry to a map that is emptied when it is full. */
export function remember<A, B>(map: Map<A, B>, key: A, value: B): B {
  if (map.size === MOST_REMEMBERED) map.clear();
  map.set(key, value);
  return value;
}
