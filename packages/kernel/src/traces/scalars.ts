// The coefficients of a completion grow long, so here they are kept free of fractions.

import { gcd, limbs, type Ratio, type Scalar, type Scalars, type Terms } from '../basic/scalars.ts';
import { Whole, whole, wholeProduct, wholeQuotient, wholeSum } from './whole.ts';

/** The positive number by which non-zero polynomials over QQ divide into coprime integers. In GF(p) it is 1. */
export function content(scalars: Scalars, polynomials: readonly Terms[]): Ratio {
  let [above, below] = [0n, 1n];
  const include = (n: bigint): void => {
    scalars.spend(limbs(n) * limbs(above));
    above = gcd(n, above);
  };
  for (const f of scalars.modulus > 0n ? [] : polynomials)
    if (f instanceof Whole) for (let i = 0; i < f.size && above !== 1n; i++) include(f.coefficients[i]);
    else
      for (const [n, d] of f.values()) {
        scalars.spend(1 + limbs(d) * limbs(below));
        if (above !== 1n) include(n);
        if (d !== 1n) below *= d / gcd(below, d);
      }
  return [above === 0n ? 1n : above, below];
}

/** f times n/d */
export function scaled(scalars: Scalars, f: Terms, n: bigint, d: bigint): Terms {
  if (n === d) return f;
  const times = ([a, b]: Ratio): Ratio => {
    const [above, below] = [a * n, b * d];
    return scalars.modulus === 0n && above % below === 0n
      ? scalars.ratio(above / below, 1n)
      : scalars.ratio(above, below);
  };
  scalars.spend(f.size * limbs(n) * limbs(d));
  if (f instanceof Whole) {
    const ratios = f.coefficients.map((c) => times([c, 1n]));
    if (ratios.every(([, below]) => below === 1n))
      return new Whole(
        f.monomials,
        ratios.map(([above]) => above),
      );
  }
  return new Map([...f].map(([monomial, ratio]) => [monomial, times(ratio)]));
}

/** Non-zero polynomials over one such product, without the assumptions that divide them all. */
export function cancelled(
  scalars: Scalars,
  numerators: readonly Scalar[],
  below: readonly number[],
): [readonly Scalar[], number[]] {
  let rest = numerators;
  const left = below.map((times, i) => {
    for (let power = times; power > 0; power--) {
      const smaller: Scalar[] = [];
      for (const { above } of rest) {
        const quotient = scalars.quotient(above, scalars.assumptions[i]);
        if (quotient === undefined) return power;
        smaller.push({ above: quotient, below: [] });
      }
      rest = smaller;
    }
    return 0;
  });
  return [rest, left];
}

/** The same sums, products and quotients, found faster where the coefficients are whole. */
export const scalarsForTraces = (Base: typeof Scalars): typeof Scalars =>
  class extends Base {
    /** A long relation repeats few numbers. */
    private readonly integers = new Map<bigint, Terms>();
    private readonly factoredInverses = new Map<string, Scalar>();
    private readonly divisors = new Map<Terms, readonly [Whole | undefined, ...Ratio]>();

    override integer(n: bigint): Scalar {
      if (n !== BigInt.asIntN(17, n)) return super.integer(n);
      const above = this.integers.get(n) ?? super.integer(n).above;
      this.integers.set(n, above);
      return { above, below: [] };
    }

    /** The terms of a relation share their denominators, and to factor one is slow. */
    override inverse(a: Scalar): Scalar {
      const key = `${[...a.above]}/${a.below}`;
      const inverse = this.factoredInverses.get(key) ?? super.inverse(a);
      this.factoredInverses.set(key, inverse);
      return inverse;
    }

    protected override sum(f: Terms, g: Terms): Terms {
      const [a, b] = [whole(f), whole(g)];
      return a && b ? wholeSum(a, b, this.modulus, this.spend) : super.sum(f, g);
    }

    protected override product(f: Terms, g: Terms): Terms {
      if (f.size === 1 && g.size === 1 && !(f instanceof Whole || g instanceof Whole)) {
        const [r, s] = [f.get(0n), g.get(0n)];
        if (r?.[1] !== 1n || s?.[1] !== 1n) return super.product(f, g);
        this.spend(limbs(r[0]) * limbs(s[0]));
        return this.integer(r[0] * s[0]).above;
      }
      const [a, b] = [whole(f), whole(g)];
      if (!a || !b) return super.product(f, g);
      const product = wholeProduct(a, b, this.modulus, this.spend);
      return this.isFree() ? product : this.reduced(new Map(product));
    }

    override quotient(f: Terms, g: Terms): Terms | undefined {
      const p = this.modulus;
      if (this.field === 'ZZ' || !this.isFree()) return super.quotient(f, g);
      // By Gauss's lemma, the quotient by a primitive polynomial has whole coefficients if the dividend has.
      const b = f instanceof Whole ? 1n : content(this, [f])[1];
      const [below, c, d] = this.primitive(g);
      const above = whole(scaled(this, f, b, 1n));
      if (!above || !below) return super.quotient(f, g);
      const quotient = wholeQuotient(above, below, p, this.spend);
      return quotient && scaled(this, quotient, d, b * c);
    }

    /** g as c/d times a polynomial that is primitive, or monic modulo p. The divisors are few, and come often. */
    private primitive(g: Terms): readonly [Whole | undefined, ...Ratio] {
      const known = this.divisors.get(g);
      if (known) return known;
      const [c, d] = this.modulus > 0n ? [whole(g)?.coefficients[0] ?? 1n, 1n] : content(this, [g]);
      this.divisors.set(g, [whole(scaled(this, g, d, c)), c, d]);
      return this.primitive(g);
    }
  };
