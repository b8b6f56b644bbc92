import { ALLOWANCES, type Budget } from '@shirshov/scalars';
import { type SeriesEquation, trimmed } from './equation.ts';
import { exponentialRelation } from './guess.ts';
import { ifCheap } from './hilbert.ts';

/** An equation of the exponential generating function f, whose n-th derivative at 0 is the n-th count. */
export interface ExponentialSeries {
  /** Entry [k][i][j] is the coefficient of f'^k f^i t^j, in a polynomial that vanishes. */
  readonly equation: readonly SeriesEquation[];
  /** Otherwise it is only fitted to the counts. */
  readonly proved: boolean;
}

/** The equations that are tried, simplest first: for each power of f', the number of powers of f that go with it. */
const FORMS = [[2], [3], [1, 1], [2, 1], [2, 2], [4], [1, 1, 1], [3, 3], [5], [6], [2, 2, 2], [4, 4]] as const;

/** The counts of a product of exponential series. */
function times(f: readonly bigint[], g: readonly bigint[], budget: Budget): bigint[] {
  return f.map((_, n) => {
    budget.spend(n);
    let [sum, binomial] = [0n, 1n];
    for (let k = 0; k <= n; k++) {
      sum += binomial * f[k] * g[n - k];
      binomial = (binomial * BigInt(n - k)) / BigInt(k + 1);
    }
    return sum;
  });
}

/** An algebraic equation, or a differential one of the first order, that the counts satisfy with plenty to spare. */
export function fittedExponentialSeries(counts: readonly bigint[], budget: Budget): ExponentialSeries | undefined {
  const [f, derivative] = [counts.slice(0, -1), counts.slice(1)];
  const known: bigint[][][] = [[f.map((_, n) => BigInt(n === 0))]];
  const monomial = (k: number, i: number): bigint[] => {
    known[k] ??= [times(monomial(k - 1, 0), derivative, budget)];
    known[k][i] ??= times(monomial(k, i - 1), f, budget);
    return known[k][i];
  };
  const telling = f.filter((count) => count !== 0n).length;
  return ifCheap(budget, ALLOWANCES.series.guess, () => {
    for (const form of FORMS) {
      const rows = form.map((length, k) => Array.from({ length }, (_, i) => monomial(k, i)));
      const relation = exponentialRelation(rows.flat(), telling, budget);
      if (relation) return { equation: form.map((length) => relation.splice(0, length).map(trimmed)), proved: false };
    }
    return undefined;
  });
}
