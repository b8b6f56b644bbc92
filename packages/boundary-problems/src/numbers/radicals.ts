import { abs, floorRoot, modulo, primePowers } from './integers.ts';
import type { Scalar } from './scalars.ts';
import type { Signs } from './signs.ts';
import type { Algebraic, Generator, Tower } from './tower.ts';
import { Undecided } from './undecided.ts';

/** The fraction a/n of a turn as a sum of fractions whose denominators are powers of different primes, modulo 1. */
export function partialTurns(a: bigint, n: bigint): { prime: bigint; numerator: bigint; denominator: bigint }[] {
  const inverse = (x: bigint, m: bigint): bigint => (x === 1n ? 1n : m - (m * inverse(m % x, x) - 1n) / x);
  return primePowers(n).map(([prime, exponent]) => {
    const denominator = prime ** BigInt(exponent);
    return {
      prime,
      numerator: modulo(a * inverse((n / denominator) % denominator, denominator), denominator),
      denominator,
    };
  });
}

/** Takes roots in a tower, and extends the tower where it holds none. */
export class Radicals {
  private readonly tower: Tower;
  private readonly signs: Signs;
  private readonly primitiveRoots = new Map<bigint, Algebraic>();

  constructor(tower: Tower, signs: Signs) {
    this.tower = tower;
    this.signs = signs;
  }

  /** The sign at the sample point of a real element that is not zero. */
  sign(a: Algebraic): 1 | -1 {
    const sign = this.signs.sign(a);
    if (sign === undefined) throw new Undecided('the sign of a number under a root could not be determined');
    return sign;
  }

  private magnitude(a: Algebraic): Algebraic {
    return this.tower.scale(this.sign(a), a);
  }

  /** The root of an element that is positive at the sample point. It is positive there too. */
  positiveRoot(a: Algebraic, index: number): Algebraic {
    const primes = primePowers(BigInt(index)).flatMap(([p, exponent]) => Array<number>(exponent).fill(Number(p)));
    return primes.reduce((radicand, p) => this.magnitude(this.primeRoot(radicand, p)), a);
  }

  /** A square root of any element. If the element is not real, the root has a positive real part at the sample point. */
  squareRoot(a: Algebraic): Algebraic {
    const { tower } = this;
    if (tower.isZero(a)) return a;
    if (tower.isReal(a))
      return tower.mul(this.sign(a) > 0 ? tower.one : tower.i, this.positiveRoot(this.magnitude(a), 2));
    const modulus = this.positiveRoot(tower.mul(a, tower.conjugate(a)), 2);
    const half = tower.ratio(1n, 2n);
    const re = this.positiveRoot(tower.mul(half, tower.add(modulus, tower.realPart(a))), 2);
    return tower.add(re, tower.mul(tower.mul(half, tower.i), tower.div(tower.imaginaryPart(a), re)));
  }

  /** Whether `rootOfUnity` can write the roots of unity of this order: those of a power of 2 times 1, 3, 5 or 15. */
  canWrite(order: bigint): boolean {
    return primePowers(order).every(([p, exponent]) => p === 2n || (p <= 5n && exponent === 1));
  }

  /** e^(2πi·a/n). */
  rootOfUnity(a: bigint, n: bigint): Algebraic {
    const { tower } = this;
    return partialTurns(a, n).reduce((product, turn) => {
      let { numerator, denominator } = turn;
      while (denominator > 1n && numerator % turn.prime === 0n)
        [numerator, denominator] = [numerator / turn.prime, denominator / turn.prime];
      return tower.mul(product, tower.power(this.primitiveRoot(denominator), Number(numerator)));
    }, tower.one);
  }

  /** e^(2πi/n), where n is 3, 5 or a power of 2. */
  private primitiveRoot(n: bigint): Algebraic {
    const { tower } = this;
    if (n <= 2n) return tower.ratio(n === 1n ? 1n : -1n);
    const withCosine = (c: Algebraic): Algebraic =>
      tower.add(c, this.squareRoot(tower.sub(tower.mul(c, c), tower.one)));
    let root = this.primitiveRoots.get(n);
    if (root !== undefined) return root;
    if (n === 3n) root = withCosine(tower.ratio(-1n, 2n));
    else if (n === 5n) root = withCosine(tower.sub(this.squareRoot(tower.ratio(5n, 16n)), tower.ratio(1n, 4n)));
    else root = this.squareRoot(this.primitiveRoot(n / 2n));
    this.primitiveRoots.set(n, root);
    return root;
  }

  /** A real root of a positive element. A new radicand has no denominator, and no factor that could stand before the root. */
  private primeRoot(a: Algebraic, p: number): Algebraic {
    const { tower } = this;
    const { scalars } = tower;
    const known = this.find(a, p) ?? (p === 2 ? this.denested(a) : undefined);
    if (known !== undefined) return known;
    const content = scalars.content(a.map(({ scalar }) => scalar));
    const { unit, powers } = scalars.factorise(content);
    const primes = [unit.numerator, unit.denominator].flatMap((n, side) =>
      primePowers(abs(n)).map(([prime, exponent]): [Scalar, number] => [
        scalars.ratio(prime),
        side ? -exponent : exponent,
      ]),
    );
    let root = tower.one;
    let radicand = tower.div(a, tower.of(content));
    const rootOf = (b: Algebraic): Algebraic => this.find(b, p) ?? this.adjoin(b, p);
    for (const [base, exponent] of [...primes, ...powers]) {
      const outside = Math.floor(exponent / p);
      const inside = exponent - p * outside;
      root = tower.scale(scalars.power(base, outside), root);
      if (inside > 0 && a.length === 1 && scalars.rational(base))
        root = tower.mul(root, tower.power(rootOf(tower.of(base)), inside));
      else radicand = tower.scale(scalars.power(base, inside), radicand);
    }
    return tower.mul(root, rootOf(this.magnitude(radicand)));
  }

  private adjoin(radicand: Algebraic, p: number): Algebraic {
    this.signs.assume(radicand);
    return this.tower.adjoin(radicand, p);
  }

  /** √(x + y√r) = u + y√r/(2u) with u = √((x + n)/2), if x² - y²r is a square n². */
  private denested(a: Algebraic): Algebraic | undefined {
    const { tower } = this;
    const level = tower.level(a);
    const s = tower.generators[level];
    if (s?.index !== 2 || tower.hasParameters(a)) return undefined;
    const n = this.find(tower.mul(a, tower.reflect(a, s)), 2, level - 1);
    if (n === undefined) return undefined;
    const [x] = tower.coefficientsIn(a, s);
    const half = tower.ratio(1n, 2n);
    const u = this.positiveRoot(tower.mul(half, tower.add(x, n)), 2);
    return tower.add(u, tower.div(tower.mul(half, tower.sub(a, x)), u));
  }

  /**
   * A real p-th root of a real element, in the generators up to a level. The search is complete for square roots in a
   * tower of square roots, and otherwise for products of radicals. A root that it misses costs an answer, but falsifies none.
   */
  private find(a: Algebraic, p: number, level = this.tower.generators.length - 1): Algebraic | undefined {
    const { tower } = this;
    tower.budget.spend(1);
    if (tower.isZero(a)) return a;
    if (level === 0) return this.findScalar(a[0].scalar, p);
    const s = tower.generators[level];
    const coefficients = tower.coefficientsIn(a, s);
    const present = coefficients.flatMap((c, j) => (tower.isZero(c) ? [] : [j]));
    if (present.length > 1) return p === 2 && s.index === 2 ? this.findOfBinomial(a, s, level) : undefined;
    const [j] = present;
    // (y·s^m)^p = y^p·radicand^q·s^j, where mp = q·index + j.
    for (let m = 0; m < s.index; m++) {
      if ((m * p) % s.index !== j) continue;
      const y = this.find(tower.mul(coefficients[j], tower.power(s.radicand, -(m * p - j) / s.index)), p, level - 1);
      if (y !== undefined) return tower.mul(y, tower.of(1, m * s.monomial));
    }
    return undefined;
  }

  /** If (u + vs)² = x + ys, then the norm is a square n², and u² is one of (x ± n)/2. */
  private findOfBinomial(a: Algebraic, s: Generator, level: number): Algebraic | undefined {
    const { tower } = this;
    const n = this.find(tower.mul(a, tower.reflect(a, s)), 2, level - 1);
    if (n === undefined) return undefined;
    const [x] = tower.coefficientsIn(a, s);
    const half = tower.ratio(1n, 2n);
    for (const twice of [tower.add(x, n), tower.sub(x, n)]) {
      const u = this.find(tower.mul(half, twice), 2, level - 1);
      if (u !== undefined && !tower.isZero(u)) return tower.add(u, tower.div(tower.mul(half, tower.sub(a, x)), u));
    }
    return undefined;
  }

  private findScalar(a: Scalar, p: number): Algebraic | undefined {
    const { scalars } = this.tower;
    const wholeRoot = (n: bigint): bigint | undefined => {
      const root = floorRoot(abs(n), p) * (n < 0n ? -1n : 1n);
      return root ** BigInt(p) === n ? root : undefined;
    };
    // The leading term of a power is a power, which spares most factorisations.
    const [lead] = scalars.expand(a).above;
    if (lead.exponents.some((e) => e % p !== 0) || !wholeRoot(lead.numerator) || !wholeRoot(lead.denominator))
      return undefined;
    const { unit, powers } = scalars.factorise(a);
    const [above, below] = [wholeRoot(unit.numerator), wholeRoot(unit.denominator)];
    if (!above || !below || powers.some(([, exponent]) => exponent % p !== 0)) return undefined;
    return this.tower.of(
      powers.reduce((root, [base, n]) => scalars.mul(root, scalars.power(base, n / p)), scalars.ratio(above, below)),
    );
  }
}
