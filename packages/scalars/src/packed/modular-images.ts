import { extentIn, type Packed, spanIn, stepIn, termAt, termsIn } from './packed.ts';
import { type Dense, DenseRing, multiplyAdd, product, raised, trimmed } from './residues.ts';
import type { PackedRing } from './ring.ts';

/**
 * For each variable, the image of a polynomial modulo a prime, with values for the other variables. The polynomial is
 * first shifted so that its least exponents are 0. The images of a divisor divide these.
 */
export type Images = readonly Dense[];

/** A polynomial with its images. */
export interface WithImages {
  readonly polynomial: Packed;
  readonly images: Images;
}

/** The greatest prime below 2^26. */
export const FIRST_PRIME = 67108859;

/** Cheap tests of divisibility. They can prove polynomials coprime, but only suggest a common divisor. */
export class ModularImages {
  readonly ring: PackedRing;
  readonly dense: DenseRing;
  private readonly values: readonly number[];

  constructor(ring: PackedRing) {
    this.ring = ring;
    this.dense = new DenseRing(ring.modulus || FIRST_PRIME, ring.meter);
    this.values = Array.from({ length: ring.arity }, () => this.dense.draw());
  }

  withImages(polynomial: Packed): WithImages {
    return { polynomial, images: this.of([polynomial]) };
  }

  /** The images of a combination of non-zero polynomials, which every common divisor of them divides. */
  of(polynomials: readonly Packed[]): Images {
    const { ring, dense } = this;
    const { arity } = ring;
    const { p } = dense;
    const images = this.values.map((_, v) =>
      new Array<number>(polynomials.reduce((most, f) => Math.max(most, spanIn(f, v)), 0) + 1).fill(0),
    );
    for (const f of polynomials) {
      const weight = dense.draw();
      const powers =
        arity === 1 ? [] : this.values.map((value, v) => powersOf(raised(value, stepIn(f, v), p), extentIn(f, v), p));
      ring.meter.spend(termsIn(f) * arity * arity);
      for (let i = 0; i < termsIn(f); i++) {
        const at = termAt(f, arity, i);
        const coefficient = ring.coefficient(f, i).modulo(p);
        for (let v = 0; v < arity; v++) {
          let value = weight;
          for (let u = 0; u < arity; u++) if (u !== v) value = product(value, powers[u][f.data[at + u]], p);
          const degree = f.data[at + v] * stepIn(f, v);
          images[v][degree] = multiplyAdd(value, coefficient, images[v][degree], p);
        }
      }
    }
    return images.map(trimmed);
  }

  /** For each variable, a bound on the span of any common divisor of f and the polynomial with these images. */
  commonSpans(images: Images, f: WithImages): number[] {
    return f.images.map((image, v) => {
      const span = spanIn(f.polynomial, v);
      // While the leading coefficient of f survives, so does that of each divisor.
      return span > 0 && image.length === span + 1 ? this.dense.gcd(images[v], image).length - 1 : span;
    });
  }

  /** The quotient of the images, if there is one; else whether f is proved coprime to the polynomial with these images. */
  test(images: Images, f: WithImages): [quotient: Images | undefined, isCoprime: boolean] {
    if (f.images.some((image) => image.length === 0)) return [undefined, false];
    const divisions = f.images.map((image, v) => this.dense.divide(images[v], image));
    const remainders = divisions.map(({ remainder }) => remainder);
    if (remainders.every(({ length }) => length === 0)) return [divisions.map(({ quotient }) => quotient), false];
    return [undefined, this.commonSpans(remainders, f).every((span) => span === 0)];
  }
}

export function powersOf(base: number, greatest: number, p: number): number[] {
  const powers = [1];
  for (let k = 0; k < greatest; k++) powers.push(product(powers[k], base, p));
  return powers;
}
