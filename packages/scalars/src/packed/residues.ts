/** Something that work is charged to. */
export interface Meter {
  spend(work: number): void;
}

export const MODULUS_BOUND = 2n ** 32n;
const HALF_WORD = 2 ** 16;
/** Below this, a product of two residues plus a third is exact. */
export const SMALL_MODULUS = 2 ** 26;

/** From 0 to p - 1. Exact for integers up to 2^52 in magnitude, and much faster than `%` on doubles. */
export const residue = (n: number, p: number): number => n - Math.floor(n / p) * p;

/** The integer of least magnitude with this residue. */
export const balanced = (r: number, p: number): number => (2 * r > p ? r - p : r);

/** a b + c, for residues. */
export const multiplyAdd = (a: number, b: number, c: number, p: number): number =>
  residue(p < SMALL_MODULUS ? a * b + c : residue((a >>> 16) * b, p) * HALF_WORD + (a & 0xffff) * b + c, p);

export const product = (a: number, b: number, p: number): number => multiplyAdd(a, b, 0, p);

export function inverse(a: number, p: number): number {
  let r = p;
  let nextR = a;
  let s = 0;
  let nextS = 1;
  while (nextR !== 0) {
    const quotient = Math.floor(r / nextR);
    const rest = r - quotient * nextR;
    const factor = s - quotient * nextS;
    r = nextR;
    nextR = rest;
    s = nextS;
    nextS = factor;
  }
  if (r !== 1) throw new RangeError(`a denominator is not invertible modulo ${p}`);
  return s < 0 ? s + p : s;
}

export function raised(base: number, exponent: number, p: number): number {
  let result = 1;
  for (let n = exponent, square = base; n > 0; n >>= 1, square = product(square, square, p))
    if (n & 1) result = product(result, square, p);
  return result;
}

/** Residues from the constant term up. The last is not zero. */
export type Dense = readonly number[];

export function trimmed(f: number[]): number[] {
  while (f.length > 0 && f[f.length - 1] === 0) f.pop();
  return f;
}

/** Polynomials in one variable modulo a prime below 2^32, in doubles. */
export class DenseRing {
  readonly p: number;
  readonly meter: Meter;
  private state = 1;
  private readonly support: number[] = [];

  constructor(p: number, meter: Meter) {
    this.p = p;
    this.meter = meter;
  }

  /** The next of a fixed sequence of non-zero residues that looks random. No result depends on it. */
  draw(): number {
    this.state = (this.state * 48271 + 11) % (2 ** 31 - 1);
    return 1 + (this.state % (this.p - 1));
  }

  scaled(f: Dense, factor: number): number[] {
    return f.map((a) => product(a, factor, this.p));
  }

  monic(f: Dense): Dense {
    return f.length === 0 ? f : this.scaled(f, inverse(f[f.length - 1], this.p));
  }

  /** Adds factor x^shift g to f, in place. */
  addMultiple(f: number[], factor: number, g: Dense, shift = 0): void {
    while (f.length < g.length + shift) f.push(0);
    for (let i = 0; i < g.length; i++) f[i + shift] = multiplyAdd(factor, g[i], f[i + shift], this.p);
  }

  mul(f: Dense, g: Dense): Dense {
    const result: number[] = [];
    for (const [i, a] of f.entries()) this.addMultiple(result, a, g, i);
    return result;
  }

  valueAt(f: Dense, point: number): number {
    let value = 0;
    for (let i = f.length - 1; i >= 0; i--) value = multiplyAdd(value, point, f[i], this.p);
    return value;
  }

  /** The divisor must not be zero. */
  divide(f: Dense, g: Dense): { quotient: Dense; remainder: Dense } {
    const rest = f.slice();
    this.reduce(rest, g);
    return { quotient: rest.splice(g.length - 1), remainder: trimmed(rest) };
  }

  /** The monic greatest common divisor. */
  gcd(f: Dense, g: Dense): Dense {
    let a = f.slice();
    let b = g.slice();
    while (b.length > 1) {
      this.reduce(a, b);
      if (a.length >= b.length) a.length = b.length - 1;
      const rest = trimmed(a);
      a = b;
      b = rest;
    }
    return b.length === 1 ? [1] : this.monic(a);
  }

  /** Leaves the remainder below the degree of g, and the quotient from there on. */
  private reduce(f: number[], g: Dense): void {
    const { p, support } = this;
    const degree = g.length - 1;
    if (f.length <= degree) return;
    const scale = g[degree] === 1 ? 1 : inverse(g[degree], p);
    let terms = 0;
    for (let j = 0; j < degree; j++) if (g[j] !== 0) support[terms++] = j;
    for (let i = f.length - 1; i >= degree; i--) {
      if (f[i] === 0) continue;
      this.meter.spend(terms + 1);
      f[i] = product(f[i], scale, p);
      const factor = p - f[i];
      for (let k = 0; k < terms; k++) {
        const j = support[k];
        f[i - degree + j] = multiplyAdd(factor, g[j], f[i - degree + j], p);
      }
    }
  }
}
