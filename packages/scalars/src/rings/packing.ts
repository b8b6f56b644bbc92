import { ModularImages } from '../packed/modular-images.ts';
import type { Packed } from '../packed/packed.ts';
import { type Meter, MODULUS_BOUND } from '../packed/residues.ts';
import { PackedRing } from '../packed/ring.ts';
import { ratioOf, scalarOf } from './coefficients.ts';
import { lcm } from './integers.ts';
import { compareExponents } from './monomials.ts';
import type { Multivariate, MultivariateRing } from './multivariate.ts';

/** With more, the points of a grid may be too many to number. */
const MOST_VARIABLES = 8;

export const isPackable = <K>({ ground, arity }: MultivariateRing<K>): boolean =>
  ground.parameters.size === 0 && ground.characteristic < MODULUS_BOUND && arity > 0 && arity <= MOST_VARIABLES;

/** Translates between the polynomials of a ring for which `isPackable` holds and packed ones. */
export class Packing<K> {
  readonly polynomials: MultivariateRing<K>;
  readonly ring: PackedRing;
  readonly modular: ModularImages;

  constructor(polynomials: MultivariateRing<K>, meter: Meter) {
    this.polynomials = polynomials;
    this.ring = new PackedRing(polynomials.arity, Number(polynomials.ground.characteristic), meter);
    this.modular = new ModularImages(this.ring);
  }

  /** f is `numerator` over the positive integer `scale`. */
  pack(f: Multivariate<K>): { numerator: Packed; scale: bigint } {
    const ratios = f.map(({ coefficient }) => ratioOf(this.polynomials.ground, coefficient));
    const scale = ratios.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const terms = ratios.map(({ numerator, denominator }, i) => ({
      exponents: f[i].exponents,
      coefficient: denominator === scale ? numerator : numerator * (scale / denominator),
    }));
    return { numerator: this.ring.of(terms), scale };
  }

  /** f over an integer. Negative exponents stay, for the caller to remove. */
  unpack(f: Packed, scale = 1n): Multivariate<K> {
    const { ground } = this.polynomials;
    return this.ring
      .terms(f)
      .map(({ exponents, coefficient }) => ({ exponents, coefficient: scalarOf(ground, coefficient, scale) }))
      .sort((s, t) => compareExponents(t.exponents, s.exponents));
  }
}
