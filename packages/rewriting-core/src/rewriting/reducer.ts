import { HARD_LIMITS, LimitError } from '@shirshov/scalars';
import type { RuleIndex } from '../rules/rule-index.ts';
import type { AddTerm, FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { EMPTY, grown, type Word } from '../terms/word-table.ts';
import { StoredForms } from './stored-forms.ts';

// What is known of a word. From MEMO on, the state also numbers the word's stored normal form.
const UNSEEN = 0;
const IRREDUCIBLE = 1;
const REDUCIBLE = 2;
const REWRITTEN = 3;
/** Its normal form is wanted, and waits for those of its parts. */
const WAITING = 4;
/** Its normal form is being summed. To meet it again is to loop. */
const ACTIVE = 5;
const MEMO = 6;

/** Between two reductions, a store with more terms than this is dropped. */
const KEPT_TERMS = 2_000_000;

/**
 * Computes normal forms, innermost first: the content of the last factor, then the prefix, then a redex at the end.
 *
 * A normal form is stored when a longer word needs it, or when a rule is due at the same word a second time; other terms stream
 * straight into the result. The stacks are explicit, so long words and long reductions need no call stack.
 */
export class Reducer<K> {
  /** For rules that may not terminate: a reducible word above this size ends the reduction. */
  sizeLimit: number = HARD_LIMITS.wordSize;
  readonly index: RuleIndex<K>;
  private readonly algebra: FreeAlgebra<K>;
  private states = new Int32Array(1024);
  private forms: StoredForms<K>;
  private readonly pendingWords: Word[] = [];
  private readonly pendingCoefficients: K[] = [];
  /** The words whose normal forms are being computed, and where the pending terms of each begin. */
  private readonly activeWords: Word[] = [];
  private readonly activeFloors: number[] = [];
  private readonly emit: AddTerm<K>;

  constructor(algebra: FreeAlgebra<K>, index: RuleIndex<K>) {
    this.algebra = algebra;
    this.index = index;
    this.forms = new StoredForms(algebra);
    this.states[EMPTY] = IRREDUCIBLE;
    this.emit = (word, coefficient) => {
      if (this.stateOf(word) === IRREDUCIBLE) {
        algebra.collector.add(word, coefficient);
      } else {
        this.pendingWords.push(word);
        this.pendingCoefficients.push(coefficient);
      }
    };
  }

  isIrreducible(word: Word): boolean {
    if (this.index.ruleForOne !== undefined) return false;
    const { words } = this.algebra;
    if (this.stateOf(word) !== UNSEEN) return this.states[word] === IRREDUCIBLE;
    const unseen: Word[] = [];
    for (let w = word; this.stateOf(w) === UNSEEN; w = words.prefix(w)) unseen.push(w);
    words.budget.spend(unseen.length);
    for (let w = unseen.pop(); w !== undefined; w = unseen.pop()) {
      const irreducible =
        this.states[words.prefix(w)] === IRREDUCIBLE &&
        this.isIrreducible(words.content(w)) &&
        !this.index.matchesEnd(w);
      this.states[w] = irreducible ? IRREDUCIBLE : REDUCIBLE;
    }
    return this.states[word] === IRREDUCIBLE;
  }

  normalize(f: Polynomial<K>): Polynomial<K> {
    const { algebra } = this;
    if (this.index.ruleForOne?.rhs.isZero() === false) throw this.loopAt(EMPTY);
    if (this.index.ruleForOne !== undefined) return algebra.zero;
    if (algebra.own(f).words.every((word) => this.stateOf(word) === IRREDUCIBLE)) return f;
    if (this.forms.terms > KEPT_TERMS) this.forget();
    try {
      return algebra.collect(() => {
        for (let i = 0; i < f.length; i++) {
          this.emit(f.words[i], f.coefficients[i]);
          this.drain();
        }
      });
    } catch (error) {
      this.forget();
      throw error;
    }
  }

  /** Keeps only which words are irreducible. Any other state may belong to work that was cut short. */
  private forget(): void {
    const { states } = this;
    for (let word = 0; word < states.length; word++) if (states[word] > IRREDUCIBLE) states[word] = UNSEEN;
    for (const stack of [this.activeWords, this.activeFloors, this.pendingWords, this.pendingCoefficients])
      stack.length = 0;
    this.forms = new StoredForms(this.algebra);
  }

  private stateOf(word: Word): number {
    if (word >= this.states.length) this.states = grown(this.states, word);
    return this.states[word];
  }

  private drain(): void {
    const { pendingWords, pendingCoefficients, activeFloors, forms } = this;
    const { words, ring, collector } = this.algebra;
    for (;;) {
      const floor = activeFloors.length === 0 ? 0 : activeFloors[activeFloors.length - 1];
      if (pendingWords.length === floor) {
        if (activeFloors.length === 0) return;
        this.store();
        continue;
      }
      words.budget.spend(1);
      const word = pendingWords[pendingWords.length - 1];
      const state = this.states[word];
      const needed = state === IRREDUCIBLE || state >= MEMO ? EMPTY : this.neededFor(word, state);
      if (needed !== EMPTY) {
        this.activate(needed);
        continue;
      }
      pendingWords.pop();
      const coefficient = pendingCoefficients.pop() ?? ring.zero;
      if (state === IRREDUCIBLE) {
        collector.add(word, coefficient);
      } else if (state >= MEMO) {
        const end = forms.start(state - MEMO + 1);
        words.budget.spend(end - forms.start(state - MEMO));
        for (let i = forms.start(state - MEMO); i < end; i++)
          collector.add(forms.word(i), ring.mul(coefficient, forms.coefficient(i)));
      } else {
        this.expand(word, coefficient);
      }
    }
  }

  /** The word whose normal form must be stored before `word` can be expanded; `EMPTY` if there is none. */
  private neededFor(word: Word, state: number): Word {
    const { words } = this.algebra;
    const { activeWords, states } = this;
    if (state === REWRITTEN || state === ACTIVE) return word;
    if (state === WAITING && activeWords[activeWords.length - 1] !== word) return word;
    if (this.algebra.trees) return EMPTY;
    const content = states[words.content(word)];
    if (content !== IRREDUCIBLE) return content >= MEMO ? EMPTY : words.content(word);
    const prefix = states[words.prefix(word)];
    return prefix === IRREDUCIBLE || prefix >= MEMO ? EMPTY : words.prefix(word);
  }

  private activate(word: Word): void {
    if (this.states[word] >= WAITING) throw this.loopAt(word);
    if (this.activeWords.length > HARD_LIMITS.terms) throw outOfRoom();
    this.states[word] = WAITING;
    this.activeWords.push(word);
    this.activeFloors.push(this.pendingWords.length);
    this.pendingWords.push(word);
    this.pendingCoefficients.push(this.algebra.ring.one);
    this.algebra.collector.open();
  }

  private store(): void {
    const word = this.activeWords.pop() ?? EMPTY;
    this.activeFloors.pop();
    if (this.states[word] === IRREDUCIBLE) {
      this.algebra.collector.discardTo(this.algebra.collector.depth - 1);
      return;
    }
    this.algebra.collector.close(this.forms.add);
    this.states[word] = MEMO + this.forms.finish();
    if (this.forms.terms > 2 * HARD_LIMITS.terms) throw outOfRoom();
  }

  /** Emits the terms that take the place of a word whose parts are settled. */
  private expand(word: Word, coefficient: K): void {
    const { words, ring, collector } = this.algebra;
    const { forms } = this;
    const prefix = words.prefix(word);
    const symbol = words.symbol(word);
    const content = words.content(word);
    const inContent = this.states[content] >= MEMO;
    const { trees } = this.algebra;
    const part = trees ? -1 : this.states[inContent ? content : prefix] - MEMO;
    this.states[word] = this.states[word] === WAITING ? ACTIVE : part >= 0 ? REDUCIBLE : REWRITTEN;
    if (part >= 0) {
      const end = forms.start(part + 1);
      words.budget.spend(end - forms.start(part));
      for (let i = forms.start(part); i < end; i++) {
        const next = inContent
          ? words.append(prefix, symbol, forms.word(i))
          : words.append(forms.word(i), symbol, content);
        this.emit(next, ring.mul(coefficient, forms.coefficient(i)));
      }
    } else if (
      !(trees
        ? this.rewriteInnermost(word, coefficient, this.algebra.straightening(this.emit))
        : this.index.rewriteEnd(word, coefficient, this.emit))
    ) {
      this.states[word] = IRREDUCIBLE;
      collector.add(word, coefficient);
    } else if (words.size(word) > this.sizeLimit) {
      throw new LimitError(
        'size',
        `the words keep growing (past size ${this.sizeLimit}), so the reduction may never end`,
      );
    }
    if (this.pendingWords.length > HARD_LIMITS.terms) throw outOfRoom();
  }

  /** One step, at the first redex. Where the product straightens, a step within a part may rearrange the whole word. */
  private rewriteInnermost(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const { words } = this.algebra;
    const [prefix, symbol, content] = [words.prefix(word), words.symbol(word), words.content(word)];
    if (!this.isIrreducible(content))
      return this.rewriteInnermost(content, coefficient, (w, c) => emit(words.append(prefix, symbol, w), c));
    if (!this.isIrreducible(prefix))
      return this.rewriteInnermost(prefix, coefficient, (w, c) => emit(words.append(w, symbol, content), c));
    return this.index.rewriteEnd(word, coefficient, emit);
  }

  private loopAt(word: Word): LimitError {
    const { words } = this.algebra;
    const shown = words.size(word) > 60 ? 'a word' : printWord(words, word);
    return new LimitError('loop', `the rules loop: ${shown} recurs in its own reduction`);
  }
}

const outOfRoom = (): LimitError => new LimitError('memory', 'the reduction has too many intermediate terms');
