import { refuse, type Setting } from './claim.ts';
import type { Scalar } from './syntax.ts';

type Terms = Scalar['above'];

/** One element twice: in the usual notation, and as the `Expr` whose value unfolds to that. */
interface Written {
  readonly text: string;
  readonly code: string;
  readonly isSum?: boolean;
  readonly isLetter?: boolean;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;
const commonDenominator = (terms: Terms): bigint => terms.reduce((n, term) => lcm(n, term.denominator), 1n);
const operand = ({ text, isSum }: Written): string => (isSum ? `(${text})` : text);
const whole = (n: bigint): Written => ({ text: `${n}`, code: `(.num ${n})` });
const negative = ({ text, code }: Written): Written => ({ text: `-${text}`, code: `(.neg ${code})` });
const raised = (base: Written, power: number): Written =>
  power === 1
    ? base
    : { text: `${base.isLetter ? base.text : `(${base.text})`} ^ ${power}`, code: `(.pow ${base.code} ${power})` };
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
  private readonly modulus: bigint;
  private readonly parameters: readonly string[];
  private readonly inverse: string;
  /** The denominator is this number, times the assumptions that divide something. */
  private readonly number: bigint;
  /** Each assumption is written `multiple` times, which makes its coefficients whole. */
  private readonly assumed: readonly { position: number; multiple: bigint; written: Written }[];

  /** `all` holds each scalar that will be written, and `ring` is the name of `K`. */
  constructor({ certificate: { theory, assumes }, read, names }: Setting, all: readonly Scalar[], ring = 'K') {
    if (theory.roots?.length || theory.equations?.length) refuse('its parameters obey an equation');
    const p = BigInt(/^GF\((\d+)\)$/.exec(theory.field)?.[1] ?? 0);
    const parameters = theory.parameters.map((name) => names.symbol(name));
    this.modulus = p;
    this.parameters = parameters;
    this.number = commonDenominator(all.flatMap(({ above }) => above));
    this.assumed = assumes.flatMap((text, position) => {
      if (!all.some(({ below }) => below[position] > 0)) return [];
      const { above } = read.scalar(text);
      const multiple = commonDenominator(above);
      return [{ position, multiple, written: this.written(above, multiple) }];
    });
    const factors = [
      ...(this.number === 1n ? [] : [whole(this.number)]),
      ...this.assumed.map(({ written }) => written),
    ];
    const divides = factors.length > 0;
    const denominator = divides ? factors.reduce(times) : whole(1n);
    this.inverse = divides ? names.fresh('inverse') : '1';
    const inverts = divides ? names.fresh('inverts') : undefined;
    const characteristic = p > 0n ? names.fresh('characteristic') : undefined;
    this.elements = divides ? [...parameters, this.inverse] : parameters;
    this.hypotheses = [inverts, characteristic].filter((name) => name !== undefined);
    this.binders = [
      ...(this.elements.length > 0 ? [`(${this.elements.join(' ')} : ${ring})`] : []),
      ...(inverts ? [`(${inverts} : ${operand(denominator)} * ${this.inverse} = 1)`] : []),
      ...(characteristic ? [`(${characteristic} : (${p} : ${ring}) = 0)`] : []),
    ];
    const values = `[${parameters.join(', ')}] (${this.inverse} : ${ring})`;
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

  /** The numerator, and the least power of the denominator that makes it whole and leaves no assumption below. */
  private fraction({ above, below }: Scalar): [Written, number] {
    const power = Math.max(commonDenominator(above) > 1n ? 1 : 0, ...below);
    let multiple = this.number ** BigInt(power);
    const factors: Written[] = [];
    for (const assumption of this.assumed) {
      const divided = below[assumption.position] ?? 0;
      multiple *= assumption.multiple ** BigInt(divided);
      if (divided < power) factors.push(raised(assumption.written, power - divided));
    }
    return [factors.reduce(times, this.written(above, multiple)), power];
  }

  /** A multiple of a polynomial in the parameters. */
  private written(terms: Terms, multiple: bigint): Written {
    let sum: Written | undefined;
    for (const { numerator, denominator, powers } of terms) {
      if (multiple % denominator !== 0n)
        throw new Error('a scalar was not announced, so its denominator has no inverse');
      const residue = numerator * (multiple / denominator);
      const n = 2n * residue > this.modulus ? residue - this.modulus : residue;
      const factors = powers.flatMap((power, i) =>
        power === 0 ? [] : [raised({ text: this.parameters[i], code: `(.var ${i})`, isLetter: true }, power)],
      );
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
