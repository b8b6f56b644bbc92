// The two ways in which the kernel decides: a sum is zero by an identity, and it is not zero by intervals.

import { avoidsZero, type Ball, Balls, greatest, most, TooWide } from './balls.ts';
import { type Atom, atomsIn, lcm, type Sum, type Sums, whole, ZERO } from './sums.ts';

/** Values for the parameters, at some precision. `at` may take a disc for x, and uses the same one for xi. */
export interface Sample {
  readonly balls: Balls;
  readonly at: (x?: Ball) => (f: Sum) => Ball;
}

/** An algebraic integer, since radicands have whole coefficients. */
const isAlgebraic = ({ kind, argument }: Atom): boolean =>
  kind === 'turn' || (kind === 'radical' && atomsIn(argument).every(isAlgebraic));

export class Decisions {
  private readonly sums: Sums;
  private readonly parameters: readonly string[];
  private readonly samples = new Map<string, Sample>();

  constructor(sums: Sums, parameters: readonly string[]) {
    this.sums = sums;
    this.parameters = parameters;
  }

  /** The first sample is positive. The later ones vary in sign and size, so that one may make all radicands positive. */
  private sample(bits: number, n = 0): Sample {
    const known = this.samples.get(`${bits} ${n}`);
    if (known) return known;
    const balls = new Balls(bits, this.sums.spend);
    const parameter = (name: string): Ball => {
      const mixed = (BigInt(37 * n + 11 * this.parameters.indexOf(name) + 1000) ** 5n * 7919n) % 1000003n;
      const size = (1009n + (mixed % 997n)) << (n < 2 ? 2n : (mixed / 997n) % 6n);
      return balls.scaled(balls.one, [n % 2 === 1 && mixed % 3n > 0n ? -size : size, 4001n]);
    };
    const evaluator = (x: Ball) => balls.evaluator((name) => (name === 'x' || name === 'xi' ? x : parameter(name)));
    const plain = evaluator(balls.scaled(balls.one, [523n, 1013n]));
    const sample: Sample = { balls, at: (x) => (x ? evaluator(x) : plain) };
    this.samples.set(`${bits} ${n}`, sample);
    return sample;
  }

  private passes(test: (sample: Sample) => boolean, sample: Sample): boolean {
    try {
      return test(sample);
    } catch (error) {
      if (error instanceof TooWide) return false;
      throw error;
    }
  }

  /** Whether the test passes at one of the samples. */
  somewhere(test: (sample: Sample) => boolean): boolean {
    const tries = Array.from({ length: this.parameters.length === 0 ? 1 : 32 }, (_, n) => n);
    return [128, 512, 4096].some((bits) =>
      tries.some((n) => (n < 2 || bits < 4096) && this.passes(test, this.sample(bits, n))),
    );
  }

  /** Whether f is shown not to be the zero function. */
  differsFromZero(f: Sum): boolean {
    return this.somewhere(({ at }) => avoidsZero(at()(f)));
  }

  /** Whether f is shown to be zero wherever no divisor vanishes. */
  isZero(f: Sum): boolean {
    if (f.size === 0) return true;
    const groups = this.sums.grouped(this.merged(this.cleared(f)), (atom) => !isAlgebraic(atom));
    return groups.every(([, number]) => this.isZeroNumber(number));
  }

  /** f, times enough of its denominators that none is left. The last goes first, as it may hold the earlier ones. */
  private cleared(f: Sum): Sum {
    const { sums } = this;
    const [last] = atomsIn(f)
      .filter(({ kind }) => kind === 'inverse')
      .sort((a, b) => b.number - a.number);
    if (!last) return f;
    const groups = sums.grouped(f, (atom) => atom === last).map(([powers, g]) => [powers[0]?.[1][0] ?? 0n, g] as const);
    const top = greatest(groups.map(([n]) => n));
    return this.cleared(sums.sum(groups.map(([n, g]) => sums.times(g, sums.power(last.argument, whole(top - n))))));
  }

  /** Exponents that hold fractions may be equal though they are written differently. */
  private merged(f: Sum): Sum {
    const { sums } = this;
    const hasFraction = ({ kind, argument }: Atom): boolean =>
      kind === 'exp' && atomsIn(argument).some((atom) => atom.kind === 'inverse');
    if (!atomsIn(f).some(hasFraction)) return f;
    const groups = sums.grouped(f, ({ kind }) => kind === 'exp');
    const exponents = groups.map(([powers]) => sums.exponent(powers));
    const first = (e: Sum): Sum => exponents.find((other) => this.isZero(sums.minus(e, other))) ?? ZERO;
    return sums.sum(groups.map(([, g], k) => sums.times(g, sums.exp(first(exponents[k])))));
  }

  /**
   * Liouville's bound. The norm of an algebraic integer other than zero is at least 1. So if its degree is at most d, and no
   * conjugate exceeds h >= 1, then its absolute value is at least h^(1-d). This finds relations such as 2*cos(pi/6) = sqrt(3).
   */
  private isZeroNumber(number: Sum): boolean {
    const { sums } = this;
    if (number.size < 2 || this.passes(({ at }) => avoidsZero(at()(number)), this.sample(128))) return false;
    const orders = new Map<Atom, bigint>();
    const height = (f: Sum): bigint => {
      let total = 0n;
      for (const [{ powers }, [n]] of f) {
        sums.spend(20 * (1 + powers.length));
        for (const [atom, [, d]] of powers) orders.set(atom, lcm(orders.get(atom) ?? 1n, d));
        total += powers.reduce((h, [a]) => (a.kind === 'turn' ? h : h * height(a.argument)), n < 0n ? -n : n);
      }
      return total;
    };
    const [above, below] = sums.content(number);
    const integer = sums.scaled(number, [below, above]);
    const size = height(integer).toString(2).length;
    const degree = [...orders].reduce((d, [{ limit = whole(1) }, order]) => (d * order * limit[0]) / limit[1], 1n);
    const needed = Number(degree) * size;
    const sample = this.sample(512 * Math.ceil((1.2 * needed + size + 256) / 512));
    return this.passes(({ balls, at }) => most(at()(integer)) << BigInt(needed) < balls.one[0], sample);
  }
}

/** Whether f avoids zero for all x between two real points. */
export function avoidsZeroBetween({ balls, at }: Sample, f: Sum, from: Sum, to: Sum): boolean {
  const holds = (low: bigint, high: bigint, depth: number): boolean => {
    const middle = (low + high) / 2n;
    try {
      if (avoidsZero(at([middle, 0n, (high - low) / 2n + 2n])(f))) return true;
    } catch (error) {
      if (!(error instanceof TooWide)) throw error;
    }
    return (
      depth < Math.min(40, Number(balls.bits) / 8) && holds(low, middle, depth + 1) && holds(middle, high, depth + 1)
    );
  };
  const [[a, , r], [b, , s]] = [at()(from), at()(to)];
  return holds(a - r, b + s, 0);
}
