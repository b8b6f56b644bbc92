import { type Coefficients, LimitError, type Paced, type Residue } from '@shirshov/scalars';
import { Automaton } from './automaton.ts';
import { Echelon } from './echelon.ts';
import { ambiguousWord, Overlaps } from './overlaps.ts';
import type { PlainWords } from './plain-words.ts';
import type { PlainOrder, PlainPolynomial } from './presentation.ts';
import { MemoisedReducer } from './reduction.ts';
import type { Row } from './rows.ts';
import { type Rule, Workspace } from './workspace.ts';

/** Each relation costs a letter, and two rules with each other letter. */
const MOST_RELATIONS = 64;
const MOST_BYTES = 1e8;

/**
 * Proves, by one completion modulo a prime, that most compositions need not be computed with exact coefficients.
 *
 * Let A be the algebra, V the span of its letters and R that of its relations, which are homogeneous in length. Then
 * A_n is the cokernel of d: (A ⊗ R)_n → (A ⊗ V)_n, which sends u ⊗ r to u r, and the kernel of d is the left module K
 * of syzygies. Suppose that the exact leading words with fewer than n letters are those modulo the prime. Then the
 * lower components of A are free over the local ring, so every syzygy modulo the prime of lower degree is the image of
 * an exact one. Take compositions whose preimages span (A ⊗ R)_n modulo the prime, together with V K, the relations and
 * the multiples of shorter rules. By Nakayama's lemma they span it over the exact field too, so every other
 * composition of n letters is a combination of them. That a composition vanishes modulo the prime is not enough: one
 * that gives a new syzygy is among those taken. An unlucky prime changes a leading word, and ends the forecasts.
 *
 * To follow the preimages, each relation r is set equal to a *mark* t…t e_r as long as r, in new letters, with
 * e_r x = 0 for each letter x. So u times that mark stands for u ⊗ r. Marked words are less than the others.
 */
export class Forecast {
  /** The work spent here. */
  work = 0;
  private readonly space: Workspace<Residue>;
  /** The number of the algebra's own letters, and so also the letter t. */
  private readonly letters: number;
  private readonly relations: readonly Row[];
  private readonly overlaps: Overlaps;
  private readonly reducer: MemoisedReducer;
  private automaton: Automaton;
  private rules: readonly Rule[];
  /** The ambiguous words of the latest round whose compositions vanished, marks and all. */
  private needless = new Set<string>();
  private size = 0;
  private isTooLarge = false;
  private readonly steps = this.rounds();

  /** Nothing if the field has no specialisation at which the relations are defined. They must be homogeneous. */
  static of<K>(exact: Workspace<K>, relations: readonly Row[]): Forecast | undefined {
    const { words, arithmetic } = exact;
    const specialisation = exact.specialisation();
    if (specialisation === undefined || exact.isWord || relations.length > MOST_RELATIONS) return undefined;
    const images: PlainPolynomial<Residue>[] = [];
    for (const row of relations) {
      const terms = [];
      for (let i = row.start; i < row.end; i++) {
        const coefficient = specialisation.image(arithmetic.coefficient(row, i));
        if (coefficient === undefined || words.lengths[row.words[i]] < 2) return undefined;
        terms.push({ letters: words.letters(row.words[i]), coefficient });
      }
      if (terms.length > 0) images.push(terms);
    }
    return new Forecast(exact, specialisation.field, images);
  }

  private constructor(
    { generators, pacer, order }: Workspace,
    field: Coefficients<Residue>,
    relations: readonly PlainPolynomial<Residue>[],
  ) {
    const all = generators + 1 + relations.length;
    // An ambiguity with an e before its end resolves, since both sides vanish.
    const isWord = (word: readonly number[]): boolean => word.every((x, i) => x <= generators || i === word.length - 1);
    const space = new Workspace(all, field, pacer, markedOrder(generators, order), isWord);
    const zero = space.rowOf([]);
    this.space = space;
    this.letters = generators;
    this.relations = relations.map((terms, r) => {
      const mark = [...terms[0].letters.slice(1).fill(generators), generators + 1 + r];
      return space.rowOf([...terms, { letters: mark, coefficient: field.one }]);
    });
    this.rules = relations.flatMap((_, r) =>
      Array.from({ length: all }, (_, x) => {
        const letters = [generators + 1 + r, x];
        return { lead: space.words.of(letters), letters, tail: zero };
      }),
    );
    this.overlaps = new Overlaps(space);
    this.automaton = new Automaton(space, this.rules);
    this.reducer = new MemoisedReducer(space, this.automaton);
    this.reducer.update(this.rules, this.automaton, 0, 0);
  }

  /** Whether it has outgrown its memory. */
  get isSpent(): boolean {
    return this.isTooLarge || this.reducer.bytes > Math.min(MOST_BYTES, this.space.pacer.budget.maxBytes / 4);
  }

  /** Works towards the compositions of `size` letters, as long as `work` is within the allowance. True once there. */
  *reach(size: number, allowance: number): Paced<boolean> {
    const { pacer } = this.space;
    while (this.size < size && this.work <= allowance && !this.isSpent) {
      const before = pacer.budget.spent;
      const isPause = this.step() === undefined;
      this.work += pacer.budget.spent - before;
      if (isPause || pacer.due) yield;
    }
    return this.size === size;
  }

  /** Whether these are the leading words that the prime gave before the latest round. Only then does `needs` hold. */
  agreesWith(rules: readonly Rule[]): boolean {
    const own = this.rules.filter(
      ({ letters }) => letters.length < this.size && letters.every((x) => x < this.letters),
    );
    const leads = new Set(own.map(({ letters }) => letters.join()));
    return rules.length === leads.size && rules.every(({ letters }) => leads.has(letters.join()));
  }

  /** Whether the composition at an ambiguous word of the latest round must be computed. */
  needs(word: readonly number[]): boolean {
    return !this.needless.has(word.join());
  }

  /** Marked rows are longer than the exact ones, so a limit on size that they meet must not end the completion. */
  private step(): unknown {
    try {
      return this.steps.next().value;
    } catch (error) {
      if (!(error instanceof LimitError && (error.kind === 'terms' || error.kind === 'memory'))) throw error;
      this.isTooLarge = true;
      return true;
    }
  }

  /** One round for each length. Yields nothing to pause, and true where the work may be left. */
  private *rounds(): Generator<unknown, never> {
    const { space, overlaps, reducer } = this;
    const { words } = space;
    for (let size = 2; ; size++) {
      const echelon = new Echelon(space, []);
      const ambiguities = yield* overlaps.shortest(this.rules, this.automaton, size);
      const needless = new Set<string>();
      // The marked words come first, and their compositions span V K.
      for (const word of ambiguities.map((each) => ambiguousWord(words, each)).sort(space.compare)) {
        const lead = yield* echelon.insert(yield* reducer.composition(word));
        if (lead === undefined) needless.add(words.letters(word).join());
        yield true;
      }
      for (const row of this.relations)
        if (space.degree(row) === size) yield* echelon.insert(yield* reducer.reduce(row));
      overlaps.markResolved(size);
      this.rules = this.rules.concat(yield* echelon.rules());
      this.automaton = new Automaton(space, this.rules);
      reducer.update(this.rules, this.automaton, size, Number.POSITIVE_INFINITY);
      [this.size, this.needless] = [size, needless];
      yield true;
    }
  }
}

/** For words of one length: the unmarked are greater, and the others compare by what precedes the mark. */
const markedOrder = (letters: number, order: PlainOrder | undefined): PlainOrder => ({
  on: (words: PlainWords) => {
    const compare = order?.on(words) ?? ((u: number, v: number) => words.compare(u, v));
    const unmarked = (word: number): number => {
      let rest = word;
      while (words.lasts[rest] >= letters) rest = words.prefixes[rest];
      return rest;
    };
    return (u, v) => {
      const [a, b] = [unmarked(u), unmarked(v)];
      return Number(a === u) - Number(b === v) || compare(a, b) || words.lasts[u] - words.lasts[v];
    };
  },
});
