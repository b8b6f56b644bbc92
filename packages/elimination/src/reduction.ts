import type { Paced } from '@shirshov/scalars';
import { LimitError } from '@shirshov/scalars';
import { type Automaton, START } from './automaton.ts';
import { resized } from './edges.ts';
import { EMPTY_WORD } from './plain-words.ts';
import { byteSize, type Row, Substitution, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

const NO_LETTER = -1;
/** In place of a state of the automaton. */
const UNREAD = 0x3fffffff;
const REDUCIBLE_PREFIX = -0x3ffffffe;
const SOLVED = -0x3fffffff;

const MAX_WANTED = 2 ** 25;
const WORD_BYTES = 60;
const MAX_STORED_BYTES = 1.5e9;
const AMPLE_STORED_BYTES = MAX_STORED_BYTES / 4;

/**
 * Normal forms of words, memoised. A reducible word that is not a leading word is u x with u reducible, or else x v
 * with v reducible, so its form is that of a shorter word times one letter, reduced. This way only products of an
 * irreducible word and a letter arise: the tables are the two regular representations of the quotient, filled on demand.
 */
export class MemoisedReducer {
  private automaton: Automaton;
  private rules: readonly Rule[] = [];
  private readonly space: Workspace;
  /**
   * Normal for the words that are `SOLVED`. Any other was normal under earlier rules, and is cheaper to reduce than to
   * compute again.
   */
  private readonly forms: (Row | undefined)[] = [];
  private states: Int32Array = new Int32Array(0);
  private storedBytes = 0;
  /** The words solved since the last `update` or `forget`. */
  private recent: number[] = [];
  /** Words whose forms are needed. Each waits only for smaller words, which lie above it. */
  private readonly wanted: number[] = [];
  private readonly substitution = new Substitution();
  private readonly path: number[] = [];

  constructor(space: Workspace, automaton: Automaton) {
    this.space = space;
    this.automaton = automaton;
  }

  /**
   * Changes the rules, whose tails may be reducible. The forms of words with at least `outdated` letters must be reduced
   * again, and those with at least `lost` letters are dropped. No form may rest on a removed rule, or that rule would reduce itself to zero and be lost.
   */
  update(rules: readonly Rule[], automaton: Automaton, outdated: number, lost: number): void {
    const { words, pacer } = this.space;
    const { states } = this;
    this.rules = rules;
    this.automaton = automaton;
    this.recent = [];
    // A reduction may have been given up at a pause.
    this.wanted.length = 0;
    const count = Math.min(words.count, states.length);
    for (let word = 0; word < count; word++) {
      const length = words.lengths[word];
      if (states[word] !== SOLVED || length >= outdated) states[word] = UNREAD;
      if (length >= lost && word < this.forms.length) this.store(word, undefined);
    }
    pacer.spend(count);
  }

  /** The memory of the stored forms, and of the words that they made. */
  get bytes(): number {
    return this.storedBytes + WORD_BYTES * this.forms.length;
  }

  get crowded(): boolean {
    return this.storedBytes > Math.min(AMPLE_STORED_BYTES, this.space.pacer.budget.maxBytes / 4);
  }

  /** Frees the recent forms of words with `size` letters. */
  forget(size: number): void {
    for (const word of this.recent) {
      if (this.space.words.lengths[word] !== size) continue;
      this.store(word, undefined);
      this.states[word] = UNREAD;
    }
    this.recent = [];
  }

  /** The normal form of a row. */
  reduce(row: Row): Paced<Row> {
    return this.product(NO_LETTER, row, NO_LETTER);
  }

  /** For a word x m y in which x m and m y are reducible: the difference of the two normal forms that this gives. */
  *composition(word: number): Paced<Row> {
    const { words } = this.space;
    const left = yield* this.product(NO_LETTER, yield* this.formOf(words.prefixes[word]), words.lasts[word]);
    const right = yield* this.product(words.first(word), yield* this.formOf(words.suffix(word)), NO_LETTER);
    return this.space.subtract(left, right);
  }

  /** The normal form of a reducible word. */
  private *formOf(word: number): Paced<Row> {
    for (;;) {
      const form = this.lookUp(word);
      if (form !== undefined) return form;
      while (!this.advance()) yield;
    }
  }

  private *product(before: number, row: Row, after: number): Paced<Row> {
    for (;;) {
      const result = this.tryProduct(before, row, after);
      if (result !== undefined) return result;
      while (!this.advance()) yield;
    }
  }

  /** Computes the wanted forms. False if it is time to pause first. */
  private advance(): boolean {
    const { wanted } = this;
    const { pacer } = this.space;
    while (wanted.length > 0) {
      if (pacer.due) return false;
      const word = wanted[wanted.length - 1];
      if (this.states[word] !== SOLVED) {
        const form = this.tryForm(word);
        if (wanted.length > MAX_WANTED) throw new LimitError('memory', 'a reduction does not fit in memory');
        if (form === undefined) continue;
        this.store(word, form);
        this.states[word] = SOLVED;
        this.recent.push(word);
        pacer.budget.requireBytes(this.storedBytes);
        if (this.storedBytes > MAX_STORED_BYTES)
          throw new LimitError('memory', 'the normal forms that the completion needs do not fit in memory');
      }
      wanted.pop();
    }
    return true;
  }

  private tryForm(word: number): Row | undefined {
    const { words } = this.space;
    const outdated = word < this.forms.length ? this.forms[word] : undefined;
    if (outdated !== undefined) return this.tryProduct(NO_LETTER, outdated, NO_LETTER);
    const state = this.stateOf(word);
    if (state === REDUCIBLE_PREFIX) {
      const shorter = this.lookUp(words.prefixes[word]);
      return shorter && this.tryProduct(NO_LETTER, shorter, words.lasts[word]);
    }
    const rule = this.rules[~state];
    if (rule.lead === word) return this.tryProduct(NO_LETTER, rule.tail, NO_LETTER);
    const shorter = this.lookUp(words.suffix(word));
    return shorter && this.tryProduct(words.first(word), shorter, NO_LETTER);
  }

  /** The normal form of a row times at most one letter, or nothing if forms are missing, which are then wanted. */
  private tryProduct(before: number, row: Row, after: number): Row | undefined {
    const { words, arithmetic, pacer } = this.space;
    const { substitution } = this;
    const count = termCount(row);
    substitution.reserve(count);
    const { targets, images } = substitution;
    const waiting = this.wanted.length;
    let changed = before !== NO_LETTER || after !== NO_LETTER;
    for (let i = 0; i < count; i++) {
      let word = row.words[row.start + i];
      if (before !== NO_LETTER) word = words.prepend(before, word);
      else if (after !== NO_LETTER) word = words.append(word, after);
      targets[i] = word;
      if (this.stateOf(word) >= 0) images[i] = undefined;
      else {
        images[i] = this.lookUp(word);
        changed = true;
      }
    }
    pacer.spend(count + 1);
    if (this.wanted.length > waiting) return undefined;
    const result = changed ? arithmetic.substitute(row, substitution) : row;
    pacer.budget.requireTerms(termCount(result));
    return result;
  }

  private store(word: number, form: Row | undefined): void {
    const { forms } = this;
    while (forms.length <= word) forms.push(undefined);
    const old = forms[word];
    if (old !== undefined) this.storedBytes -= byteSize(old);
    if (form !== undefined) this.storedBytes += byteSize(form);
    forms[word] = form;
  }

  private lookUp(word: number): Row | undefined {
    if (this.stateOf(word) === SOLVED) return this.forms[word];
    this.wanted.push(word);
    return undefined;
  }

  /** Negative exactly if the word is reducible. */
  private stateOf(word: number): number {
    const { states } = this;
    return word < states.length && states[word] !== UNREAD ? states[word] : this.read(word);
  }

  private read(word: number): number {
    const { prefixes, lasts } = this.space.words;
    const known = this.states.length;
    if (word >= known) this.states = resized(this.states, prefixes.length).fill(UNREAD, known);
    const { states, path } = this;
    states[EMPTY_WORD] = START;
    let prefix = word;
    for (; states[prefix] === UNREAD; prefix = prefixes[prefix]) path.push(prefix);
    let state = states[prefix];
    for (let longer = path.pop(); longer !== undefined; longer = path.pop()) {
      state = state < 0 ? REDUCIBLE_PREFIX : this.automaton.next(state, lasts[longer]);
      states[longer] = state;
    }
    return state;
  }
}
