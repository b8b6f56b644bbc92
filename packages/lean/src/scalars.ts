import type { Reader } from '@shirshov/kernel';

/** A coefficient as the kernel reads it. */
export type Scalar = ReturnType<Reader['scalar']>;

/** A polynomial with whole coefficients. A monomial is the kernel's code for it. */
type Whole = readonly (readonly [monomial: bigint, coefficient: bigint])[];

/** One element twice: in the usual notation, and as the `Expr` whose value unfolds to that. */
interface Written {
  readonly text: string;
  readonly code: string;
  readonly isSum?: boolean;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;
const operand = ({ text, isSum }: Written): string => (isSum ? `(${text})` : text);
const whole = (n: bigint): Written => ({ text: `${n}`, code: `(.num ${n})` });
const negative = ({ text, code }: Written): Written => ({ text: `-${text}`, code: `(.neg ${code})` });
const times = (a: Written, b: Written): Written => ({
  text: `${operand(a)} * ${operand(b)}`,
  code: `(.mul ${a.code} ${b.code})`,
});

/**
 * Writes coefficients as elements of any commutative ring `K`, for Scalars.lean. All denominators divide a power of one
 * polynomial, and a hypothesis gives that an inverse.
 */
export class Coefficients {
  /** The parameters, the inverse and the hypotheses, as they stand in a theorem after `{K : Type} [CommRing K]`. */
  readonly binders: readonly string[];
  /** The elements of `K` among those binders. */
  readonly elements: readonly string[];
  /** The names of the hypotheses among them. */
  readonly hypotheses: readonly string[];
  /** A closed term of the type `Arithmetic Scalar`. */
  readonly arithmetic: string;
  /** A term of the type `Scalar → K`. */
  readonly value: string;
  /** A proof of `arithmetic.Model value`. */
  readonly model: string;
  private readonly scalars: Reader['algebra']['scalars'];
  private readonly parameters: readonly string[];
  private readonly inverse: string;
  /** The denominator is this number, times the assumptions at these positions. */
  private readonly number: bigint = 1n;
  private readonly assumed = new Set<number>();

  /**
   * `parameters` are the Lean names of the theory's parameters, and `all` holds each scalar that will be written. The
   * reader must know the certificate's assumptions. `fresh` makes a name that nothing else has.
   */
  constructor(reader: Reader, parameters: readonly string[], all: Iterable<Scalar>, fresh: (name: string) => string) {
    this.scalars = reader.algebra.scalars;
    this.parameters = parameters;
    for (const { above, below } of all) {
      for (const [, d] of above.values()) this.number = lcm(this.number, d);
      for (const [i, power] of below.entries()) if (power > 0) this.assumed.add(i);
    }
    const assumptions = [...this.assumed].sort((i, j) => i - j).map((i) => this.cleared(i));
    const factors = [
      ...(this.number === 1n ? [] : [whole(this.number)]),
      ...assumptions.map((assumption) => this.written(this.terms(assumption))),
    ];
    const divides = factors.length > 0;
    const denominator = divides ? factors.reduce(times) : whole(1n);
    const p = this.scalars.modulus;
    this.inverse = divides ? fresh('inverse') : '1';
    const inverts = divides ? fresh('inverts') : undefined;
    const characteristic = p > 0n ? fresh('characteristic') : undefined;
    this.elements = divides ? [...parameters, this.inverse] : parameters;
    this.hypotheses = [inverts, characteristic].filter((name) => name !== undefined);
    this.binders = [
      ...(this.elements.length > 0 ? [`(${this.elements.join(' ')} : K)`] : []),
      ...(inverts ? [`(${inverts} : ${operand(denominator)} * ${this.inverse} = 1)`] : []),
      ...(characteristic ? [`(${characteristic} : (${p} : K) = 0)`] : []),
    ];
    const values = `[${parameters.join(', ')}] (${this.inverse} : K)`;
    this.arithmetic = `(Shirshov.Scalar.arithmetic ${p} ${denominator.code})`;
    this.value = `(Shirshov.Scalar.value ${values})`;
    this.model = `(Shirshov.Scalar.model ${p} ${denominator.code} ${values} ${characteristic ?? 'rfl'} ${inverts ?? '(Lean.Grind.Semiring.mul_one 1)'})`;
  }

  /** The scalar as a term of the type `K`, without outer parentheses. It is `value (code scalar)`, by `rfl`. */
  text(scalar: Scalar): string {
    const [numerator, power] = this.fraction(scalar);
    if (power === 0) return numerator.text;
    return `${operand(numerator)} * ${this.inverse}${power > 1 ? ` ^ ${power}` : ''}`;
  }

  /** The scalar as a term of the type `Scalar`. */
  code(scalar: Scalar): string {
    const [numerator, power] = this.fraction(scalar);
    return `(.written ${numerator.code} ${power})`;
  }

  /** An assumption, times the least number that makes its coefficients whole. */
  private cleared(position: number): Scalar {
    const above = this.scalars.assumptions[position];
    const multiple = [...above.values()].reduce((n, [, d]) => lcm(n, d), 1n);
    return this.scalars.mul({ above, below: [] }, this.scalars.integer(multiple));
  }

  /** The numerator, and the least power of the denominator that makes it whole and leaves no assumption below. */
  private fraction({ above, below }: Scalar): [Written, number] {
    const { scalars } = this;
    const hasRatio = [...above.values()].some(([, d]) => d > 1n);
    const power = Math.max(hasRatio ? 1 : 0, ...below);
    let numerator = scalars.mul({ above, below: [] }, scalars.integer(this.number ** BigInt(power)));
    for (const i of this.assumed) {
      const [cleared, times] = [this.cleared(i), below[i] ?? 0];
      const multiple = { above: scalars.quotient(cleared.above, scalars.assumptions[i]) ?? new Map(), below: [] };
      numerator = scalars.mul(
        scalars.mul(numerator, scalars.power(multiple, times)),
        scalars.power(cleared, power - times),
      );
    }
    return [this.written(this.terms(numerator)), power];
  }

  private terms({ above }: Scalar): Whole {
    const p = this.scalars.modulus;
    return [...above]
      .map(([monomial, [n, d]]) => {
        if (d !== 1n) throw new Error('a scalar was not announced, and its denominator has no inverse');
        return [monomial, 2n * n > p ? n - p : n] as const;
      })
      .sort(([m], [n]) => (m < n ? 1 : -1));
  }

  private written(terms: Whole): Written {
    let sum: Written | undefined;
    for (const [monomial, n] of terms) {
      const factors = this.scalars
        .powersIn(monomial, 0)
        .reverse()
        .map(([i, power]): Written => {
          const [text, code] = [this.parameters[i], `(.var ${i})`];
          return power === 1n ? { text, code } : { text: `${text} ^ ${power}`, code: `(.pow ${code} ${power})` };
        });
      const size = n < 0n ? -n : n;
      if (size !== 1n || factors.length === 0) factors.unshift(whole(size));
      // Lean reads -a * b as (-a) * b.
      if (sum === undefined && n < 0n) factors[0] = negative(factors[0]);
      const term = factors.reduce(times);
      const [sign, name] = n < 0n ? ['-', 'sub'] : ['+', 'add'];
      sum = sum
        ? { text: `${sum.text} ${sign} ${term.text}`, code: `(.${name} ${sum.code} ${term.code})`, isSum: true }
        : term;
    }
    return sum ?? whole(0n);
  }
}
