import { divideExactly } from '../factoring/division.ts';
import { factorise } from '../factoring/factorise.ts';
import { PolynomialIdeal } from '../ideals/ideal.ts';
import { totalDegree } from '../rings/monomials.ts';
import { degreeIn, isConstant, type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { printMultivariate } from '../text/scalars.ts';
import { ALLOWANCES } from '../work/allowances.ts';
import { ifWithin } from '../work/attempt.ts';

/** A monic polynomial in normal form that is not split further. There is one object for each. */
export interface Factor<K> {
  readonly polynomial: Multivariate<K>;
  /** The normal form of the quotient of a normal form by this, if that is a polynomial function on the variety. */
  readonly quotientOf: (f: Multivariate<K>) => Multivariate<K> | undefined;
}

/** A product of factors, by their exponents, which are positive. */
export type Powers<K> = ReadonlyMap<Factor<K>, number>;

interface Split<K> {
  readonly unit: K;
  readonly powers: Powers<K>;
}

/** The polynomial functions on an irreducible variety, as normal forms. They need not have unique factorisation. */
export class CoordinateRing<K> {
  private readonly ideal: PolynomialIdeal<K>;
  private readonly ring: MultivariateRing<K>;
  private readonly factors = new Map<string, Factor<K>>();
  private readonly splits = new Map<string, Split<K>>();

  constructor(prime: PolynomialIdeal<K>) {
    this.ideal = prime;
    this.ring = prime.ring;
  }

  mul(f: Multivariate<K>, g: Multivariate<K>): Multivariate<K> {
    const product = this.ring.mul(f, g);
    return isConstant(f) || isConstant(g) ? product : this.ideal.normalForm(product);
  }

  /** A normal form other than zero, as a constant times factors. They are all non-zero exactly where it is. */
  split(f: Multivariate<K>): Split<K> {
    const { ring } = this;
    if (isConstant(f)) return { unit: f[0].coefficient, powers: new Map() };
    const monic = ring.monic(f);
    const key = this.keyOf(monic);
    const known = this.factors.get(key);
    if (known) return { unit: f[0].coefficient, powers: new Map([[known, 1]]) };
    const { unit, powers } = this.splits.get(key) ?? this.splitAnew(monic);
    this.splits.set(key, { unit, powers });
    return { unit: ring.ground.mul(f[0].coefficient, unit), powers };
  }

  /**
   * A normal form hides factors that the polynomial had before it was reduced. Those met earlier are tried first, since
   * the pivots of an elimination are mostly multiples of one another.
   */
  private splitAnew(f: Multivariate<K>): Split<K> {
    const { ring } = this;
    const powers = new Map<Factor<K>, number>();
    const count = (factor: Factor<K>): unknown => powers.set(factor, (powers.get(factor) ?? 0) + 1);
    const degree = (g: Multivariate<K>): number => totalDegree(g[0].exponents);
    let rest = f;
    for (const factor of this.factors.values())
      while (degree(factor.polynomial) <= degree(rest)) {
        const quotient = factor.quotientOf(rest);
        if (quotient === undefined || degree(quotient) >= degree(rest)) break;
        rest = quotient;
        count(factor);
      }
    const found = ifWithin(ring.budget, ALLOWANCES.splittingDivisor, () => factorise(ring, rest).factors);
    let unit = rest[0].coefficient;
    for (const { factor, multiplicity } of found ?? [{ factor: ring.monic(rest), multiplicity: 1 }]) {
      const normal = this.ideal.normalForm(factor);
      for (let i = 0; i < multiplicity; i++) {
        unit = ring.ground.mul(unit, normal[0].coefficient);
        if (!isConstant(normal)) count(this.factorOf(ring.monic(normal)));
      }
    }
    return { unit, powers };
  }

  private keyOf(f: Multivariate<K>): string {
    const names = Array.from({ length: this.ring.arity }, (_, i) => `#${i}`);
    return printMultivariate(this.ring, f, names);
  }

  private factorOf(polynomial: Multivariate<K>): Factor<K> {
    const key = this.keyOf(polynomial);
    const factor = this.factors.get(key) ?? { polynomial, quotientOf: this.divisionBy(polynomial) };
    this.factors.set(key, factor);
    return factor;
  }

  /**
   * With two more unknowns y > z whose products vanish, and with d·y = z, the normal form of f·y is q·z if f = q·d on
   * the variety. Otherwise y stays in it.
   */
  private divisionBy(d: Multivariate<K>): Factor<K>['quotientOf'] {
    const { ring, ideal } = this;
    const { arity } = ring;
    const isBound = d[0].exponents.some((_, i) => degreeIn(d, i) > 0 && ideal.basis.some((g) => degreeIn(g, i) > 0));
    const wide = new MultivariateRing(ring.ground, arity + 2, ring.budget);
    const times = (f: Multivariate<K>, y: number, z: number): Multivariate<K> =>
      f.map(({ exponents, coefficient }) => ({ exponents: [...exponents, y, z], coefficient }));
    const generators = [
      ...ideal.basis.map((g) => times(g, 0, 0)),
      ...[0, 1, 2].map((i) => times(ring.one, i, 2 - i)),
      wide.sub(times(d, 1, 0), times(ring.one, 0, 1)),
    ];
    const multiples = new PolynomialIdeal(wide, generators, [[arity]]);
    return (f) => {
      const plain = divideExactly(ring, f, d);
      if (plain !== undefined || !isBound) return plain && ideal.normalForm(plain);
      const image = multiples.normalForm(times(f, 1, 0));
      if (degreeIn(image, arity) > 0) return undefined;
      return image.map(({ exponents, coefficient }) => ({ exponents: exponents.slice(0, arity), coefficient }));
    };
  }
}
