// Exact interval arithmetic in the complex plane. Each result is a disc that holds the true value.

import type { Spend } from '../basic/rejection.ts';
import { limbs, type Ratio } from '../basic/scalars.ts';
import type { Atom, Monomial, Sum } from './sums.ts';

/** A centre and a radius, in units of 2^-bits. */
export type Ball = readonly [re: bigint, im: bigint, radius: bigint];

/** The discs are too wide for the next operation. */
export class TooWide extends Error {}

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const greatest = (all: readonly bigint[]): bigint => all.toSorted((m, n) => (m < n ? 1 : -1))[0];
/** At least the absolute value of every point. */
export const most = ([re, im, radius]: Ball): bigint => abs(re) + abs(im) + radius;
export const avoidsZero = ([re, im, radius]: Ball): boolean => abs(re) > radius || abs(im) > radius;

export class Balls {
  readonly bits: bigint;
  readonly one: Ball;
  private readonly spend: Spend;
  private knownPi?: Ball;

  constructor(bits: number, spend: Spend) {
    spend(bits);
    this.bits = BigInt(bits);
    this.one = [1n << this.bits, 0n, 0n];
    this.spend = spend;
  }

  sum(all: readonly Ball[]): Ball {
    return all.reduce(([a, b, r], [c, d, s]) => [a + c, b + d, r + s], [0n, 0n, 0n]);
  }

  scaled([re, im, radius]: Ball, [n, d]: Ratio): Ball {
    this.spend(8 + limbs(abs(re) + abs(im)) * (limbs(n) + limbs(d)));
    return [(re * n) / d, (im * n) / d, (radius * abs(n)) / d + 3n];
  }

  times(y: Ball, z: Ball): Ball {
    const [[a, b, r], [c, d, s], { bits }] = [y, z, this];
    const [m, n] = [most(y), most(z)];
    this.spend(20 + ((limbs(m) * limbs(n)) >> 2));
    return [(a * c - b * d) >> bits, (a * d + b * c) >> bits, ((m * s + n * r) >> bits) + 3n];
  }

  private inverse(z: Ball): Ball {
    if (!avoidsZero(z)) throw new TooWide();
    const [[re, im, radius], shift] = [z, 2n * this.bits];
    const [least, norm] = [greatest([abs(re), abs(im)]), re * re + im * im];
    this.spend(limbs(norm) ** 2);
    return [(re << shift) / norm, (-im << shift) / norm, (radius << shift) / (least * (least - radius)) + 3n];
  }

  /** t_1 + t_2 + …, where t_1 = z and t_(k+1) = t_k·z·step(k). No step exceeds 1, so each term at least halves. */
  private series(z: Ball, step: (k: bigint) => Ratio): Ball {
    if (4n * most(z) > this.one[0]) throw new TooWide();
    let [sum, term] = [this.sum([]), z];
    for (let k = 1n; most(term) > 64n; k++)
      [sum, term] = [this.sum([sum, term]), this.scaled(this.times(term, z), step(k))];
    return this.sum([sum, [0n, 0n, 2n * most(term)]]);
  }

  private exp(z: Ball): Ball {
    if (most(z) > this.one[0] << 20n) throw new TooWide();
    // Halving costs one product and a little precision, and shortens the series.
    const halvings = BigInt(Math.ceil(Math.sqrt(Number(this.bits)) / 2));
    if (most(z) << halvings < this.one[0]) return this.sum([this.one, this.series(z, (k) => [1n, k + 1n])]);
    const root = this.exp(this.scaled(z, [1n, 2n]));
    return this.times(root, root);
  }

  private logOfOnePlus(z: Ball): Ball {
    return this.series(z, (k) => [-k, k + 1n]);
  }

  /** The principal value. The floating-point guess only has to lie on the right side of the cut: the series corrects it. */
  private log(z: Ball): Ball {
    const [re, im, radius] = z;
    const [a, b] = [re, im].map((n) => Number(n >> (this.bits - 100n)) / 2 ** 100);
    const guess = [Math.log(Math.hypot(a, b)), Math.atan2(b, a)];
    if ((re <= radius && abs(im) <= radius) || !guess.every(Number.isFinite)) throw new TooWide();
    const [c, d] = guess.map((t) => BigInt(Math.round(t * 2 ** 50)) << (this.bits - 50n));
    const rest = this.sum([this.times(z, this.exp([-c, -d, 0n])), [-this.one[0], 0n, 0n]]);
    return this.sum([[c, d, 0n], this.logOfOnePlus(rest)]);
  }

  /** By Machin's formula, where arctan t is the imaginary part of log(1 + it). */
  get pi(): Ball {
    const arctan = (d: bigint, times: bigint): Ball => {
      const [, im, radius] = this.logOfOnePlus([0n, this.one[0] / d, 1n]);
      return this.scaled([im, 0n, radius], [times, 1n]);
    };
    this.knownPi ??= this.sum([arctan(5n, 16n), arctan(239n, -4n)]);
    return this.knownPi;
  }

  private power(z: Ball, n: bigint): Ball {
    if (n < 2n) return n < 0n ? this.power(this.inverse(z), -n) : n === 0n ? this.one : z;
    return this.times(this.power(this.times(z, z), n / 2n), this.power(z, n % 2n));
  }

  /** Evaluates sums, where `given` has the values of the names other than pi. */
  evaluator(given: (name: string) => Ball): (f: Sum) => Ball {
    const known = new Map<Monomial | string, Ball>();
    const remembered = (key: Monomial | string, compute: () => Ball): Ball => {
      const ball = known.get(key) ?? compute();
      known.set(key, ball);
      return ball;
    };
    const power = ({ kind, name, argument }: Atom, q: Ratio): Ball => {
      if (kind === 'name') return this.power(name === 'pi' ? this.pi : given(name), q[0]);
      if (kind === 'inverse') return this.power(value(argument), -q[0]);
      if (kind === 'turn') return this.exp(this.scaled(this.times(this.pi, [0n, 2n * this.one[0], 0n]), q));
      return this.exp(this.scaled(kind === 'exp' ? value(argument) : this.log(value(argument)), q));
    };
    const monomial = ({ powers }: Monomial): Ball =>
      powers
        .map(([atom, q]) => remembered(`${atom.number} ${q}`, () => power(atom, q)))
        .reduce((y, z) => this.times(y, z), this.one);
    const value = (f: Sum): Ball =>
      this.sum(
        [...f].map(([m, q]) =>
          this.scaled(
            remembered(m, () => monomial(m)),
            q,
          ),
        ),
      );
    return value;
  }
}
