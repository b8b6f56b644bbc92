import { grouped, InputError, type Span } from '@shirshov/scalars';

const MOST_DEGREE = 2000;

export const Q_CONVENTION =
  'q-integers are read as symmetric: [n]_q = (q^n - q^-n)/(q - q^-1), so [3]_q = q^2 + 1 + q^-2, and so are q-factorials and q-binomials; for 1 + q + … + q^(n-1), write \\sum_{k=0}^{n-1} q^k';

/**
 * The coefficients of the Gaussian binomial coefficient, or without `bottom` of the factorial, as a polynomial in x.
 * With x = q² and divided by q to its degree, that is the symmetric one; the sum of the coefficients is the ordinary one.
 */
export function gaussian(top: number, bottom: number | undefined, at: Span): bigint[] {
  if (bottom === undefined && top < 0) throw new InputError(`${top} has no factorial`, at);
  if (bottom !== undefined && (bottom < 0 || (top >= 0 && bottom > top))) return [];
  if (bottom !== undefined && top < 0)
    return gaussian(bottom - top - 1, bottom, at).map((c) => (bottom % 2 === 0 ? c : -c));
  const count = bottom === undefined ? top : Math.min(bottom, top - bottom);
  if ((bottom === undefined ? (top * (top - 1)) / 2 : count * (top - count)) > MOST_DEGREE)
    throw new InputError(`this is too large: as a polynomial in q it has more than ${grouped(MOST_DEGREE)} terms`, at);
  let coefficients = [1n];
  for (let i = 1; i <= count; i++) {
    // Multiplies by 1 - x^a and divides by 1 - x^b, which leaves no remainder.
    const [a, b] = [top - count + i, bottom === undefined ? 1 : i];
    const next: bigint[] = [];
    for (let d = 0; d < coefficients.length + a - b; d++)
      next.push((coefficients[d] ?? 0n) - (coefficients[d - a] ?? 0n) + (next[d - b] ?? 0n));
    coefficients = next;
  }
  return coefficients;
}
