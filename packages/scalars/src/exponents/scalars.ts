import { type Coefficients, invert, power } from '../rings/coefficients.ts';
import { printScalar } from '../text/scalars.ts';
import type { Budget } from '../work/budget.ts';
import { InputError } from '../work/errors.ts';
import {
  type ExponentValues,
  exponentForm,
  type Form,
  type FormSubstitution,
  valueOfExponent,
} from './linear-forms.ts';

/** How a term depends on one exponent n: as n^degree · ratio^n. */
export interface Growth<K> {
  readonly name: string;
  readonly degree: number;
  readonly ratio: K;
}

export interface ExponentialTerm<K> {
  readonly coefficient: K;
  /** Ascending by name. None has both the degree 0 and the ratio 1. */
  readonly growths: readonly Growth<K>[];
}

/** An exponential polynomial: its non-zero terms, which differ in their growths. Higher degrees come first. */
export type Exponential<K> = readonly ExponentialTerm<K>[];

/** A quotient, which need not be in lowest terms. It has a value wherever no factor below the bar vanishes. */
export interface SchematicScalar<K> {
  readonly above: Exponential<K>;
  /** Each is monic and depends on an exponent. They may repeat. */
  readonly below: readonly Exponential<K>[];
}

export const degreeOfTerm = <K>({ growths }: ExponentialTerm<K>): number =>
  growths.reduce((sum, { degree }) => sum + degree, 0);

const degreeIn = <K>({ growths }: ExponentialTerm<K>, name: string): number =>
  growths.find((growth) => growth.name === name)?.degree ?? 0;

function byDegrees<K>(s: ExponentialTerm<K>, t: ExponentialTerm<K>): number {
  const names = [...s.growths, ...t.growths].map(({ name }) => name).sort();
  const first = names.find((name) => degreeIn(s, name) !== degreeIn(t, name));
  return degreeOfTerm(t) - degreeOfTerm(s) || (first === undefined ? 0 : degreeIn(t, first) - degreeIn(s, first));
}

/**
 * Functions from exponents to the scalars of a ring: quotients of sums of terms such as 3·n²·qⁿ·(-1)^m.
 *
 * `isZero` is sound. In characteristic 0, and without the ratio 0, it is also complete; over GF(p) it misses n^p - n.
 * Common factors are cancelled, so whoever divides must know that the divisor never vanishes.
 */
export class SchematicScalars<K> {
  readonly ring: Coefficients<K>;
  readonly zero: SchematicScalar<K> = { above: [], below: [] };
  readonly one: SchematicScalar<K>;
  readonly budget: Budget;
  private readonly ratios: K[] = [];

  constructor(ring: Coefficients<K>, budget: Budget) {
    this.ring = ring;
    this.budget = budget;
    this.one = this.constant(ring.one);
  }

  constant(coefficient: K): SchematicScalar<K> {
    return this.whole([{ coefficient, growths: [] }]);
  }

  /** The sum of these terms. */
  whole(terms: readonly ExponentialTerm<K>[]): SchematicScalar<K> {
    return { above: this.sum(terms), below: [] };
  }

  linear({ constant, multiples }: Form): SchematicScalar<K> {
    const { ring } = this;
    const term = (k: number, growths: Growth<K>[]): ExponentialTerm<K> => ({
      coefficient: ring.fromInteger(BigInt(k)),
      growths,
    });
    return this.whole([
      term(constant, []),
      ...multiples.map(([name, k]) => term(k, [{ name, degree: 1, ratio: ring.one }])),
    ]);
  }

  /** base^form. The base must be a unit if a number in the form is negative. */
  power(base: K, { constant, multiples }: Form): SchematicScalar<K> {
    const growths = multiples.map(([name, k]) => ({ name, degree: 0, ratio: this.raised(base, k) }));
    return this.whole([{ coefficient: this.raised(base, constant), growths }]);
  }

  readonly isZero = (a: SchematicScalar<K>): boolean => a.above.length === 0;

  readonly equals = (a: SchematicScalar<K>, b: SchematicScalar<K>): boolean => this.isZero(this.sub(a, b));

  /** Its value, if no exponent occurs in it. */
  asConstant(a: SchematicScalar<K>): K | undefined {
    return this.exponentsIn(a).length === 0 ? (a.above[0]?.coefficient ?? this.ring.zero) : undefined;
  }

  exponentsIn({ above, below }: SchematicScalar<K>): string[] {
    return [...new Set([above, ...below].flat().flatMap(({ growths }) => growths.map(({ name }) => name)))].sort();
  }

  readonly neg = ({ above, below }: SchematicScalar<K>): SchematicScalar<K> => ({
    above: this.scaled(this.ring.neg(this.ring.one), above),
    below,
  });

  readonly add = (a: SchematicScalar<K>, b: SchematicScalar<K>): SchematicScalar<K> => {
    const onlyA = [...a.below];
    const onlyB = b.below.filter((factor) => {
      const at = onlyA.findIndex((other) => this.minus(factor, other).length === 0);
      if (at >= 0) onlyA.splice(at, 1);
      return at < 0;
    });
    const above = this.sum([...onlyB.reduce(this.times, a.above), ...onlyA.reduce(this.times, b.above)]);
    return this.cancelled(above, [...a.below, ...onlyB]);
  };

  readonly sub = (a: SchematicScalar<K>, b: SchematicScalar<K>): SchematicScalar<K> => this.add(a, this.neg(b));

  readonly mul = (a: SchematicScalar<K>, b: SchematicScalar<K>): SchematicScalar<K> =>
    this.cancelled(this.times(a.above, b.above), [...a.below, ...b.below]);

  /** Throws if it is zero, or in ZZ if it is not ±(±1)^n. Whether it vanishes at some exponents only is not looked at. */
  inverse({ above, below }: SchematicScalar<K>): SchematicScalar<K> {
    const { ring } = this;
    if (above.length === 0) throw new InputError('division by zero');
    const isGeometric = above.length === 1 && degreeOfTerm(above[0]) === 0;
    if (!isGeometric && ring.name === 'ZZ') throw new InputError('only 1 and -1 divide in ZZ; use the field QQ');
    const growths = isGeometric ? above[0].growths.map((g) => ({ ...g, ratio: invert(ring, g.ratio) })) : [];
    const unit = [{ coefficient: invert(ring, above[0].coefficient), growths }];
    return this.cancelled(below.reduce(this.times, unit), isGeometric ? [] : [this.times(unit, above)]);
  }

  div(a: SchematicScalar<K>, b: SchematicScalar<K>): SchematicScalar<K> {
    return this.mul(a, this.inverse(b));
  }

  /** Throws if a denominator becomes zero. */
  substitute({ above, below }: SchematicScalar<K>, forms: FormSubstitution): SchematicScalar<K> {
    const grown = (product: Exponential<K>, { name, degree, ratio }: Growth<K>): Exponential<K> => {
      const form = forms.get(name) ?? exponentForm(name);
      const factors = Array.from({ length: degree }, () => this.linear(form).above);
      return factors.reduce(this.times, this.times(product, this.power(ratio, form).above));
    };
    const put = (f: Exponential<K>): SchematicScalar<K> =>
      this.whole(f.flatMap(({ coefficient, growths }) => growths.reduce(grown, [{ coefficient, growths: [] }])));
    return below.reduce((quotient, factor) => this.div(quotient, put(factor)), put(above));
  }

  /** Throws if a denominator vanishes there. */
  at({ above, below }: SchematicScalar<K>, values: ExponentValues): K {
    const { ring } = this;
    return below.reduce(
      (a, factor) => ring.mul(a, invert(ring, this.sumAt(factor, values))),
      this.sumAt(above, values),
    );
  }

  sumAt(f: Exponential<K>, values: ExponentValues): K {
    const { ring } = this;
    const grown = (a: K, { name, degree, ratio }: Growth<K>): K => {
      const n = valueOfExponent(values, name);
      return ring.mul(ring.mul(a, ring.fromInteger(BigInt(n) ** BigInt(degree))), this.raised(ratio, n));
    };
    return f.reduce((sum, { coefficient, growths }) => ring.add(sum, growths.reduce(grown, coefficient)), ring.zero);
  }

  private raised(base: K, n: number): K {
    const { ring } = this;
    return base === ring.one ? base : power(ring, n < 0 ? invert(ring, base) : base, BigInt(Math.abs(n)));
  }

  /** Equal ratios have the same key. On a variety they may be written differently, so the first form stands for all. */
  private keyOf(ratio: K): string {
    const { ring, ratios } = this;
    if (ring.variety === undefined || ring.expand(ratio).below === undefined) return printScalar(ring, ratio);
    const known = ratios.find((other) => ring.equals(other, ratio));
    if (known === undefined) ratios.push(ratio);
    return printScalar(ring, known ?? ratio);
  }

  private sum(terms: readonly ExponentialTerm<K>[]): Exponential<K> {
    const { ring } = this;
    this.budget.spend(terms.length);
    const isOne = (a: K): boolean => ring.equals(a, ring.one);
    const sums = new Map<string, ExponentialTerm<K>>();
    for (const term of terms) {
      const growths = term.growths.filter(({ degree, ratio }) => degree > 0 || !isOne(ratio));
      const key = growths.map((g) => `${g.name} ${g.degree} ${isOne(g.ratio) ? '' : this.keyOf(g.ratio)}`).join();
      sums.set(key, { growths, coefficient: ring.add(sums.get(key)?.coefficient ?? ring.zero, term.coefficient) });
    }
    return [...sums]
      .filter(([, { coefficient }]) => !ring.isZero(coefficient))
      .sort(([a, s], [b, t]) => byDegrees(s, t) || (a < b ? 1 : -1))
      .map(([, term]) => term);
  }

  private scaled(factor: K, f: Exponential<K>): Exponential<K> {
    return f.map(({ coefficient, growths }) => ({ coefficient: this.ring.mul(factor, coefficient), growths }));
  }

  private minus(f: Exponential<K>, g: Exponential<K>): Exponential<K> {
    return this.sum([...f, ...this.scaled(this.ring.neg(this.ring.one), g)]);
  }

  private termProduct(s: ExponentialTerm<K>, t: ExponentialTerm<K>): ExponentialTerm<K> {
    const { ring } = this;
    const growths = new Map(s.growths.map((growth) => [growth.name, growth]));
    for (const { name, degree, ratio } of t.growths) {
      const known = growths.get(name) ?? { degree: 0, ratio: ring.one };
      growths.set(name, { name, degree: known.degree + degree, ratio: ring.mul(known.ratio, ratio) });
    }
    return {
      coefficient: ring.mul(s.coefficient, t.coefficient),
      growths: [...growths.values()].sort((g, h) => (g.name < h.name ? -1 : 1)),
    };
  }

  private readonly times = (f: Exponential<K>, g: Exponential<K>): Exponential<K> =>
    this.sum(f.flatMap((s) => g.map((t) => this.termProduct(s, t))));

  /** f / g, if long division finds it. Ratios have no order, so with them it may fail although g divides f. */
  private quotient(f: Exponential<K>, g: Exponential<K>): Exponential<K> | undefined {
    const { ring } = this;
    if (g[0].growths.some(({ ratio }) => ring.inverse(ratio) === undefined)) return undefined;
    const growths = g[0].growths.map(({ name, degree, ratio }) => ({
      name,
      degree: -degree,
      ratio: invert(ring, ratio),
    }));
    const terms: ExponentialTerm<K>[] = [];
    for (let rest = f; rest.length > 0; ) {
      const term = this.termProduct(rest[0], { coefficient: ring.one, growths });
      if (term.growths.some(({ degree }) => degree < 0) || terms.length > f.length * (degreeOfTerm(f[0]) + 1))
        return undefined;
      terms.push(term);
      rest = this.minus(rest, this.times([term], g));
    }
    return this.sum(terms);
  }

  private cancelled(whole: Exponential<K>, factors: readonly Exponential<K>[]): SchematicScalar<K> {
    let above = whole;
    const below = factors.filter((factor) => {
      const quotient = this.quotient(above, factor);
      above = quotient ?? above;
      return quotient === undefined;
    });
    return { above, below };
  }
}
