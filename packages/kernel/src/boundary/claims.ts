// What must be shown of a boundary problem: that the formulas solve it, and that nothing else does; or that it is not regular.

import { at, giveUp, reject } from '../basic/rejection.ts';
import { avoidsZero } from './balls.ts';
import { determinant, type Entry, type Operator } from './calculus.ts';
import type { Problem } from './problem.ts';
import { atomsIn, namesIn, type Sum, whole, ZERO } from './sums.ts';
import { centred, evidentFactors, multipleText } from './writing.ts';
import { avoidsZeroBetween, type Sample } from './zero.ts';

const NONE: Operator = new Map();
const varies = (f: Sum): boolean => namesIn(f).has('x') || namesIn(f).has('xi');

export class Claims {
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  private hasParameter(f: Sum): boolean {
    return [...namesIn(f)].some((name) => this.problem.data.parameters.includes(name));
  }

  /** `right` gives the right side of an equation by its number, and `value` that of a condition. */
  private requireSolves(u: readonly Operator[], right = (_: number) => NONE, value = (_: number) => NONE): void {
    const { problem } = this;
    for (const [k, { left }] of problem.data.equations.entries())
      if (!problem.agree(problem.applied(left, u), right(k))) reject(`it does not solve equation ${k + 1}`);
    for (const [k, { left }] of problem.data.conditions.entries())
      if (!problem.agree(problem.applied(left, u), value(k))) reject(`it does not meet condition ${k + 1}`);
  }

  /** The part of G that takes one right side to one unknown. */
  private green(unknown: number, forcing: number): Operator {
    const { problem } = this;
    const { kernels = [], values = [] } = problem.data;
    const isOwn = (entry: { unknown: string; forcing: string }): boolean => {
      problem.sums.spend(20);
      const [j, k] = [problem.position(entry.unknown, 'unknowns'), problem.position(entry.forcing, 'forcings')];
      return j === unknown && k === forcing;
    };
    // A single point has one piece, which lies to its right.
    const count = Math.max(1, problem.points.length - 1);
    const pieces: [below: Sum, above: Sum][] = [];
    for (const { from, to, below, above } of kernels.filter(isOwn)) {
      if (to === undefined && (problem.points.length > 1 || problem.read(above, 'x', 'xi').size > 0))
        reject('a piece without an end needs a single point, and "above" must be 0');
      const [first, last] = [problem.place(from), to === undefined ? count : problem.place(to)];
      if (first >= last || pieces.slice(first, last).some(Boolean)) reject('its pieces are empty, or they overlap');
      for (let k = first; k < last; k++) pieces[k] = [problem.read(below, 'x', 'xi'), problem.read(above, 'x', 'xi')];
    }
    // With one jump for all pieces, G f is one smooth formula on the whole interval.
    const all = Array.from({ length: count }, (_, k) => pieces[k] ?? [ZERO, ZERO]);
    const [jump, ...others] = all.map(([below, above]) => problem.sums.minus(below, above));
    if (!others.every((other) => problem.vanishes(problem.sums.minus(other, jump))))
      reject('the difference of "below" and "above" is not the same in all pieces');
    return problem.calculus.collected([
      ['volterra', jump],
      ...all.map(([, above], k): Entry => [`piece ${k}`, above]),
      ...values
        .filter(isOwn)
        .map(
          ({ coefficient, derivative, at: point }): Entry => [
            point === undefined ? `local ${derivative}` : `value ${problem.place(point)} ${derivative}`,
            problem.read(coefficient, 'x'),
          ],
        ),
    ]);
  }

  /** By linearity, `solution` is checked with all forcings zero, and G with one forcing at a time. */
  requireSolution(): void {
    const { problem } = this;
    const { unknowns, forcings, equations, conditions, solution = unknowns.map(() => '0') } = problem.data;
    const plain = (f: Sum): Operator => new Map([['plain', f]]);
    at('the solution', () =>
      this.requireSolves(
        problem.functions(solution),
        (k) => plain(problem.read(equations[k].value, 'x')),
        (k) => plain(problem.read(conditions[k].value)),
      ),
    );
    for (const forcing of forcings.keys()) {
      const f = forcings.map((_, k): Operator => (k === forcing ? new Map([['local 0', problem.sums.one]]) : NONE));
      at("the Green's operator", () =>
        this.requireSolves(
          unknowns.map((_, unknown) => this.green(unknown, forcing)),
          (k) => problem.applied(equations[k].right ?? [], f, 'forcings'),
        ),
      );
    }
  }

  /**
   * The dimension of the solutions of the homogeneous equations. With constant coefficients it is the degree of the characteristic
   * polynomial. Otherwise that holds if the equations can be solved for the highest derivative of each unknown.
   */
  private dimension(): number {
    const { problem } = this;
    const { sums, data } = problem;
    if (data.equations.length !== data.unknowns.length) reject('there must be as many equations as unknowns');
    const terms = data.equations.map(({ left }) => data.unknowns.map((u) => left.filter(({ name }) => name === u)));
    const symbol = sums.name('∂');
    const rows = terms.map((row) =>
      row.map((entry) =>
        sums.sum(
          entry.map((t) => sums.times(problem.read(t.coefficient, 'x'), sums.power(symbol, whole(t.derivative)))),
        ),
      ),
    );
    const [degree, leading] = sums
      .grouped(determinant(sums, rows), ({ name }) => name === '∂')
      .map(([powers, c]) => [Number(powers[0]?.[1][0] ?? 0), c] as const)
      .sort(([m], [n]) => n - m)
      .find(([, c]) => !problem.decisions.isZero(c)) ?? [0, ZERO];
    const orders = data.unknowns.map((_, j) => Math.max(0, ...terms.flatMap((row) => row[j].map((t) => t.derivative))));
    if (rows.flat().some(varies) && degree !== orders.reduce((m, n) => m + n))
      reject('the equations have variable coefficients, and cannot be solved for their highest derivatives');
    if (leading.size === 0) reject('the characteristic polynomial is zero');
    sums.note(leading);
    return degree;
  }

  /** A determinant that is not zero also shows that the functions are independent, and so that their Wronskian is not zero. */
  requireUniqueness(): void {
    const { problem } = this;
    const { sums, data } = problem;
    const dimension = this.dimension();
    const system = (data.fundamental ?? []).map((texts) => problem.functions(texts));
    if (system.length !== dimension || data.conditions.length !== dimension)
      reject(`the order is ${dimension}, and there must be as many fundamental solutions and as many conditions`);
    for (const [k, u] of system.entries())
      if (!data.equations.every(({ left }) => problem.agree(problem.applied(left, u), NONE)))
        reject(`function ${k + 1} of the fundamental system does not solve the homogeneous equations`);
    const rows = data.conditions.map(({ left }) => system.map((u) => problem.applied(left, u).get('plain')));
    const isRegular = ({ balls, at: valueAt }: Sample): boolean =>
      avoidsZero(
        determinant(
          balls,
          rows.map((row) => row.map((entry) => entry && valueAt()(entry))),
        ),
      );
    if (!rows.flat().some((entry) => entry && this.hasParameter(entry)) && problem.decisions.somewhere(isRegular))
      return;
    const exact = determinant(sums, rows);
    if (problem.decisions.isZero(exact)) reject('the determinant of the conditions is zero');
    sums.note(exact);
  }

  /** The witness is not zero, since one of its derivatives is not zero at the first point. */
  requireWitness(texts: readonly string[]): void {
    const { problem } = this;
    const { calculus } = problem;
    const witness = problem.functions(texts);
    at('the witness', () => this.requireSolves(witness));
    const [u] = witness.filter((component) => !problem.agree(component, NONE));
    if (!u) reject('the witness is zero');
    if (!this.hasParameter(u.get('plain') ?? ZERO)) return;
    for (let n = 0; n < 100 && problem.points.length > 0; n++) {
      const value = calculus.value(calculus.derivative(u, n), 0).get('plain') ?? ZERO;
      if (!problem.decisions.isZero(value)) {
        problem.sums.note(value);
        return;
      }
    }
    giveUp('it is not known for which parameters the witness is zero');
  }

  /**
   * Shows that no divisor vanishes on the interval, and returns those that hold parameters, which are assumed.
   * These too are tested, all at one sample, so that the assumptions can be met.
   */
  requireDivisors(): { assumes: string[]; isGlobal: boolean } {
    const { sums, decisions, points } = this.problem;
    const divisors = [...sums.divisors.values()].filter(
      ({ sum }) => sum.size > 1 || atomsIn(sum).some(({ kind }) => kind !== 'exp'),
    );
    const avoids = (sample: Sample, f: Sum): boolean => {
      if (!varies(f)) return avoidsZero(sample.at()(f));
      if (points.length === 0 || (namesIn(f).has('x') && namesIn(f).has('xi'))) return false;
      return avoidsZeroBetween(sample, f, points[0].sum, points[points.length - 1].sum);
    };
    if (!decisions.somewhere((sample) => divisors.every(({ sum }) => avoids(sample, sum))))
      giveUp('intervals do not show that the denominators, the leading coefficient and the determinant avoid zero');
    const assumes = new Map<string, string>();
    for (const { sum, text } of divisors.filter((divisor) => this.hasParameter(divisor.sum))) {
      const factors = evidentFactors(sums, sum);
      for (const factor of factors.filter((f) => this.hasParameter(f))) {
        const key = multipleText(sums, centred(sums, factor));
        const written = (factors.length === 1 && text) || multipleText(sums, factor);
        if (!assumes.has(key)) assumes.set(key, varies(factor) ? `throughout the interval, ${written}` : written);
      }
    }
    return { assumes: [...assumes.values()], isGlobal: !divisors.some(({ sum }) => varies(sum)) };
  }
}
