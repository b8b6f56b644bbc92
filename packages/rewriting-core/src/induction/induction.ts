import { ALLOWANCES, ifWithin } from '@shirshov/scalars';
import type { SchematicPolynomial } from '../exponents/algebra.ts';
import { keyOf } from '../exponents/words.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { andThen, casesOf, lawsIn, UNASSIGNED } from './cases.ts';
import { conjecturesFor, needsLemma, windowsIn } from './conjectures.ts';
import { divisorsOf } from './divisors.ts';
import { exponentNames, lawsOf } from './laws.ts';
import type { Argument, Assignment, Law, Lemma, Split } from './proof.ts';
import { type Hypothesis, inductionHypothesis, SchematicReducer, type SchematicTrace } from './reduction.ts';
import { firstVariable, reachOf, soleLetter, splitFor } from './splits.ts';

const MOST_NESTED_LEMMAS = 4;
const MOST_LEMMAS = 200;
const MOST_CASES = 2000;

/** A case in which reduction left something. That refutes nothing. */
export interface Stuck<K> {
  readonly stuck: SchematicPolynomial<K>;
  readonly where: Assignment;
}

export interface ResolveOptions<K> {
  readonly hypotheses?: readonly Hypothesis<K>[];
  /** Whether it is enough that the variables range over irreducible words, as in a composition. */
  readonly onIrreducibleValues?: boolean;
}

/** Shows that polynomials reduce to zero at all exponents, by cases and by lemmas, which it keeps. */
export class Induction<K> {
  readonly reducer: SchematicReducer<K>;
  private readonly nameOf: (index: number) => string;
  private readonly letter: SymbolId | undefined;
  private readonly proved: (Lemma<K> & { readonly law: { name: string }; readonly divisors: readonly K[] })[] = [];
  private readonly tried = new Set<string>();
  private nesting = 0;
  private named = 0;

  constructor(system: System<K>, laws: readonly Law<K>[] = lawsOf(system)) {
    this.reducer = new SchematicReducer(system, laws);
    this.nameOf = exponentNames(system, laws);
    this.letter = soleLetter(this.reducer);
  }

  /** Reduces without splitting, by the laws, the lemmas so far and the hypotheses. */
  reduce(f: SchematicPolynomial<K>, hypotheses: readonly Hypothesis<K>[] = []): SchematicTrace<K> {
    return this.reducer.reduce(f, { hypotheses, path: new Map() });
  }

  resolve(
    f: SchematicPolynomial<K>,
    { hypotheses = [], onIrreducibleValues }: ResolveOptions<K> = {},
  ): Argument<K> | Stuck<K> {
    const { reducer, letter } = this;
    const { algebra } = reducer;
    const { words } = algebra;
    const taken = algebra.exponentsIn(f);
    let cases = 0;
    const byPowers = (rest: SchematicPolynomial<K>, { values }: Assignment): Split | undefined => {
      const variable = firstVariable(reducer, rest);
      if (!onIrreducibleValues || letter === undefined || variable === undefined) return undefined;
      const names = Array.from({ length: taken.length + values.size + 1 }, (_, i) => this.nameOf(i));
      return { kind: 'powers', variable, letter, exponent: names.filter((name) => !taken.includes(name))[values.size] };
    };
    const argue = (g: SchematicPolynomial<K>, where: Assignment, depth: number): Argument<K> | Stuck<K> => {
      const assumptions = { hypotheses, path: where.exponents };
      let { steps, result } = reducer.reduce(g, assumptions);
      while (result.length > 0 && this.learnFrom(result)) ({ steps, result } = reducer.reduce(g, assumptions));
      if (result.length === 0) return { steps };
      const mayGoOn = ++cases < MOST_CASES && depth < (taken.length + where.values.size + 1) * (reachOf(reducer) + 2);
      const split = mayGoOn ? (splitFor(reducer, result, assumptions) ?? byPowers(result, where)) : undefined;
      if (split === undefined) return { stuck: result, where };
      const settled: Argument<K>[] = [];
      for (const next of casesOf(words, split)) {
        const argument = argue(
          algebra.substitute(g, next.exponents, next.values),
          andThen(words, where, next),
          depth + 1,
        );
        if ('stuck' in argument) return depth === 0 && split.kind !== 'powers' ? { stuck: result, where } : argument;
        settled.push(argument);
      }
      return { split, cases: settled };
    };
    return argue(f, UNASSIGNED, 0);
  }

  /** The lemmas that these arguments rest on, in the sequence of their proofs, and the parameters that those divide by. */
  lemmasFor(list: readonly Argument<K>[]): { readonly lemmas: Lemma<K>[]; readonly divisors: K[] } {
    const used = new Set(list.flatMap(lawsIn));
    for (const { law, argument } of this.proved.toReversed())
      if (used.has(law)) for (const other of lawsIn(argument)) used.add(other);
    const needed = this.proved.filter(({ law }) => used.has(law));
    const isTaken = (name: string): boolean => this.reducer.laws.some((law) => law.name === name);
    for (const { law } of needed) while (law.name === '' || isTaken(law.name)) law.name = `lemma ${++this.named}`;
    return {
      lemmas: needed.map(({ law, argument }) => ({ law, argument })),
      divisors: needed.flatMap(({ divisors }) => divisors),
    };
  }

  /** Whether a new lemma was proved for a part of a stuck word. */
  private learnFrom(stuck: SchematicPolynomial<K>): boolean {
    const { reducer, tried, proved } = this;
    const known = proved.length;
    if (this.nesting >= MOST_NESTED_LEMMAS || known >= MOST_LEMMAS) return false;
    for (const { word } of stuck)
      for (const window of windowsIn(reducer, word, this.nameOf)) {
        if (tried.has(keyOf(window))) continue;
        tried.add(keyOf(window));
        this.nesting++;
        try {
          ifWithin(reducer.system.words.budget, ALLOWANCES.lemma, () => {
            if (!needsLemma(reducer, window)) return;
            for (const laws of conjecturesFor(reducer, window)) if (this.proveAll(laws)) return;
          });
        } finally {
          this.nesting--;
        }
        if (proved.length > known) return true;
      }
    return false;
  }

  private proveAll(laws: readonly Law<K>[]): boolean {
    const { algebra, lemmas } = this.reducer;
    return laws.every((law) => {
      const divisors = divisorsOf(algebra, law);
      if (divisors === undefined) return false;
      const argument = this.resolve(algebra.sub(algebra.monomial(law.lhs), law.rhs), {
        hypotheses: [inductionHypothesis(law)],
      });
      if ('stuck' in argument) return false;
      this.proved.push({ law, argument, divisors });
      return lemmas.push(law) > 0;
    });
  }
}
