import { type Dense, type DenseRing, inverse, product, residue, trimmed } from './residues.ts';

/** What is known of a common divisor in one variable. */
export interface Axis {
  /** More than the degree of either polynomial. */
  readonly size: number;
  /** At least the degree of the divisor. */
  readonly degree: number;
}

/** The points that may be passed over before the search gives up. */
const MOST_MISSES = 64;

const rowsOf = (f: Dense, size: number): Dense[] =>
  Array.from({ length: Math.ceil(f.length / size) }, (_, i) => trimmed(f.slice(i * size, (i + 1) * size)));

const contentOf = (ring: DenseRing, rows: readonly Dense[]): Dense =>
  rows.reduce((common, row) => (common.length === 1 || row.length === 0 ? common : ring.gcd(row, common)), []);

/**
 * Brown's gcd modulo a prime, by evaluation and interpolation of the last variable. The polynomials are not zero, and
 * list their coefficients in lexicographic order of the exponents.
 *
 * For any common divisor d within the degrees of the axes, the result is monic and no shorter than d, and it is d up to
 * a scalar if it is as long. Nothing if the field has too few good points.
 */
export function brownGcd(ring: DenseRing, f: Dense, g: Dense, axes: readonly Axis[]): Dense | undefined {
  if (axes.length === 1) return ring.gcd(f, g);
  const { p } = ring;
  const { size, degree } = axes[axes.length - 1];
  const both = [rowsOf(f, size), rowsOf(g, size)];
  const contents = both.map((rows) => contentOf(ring, rows));
  const content = ring.gcd(contents[0], contents[1]);
  const leads = both.map((rows, i) => ring.divide(rows[rows.length - 1], contents[i]).quotient);
  const lead = ring.gcd(leads[0], leads[1]);

  let rows: number[][] = [];
  /** Vanishes at the points that were used. */
  let nodes: Dense = [1];
  const start = ring.draw();
  for (let tried = 0; nodes.length <= lead.length + degree; tried++) {
    if (tried === p || tried > nodes.length + MOST_MISSES) return undefined;
    const point = (start + tried) % p;
    if ([lead, ...contents].some((h) => ring.valueAt(h, point) === 0)) continue;
    ring.meter.spend(f.length + g.length + rows.length * nodes.length);
    const [a, b] = both.map((h) => trimmed(h.map((row) => ring.valueAt(row, point))));
    const image = brownGcd(ring, a, b, axes.slice(0, -1));
    if (image === undefined || (rows.length > 0 && image.length > rows.length)) continue;
    if (image.length === 1) return content;
    if (image.length !== rows.length) [rows, nodes] = [image.map(() => []), [1]];
    const scale = ring.valueAt(lead, point);
    const weight = inverse(ring.valueAt(nodes, point), p);
    for (const [i, row] of rows.entries()) {
      const error = residue(product(image[i], scale, p) - ring.valueAt(row, point), p);
      if (error !== 0) ring.addMultiple(row, product(error, weight, p), nodes);
    }
    nodes = ring.mul([residue(-point, p), 1], nodes);
  }
  const excess = contentOf(ring, rows);
  const result = new Array<number>(rows.length * size).fill(0);
  for (const [i, row] of rows.entries()) {
    if (row.length === 0) continue;
    const exact = ring.mul(content, ring.divide(row, excess).quotient);
    if (exact.length > size) return undefined;
    for (const [j, value] of exact.entries()) result[i * size + j] = value;
  }
  return ring.monic(trimmed(result));
}
