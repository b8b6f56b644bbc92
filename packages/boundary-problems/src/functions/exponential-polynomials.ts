import type { Constant, Numbers } from '../numbers/numbers.ts';
import { type Algebraic, powerBy } from '../numbers/tower.ts';

/** coefficient·x^degree·e^(rate·x). */
export interface ExponentialTerm {
  readonly coefficient: Constant;
  readonly degree: number;
  readonly rate: Algebraic;
}

/** A sum of terms that differ in degree or rate, and whose coefficients are not zero. */
export type ExponentialPolynomial = readonly ExponentialTerm[];

/** The integro-differential algebra of exponential polynomials in x. */
export class ExponentialPolynomials {
  readonly numbers: Numbers;
  readonly zero: ExponentialPolynomial = [];
  readonly one: ExponentialPolynomial;
  readonly x: ExponentialPolynomial;

  constructor(numbers: Numbers) {
    this.numbers = numbers;
    this.one = this.constant(numbers.one);
    this.x = this.term(numbers.one, 1, numbers.tower.zero);
  }

  term(coefficient: Constant, degree: number, rate: Algebraic): ExponentialPolynomial {
    return this.numbers.isZero(coefficient) ? this.zero : [{ coefficient, degree, rate }];
  }

  constant(c: Constant): ExponentialPolynomial {
    return this.term(c, 0, this.numbers.tower.zero);
  }

  asConstant(f: ExponentialPolynomial): Constant | undefined {
    if (f.some(({ degree, rate }) => degree > 0 || rate.length > 0)) return undefined;
    return f[0]?.coefficient ?? this.numbers.zero;
  }

  /** Equal exactly for terms of the same degree and rate. */
  key({ degree, rate }: Pick<ExponentialTerm, 'degree' | 'rate'>): string {
    return `${this.numbers.tower.key(rate)}^${degree}`;
  }

  isZero(f: ExponentialPolynomial): boolean {
    return f.length === 0;
  }

  equals(f: ExponentialPolynomial, g: ExponentialPolynomial): boolean {
    return this.isZero(this.sub(f, g));
  }

  sum(summands: readonly ExponentialPolynomial[]): ExponentialPolynomial {
    const like = new Map<string, ExponentialTerm[]>();
    for (const term of summands.flat()) {
      const key = this.key(term);
      if (like.get(key)?.push(term) === undefined) like.set(key, [term]);
    }
    this.numbers.budget.requireTerms(like.size);
    return [...like.values()].flatMap((terms) =>
      this.term(this.numbers.sum(terms.map(({ coefficient }) => coefficient)), terms[0].degree, terms[0].rate),
    );
  }

  add(f: ExponentialPolynomial, g: ExponentialPolynomial): ExponentialPolynomial {
    return this.sum([f, g]);
  }

  neg(f: ExponentialPolynomial): ExponentialPolynomial {
    return f.map((term) => ({ ...term, coefficient: this.numbers.neg(term.coefficient) }));
  }

  sub(f: ExponentialPolynomial, g: ExponentialPolynomial): ExponentialPolynomial {
    return this.add(f, this.neg(g));
  }

  scale(c: Constant, f: ExponentialPolynomial): ExponentialPolynomial {
    return f.flatMap(({ coefficient, degree, rate }) => this.term(this.numbers.mul(c, coefficient), degree, rate));
  }

  mul(f: ExponentialPolynomial, g: ExponentialPolynomial): ExponentialPolynomial {
    const { numbers } = this;
    return this.sum(
      f.map((s) => {
        numbers.budget.spend(g.length);
        return g.flatMap((t) =>
          this.term(numbers.mul(s.coefficient, t.coefficient), s.degree + t.degree, numbers.tower.add(s.rate, t.rate)),
        );
      }),
    );
  }

  /** For an exponent that is not negative. */
  power(f: ExponentialPolynomial, exponent: number): ExponentialPolynomial {
    return powerBy((g, h) => this.mul(g, h), this.one, f, exponent);
  }

  /** The inverse of c·e^(αx). No other exponential polynomial has one. */
  inverse(f: ExponentialPolynomial): ExponentialPolynomial | undefined {
    if (f.length !== 1 || f[0].degree > 0) return undefined;
    return this.term(this.numbers.inverse(f[0].coefficient), 0, this.numbers.tower.neg(f[0].rate));
  }

  conjugate(f: ExponentialPolynomial): ExponentialPolynomial {
    const { numbers } = this;
    return f.flatMap((t) => this.term(numbers.conjugate(t.coefficient), t.degree, numbers.tower.conjugate(t.rate)));
  }

  derivative(f: ExponentialPolynomial, times = 1): ExponentialPolynomial {
    if (times === 0) return f;
    const { numbers } = this;
    const terms = f.flatMap(({ coefficient, degree, rate }) => [
      this.term(numbers.mul(numbers.of(rate), coefficient), degree, rate),
      this.term(numbers.mul(numbers.fromInteger(degree), coefficient), degree - 1, rate),
    ]);
    return this.derivative(this.sum(terms), times - 1);
  }

  /** The antiderivative that vanishes at a point. It divides by the rates, so those with parameters must not vanish. */
  integral(f: ExponentialPolynomial, from: Constant): ExponentialPolynomial {
    const antiderivative = this.sum(f.map((term) => this.antiderivative(term)));
    return this.sub(antiderivative, this.constant(this.valueAt(antiderivative, from)));
  }

  private antiderivative({ coefficient, degree, rate }: ExponentialTerm): ExponentialPolynomial {
    const { numbers } = this;
    if (rate.length === 0)
      return this.term(numbers.mul(numbers.ratio(1n, BigInt(degree + 1)), coefficient), degree + 1, rate);
    const inverse = numbers.inverse(numbers.of(rate));
    const terms: ExponentialTerm[] = [];
    let factor = inverse;
    for (let k = degree; k >= 0; k--) {
      terms.push(...this.term(numbers.mul(factor, coefficient), k, rate));
      factor = numbers.mul(numbers.mul(numbers.fromInteger(-k), inverse), factor);
    }
    return terms;
  }

  /** The value at a point that holds no exponential. */
  valueAt(f: ExponentialPolynomial, point: Constant): Constant {
    const { numbers } = this;
    const { tower } = numbers;
    const at = numbers.algebraic(point);
    if (at === undefined) throw new RangeError('a point must not hold an exponential');
    return numbers.sum(
      f.map(({ coefficient, degree, rate }) =>
        numbers.mul(coefficient, numbers.ofSum(numbers.sums.term(tower.power(at, degree), tower.mul(rate, at)))),
      ),
    );
  }
}
