import type { Budget } from '@shirshov/scalars';
import { lcm, magnitude } from '@shirshov/scalars';
import { fits, fraction, primitive, type SeriesEquation, trimmed } from './equation.ts';
import { product } from './expansion.ts';

/** Mersenne primes. What is found modulo one of them is confirmed over the integers. */
const PRIMES = [61n, 127n, 521n, 2203n, 9689n].map((exponent) => 2n ** exponent - 1n);

const STEPS_FOR_A_RESIDUE = 3;

/** Euclid's algorithm on p and a, until the remainder r is at most `bound`. Then a = r / s modulo p. */
function asFraction(a: bigint, p: bigint, bound: bigint): readonly [r: bigint, s: bigint] {
  let [r0, r, s0, s] = [p, ((a % p) + p) % p, 0n, 1n];
  while (r > bound) [r0, r, s0, s] = [r, r0 % r, s, s0 - (r0 / r) * s];
  return [r, s];
}

const inverse = (a: bigint, p: bigint): bigint => asFraction(a, p, 1n)[1];

/** The Berlekamp-Massey algorithm: the shortest recurrence modulo p, as a denominator with the least residues. */
function recurrence(counts: readonly bigint[], p: bigint, budget: Budget): { denominator: bigint[]; order: number } {
  const residues = counts.map((c) => c % p);
  const cost = STEPS_FOR_A_RESIDUE * Math.ceil(p.toString(16).length / 32);
  let current = [1n];
  let earlier = { denominator: current, scale: 1n, at: -1 };
  let order = 0;
  for (const at of residues.keys()) {
    budget.spend(cost * current.length);
    const error = current.reduce((sum, c, i) => sum + c * (residues[at - i] ?? 0n), 0n) % p;
    if (error === 0n) continue;
    const factor = (error * earlier.scale) % p;
    const shift = at - earlier.at;
    const { denominator } = earlier;
    const before = current;
    current = Array.from(
      { length: Math.max(before.length, denominator.length + shift) },
      (_, i) => ((before[i] ?? 0n) - factor * (denominator[i - shift] ?? 0n)) % p,
    );
    if (2 * order > at) continue;
    order = at + 1 - order;
    earlier = { denominator: before, scale: inverse(error, p), at };
  }
  const least = (c: bigint): bigint => (2n * magnitude(c) < p ? c : c < 0n ? c + p : c - p);
  return { denominator: trimmed(current.map(least)), order };
}

/** The series in lowest terms, given that it has a recurrence of at most half as many terms as there are counts. */
export function fractionOf(counts: readonly bigint[], budget: Budget): SeriesEquation | undefined {
  for (const p of PRIMES) {
    const { denominator, order } = recurrence(counts, p, budget);
    const numerator = trimmed(product(denominator, counts, budget));
    if (numerator.length <= order && 2 * order <= counts.length) return fraction(numerator, denominator);
  }
  return undefined;
}

/** The equation of this degree in H and the least in t, with at most `unknowns` coefficients, modulo p. */
function dependency(powers: readonly bigint[][], unknowns: number, p: bigint, budget: Budget): bigint[] | undefined {
  const { length } = powers[0];
  const echelon: { pivot: number; row: bigint[] }[] = [];
  for (let k = 0; k < unknowns; k++) {
    const shift = Math.floor(k / powers.length);
    // After its coefficients, a row says which sum of the H^i t^j it is.
    const row = Array.from({ length: length + k + 1 }, (_, at) =>
      at < length ? (powers[k % powers.length][at - shift] ?? 0n) : BigInt(at === length + k),
    );
    for (const { pivot, row: other } of echelon) {
      const factor = row[pivot] % p;
      if (factor === 0n) continue;
      budget.spend(STEPS_FOR_A_RESIDUE * other.length);
      for (let at = pivot; at < other.length; at++) row[at] -= factor * other[at];
    }
    const pivot = row.findIndex((c) => c % p !== 0n);
    if (pivot >= length) return row.slice(length);
    const scale = inverse(row[pivot], p);
    echelon.push({ pivot, row: row.map((c) => (c * scale) % p) });
  }
  return undefined;
}

/** An equation is fitted to two thirds of the counts at most, and at least this many are left to test it. */
const SPARE_COUNTS = 10;

/** Zeros that come from a common factor of the degrees, or before the first word, are not `telling`: they test nothing. */
const unknownsFor = (telling: number): number => Math.min(telling - SPARE_COUNTS, Math.floor((2 * telling) / 3));

/** Polynomials in t with integer coefficients, one for each series, under which these sum to zero modulo p. */
function relation(
  series: readonly bigint[][],
  unknowns: number,
  p: bigint,
  budget: Budget,
): SeriesEquation | undefined {
  const fractions = dependency(series, unknowns, p, budget)?.map((c) => asFraction(c, p, 2n ** 62n));
  if (fractions === undefined) return undefined;
  const common = fractions.reduce((multiple, [, s]) => lcm(multiple, magnitude(s)), 1n);
  const coefficients = fractions.map(([r, s]) => (r * common) / s);
  return primitive(series.map((_, i) => coefficients.filter((_c, k) => k % series.length === i)));
}

/** An equation of the least degree in H that the counts satisfy with plenty to spare. It is not proved. */
export function guess(counts: readonly bigint[], mostDegree: number, budget: Budget): SeriesEquation | undefined {
  const p = PRIMES[1];
  const powers = [counts.map((_, at) => BigInt(at === 0))];
  const unknowns = unknownsFor(counts.filter((c) => c !== 0n).length);
  while (powers.length <= mostDegree && 2 * powers.length < unknowns) {
    powers.push(product(powers[powers.length - 1], counts, budget).map((c) => c % p));
    const equation = relation(powers, unknowns, p, budget);
    if (equation && fits(equation, counts, budget)) return equation;
  }
  return undefined;
}

/** A relation is looked for among so many counts, and tested on all. */
const COUNTS_FOR_A_RELATION = 60;

/** Polynomials in t under which these exponential series, given by their counts, sum to zero as far as those go. */
export function exponentialRelation(
  series: readonly (readonly bigint[])[],
  telling: number,
  budget: Budget,
): (readonly bigint[])[] | undefined {
  const p = PRIMES[1];
  // Scaled by the last factorial, the coefficients are integers.
  const scales = series[0].map(() => 1n);
  for (let n = scales.length - 1; n > 0; n--) scales[n - 1] = scales[n] * BigInt(n);
  const scaled = series.map((counts) => counts.map((count, n) => count * scales[n]));
  const residues = scaled.map((row) => row.slice(0, COUNTS_FOR_A_RELATION).map((c) => c % p));
  const found = relation(residues, unknownsFor(Math.min(telling, COUNTS_FOR_A_RELATION / 2)), p, budget);
  const terms = found?.map((row, i) => product(row, scaled[i], budget));
  const holds = terms && scales.every((_, n) => terms.reduce((sum, term) => sum + term[n], 0n) === 0n);
  return found && holds ? [...found] : undefined;
}
