import type { Budget } from '../work/budget.ts';

type Dense = readonly unknown[];

/** The degrees that a product of some of these polynomials in one variable can have, as the bits of a number. */
export const degreesOfProducts = (factors: readonly Dense[]): bigint =>
  factors.reduce((bits, g) => bits | (bits << BigInt(g.length - 1)), 1n);

/** Whether the bits allow no degree but 0 and the highest. */
export const allowsNoFactor = (degrees: bigint): boolean => ((degrees - 1n) & (degrees - 2n)) === 0n;

/**
 * Zassenhaus's search. A polynomial has a square-free image with the irreducible factors `pieces`, so each of its own
 * factors maps to a product of some of them. `splitOff` divides the polynomial by the factor that belongs to a choice
 * of pieces and returns that factor, if there is one. Choices come by size, so every factor found is irreducible, and
 * so is what is left at the end. A choice is skipped if its degree is not among the bits of `degrees`.
 */
export function* recombined<P extends Dense, F>(
  pieces: readonly P[],
  degrees: bigint,
  budget: Budget,
  splitOff: (chosen: readonly P[], others: () => P[]) => F | undefined,
): Generator<F> {
  let left = pieces;
  const chosen: P[] = [];
  const others = (): P[] => left.filter((piece) => !chosen.includes(piece));
  const search = (from: number, more: number, degree: number): F | undefined => {
    budget.spend(1);
    if (more === 0) return (degrees >> BigInt(degree)) & 1n ? splitOff(chosen, others) : undefined;
    for (let i = from; i + more <= left.length; i++) {
      chosen.push(left[i]);
      const found = search(i + 1, more - 1, degree + left[i].length - 1);
      if (found !== undefined) return found;
      chosen.pop();
      // Of two complementary halves, one has the first piece.
      if (chosen.length === 0 && 2 * more === left.length) break;
    }
    return undefined;
  };
  for (let count = 1; 2 * count <= left.length; ) {
    const found = search(0, count, 0);
    if (found === undefined) count++;
    else {
      left = others();
      chosen.length = 0;
      yield found;
    }
  }
}
