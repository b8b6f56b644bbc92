import type { Budget, ExponentialSeries } from '@shirshov/rewriting-core';
import { keyOf, range, type ShuffleGenerator, type ShuffleTree, weightOf } from '../trees.ts';
import { normalTreeCounts } from './index.ts';

/** If the chains of leading trees have not died out by this arity, they are taken to go on. */
const LAST_ARITY_OF_CHAINS = 10;

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** The polynomial with these derivatives at 0, as integers over their least common denominator. */
function polynomialOf(counts: readonly bigint[]): { coefficients: bigint[]; denominator: bigint } {
  const coefficients = counts.slice(0, counts.findLastIndex((count) => count !== 0n) + 1);
  let factorial = 1n;
  for (let n = coefficients.length - 1; n > 0; n--) {
    coefficients[n] *= factorial;
    factorial *= BigInt(n);
  }
  const common = coefficients.reduce(gcd, factorial);
  return { coefficients: coefficients.map((c) => c / common), denominator: factorial / common };
}

/** The series of an operad that has no other dimensions than these. */
export function polynomialSeries(counts: readonly bigint[]): ExponentialSeries {
  const { coefficients, denominator } = polynomialOf(counts);
  return { equation: [[coefficients.map((c) => -c), [denominator]]], proved: true };
}

/** All shuffle trees with two binary vertices. */
export const quadraticTrees = (generators: readonly ShuffleGenerator[]): ShuffleTree[] =>
  range(generators.length).flatMap((generator) =>
    range(generators.length).flatMap((inner) =>
      [
        [{ generator: inner, children: [1, 2] }, 3],
        [{ generator: inner, children: [1, 3] }, 2],
        [1, { generator: inner, children: [2, 3] }],
      ].map((children) => ({ generator, children })),
    ),
  );

/**
 * A *chain* is a tree in which every two adjacent vertices form a leading tree. For a quadratic basis, inclusion and
 * exclusion show that t is the sum of (-1)^vertices f^n / n! over the chains, where n is the arity. This gives that
 * equation if the chains are finitely many, and either the generators are binary or there is no leading tree.
 */
export function seriesByChains(
  generators: readonly ShuffleGenerator[],
  leads: readonly ShuffleTree[],
  budget: Budget,
): ExponentialSeries | undefined {
  const signed: bigint[] = [];
  if (leads.length === 0) {
    for (const n of range(Math.max(1, ...generators.map(({ arity }) => arity)) + 1))
      signed.push(BigInt(Number(n === 1) - generators.filter(({ arity }) => arity === n).length));
  } else {
    if (generators.some(({ arity }) => arity !== 2) || leads.some((lead) => weightOf(lead) !== 2)) return undefined;
    const keys = new Set(leads.map(keyOf));
    const others = quadraticTrees(generators).filter((tree) => !keys.has(keyOf(tree)));
    for (const count of normalTreeCounts(generators, others, budget))
      if (signed.push(signed.length % 2 === 0 ? -count : count) > LAST_ARITY_OF_CHAINS) return undefined;
  }
  const { coefficients, denominator } = polynomialOf(signed);
  const sign = (coefficients.at(-1) ?? 0n) < 0n ? -1n : 1n;
  return { equation: [coefficients.map((c, i) => (i === 0 ? [0n, -sign * denominator] : [sign * c]))], proved: true };
}
