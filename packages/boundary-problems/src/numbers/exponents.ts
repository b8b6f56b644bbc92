import { modulo } from './integers.ts';
import { partialTurns, type Radicals } from './radicals.ts';
import type { Ratio } from './scalars.ts';
import type { Algebraic, Tower } from './tower.ts';

/** An exponent β = rest + iπ·phase, of which there is one copy. The phase is 0, or between ±1/4 and no multiple of 1/12. */
export interface Exponent {
  readonly id: number;
  readonly value: Algebraic;
  readonly rest: Algebraic;
  readonly phase: Ratio | undefined;
  /** The values of some linear forms at β, which order the exponents and bound a division. No result rests on them. */
  readonly weights: readonly number[];
  /** The products of e^β with other exponentials, by the ids of their exponents. */
  readonly products: Map<number, Exponential>;
}

/** factor·e^exponent, where the factor is a root of unity. */
export interface Exponential {
  readonly factor: Algebraic;
  readonly exponent: Exponent;
}

const FORMS = [0, 1, 2, 3];
/** The cyclotomic relation of a prime has so many terms that it is not tried for larger ones. */
const LARGEST_PRIME = 1000n;

/** A number between -1 and 1 that depends erratically on its arguments. */
const scattered = (a: number, b: number): number => (Math.sin(1 + 12.9898 * a + 78.233 * b) * 43_758.5453) % 1;

/** The exponents that occur in a computation, and the relations among the roots of unity e^(iπr). */
export class Exponents {
  private readonly tower: Tower;
  private readonly radicals: Radicals;
  private readonly byKey = new Map<string, Exponential>();
  private readonly byValue = new Map<Algebraic, Exponential>();

  constructor(tower: Tower, radicals: Radicals) {
    this.tower = tower;
    this.radicals = radicals;
  }

  exp(value: Algebraic): Exponential {
    const known = this.byValue.get(value) ?? this.byKey.get(this.tower.key(value));
    if (known !== undefined) return known;
    const exponential = this.reduced(value);
    this.byKey.set(this.tower.key(value), exponential);
    this.byValue.set(value, exponential);
    return exponential;
  }

  product(a: Exponent, b: Exponent): Exponential {
    let product = a.products.get(b.id);
    if (product === undefined) {
      product = this.exp(this.tower.add(a.value, b.value));
      a.products.set(b.id, product);
    }
    return product;
  }

  private reduced(value: Algebraic): Exponential {
    const { tower } = this;
    const { above, below } = tower.scalars.expand(value.find(({ monomial }) => monomial === 1)?.scalar ?? 0);
    const phase = below ? undefined : above.find(({ exponents }) => exponents.every((e, j) => e === (j === 0 ? 1 : 0)));
    const without = (n: bigint, d: bigint): Algebraic =>
      tower.sub(value, tower.mul(tower.ratio(n, d), tower.mul(tower.i, tower.pi)));
    if (phase !== undefined) {
      const { numerator: n, denominator: d } = phase;
      const quarters = (4n * n + d - modulo(4n * n + d, 2n * d)) / (2n * d);
      const [a, b] = 12n % d === 0n ? [n, d] : [quarters, 2n];
      if (a !== 0n) return { factor: this.radicals.rootOfUnity(a, 2n * b), exponent: this.exp(without(a, b)).exponent };
    }
    const weights = FORMS.map((form) => {
      const point = tower.names.map((_, j) => 2 + scattered(form, -1 - j));
      return value.reduce(
        (sum, t) => sum + scattered(form, t.monomial) * tower.scalars.approximate(t.scalar, point),
        0,
      );
    });
    const rest = phase ? without(phase.numerator, phase.denominator) : value;
    return { factor: tower.one, exponent: { id: this.byKey.size, value, rest, phase, weights, products: new Map() } };
  }

  /** Whether Σ c·e^(iπ·phase) is zero by the relations among roots of unity. */
  cancels(terms: readonly (readonly [Exponent, Algebraic])[]): boolean {
    if (terms.length < 2 || this.looksNonZero(terms)) return false;
    const { tower } = this;
    const sums = new Map<string, Algebraic>();
    for (const [{ phase }, c] of terms)
      for (const [key, factor] of this.inBasis(phase))
        sums.set(key, tower.add(sums.get(key) ?? tower.zero, tower.mul(c, factor)));
    return [...sums.values()].every((sum) => tower.isZero(sum));
  }

  /** Spares the exact test, which extends the tower. A mistake here can only leave a zero unrecognised. */
  private looksNonZero(terms: readonly (readonly [Exponent, Algebraic])[]): boolean {
    let [re, im, size] = [0, 0, 0];
    for (const [{ phase }, c] of terms) {
      const angle = phase ? (Math.PI * Number(phase.numerator)) / Number(phase.denominator) : 0;
      const [x, y] = this.tower.approximate(c);
      re += x * Math.cos(angle) - y * Math.sin(angle);
      im += x * Math.sin(angle) + y * Math.cos(angle);
      size += Math.hypot(x, y);
    }
    return Math.hypot(re, im) > 1e-6 * size;
  }

  /**
   * e^(iπ·phase) in a basis of the roots of unity, whose members are named by keys. The roots of order 16, 3 and 5 are
   * radicals. For another prime p, the last of the p-th roots is minus the sum of the others.
   */
  private inBasis(phase: Ratio | undefined): [key: string, factor: Algebraic][] {
    const { tower } = this;
    let terms: [string, Algebraic][] = [['', tower.one]];
    for (const { prime, numerator, denominator } of phase
      ? partialTurns(phase.numerator, 2n * phase.denominator)
      : []) {
      const order = prime === 2n ? 16n : prime;
      const [steps, rest] = [(numerator * order) / denominator, (numerator * order) % denominator];
      const name = (j: bigint): string =>
        j === 0n && rest === 0n ? '' : `${prime}:${tower.key(tower.ratio(j * denominator + rest, denominator))};`;
      let parts: [string, Algebraic][] = [[name(steps), tower.one]];
      if (prime <= 5n) parts = [[name(0n), this.radicals.rootOfUnity(steps, order)]];
      else if (steps === prime - 1n && prime < LARGEST_PRIME)
        parts = Array.from({ length: Number(steps) }, (_, j) => [name(BigInt(j)), tower.neg(tower.one)]);
      tower.budget.spend(terms.length * parts.length);
      terms = terms.flatMap(([key, c]) => parts.map(([part, d]): [string, Algebraic] => [key + part, tower.mul(c, d)]));
    }
    return terms;
  }
}
