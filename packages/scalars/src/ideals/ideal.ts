import { isField } from '../rings/coefficients.ts';
import type { Exponents } from '../rings/monomials.ts';
import { isConstant, type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import type { Budget } from '../work/budget.ts';
import { InputError } from '../work/errors.ts';
import { Buchberger } from './buchberger.ts';
import { BlockOrder, type Reducer } from './order.ts';
import { inRing, supportOf, unknownsIn } from './unknowns.ts';

type Blocks = readonly (readonly number[])[];

/** A smallest set that meets each of the given ones, of which none is empty, if it has fewer members than `bound`. */
function smallestCover(sets: Blocks, bound: number, budget: Budget): number[] | undefined {
  if (sets.length === 0) return bound > 0 ? [] : undefined;
  budget.spend(sets.length);
  const ascending = sets.toSorted((s, t) => s.length - t.length);
  // Disjoint sets need a member each.
  const met = new Set<number>();
  const disjoint = ascending.filter((set) => !set.some((x) => met.has(x)) && set.every((x) => met.add(x)));
  if (disjoint.length >= bound) return undefined;
  const [[x, ...alternatives]] = ascending;
  const unmet = sets.filter((set) => !set.includes(x));
  const withX = smallestCover(unmet, bound - 1, budget)?.concat(x);
  if (alternatives.length === 0) return withX;
  const withoutX = sets.map((set) => set.filter((y) => y !== x));
  return smallestCover(withoutX, withX?.length ?? bound, budget) ?? withX;
}

/**
 * An ideal of commutative polynomials over a field. Unknowns are named by their indices. Its Gröbner basis is computed
 * when it is first needed, on the budget of the ring, and a `LimitError` is thrown when that ends.
 */
export class PolynomialIdeal<K> {
  readonly ring: MultivariateRing<K>;
  readonly generators: readonly Multivariate<K>[];
  private readonly blocks: Blocks;
  /** So many of the generators, from the first on, are known to be a reduced Gröbner basis. */
  private settled = 0;
  private computed?: { readonly basis: Multivariate<K>[]; readonly leads: Exponents[] };
  private division?: { readonly order: BlockOrder<K>; readonly reducers: Reducer<K>[] };

  /**
   * The order is degree reverse lexicographic, with the first unknown the greatest. If blocks of unknowns are given as
   * `eliminated`, monomials are compared in that way on the first block, then on the next, and last on the other unknowns.
   */
  constructor(ring: MultivariateRing<K>, generators: readonly Multivariate<K>[], eliminated: Blocks = []) {
    if (!isField(ring.ground)) throw new InputError('a commutative Gröbner basis needs a field of coefficients');
    const listed = eliminated.flat();
    const others = Array.from({ length: ring.arity }, (_, x) => x).filter((x) => !listed.includes(x));
    if (listed.length + others.length !== ring.arity)
      throw new InputError(`the unknowns to eliminate must be different indices below ${ring.arity}`);
    this.ring = ring;
    this.generators = generators.map((f) => ring.canonical(f)).filter((f) => f.length > 0);
    this.blocks = [...eliminated, others];
  }

  private compute(): { readonly basis: Multivariate<K>[]; readonly leads: Exponents[] } {
    if (this.computed) return this.computed;
    const used = unknownsIn(this.generators);
    const blocks = this.blocks.map((block) => block.filter((x) => used.includes(x)));
    const order = new BlockOrder(this.ring, blocks);
    const given = this.generators.map((f) => order.sorted(f));
    const found = new Buchberger(order, given.slice(this.settled), given.slice(0, this.settled)).finish();
    this.computed = {
      basis: found.map((g) => order.polynomial(order.termsOf(g))),
      leads: found.map(({ lead }) => order.exponents(lead)),
    };
    return this.computed;
  }

  /** @internal The ideal of a reduced Gröbner basis under that order, and of further polynomials. */
  static ofBasis<K>(
    ring: MultivariateRing<K>,
    basis: readonly Multivariate<K>[],
    further: readonly Multivariate<K>[] = [],
    eliminated: Blocks = [],
  ): PolynomialIdeal<K> {
    const ideal = new PolynomialIdeal(ring, [...basis, ...further], eliminated);
    ideal.settled = basis.length;
    return ideal;
  }

  /** The reduced Gröbner basis, ascending. The terms of each member stand in the ring's order, which may be another. */
  get basis(): readonly Multivariate<K>[] {
    return this.compute().basis;
  }

  /** The leading monomial of each member of the basis. Its coefficient is 1. */
  get leadingExponents(): readonly (readonly number[])[] {
    return this.compute().leads;
  }

  /** Whether the ideal holds 1, so that it has no zero in any field. */
  get isWhole(): boolean {
    return this.basis.some(isConstant);
  }

  /** The one polynomial that is congruent to f and has no term that a leading monomial divides. */
  normalForm(f: Multivariate<K>): Multivariate<K> {
    if (this.division === undefined) {
      const order = new BlockOrder(this.ring, this.blocks);
      const shortestFirst = this.basis.toSorted((g, h) => g.length - h.length);
      this.division = { order, reducers: shortestFirst.map((g) => order.reducer(order.sorted(g))) };
    }
    const { order, reducers } = this.division;
    return order.polynomial(order.reduce(order.sorted(f), reducers).rest);
  }

  has(f: Multivariate<K>): boolean {
    return f.length === 0 || this.normalForm(f).length === 0;
  }

  /** Whether the other ideal is a subset of this one. The zeros of this one then lie among those of the other. */
  contains(other: PolynomialIdeal<K>): boolean {
    return other.generators.every((f) => this.has(f));
  }

  /** The ideal with further generators, under the same order. */
  plus(further: readonly Multivariate<K>[]): PolynomialIdeal<K> {
    const { ring, computed, generators, blocks } = this;
    return computed
      ? PolynomialIdeal.ofBasis(ring, computed.basis, further, blocks.slice(0, -1))
      : new PolynomialIdeal(ring, [...generators, ...further], blocks.slice(0, -1));
  }

  /** The polynomials that some power of f multiplies into the ideal. Its zeros are the closure of those where f ≠ 0. */
  saturation(f: Multivariate<K>): PolynomialIdeal<K> {
    const { ring } = this;
    const t = ring.arity;
    const wide = new MultivariateRing(ring.ground, t + 1, ring.budget);
    const inverse = wide.sub(wide.mul(wide.variable(t), inRing(wide, f)), wide.one);
    const blocks = this.blocks.slice(0, -1);
    const known = this.basis.map((g) => inRing(wide, g));
    const { basis, leadingExponents } = PolynomialIdeal.ofBasis(wide, known, [inverse], [[t], ...blocks]);
    const kept = basis.filter((_, i) => leadingExponents[i][t] === 0).map((g) => inRing(ring, g));
    return PolynomialIdeal.ofBasis(ring, kept, [], blocks);
  }

  /** The ideal that is generated by the members in which none of these unknowns occurs. */
  eliminate(unknowns: readonly number[]): PolynomialIdeal<K> {
    const { basis, leadingExponents } = new PolynomialIdeal(this.ring, this.generators, [unknowns]);
    const kept = basis.filter((_, i) => unknowns.every((x) => leadingExponents[i][x] === 0));
    return PolynomialIdeal.ofBasis(this.ring, kept);
  }

  /** A largest set of unknowns such that the ideal has no polynomial in them alone but 0. It is empty if `isWhole`. */
  get independentSet(): number[] {
    if (this.isWhole) return [];
    const { arity, budget } = this.ring;
    const cover = smallestCover(this.leadingExponents.map(supportOf), arity + 1, budget);
    return Array.from({ length: arity }, (_, x) => x).filter((x) => !cover?.includes(x));
  }

  /** The dimension of the set of zeros over an algebraically closed field, and -1 if that is empty. */
  get dimension(): number {
    return this.isWhole ? -1 : this.independentSet.length;
  }
}
