// Derivatives, integrals and values of functions, and of the operators that are made from them.

import { giveUp } from '../basic/rejection.ts';
import { type Atom, namesIn, type Power, type Sum, type Sums, whole, ZERO } from './sums.ts';
import type { Decisions } from './zero.ts';

/**
 * A function of x that is linear in a function f, as a coefficient c for each of these things. The points p_0 < p_1 < … are fixed.
 *
 * - `volterra` is the integral of c(x, xi)·f(xi) from p_0 to x, and `piece k` is that from p_k to p_(k+1).
 * - `local n` is c(x) times the n-th derivative of f at x, and `value k n` is c(x) times that at p_k.
 * - `plain` is c(x) alone.
 */
export type Operator = ReadonlyMap<string, Sum>;
export type Entry = readonly [slot: string, coefficient: Sum];

const localOrder = (slot: string): number | undefined => (slot.startsWith('local') ? Number(slot.slice(6)) : undefined);
const hasX = ({ names }: Atom): boolean => names.has('x');

export class Calculus {
  private readonly sums: Sums;
  private readonly decisions: Decisions;
  private readonly points: readonly Sum[];
  private readonly derivatives = new Map<Operator, Operator>();

  constructor(sums: Sums, decisions: Decisions, points: readonly Sum[]) {
    this.sums = sums;
    this.decisions = decisions;
    this.points = points;
  }

  /** Puts a value for x or xi, which no radicand holds. */
  private put(f: Sum, name: string, value: Sum): Sum {
    const { sums } = this;
    const image = ([{ kind, argument }, q]: Power): Sum => {
      if (kind === 'name') return sums.power(value, q);
      const inner = this.put(argument, name, value);
      return kind === 'exp' ? sums.exp(sums.scaled(inner, q)) : sums.power(inner, whole(-q[0]));
    };
    const groups = sums.grouped(f, ({ names }) => names.has(name));
    return sums.sum(groups.map(([powers, c]) => sums.times(c, sums.product(powers.map(image)))));
  }

  private slope(f: Sum): Sum {
    const { sums } = this;
    const logarithmic = ([atom, q]: Power): Sum => {
      if (atom.kind === 'exp') return sums.scaled(this.slope(atom.argument), q);
      if (atom.kind === 'name') return sums.term([[atom, whole(-1)]], q);
      return sums.times(sums.term([[atom, whole(1)]], whole(-q[0])), this.slope(atom.argument));
    };
    return sums.sum(
      sums
        .grouped(f, hasX)
        .map(([powers, c]) => sums.times(c, sums.times(sums.term(powers), sums.sum(powers.map(logarithmic))))),
    );
  }

  /** An antiderivative of a sum of terms c·x^n·e^(ax), by parts. */
  private primitive(f: Sum): Sum {
    const { sums } = this;
    const x = (n: bigint): Sum => sums.power(sums.name('x'), whole(n));
    const terms = sums.grouped(f, hasX).flatMap(([powers, c]) => {
      const n = powers.find(([{ kind }]) => kind === 'name')?.[1][0] ?? 0n;
      const exponent = sums.exponent(powers);
      const rate = this.slope(exponent);
      if (n < 0n || namesIn(rate).has('x') || powers.some(([{ kind }]) => kind === 'inverse'))
        giveUp('an integrand is not an exponential polynomial');
      const outside = sums.times(c, sums.exp(exponent));
      if (this.decisions.isZero(rate)) return [sums.scaled(sums.times(outside, x(n + 1n)), [1n, n + 1n])];
      const [inverse, parts] = [sums.inverse(rate), [] as Sum[]];
      for (let [k, factor] = [n, inverse]; k >= 0n; factor = sums.scaled(sums.times(factor, inverse), whole(-k--)))
        parts.push(sums.times(factor, x(k)));
      return [sums.times(outside, sums.sum(parts))];
    });
    return sums.sum(terms);
  }

  collected(entries: readonly Entry[]): Operator {
    const operator = new Map<string, Sum>();
    this.sums.spend(20 + 20 * entries.length);
    for (const [slot, c] of entries) operator.set(slot, this.sums.sum([operator.get(slot) ?? ZERO, c]));
    return new Map([...operator].filter(([, c]) => c.size > 0));
  }

  private mapped(operator: Operator, image: (slot: string, c: Sum, order?: number) => Entry[]): Operator {
    return this.collected([...operator].flatMap(([slot, c]) => image(slot, c, localOrder(slot))));
  }

  times(factor: Sum, operator: Operator): Operator {
    return this.mapped(operator, (slot, c) => [[slot, this.sums.times(factor, c)]]);
  }

  derivative(operator: Operator, times: number): Operator {
    if (times === 0) return operator;
    const next =
      this.derivatives.get(operator) ??
      this.mapped(operator, (slot, c, order) => {
        const entries: Entry[] = [[slot, this.slope(c)]];
        if (order !== undefined) entries.push([`local ${order + 1}`, c]);
        if (slot !== 'volterra') return entries;
        // A diagonal that only cancels after clearing fractions would otherwise be carried through all higher derivatives.
        const diagonal = this.put(c, 'xi', this.sums.name('x'));
        return this.decisions.isZero(diagonal) ? entries : [...entries, ['local 0', diagonal]];
      });
    this.derivatives.set(operator, next);
    return this.derivative(next, times - 1);
  }

  /** An antiderivative. Integrals change places, and derivatives of f are integrated by parts. */
  integral(operator: Operator): Operator {
    const { sums } = this;
    const diagonal = (c: Sum): Sum => this.put(c, 'x', sums.name('xi'));
    const byParts = (c: Sum, order: number): Entry[] =>
      order === 0
        ? [['volterra', diagonal(c)]]
        : [[`local ${order - 1}`, c], ...byParts(sums.minus(ZERO, this.slope(c)), order - 1)];
    return this.mapped(operator, (slot, c, order) => {
      if (order !== undefined) return byParts(c, order);
      const primitive = this.primitive(c);
      return [[slot, slot === 'volterra' ? sums.minus(primitive, diagonal(primitive)) : primitive]];
    });
  }

  /** The value at the point p_k. */
  value(operator: Operator, k: number): Operator {
    return this.mapped(operator, (slot, c, order) => {
      const value = this.put(c, 'x', this.points[k]);
      if (slot === 'volterra') return this.points.slice(0, k).map((_, j) => [`piece ${j}`, value]);
      return [[order === undefined ? slot : `value ${k} ${order}`, value]];
    });
  }
}

interface Ring<A> {
  readonly one: A;
  sum(all: readonly A[]): A;
  times(a: A, b: A): A;
  scaled(a: A, q: readonly [bigint, bigint]): A;
}

/** By expansion along the rows, without division. Each minor is computed once, and `undefined` is an entry 0. */
export function determinant<A>(ring: Ring<A>, rows: readonly (readonly (A | undefined)[])[]): A {
  const minors = new Map<string, A>([['', ring.one]]);
  const minor = (columns: readonly number[]): A => {
    const known = minors.get(`${columns}`);
    if (known) return known;
    const terms = columns.flatMap((column, k) => {
      const entry = rows[rows.length - columns.length][column];
      if (!entry) return [];
      return [ring.times(ring.scaled(entry, whole(k % 2 === 0 ? 1 : -1)), minor(columns.filter((c) => c !== column)))];
    });
    const sum = ring.sum(terms);
    minors.set(`${columns}`, sum);
    return sum;
  };
  return minor(rows.map((_, k) => k));
}
