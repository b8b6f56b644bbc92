import { exponentForm, type FormSubstitution, isNonNegative, isZeroForm, subtractForms } from '@shirshov/scalars';
import { SchematicAlgebra, type SchematicPolynomial, type SchematicTerm } from '../exponents/algebra.ts';
import { keyOf, type SchematicWord, wordAt } from '../exponents/words.ts';
import type { System } from '../system/system.ts';
import type { Word } from '../terms/word-table.ts';
import { resultOf } from './laws.ts';
import { Matching, powersTaken, takesPower } from './matching.ts';
import type { Law, SchematicStep, Use } from './proof.ts';

/** A law that may be used at some exponents only. `path` is what the case splits so far have put in. */
export interface Hypothesis<K> {
  readonly law: Law<K>;
  readonly allows: (exponents: FormSubstitution, path: FormSubstitution) => boolean;
}

/** The law, at exponents that are lexicographically below its own. */
export const inductionHypothesis = <K>(law: Law<K>): Hypothesis<K> => ({
  law,
  allows: (exponents, path) => {
    const at = (forms: FormSubstitution, name: string) => forms.get(name) ?? exponentForm(name);
    const drop = law.exponents
      .map((name) => subtractForms(at(path, name), at(exponents, name)))
      .find((d) => !isZeroForm(d));
    return drop !== undefined && isNonNegative(drop) && drop.constant > 0;
  },
});

/** What may be used besides the laws and the lemmas. */
export interface Assumptions<K> {
  readonly hypotheses: readonly Hypothesis<K>[];
  readonly path: FormSubstitution;
}

/** The polynomial is the sum of the steps and the result. */
export interface SchematicTrace<K> {
  readonly steps: readonly SchematicStep<K>[];
  readonly result: SchematicPolynomial<K>;
}

/** Rewrites in ways that are right at all exponents. */
export class SchematicReducer<K> {
  readonly system: System<K>;
  readonly algebra: SchematicAlgebra<K>;
  readonly laws: readonly Law<K>[];
  /** The lemmas that are proved so far. */
  readonly lemmas: Law<K>[] = [];
  private readonly matching: Matching;

  constructor(system: System<K>, laws: readonly Law<K>[]) {
    this.system = system;
    this.algebra = new SchematicAlgebra(system.algebra);
    this.laws = laws;
    this.matching = new Matching(system.words);
  }

  useAmong(
    laws: readonly Law<K>[],
    word: SchematicWord,
    accepts: (use: Use<K>) => boolean = () => true,
  ): Use<K> | undefined {
    if (laws.length === 0) return undefined;
    for (const site of this.matching.sites(word))
      for (const law of laws) for (const use of this.matching.uses(law, site)) if (accepts(use)) return use;
    return undefined;
  }

  /** Whatever takes in a whole power goes first, since a rule would use up the copies of the base that it needs. */
  useIn(word: SchematicWord, { hypotheses, path }: Assumptions<K>): Use<K> | undefined {
    const isAllowed = ({ law, exponents }: Use<K>): boolean =>
      hypotheses.some((h) => h.law === law && h.allows(exponents, path));
    const assumed = hypotheses.map(({ law }) => law);
    const general = [...this.lemmas, ...this.laws.filter(({ exponents }) => exponents.length > 0)];
    const double = general.filter(({ exponents }) => exponents.length > 1);
    return (
      this.useAmong(assumed, word, (use) => powersTaken(use) === use.exponents.size && isAllowed(use)) ??
      this.useAmong(double, word, (use) => powersTaken(use) > 1) ??
      this.useAmong(general, word, takesPower) ??
      this.useAmong(assumed, word, isAllowed) ??
      this.useAmong(this.laws, word)
    );
  }

  reduce(
    f: SchematicPolynomial<K>,
    assumptions: Assumptions<K> = { hypotheses: [], path: new Map() },
  ): SchematicTrace<K> {
    const { algebra, system } = this;
    const { words, scalars } = algebra;
    // The greatest word at some typical exponents goes first, so that like terms meet before they are rewritten.
    const typical = new Map(algebra.exponentsIn(f).map((name, i) => [name, i + 2]));
    const open = new Map<string, SchematicTerm<K> & { readonly rank: Word }>();
    const add = ({ word, coefficient }: SchematicTerm<K>): void => {
      const key = keyOf(word);
      const known = open.get(key);
      const sum = known ? scalars.add(known.coefficient, coefficient) : coefficient;
      if (scalars.isZero(sum)) open.delete(key);
      else open.set(key, { word, coefficient: sum, rank: known?.rank ?? wordAt(words, word, typical) });
    };
    f.forEach(add);
    const steps: SchematicStep<K>[] = [];
    const stuck: SchematicTerm<K>[] = [];
    while (open.size > 0) {
      words.budget.spend(open.size);
      const [key, { word, coefficient }] = [...open].reduce((p, q) =>
        system.compare(q[1].rank, p[1].rank) > 0 ? q : p,
      );
      open.delete(key);
      const use = this.useIn(word, assumptions);
      if (use === undefined) stuck.push({ word, coefficient });
      else {
        steps.push({ ...use, coefficient });
        algebra.scale(coefficient, resultOf(algebra, use)).forEach(add);
      }
    }
    return { steps, result: algebra.sum(stuck) };
  }
}
