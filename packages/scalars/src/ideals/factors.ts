import { factorise } from '../factoring/factorise.ts';
import type { Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { commonMonomial } from '../rings/multivariate-gcd.ts';
import { ALLOWANCES } from '../work/allowances.ts';
import { ifWithin } from '../work/attempt.ts';
import { degreeOf, solvableIn, supportOf, unknownsIn } from './unknowns.ts';

/** A monic polynomial that is not constant, with what is known of it. */
export interface Factor<K> {
  readonly f: Multivariate<K>;
  readonly degree: number;
  readonly unknowns: readonly number[];
  readonly solvable: readonly number[];
  /** Its different irreducible factors, once they are asked for. It is its only one if they were not found. */
  parts?: readonly Factor<K>[];
  isIrreducible?: boolean;
}

/** When the table holds so many terms it starts afresh. That loses only time. */
const MOST_TERMS = 300_000;

/** Keeps one `Factor` for each polynomial, so that equal ones are seen at once and none is factorised twice. */
export class Factors<K> {
  private readonly ring: MultivariateRing<K>;
  private readonly byHash = new Map<number, Factor<K>[]>();
  private terms = 0;

  constructor(ring: MultivariateRing<K>) {
    this.ring = ring;
  }

  private entry(polynomial: Multivariate<K>): Factor<K> {
    const { ring, byHash } = this;
    const f = ring.ground.equals(polynomial[0].coefficient, ring.ground.one) ? polynomial : ring.monic(polynomial);
    let hash = 0;
    for (const { exponents } of f) for (const e of exponents) hash = (Math.imul(hash, 1_000_003) + e + 1) | 0;
    const alike = byHash.get(hash) ?? [];
    ring.budget.spend(f.length + alike.length);
    const known = alike.find((other) => ring.equals(other.f, f));
    if (known) return known;
    this.terms += f.length;
    if (this.terms > MOST_TERMS) {
      byHash.clear();
      this.terms = 0;
    }
    const factor: Factor<K> = { f, degree: degreeOf(f), unknowns: unknownsIn([f]), solvable: solvableIn(f) };
    if (factor.solvable.length > 0) [factor.parts, factor.isIrreducible] = [[factor], true];
    byHash.set(hash, [...alike, factor]);
    return factor;
  }

  /** The unknowns that divide a polynomial other than zero, and the rest unless it is constant. */
  evident(f: Multivariate<K>): Factor<K>[] {
    const { ring } = this;
    const monomial = commonMonomial(ring, f);
    const unknowns = monomial === ring.one ? [] : supportOf(monomial[0].exponents).map((x) => ring.variable(x));
    return (f.length === 1 ? unknowns : [...unknowns, ring.exactQuotient(f, monomial)]).map((g) => this.entry(g));
  }

  partsOf(factor: Factor<K>): readonly Factor<K>[] {
    if (factor.parts) return factor.parts;
    const found = ifWithin(this.ring.budget, ALLOWANCES.factorOfAnEquation, () => factorise(this.ring, factor.f));
    if (found === undefined) factor.parts = [factor];
    else {
      const isWhole = degreeOf(found.factors[0].factor) === factor.degree;
      factor.parts = isWhole ? [factor] : found.factors.map(({ factor: f }) => this.entry(f));
      for (const part of factor.parts) [part.parts, part.isIrreducible] = [[part], true];
    }
    return factor.parts;
  }
}
