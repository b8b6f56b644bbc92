import { degreeIn, type Multivariate, type MultivariateRing } from '../rings/multivariate.ts';
import { Buchberger } from './buchberger.ts';
import { type Factor, Factors } from './factors.ts';
import { PolynomialIdeal } from './ideal.ts';
import { BlockOrder } from './order.ts';
import { type SolvedUnknown, solvedFor, substituted, unknownsIn } from './unknowns.ts';

/** It says that one of the factors vanishes. */
type Equation<K> = readonly Factor<K>[];

/** The points at which the solved unknowns have their values, the equations hold, and none of `nonZero` vanishes. */
export interface Branch<K> {
  /** A value may hold the unknowns that come later in this list. The equations and `nonZero` hold none of them. */
  readonly solved: readonly SolvedUnknown<K>[];
  readonly equations: readonly Equation<K>[];
  readonly nonZero: ReadonlySet<Factor<K>>;
  /** How often a Gröbner basis was broken off on the way here. */
  readonly interruptions: number;
}

/** A substitution that is not linear is made only if no term becomes more than about so many. */
const MOST_GROWTH = 200;
/** A longer polynomial is factorised only when it is an equation whose turn has come. */
const SHORT = 30;
/** After so many, a Gröbner basis is computed to its end. Each split then enlarges the ideal, so splitting ends. */
const MOST_INTERRUPTIONS = 200;

const weight = <K>(equation: Equation<K>): number =>
  equation.reduce((sum, { f, degree }) => sum + f.length * degree, 0);

/** Replaces a branch by simpler ones, which have exactly its points between them. */
export class Splitter<K> {
  private readonly ring: MultivariateRing<K>;
  private readonly factors: Factors<K>;

  constructor(ring: MultivariateRing<K>) {
    this.ring = ring;
    this.factors = new Factors(ring);
  }

  private refined(factors: readonly Factor<K>[], longest = SHORT): Factor<K>[] {
    return factors.flatMap((factor) => (factor.f.length <= longest ? this.factors.partsOf(factor) : factor));
  }

  /** The branch with other equations and further inequations. There is none if one of those is 0 ≠ 0. */
  restated(branch: Branch<K>, equations: readonly Multivariate<K>[], nonZero: readonly Multivariate<K>[]): Branch<K>[] {
    if (nonZero.some((f) => f.length === 0)) return [];
    return [
      {
        ...branch,
        equations: equations.filter((f) => f.length > 0).map((f) => this.factors.evident(f)),
        nonZero: new Set([...branch.nonZero, ...nonZero.flatMap((f) => this.refined(this.factors.evident(f)))]),
      },
    ];
  }

  private substitute(branch: Branch<K>, steps: readonly SolvedUnknown<K>[]): Branch<K>[] {
    const gone = new Set(steps.map(({ unknown }) => unknown));
    const isTouched = (factor: Factor<K>): boolean => factor.unknowns.some((x) => gone.has(x));
    const images = new Map<Factor<K>, Factor<K>[] | undefined>();
    /** Nothing stands for zero. */
    const imageOf = (factor: Factor<K>): Factor<K>[] | undefined => {
      if (!isTouched(factor)) return [factor];
      if (!images.has(factor)) {
        const f = substituted(this.ring, factor.f, steps);
        images.set(factor, f.length === 0 ? undefined : this.factors.evident(f));
      }
      return images.get(factor);
    };
    const nonZero = new Set<Factor<K>>();
    for (const factor of branch.nonZero) {
      const image = imageOf(factor);
      if (image === undefined) return [];
      for (const part of this.refined(image)) nonZero.add(part);
    }
    const equations: Equation<K>[] = [];
    for (const equation of branch.equations) {
      if (!equation.some(isTouched)) equations.push(equation);
      else if (equation.every(imageOf)) {
        const image = [...new Set(equation.flatMap((factor) => imageOf(factor) ?? []))];
        if (image.every((factor) => nonZero.has(factor))) return [];
        equations.push(image);
      }
    }
    return [{ ...branch, solved: [...branch.solved, ...steps], equations, nonZero }];
  }

  /** The lightest first, without factors that cannot vanish and without multiples of an equation of one factor. */
  private tidied({ equations, nonZero }: Branch<K>): Equation<K>[] {
    this.ring.budget.spend(equations.length);
    const isSettled = (factor: Factor<K>): boolean => !nonZero.has(factor) && (factor.parts?.[0] ?? factor) === factor;
    const shorter = equations.map((equation) =>
      equation.every(isSettled)
        ? equation
        : [...new Set(equation.flatMap((factor) => factor.parts ?? factor))].filter((factor) => !nonZero.has(factor)),
    );
    const single = new Set(shorter.filter(({ length }) => length === 1).map(([factor]) => factor));
    const others = shorter.filter((equation) => !equation.some((factor) => single.has(factor)));
    return [...[...single].map((factor) => [factor]), ...others]
      .map((equation) => ({ equation, weight: weight(equation) }))
      .sort((s, t) => s.weight - t.weight)
      .map(({ equation }) => equation);
  }

  /** The unknown that it is cheapest to solve this equation for, unless that makes the others swell. */
  private solution(
    { f, degree, solvable }: Factor<K>,
    equations: readonly Equation<K>[],
  ): SolvedUnknown<K> | undefined {
    if (solvable.length === 0) return undefined;
    const all = equations.flat();
    const [{ x, highest }] = solvable
      .map((x) => {
        const degrees = all.filter(({ unknowns }) => unknowns.includes(x)).map((other) => degreeIn(other.f, x));
        return { x, highest: degrees.reduce((a, b) => Math.max(a, b), 1), count: degrees.length };
      })
      .sort((s, t) => s.highest - t.highest || s.count - t.count || t.x - s.x);
    return degree === 1 || (f.length - 1) ** highest <= MOST_GROWTH ? solvedFor(this.ring, f, x) : undefined;
  }

  /** One step that needs no Gröbner basis: a substitution, or a split at a factor. Nothing if there is none. */
  simplify(given: Branch<K>): Branch<K>[] | undefined {
    const equations = this.tidied(given);
    const branch = { ...given, equations };
    if (equations[0]?.length === 0) return [];
    const linear = equations.filter((equation) => equation.length === 1 && equation[0].degree === 1).flat();
    const zeros = linear.filter(({ f }) => f.length === 1).map(({ unknowns }) => ({ unknown: unknowns[0], value: [] }));
    if (zeros.length > 0) return this.substitute(branch, zeros);
    for (const equation of linear.length > 0 ? [[linear[0]]] : equations) {
      if (equation.some((factor) => this.factors.partsOf(factor)[0] !== factor)) return [branch];
      if (equation.length > 1) {
        // The simplest factor, and among those the one that settles the most equations.
        const [{ factor }] = equation
          .map((factor) => ({ factor, count: equations.filter((other) => other.includes(factor)).length }))
          .sort((s, t) => s.factor.degree - t.factor.degree || t.count - s.count);
        return [
          { ...branch, nonZero: new Set([...branch.nonZero, factor]) },
          { ...branch, equations: [[factor], ...equations] },
        ];
      }
      const step = this.solution(equation[0], equations);
      if (step) return this.substitute(branch, [step]);
    }
    return undefined;
  }

  polynomials(branch: Branch<K>): Multivariate<K>[] {
    return this.tidied(branch).map((equation) => equation.reduce((g, { f }) => this.ring.mul(g, f), this.ring.one));
  }

  /**
   * The ideal of the equations, with its Gröbner basis. If a consequence turns up that is linear or has a proper
   * factor, the result is the branch with that consequence.
   */
  complete(branch: Branch<K>): PolynomialIdeal<K> | Branch<K>[] {
    const { ring } = this;
    const given = this.polynomials(branch);
    const order = new BlockOrder(ring, [unknownsIn(given)]);
    const sorted = given.map((f) => order.sorted(f));
    const run = new Buchberger(order, sorted);
    const { interruptions } = branch;
    for (let found = run.next(); found && interruptions < MOST_INTERRUPTIONS; found = run.next()) {
      const parts = this.refined(this.factors.evident(order.polynomial(found)));
      const degree = order.degree(found[found.length - 1].key);
      if (degree > 1 && parts[0].degree === degree && !branch.nonZero.has(parts[0])) continue;
      return [{ ...branch, equations: [parts, ...branch.equations], interruptions: interruptions + 1 }];
    }
    const basis = run.finish().map((g) => order.polynomial(order.termsOf(g)));
    return (
      this.restated(branch, basis, []).map((next) => this.simplify(next))[0] ?? PolynomialIdeal.ofBasis(ring, basis)
    );
  }
}
