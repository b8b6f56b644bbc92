import type { Values, Word } from '../basic/algebra.ts';
import { reject, type Spend } from '../basic/rejection.ts';
import type { Scalar, Scalars } from '../basic/scalars.ts';
import { exponent, ONCE, signs } from './powers.ts';
import { equal, hasParameter, isUnit, mapped, positionsIn, signAt, termsOf } from './scalars.ts';

/** The exponent of this name, or the base to that power. */
interface Unknown {
  readonly name: string;
  readonly base?: Scalar;
}

const SAMPLES = [2n, -2n].flatMap((n) => [[n, 1n] as const, [n, 4n] as const]);

/**
 * Scalars that depend on exponents. Each n and each b^n is one more independent symbol, so an equation that holds among
 * the symbols holds at all exponents, as long as no divisor ever vanishes.
 */
class Coefficients {
  private readonly unknowns = new Map<number, Unknown>();
  private readonly scalars: Scalars;
  private readonly spend: Spend;
  private readonly one: Scalar;

  constructor(scalars: Scalars) {
    this.scalars = scalars;
    this.spend = scalars.spend;
    this.one = scalars.integer(1n);
  }

  /** The value of a linear form. */
  linear(form: Word): Scalar {
    const { scalars, one } = this;
    return form.reduce((sum, n) => scalars.add(sum, n === ONCE ? one : this.symbol(n.name)), scalars.integer(0n));
  }

  /** base^form */
  power(base: Scalar, form: Word): Scalar {
    const { scalars } = this;
    const open = form.filter((n) => n !== ONCE);
    if (open.length > 0 && positionsIn(scalars, base).length > 0)
      reject('the base of a power holds an exponent or an index');
    return open.reduce(
      (product, { name }) => scalars.mul(product, this.symbol(name, base)),
      scalars.power(base, form.length - open.length),
    );
  }

  substitute(a: Scalar, values: Values): Scalar {
    if (this.unknowns.size === 0 || this.exponentsIn(a).every((name) => !values.has(name))) return a;
    return mapped(this.scalars, a, (position) => {
      const { name = '', base } = this.unknowns.get(position) ?? {};
      const form = values.get(name);
      return form && (base ? this.power(base, form) : this.linear(form));
    });
  }

  /** A sufficient test for being zero at all exponents. */
  vanishes(a: Scalar): boolean {
    return (this.unknowns.size === 0 ? a : this.numerator(a)).above.size === 0;
  }

  /** A divisor with exponents must not vanish at any of them. Parameters count as indeterminates in it. */
  inverse(a: Scalar): Scalar {
    if (this.exponentsIn(a).length === 0) return this.scalars.inverse(a);
    const parts = this.terms(a).flatMap(({ rest, bases }) => [rest, ...bases.values()]);
    // No finite list says where a divisor vanishes that holds both an exponent and a parameter.
    if (parts.some((part) => hasParameter(this.scalars, part))) this.scalars.isGeneric = true;
    // A least zero would be a smaller zero of one of the cases, so a divisor that comes round again needs no second look.
    const cases = new Map([['', this.numerator(a)]]);
    for (const f of cases.values())
      if (!this.isPlainlyNonZero(f))
        for (const values of signs(this.exponentsIn(f))) {
          this.spend(2000);
          const next = this.numerator(this.substitute(f, values));
          cases.set(this.scalars.key(next), next);
        }
    return this.scalars.reciprocal(a);
  }

  private exponentsIn(a: Scalar): string[] {
    return [...new Set(positionsIn(this.scalars, a).flatMap((position) => this.unknowns.get(position)?.name ?? []))];
  }

  private symbol(name: string, base?: Scalar): Scalar {
    const { scalars } = this;
    if (base && equal(scalars, base, this.one)) return this.one;
    this.spend(this.unknowns.size);
    const isIt = (known: Unknown): boolean =>
      known.name === name && (known.base && base ? equal(scalars, known.base, base) : known.base === base);
    const position = [...this.unknowns].find(([, known]) => isIt(known))?.[0] ?? scalars.addMember();
    this.unknowns.set(position, { name, base });
    return scalars.parameter(position, 1n);
  }

  /** The terms of the numerator, each as a scalar without powers b^n, and one base for each exponent. */
  private terms(a: Scalar): { rest: Scalar; bases: Map<string, Scalar> }[] {
    const { scalars, one } = this;
    return termsOf(scalars, a).map(([coefficient, powers]) => {
      const bases = new Map<string, Scalar>();
      let rest = coefficient;
      for (const [position, times] of powers) {
        const { name = '', base } = this.unknowns.get(position) ?? {};
        if (base) bases.set(name, scalars.mul(bases.get(name) ?? one, scalars.power(base, Number(times))));
        else rest = scalars.mul(rest, scalars.parameter(position, times));
      }
      return { rest, bases };
    });
  }

  /** With a^n·b^n written as (ab)^n. */
  private numerator(a: Scalar): Scalar {
    const { scalars } = this;
    return this.terms(a)
      .map(({ rest, bases }) => [...bases].reduce((s, [name, base]) => scalars.mul(s, this.symbol(name, base)), rest))
      .reduce((s, t) => scalars.add(s, t), scalars.integer(0n));
  }

  /** Rejects a constant that is zero. Otherwise, whether f moves away from zero as any exponent grows. */
  private isPlainlyNonZero(f: Scalar): boolean {
    const { scalars, one } = this;
    if (positionsIn(scalars, f).some((position) => !this.unknowns.has(position))) reject('a divisor holds an index');
    const names = this.exponentsIn(f);
    if (names.length === 0) return isUnit(scalars, f) || reject('a divisor vanishes at some value of the exponents');
    const terms = this.terms(f);
    const common = [...terms[0].bases].filter(
      ([name, base]) =>
        isUnit(scalars, base) && terms.every(({ bases }) => equal(scalars, bases.get(name) ?? one, base)),
    );
    if (common.length > 0) {
      const symbols = common.flatMap(([name, base]) => positionsIn(scalars, this.power(base, [exponent(name)])));
      return this.isPlainlyNonZero(mapped(scalars, f, (position) => (symbols.includes(position) ? one : undefined)));
    }
    // What is not zero at some values of the parameters is not zero as a polynomial in them.
    const first = this.substitute(f, new Map(names.map((name) => [name, []])));
    const moving = terms.filter(({ rest, bases }) => bases.size > 0 || this.exponentsIn(rest).length > 0);
    return SAMPLES.some((point) => {
      const start = signAt(scalars, first, point);
      const grows = (base: Scalar): boolean => signAt(scalars, scalars.add(base, scalars.integer(-1n)), point) >= 0;
      return (
        Math.abs(start) === 1 &&
        moving.every(({ rest, bases }) => signAt(scalars, rest, point) * start >= 0 && [...bases.values()].every(grows))
      );
    });
  }
}

const made = new WeakMap<Scalars, Coefficients>();

/** One ring has one set of symbols. */
export function coefficientsOf(scalars: Scalars): Coefficients {
  const coefficients = made.get(scalars) ?? new Coefficients(scalars);
  made.set(scalars, coefficients);
  return coefficients;
}
