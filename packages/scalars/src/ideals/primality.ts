import { factorise, requireFactorisation } from '../factoring/factorise.ts';
import { drawnFrom, draws } from '../factoring/fields.ts';
import { invert } from '../rings/coefficients.ts';
import { compareExponents, divides, type Exponents } from '../rings/monomials.ts';
import { degreeIn, type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { ALLOWANCES } from '../work/allowances.ts';
import { ifWithin } from '../work/attempt.ts';
import { PolynomialIdeal } from './ideal.ts';
import { solveGreedily } from './presentation.ts';
import { inRing, substituted, unknownsIn } from './unknowns.ts';

/** A larger ideal, of whose zeros only those matter at which none of `nonZero` vanishes. */
export interface Part<K> {
  readonly equations: readonly Multivariate<K>[];
  readonly nonZero: readonly Multivariate<K>[];
}

/** So many drawn elements are tried as primitive ones. */
const DRAWN_ELEMENTS = 24;
const LINEAR_FORMS = 6;
/** Over ℚ nearly every fibre of a prime is a field. Over a finite field about one in d is, if d is the degree. */
const FIBRES = { infinite: 3, finite: 16 };

/** The parts where f does not vanish and where it does, if the first is smaller than the whole. */
function splitAt<K>(ideal: PolynomialIdeal<K>, f: Multivariate<K>): Part<K>[] | undefined {
  const saturated = ideal.saturation(f);
  if (ideal.contains(saturated)) return undefined;
  return [
    { equations: saturated.basis, nonZero: [f] },
    { equations: [...ideal.basis, f], nonZero: [] },
  ];
}

/** The first linear dependence between the powers of t modulo the ideal, in the last unknown of `wide`. */
function dependence<K>(ideal: PolynomialIdeal<K>, t: Multivariate<K>, wide: MultivariateRing<K>): Multivariate<K> {
  const { ring } = ideal;
  const rows = new Map<string, { value: Multivariate<K>; polynomial: Multivariate<K> }>();
  for (let k = 0, power = ring.one; ; k++, power = ideal.normalForm(ring.mul(power, t))) {
    let [value, polynomial] = [power, wide.variable(ring.arity, k)];
    for (;;) {
      if (value.length === 0) return polynomial;
      const row = rows.get(value[0].exponents.join());
      if (row === undefined) break;
      const factor = ring.ground.neg(value[0].coefficient);
      value = ring.add(value, ring.scale(factor, row.value));
      polynomial = wide.add(polynomial, wide.scale(factor, row.polynomial));
    }
    const unit = invert(ring.ground, value[0].coefficient);
    rows.set(value[0].exponents.join(), { value: ring.scale(unit, value), polynomial: wide.scale(unit, polynomial) });
  }
}

/**
 * The reduction of Gianni, Trager and Zacharias. Over the field K(U) of rational functions in a largest independent
 * set U, the quotient by the ideal is an algebra of finite dimension. The ideal is prime just if no polynomial in U is
 * a zero divisor modulo it and that algebra is a field.
 */
class GenericFibre<K> {
  private readonly ideal: PolynomialIdeal<K>;
  private readonly free: readonly number[];
  private readonly bound: readonly number[];
  /** A minimal Gröbner basis over K(U). Each leading coefficient is a polynomial in U. */
  private readonly basis: { f: Multivariate<K>; lead: Exponents; coefficient: Multivariate<K> }[] = [];
  /** The ring with one more unknown, for minimal polynomials. */
  private readonly wide: MultivariateRing<K>;
  private readonly next = draws();

  constructor(ideal: PolynomialIdeal<K>, independent: readonly number[]) {
    const { ring } = ideal;
    const used = unknownsIn(ideal.basis);
    this.ideal = ideal;
    this.free = used.filter((x) => independent.includes(x));
    this.bound = used.filter((x) => !independent.includes(x));
    this.wide = new MultivariateRing(ring.ground, ring.arity + 1, ring.budget);
    const ordered = this.free.length === 0 ? ideal : new PolynomialIdeal(ring, ideal.basis, [this.bound]);
    const boundPart = (exponents: Exponents): Exponents => exponents.map((e, x) => (this.bound.includes(x) ? e : 0));
    for (const [i, f] of ordered.basis.entries()) {
      const lead = boundPart(ordered.leadingExponents[i]);
      if (this.basis.some((g) => divides(g.lead, lead))) continue;
      const top = f.filter(({ exponents }) => compareExponents(boundPart(exponents), lead) === 0);
      this.basis.push({ f, lead, coefficient: ring.exactQuotient(top, this.monomial(lead)) });
    }
  }

  private monomial(exponents: Exponents): Multivariate<K> {
    return [{ exponents, coefficient: this.ideal.ring.ground.one }];
  }

  /** A basis of the algebra over K(U). */
  private standardMonomials(): Multivariate<K>[] {
    const { arity, budget } = this.ideal.ring;
    const found: Exponents[] = [new Array<number>(arity).fill(0)];
    for (const x of this.bound)
      for (const exponents of found) {
        budget.spend(this.basis.length);
        const higher = exponents.with(x, exponents[x] + 1);
        if (!this.basis.some(({ lead }) => divides(lead, higher))) budget.requireTerms(found.push(higher));
      }
    return found.map((exponents) => this.monomial(exponents));
  }

  private drawnConstant(round: number): Multivariate<K> {
    const { ring } = this.ideal;
    const size = BigInt(3 + 4 * round);
    const small = (): bigint => (this.next() % (2n * size + 1n)) - size;
    return ring.constant(drawnFrom(ring.ground, ring.ground.characteristic === 0n ? small : this.next));
  }

  /** A linear form, or in later rounds any element, since a small field may have no primitive linear form. */
  private drawnElement(round: number, monomials: readonly Multivariate<K>[]): Multivariate<K> {
    const { ring } = this.ideal;
    if (round === 0) return this.bound.reduce<Multivariate<K>>((sum, x) => ring.add(sum, ring.variable(x)), []);
    const isLinear = round < LINEAR_FORMS || ring.ground.characteristic === 0n;
    const summands = isLinear ? this.bound.map((x) => ring.variable(x)) : monomials;
    return summands.reduce<Multivariate<K>>((sum, m) => ring.add(sum, ring.mul(this.drawnConstant(round), m)), []);
  }

  /**
   * Whether the algebra is a field at a drawn point of U. Where no leading coefficient vanishes, it keeps its basis, so
   * a factorisation of a characteristic polynomial over K(U) would give one at the point.
   */
  private isFieldAtAPoint(round: number, monomials: readonly Multivariate<K>[]): boolean {
    const { ring } = this.ideal;
    const point = this.free.map((unknown) => ({ unknown, value: this.drawnConstant(round + 2) }));
    if (this.basis.some(({ coefficient }) => substituted(ring, coefficient, point).length === 0)) return false;
    const equations = this.basis.map(({ f }) => substituted(ring, f, point));
    const minimal = dependence(new PolynomialIdeal(ring, equations), this.drawnElement(round, monomials), this.wide);
    return degreeIn(factorise(this.wide, minimal).factors[0].factor, ring.arity) === monomials.length;
  }

  /** The minimal polynomial of t over K(U). It generates the elimination ideal, since no polynomial in U divides zero. */
  private minimalPolynomial(t: Multivariate<K>): Multivariate<K> {
    const { ideal, wide, bound } = this;
    if (this.free.length === 0) return dependence(ideal, t, wide);
    const last = ideal.ring.arity;
    const [x] = unknownsIn([t]);
    if (x !== undefined && ideal.ring.equals(t, ideal.ring.variable(x))) {
      const [minimal] = ideal.eliminate(bound.filter((y) => y !== x)).basis;
      return substituted(wide, inRing(wide, minimal), [{ unknown: x, value: wide.variable(last) }]);
    }
    const graph = [...ideal.basis.map((f) => inRing(wide, f)), wide.sub(wide.variable(last), inRing(wide, t))];
    return new PolynomialIdeal(wide, graph).eliminate(bound).basis[0];
  }

  examine(): 'prime' | Part<K>[] | undefined {
    const { ideal, wide, bound } = this;
    const { ring } = ideal;
    // If some polynomial in U is a zero divisor, then a factor of a leading coefficient is one.
    const tried: Multivariate<K>[] = [];
    for (const { coefficient } of this.basis)
      for (const { factor } of factorise(ring, coefficient).factors) {
        if (tried.some((f) => ring.equals(f, factor))) continue;
        tried.push(factor);
        const parts = splitAt(ideal, factor);
        if (parts) return parts;
      }
    const monomials = this.standardMonomials();
    if (monomials.length === 1) return 'prime';
    const fibres = this.free.length === 0 ? 0 : FIBRES[ring.ground.characteristic === 0n ? 'infinite' : 'finite'];
    for (let round = 0; round < fibres; round++) if (this.isFieldAtAPoint(round, monomials)) return 'prime';
    // The unknowns come first: they are cheapest, and they show the nilpotent elements (Seidenberg's lemma).
    for (let round = -bound.length; round < DRAWN_ELEMENTS; round++) {
      const t = round < 0 ? ring.variable(bound[-round - 1]) : this.drawnElement(round, monomials);
      const { factors } = factorise(wide, this.minimalPolynomial(t));
      if (degreeIn(factors[0].factor, ring.arity) === monomials.length) return 'prime';
      if (factors.length === 1 && factors[0].multiplicity === 1) {
        const isSeparableIn = (x: number): boolean => wide.derivative(factors[0].factor, x).length > 0;
        if (isSeparableIn(ring.arity)) continue;
        // An inseparable extension may have no primitive element. This exchange lowers its degree of inseparability.
        const exchanged = this.free.find(isSeparableIn);
        const independent = [...this.free.filter((x) => x !== exchanged), ...unknownsIn([t])];
        return round < 0 ? new GenericFibre(ideal, independent).examine() : undefined;
      }
      const at = [{ unknown: ring.arity, value: inRing(wide, t) }];
      const values = factors.map(({ factor }) => ideal.normalForm(inRing(ring, substituted(wide, factor, at))));
      return values.map((f, i) => ({ equations: [...ideal.basis, f], nonZero: values.slice(0, i) }));
    }
    return undefined;
  }
}

/**
 * Proves that an ideal without 1 is prime, or refutes that by parts with strictly larger ideals. Each of its zeros
 * lies in exactly one part. It gives nothing if it finds no primitive element.
 */
export function primeOrParts<K>(ideal: PolynomialIdeal<K>): 'prime' | Part<K>[] | undefined {
  return ideal.basis.length === 0 ? 'prime' : new GenericFibre(ideal, ideal.independentSet).examine();
}

/**
 * Whether the ideal is prime over its field, which is ℚ, GF(p) or an algebraic extension of one. Both `prime` and
 * `not prime` are proved. The answer is `undecided` if no proof is found in `allowance` steps.
 */
export function primality<K>(
  ideal: PolynomialIdeal<K>,
  allowance: number = ALLOWANCES.primeComponent,
): 'prime' | 'not prime' | 'undecided' {
  requireFactorisation(ideal.ring);
  const found = ifWithin(ideal.ring.budget, allowance, () => {
    if (ideal.isWhole) return [];
    return primeOrParts(new PolynomialIdeal(ideal.ring, solveGreedily(ideal.ring, ideal.basis).equations));
  });
  return found === undefined ? 'undecided' : found === 'prime' ? found : 'not prime';
}
