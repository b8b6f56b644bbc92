import type { Budget } from '@shirshov/scalars';
import { requireRoomForSeries } from '@shirshov/scalars';
import { components, type Grammar, isLinear } from './grammar.ts';

/** The order in which to find the coefficients of one degree; `undefined` if one of them depends on itself. */
function schedule(grammar: Grammar, budget: Budget): number[] | undefined {
  const hasConstant = grammar.map(() => false);
  for (let grew = true; grew; ) {
    grew = false;
    for (const [n, sum] of grammar.entries()) {
      budget.spend(sum.length);
      if (hasConstant[n] || !sum.some(({ degree, parts }) => degree === 0 && parts.every((p) => hasConstant[p])))
        continue;
      hasConstant[n] = grew = true;
    }
  }
  const needs = grammar.map((sum) =>
    sum.flatMap(({ degree, parts }) =>
      parts.filter((_, i) => degree === 0 && parts.every((other, j) => i === j || hasConstant[other])),
    ),
  );
  const order = components(needs);
  return order.some(([n, other]) => other !== undefined || needs[n].includes(n)) ? undefined : order.flat();
}

/** Whether each degree has finitely many words. */
export const hasFiniteLayers = (grammar: Grammar, budget: Budget): boolean => schedule(grammar, budget) !== undefined;

/** The first coefficients of the series of a grammar with finite layers. Of a linear one, only series 0 is kept. */
export function expand(grammar: Grammar, length: number, budget: Budget): bigint[][] {
  const order = schedule(grammar, budget) ?? [];
  const reach = grammar.flat().reduce((most, { degree }) => Math.max(most, degree), 0);
  const forgets = isLinear(grammar);
  const series = grammar.map((): bigint[] => []);
  // A linear grammar looks back only as far as `reach`, so its series are kept in rings.
  const slot = (n: number, at: number): number => (forgets && n > 0 ? at % (reach + 1) : at);
  for (let at = 0; at < length; at++)
    for (const n of order) {
      let total = 0n;
      for (const { times, degree, parts } of grammar[n]) {
        const rest = at - degree;
        if (rest < 0) continue;
        budget.spend((parts.length < 2 ? 1 : rest + 1) * (1 + (at >> 9)));
        let count = parts.length === 0 && rest === 0 ? 1n : 0n;
        if (parts.length === 1) count = series[parts[0]][slot(parts[0], rest)];
        if (parts.length === 2) count = convolution(series[parts[0]], series[parts[1]], rest);
        total += times === 1n ? count : times * count;
      }
      requireRoomForSeries(budget, at, total);
      series[n][slot(n, at)] = total;
    }
  return forgets ? [series[0]] : series;
}

/** A coefficient of a product. Missing coefficients count as zero. */
export function convolution(a: readonly bigint[], b: readonly bigint[], at: number): bigint {
  let sum = 0n;
  for (let i = Math.max(0, at - b.length + 1); i <= at && i < a.length; i++) sum += a[i] * b[at - i];
  return sum;
}

/** The product of two series, to the length of the second. */
export function product(a: readonly bigint[], b: readonly bigint[], budget: Budget): bigint[] {
  return b.map((_, at) => {
    budget.spend(Math.min(at + 1, a.length));
    return convolution(a, b, at);
  });
}
