import type { Budget } from '@shirshov/scalars';

/** A quotient of polynomials in t, lowest terms first. The denominator begins with 1, and its roots are roots of unity. */
export interface RationalSeries {
  readonly numerator: readonly bigint[];
  readonly denominator: readonly bigint[];
}

export function coefficientsOf({ numerator, denominator }: RationalSeries, budget: Budget): (at: number) => bigint {
  const terms = [...denominator.entries()].filter(([i, c]) => i > 0 && c !== 0n);
  const known: bigint[] = [];
  return (at) => {
    for (let n = known.length; n <= at; n++) {
      budget.spend(terms.length + 1);
      known.push(terms.reduce((rest, [i, c]) => (i > n ? rest : rest - c * known[n - i]), numerator[n] ?? 0n));
    }
    return known[at];
  };
}
