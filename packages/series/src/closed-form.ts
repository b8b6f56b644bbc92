import { type Budget, type Coefficients, choices, power } from '@shirshov/scalars';
import { longestLine, type Point, range, type Sample, total } from './grid.ts';

/** The product, over the exponents n, of n^degree * base^n. */
export interface Monomial<K> {
  readonly degrees: readonly number[];
  readonly bases: readonly K[];
}

export interface ClosedFormTerm<K> extends Monomial<K> {
  readonly coefficient: K;
}

/** A quotient of two sums. */
export interface ClosedForm<K> {
  readonly above: readonly ClosedFormTerm<K>[];
  readonly below: readonly ClosedFormTerm<K>[];
}

/** A closed form whose coefficients are unknown. */
interface Ansatz<K> {
  readonly above: readonly Monomial<K>[];
  readonly below: readonly Monomial<K>[];
}

/** So many samples must be left over once the coefficients are determined. */
const SPARE = 2;
const MOST_DEGREE = 5;
const MOST_UNKNOWNS = 14;
/** The scalars of an elimination are large, so a product is far dearer than a step of rewriting. */
const STEPS_FOR_A_PRODUCT = 8;

class Fitter<K> {
  private readonly ring: Coefficients<K>;
  private readonly budget: Budget;

  constructor(ring: Coefficients<K>, budget: Budget) {
    this.ring = ring;
    this.budget = budget;
  }

  fit(samples: readonly Sample<K>[]): ClosedForm<K> | undefined {
    const dimension = samples[0].at.length;
    const ones = range(dimension).map(() => this.ring.one);
    const first = (list: readonly Ansatz<K>[]): ClosedForm<K> | undefined => {
      const unknowns = ({ above, below }: Ansatz<K>): number => above.length + below.length - 1;
      const most = Math.min(samples.length - SPARE, MOST_UNKNOWNS);
      for (const ansatz of list.filter((a) => unknowns(a) <= most).sort((a, b) => unknowns(a) - unknowns(b))) {
        const found = this.solve(ansatz, samples);
        if (found) return found;
      }
      return undefined;
    };
    const plain = this.rational(ones);
    return (
      first(plain.slice(0, 1)) ??
      first([...plain, ...(dimension === 1 ? this.onLine(longestLine(samples, 0)) : this.onGrid(samples))])
    );
  }

  private dot(a: readonly K[], b: readonly K[]): K {
    const { ring } = this;
    this.budget.spend(STEPS_FOR_A_PRODUCT * a.length);
    return a.reduce((sum, c, i) => (ring.isZero(c) ? sum : ring.add(sum, ring.mul(c, b[i]))), ring.zero);
  }

  /** A non-zero vector that is orthogonal to all rows, and ends in as many zeros as possible. */
  private nullVector(rows: Iterable<readonly K[]>, width: number): K[] | undefined {
    const { ring } = this;
    const monic = (vector: K[]): K[] => {
      const inverse = ring.inverse(vector.findLast((c) => !ring.isZero(c)) ?? ring.one) ?? ring.one;
      return vector.map((c) => ring.mul(inverse, c));
    };
    let basis = range(width).map((i) => range(width).map((j) => (i === j ? ring.one : ring.zero)));
    for (const row of rows) {
      const errors = basis.map((vector) => this.dot(vector, row));
      const at = errors.findIndex((error) => !ring.isZero(error));
      if (at < 0) continue;
      const pivot = basis[at];
      basis = basis.flatMap((vector, i) =>
        i === at ? [] : [monic(vector.map((c, j) => ring.sub(ring.mul(errors[at], c), ring.mul(errors[i], pivot[j]))))],
      );
      if (basis.length === 0) return undefined;
    }
    return basis[0];
  }

  private valuesAt(monomials: readonly Monomial<K>[], at: Point): K[] {
    const { ring } = this;
    return monomials.map(({ degrees, bases }) =>
      at
        .map((n, i) => ring.mul(ring.fromInteger(BigInt(n) ** BigInt(degrees[i])), power(ring, bases[i], BigInt(n))))
        .reduce(ring.mul),
    );
  }

  private *equations({ above, below }: Ansatz<K>, samples: readonly Sample<K>[]): Generator<K[]> {
    const { mul, neg } = this.ring;
    for (const { at, value } of samples)
      yield [...this.valuesAt(above, at), ...this.valuesAt(below, at).map((c) => neg(mul(value, c)))];
  }

  private solve(ansatz: Ansatz<K>, samples: readonly Sample<K>[]): ClosedForm<K> | undefined {
    const { isZero } = this.ring;
    const { above, below } = ansatz;
    const solution = this.nullVector(this.equations(ansatz, samples), above.length + below.length);
    const divisor = solution?.slice(above.length) ?? [];
    if (!solution || samples.some(({ at }) => isZero(this.dot(divisor, this.valuesAt(below, at))))) return undefined;
    const sum = (monomials: readonly Monomial<K>[], coefficients: readonly K[]): ClosedFormTerm<K>[] =>
      monomials.flatMap((m, i) => (isZero(coefficients[i]) ? [] : [{ ...m, coefficient: coefficients[i] }]));
    return { above: sum(above, solution), below: sum(below, divisor) };
  }

  /** A geometric factor times a rational function, for all small degrees. The constant comes first. */
  private rational(bases: readonly K[], mostDegree: number = MOST_DEGREE): Ansatz<K>[] {
    const upTo = (degree: number, of: readonly K[]): Monomial<K>[] =>
      choices(bases.map(() => range(degree + 1)))
        .filter((degrees) => total(degrees) <= degree)
        .sort((a, b) => total(a) - total(b))
        .map((degrees) => ({ degrees, bases: of }));
    const ones = bases.map(() => this.ring.one);
    return range(mostDegree + 1).flatMap((lower) =>
      range(mostDegree + 1 - lower).map((upper) => ({ above: upTo(upper, bases), below: upTo(lower, ones) })),
    );
  }

  private distinct(values: readonly K[]): K[] {
    const { ring } = this;
    return values.filter((a, i) => !ring.isZero(a) && values.findIndex((b) => ring.equals(a, b)) === i);
  }

  private inverses(values: readonly K[]): K[] {
    return values.flatMap((a) => this.ring.inverse(a) ?? []);
  }

  /** The characteristic polynomial of the shortest linear recurrence of the values, lowest coefficient first. */
  private recurrence(values: readonly K[]): K[] {
    for (let order = 1; order <= 4 && 2 * order <= values.length; order++) {
      const rows = range(values.length - order).map((i) => values.slice(i, i + order + 1));
      const found = this.nullVector(rows, order + 1);
      if (found && this.ring.equals(found[order], this.ring.one)) return found;
    }
    return [];
  }

  /** The roots of a monic polynomial, with repetitions, if all but one multiple root are among the candidates. */
  private roots(f: readonly K[], candidates: readonly K[]): K[] {
    const { ring } = this;
    const degree = f.length - 1;
    if (degree < 1) return [];
    const means = this.inverses([ring.fromInteger(BigInt(-degree))]).map((c) => ring.mul(c, f[degree - 1]));
    for (const root of [...means, ring.one, ...candidates]) {
      const horner = [...f];
      for (let i = degree - 1; i >= 0; i--) horner[i] = ring.add(f[i], ring.mul(root, horner[i + 1]));
      if (ring.isZero(horner[0])) return ring.isZero(root) ? [] : [root, ...this.roots(horner.slice(1), candidates)];
    }
    return [];
  }

  private onLine(values: readonly K[]): Ansatz<K>[] {
    const { ring } = this;
    const term = (base: K, degree = 0): Monomial<K> => ({ degrees: [degree], bases: [base] });
    const unit = [term(ring.one)];
    const positive = [ring.one, ring.fromInteger(2n), ring.fromInteger(3n), ...ring.parameters.values()];
    const squares = [...ring.parameters.values()].map((q) => ring.mul(q, q));
    const likely = [...positive, ...squares].flatMap((a) => [a, ring.neg(a)]);
    const candidates = this.distinct([...likely, ...this.inverses(likely)]);
    const reciprocals = this.inverses(values);
    const rootsOf = (list: readonly K[]): K[] => this.roots(this.recurrence(list), candidates);
    const [direct, inverted] = [rootsOf(values), reciprocals.length === values.length ? rootsOf(reciprocals) : []];
    const terms = (roots: readonly K[]): Monomial<K>[] =>
      roots.map((root, i) => term(root, roots.slice(0, i).filter((other) => ring.equals(other, root)).length));
    const bases = this.distinct([ring.one, ...direct, ...this.inverses(inverted), ...candidates]).slice(1);
    return [
      ...(direct.length > 0 ? [{ above: terms(direct), below: unit }] : []),
      ...bases.flatMap((base) => this.rational([base], 2)),
      ...bases.flatMap((base) => {
        const pair = [...unit, term(base)];
        return [unit, pair].map((below) => ({ above: pair, below }));
      }),
      ...(inverted.length > 0 ? [{ above: unit, below: terms(inverted) }] : []),
    ];
  }

  /** With several exponents, the lines along the axes tell which bases occur. */
  private onGrid(samples: readonly Sample<K>[]): Ansatz<K>[] {
    const { one } = this.ring;
    const axes = range(samples[0].at.length);
    const forms = axes.map((axis) => this.fit(longestLine(samples, axis).map((value, n) => ({ at: [n], value }))));
    const basesOf = (side: keyof ClosedForm<K>): K[][] =>
      choices(forms.map((form) => this.distinct(form?.[side].map(({ bases }) => bases[0]) ?? [one])));
    const geometric = (side: keyof ClosedForm<K>): Monomial<K>[] =>
      basesOf(side).map((bases) => ({ degrees: axes.map(() => 0), bases }));
    return [
      ...basesOf('above').flatMap((bases) => this.rational(bases, 3)),
      { above: geometric('above'), below: geometric('below') },
    ];
  }
}

/** The simplest quotient of polynomials in the exponents and in powers such as q^n that takes all these values. */
export const fitScalar = <K>(
  ring: Coefficients<K>,
  samples: readonly Sample<K>[],
  budget: Budget,
): ClosedForm<K> | undefined => (samples.length > SPARE ? new Fitter(ring, budget).fit(samples) : undefined);
