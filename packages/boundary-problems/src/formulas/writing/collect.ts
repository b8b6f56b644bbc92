import { Budget, factorise, LimitError, MultivariateRing, rationals } from '@shirshov/rewriting-core';
import { gcd, lcm } from '../../numbers/integers.ts';
import { without } from '../../numbers/numbers.ts';
import { cheapest, grouped, remembered } from './choices.ts';
import { added, type Factored, lengthOf, raised, ratio, times } from './factored.ts';

/** What is taken as a variable of a polynomial: `x`, a parameter, `sqrt(2)`, `sin(x - 1)`. */
export interface Atom {
  /** Atoms are equal if their keys are, and terms are listed in the order of the keys. */
  readonly key: string;
  /** Bit 0 is set if it depends on the first variable, and bit 1 if on the second. */
  readonly variables: number;
  readonly transcendental: boolean;
}

/** A whole number times atoms, which are sorted by their keys and repeated for powers. */
export interface Monomial<A> {
  readonly value: bigint;
  readonly atoms: readonly A[];
}

// Beyond these sizes no search is worth its time: nobody reads such a formula.
const MOST_TERMS_FACTORISED = 80;
const MOST_ATOMS_FACTORISED = 8;
const MOST_TERMS_SEARCHED = 12;
const FACTORISING_STEPS = 200_000;

/** The ways to collect terms: those that agree in the atoms with the property are put together. */
const COLLECTIONS: readonly ((atom: Atom) => boolean)[] = [
  (atom) => atom.variables !== 0 && atom.transcendental,
  (atom) => (atom.variables & 1) !== 0,
  (atom) => (atom.variables & 2) !== 0,
  (atom) => atom.variables === 0 && atom.transcendental,
  (atom) => atom.variables === 0,
];

export const byKey = (a: Atom, b: Atom): number => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

export const keyOfAtoms = (atoms: readonly Atom[]): string => atoms.map(({ key }) => key).join('|');

function lexicographic({ atoms: a }: Monomial<Atom>, { atoms: b }: Monomial<Atom>): number {
  const i = a.findIndex((atom, j) => atom !== b[j]);
  return i < 0 || i >= b.length ? b.length - a.length : byKey(a[i], b[i]);
}

/** Writes polynomials in atoms briefly, by taking out common factors, factorising and collecting terms. */
export class Collector<A extends Atom> {
  private readonly known = new Map<string, Factored>();
  private readonly productOf: (atoms: readonly A[]) => Factored;
  private readonly budget: Budget;

  /** Equal atoms must be one object. */
  constructor(productOf: (atoms: readonly A[]) => Factored, budget: Budget) {
    this.productOf = productOf;
    this.budget = budget;
  }

  /** The sum of unlike monomials other than zero. */
  write(monomials: readonly Monomial<A>[], mayFactorise = true): Factored {
    if (monomials.length === 0) return ratio(0n);
    this.budget.spend(monomials.length);
    const terms = monomials.toSorted(lexicographic);
    const content = terms.reduce((d, { value }) => gcd(d, value), 0n) * (terms[0].value < 0n ? -1n : 1n);
    const common = terms.reduce((d, { atoms }) => without(d, without(d, atoms)), terms[0].atoms);
    const front = times(ratio(content), this.productOf(common));
    if (terms.length === 1) return front;
    const primitive = terms.map(({ value, atoms }) => ({ value: value / content, atoms: without(atoms, common) }));
    const key = primitive.map(({ value, atoms }) => `${value} ${keyOfAtoms(atoms)}`).join(';');
    return times(
      front,
      remembered(this.known, key, () => this.search(primitive, mayFactorise)),
    );
  }

  private search(terms: readonly Monomial<A>[], mayFactorise: boolean): Factored {
    const factors = mayFactorise ? this.factors(terms) : undefined;
    const isSmall = terms.length <= MOST_TERMS_SEARCHED;
    const candidates = factors === undefined ? [] : [factors];
    if (factors !== undefined && terms.length > 4) return factors;
    const collected: Factored[] = [];
    for (const has of COLLECTIONS) {
      const groups = grouped(terms, ({ atoms }) => keyOfAtoms(atoms.filter(has)));
      if (groups.length === 1 || groups.length === terms.length) continue;
      collected.push(
        added(groups.map((group) => this.write(group, mayFactorise && terms.length <= 4 * MOST_TERMS_FACTORISED))),
      );
      if (!isSmall) break;
    }
    if (isSmall || collected.length === 0) candidates.push(added(terms.map((term) => this.write([term]))));
    // A bracket within a bracket is harder to read than its length says.
    return cheapest(
      [...candidates, ...collected],
      (a) => lengthOf(a) + (collected.includes(a) ? 3 : a === factors ? -2 : 0),
    );
  }

  /** The product of the irreducible factors, if there are several and they are found with little work. */
  private factors(terms: readonly Monomial<A>[]): Factored | undefined {
    const uses = terms.flatMap(({ atoms }) => [...new Set(atoms)]);
    const atoms = [...new Set(uses)].sort(byKey);
    if (terms.length < 3 || terms.length > MOST_TERMS_FACTORISED) return undefined;
    if (atoms.length === uses.length || atoms.length > MOST_ATOMS_FACTORISED) return undefined;
    const degree = (term: Monomial<A>, atom: A): number => term.atoms.filter((other) => other === atom).length;
    // With no common atom, a polynomial is irreducible if an atom occurs in one term only, to the first power.
    if (atoms.some((atom) => terms.reduce((n, term) => n + degree(term, atom), 0) === 1)) return undefined;
    const ring = new MultivariateRing(rationals, atoms.length, new Budget());
    const polynomial = terms.map((term) => ({
      exponents: atoms.map((atom) => degree(term, atom)),
      coefficient: rationals.fromInteger(term.value),
    }));
    try {
      const { unit, factors } = ring.budget.within({ maxSteps: FACTORISING_STEPS }, () =>
        factorise(ring, ring.canonical(polynomial)),
      );
      if (factors.length === 1 && factors[0].multiplicity === 1) return undefined;
      const written = factors.map(({ factor, multiplicity }) => {
        const values = factor.map(({ coefficient }) => rationals.expand(coefficient).above[0]);
        const scale = values.reduce((m, { denominator }) => lcm(m, denominator), 1n);
        const monomials = factor.map(({ exponents }, i) => ({
          value: (values[i].numerator * scale) / values[i].denominator,
          atoms: atoms.flatMap((atom, j) => Array<A>(exponents[j]).fill(atom)),
        }));
        return raised(times(this.write(monomials, false), ratio(1n, scale)), multiplicity);
      });
      const [{ numerator, denominator }] = rationals.expand(unit).above;
      return times(ratio(numerator, denominator), ...written);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.budget.poll();
      return undefined;
    }
  }
}
