import type { Budget } from '@shirshov/scalars';
import { total } from './grid.ts';
import type { RationalSeries } from './rational.ts';

/** An exponent for each letter. */
type Monomial = readonly number[];

const support = (m: Monomial): number => m.filter((e) => e > 0).length;

/** Those that no other divides. */
function minimal(monomials: readonly Monomial[], budget: Budget): Monomial[] {
  const kept: Monomial[] = [];
  for (const { m } of monomials.map((m) => ({ m, degree: total(m) })).sort((a, b) => a.degree - b.degree)) {
    budget.spend(m.length + (kept.length >> 2));
    if (!kept.some((k) => k.every((e, i) => e <= m[i]))) kept.push(m);
  }
  return kept;
}

/** a + sign * t^shift * b. */
function shiftedSum(a: readonly bigint[], sign: bigint, shift: number, b: readonly bigint[], budget: Budget): bigint[] {
  const length = Math.max(a.length, b.length + shift);
  budget.requireTerms(length);
  budget.spend(length);
  return Array.from({ length }, (_, i) => (a[i] ?? 0n) + (i < shift ? 0n : sign * (b[i - shift] ?? 0n)));
}

/**
 * The numerator of the Hilbert series over all the 1 - t^degree. For a pivot p it is that of I + (p), plus t^deg(p)
 * times that of I : p. The pivot is a median power of the commonest letter, until the generators are coprime.
 */
function numeratorOf(ideal: readonly Monomial[], degrees: readonly number[], budget: Budget): bigint[] {
  const degreeOf = (m: Monomial): number => m.reduce((sum, e, i) => sum + e * degrees[i], 0);
  let sum: bigint[] = [];
  const stack = [{ generators: ideal, shift: 0 }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const { generators, shift } = top;
    budget.spend((generators.length + 1) * degrees.length);
    const uses = degrees.map((_, i) => generators.filter((m) => m[i] > 0).length);
    const at = uses.reduce((best, n, i) => (n > uses[best] ? i : best), 0);
    if (!(uses[at] > 1)) {
      const product = generators.reduce((f, m) => shiftedSum(f, -1n, degreeOf(m), f, budget), [1n]);
      sum = shiftedSum(sum, 1n, shift, product, budget);
      continue;
    }
    const exponents = generators.filter((m) => m[at] > 0 && support(m) > 1).map((m) => m[at]);
    const power = exponents.sort((a, b) => a - b)[exponents.length >> 1];
    const quotients = generators.map((m) => m.with(at, Math.max(0, m[at] - power)));
    stack.push(
      { generators: [...generators.filter((m) => m[at] < power), degrees.map(() => 0).with(at, power)], shift },
      { generators: minimal(quotients, budget), shift: shift + power * degrees[at] },
    );
  }
  return sum;
}

/** An ideal of a commutative polynomial ring that monomials generate. Those outside it are the standard monomials. */
export class MonomialIdeal {
  private readonly generators: readonly Monomial[];
  private readonly budget: Budget;

  constructor(generators: readonly Monomial[], budget: Budget) {
    this.generators = minimal(generators, budget);
    this.budget = budget;
  }

  /** The Hilbert series of the quotient, for these positive degrees of the letters. Unless `unital`, 1 is not counted. */
  series(degrees: readonly number[], unital: boolean): RationalSeries {
    const { budget } = this;
    const numerator = numeratorOf(this.generators, degrees, budget);
    const denominator = degrees.reduce((f, degree) => shiftedSum(f, -1n, degree, f, budget), [1n]);
    return { numerator: unital ? numerator : shiftedSum(numerator, -1n, 0, denominator, budget), denominator };
  }

  /** Whether a generator is a power of one letter, for each of so many letters. The quotient then has finite dimension. */
  boundsEach(letters: number): boolean {
    return new Set(this.generators.filter((m) => support(m) === 1).map((m) => m.findIndex(Boolean))).size === letters;
  }
}
