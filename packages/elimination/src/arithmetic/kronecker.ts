import { digitsIn, type Packed, type PackedRing, smallGcd, termsIn } from '@shirshov/scalars';

/** Longer polynomials are multiplied faster as packed ones. */
export const MOST_COEFFICIENTS = 128;
/** Half the range in which doubles are exact, so that a bound computed with rounding still proves exactness. */
export const EXACT = 2 ** 52;
/** A record is the least exponent of x, the number of coefficients, and those. The first and the last are not zero. */
export const HEADER = 2;

/** Records of polynomials in x, one after another. In each, neighbouring exponents differ by `step`. */
export interface ShortPolynomials {
  readonly data: readonly number[];
  /** May be 0 if each polynomial has one term. */
  readonly step: number;
  /** No coefficient exceeds this in magnitude. */
  readonly height: number;
}

/** An array that holds doubles from the start, so that the loops over such arrays meet only one kind. */
export const doubles = (): number[] => [0.5].slice(1);

/** The gcd of a step and an integer, which is seldom less than the step. */
export const commonStep = (step: number, n: number): number =>
  n === 0 || n === step || (step > 0 && Math.floor(n / step) * step === n) ? step : smallGcd(step, n);

/**
 * Kronecker's substitution of powers of one variable x for the parameters, the greatest for the first. A polynomial is
 * *short* if its exponents are small, its image has few coefficients in an arithmetic progression, and doubles hold
 * them. That is so for polynomials of low degree in one parameter, and for homogeneous ones in two.
 *
 * The substitution is injective on sums of products of three short polynomials, so an equation between their images
 * is one between the polynomials.
 */
export class Kronecker {
  private readonly ring: PackedRing;
  private readonly base: number;

  constructor(ring: PackedRing) {
    this.ring = ring;
    this.base = 2 ** Math.min(20, Math.floor(48 / ring.arity));
  }

  /** Nothing unless all are short. None is zero. */
  images(polynomials: readonly Packed[]): ShortPolynomials | undefined {
    const { ring, base } = this;
    if (polynomials.some((f) => digitsIn(f) > 2 || termsIn(f) > MOST_COEFFICIENTS)) return undefined;
    const powers: number[][] = [];
    let step = 0;
    for (const f of polynomials) {
      const own: number[] = [];
      for (let i = 0; i < termsIn(f); i++) {
        let power = 0;
        for (let v = 0; v < ring.arity; v++) {
          const exponent = ring.exponent(f, i, v);
          if (!this.isSmall(exponent)) return undefined;
          power = power * base + exponent;
        }
        own.push(power);
        step = commonStep(step, power - own[0]);
      }
      if (own[own.length - 1] - own[0] > step * MOST_COEFFICIENTS) return undefined;
      powers.push(own);
    }
    const data = doubles();
    let height = 0;
    for (const [k, own] of powers.entries()) {
      const count = (own[own.length - 1] - own[0]) / (step || 1) + 1;
      if (count > MOST_COEFFICIENTS || !this.fits(own[0], step, count)) return undefined;
      data.push(own[0], count);
      for (let i = 0, power = own[0]; i < own.length; power += step) {
        const coefficient = own[i] === power ? ring.coefficient(polynomials[k], i++).pair(0) : 0;
        height = Math.max(height, Math.abs(coefficient));
        data.push(coefficient);
      }
    }
    return { data, step, height };
  }

  preimage({ data, step }: ShortPolynomials, at: number): Packed {
    const coefficients = data.slice(at + HEADER, at + HEADER + data[at + 1]);
    return this.ring.progression(this.exponents(data[at]), this.exponents(step), coefficients);
  }

  /** Whether so many powers of x are the images of a progression of monomials with small exponents. */
  fits(least: number, step: number, count: number): boolean {
    const { base } = this;
    let first = least;
    let difference = step;
    for (let v = this.ring.arity - 1; v > 0; v--) {
      const higher = Math.floor(first / base + 0.5);
      const higherDifference = Math.floor(difference / base + 0.5);
      const exponent = first - higher * base;
      if (!this.isSmall(exponent) || !this.isSmall(exponent + (count - 1) * (difference - higherDifference * base)))
        return false;
      first = higher;
      difference = higherDifference;
    }
    return this.isSmall(first) && this.isSmall(first + (count - 1) * difference);
  }

  private isSmall(exponent: number): boolean {
    return 6 * Math.abs(exponent) < this.base;
  }

  private exponents(power: number): number[] {
    const exponents = new Array<number>(this.ring.arity);
    let rest = power;
    for (let v = exponents.length - 1; v > 0; v--) {
      const higher = Math.floor(rest / this.base + 0.5);
      exponents[v] = rest - higher * this.base;
      rest = higher;
    }
    exponents[0] = rest;
    return exponents;
  }
}
