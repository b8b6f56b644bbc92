// A boundary problem, as read from a certificate, and its sides applied to functions and operators.

import type { BoundaryData, BoundaryTermData } from '../basic/format.ts';
import { cited, giveUp, reject, type Spend } from '../basic/rejection.ts';
import { avoidsZero } from './balls.ts';
import { Calculus, type Entry, type Operator } from './calculus.ts';
import { NAME, RESERVED, readFormula } from './formulas.ts';
import { keyOf, type Sum, Sums, ZERO } from './sums.ts';
import { Decisions } from './zero.ts';

export class Problem {
  readonly data: BoundaryData;
  readonly sums: Sums;
  readonly decisions: Decisions;
  readonly calculus: Calculus;
  /** All points that the certificate names, ascending. */
  readonly points: readonly { readonly sum: Sum; readonly text: string }[];
  private readonly formulas = new Map<string, Sum>();

  constructor(data: BoundaryData, spend: Spend) {
    const { unknowns, forcings, parameters, conditions, kernels = [], values = [] } = data;
    const names = [...RESERVED, ...unknowns, ...forcings, ...parameters];
    if (new Set(names).size < names.length || names.some((name) => NAME.exec(name)?.[0] !== name))
      reject('the unknowns, right sides and parameters need names of their own');
    this.data = data;
    this.sums = new Sums(spend);
    this.decisions = new Decisions(this.sums, parameters);
    const texts = [...conditions.flatMap(({ left }) => left), ...kernels, ...values].flatMap(
      ({ at, from, to }: Pick<BoundaryTermData, 'at' | 'from' | 'to'>) => [at ?? [], from ?? [], to ?? []].flat(),
    );
    const points = [...new Set(texts)].map((text) => ({ sum: this.point(text), text }));
    const distinct = new Map(points.map((point) => [keyOf(point.sum), point]));
    this.points = [...distinct.values()].sort((p, q) => this.sign(this.sums.minus(p.sum, q.sum)));
    this.calculus = new Calculus(
      this.sums,
      this.decisions,
      this.points.map(({ sum }) => sum),
    );
  }

  /** Reads a formula in the parameters and the given variables. */
  read(text: string, ...variables: string[]): Sum {
    const key = `${variables}:${text}`;
    const sum = this.formulas.get(key) ?? readFormula(this.sums, text, [...variables, ...this.data.parameters]);
    this.formulas.set(key, sum);
    return sum;
  }

  private point(text: string): Sum {
    const { one, pi } = this.sums;
    const sum = this.read(text);
    if ([...sum.keys()].some((m) => !one.has(m) && !pi.has(m)))
      reject(`the point ${cited(text)} is not a rational number plus a rational multiple of pi`);
    return sum;
  }

  private sign(real: Sum): number {
    for (const sign of [1, -1])
      if (this.decisions.somewhere(({ at }) => avoidsZero(at()(real)) && at()(real)[0] * BigInt(sign) > 0n))
        return sign;
    return giveUp('two points are too close to be told apart');
  }

  /** The number of a point. */
  place(text: string): number {
    const key = keyOf(this.read(text));
    this.sums.spend(20 * this.points.length);
    return this.points.findIndex(({ sum }) => keyOf(sum) === key);
  }

  position(name: string, among: 'unknowns' | 'forcings'): number {
    const position = this.data[among].indexOf(name);
    return position < 0 ? reject(`${cited(name)} is not one of the ${among}`) : position;
  }

  /** A function for each unknown. */
  functions(texts: readonly string[]): Operator[] {
    if (texts.length !== this.data.unknowns.length) reject('a solution needs one formula for each unknown');
    return texts.map((text) => this.calculus.collected([['plain', this.read(text, 'x')]]));
  }

  /** The sum of the terms, where `given` has what stands for each name. */
  applied(
    terms: readonly BoundaryTermData[],
    given: readonly Operator[],
    among: 'unknowns' | 'forcings' = 'unknowns',
  ): Operator {
    const { calculus, sums } = this;
    const entries = terms.flatMap(({ coefficient, name, derivative, at, from, to }): Entry[] => {
      const factor = at === undefined ? this.read(coefficient, 'x') : this.read(coefficient);
      const term = calculus.times(factor, calculus.derivative(given[this.position(name, among)], derivative));
      if (at !== undefined) return [...calculus.value(term, this.place(at))];
      if (from === undefined || to === undefined) return [...term];
      const integral = calculus.integral(term);
      const [lower, upper] = [from, to].map((end) => calculus.value(integral, this.place(end)));
      return [...upper, ...calculus.times(sums.minus(ZERO, sums.one), lower)];
    });
    return calculus.collected(entries);
  }

  /** Whether f is zero. If neither an identity nor intervals tell, the kernel gives up. */
  vanishes(f: Sum): boolean {
    if (this.decisions.isZero(f)) return true;
    return this.decisions.differsFromZero(f) ? false : giveUp('a formula may be zero, but no identity shows it');
  }

  agree(a: Operator, b: Operator): boolean {
    const slots = new Set([...a.keys(), ...b.keys()]);
    return [...slots].every((slot) => this.vanishes(this.sums.minus(a.get(slot) ?? ZERO, b.get(slot) ?? ZERO)));
  }
}
