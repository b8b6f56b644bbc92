import { components, type Grammar, type Summand } from './grammar.ts';
import type { RationalSeries } from './rational.ts';

/** The Gelfand-Kirillov dimension, which is 0 for a finite dimension; or exponential growth. */
export type Growth = number | 'exponential';

/**
 * The growth of a grammar with finite layers. It is exponential as soon as a series can be made from itself in two
 * ways. Otherwise each cycle pumps one word, and the dimension is the most cycles that one derivation can pass.
 */
export function growthOf(grammar: Grammar): Growth {
  const dimensions = grammar.map(() => 0);
  const isOneWord = grammar.map(() => false);
  for (const component of components(grammar.map((sum) => sum.flatMap(({ parts }) => parts)))) {
    const inside = new Set(component);
    const isSingle = ({ times, parts }: Summand, inner: number): boolean =>
      times === 1n && parts.filter((part) => !isOneWord[part]).length === inner;
    let isCycle = false;
    let below = 0;
    for (const n of component) {
      const loops = grammar[n].filter(({ parts }) => parts.some((part) => inside.has(part)));
      if (loops.length > 1 || loops.some((loop) => !isSingle(loop, 1))) return 'exponential';
      isCycle ||= loops.length > 0;
      for (const { parts } of grammar[n])
        below = Math.max(
          below,
          parts.reduce((sum, part) => sum + dimensions[part], 0),
        );
    }
    for (const n of component) {
      dimensions[n] = below + (isCycle ? 1 : 0);
      isOneWord[n] = !isCycle && grammar[n].length === 1 && isSingle(grammar[n][0], 0);
    }
  }
  return dimensions[0];
}

/** How often 1 - t divides a polynomial that is not zero. */
function orderAtOne(f: readonly bigint[]): number {
  const sums = [...f];
  for (let order = 0; ; order++) {
    for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
    if (sums.pop() !== 0n) return order;
  }
}

/** The order of the pole at 1. */
export const growthOfFraction = ({ numerator, denominator }: RationalSeries): Growth =>
  Math.max(0, orderAtOne(denominator) - orderAtOne(numerator));
