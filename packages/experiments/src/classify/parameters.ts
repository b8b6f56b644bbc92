import {
  type Coefficients,
  factorise,
  InputError,
  isConstant,
  isField,
  type Multivariate,
  MultivariateRing,
  minimalPrimes,
  PolynomialIdeal,
  primeField,
  printMultivariate,
  rationals,
  type ScalarTerm,
  type Span,
  type System,
  spanOf,
  type WrittenTheory,
} from '@shirshov/rewriting-core';

/** A polynomial in the parameters. */
export type Condition = Multivariate<unknown>;
export type Ideal = PolynomialIdeal<unknown>;

/** The zeros of an ideal at which no polynomial of `nonZero` vanishes. */
export interface Region {
  readonly ideal: Ideal;
  readonly nonZero: readonly Condition[];
  readonly isPrime: boolean;
}

/** The polynomial ring of the parameters of a system, and the passage between it, scalars and text. */
export class ParameterSpace {
  readonly names: readonly string[];
  readonly ring: MultivariateRing<unknown>;
  /** The scalar that a text states. */
  readonly read: (text: Span) => unknown;
  private readonly system: System;
  private readonly parsed = new Map<string, Condition>();

  constructor({ system, scalar }: WrittenTheory) {
    const { ring } = system.algebra;
    if (ring.families)
      throw new InputError('an indexed parameter has infinitely many values, so it cannot be classified; use "set"');
    if (!isField(ring)) throw new InputError('a classification needs a field; write "field QQ" or "field GF(p)"');
    const ground = ring.characteristic === 0n ? rationals : primeField(ring.characteristic);
    this.system = system;
    this.read = scalar;
    this.names = [...ring.parameters.keys()];
    this.ring = new MultivariateRing(ground as Coefficients<unknown>, this.names.length, system.words.budget);
  }

  private sumOf(terms: readonly ScalarTerm[], names: readonly string[]): Condition {
    const { ground } = this.ring;
    const places = this.names.map((name) => names.indexOf(name));
    return this.ring.canonical(
      terms.map(({ numerator, denominator, exponents }) => ({
        exponents: places.map((place) => exponents[place] ?? 0),
        coefficient: ground.mul(ground.fromInteger(numerator), ground.inverse(ground.fromInteger(denominator))),
      })),
    );
  }

  /** The numerator of a scalar, whose ring may have only some of the parameters. */
  numerator(scalar: unknown, ring = this.system.algebra.ring): Condition {
    return this.sumOf(ring.expand(scalar).above, [...ring.parameters.keys()]);
  }

  denominator(scalar: unknown): Condition {
    const { below } = this.system.algebra.ring.expand(scalar);
    return below ? this.sumOf(below, this.names) : this.ring.one;
  }

  scalar(f: Condition): unknown {
    const { ring } = this.system.algebra;
    const symbols = [...ring.parameters.values()];
    return f.reduce((sum, { exponents, coefficient }) => {
      const [{ numerator, denominator }] = this.ring.ground.expand(coefficient).above;
      let term = ring.mul(ring.fromInteger(numerator), ring.inverse(ring.fromInteger(denominator)));
      for (const [i, exponent] of exponents.entries())
        for (let n = 0; n < exponent; n++) term = ring.mul(term, symbols[i]);
      return ring.add(sum, term);
    }, ring.zero);
  }

  parse(text: string): Condition {
    const f = this.parsed.get(text) ?? this.numerator(this.read(spanOf(text, 'case')));
    this.parsed.set(text, f);
    return f;
  }

  print(f: Condition): string {
    const text = printMultivariate(this.ring, f, this.names);
    this.parsed.set(text, f);
    return text;
  }

  ideal(equations: readonly string[]): Ideal {
    return new PolynomialIdeal(
      this.ring,
      equations.map((text) => this.parse(text)),
    );
  }

  /** The irreducible factors of polynomials other than zero, each once. */
  factors(polynomials: readonly Condition[]): Condition[] {
    const all = polynomials.flatMap((f) => (isConstant(f) ? [] : factorise(this.ring, f).factors));
    return [...new Map(all.map(({ factor }) => [this.print(factor), factor])).values()];
  }

  /** The irreducible parts of a region, once further polynomials vanish and others do not. Together they are all of it. */
  parts(region: Region, zero: readonly Condition[], nonZero: readonly Condition[] = []): Region[] {
    const within = (ideal: Ideal, isPrime: boolean): Region[] => {
      const reduced = [...region.nonZero, ...nonZero].map((f) => ideal.normalForm(f));
      return reduced.some((f) => f.length === 0) ? [] : [{ ideal, isPrime, nonZero: this.factors(reduced) }];
    };
    const added = zero.map((f) => region.ideal.normalForm(f)).filter((f) => f.length > 0);
    if (added.some(isConstant)) return [];
    if (added.length === 0 && region.isPrime) return within(region.ideal, true);
    const options = { nonZero: [...region.nonZero, ...nonZero] };
    return minimalPrimes(this.ring, [...region.ideal.basis, ...added], options).flatMap(({ ideal, isPrime }) =>
      within(ideal, isPrime),
    );
  }

  /** The points of a region at which one of the polynomials vanishes, sorted by the first that does. */
  whereOneVanishes(region: Region, polynomials: readonly Condition[]): Region[] {
    return polynomials.flatMap((f, i) => this.parts(region, [f], polynomials.slice(0, i)));
  }
}
