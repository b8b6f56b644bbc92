// The coefficients of a completion grow long, so here they are kept free of fractions.

import { gcd, limbs, type Ratio, type Scalar, type Scalars, type Terms } from '../basic/scalars.ts';
import { whole, wholeProduct, wholeQuotient } from './whole.ts';

/** The positive number by which non-zero polynomials over QQ divide into coprime integers. In GF(p) it is 1. */
export function content(scalars: Scalars, polynomials: readonly Terms[]): Ratio {
  let [above, below] = [0n, 1n];
  for (const f of scalars.modulus > 0n ? [] : polynomials)
    for (const [n, d] of f.values()) {
      scalars.spend(limbs(n) * limbs(above) + limbs(d) * limbs(below));
      if (above !== 1n) above = gcd(n, above);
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

/** The same products and quotients, found faster where the coefficients are whole. */
export const scalarsForTraces = (Base: typeof Scalars): typeof Scalars =>
  class extends Base {
    protected override product(f: Terms, g: Terms): Terms {
      const [a, b] = f.size > 1 && g.size > 1 ? [whole(f), whole(g)] : [];
      if (a && b) return this.reduced(wholeProduct(a, b, this.modulus, this.spend));
      return super.product(f, g);
    }

    override quotient(f: Terms, g: Terms): Terms | undefined {
      if (this.field === 'QQ' && this.roots.length === 0) {
        // By Gauss's lemma, the quotient of the primitive parts has whole coefficients.
        const [[a, b], [c, d]] = [content(this, [f]), content(this, [g])];
        const [above, below] = [whole(scaled(this, f, b, a)), whole(scaled(this, g, d, c))];
        const quotient = above && below && wholeQuotient(above, below, this.spend);
        if (above && below) return quotient && scaled(this, quotient, a * d, b * c);
      }
      return super.quotient(f, g);
    }
  };
