import type { Budget } from '@shirshov/scalars';
import {
  degreeIn,
  divides,
  isConstant,
  lcm,
  leadIn,
  type Monomial,
  type Multivariate,
  MultivariateRing,
  pseudoRemainder,
  type Rational,
  rationals,
} from '@shirshov/scalars';
import { primitive, type SeriesEquation } from './equation.ts';
import { product } from './expansion.ts';
import type { Grammar } from './grammar.ts';

type Relation = Multivariate<Rational>;

/** The coefficients, times their common denominator. */
function wholeCoefficients(f: Relation): bigint[] {
  const ratios = f.map(({ coefficient }) => rationals.expand(coefficient).above[0]);
  const common = ratios.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  return ratios.map(({ numerator, denominator }) => numerator * (common / denominator));
}

/**
 * Polynomials that vanish at the series of a grammar. Variable n is series n, and the last one is t.
 * Every step keeps that property: it takes a combination, or drops a factor that is seen not to vanish.
 */
export class Elimination {
  private readonly ring: MultivariateRing<Rational>;
  private readonly grammar: Grammar;
  /** The powers of each variable's series, as far as they were needed. */
  private readonly powers: (readonly bigint[])[][];

  /** `series` are the first coefficients of all the grammar's series. */
  constructor(grammar: Grammar, series: readonly (readonly bigint[])[], budget: Budget) {
    this.ring = new MultivariateRing(rationals, grammar.length + 1, budget);
    this.grammar = grammar;
    const monomial = (degree: number): bigint[] => series[0].map((_, at) => BigInt(at === degree));
    this.powers = [...series, monomial(1)].map((s) => [monomial(0), s]);
  }

  /** An equation for series 0 alone; `undefined` if the elimination ends in 0 = 0. */
  run(): SeriesEquation | undefined {
    const { ring, grammar } = this;
    const t = grammar.length;
    let relations = grammar.map((sum, n) =>
      sum.reduce((f, { times, degree, parts }) => {
        const term = parts.reduce((g, part) => ring.mul(g, ring.variable(part)), ring.variable(t, degree));
        return ring.sub(f, ring.scale(rationals.fromInteger(times), term));
      }, ring.variable(n)),
    );
    // Multiplying by a pivot's leading coefficient brings in factors, which later steps can take out again.
    const extraneous = Array.from({ length: t + 1 }, (_, n) => ring.variable(n)).filter((x) => this.isNonZero(x));
    for (let pivot = this.pivot(relations); pivot !== undefined; pivot = this.pivot(relations)) {
      const { relation, variable } = pivot;
      const others = relations.filter((f) => f !== relation);
      const lead = leadIn(relation, variable);
      if (!isConstant(lead) && this.isNonZero(lead)) extraneous.push(this.without(lead, extraneous));
      const rests = others
        .map((f) => pseudoRemainder(ring, f, relation, variable))
        .flatMap((f) => (f.length === 0 ? [] : [this.without(f, extraneous)]));
      relations = rests.some((f) => degreeIn(f, variable) > 0) ? [...rests, relation] : rests;
    }
    return relations.length === 0 ? undefined : this.asEquation(relations[0]);
  }

  /** Whether `factor` is shown to hold, given that `equation` does. */
  implies(equation: SeriesEquation, factor: SeriesEquation): boolean {
    const rest = this.quotient(this.asRelation(equation), this.asRelation(factor));
    return rest !== undefined && (this.isNonZero(rest) || this.implies(this.asEquation(rest), factor));
  }

  /** The variable to eliminate next and the relation to do it with: of the least degree, and then the least work. */
  private pivot(relations: readonly Relation[]): { relation: Relation; variable: number } | undefined {
    let best: { relation: Relation; variable: number; degree: number; work: number } | undefined;
    for (let variable = 1; variable < this.grammar.length; variable++) {
      const degrees = relations.map((f) => degreeIn(f, variable));
      const load = relations.reduce((sum, f, i) => sum + f.length * degrees[i], 0);
      this.ring.budget.spend(load + relations.length);
      for (const [i, relation] of relations.entries()) {
        const degree = degrees[i];
        if (degree === 0) continue;
        const lead = leadIn(relation, variable);
        const work = (load - relation.length * degree) * relation.length * (isConstant(lead) ? 1 : 2 * lead.length);
        if (best === undefined || (degree - best.degree || work - best.work) < 0)
          best = { relation, variable, degree, work };
      }
    }
    return best;
  }

  private without(f: Relation, factors: readonly Relation[]): Relation {
    let rest = f;
    for (const factor of factors.filter((g) => !isConstant(g)))
      for (let q = this.quotient(rest, factor); q !== undefined; q = this.quotient(rest, factor)) rest = q;
    return this.ring.monic(rest);
  }

  /** `undefined` unless g divides f. */
  private quotient(f: Relation, g: Relation): Relation | undefined {
    const { ring } = this;
    if (!divides(g[g.length - 1].exponents, f[f.length - 1].exponents)) return undefined;
    const terms: Monomial<Rational>[] = [];
    for (let rest = f; rest.length > 0; ) {
      if (!divides(g[0].exponents, rest[0].exponents)) return undefined;
      terms.push(ring.termQuotient(rest[0], g[0]));
      rest = ring.sub(rest, ring.mul(terms.slice(-1), g));
    }
    return terms;
  }

  /** Whether one of the known coefficients of f at the series is not zero. */
  private isNonZero(f: Relation): boolean {
    const { budget } = this.ring;
    const power = (variable: number, exponent: number): readonly bigint[] => {
      const known = this.powers[variable];
      while (known.length <= exponent) known.push(product(known[1], known[known.length - 1], budget));
      return known[exponent];
    };
    const value = power(0, 0).map(() => 0n);
    for (const [i, coefficient] of wholeCoefficients(f).entries()) {
      const term = f[i].exponents.reduce((s, e, n) => (e === 0 ? s : product(s, power(n, e), budget)), [coefficient]);
      for (const [at, c] of term.entries()) value[at] += c;
    }
    return value.some((c) => c !== 0n);
  }

  private asEquation(f: Relation): SeriesEquation {
    const t = this.grammar.length;
    const rows = Array.from({ length: degreeIn(f, 0) + 1 }, () => new Array<bigint>(degreeIn(f, t) + 1).fill(0n));
    for (const [i, c] of wholeCoefficients(f).entries()) rows[f[i].exponents[0]][f[i].exponents[t]] = c;
    return primitive(rows);
  }

  private asRelation(equation: SeriesEquation): Relation {
    const { ring } = this;
    const term = (c: bigint, i: number, j: number): Relation =>
      ring.mul(
        ring.constant(rationals.fromInteger(c)),
        ring.mul(ring.variable(0, i), ring.variable(ring.arity - 1, j)),
      );
    return equation.flatMap((row, i) => row.map((c, j) => term(c, i, j))).reduce((f, g) => ring.add(f, g), []);
  }
}
