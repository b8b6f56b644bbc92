import { type Budget, type ExpandedScalar, InputError } from '@shirshov/rewriting-core';
import { type Ratio, type Scalar, Scalars } from './scalars.ts';
import { Undecided } from './undecided.ts';

/**
 * An element of a `Tower`: a sum of scalars times products of generators, in ascending order and without zero terms.
 * A product is coded by a number, whose digits in a mixed radix are the exponents. So it keeps its code as the tower grows.
 */
export type Algebraic = readonly { readonly monomial: number; readonly scalar: Scalar }[];

/** A root of an element of the tower below it. */
export interface Generator {
  readonly radicand: Algebraic;
  /** A prime. */
  readonly index: number;
  /** The code of the generator itself. */
  readonly monomial: number;
}

/** A term of an element of a `Tower`, written out. */
export interface ExpandedTerm {
  /** Its exponents count the tower's `names`. */
  readonly scalar: ExpandedScalar;
  readonly imaginary: boolean;
  readonly radicals: readonly { readonly radicand: Algebraic; readonly index: number; readonly exponent: number }[];
}

const MAX_DEGREE = 2 ** 24;

const exponentIn = (monomial: number, generator: Generator): number =>
  Math.floor(monomial / generator.monomial) % generator.index;

/** By repeated squaring, for an exponent that is not negative. */
export function powerBy<A>(mul: (a: A, b: A) => A, one: A, base: A, exponent: number): A {
  if (exponent < 2) return exponent === 0 ? one : base;
  const half = powerBy(mul, one, base, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? mul(half, half) : mul(mul(half, half), base);
}

/**
 * ℚ(π, parameters), extended by i and then by positive roots of positive elements.
 * Its arithmetic uses only sⁿ = radicand, so what it calls zero is zero.
 */
export class Tower {
  /** The variables of the scalars: `pi`, and then the parameters. */
  readonly names: readonly string[];
  readonly budget: Budget;
  readonly scalars: Scalars;
  readonly zero: Algebraic = [];
  readonly one: Algebraic = [{ monomial: 0, scalar: 1 }];
  readonly i: Algebraic = [{ monomial: 1, scalar: 1 }];
  readonly pi: Algebraic;
  readonly generators: Generator[] = [{ radicand: [{ monomial: 0, scalar: -1 }], index: 2, monomial: 1 }];
  /** Values of the parameters at which every radicand is positive. `Signs` moves it when a new radicand requires that. */
  sample: readonly Ratio[];
  private readonly products: Algebraic[][] = [];
  private readonly radicals: ExpandedTerm['radicals'][] = [];
  private readonly inverses = new WeakMap<Algebraic, Algebraic>();

  constructor(parameters: readonly string[], budget: Budget) {
    this.names = ['pi', ...parameters];
    this.budget = budget;
    this.scalars = new Scalars(this.names, budget);
    this.pi = this.of(this.scalars.variables[0]);
    // The values grow faster than linearly, so that no short relation such as a + c = 2b holds among them.
    this.sample = parameters.map((_, j) => ({
      numerator: 1_370_003n + 410_009n * BigInt(j) + 7_919n * BigInt(j) ** 5n,
      denominator: 1_000_003n,
    }));
  }

  of(scalar: Scalar, monomial = 0): Algebraic {
    return scalar === 0 ? this.zero : [{ monomial, scalar }];
  }

  ratio(numerator: bigint, denominator = 1n): Algebraic {
    return this.of(this.scalars.ratio(numerator, denominator));
  }

  parameter(name: string): Algebraic {
    if (!this.names.includes(name)) throw new InputError(`${name} is not a parameter`);
    return this.of(this.scalars.variables[this.names.indexOf(name)]);
  }

  /** A new generator. It is for `Radicals` to see that the radicand is positive and has no such root yet. */
  adjoin(radicand: Algebraic, index: number): Algebraic {
    const top = this.generators[this.generators.length - 1];
    const monomial = top.monomial * top.index;
    if (monomial * index > MAX_DEGREE) throw new InputError('the problem needs too many different radicals');
    this.generators.push({ radicand, index, monomial });
    return this.of(1, monomial);
  }

  isZero(a: Algebraic): boolean {
    return a.length === 0;
  }

  /** Equal exactly for equal elements. */
  key(a: Algebraic): string {
    let key = '';
    for (const { monomial, scalar } of a) key += `${monomial}:${this.scalars.key(scalar)} `;
    return key;
  }

  equals(a: Algebraic, b: Algebraic): boolean {
    if (a === b || a.length !== b.length) return a === b;
    return a.every((t, j) => t.monomial === b[j].monomial && this.scalars.equals(t.scalar, b[j].scalar));
  }

  add(a: Algebraic, b: Algebraic): Algebraic {
    if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
    const sum: Algebraic[number][] = [];
    let [j, k] = [0, 0];
    while (j < a.length || k < b.length) {
      if (k === b.length || (j < a.length && a[j].monomial < b[k].monomial)) sum.push(a[j++]);
      else if (j === a.length || b[k].monomial < a[j].monomial) sum.push(b[k++]);
      else {
        const scalar = this.scalars.add(a[j].scalar, b[k++].scalar);
        if (scalar !== 0) sum.push({ monomial: a[j].monomial, scalar });
        j++;
      }
    }
    return sum;
  }

  scale(c: Scalar, a: Algebraic): Algebraic {
    if (c === 0 || c === 1) return c === 0 ? this.zero : a;
    return a.map(({ monomial, scalar }) => ({ monomial, scalar: this.scalars.mul(c, scalar) }));
  }

  neg(a: Algebraic): Algebraic {
    return this.scale(-1, a);
  }

  sub(a: Algebraic, b: Algebraic): Algebraic {
    return this.add(a, this.neg(b));
  }

  mul(a: Algebraic, b: Algebraic): Algebraic {
    if (a.length === 1 && a[0].monomial === 0) return this.scale(a[0].scalar, b);
    if (b.length === 1 && b[0].monomial === 0) return this.scale(b[0].scalar, a);
    return this.dot([a], [b]);
  }

  /** The sum of the products of corresponding elements. */
  dot(left: readonly Algebraic[], right: readonly Algebraic[]): Algebraic {
    const { scalars } = this;
    const sums: Scalar[] = [];
    const used: number[] = [];
    for (let j = 0; j < left.length; j++) {
      this.budget.spend(left[j].length * right[j].length);
      for (const s of left[j])
        for (const t of right[j]) {
          const c = scalars.mul(s.scalar, t.scalar);
          for (const { monomial, scalar } of this.product(s.monomial, t.monomial)) {
            const [known, term] = [sums[monomial], scalars.mul(c, scalar)];
            if (known === undefined) used.push(monomial);
            sums[monomial] = known === undefined ? term : scalars.add(known, term);
          }
        }
    }
    return used
      .filter((monomial) => sums[monomial] !== 0)
      .sort((m, n) => m - n)
      .map((monomial) => ({ monomial, scalar: sums[monomial] }));
  }

  private product(m: number, n: number): Algebraic {
    this.products[m] ??= [];
    this.products[m][n] ??= this.newProduct(m, n);
    return this.products[m][n];
  }

  private newProduct(m: number, n: number): Algebraic {
    const carried = this.generators.filter((s) => exponentIn(m, s) + exponentIn(n, s) >= s.index);
    const monomial = carried.reduce((rest, s) => rest - s.index * s.monomial, m + n);
    return carried.reduce((product, s) => this.mul(product, s.radicand), this.of(1, monomial));
  }

  power(a: Algebraic, exponent: number): Algebraic {
    if (exponent < 0) return this.power(this.inverse(a), -exponent);
    return powerBy((x, y) => this.mul(x, y), this.one, a, exponent);
  }

  /** The place among `generators` of the last one that occurs, or -1 for a scalar. */
  level(a: Algebraic): number {
    const last = a.at(-1)?.monomial ?? 0;
    return this.generators.findLastIndex((s) => s.monomial <= last);
  }

  /** The coefficients of the powers of a generator. */
  coefficientsIn(a: Algebraic, s: Generator): Algebraic[] {
    return Array.from({ length: s.index }, (_, j) =>
      a
        .filter(({ monomial }) => exponentIn(monomial, s) === j)
        .map(({ monomial, scalar }) => ({ monomial: monomial - j * s.monomial, scalar })),
    );
  }

  /** The image under s ↦ -s, for a square root s on which no other generator in `a` depends. */
  reflect(a: Algebraic, s: Generator): Algebraic {
    return a.map((t) =>
      exponentIn(t.monomial, s) ? { monomial: t.monomial, scalar: this.scalars.mul(-1, t.scalar) } : t,
    );
  }

  /** It records nothing about the parameters; `Numbers.inverse` does. */
  inverse(a: Algebraic): Algebraic {
    if (a.length === 0) throw new Undecided('the radicals satisfy a relation that was not found');
    const level = this.level(a);
    if (level < 0) return this.of(this.scalars.div(1, a[0].scalar));
    let inverse = this.inverses.get(a);
    if (inverse === undefined) {
      const cofactor = this.cofactor(a, this.generators[level]);
      inverse = this.mul(cofactor, this.inverse(this.mul(a, cofactor)));
      this.inverses.set(a, inverse);
    }
    return inverse;
  }

  /** An element whose product with `a` is free of its last generator s: the adjugate, by Faddeev and LeVerrier. */
  private cofactor(a: Algebraic, s: Generator): Algebraic {
    const lowest = exponentIn(a[0].monomial, s);
    if (lowest > 0) return this.of(1, (s.index - lowest) * s.monomial);
    let cofactor = this.one;
    for (let k = 1; k < s.index; k++) {
      const product = this.mul(a, cofactor);
      const free = this.coefficientsIn(product, s)[0];
      cofactor = this.sub(product, this.mul(this.ratio(BigInt(s.index), BigInt(k)), free));
    }
    return cofactor;
  }

  div(a: Algebraic, b: Algebraic): Algebraic {
    return this.mul(a, this.inverse(b));
  }

  /** The complex conjugate, where the parameters are real and the radicands positive. */
  conjugate(a: Algebraic): Algebraic {
    return this.reflect(a, this.generators[0]);
  }

  realPart(a: Algebraic): Algebraic {
    return a.filter(({ monomial }) => monomial % 2 === 0);
  }

  imaginaryPart(a: Algebraic): Algebraic {
    return a.filter((t) => t.monomial % 2 === 1).map(({ monomial, scalar }) => ({ monomial: monomial - 1, scalar }));
  }

  isReal(a: Algebraic): boolean {
    return a.every(({ monomial }) => monomial % 2 === 0);
  }

  /** The element as a scalar, if no generator occurs in it. */
  scalar(a: Algebraic): Scalar | undefined {
    return a.every(({ monomial }) => monomial === 0) ? (a[0]?.scalar ?? 0) : undefined;
  }

  rational(a: Algebraic): Ratio | undefined {
    const scalar = this.scalar(a);
    return scalar === undefined ? undefined : this.scalars.rational(scalar);
  }

  private radicalsIn(monomial: number): ExpandedTerm['radicals'] {
    this.radicals[monomial] ??= this.generators
      .slice(1)
      .filter((s) => exponentIn(monomial, s) > 0)
      .map((s) => ({ radicand: s.radicand, index: s.index, exponent: exponentIn(monomial, s) }));
    return this.radicals[monomial];
  }

  hasParameters(a: Algebraic): boolean {
    return (
      this.names.length > 1 &&
      a.some(
        ({ monomial, scalar }) =>
          this.scalars.hasParameters(scalar) || this.radicalsIn(monomial).some((s) => this.hasParameters(s.radicand)),
      )
    );
  }

  expand(a: Algebraic): ExpandedTerm[] {
    return a.map(({ monomial, scalar }) => ({
      scalar: this.scalars.expand(scalar),
      imaginary: monomial % 2 === 1,
      radicals: this.radicalsIn(monomial),
    }));
  }

  /** The terms that `expand` lists, each as an element. */
  parts(a: Algebraic): Algebraic[] {
    return a.map((term) => [term]);
  }

  /** A polynomial in π and the parameters whose products with the elements have no denominators. */
  commonDenominator(elements: readonly Algebraic[]): Algebraic {
    return this.of(this.scalars.commonDenominator(elements.flat().map(({ scalar }) => scalar)));
  }

  /** The greatest scalar that divides all the elements, of which some are not zero. */
  content(elements: readonly Algebraic[]): Algebraic {
    return this.of(this.scalars.content(elements.flat().map(({ scalar }) => scalar)));
  }

  /** The value at the sample point in floating point. It may guide a choice, but proves nothing. */
  approximate(a: Algebraic): [re: number, im: number] {
    const point = [Math.PI, ...this.sample.map((r) => Number(r.numerator) / Number(r.denominator))];
    const value: [number, number] = [0, 0];
    for (const { monomial, scalar } of a)
      value[monomial % 2] += this.radicalsIn(monomial).reduce(
        (product, s) => product * this.approximate(s.radicand)[0] ** (s.exponent / s.index),
        this.scalars.approximate(scalar, point),
      );
    return value;
  }
}
