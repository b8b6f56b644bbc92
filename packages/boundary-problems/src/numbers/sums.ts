import type { Exponent, Exponents } from './exponents.ts';
import type { Algebraic, Tower } from './tower.ts';

/** Σ coefficient·e^exponent, with different exponents and no zero coefficient. */
export type ExponentialSum = readonly { readonly coefficient: Algebraic; readonly exponent: Algebraic }[];

/** A sum with more terms than this is not searched for factors. */
const MOST_TERMS_TO_SPLIT = 64;
const TOLERANCE = 1e-9;

/** The ring of exponential sums over a tower. */
export class ExponentialSums {
  readonly zero: ExponentialSum = [];
  readonly one: ExponentialSum;
  private readonly tower: Tower;
  private readonly exponents: Exponents;

  constructor(tower: Tower, exponents: Exponents) {
    this.tower = tower;
    this.exponents = exponents;
    this.one = this.term(tower.one, tower.zero);
  }

  term(coefficient: Algebraic, exponent: Algebraic): ExponentialSum {
    if (this.tower.isZero(coefficient)) return this.zero;
    const exponential = this.exponents.exp(exponent);
    return [{ coefficient: this.tower.mul(exponential.factor, coefficient), exponent: exponential.exponent.value }];
  }

  private exponentOf(term: ExponentialSum[number]): Exponent {
    return this.exponents.exp(term.exponent).exponent;
  }

  private collected(terms: Iterable<[Exponent, Algebraic]>): ExponentialSum {
    const { tower } = this;
    let kept = [...terms].filter(([, coefficient]) => coefficient.length > 0);
    tower.budget.requireTerms(kept.length);
    if (kept.some(([exponent]) => exponent.phase)) {
      const groups = new Map<string, [Exponent, Algebraic][]>();
      for (const term of kept)
        groups.set(tower.key(term[0].rest), [...(groups.get(tower.key(term[0].rest)) ?? []), term]);
      kept = [...groups.values()].filter((group) => !this.exponents.cancels(group)).flat();
    }
    return kept.sort(([a], [b]) => a.id - b.id).map(([{ value }, coefficient]) => ({ coefficient, exponent: value }));
  }

  sum(summands: readonly ExponentialSum[]): ExponentialSum {
    const terms = new Map<Exponent, Algebraic>();
    for (const a of summands) {
      this.tower.budget.spend(a.length);
      for (const term of a) {
        const exponent = this.exponentOf(term);
        terms.set(exponent, this.tower.add(terms.get(exponent) ?? this.tower.zero, term.coefficient));
      }
    }
    return this.collected(terms);
  }

  add(a: ExponentialSum, b: ExponentialSum): ExponentialSum {
    return a.length === 0 ? b : b.length === 0 ? a : this.sum([a, b]);
  }

  scale(c: Algebraic, a: ExponentialSum): ExponentialSum {
    return a
      .map(({ coefficient, exponent }) => ({ coefficient: this.tower.mul(c, coefficient), exponent }))
      .filter(({ coefficient }) => coefficient.length > 0);
  }

  neg(a: ExponentialSum): ExponentialSum {
    return this.scale(this.tower.of(-1), a);
  }

  mul(a: ExponentialSum, b: ExponentialSum): ExponentialSum {
    if (a.length === 1 && a[0].exponent.length === 0) return this.scale(a[0].coefficient, b);
    if (b.length === 1 && b[0].exponent.length === 0) return this.scale(b[0].coefficient, a);
    const { tower } = this;
    const right = b.map((term) => this.exponentOf(term));
    const pairs = new Map<Exponent, [Algebraic[], Algebraic[]]>();
    for (const s of a) {
      const left = this.exponentOf(s);
      tower.budget.spend(b.length);
      for (let j = 0; j < b.length; j++) {
        const { factor, exponent } = this.exponents.product(left, right[j]);
        const lists = pairs.get(exponent) ?? [[], []];
        if (lists[0].length === 0) pairs.set(exponent, lists);
        lists[0].push(tower.mul(factor, s.coefficient));
        lists[1].push(b[j].coefficient);
      }
    }
    return this.collected([...pairs].map(([exponent, [cs, ds]]) => [exponent, tower.dot(cs, ds)]));
  }

  conjugate(a: ExponentialSum): ExponentialSum {
    const { tower } = this;
    return this.sum(a.map((term) => this.term(tower.conjugate(term.coefficient), tower.conjugate(term.exponent))));
  }

  hasParameters(a: ExponentialSum): boolean {
    return a.some((term) => this.tower.hasParameters(term.coefficient) || this.tower.hasParameters(term.exponent));
  }

  private leading(a: ExponentialSum): ExponentialSum[number] {
    return a.reduce((s, t) => (this.exponentOf(t).weights[0] > this.exponentOf(s).weights[0] ? t : s));
  }

  /** The least and the greatest value of each weight, which add up in a product. */
  private extent(a: ExponentialSum): [low: number, high: number][] {
    const weights = a.map((term) => this.exponentOf(term).weights);
    return weights[0].map((first, form) =>
      weights.reduce<[number, number]>(
        ([low, high], w) => [Math.min(low, w[form]), Math.max(high, w[form])],
        [first, first],
      ),
    );
  }

  /** The sum q with a = q·b, if long division finds one that is not much longer than a. */
  quotient(a: ExponentialSum, b: ExponentialSum): ExponentialSum | undefined {
    if (b.length === 0 || (a.length === 1 && b.length > 1)) return undefined;
    if (a.length === 0) return a;
    const { tower, exponents } = this;
    const lead = this.leading(b);
    if (b.length === 1) return this.mul(a, this.term(tower.inverse(lead.coefficient), tower.neg(lead.exponent)));
    const inner = this.extent(b);
    const bounds = this.extent(a).map(([low, high], form) => {
      const slack = TOLERANCE * (Math.abs(low) + Math.abs(high) + Math.abs(inner[form][0]) + Math.abs(inner[form][1]));
      return [low - inner[form][0] - slack, high - inner[form][1] + slack];
    });
    if (bounds.some(([low, high]) => low > high)) return undefined;
    const back = exponents.exp(tower.neg(lead.exponent)).exponent;
    const remainder = new Map(a.map((term) => [this.exponentOf(term), term.coefficient]));
    const quotient: ExponentialSum[] = [];
    while (remainder.size > 0) {
      tower.budget.spend(remainder.size);
      let [top, c] = [back, tower.zero];
      for (const [exponent, d] of remainder)
        if (c.length === 0 || exponent.weights[0] > top.weights[0]) [top, c] = [exponent, d];
      const { factor, exponent } = exponents.product(top, back);
      const outside = exponent.weights.some(
        (weight, form) => !(weight >= bounds[form][0] && weight <= bounds[form][1]),
      );
      if (outside || quotient.length > 2 * a.length + 2) return undefined;
      const coefficient = tower.div(tower.mul(factor, c), lead.coefficient);
      quotient.push([{ coefficient, exponent: exponent.value }]);
      const opposite = tower.neg(coefficient);
      for (const term of b) {
        const product = exponents.product(exponent, this.exponentOf(term));
        const change = tower.mul(tower.mul(product.factor, opposite), term.coefficient);
        const left = tower.add(remainder.get(product.exponent) ?? tower.zero, change);
        if (left.length === 0) remainder.delete(product.exponent);
        else remainder.set(product.exponent, left);
      }
    }
    return this.sum(quotient);
  }

  /**
   * Two shorter sums with the product a, of which the first is real up to a single term. The candidates are the terms on a line
   * through the leading exponent, and binomials e^β ± e^γ, if need be times their conjugates.
   * So sin(1)·sinh(1) is split, as a person would split it.
   */
  split(a: ExponentialSum): [ExponentialSum, ExponentialSum] | undefined {
    if (a.length < 3 || a.length > MOST_TERMS_TO_SPLIT) return undefined;
    const { tower } = this;
    const lead = this.leading(a);
    const origin = this.exponentOf(lead).weights;
    const offsets = a.map((term) => this.exponentOf(term).weights.map((weight, form) => weight - origin[form]));
    const parallel = (u: number[], v: number[]): boolean =>
      u.every((_, form) => Math.abs(u[form] * v[0] - v[form] * u[0]) <= TOLERANCE * Math.abs(u[0] * v[0]));
    for (const [j, term] of a.entries()) {
      if (term === lead) continue;
      const binomials = [1, -1].map((sign) =>
        this.add(this.term(tower.one, lead.exponent), this.term(tower.of(sign), term.exponent)),
      );
      for (const candidate of [a.filter((_, k) => parallel(offsets[j], offsets[k])), ...binomials]) {
        if (candidate.length === a.length || this.quotient(a, candidate) === undefined) continue;
        const conjugate = this.conjugate(candidate);
        const factor = this.quotient(conjugate, candidate)?.length === 1 ? candidate : this.mul(candidate, conjugate);
        const rest = this.quotient(a, factor);
        if (rest && rest.length > 1 && Math.max(rest.length, factor.length) < a.length) return [factor, rest];
      }
    }
    return undefined;
  }
}
