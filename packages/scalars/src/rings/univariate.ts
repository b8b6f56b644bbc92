import type { Budget } from '../work/budget.ts';
import { type Coefficients, invert, power } from './coefficients.ts';

/** A polynomial in one variable: its coefficients from the constant term up. The last is not zero. */
export type Univariate<K> = readonly K[];

/** Arithmetic of polynomials in one variable over a field. */
export class UnivariateRing<K> {
  readonly ground: Coefficients<K>;
  readonly budget: Budget;
  readonly one: Univariate<K>;
  readonly x: Univariate<K>;

  constructor(ground: Coefficients<K>, budget: Budget) {
    this.ground = ground;
    this.budget = budget;
    this.one = [ground.one];
    this.x = [ground.zero, ground.one];
  }

  /** Drops the leading zeros, in place. */
  trimmed(f: K[]): Univariate<K> {
    while (f.length > 0 && this.ground.isZero(f[f.length - 1])) f.pop();
    return f;
  }

  add(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    if (f.length < g.length) return this.add(g, f);
    this.budget.spend(f.length);
    return this.trimmed(f.map((a, i) => (i < g.length ? this.ground.add(a, g[i]) : a)));
  }

  neg(f: Univariate<K>): Univariate<K> {
    return f.map((a) => this.ground.neg(a));
  }

  sub(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    return this.add(f, this.neg(g));
  }

  mul(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    const { ground } = this;
    if (f.length === 0 || g.length === 0) return [];
    const product = new Array<K>(f.length + g.length - 1).fill(ground.zero);
    for (let i = 0; i < f.length; i++) {
      if (ground.isZero(f[i])) continue;
      this.budget.spend(g.length);
      for (let j = 0; j < g.length; j++) product[i + j] = ground.add(product[i + j], ground.mul(f[i], g[j]));
    }
    return this.trimmed(product);
  }

  monic(f: Univariate<K>): Univariate<K> {
    return f.length === 0 ? f : this.mul([invert(this.ground, f[f.length - 1])], f);
  }

  /** The divisor must not be zero. */
  divide(f: Univariate<K>, g: Univariate<K>): { quotient: Univariate<K>; remainder: Univariate<K> } {
    const { ground } = this;
    const degree = g.length - 1;
    if (f.length <= degree) return { quotient: [], remainder: f };
    const scale = ground.equals(g[degree], ground.one) ? ground.one : invert(ground, g[degree]);
    const rest = [...f];
    for (let i = f.length - 1; i >= degree; i--) {
      if (ground.isZero(rest[i])) continue;
      this.budget.spend(g.length);
      rest[i] = ground.mul(rest[i], scale);
      for (let j = 0; j < degree; j++)
        rest[i - degree + j] = ground.sub(rest[i - degree + j], ground.mul(rest[i], g[j]));
    }
    return { quotient: rest.splice(degree), remainder: this.trimmed(rest) };
  }

  remainder(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    return this.divide(f, g).remainder;
  }

  /** The monic greatest common divisor. */
  gcd(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    let [a, b] = [f, g];
    while (b.length > 0) [a, b] = [b, this.monic(this.remainder(a, b))];
    return this.monic(a);
  }

  /** `undefined` unless f is coprime to the modulus. */
  inverseModulo(f: Univariate<K>, modulus: Univariate<K>): Univariate<K> | undefined {
    let [a, b, s, t]: Univariate<K>[] = [modulus, this.remainder(f, modulus), [], this.one];
    while (b.length > 0) {
      const scale = [invert(this.ground, b[b.length - 1])];
      [b, t] = [this.mul(scale, b), this.mul(scale, t)];
      const { quotient, remainder } = this.divide(a, b);
      [a, b, s, t] = [b, remainder, t, this.sub(s, this.mul(quotient, t))];
    }
    return a.length === 1 ? s : undefined;
  }

  powerModulo(f: Univariate<K>, exponent: bigint, modulus: Univariate<K>): Univariate<K> {
    let result = this.one;
    for (const bit of exponent.toString(2)) {
      result = this.remainder(this.mul(result, result), modulus);
      if (bit === '1') result = this.remainder(this.mul(result, f), modulus);
    }
    return result;
  }

  derivative(f: Univariate<K>): Univariate<K> {
    return this.trimmed(f.slice(1).map((a, i) => this.ground.mul(a, this.ground.fromInteger(BigInt(i + 1)))));
  }

  isSquareFree(f: Univariate<K>): boolean {
    return this.gcd(f, this.derivative(f)).length === 1;
  }

  /** f(g). */
  compose(f: Univariate<K>, g: Univariate<K>): Univariate<K> {
    return f.reduceRight<Univariate<K>>((sum, a) => this.add(this.mul(sum, g), [a]), []);
  }

  /** The product of the values of g at the roots of f, which is monic. */
  resultant(f: Univariate<K>, g: Univariate<K>): K {
    const { ground } = this;
    if (f.length === 1) return ground.one;
    const rest = this.remainder(g, f);
    if (rest.length === 0) return ground.zero;
    const scale = power(ground, rest[rest.length - 1], BigInt(f.length - 1));
    const value = ground.mul(scale, this.resultant(this.monic(rest), f));
    return ((f.length - 1) * (rest.length - 1)) % 2 === 0 ? value : ground.neg(value);
  }

  /** The polynomial of least degree with these values at 0, 1, 2, …, in characteristic 0 (Newton). */
  interpolate(values: readonly K[]): Univariate<K> {
    const { ground } = this;
    let [sum, vanishing]: Univariate<K>[] = [[], this.one];
    for (const [i, value] of values.entries()) {
      const point = ground.fromInteger(BigInt(i));
      const at = (f: Univariate<K>): K => this.compose(f, [point])[0] ?? ground.zero;
      const scale = ground.mul(ground.sub(value, at(sum)), invert(ground, at(vanishing)));
      sum = this.add(sum, this.mul([scale], vanishing));
      vanishing = this.mul(vanishing, [ground.neg(point), ground.one]);
    }
    return sum;
  }
}
