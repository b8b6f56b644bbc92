import type { Paced } from '../base/pacer.ts';
import { Automaton } from './automaton.ts';
import { Echelon } from './echelon.ts';
import { Overlaps } from './overlaps.ts';
import { EMPTY_WORD } from './plain-words.ts';
import { Reducer } from './reduction.ts';
import { type Row, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

interface Waiting {
  readonly row: Row;
  readonly degree: number;
}

/**
 * The Buchberger-Shirshov procedure with the normal strategy. As in F4, each round takes all compositions and waiting
 * relations of the least degree, and brings their remainders to echelon form together.
 *
 * `rules` and `waiting` change only at the end of a round, so an exception leaves them interreduced and generating
 * the ideal.
 */
export class Completion {
  /** Ascending by leading word. */
  rules: readonly Rule[] = [];
  waiting: readonly Waiting[];
  size = 0;
  /** Congruent to the given target, modulo the ideal. */
  private target: Row | undefined;
  private readonly space: Workspace;
  private readonly reducer: Reducer;
  private readonly overlaps: Overlaps;
  /** If the relations are homogeneous in each letter, compositions of different content share no word. */
  private readonly multigraded: boolean;

  constructor(space: Workspace, relations: readonly Row[], target?: Row) {
    this.target = target;
    this.space = space;
    this.reducer = new Reducer(space);
    this.overlaps = new Overlaps(space);
    this.multigraded = relations.every(
      ({ words, start, end }) =>
        new Set(words.subarray(start, end).map((word) => space.words.contentHash(word))).size <= 1,
    );
    this.waiting = relations.filter((row) => termCount(row) > 0).map((row) => ({ row, degree: space.degree(row) }));
  }

  get vanished(): boolean {
    return this.target !== undefined && termCount(this.target) === 0;
  }

  /** Resolves everything up to `maxSize` letters, unless the target vanishes first. True if nothing larger remains. */
  *run(maxSize: number): Paced<boolean> {
    const { space, reducer, overlaps } = this;
    for (;;) {
      const least = this.waiting.reduce((size, { degree }) => Math.min(size, degree), Number.POSITIVE_INFINITY);
      const ambiguities = yield* overlaps.shortest(this.rules, reducer.automaton, Math.min(least, maxSize));
      if (ambiguities.length === 0 && (this.waiting.length === 0 || least > maxSize))
        return this.waiting.length === 0 && !(yield* overlaps.remain(this.rules, reducer.automaton));
      this.size = ambiguities.length === 0 ? least : space.words.lengths[ambiguities[0].word];

      const echelon = new Echelon(space, [
        ...this.rules.map(({ tail }) => tail),
        ...this.waiting.map(({ row }) => row),
      ]);
      for (const { row, degree } of this.waiting) {
        if (degree === this.size) yield* echelon.insert(yield* reducer.reduce(row));
        if (space.pacer.due) yield;
      }
      for (const [i, { word, content }] of ambiguities.entries()) {
        yield* echelon.insert(yield* reducer.composition(word));
        const lastOfComponent = this.multigraded && content !== ambiguities[i + 1]?.content;
        if (lastOfComponent && (this.size === maxSize || reducer.crowded)) reducer.forget(this.size);
        if (space.pacer.due) yield;
      }
      const found = yield* echelon.rules();
      overlaps.markResolved(ambiguities, found[0]?.letters.length ?? this.size);
      if (found[0]?.lead === EMPTY_WORD) {
        this.rules = [found[0]];
        this.waiting = [];
        return true;
      }
      const later = this.waiting.filter(({ degree }) => degree > this.size);
      if (found.length === 0) this.waiting = later;
      else {
        yield* this.admit(found, later);
        this.target &&= yield* reducer.reduce(this.target);
        if (this.vanished) return false;
      }
    }
  }

  /** Adds rules whose leading words are irreducible and ascending, and interreduces. */
  private *admit(found: readonly Rule[], waiting: Waiting[]): Paced<void> {
    const { space, reducer } = this;
    const shortest = found[0].letters.length;
    // Only the shortest are sure not to divide one another. The rest wait for a round of their own.
    const admitted = found.filter((rule) => rule.letters.length === shortest);
    const divisors = new Automaton(space, admitted);
    const displaced: Rule[] = [];
    const rules = [...admitted];
    for (const rule of this.rules)
      (rule.letters.length > shortest && divisors.occursIn(rule.letters) ? displaced : rules).push(rule);
    for (const rule of [...found.slice(admitted.length), ...displaced])
      waiting.push({ row: space.relationOf(rule), degree: rule.letters.length });
    rules.sort((a, b) => space.words.compare(a.lead, b.lead));
    reducer.update(rules, shortest, displaced[0]?.letters.length ?? Number.POSITIVE_INFINITY);
    const fresh = new Set(found);
    for (const [i, rule] of rules.entries()) {
      if (rule.letters.length < shortest || fresh.has(rule)) continue;
      rules[i] = { ...rule, tail: yield* reducer.formOf(rule.lead) };
      if (space.pacer.due) yield;
    }
    this.rules = rules;
    this.waiting = waiting;
  }
}
