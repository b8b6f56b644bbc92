import type { Budget } from '@shirshov/scalars';
import { gcd } from '@shirshov/scalars';
import { product } from './expansion.ts';

/** A polynomial in t and H: entry [i][j] is the coefficient of H^i t^j. */
export type SeriesEquation = readonly (readonly bigint[])[];

export const trimmed = (f: readonly bigint[]): bigint[] => f.slice(0, f.findLastIndex((c) => c !== 0n) + 1);

/** Without a common integer factor, and with a positive lowest term at the highest power of H. */
export function primitive(equation: SeriesEquation): SeriesEquation {
  const all = equation.toReversed().flat();
  const content = all.reduce(gcd, 0n) * ((all.find((c) => c !== 0n) ?? 0n) < 0n ? -1n : 1n);
  const rows = equation.map((row) => trimmed(row).map((c) => c / content));
  return rows.slice(0, rows.findLastIndex((row) => row.length > 0) + 1);
}

/** Whether the equation holds as far as the counts go. */
export function fits(equation: SeriesEquation, counts: readonly bigint[], budget: Budget): boolean {
  const value = equation.reduceRight<bigint[]>(
    (higher, row) => product(trimmed(higher), counts, budget).map((c, j) => c + (row[j] ?? 0n)),
    [],
  );
  return value.every((c) => c === 0n);
}

/** The equation of a fraction. */
export const fraction = (numerator: readonly bigint[], denominator: readonly bigint[]): SeriesEquation =>
  primitive([numerator.map((c) => -c), denominator]);
