import { grouped, HARD_LIMITS } from '../work/budget.ts';
import { LimitError } from '../work/errors.ts';
import { type Coefficients, isGeneric, power, type ScalarTerm } from './coefficients.ts';
import { tooManyDigits } from './rationals.ts';

/** Bounds on the expanded power of a sum of parameters. Squaring takes time quadratic in the number of terms. */
const MOST_TERMS = 20_000;
const MOST_DIGITS_IN_ALL = 5_000_000;

function log10(n: bigint): number {
  const hex = (n < 0n ? -n : n).toString(16);
  const dropped = Math.max(0, hex.length - 12);
  return Math.log10(Number.parseInt(hex.slice(0, 12), 16)) + dropped * Math.log10(16);
}

function requireModestPower(terms: readonly ScalarTerm[], n: number, characteristic: bigint): void {
  if (terms.length === 0) return;
  const greatest = (measure: (term: ScalarTerm) => number): number =>
    terms.reduce((most, term) => Math.max(most, measure(term)), 0);
  const height = greatest((term) => Math.max(log10(term.numerator), log10(term.denominator)));
  const digits = characteristic === 0n ? n * (height + Math.log10(terms.length)) : 1;
  if (digits > HARD_LIMITS.digits) throw tooManyDigits();
  const degrees = terms[0].exponents.map((_, i) => n * greatest((term) => term.exponents[i]));
  if (degrees.some((degree) => degree > HARD_LIMITS.wordSize))
    throw new LimitError('number', `a parameter has a power above ${grouped(HARD_LIMITS.wordSize)}`);
  let multisets = 1;
  for (let k = 1; k < terms.length; k++) multisets *= (n + k) / k;
  const count = Math.min(
    multisets,
    degrees.reduce((box, degree) => box * (degree + 1), 1),
  );
  if (count > MOST_TERMS || count * digits > MOST_DIGITS_IN_ALL)
    throw new LimitError('number', 'a power of a sum of parameters is too large to expand');
}

/** A power with a non-negative exponent. One that would be too large is refused before any of it is computed. */
export function scalarPower<K>(ring: Coefficients<K>, base: K, exponent: bigint): K {
  // In a number field nothing grows but the digits, which the arithmetic limits by itself.
  if (exponent > 1n && (ring.roots === undefined || isGeneric(ring))) {
    const { above, below = [] } = ring.expand(base);
    for (const terms of [above, below]) requireModestPower(terms, Number(exponent), ring.characteristic);
  }
  return power(ring, base, exponent);
}
