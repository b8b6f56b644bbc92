import type { ScalarTerm } from '@shirshov/rewriting-core';
import { max } from './integers.ts';
import { type Box, boxPlus, type Interval, Intervals, minus, plus, signOf, TooWide, ZERO } from './intervals.ts';
import type { ExponentialSum } from './sums.ts';
import { type Algebraic, powerBy, type Tower } from './tower.ts';

const PRECISIONS = [96, 384, 1536, 4096];
const SAMPLES = 400;

/** Intervals around the values of the elements of a tower at its sample point. */
class Enclosures {
  private readonly tower: Tower;
  private readonly intervals: Intervals;
  private readonly radicals = new Map<string, Interval>();

  constructor(tower: Tower, bits: number) {
    this.tower = tower;
    this.intervals = new Intervals(bits);
  }

  private timesPower(a: Interval, base: Interval, exponent: number): Interval {
    const { intervals } = this;
    return intervals.mul(
      a,
      powerBy((x, y) => intervals.mul(x, y), intervals.one, base, exponent),
    );
  }

  private polynomial(terms: readonly ScalarTerm[]): Interval {
    const { intervals, tower } = this;
    const variable = (j: number): Interval =>
      j === 0 ? intervals.pi() : intervals.ratio(tower.sample[j - 1].numerator, tower.sample[j - 1].denominator);
    return terms
      .map(({ numerator, denominator, exponents }) =>
        exponents.reduce(
          (product, exponent, j) => (exponent === 0 ? product : this.timesPower(product, variable(j), exponent)),
          intervals.ratio(numerator, denominator),
        ),
      )
      .reduce(plus, ZERO);
  }

  private radical(radicand: Algebraic, index: number): Interval {
    const key = `${index} ${this.tower.key(radicand)}`;
    const value = this.radicals.get(key) ?? this.intervals.root(this.of(radicand)[0], index);
    this.radicals.set(key, value);
    return value;
  }

  of(a: Algebraic): Box {
    const { intervals } = this;
    const box: [Interval, Interval] = [ZERO, ZERO];
    for (const { scalar, imaginary, radicals } of this.tower.expand(a)) {
      let value = this.polynomial(scalar.above);
      if (scalar.below) value = intervals.mul(value, intervals.inverse(this.polynomial(scalar.below)));
      for (const s of radicals) value = this.timesPower(value, this.radical(s.radicand, s.index), s.exponent);
      box[Number(imaginary)] = plus(box[Number(imaginary)], value);
    }
    return box;
  }

  /** Around a positive multiple of the sum, which is so chosen that no exponential is large. */
  direction(sum: ExponentialSum): Box {
    const { intervals } = this;
    const exponents = sum.map(({ exponent }) => this.of(exponent));
    const top = exponents.map(([re]) => re[1]).reduce(max);
    return exponents
      .map(([re, im], j) => {
        this.tower.budget.poll();
        return intervals.boxMul(this.of(sum[j].coefficient), intervals.exp([minus(re, [top, top]), im]));
      })
      .reduce(boxPlus);
  }
}

/** Shows that numbers are not zero, by interval arithmetic with growing precision at the tower's sample point. */
export class Signs {
  /** The elements with parameters that are taken to be positive. They are so at the sample point. */
  readonly assumed: Algebraic[] = [];
  private readonly tower: Tower;
  private enclosures: Enclosures[] = [];

  constructor(tower: Tower) {
    this.tower = tower;
  }

  private refine<A>(decide: (enclosures: Enclosures) => A | undefined, precisions = PRECISIONS): A | undefined {
    for (const [j, bits] of precisions.entries()) {
      this.enclosures[j] ??= new Enclosures(this.tower, bits);
      try {
        const answer = decide(this.enclosures[j]);
        if (answer !== undefined) return answer;
      } catch (error) {
        if (!(error instanceof TooWide)) throw error;
      }
    }
    return undefined;
  }

  /** The sign of the real part, if that is shown not to be zero. */
  sign(a: Algebraic): 1 | -1 | undefined {
    return this.refine((enclosures) => signOf(enclosures.of(a)[0]));
  }

  /** The sign of the real part of a sum with some terms, if that is shown not to be zero. */
  signOfSum(sum: ExponentialSum): 1 | -1 | undefined {
    return this.refine((enclosures) => signOf(enclosures.direction(sum)[0]));
  }

  /** Whether the sum is shown not to be zero. */
  isNonZero(sum: ExponentialSum): boolean {
    if (sum.length === 0) return false;
    const box = (e: Enclosures): Box => (sum.length === 1 ? e.of(sum[0].coefficient) : e.direction(sum));
    return this.refine((enclosures) => box(enclosures).map(signOf).find(Boolean)) !== undefined;
  }

  /** Records an element that is positive at the sample point, so that it stays so. */
  assume(a: Algebraic): void {
    if (this.tower.hasParameters(a) && !this.assumed.some((b) => this.tower.equals(a, b))) this.assumed.push(a);
  }

  /** Whether a real element is positive at the sample point, after a search for a better point if it was not. */
  makePositive(a: Algebraic): boolean {
    const { tower } = this;
    if (this.sign(a) === 1) return true;
    if (!tower.hasParameters(a)) return false;
    const original = tower.sample;
    let state = 1n;
    const random = (bound: bigint): bigint => {
      state = (state * 48_271n) % 2_147_483_647n;
      return state % bound;
    };
    for (let attempt = 0; attempt < SAMPLES; attempt++) {
      // The range widens as the search goes on, and negative values come last.
      const range = BigInt(2 + ((attempt % (SAMPLES / 2)) >> 3));
      tower.sample = original.map(() => ({
        numerator:
          ((1_000_003n + random(1_000_000n)) << random(range)) * (2 * attempt < SAMPLES ? 1n : 1n - 2n * random(2n)),
        denominator: 1_000_003n << random(range),
      }));
      this.enclosures = [];
      const holds = (e: Enclosures): boolean => [a, ...this.assumed].every((b) => signOf(e.of(b)[0]) === 1);
      if (this.refine(holds, PRECISIONS.slice(0, 1))) return true;
    }
    tower.sample = original;
    this.enclosures = [];
    return false;
  }
}
