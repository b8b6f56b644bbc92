import type { Pacer } from '@shirshov/scalars';
import { ALLOWANCES } from '@shirshov/scalars';
import { type Automaton, START } from './automaton.ts';
import { resized } from './edges.ts';
import { IntList } from './int-list.ts';
import type { Ambiguity } from './overlaps.ts';
import { EMPTY_WORD, type PlainWords } from './plain-words.ts';
import { NO_WORD, type Rule, type Workspace } from './workspace.ts';

export const NO_RULE = -1;
/** In place of the word that a rule leads to. */
const UNEXAMINED = -2;

/**
 * Rewrites a string of letters by the rules that take a word to a word, leftmost first, as Knuth-Bendix programs for
 * monoids do. Letters move from the stack `input` to `letters`, and a redex sends its right side back to the stack.
 */
export class WordRewriter {
  /** The letters still to be read, the next one last. */
  readonly input = new IntList();
  letters: Int32Array = new Int32Array(64);
  length = 0;
  /** By position: the other rule whose leading word ends with that letter, if any. */
  redexes: Int32Array = new Int32Array(64);
  /** The least length to which a rule has cut `letters` back during the last `read`. */
  shortest = 0;
  /** By length: the state of the automaton after so many letters. */
  private states: Int32Array = new Int32Array(64).fill(START);
  private readonly space: Workspace;
  private readonly words: PlainWords;
  private readonly pacer: Pacer;
  private readonly automaton: Automaton;
  readonly rules: readonly Rule[];
  private other: Int32Array = new Int32Array(64);
  private readonly images: Int32Array;

  constructor(space: Workspace, rules: readonly Rule[], automaton: Automaton) {
    this.space = space;
    this.words = space.words;
    this.pacer = space.pacer;
    this.rules = rules;
    this.automaton = automaton;
    this.images = new Int32Array(rules.length).fill(UNEXAMINED);
  }

  /** Puts a word before the rest of the input. */
  unread(word: number): void {
    const { input } = this;
    const { prefixes, lasts, lengths } = this.words;
    input.reserve(lengths[word]);
    const { items } = input;
    let top = input.length;
    for (let rest = word; rest !== EMPTY_WORD; rest = prefixes[rest]) items[top++] = lasts[rest];
    input.length = top;
  }

  /** Puts letters[from .. to) before the rest of the input. */
  unreadLetters(letters: Uint16Array | readonly number[], from: number, to: number): void {
    const { input } = this;
    input.reserve(to - from);
    const { items } = input;
    let top = input.length;
    for (let i = to - 1; i >= from; i--) items[top++] = letters[i];
    input.length = top;
  }

  /** Reads all the input, and tells how many letters that took. Negative if it was given up. */
  read(): number {
    const { input } = this;
    const { transitions, generators, fallbacks } = this.automaton;
    let { length } = this;
    let state = this.states[length];
    let work = 0;
    this.shortest = 2 ** 30;
    while (input.length > 0) {
      if (length + input.length >= this.letters.length) this.grow(2 * (length + input.length));
      const { letters, states, redexes } = this;
      const { items } = input;
      let top = input.length;
      let image = NO_WORD;
      let rule = NO_RULE;
      while (top > 0 && image === NO_WORD) {
        const letter = items[--top];
        state = transitions[state * generators + letter];
        rule = NO_RULE;
        if (state < 0) {
          rule = ~state;
          state = fallbacks[rule];
          image = this.images[rule];
          if (image === UNEXAMINED) image = this.images[rule] = this.space.wordOf(this.rules[rule].tail);
        }
        letters[length] = letter;
        redexes[length] = rule;
        states[++length] = state;
      }
      work += input.length - top;
      input.length = top;
      if (image === NO_WORD) break;
      if (work > ALLOWANCES.oneWord) return -work;
      length -= this.automaton.lengths[rule];
      state = states[length];
      if (length < this.shortest) this.shortest = length;
      this.unread(image);
    }
    this.length = length;
    return work;
  }

  /** Whether both rules take a word to a word, and the two results are rewritten to the same. */
  joins(ambiguity: Ambiguity): boolean {
    const first = this.space.wordOf(ambiguity.first.tail);
    const second = this.space.wordOf(ambiguity.second.tail);
    if (first === NO_WORD || second === NO_WORD) return false;
    const [left, right] = [ambiguity.first.letters, ambiguity.second.letters];
    this.length = this.input.length = 0;
    this.unreadLetters(right, right.length - ambiguity.length + left.length, right.length);
    this.unread(first);
    if (!this.readPaying()) return false;
    const { letters, length } = this;
    this.letters = this.other.length === letters.length ? this.other : new Int32Array(letters.length);
    this.other = letters;
    this.length = 0;
    this.unread(second);
    this.unreadLetters(left, 0, ambiguity.length - right.length);
    if (!this.readPaying() || this.length !== length) return false;
    for (let i = 0; i < length; i++) if (this.letters[i] !== letters[i]) return false;
    return true;
  }

  private readPaying(): boolean {
    const work = this.read();
    this.pacer.spend(Math.abs(work));
    return work >= 0;
  }

  private grow(capacity: number): void {
    this.pacer.budget.requireBytes(16 * capacity);
    this.letters = resized(this.letters, capacity);
    this.redexes = resized(this.redexes, capacity);
    this.states = resized(this.states, capacity);
  }
}
