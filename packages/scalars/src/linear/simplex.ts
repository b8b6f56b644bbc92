import type { Budget } from '../work/budget.ts';

/** The constraint that row[0] + row[1] x1 + row[2] x2 + ... is at least 0. */
export type Constraint = readonly bigint[];

/** A point, or the rows that contradict each other. Once `rounded`, they may contradict only the rounding. */
export type Solution =
  { readonly point: readonly bigint[] } | { readonly conflict: readonly number[]; readonly rounded: boolean };

const MOST_ROUNDINGS = 40;

/**
 * Integers x ≥ 0 with a small sum that satisfy the rows. The dual simplex method, with integer pivoting and Bland's
 * rule, finds the least rational sum; a fraction is then bounded below by its ceiling, and the method goes on.
 * With `scaled`, the point is instead the least rational one, times a common denominator.
 */
export function smallSolution(rows: readonly Constraint[], unknowns: number, budget: Budget, scaled = false): Solution {
  // Each line gives a basic variable, times `scale`, in the others. The labels are x1, x2, ... and then the rows.
  const table = rows.map((row) => [...row]);
  const basic = rows.map((_, i) => unknowns + 1 + i);
  const free = Array.from({ length: unknowns + 1 }, (_, j) => j);
  const cost = free.map((j): bigint => (j === 0 ? 0n : 1n));
  let scale = 1n;

  const pivot = (r: number, c: number): void => {
    const line = table[r];
    const p = line[c];
    budget.spend(1 + ((table.length * line.length) >> 2));
    for (const other of [...table, cost]) {
      const factor = other[c];
      if (other === line || (factor === 0n && p === scale)) continue;
      for (let j = 0; j < line.length; j++) if (j !== c) other[j] = (other[j] * p - factor * line[j]) / scale;
    }
    table[r] = line.map((entry, j) => (j === c ? scale : -entry));
    [basic[r], free[c], scale] = [free[c], basic[r], p];
  };

  for (let roundings = 0; roundings < MOST_ROUNDINGS + unknowns; ) {
    const r = table.reduce((best, line, i) => (line[0] < 0n && (best < 0 || basic[i] < basic[best]) ? i : best), -1);
    if (r < 0) {
      const lines = free.slice(1).map((_, j) => table[basic.indexOf(j + 1)] ?? [0n]);
      if (scaled) return { point: lines.map((line) => line[0]) };
      const fraction = lines.find((line) => line[0] % scale !== 0n);
      if (fraction === undefined) return { point: lines.map((line) => line[0] / scale) };
      table.push([(fraction[0] % scale) - scale, ...fraction.slice(1)]);
      basic.push(unknowns + table.length);
      roundings++;
      continue;
    }
    const line = table[r];
    let c = 0;
    for (let j = 1; j < line.length; j++) {
      if (line[j] <= 0n) continue;
      const gap = c === 0 ? -1n : cost[j] * line[c] - cost[c] * line[j];
      if (gap < 0n || (gap === 0n && free[j] < free[c])) c = j;
    }
    if (c === 0) {
      const labels = [basic[r], ...free.filter((_, j) => line[j] !== 0n)];
      const lines = labels.map((label) => label - unknowns - 1).filter((i) => i >= 0);
      const conflict = lines.filter((i) => i < rows.length);
      return { conflict, rounded: conflict.length < lines.length };
    }
    pivot(r, c);
  }
  return { conflict: [], rounded: true };
}
