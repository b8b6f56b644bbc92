import { ALLOWANCES, asLimit, finished, type Paced } from '@shirshov/scalars';
import { afresh, type Resolver } from './afresh.ts';
import { Automaton } from './automaton.ts';
import { Crew } from './crew.ts';
import { Echelon } from './echelon.ts';
import { GolodShafarevich } from './golod-shafarevich.ts';
import type { Journal, Source } from './journal.ts';
import { type Ambiguity, ambiguousWord, Overlaps } from './overlaps.ts';
import { EMPTY_WORD } from './plain-words.ts';
import { areBinomial, BATCH, FIRST_TRIAL_BYTES, Reducers } from './reducers.ts';
import { type Row, termCount } from './rows.ts';
import { Selection } from './selection.ts';
import { Signatures } from './signatures.ts';
import type { Rule, Workspace } from './workspace.ts';

/** A few tenths of a second, which is also what it costs to start a thread and compile its code. */
const WORK_ALONE = 2e7;
/** Allowed in addition beyond the bound, for copying the rules and for any stored forms that must be found again. */
const WORK_AFRESH = { topDown: ALLOWANCES.beyondBoundByElimination, stored: WORK_ALONE / 10 };
/** Where threads cannot change the work done, this share of it is allowed instead, for the forms that a forecast spared. */
const SHARE_BEYOND_BOUND = 0.05;

interface Waiting {
  readonly row: Row;
  /** The size of the round that takes it. */
  readonly size: number;
  readonly source: Source | undefined;
}

interface Open {
  readonly ambiguity: Ambiguity;
  readonly word: number;
  readonly content: number;
}

interface Task {
  readonly maxSize?: number;
  readonly target?: Row;
  readonly journal?: Journal;
  readonly trialBytes?: number;
  readonly forecastWork?: number;
  readonly workAlone?: number;
}

/**
 * The Buchberger-Shirshov procedure with the normal strategy. As in F4, each round takes all compositions and waiting
 * relations of the least size, and brings their remainders to echelon form together.
 *
 * `rules` and `waiting` change only at the end of a round, so an exception leaves them interreduced and generating
 * the ideal.
 */
export class Completion {
  /** As `Workspace.byLead` sorts. */
  rules: readonly Rule[] = [];
  waiting: readonly Waiting[];
  size = 0;
  /** Congruent to the given target, modulo the ideal. */
  target: Row | undefined;
  /** The other threads, once they are called for. Whoever runs the completion dismisses them. */
  crew: Crew | undefined;
  private readonly maxSize: number;
  private readonly journal: Journal | undefined;
  private readonly space: Workspace;
  private readonly reducer: Reducers;
  private readonly overlaps: Overlaps;
  private readonly selection: Selection | undefined;
  /** These two are kept for as long as every round attains the bound. */
  private bound: GolodShafarevich | undefined;
  private signatures: Signatures | undefined;
  /** If the relations are homogeneous in each letter, compositions of different content share no word. */
  private readonly multigraded: boolean;
  /** Whether remainders must depend on the rules in force alone, as the journal demands. */
  private readonly repeatable: boolean;
  /** Whether some rule has made a word longer. Until then, a rule bears only on words at least as long as its own. */
  private lengthens = false;
  /**
   * Whether a rule within the bound has been rewritten since words could grow. A composition that it took to zero by way
   * of words beyond the bound may then leave a remainder. This happens finitely often, since the order is a well-order.
   */
  private mustRetake = false;
  /** The reading of the budget when the completion began. */
  private readonly start: number;
  /** The reading of the budget from which on rounds may be divided. */
  private readonly dividesFrom: number;
  /** The reducer in the first round that was fit to be divided. That is found before any is, whatever the threads. */
  private divisibleBy: keyof typeof WORK_AFRESH | undefined;

  constructor(
    space: Workspace,
    relations: readonly Row[],
    { maxSize = Number.POSITIVE_INFINITY, target, journal, trialBytes, forecastWork, workAlone = WORK_ALONE }: Task,
  ) {
    this.target = target;
    this.maxSize = maxSize;
    this.journal = journal;
    this.space = space;
    this.overlaps = new Overlaps(space);
    const isHomogeneous = (degree: (word: number) => number): boolean =>
      relations.every(({ words, start, end }) => new Set(words.subarray(start, end).map(degree)).size <= 1);
    this.multigraded = isHomogeneous((word) => space.words.contentHash(word));
    const latest = space.order === undefined ? Number.POSITIVE_INFINITY : maxSize;
    const isByDegree =
      isHomogeneous((word) => space.words.lengths[word]) && relations.every((row) => space.degree(row) <= latest);
    this.repeatable = journal !== undefined && (target !== undefined || !isByDegree);
    this.selection = isByDegree ? new Selection(space, relations, this.multigraded, forecastWork) : undefined;
    // Where no rule makes a word longer, all shorter ambiguities are resolved before a round, so the span of its remainders
    // does not depend on who reduced them, or how. What a target reduces to before the end does depend on that.
    const isIndifferent = (isByDegree || space.order === undefined) && !this.repeatable && target === undefined;
    // Over ℚ the selection rests on the work done, which varies with the threads, and a journal could show its choice.
    const showsWork = journal !== undefined && this.selection !== undefined && space.field.characteristic === 0n;
    const mayDivide = isIndifferent && !showsWork && space.arithmetic.isPortable;
    this.start = space.pacer.budget.spent;
    this.dividesFrom = mayDivide ? this.start + workAlone : Number.POSITIVE_INFINITY;
    if (isByDegree && space.isWord === undefined && !areBinomial(relations)) this.bound = new GolodShafarevich(space);
    // A journal needs the ambiguities in ascending order, and with parameters the order decides what is divided by.
    if (this.bound && journal === undefined && space.field.parameters.size === 0)
      this.signatures = new Signatures(space);
    const usual = areBinomial(relations) ? 0 : FIRST_TRIAL_BYTES;
    this.reducer = new Reducers(space, this.repeatable ? Number.POSITIVE_INFINITY : (trialBytes ?? usual));
    this.waiting = relations.flatMap((row, given) =>
      termCount(row) === 0 ? [] : { row, size: Math.min(space.degree(row), latest), source: { given } },
    );
  }

  get vanished(): boolean {
    return this.target !== undefined && termCount(this.target) === 0;
  }

  /** Resolves everything up to `maxSize` letters, unless the target vanishes first. True if nothing larger remains. */
  *run(): Paced<boolean> {
    const { reducer, overlaps, maxSize } = this;
    for (;;) {
      const least = this.waiting.reduce((most, { size }) => Math.min(most, size), Number.POSITIVE_INFINITY);
      const ambiguities = yield* overlaps.shortest(this.rules, reducer.automaton, Math.min(least, maxSize));
      if (ambiguities.length === 0 && (this.waiting.length === 0 || least > maxSize)) {
        if (this.waiting.length > 0) return false;
        if (maxSize === Number.POSITIVE_INFINITY || this.resolvesBeyondBound()) return true;
        if (!this.mustRetake) return false;
        this.mustRetake = false;
        overlaps.reopen();
        continue;
      }
      this.size = ambiguities.length === 0 ? least : ambiguities[0].length;
      const selection = this.signatures ? undefined : this.selection;
      const found = yield* this.round(selection ? yield* selection.of(ambiguities, this.rules) : ambiguities);
      overlaps.markResolved(this.size);
      if (found[0]?.lead === EMPTY_WORD) {
        this.commit([found[0]], [], this.rules, [found[0]]);
        return true;
      }
      const later = this.waiting.filter(({ size }) => size > this.size);
      if (found.length === 0) this.waiting = later;
      else {
        yield* this.admit(found, later);
        this.target &&= yield* reducer.reduce(this.target);
        if (this.vanished) return false;
      }
    }
  }

  /** The remainders of the compositions and of the relations that are due, in reduced echelon form. */
  private *round(ambiguities: readonly Ambiguity[]): Paced<Rule[]> {
    const { space, reducer, journal, multigraded } = this;
    const { words } = space;
    const echelon = new Echelon(space, [...this.rules.map(({ tail }) => tail), ...this.waiting.map(({ row }) => row)]);
    const open: Open[] = [];
    for (const ambiguity of ambiguities) {
      if (space.pacer.due) yield;
      if (reducer.joins(ambiguity)) continue;
      space.pacer.spend(ambiguity.length);
      const word = ambiguousWord(words, ambiguity);
      open.push({ ambiguity, word, content: multigraded ? words.contentHash(word) : 0 });
    }
    // Those with the same letters need the same normal forms.
    open.sort((a, b) => a.content - b.content || space.compare(a.word, b.word));
    const most =
      open.length === 0 ? 0 : (this.bound?.mostRules(reducer.automaton, this.size) ?? Number.POSITIVE_INFINITY);
    const parts = this.signatures && most <= open.length ? this.signatures.split(open, reducer.automaton) : [open];
    reducer.beginRound(parts[0].length);
    for (const part of parts)
      yield* this.insertCompositions(multigraded ? part.sort((a, b) => a.content - b.content) : part, echelon, most);
    // The syzygy that keeps an algebra above the bound has multiples in the later sizes.
    if (echelon.rank < most) this.bound = this.signatures = undefined;
    for (const { row, size, source } of this.waiting) {
      if (size !== this.size) continue;
      const lead = yield* echelon.insert(yield* reducer.reduce(row));
      if (lead !== undefined) {
        if (source !== undefined) journal?.pivot(source, words.letters(lead));
        this.bound?.add(size);
        this.signatures?.add(lead);
      }
      if (space.pacer.due) yield;
    }
    return yield* echelon.rules();
  }

  /** Inserts the remainders in their order, until the rank is `most`. */
  private *insertCompositions(open: readonly Open[], echelon: Echelon, most: number): Paced<void> {
    const { space, reducer, journal, multigraded, signatures } = this;
    const { words } = space;
    let next = 0;
    function* merge(row: Row): Paced<void> {
      const { word, ambiguity } = open[next++];
      const lead = yield* echelon.insert(row);
      if (lead === undefined) return;
      journal?.pivot({ word: words.letters(word) }, words.letters(lead));
      signatures?.add(lead, ambiguity);
    }
    const isEnough = (): boolean => echelon.rank >= most;
    while (next < open.length && !isEnough()) {
      const { content } = open[next];
      const batch = open.slice(next, next + BATCH).filter((each) => each.content === content);
      const crew = next + batch.length < open.length ? this.crewForRound() : undefined;
      if (crew)
        yield* crew.reduce(
          { rules: this.rules, open: open.slice(next), isLast: this.size === this.maxSize, isEnough },
          merge,
        );
      else for (const row of yield* reducer.compositions(batch.map(({ ambiguity }) => ambiguity))) yield* merge(row);
      if (multigraded && content !== open[next]?.content) reducer.endComponent(this.size, this.size === this.maxSize);
      if (space.pacer.due) yield;
    }
  }

  private crewForRound(): Crew | undefined {
    const { space, reducer } = this;
    const { spent, limitsSteps, threads, maxThreads } = space.pacer.budget;
    // Within one component, each thread would have to compute nearly all the stored forms.
    if (spent < this.dividesFrom || limitsSteps || !(reducer.isTopDown || this.multigraded)) return undefined;
    this.divisibleBy ??= reducer.isTopDown ? 'topDown' : 'stored';
    if (threads === undefined || Math.min(threads.count, maxThreads) < 2) return undefined;
    this.crew ??= new Crew(space, reducer, threads);
    return this.crew;
  }

  /** Adds rules whose leading words are irreducible and ascend in length, and interreduces. */
  private *admit(found: readonly Rule[], waiting: Waiting[]): Paced<void> {
    const { space, reducer, journal } = this;
    const shortest = found[0].letters.length;
    // Only the shortest are sure not to divide one another. The rest wait for a round of their own.
    const admitted = found.filter((rule) => rule.letters.length === shortest);
    const divisors = new Automaton(space, admitted);
    const displaced: Rule[] = [];
    const shorter = this.rules.filter(({ letters }) => letters.length < shortest);
    const level = this.rules.filter(({ letters }) => letters.length === shortest);
    const rules = shorter.concat(level.concat(admitted).sort(space.byLead));
    for (const rule of this.rules.slice(shorter.length + level.length))
      (divisors.occursIn(rule.letters) ? displaced : rules).push(rule);
    for (const rule of [...found.slice(admitted.length), ...displaced])
      waiting.push({
        row: space.relationOf(rule),
        size: Math.min(rule.letters.length, this.maxSize),
        source: journal && { row: journal.numberOf(rule.letters) },
      });
    this.lengthens ||= admitted.some(({ tail }) => space.degree(tail) > shortest);
    const affected = this.lengthens ? 0 : shortest;
    const lost = displaced.length === 0 ? Number.POSITIVE_INFINITY : this.lengthens ? 0 : displaced[0].letters.length;
    reducer.update(rules, affected, this.repeatable ? affected : lost);
    const reduced = new Set(this.lengthens ? [] : admitted);
    const stale = rules.filter(
      (rule) => rule.letters.length >= affected && !reduced.has(rule) && divisors.occursInRow(rule.tail, shortest),
    );
    this.mustRetake ||=
      this.lengthens && [...displaced, ...stale].some(({ letters }) => letters.length <= this.maxSize);
    for (let i = 0, next = 0; next < stale.length; i++) {
      if (rules[i] !== stale[next]) continue;
      rules[i] = { ...rules[i], tail: yield* reducer.reduce(stale[next++].tail) };
      if (space.pacer.due) yield;
    }
    reducer.useTails(rules);
    // A long relation may be all that keeps the words of a short composition from growing without measure.
    this.commit(rules, this.lengthens ? waiting.map((each) => ({ ...each, size: 0 })) : waiting, displaced, admitted);
  }

  private commit(rules: readonly Rule[], waiting: Waiting[], retired: readonly Rule[], adopted: readonly Rule[]): void {
    this.journal?.commit(
      retired.map(({ letters }) => letters),
      adopted.map(({ letters }) => letters),
    );
    this.rules = rules;
    this.waiting = waiting;
  }

  private resolvesBeyondBound(): boolean {
    const { space, rules, overlaps, divisibleBy } = this;
    const more = divisibleBy ? WORK_AFRESH[divisibleBy] : SHARE_BEYOND_BOUND * (space.pacer.budget.spent - this.start);
    // To find that no ambiguity is left takes a search that grows with the rules.
    const maxSteps = ALLOWANCES.beyondBoundByElimination + overlaps.effort + Math.floor(more);
    try {
      const reducer = divisibleBy ? afresh(space, rules, divisibleBy === 'topDown') : this.reducer;
      return space.pacer.budget.within({ maxSteps }, () => allResolve(rules, reducer, overlaps));
    } catch (error) {
      asLimit(error);
      return false;
    }
  }
}

/** Whether every composition that is not yet resolved reduces to zero. */
export function allResolve(rules: readonly Rule[], reducer: Resolver, overlaps: Overlaps): boolean {
  for (;;) {
    const ambiguities = finished(overlaps.shortest(rules, reducer.automaton, Number.POSITIVE_INFINITY));
    if (ambiguities.length === 0) return true;
    const open = ambiguities.filter((each) => !reducer.joins(each));
    reducer.beginRound(open.length);
    for (let next = 0; next < open.length; ) {
      const remainders = finished(reducer.compositions(open.slice(next, next + BATCH)));
      if (remainders.some((row) => termCount(row) > 0)) return false;
      next += remainders.length;
    }
    overlaps.markResolved(ambiguities[0].length);
  }
}
