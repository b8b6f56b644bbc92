import type { Budget, Coefficients } from '@shirshov/rewriting-core';
import type { Monomial, Monomials, Vector } from './monomials.ts';

const ZERO: Vector<never> = { monomials: [], coefficients: [] };

/** Allowances are measured in steps of rewriting, and one takes about as long as adding this many terms. */
const TERMS_IN_A_STEP = 4;

/**
 * Arithmetic in the quotient by some rules, from a table of the products of irreducible words that is filled on demand.
 * No product is ever expanded in the free Lie algebra, where it may have exponentially many terms.
 *
 * Invariant: an entry for the word w differs from what it stands for by multiples of relations whose leading words, as
 * associative words, are at most w. So entries stay right when rules are added, and only need to be reduced further.
 */
export class Table<K> {
  private readonly monomials: Monomials<K>;
  private readonly ring: Coefficients<K>;
  private readonly budget: Budget;
  private readonly minusOne: K;

  constructor(monomials: Monomials<K>, ring: Coefficients<K>, budget: Budget) {
    this.monomials = monomials;
    this.ring = ring;
    this.budget = budget;
    this.minusOne = ring.neg(ring.one);
  }

  /** The normal form of a monomial. */
  valueOf(w: Monomial<K>): Vector<K> {
    if (!w.isReducible) return { monomials: [w], coefficients: [this.ring.one] };
    w.value = w.value ? this.normalForm(w.value) : this.fromParts(w);
    return w.value;
  }

  normalForm(f: Vector<K>): Vector<K> {
    if (!f.monomials.some((w) => w.isReducible)) return f;
    const sum = new Map<Monomial<K>, K>();
    for (const [i, w] of f.monomials.entries()) this.add(sum, f.coefficients[i], this.valueOf(w));
    return this.closed(sum);
  }

  /** A normal form of a monomial that has a reducible proper subword. It uses nothing that is known of the monomial itself. */
  fromParts(w: Monomial<K>): Vector<K> {
    return w.halves?.some((half) => half.isReducible) ? this.byHalves(w) : this.byPrefix(w);
  }

  /**
   * The composition at a word that starts with one leading word and ends with another, which overlap. The first lies in
   * the longest Lyndon-Shirshov prefix, and the second in the right half.
   */
  composition(w: Monomial<K>): Vector<K> {
    return this.difference(this.byPrefix(w), this.byHalves(w));
  }

  difference(f: Vector<K>, g: Vector<K>): Vector<K> {
    if (g.monomials.length === 0) return f;
    const sum = new Map<Monomial<K>, K>();
    this.add(sum, this.ring.one, f);
    this.add(sum, this.minusOne, g);
    return this.closed(sum);
  }

  private byHalves({ halves }: Monomial<K>): Vector<K> {
    return halves ? this.ofPair(...halves) : ZERO;
  }

  private byPrefix({ text }: Monomial<K>): Vector<K> {
    const u = this.monomials.longestPrefix(text);
    const v = this.monomials.spelt(text.slice(u.text.length));
    return this.difference(this.ofPair(u, v), this.tail(u, v));
  }

  private ofPair(u: Monomial<K>, v: Monomial<K>): Vector<K> {
    const [short, long] = u.text.length < v.text.length ? [u, v] : [v, u];
    if (this.valueOf(short).monomials.length === 0 || this.valueOf(long).monomials.length === 0) return ZERO;
    return this.bracket(this.valueOf(u), this.valueOf(v));
  }

  /** The bracket of two normal forms. */
  bracket(f: Vector<K>, g: Vector<K>): Vector<K> {
    if (f.monomials.length === 0 || g.monomials.length === 0) return ZERO;
    const sum = new Map<Monomial<K>, K>();
    this.addBracket(sum, f, g);
    return this.closed(sum);
  }

  private addBracket(sum: Map<Monomial<K>, K>, f: Vector<K>, g: Vector<K>): void {
    const { ring } = this;
    for (let i = 0; i < f.monomials.length; i++)
      for (let j = 0; j < g.monomials.length; j++) {
        const u = f.monomials[i];
        const v = g.monomials[j];
        if (u === v) continue;
        const factor = ring.mul(f.coefficients[i], g.coefficients[j]);
        if (u.key > v.key) this.add(sum, factor, this.product(u, v));
        else this.add(sum, ring.neg(factor), this.product(v, u));
      }
  }

  /** [u, v] for irreducible u above v. Where that is no standard bracketing, [[a, b], v] = [a, [b, v]] + [[a, v], b]. */
  private product(u: Monomial<K>, v: Monomial<K>): Vector<K> {
    u.products ??= new Map();
    const known = u.products.get(v);
    let result: Vector<K>;
    if (known) result = this.normalForm(known);
    else if (u.halves === undefined || u.halves[1].key <= v.key)
      result = this.valueOf(this.monomials.spelt(u.text + v.text));
    else result = this.jacobi(u.halves, v, this.product(u.halves[1], v), ZERO);
    if (result !== known) u.products.set(v, result);
    return result;
  }

  /** [u, v] without its leading word uv, for any monomials u above v. Only words below uv are rewritten. */
  private tail(u: Monomial<K>, v: Monomial<K>): Vector<K> {
    if (u.halves === undefined || u.halves[1].key <= v.key) return ZERO;
    const [a, b] = u.halves;
    u.tails ??= new Map();
    const known = u.tails.get(v);
    const result = known
      ? this.normalForm(known)
      : this.jacobi(u.halves, v, this.tail(b, v), this.tail(a, this.monomials.spelt(b.text + v.text)));
    if (result !== known) u.tails.set(v, result);
    return result;
  }

  /** [a, inner] + [[a, v], b] + rest */
  private jacobi(
    [a, b]: readonly [Monomial<K>, Monomial<K>],
    v: Monomial<K>,
    inner: Vector<K>,
    rest: Vector<K>,
  ): Vector<K> {
    const sum = new Map<Monomial<K>, K>();
    this.add(sum, this.ring.one, rest);
    if (inner.monomials.length > 0) this.addBracket(sum, this.valueOf(a), inner);
    const outer = this.ofPair(a, v);
    if (outer.monomials.length > 0) this.addBracket(sum, outer, this.valueOf(b));
    return this.closed(sum);
  }

  private add(sum: Map<Monomial<K>, K>, factor: K, { monomials, coefficients }: Vector<K>): void {
    const { ring } = this;
    this.budget.spend(2 + Math.floor(monomials.length / TERMS_IN_A_STEP));
    for (let i = 0; i < monomials.length; i++) {
      const before = sum.get(monomials[i]);
      const term = ring.mul(factor, coefficients[i]);
      sum.set(monomials[i], before === undefined ? term : ring.add(before, term));
    }
  }

  private closed(sum: ReadonlyMap<Monomial<K>, K>): Vector<K> {
    const monomials: Monomial<K>[] = [];
    const coefficients: K[] = [];
    this.budget.requireTerms(sum.size);
    sum.forEach((coefficient, monomial) => {
      if (this.ring.isZero(coefficient)) return;
      monomials.push(monomial);
      coefficients.push(coefficient);
    });
    return monomials.length === 0 ? ZERO : { monomials, coefficients };
  }
}
