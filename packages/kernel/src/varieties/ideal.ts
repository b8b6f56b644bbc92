// Commutative Gröbner bases in the parameters, by Buchberger's algorithm.

import type { Ratio, Scalars, Terms } from '../basic/scalars.ts';

/** A monic polynomial of a basis. Modulo the equations it is `cofactor` times the scalar that is being studied. */
interface Row {
  readonly lead: bigint;
  readonly polynomial: Terms;
  readonly cofactor: Terms;
}

type Sum = Map<bigint, Ratio>;

/** The bits of one exponent. A monomial leaves its degree when it is divided by this. */
const DIGIT = 2n ** 64n - 1n;

function lcm(m: bigint, n: bigint): bigint {
  if (m === 0n || n === 0n) return m + n;
  return (lcm(m >> 64n, n >> 64n) << 64n) + ((m & DIGIT) > (n & DIGIT) ? m & DIGIT : n & DIGIT);
}

const divides = (m: bigint, n: bigint): boolean =>
  m === 0n || (m <= n && (m & DIGIT) <= (n & DIGIT) && divides(m >> 64n, n >> 64n));

/** An ideal, held as a Gröbner basis. Monomials compare by degrevlex without the roots, and then by lex in the roots. */
export class Ideal {
  private readonly scalars: Scalars;
  private readonly rows: Row[];

  constructor(scalars: Scalars, rows: readonly Row[] = []) {
    this.scalars = scalars;
    this.rows = [...rows];
  }

  get isWhole(): boolean {
    return this.rows.some(({ lead }) => lead === 0n);
  }

  /** Brings f to normal form in place. Whatever multiple of a row that adds to f, it adds the same of its cofactor to `cofactor`. */
  reduce(f: Sum, cofactor: Sum = new Map()): Sum {
    const { scalars, rows } = this;
    for (;;) {
      scalars.spend(f.size * (1 + rows.length));
      const redexes = [...f.keys()].flatMap((monomial) => {
        const row = rows.find(({ lead }) => divides(lead, monomial));
        return row ? [{ monomial, row }] : [];
      });
      if (redexes.length === 0) return f;
      for (const { monomial, row } of redexes.sort((a, b) => this.compare(b.monomial, a.monomial))) {
        const ratio = f.get(monomial);
        if (ratio) this.add(f, cofactor, row, monomial, [-ratio[0], ratio[1]]);
      }
    }
  }

  /**
   * The ideal with f added. If f has the cofactor 1, `vanishing` hears the cofactor of each sum that reduces to zero.
   * By Schreyer's theorem, these generate the h for which h·f lies in this ideal, modulo this ideal.
   */
  plus(f: Terms, cofactor: Terms = new Map(), vanishing: (cofactor: Terms) => void = () => {}): Ideal {
    const { scalars } = this;
    const result = new Ideal(scalars, this.rows);
    const { rows } = result;
    const pairs = new Map<string, { i: number; j: number; top: bigint }>();
    const include = (g: Sum, c: Sum): void => {
      result.reduce(g, c);
      this.reduce(c);
      if (g.size === 0) {
        vanishing(c);
        return;
      }
      const [lead, [n, d]] = [...g].reduce((a, b) => (this.compare(a[0], b[0]) > 0 ? a : b));
      const monic = (h: Terms): Terms => scalars.addMultiple(new Map(), h, 0n, scalars.ratio(d, n));
      const j = rows.length;
      scalars.spend(j * scalars.declared);
      for (const [i, row] of rows.entries()) pairs.set(`${i} ${j}`, { i, j, top: lcm(row.lead, lead) });
      rows.push({ lead, polynomial: monic(g), cofactor: monic(c) });
    };
    const isDone = (i: number, k: number): boolean => i !== k && !pairs.has(`${Math.min(i, k)} ${Math.max(i, k)}`);
    include(new Map(f), new Map(cofactor));
    while (pairs.size > 0 && !result.isWhole) {
      scalars.spend(4 * (pairs.size + rows.length));
      const [key, { i, j, top }] = [...pairs].reduce((a, b) => (this.compare(a[1].top, b[1].top) <= 0 ? a : b));
      pairs.delete(key);
      // Buchberger's two criteria.
      if (top === rows[i].lead + rows[j].lead) continue;
      if (rows.some(({ lead }, k) => divides(lead, top) && isDone(i, k) && isDone(j, k))) continue;
      const [g, c]: Sum[] = [new Map(), new Map()];
      this.add(g, c, rows[i], top, [1n, 1n]);
      this.add(g, c, rows[j], top, [-1n, 1n]);
      include(g, c);
    }
    const isNeeded = (row: Row): boolean => rows.every((other) => other === row || !divides(other.lead, row.lead));
    return new Ideal(scalars, rows.filter(isNeeded));
  }

  /** Whether some power of f lies in the ideal. That is so if 1 does, once t·f = 1 for a new unknown t. */
  hasPowerOf(f: Terms): boolean {
    const monomials = [f, ...this.rows.map(({ polynomial }) => polynomial)].flatMap((g) => [...g.keys()]);
    let t = 1n << this.scalars.rootBits;
    for (const monomial of monomials) while (t <= monomial) t <<= 64n;
    return this.plus(this.scalars.addMultiple(new Map(this.scalars.integer(-1n).above), f, t, [1n, 1n])).isWhole;
  }

  /** Adds the multiple of the row that leads with this term. */
  private add(f: Sum, cofactor: Sum, row: Row, monomial: bigint, ratio: Ratio): void {
    this.scalars.addMultiple(f, row.polynomial, monomial - row.lead, ratio);
    if (row.cofactor.size > 0) this.scalars.addMultiple(cofactor, row.cofactor, monomial - row.lead, ratio);
  }

  private compare(m: bigint, n: bigint): number {
    const [a, b] = [m >> this.scalars.rootBits, n >> this.scalars.rootBits];
    const difference = (a % DIGIT) - (b % DIGIT) || b - a || m - n;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }
}
