import { cited, reject, type Spend } from './rejection.ts';

/** In lowest terms, with a positive denominator. In GF(p) it is a residue over 1. */
export type Ratio = readonly [bigint, bigint];

/** A polynomial in the parameters, with no zero term. A monomial holds 64 bits for each exponent, so products add. */
export type Terms = ReadonlyMap<bigint, Ratio>;

/** `above`, divided by each assumption to the power in `below`. A missing power is 0. */
export interface Scalar {
  readonly above: Terms;
  readonly below: readonly number[];
}

const BITS = 64n;
/** Far below what would overflow those bits, in any product that the limit on work allows. */
const HIGHEST_DEGREE = 1e9;
export const ONE: Terms = new Map([[0n, [1n, 1n]]]);

const BOUNDS = [1, 2, 4, 8, 16, 32, 64].map((n) => [n, 1n << BigInt(64 * n), -1n << BigInt(64 * n)] as const);

/** The length in words of 64 bits, within a factor of 2. */
export function limbs(n: bigint): number {
  for (const [count, above, below] of BOUNDS) if (n < above && n > below) return count;
  return n.toString(16).length / 16;
}

function lead(h: Terms): [bigint, Ratio] {
  let top = -1n;
  for (const monomial of h.keys()) if (monomial > top) top = monomial;
  return [top, h.get(top) ?? [0n, 1n]];
}

export function gcd(m: bigint, n: bigint): bigint {
  let [a, b] = [m, n];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function powerModulo(base: bigint, exponent: bigint, p: bigint): bigint {
  if (exponent === 0n) return 1n;
  return (powerModulo(base, exponent / 2n, p) ** 2n * (exponent % 2n === 1n ? base : 1n)) % p;
}

/** The test of Miller and Rabin. With these bases it is exact below 2^64. */
function isPrime(n: bigint): boolean {
  const bases = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];
  const passes = (base: bigint, e: bigint): boolean =>
    e % 2n === 1n ? powerModulo(base, e, n) === 1n : powerModulo(base, e / 2n, n) === n - 1n || passes(base, e / 2n);
  return n <= 37n ? bases.includes(n) : n < 2n ** 64n && bases.every((base) => passes(base, n - 1n));
}

/**
 * Polynomials in the parameters over ZZ, QQ or GF(p), modulo those of the roots, with the assumptions inverted.
 * Nothing else divides but units. The polynomials of the roots need not be irreducible: an equation holds at every root.
 */
export class Scalars {
  /** The positions of the assumptions that have not been divided by. */
  readonly unused = new Set<number>();
  /** Whether a scalar that is not zero must be so at every root. Products keep this, so only sums and powers are tested. */
  separating = false;
  /** Whether a divisor vanishes at values of the parameters that the assumptions do not list. */
  isGeneric = false;
  readonly roots: Terms[] = [];
  /** How many low bits of a monomial hold the exponents of the roots. */
  rootBits = 0n;
  readonly assumptions: Terms[] = [];
  readonly field: string;
  readonly modulus: bigint;
  /** The declared parameters come first. After them stand the members of families, and the symbols for exponents. */
  readonly declared: number;
  private parameters: number;
  readonly spend: Spend;

  constructor(field: string, parameters: number, spend: Spend) {
    const modulus = /^GF\((\d{1,20})\)$/.exec(field)?.[1];
    if (modulus === undefined ? field !== 'QQ' && field !== 'ZZ' : !isPrime(BigInt(modulus)))
      reject(`the field ${cited(field)} is not QQ, ZZ, or GF(p) for a prime p below 2^64`);
    this.field = field;
    this.modulus = BigInt(modulus ?? 0);
    this.declared = parameters;
    this.parameters = parameters;
    this.spend = spend;
  }

  /** Makes the next parameter a root. The leading term is a power of it alone, so the quotient ring is not zero. */
  adjoin({ above }: Scalar): void {
    const top = above.size === 0 ? 0n : lead(above)[0];
    if (this.field === 'ZZ' || top === 0n || BigInt.asUintN(64, top >> this.rootBits) << this.rootBits !== top)
      reject('it needs a field, and a polynomial in the roots so far that leads with a power of this one');
    this.roots.push(above);
    this.rootBits += BITS;
  }

  assume({ above, below }: Scalar): void {
    if (
      this.field === 'ZZ' ||
      below.length > 0 ||
      [...above.keys()].every((monomial) => monomial >> this.rootBits === 0n)
    )
      reject('it is not a non-constant polynomial over a field');
    if (this.membersIn({ above, below }).length > 0) reject('it holds an indexed parameter');
    this.unused.add(this.assumptions.push(above) - 1);
  }

  integer(n: bigint): Scalar {
    const ratio = this.ratio(n, 1n);
    return { above: new Map(ratio[0] === 0n ? [] : [[0n, ratio]]), below: [] };
  }

  parameter(index: number, exponent: bigint): Scalar {
    this.spend(this.parameters);
    return {
      above: this.separated(this.reduced(new Map([[exponent << (BITS * BigInt(index)), [1n, 1n]]]))),
      below: [],
    };
  }

  /** Whether the monomial holds a parameter that cannot take every value. */
  isBound(monomial: bigint): boolean {
    return BigInt.asUintN(Number(this.rootBits), monomial) > 0n;
  }

  /** The position of one more member. */
  addMember(): number {
    return this.parameters++;
  }

  /** The positions of the members that occur. */
  membersIn({ above }: Scalar): number[] {
    if (this.parameters === this.declared) return [];
    return [...above.keys()].flatMap((monomial) => this.powersIn(monomial).map(([position]) => position));
  }

  /** Puts for each member the one that `moved` gives. */
  withMembers(a: Scalar, moved: (position: number) => number): Scalar {
    if (this.parameters === this.declared) return a;
    const above = new Map<bigint, Ratio>();
    for (const [monomial, ratio] of a.above) {
      let image = BigInt.asUintN(64 * this.declared, monomial);
      for (const [position, power] of this.powersIn(monomial)) image += power << (BITS * BigInt(moved(position)));
      this.addMultiple(above, ONE, image, ratio);
    }
    return { above: this.separated(above), below: a.below };
  }

  add(a: Scalar, b: Scalar): Scalar {
    const below = this.combined(a, b, Math.max);
    const raised = (s: Scalar): Terms =>
      below.reduce((f, power, i) => {
        for (let n = s.below[i] ?? 0; n < power; n++) f = this.product(f, this.assumptions[i]);
        return f;
      }, s.above);
    return { above: this.separated(this.sum(raised(a), raised(b))), below };
  }

  mul(a: Scalar, b: Scalar): Scalar {
    return { above: this.product(a.above, b.above), below: this.combined(a, b, (m, n) => m + n) };
  }

  inverse(a: Scalar): Scalar {
    if (a.above.size === 0 || a.below.length > 0) reject('a divisor is zero, or is itself a fraction');
    const [rest, below] = this.factored(a.above, () => Number.POSITIVE_INFINITY);
    if (lead(rest)[0] >> this.rootBits > 0n) reject('a divisor is not a product of the assumptions');
    for (const [i, power] of below.entries()) if (power > 0) this.unused.delete(i);
    return { above: this.leadInverse(rest), below: below.some((power) => power > 0) ? below : [] };
  }

  /** 1/a, for a scalar that the caller knows not to vanish. What the assumptions leave of it becomes one more. */
  reciprocal({ above, below }: Scalar): Scalar {
    const [rest] = this.factored(above, () => Number.POSITIVE_INFINITY);
    if (lead(rest)[0] >> this.rootBits > 0n) this.assumptions.push(rest);
    return this.mul(this.inverse({ above, below: [] }), this.denominator(below));
  }

  /** The product of these powers of the assumptions. */
  denominator(below: readonly number[]): Scalar {
    return below.reduce(
      (product, times, i) => this.mul(product, this.power({ above: this.assumptions[i], below: [] }, times)),
      this.integer(1n),
    );
  }

  power(a: Scalar, times: number): Scalar {
    const degrees = [...a.above.keys()].flatMap((monomial) => this.powersIn(monomial, 0).map(([, n]) => Number(n)));
    if ([...degrees, ...a.below].some((degree) => degree * times > HIGHEST_DEGREE)) reject('a power is too high');
    if (times < 2) return times === 0 ? this.integer(1n) : a;
    const half = this.power(a, Math.floor(times / 2));
    return this.mul(this.mul(half, half), this.power(a, times % 2));
  }

  /** Scalars with one key are equal. The converse holds when the assumptions are coprime. */
  key({ above, below }: Scalar): string {
    const [rest, cancelled] = this.factored(above, (i) => below[i] ?? 0);
    return `${[...rest].map(String).sort().join(' ')}/${cancelled.map((power, i) => (below[i] ?? 0) - power)}`;
  }

  powersIn(monomial: bigint, from = this.declared): [number, bigint][] {
    const powers: [number, bigint][] = [];
    for (let rest = monomial >> (BITS * BigInt(from)); rest > 0n; ) {
      this.spend(this.parameters);
      const place = (rest.toString(16).length - 1) >> 4;
      powers.push([from + place, rest >> (BITS * BigInt(place))]);
      rest = BigInt.asUintN(64 * place, rest);
    }
    return powers;
  }

  private combined(a: Scalar, b: Scalar, combine: (m: number, n: number) => number): number[] {
    if (a.below.length + b.below.length === 0) return [];
    this.spend(this.assumptions.length);
    return this.assumptions.map((_, i) => combine(a.below[i] ?? 0, b.below[i] ?? 0));
  }

  ratio(n: bigint, d: bigint): Ratio {
    const p = this.modulus;
    this.spend(d === 1n ? limbs(n) : 16 * limbs(n) * limbs(d));
    if (p > 0n) return [(((n % p) + p) * (d === 1n ? 1n : powerModulo(d, p - 2n, p))) % p, 1n];
    if (d === 1n) return [n, d];
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    if (this.field === 'ZZ' && d !== common) reject('only 1 and -1 divide in ZZ');
    return [n / common, d / common];
  }

  /** Adds f times one term to `sum`. */
  addMultiple(sum: Map<bigint, Ratio>, f: Terms, monomial: bigint, [n, d]: Ratio): Map<bigint, Ratio> {
    this.spend((sum.size >> 2) + f.size * (8 + this.parameters));
    for (const [m, [a, b]] of f) {
      const [p, q] = sum.get(m + monomial) ?? [0n, 1n];
      const ratio =
        q === 1n && b === 1n && d === 1n ? this.ratio(p + a * n, 1n) : this.ratio(p * b * d + a * n * q, q * b * d);
      if (ratio[0] === 0n) sum.delete(m + monomial);
      else sum.set(m + monomial, ratio);
    }
    return sum;
  }

  protected sum(f: Terms, g: Terms): Terms {
    return this.addMultiple(new Map(f), g, 0n, [1n, 1n]);
  }

  protected product(f: Terms, g: Terms): Terms {
    return this.reduced(
      [...g].reduce((sum, [monomial, ratio]) => this.addMultiple(sum, f, monomial, ratio), new Map()),
    );
  }

  /** Whether the parameters obey no equation, so that `reduced` changes nothing. */
  protected isFree(): boolean {
    return this.roots.length === 0;
  }

  /** Reduces f in place by the polynomials of the roots, the last first. */
  protected reduced(f: Map<bigint, Ratio>): Map<bigint, Ratio> {
    for (let i = this.roots.length - 1; i >= 0; i--) {
      this.spend(f.size + this.roots[i].size);
      const [m, [a, b]] = lead(this.roots[i]);
      // A term that is added meanwhile is visited too.
      for (const [n, [p, q]] of f)
        if (BigInt.asUintN(64 * (i + 1), n) >= m) this.addMultiple(f, this.roots[i], n - m, this.ratio(-p * b, q * a));
    }
    return f;
  }

  protected separated(f: Terms): Terms {
    if (this.separating && this.roots.length > 0 && f.size > 0) this.leadInverse(f);
    return f;
  }

  /** The inverse of the leading coefficient c of a non-zero polynomial in the free parameters, by elimination among the powers of c. */
  leadInverse(f: Terms): Terms {
    const [top, [n, d]] = lead(f);
    const free = (top >> this.rootBits) << this.rootBits;
    if (top === free) return new Map([[0n, this.ratio(d, n)]]);
    const c: Terms = new Map([...f].flatMap(([m, ratio]) => (m >= free ? [[m - free, ratio]] : [])));
    /** Pairs (c x, x), by the leading monomial of c x. */
    const rows = new Map<bigint, readonly Terms[]>();
    const eliminated = (...given: Terms[]): Terms[] => {
      const pair = given.map((g) => new Map(g));
      for (;;) {
        const row = pair[0].size > 0 && rows.get(lead(pair[0])[0]);
        if (!row) return pair;
        const [[p, q], [a, b]] = [lead(pair[0])[1], lead(row[0])[1]];
        for (const i of [0, 1]) this.addMultiple(pair[i], row[i], 0n, this.ratio(-p * b, q * a));
      }
    };
    for (let row = eliminated(c, ONE); row[0].size > 0; row = eliminated(this.product(c, row[0]), row[0]))
      rows.set(lead(row[0])[0], row);
    const [rest, inverse] = eliminated(this.integer(-1n).above, new Map());
    return rest.size === 0 ? inverse : reject('a scalar vanishes at some of the roots and not at others');
  }

  /** f / g for non-zero f and g, if it is a polynomial. */
  quotient(f: Terms, g: Terms): Terms | undefined {
    const divides = (m: bigint, n: bigint): boolean =>
      m === 0n || (BigInt.asUintN(64, m) <= BigInt.asUintN(64, n) && divides(m >> BITS, n >> BITS));
    const scale = this.leadInverse(g);
    const [rest, monic, quotient] = [new Map(this.product(f, scale)), this.product(g, scale), new Map<bigint, Ratio>()];
    const [m] = lead(monic);
    while (rest.size > 0) {
      this.spend(100 + rest.size + g.size + this.parameters ** 2);
      const [n, ratio] = lead(rest);
      if (!divides(m, n)) return undefined;
      quotient.set(n - m, ratio);
      this.reduced(this.addMultiple(rest, monic, n - m, [-ratio[0], ratio[1]]));
    }
    return quotient;
  }

  /** Divides f by each assumption as often as it goes, up to `most` times. Returns the rest, and the counts. */
  private factored(f: Terms, most: (i: number) => number): [Terms, number[]] {
    let rest = f;
    this.spend(this.assumptions.length);
    const counts = this.assumptions.map((assumption, i) => {
      for (let count = 0; ; count++) {
        const smaller = count < most(i) && rest.size > 0 && this.quotient(rest, assumption);
        if (!smaller) return count;
        rest = smaller;
      }
    });
    return [rest, counts];
  }
}
