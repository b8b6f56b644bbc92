import type { Paced } from '@shirshov/scalars';
import { Automaton } from './automaton.ts';
import { type Ambiguity, ambiguousWord } from './overlaps.ts';
import { MemoisedReducer } from './reduction.ts';
import { type Row, termCount } from './rows.ts';
import { type TopDownReducer, topDownReducer } from './top-down.ts';
import { WordRewriter } from './word-rewriter.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Up to this much memory, stored normal forms are the faster way. */
export const FIRST_TRIAL_BYTES = 6e6;
export const BATCH = 8;
/** How many times the expected work of a round the top-down reducer may take, for the memory that it saves. */
const PATIENCE = 3;
const MOST_GROWTH = 12;
/** The part of its allowance that it gets before its pace is judged. */
const SAMPLE = 1 / 16;
const LEAST_ALLOWANCE = 1e7;
/** The work of making a word of the trie, which the budget does not count. */
const WORD_COST = 30;

/** The state of the choice between the reducers, from which a replica starts its part of a round. */
export interface Outlook {
  readonly isTopDown: boolean;
  readonly nextTrial: number;
  readonly peak: number;
  readonly growth: number;
  readonly remaining: number;
  readonly spent: number;
}

/**
 * Normal forms by whichever reducer suits the algebra. Stored forms win where it grows slowly or is dense. Where they
 * fill the memory, the top-down reducer is tried, and kept while its work stays near what earlier rounds predict.
 * The choice rests on counted work alone, so it is the same on every machine.
 */
export class Reducers {
  automaton: Automaton;
  isTopDown = false;
  private readonly space: Workspace;
  private readonly memoised: MemoisedReducer;
  private readonly topDown: TopDownReducer | undefined;
  private rewriter: WordRewriter;
  private nextTrial: number;
  /** The work of the costliest round so far, and how many times that of the costliest before it. */
  private peak = 1;
  private growth = 1;
  private roundStart = 0;
  /** The compositions still to come in this round. */
  private remaining = 0;
  /** How many compositions the top-down reducer takes at once. Large coefficients make it fewer. */
  private lanes = BATCH;
  private trial = { allowance: 0, work: 0, recurring: 0, remaining: 0 };

  /** `trialBytes` is how much memory the stored forms take before the other way is tried. */
  constructor(space: Workspace, trialBytes: number) {
    this.space = space;
    this.automaton = new Automaton(space, []);
    this.rewriter = new WordRewriter(space, [], this.automaton);
    this.memoised = new MemoisedReducer(space, this.automaton);
    this.topDown = Number.isFinite(trialBytes) ? topDownReducer(space, this.rewriter) : undefined;
    this.nextTrial = trialBytes;
  }

  /** Changes the rules. The arguments are those of `MemoisedReducer.update`. */
  update(rules: readonly Rule[], outdated: number, lost: number): void {
    this.automaton = new Automaton(this.space, rules);
    this.memoised.update(rules, this.automaton, outdated, lost);
    this.useTails(rules);
  }

  /** Takes the same rules with other tails. */
  useTails(rules: readonly Rule[]): void {
    // A copy: the columns that are kept for a multiple fit only the tail that it had, and the caller may change tails.
    this.rewriter = new WordRewriter(this.space, [...rules], this.automaton);
    this.topDown?.update(this.rewriter);
  }

  beginRound(compositions: number): void {
    const work = this.work - this.roundStart;
    if (work > this.peak) [this.peak, this.growth] = [work, Math.min(work / this.peak, MOST_GROWTH)];
    this.roundStart = this.work;
    this.remaining = compositions;
    if (this.isTopDown) this.beginTrial();
  }

  /** The fewest compositions that are worth giving to one thread. Stored forms serve a whole component. */
  get grain(): number {
    return this.isTopDown ? this.lanes : Number.POSITIVE_INFINITY;
  }

  get outlook(): Outlook {
    const { isTopDown, nextTrial, peak, growth, remaining } = this;
    return { isTopDown, nextTrial, peak, growth, remaining, spent: this.work - this.roundStart };
  }

  /** Joins a round that another thread has begun. */
  adopt({ spent, ...state }: Outlook): void {
    Object.assign(this, state);
    this.roundStart = this.work - spent;
    if (this.isTopDown) this.beginTrial();
  }

  /** No later composition of this size has the same letters. With `isLast`, none is longer. */
  endComponent(size: number, isLast: boolean): void {
    if (isLast || this.memoised.crowded) this.memoised.forget(size);
    this.topDown?.forget();
  }

  /** Whether the rules that take a word to a word are enough to resolve the ambiguity. */
  joins(ambiguity: Ambiguity): boolean {
    return this.rewriter.joins(ambiguity);
  }

  /** The remainders for one or more of the first ambiguities, of which `BATCH` are enough to offer. */
  *compositions(ambiguities: readonly Ambiguity[]): Paced<Row[]> {
    const topDown = this.chosen();
    const rows = topDown && (yield* topDown.compositions(ambiguities, this.trial.allowance));
    if (rows && rows.length < ambiguities.length) this.lanes = rows.length;
    this.remaining -= rows?.length ?? 1;
    if (topDown && (rows === undefined || this.isTooSlow(topDown))) this.endTrial();
    return rows ?? [yield* this.memoised.composition(ambiguousWord(this.space.words, ambiguities[0]))];
  }

  *reduce(row: Row): Paced<Row> {
    const topDown = this.chosen();
    const result = topDown && (yield* topDown.reduce(row, this.trial.allowance));
    if (topDown && result === undefined) this.endTrial();
    return result ?? (yield* this.memoised.reduce(row));
  }

  private get work(): number {
    return this.space.pacer.budget.spent + WORD_COST * this.space.words.count;
  }

  private chosen(): TopDownReducer | undefined {
    if (!this.isTopDown && this.topDown !== undefined && this.memoised.bytes >= this.nextTrial) this.beginTrial();
    return this.isTopDown ? this.topDown : undefined;
  }

  private beginTrial(): void {
    const { work = 0, recurring = 0 } = this.topDown ?? {};
    const expected = Math.max(this.peak * this.growth, 2 * (this.work - this.roundStart));
    const allowance = Math.max(PATIENCE * expected, LEAST_ALLOWANCE);
    this.trial = { allowance, work, recurring, remaining: this.remaining };
    this.isTopDown = true;
  }

  private isTooSlow({ work, recurring }: TopDownReducer): boolean {
    const { trial, remaining } = this;
    const spent = work - trial.work;
    const pace = (recurring - trial.recurring) / (trial.remaining - remaining);
    return spent > SAMPLE * trial.allowance && pace * remaining > trial.allowance;
  }

  private endTrial(): void {
    this.isTopDown = false;
    this.nextTrial = Math.max(3 * this.memoised.bytes, FIRST_TRIAL_BYTES);
    this.topDown?.forget();
  }
}

/** Whether each relation has at most two terms, so that no normal form has more than one. */
export const areBinomial = (relations: readonly Row[]): boolean => relations.every((row) => termCount(row) <= 2);
