import { irreducibleFactors } from './factors.ts';
import type { Algebraic, Tower } from './tower.ts';

/** A polynomial in one variable over a tower: its coefficients from the lowest on, of which the last is not zero. */
export type Univariate = readonly Algebraic[];

const trimmed = (f: Univariate): Univariate => f.slice(0, f.findLastIndex((c) => c.length > 0) + 1);

/** Polynomials in one variable over a tower. */
export class Polynomials {
  private readonly tower: Tower;

  constructor(tower: Tower) {
    this.tower = tower;
  }

  monic(f: Univariate): Univariate {
    return f.map((c) => this.tower.div(c, f[f.length - 1]));
  }

  mul(f: Univariate, g: Univariate): Univariate {
    return Array.from({ length: f.length + g.length - 1 }, (_, n) =>
      this.tower.dot(
        f,
        f.map((_, j) => g[n - j] ?? this.tower.zero),
      ),
    );
  }

  /** Division by a monic polynomial. */
  divide(f: Univariate, g: Univariate): [quotient: Univariate, remainder: Univariate] {
    const { tower } = this;
    const rest = [...f];
    const quotient: Algebraic[] = [];
    for (let k = f.length - g.length; k >= 0; k--) {
      const c = rest[k + g.length - 1];
      quotient.unshift(c);
      for (const [j, d] of g.entries()) rest[k + j] = tower.sub(rest[k + j], tower.mul(c, d));
    }
    return [quotient, trimmed(rest)];
  }

  private gcd(f: Univariate, g: Univariate): Univariate {
    return g.length === 0 ? this.monic(f) : this.gcd(g, this.divide(f, this.monic(g))[1]);
  }

  valueAt(f: Univariate, a: Algebraic): Algebraic {
    return f.reduceRight((value, c) => this.tower.add(this.tower.mul(value, a), c), this.tower.zero);
  }

  /** f(t + a). */
  shifted(f: Univariate, a: Algebraic): Univariate {
    const { tower } = this;
    const g = [...f];
    for (let k = 0; k < g.length; k++)
      for (let j = g.length - 2; j >= k; j--) g[j] = tower.add(g[j], tower.mul(a, g[j + 1]));
    return g;
  }

  /**
   * Coprime monic factors without repeated roots, with their multiplicities. If the coefficients are scalars, the factors are
   * irreducible over the scalars. Otherwise they are the common factors with the irreducible factors of a norm.
   */
  factorise(f: Univariate): [factor: Univariate, multiplicity: number][] {
    const { tower } = this;
    if (f.length <= 2) return f.length === 2 ? [[this.monic(f), 1]] : [];
    if (f.every((c) => tower.level(c) < 0)) return this.overScalars(f);
    const factors: [Univariate, number][] = [];
    const slope = f.slice(1).map((c, j) => tower.scale(j + 1, c));
    let repeated = this.gcd(f, slope);
    let distinct = this.monic(this.divide(f, repeated)[0]);
    for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
      const more = this.gcd(repeated, distinct);
      for (const factor of this.byNorm(this.divide(distinct, more)[0])) factors.push([factor, multiplicity]);
      [repeated, distinct] = [this.divide(repeated, more)[0], more];
    }
    return factors;
  }

  private byNorm(f: Univariate): Univariate[] {
    const { tower } = this;
    if (f.length <= 3) return f.length > 1 ? [f] : [];
    let norm = f;
    for (const [level, s] of [...tower.generators.entries()].reverse()) {
      if (norm.every((c) => tower.level(c) < level)) continue;
      if (s.index !== 2) return [f];
      norm = this.mul(
        norm,
        norm.map((c) => tower.reflect(c, s)),
      );
    }
    return this.overScalars(norm).map(([factor]) => this.gcd(f, factor));
  }

  private overScalars(f: Univariate): [Univariate, number][] {
    const { tower } = this;
    const common = tower.commonDenominator(f);
    const terms = f.flatMap((c, degree) =>
      tower
        .expand(tower.mul(common, c))
        .flatMap(({ scalar }) => scalar.above.map((t) => ({ ...t, exponents: [...t.exponents, degree] }))),
    );
    return irreducibleFactors(terms, tower.budget).flatMap(([factor, multiplicity]): [Univariate, number][] => {
      const g = trimmed(
        f.map((_, degree) => tower.of(tower.scalars.sumOf(factor.filter((t) => t.exponents.at(-1) === degree)))),
      );
      return g.length > 1 ? [[this.monic(g), multiplicity]] : [];
    });
  }
}
