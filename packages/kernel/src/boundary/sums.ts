// Every formula is held as a sum of monomials in atoms, with rational coefficients and rational exponents.
// Each simplification here is an identity of complex numbers, so a sum that cancels is zero wherever no divisor vanishes.

import { giveUp, reject, type Spend } from '../basic/rejection.ts';
import { gcd, limbs, powerModulo, type Ratio } from '../basic/scalars.ts';

/**
 * A `name` is x, xi, pi or a parameter. Of its argument a, an `exp` is e^a, an `inverse` is 1/a, and a `radical` is a itself,
 * of which principal powers below 1 are taken. The power q of a `turn` is e^(2πiq), where the denominator of q is a power of one prime.
 */
export interface Atom {
  readonly kind: 'name' | 'exp' | 'inverse' | 'radical' | 'turn';
  /** The atoms in the argument have lesser numbers. */
  readonly number: number;
  readonly name: string;
  readonly argument: Sum;
  /** The names on which it depends. */
  readonly names: ReadonlySet<string>;
  /** For a radical or a turn, this power equals the argument. */
  readonly limit?: Ratio;
}
export type Power = readonly [Atom, Ratio];
export interface Monomial {
  readonly key: string;
  readonly powers: readonly Power[];
  readonly products: Map<Monomial, Sum>;
}
export type Sum = ReadonlyMap<Monomial, Ratio>;

export const ZERO: Sum = new Map();
export const whole = (n: bigint | number): Ratio => [BigInt(n), 1n];
export const lcm = (m: bigint, n: bigint): bigint => (m / gcd(m, n)) * n;
export const atomsIn = (f: Sum): Atom[] => [...new Set([...f.keys()].flatMap(({ powers }) => powers.map(([a]) => a)))];
export const namesIn = (f: Sum): Set<string> => new Set(atomsIn(f).flatMap(({ names }) => [...names]));
export const sorted = (f: Sum): [Monomial, Ratio][] => [...f].sort(([m], [n]) => (m.key < n.key ? -1 : 1));
export const keyOf = (f: Sum): string => sorted(f).reduce((text, [m, q]) => `${text}${q}(${m.key})`, '');

/** Coprime factors of n with their exponents. Those below 1000 are prime. */
function factors(n: bigint): [bigint, bigint][] {
  const found: [bigint, bigint][] = [];
  let rest = n;
  for (let p = 2n; p < 1000n && rest > 1n; p++) {
    let times = 0n;
    for (; rest % p === 0n; times++) rest /= p;
    if (times > 0n) found.push([p, times]);
  }
  return rest > 1n ? [...found, [rest, 1n]] : found;
}

export class Sums {
  /** All that has been divided by or noted, with its text if it was read. Nothing is shown until these are known not to vanish. */
  readonly divisors = new Map<string, { readonly sum: Sum; readonly text?: string }>();
  readonly spend: Spend;
  private readonly atoms = new Map<string, Atom>();
  private readonly monomials = new Map<string, Monomial>();
  readonly one: Sum;
  readonly i: Sum;
  readonly pi: Sum;

  constructor(spend: Spend) {
    this.spend = spend;
    this.one = this.term([]);
    this.i = this.turn([1n, 4n]);
    this.pi = this.name('pi');
  }

  ratio(n: bigint, d: bigint): Ratio {
    this.spend(8 + (d === 1n ? (limbs(n) ** 2) >> 3 : 16 * limbs(n) * limbs(d)));
    const common = d === 1n ? d : d < 0n ? -gcd(n, d) : gcd(n, d);
    return [n / common, d / common];
  }

  private plus([a, b]: Ratio, [c, d]: Ratio): Ratio {
    return this.ratio(a * d + c * b, b * d);
  }

  private atom(kind: Atom['kind'], name: string, argument: Sum, limit?: Ratio): Atom {
    const key = `${kind} ${name} ${keyOf(argument)}`;
    this.spend(50 + key.length);
    const names = kind === 'name' ? new Set([name]) : namesIn(argument);
    const atom = this.atoms.get(key) ?? { kind, number: this.atoms.size, name, argument, names, limit };
    this.atoms.set(key, atom);
    return atom;
  }

  /** A product of powers of different atoms, each of which is below its limit. */
  term(all: readonly Power[], coefficient = whole(1)): Sum {
    const powers = all.filter(([, [n]]) => n !== 0n).sort(([a], [b]) => a.number - b.number);
    const key = powers.map(([atom, q]) => `${atom.number}^${q}`).join(' ');
    this.spend(40 + 2 * key.length);
    const monomial = this.monomials.get(key) ?? { key, powers, products: new Map() };
    this.monomials.set(key, monomial);
    return coefficient[0] === 0n ? ZERO : new Map([[monomial, coefficient]]);
  }

  name(name: string): Sum {
    return this.term([[this.atom('name', name, ZERO), whole(1)]]);
  }

  private addTo(sum: Map<Monomial, Ratio>, f: Sum, [n, d]: Ratio): Map<Monomial, Ratio> {
    for (const [m, [a, b]] of f) {
      const q = this.plus(sum.get(m) ?? [0n, 1n], [a * n, b * d]);
      if (q[0] === 0n) sum.delete(m);
      else sum.set(m, q);
    }
    return sum;
  }

  sum(all: readonly Sum[]): Sum {
    return all.reduce((sum: Map<Monomial, Ratio>, f) => this.addTo(sum, f, [1n, 1n]), new Map());
  }

  scaled(f: Sum, q: Ratio): Sum {
    return this.addTo(new Map(), f, q);
  }

  minus(f: Sum, g: Sum): Sum {
    this.spend(f.size);
    return this.addTo(new Map(f), g, whole(-1));
  }

  times(f: Sum, g: Sum): Sum {
    const sum = new Map<Monomial, Ratio>();
    for (const [m, [a, b]] of f) for (const [n, [c, d]] of g) this.addTo(sum, this.joined(m, n), [a * c, b * d]);
    return sum;
  }

  product(all: readonly Sum[]): Sum {
    return all.reduce((f, g) => this.times(f, g), this.one);
  }

  private joined(m: Monomial, n: Monomial): Sum {
    const known = m.products.get(n);
    if (known) return known;
    const powers = new Map(m.powers);
    const carried: Sum[] = [];
    for (const [atom, q] of n.powers) {
      const [a, b] = this.plus(powers.get(atom) ?? [0n, 1n], q);
      const isOver = atom.limit && a * atom.limit[1] >= atom.limit[0] * b;
      powers.set(atom, isOver ? [0n, 1n] : [a, b]);
      if (isOver) carried.push(this.raised(atom, [a, b]));
    }
    const product = carried.reduce((f, g) => this.times(f, g), this.term([...powers]));
    m.products.set(n, product);
    return product;
  }

  /** Any power of an atom. */
  raised(atom: Atom, [n, d]: Ratio): Sum {
    const { kind, limit, argument } = atom;
    if (n < 0n && kind === 'inverse') return this.power(argument, whole(-n));
    const rest = ((n % d) + d) % d;
    if (limit && rest !== n)
      return this.times(
        this.raised(atom, [rest, d]),
        kind === 'turn' ? this.one : this.power(argument, whole((n - rest) / d)),
      );
    if (!limit || n * limit[1] < limit[0] * d) return this.term([[atom, [n, d]]]);
    return this.times(this.raised(atom, this.plus([n, d], [-limit[0], limit[1]])), argument);
  }

  /** The positive rational by which f divides into coprime whole coefficients. */
  content(f: Sum): Ratio {
    return [...f.values()].reduce(([a, b], [c, d]) => this.ratio(gcd(a, c), lcm(b, d)), [0n, 1n]);
  }

  /** The one rational multiple of f, which has terms, that stands for all its multiples; and the factor. */
  primitive(f: Sum): [Sum, Ratio] {
    const [n, d] = this.content(f);
    const scale = this.ratio(d, sorted(f)[0][1][0] < 0n ? -n : n);
    return [this.scaled(f, scale), scale];
  }

  /** Notes that f must not vanish. */
  note(f: Sum, text?: string): void {
    const [sum] = this.primitive(f);
    if (!this.divisors.has(keyOf(sum))) this.divisors.set(keyOf(sum), { sum, text });
  }

  inverse(f: Sum, text?: string): Sum {
    if (f.size === 0) reject('a divisor is zero');
    this.note(f, text);
    const [[primitive, scale], [{ powers }]] = [this.primitive(f), f.keys()];
    if (f.size > 1) return this.term([[this.atom('inverse', '', primitive), whole(1)]], scale);
    return this.scaled(this.product(powers.map(([atom, [a, b]]) => this.raised(atom, [-a, b]))), scale);
  }

  /** The principal value. */
  power(f: Sum, [n, d]: Ratio): Sum {
    if (n < 0n && d === 1n) return this.power(this.inverse(f), whole(-n));
    if (n > 10_000n || n < -10_000n || d > 1000n) giveUp('an exponent is too large');
    if (d === 1n) {
      if (n < 2n) return n === 0n ? this.one : f;
      const half = this.power(f, whole(n / 2n));
      return this.product([half, half, n % 2n === 1n ? f : this.one]);
    }
    if (f.size === 0) return this.power(f, whole(n));
    const radical = (g: Sum, times: bigint): Sum =>
      keyOf(g) === keyOf(this.one) ? g : this.raised(this.atom('radical', '', g, whole(1)), this.ratio(times * n, d));
    const [above, below] = this.content(f);
    this.spend(2000 * (limbs(above) + limbs(below)) ** 2);
    return this.product([
      radical(this.scaled(f, [below, above]), 1n),
      ...factors(above).map(([p, times]) => radical(this.term([], whole(p)), times)),
      ...factors(below).map(([p, times]) => radical(this.term([], whole(p)), -times)),
    ]);
  }

  /** e^(2πin/d), as a product over the primes p of d. The p-th roots of unity add up to zero, which gives the limit. */
  private turn([n, d]: Ratio): Sum {
    const parts = factors(d).map(([p, times]) => {
      if (p >= 1000n || times > 64n) giveUp('a root of unity has too high an order');
      const modulus = p ** times;
      const share = n * powerModulo(d / modulus, modulus - modulus / p - 1n, modulus);
      const turn = this.atom('turn', `${p}`, ZERO, [p - 1n, p]);
      if (turn.argument.size === 0) {
        const others = Array.from({ length: Number(p) - 1 }, (_, j) => this.term([[turn, this.ratio(BigInt(j), p)]]));
        Object.assign(turn, { argument: this.scaled(this.sum(others), whole(-1)) });
      }
      return this.raised(turn, this.ratio(share, modulus));
    });
    return this.product(parts);
  }

  exp(f: Sum): Sum {
    const halfTurn = this.times(this.i, this.pi);
    return this.product(
      [...f].map(([m, [n, d]]) =>
        halfTurn.has(m)
          ? this.turn(this.ratio(n, 2n * d))
          : this.term([[this.atom('exp', '', this.term(m.powers)), [n, d]]]),
      ),
    );
  }

  /** For a product of powers of e, its exponent. Other atoms are passed over. */
  exponent(powers: readonly Power[]): Sum {
    return this.sum(powers.flatMap(([atom, q]) => (atom.kind === 'exp' ? [this.scaled(atom.argument, q)] : [])));
  }

  /** Writes f as a sum of products of the chosen powers, each with its coefficient. */
  grouped(f: Sum, isChosen: (atom: Atom) => boolean): [readonly Power[], Sum][] {
    const groups = new Map<Monomial, Sum[]>();
    for (const [{ powers }, q] of f) {
      const [chosen] = this.term(powers.filter(([atom]) => isChosen(atom))).keys();
      const rest = powers.filter(([atom]) => !isChosen(atom));
      if (!groups.has(chosen)) groups.set(chosen, []);
      groups.get(chosen)?.push(this.term(rest, q));
    }
    return [...groups].map(([{ powers }, terms]) => [powers, this.sum(terms)]);
  }
}
