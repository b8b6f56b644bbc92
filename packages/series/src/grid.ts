/** Values of the exponents. */
export type Point = readonly number[];

/** What something is at a point. */
export interface Sample<A> {
  readonly at: Point;
  readonly value: A;
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const total = (numbers: readonly number[]): number => numbers.reduce((sum, n) => sum + n, 0);

/** The point so many steps further along an axis. */
export const moved = (point: Point, axis: number, steps: number): Point => point.with(axis, point[axis] + steps);

export const isAtLeast = (point: Point, corner: Point): boolean => point.every((n, axis) => n >= corner[axis]);

export function lookUp<A>(samples: readonly Sample<A>[]): (point: Point) => A | undefined {
  const values = new Map(samples.map(({ at, value }) => [at.join(), value]));
  return (point) => values.get(point.join());
}

/** The values of the longest unbroken line of samples along an axis. */
export function longestLine<A>(samples: readonly Sample<A>[], axis: number): A[] {
  const valueAt = lookUp(samples);
  let longest: A[] = [];
  for (const { at } of samples) {
    if (valueAt(moved(at, axis, -1)) !== undefined) continue;
    const line: A[] = [];
    for (let value = valueAt(at); value !== undefined; value = valueAt(moved(at, axis, line.length))) line.push(value);
    if (line.length > longest.length) longest = line;
  }
  return longest;
}
