// A numerical solution of boundary problems on the unit interval, which shares no code with the solver.

/** The steps of the grid. Every point of a condition lies on it, at an even place. */
const STEPS = 480;

type Real = (x: number) => number;

/** A summand of a condition on the component of this index: a value at a point, or an integral with a weight. */
export type Summand = { component: number; factor: number } & (
  | { point: number }
  | { weight: Real; from: number; to: number }
);

/** y' = matrix·y + forcing(x), with one condition for each component. */
export interface FirstOrderProblem {
  matrix: number[][];
  forcing: Real[];
  conditions: { summands: Summand[]; value: number }[];
}

const total = (list: number[]) => list.reduce((a, b) => a + b, 0);

/** A printed formula as a function, by way of JavaScript's own parser. */
export function numeric(text: string, parameters: Record<string, number> = {}): (x: number, xi?: number) => number {
  const { exp, sin, cos, sqrt, PI } = Math;
  const names = { exp, sin, cos, sqrt, pi: PI, ...parameters };
  const code = text.replace(/(^|\()-/g, '$1-1*').replaceAll('^', '**');
  return new Function(...Object.keys(names), `return (x, xi) => ${code}`)(...Object.values(names));
}

export function simpson(f: Real, from: number, to: number, steps = 120): number {
  const h = (to - from) / steps;
  let sum = f(from) + f(to);
  for (let i = 1; i < steps; i++) sum += (i % 2 ? 4 : 2) * f(from + i * h);
  return (sum * h) / 3;
}

function rungeKutta(matrix: number[][], forcing: Real[], start: number[]): number[][] {
  const slope = (x: number, y: number[]) =>
    matrix.map((row, i) => total(row.map((a, j) => a * y[j])) + (forcing[i]?.(x) ?? 0));
  const moved = (y: number[], by: number, k: number[]) => y.map((value, i) => value + by * k[i]);
  const [path, h] = [[start], 1 / STEPS];
  for (let n = 0; n < STEPS; n++) {
    const [x, y] = [n * h, path[n]];
    const k1 = slope(x, y);
    const k2 = slope(x + h / 2, moved(y, h / 2, k1));
    const k3 = slope(x + h / 2, moved(y, h / 2, k2));
    const k4 = slope(x + h, moved(y, h, k3));
    path.push(y.map((value, i) => value + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])));
  }
  return path;
}

const at = (path: number[][], component: number, x: number) => path[Math.round(x * STEPS)][component];

const applied = (summands: Summand[], path: number[][]) =>
  total(
    summands.map((s) => {
      if ('point' in s) return s.factor * at(path, s.component, s.point);
      const steps = Math.round((s.to - s.from) * STEPS);
      return s.factor * simpson((x) => s.weight(x) * at(path, s.component, x), s.from, s.to, steps);
    }),
  );

function determinantOf(rows: number[][]): number {
  if (rows.length === 0) return 1;
  const minor = (j: number) => rows.slice(1).map((row) => row.toSpliced(j, 1));
  return total(rows[0].map((entry, j) => (-1) ** j * entry * determinantOf(minor(j))));
}

/** The determinant of the conditions, and each component of the solution at the points of the grid. */
export function shoot({ matrix, forcing, conditions }: FirstOrderProblem) {
  const unit = (j: number) => matrix.map((_, i) => Number(i === j));
  const basis = matrix.map((_, j) => rungeKutta(matrix, [], unit(j)));
  const particular = rungeKutta(matrix, forcing, unit(-1));
  const rows = conditions.map(({ summands }) => basis.map((path) => applied(summands, path)));
  const missing = conditions.map(({ summands, value }) => value - applied(summands, particular));
  const determinant = determinantOf(rows);
  const start = basis.map((_, j) => determinantOf(rows.map((row, i) => row.with(j, missing[i]))) / determinant);
  const path = rungeKutta(matrix, forcing, start);
  return { determinant, value: (component: number, x: number) => at(path, component, x) };
}
