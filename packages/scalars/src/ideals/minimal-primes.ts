import { requireFactorisation } from '../factoring/factorise.ts';
import type { Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { ALLOWANCES } from '../work/allowances.ts';
import { ifWithin } from '../work/attempt.ts';
import { PolynomialIdeal } from './ideal.ts';
import { primeOrParts } from './primality.ts';
import { type Branch, Splitter } from './splitting.ts';
import { backSubstituted, type SolvedUnknown, substituted, unknownsIn } from './unknowns.ts';

/** A closed part of the solutions of polynomial equations. */
export interface Component<K> {
  readonly ideal: PolynomialIdeal<K>;
  /** Whether the ideal is proved prime. If not, it may be reducible, have no zeros, or have zeros that were excluded. */
  readonly isPrime: boolean;
}

/** The options of `minimalPrimes`. */
export interface MinimalPrimesOptions<K> {
  /** Only the solutions at which none of these vanishes are asked for. */
  readonly nonZero?: readonly Multivariate<K>[];
  /** The steps that one Gröbner basis, or one proof of primality, may take before its part is left unproved. */
  readonly allowance?: number;
}

/** Values for some unknowns, and an ideal in the others. */
class Piece<K> {
  private readonly solved: readonly SolvedUnknown<K>[];
  readonly rest: PolynomialIdeal<K>;
  /** Short ones first, since they are the quickest to show that a piece does not lie in this one. */
  readonly generators: readonly Multivariate<K>[];
  private readonly values: ReadonlyMap<number, SolvedUnknown<K>>;
  private knownDimension?: number;

  constructor(steps: readonly SolvedUnknown<K>[], rest: PolynomialIdeal<K>) {
    const { ring } = rest;
    this.solved = backSubstituted(ring, steps);
    this.rest = rest;
    this.values = new Map(this.solved.map((step) => [step.unknown, step]));
    const graph = this.solved.map(({ unknown, value }) => ring.sub(ring.variable(unknown), value));
    this.generators = [...graph, ...rest.generators].sort((f, g) => f.length - g.length);
  }

  get dimension(): number {
    this.knownDimension ??= this.rest.dimension - this.solved.length;
    return this.knownDimension;
  }

  liesProperlyIn(prime: Piece<K>): boolean {
    return this.dimension < prime.dimension && this.liesIn(prime);
  }

  liesIn(other: Piece<K>): boolean {
    const { rest, values } = this;
    rest.ring.budget.spend(1);
    // Most pairs are told apart by an unknown that vanishes on one piece and is free on the other.
    const isFree = (x: number): boolean => rest.generators.length === 0 && values.get(x)?.value.length !== 0;
    if (other.solved.some(({ unknown, value }) => value.length === 0 && isFree(unknown))) return false;
    return other.generators.every((f) => {
      const steps = unknownsIn([f]).flatMap((x) => values.get(x) ?? []);
      return rest.has(substituted(rest.ring, f, steps));
    });
  }
}

/**
 * The search. The pieces found and the branches left always hold all the solutions between them. Branches are disjoint,
 * and a prime is kept only if its generic point lies in its branch, so no prime is found twice.
 */
class Decomposition<K> {
  private readonly primes: Piece<K>[] = [];
  private readonly unproved: Piece<K>[] = [];
  private readonly ring: MultivariateRing<K>;
  private readonly splitter: Splitter<K>;
  private readonly allowance: number;

  constructor(ring: MultivariateRing<K>, allowance: number) {
    this.ring = ring;
    this.splitter = new Splitter(ring);
    this.allowance = allowance;
  }

  private allowed<A>(work: () => A): A | undefined {
    return ifWithin(this.ring.budget, this.allowance, work);
  }

  private giveUp(branch: Branch<K>, equations: readonly Multivariate<K>[]): Branch<K>[] {
    this.unproved.push(new Piece(branch.solved, new PolynomialIdeal(this.ring, equations)));
    return [];
  }

  /** For a branch that needs Gröbner bases, or is finished. */
  private examine(branch: Branch<K>): Branch<K>[] {
    const { ring, splitter } = this;
    const factors = [...new Set(branch.equations.flat())];
    const isEvident = factors.length === 0 || (factors.length === 1 && factors[0].isIrreducible === true);
    const ideal = isEvident
      ? new PolynomialIdeal(ring, splitter.polynomials(branch))
      : this.allowed(() => splitter.complete(branch));
    if (ideal === undefined) return this.giveUp(branch, splitter.polynomials(branch));
    if (Array.isArray(ideal)) return ideal;
    const nonZero = [...branch.nonZero];
    if (factors.length > 0 && nonZero.some(({ f }) => ideal.has(f))) return [];
    const piece = new Piece(branch.solved, ideal);
    if (this.primes.some((prime) => piece.liesProperlyIn(prime))) return [];
    const found = isEvident
      ? 'prime'
      : this.allowed(() => {
          const used = unknownsIn(ideal.basis);
          for (const { f, unknowns } of nonZero) {
            if (!unknowns.every((x) => used.includes(x))) continue;
            const saturated = ideal.saturation(f);
            if (!ideal.contains(saturated)) return [{ equations: saturated.basis, nonZero: [] }];
          }
          return primeOrParts(ideal);
        });
    if (found === undefined) return this.giveUp(branch, ideal.basis);
    if (found !== 'prime') return found.flatMap((part) => splitter.restated(branch, part.equations, part.nonZero));
    this.primes.push(piece);
    return [];
  }

  run(equations: readonly Multivariate<K>[], nonZero: readonly Multivariate<K>[]): Component<K>[] {
    const everything: Branch<K> = { solved: [], equations: [], nonZero: new Set(), interruptions: 0 };
    const pending = this.splitter.restated(everything, equations, nonZero);
    for (let branch = pending.pop(); branch !== undefined; branch = pending.pop())
      pending.push(...(this.splitter.simplify(branch) ?? this.examine(branch)).toReversed());
    const minimal: Piece<K>[] = [];
    for (const piece of this.primes.toSorted((s, t) => t.dimension - s.dimension))
      if (!minimal.some((other) => piece.liesProperlyIn(other))) minimal.push(piece);
    const open = this.unproved.filter((piece) => !this.allowed(() => minimal.some((other) => piece.liesIn(other))));
    return [...minimal, ...open].map((piece, i) => ({
      ideal: new PolynomialIdeal(this.ring, piece.generators),
      isPrime: i < minimal.length,
    }));
  }
}

/**
 * The irreducible components of the solutions of polynomial equations over ℚ, GF(p) or an algebraic extension of one.
 * Solutions are taken in the algebraic closure, and a component is irreducible over the given field: over ℚ,
 * x² + y² = 0 is one. With `nonZero`, they are the components on which none of those polynomials vanishes throughout.
 *
 * Every solution lies in a component, and every point of a component solves the equations. The primes come first, by
 * descending dimension, and none lies in another. What could not be decomposed within the allowance follows, marked as
 * unproved; a prime may lie inside that. The work is counted on the budget of the ring, and a `LimitError` is thrown
 * when that ends.
 */
export function minimalPrimes<K>(
  ring: MultivariateRing<K>,
  equations: readonly Multivariate<K>[],
  options: MinimalPrimesOptions<K> = {},
): Component<K>[] {
  requireFactorisation(ring);
  const { nonZero = [], allowance = ALLOWANCES.primeComponent } = options;
  const [zero, others] = [equations, nonZero].map((list) => list.map((f) => ring.canonical(f)));
  return new Decomposition(ring, allowance).run(zero, others);
}
