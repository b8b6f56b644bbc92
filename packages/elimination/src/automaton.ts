import { LimitError } from '@shirshov/scalars';
import { IntList } from './int-list.ts';
import { EMPTY_WORD, type PlainWords } from './plain-words.ts';
import type { Row } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

export const START = 0;
export const MAX_TRANSITIONS = 2 ** 27;

/** The proper prefixes of the leading words, with the empty word first. Each gets its place in `states`. */
function prefixesOf({ prefixes }: PlainWords, rules: readonly Rule[], states: Int32Array): Int32Array {
  const spelled = new IntList();
  spelled.push(EMPTY_WORD);
  for (let i = 0; i < rules.length; i++)
    for (let word = prefixes[rules[i].lead]; word !== EMPTY_WORD && states[word] === START; word = prefixes[word]) {
      states[word] = spelled.length;
      spelled.push(word);
    }
  return spelled.items.subarray(0, spelled.length);
}

/**
 * The Aho-Corasick automaton of non-empty leading words, none of which is a factor of another. Its states are their proper
 * prefixes. A transition that completes the word with index i leads to the negative number ~i.
 */
export class Automaton {
  /** The length of the prefix that each state stands for. */
  readonly depths: Int32Array;
  /** For each word, the state reached by reading it without its first letter. */
  readonly fallbacks: Int32Array;
  /** The length of each word. */
  readonly lengths: Int32Array;
  readonly generators: number;
  /** By state times `generators` plus letter. */
  readonly transitions: Int32Array;
  private readonly words: PlainWords;
  private readonly reversed = new IntList();

  constructor({ words, generators, pacer }: Workspace, rules: readonly Rule[]) {
    this.words = words;
    this.generators = generators;
    const states = new Int32Array(words.count);
    const spelled = prefixesOf(words, rules, states);
    if (spelled.length * generators > MAX_TRANSITIONS)
      throw new LimitError('memory', 'the automaton of the leading words does not fit in memory');
    pacer.budget.requireBytes(4 * spelled.length * generators + 100 * words.count);
    pacer.spend(spelled.length * generators);
    this.depths = new Int32Array(spelled.length);
    this.transitions = new Int32Array(spelled.length * generators);
    this.lengths = new Int32Array(rules.length);
    this.fallbacks = new Int32Array(rules.length);
    this.addTrie(rules, spelled, states);
    this.addFailureTransitions();
  }

  next(state: number, letter: number): number {
    return this.transitions[state * this.generators + letter];
  }

  occursIn(letters: readonly number[]): boolean {
    const { transitions, generators } = this;
    let state = START;
    for (let i = 0; i < letters.length && state >= 0; i++) state = transitions[state * generators + letters[i]];
    return state < 0;
  }

  /** Whether some word of the row, of at least `least` letters, contains one of the words. */
  occursInRow({ words, start, end }: Row, least: number): boolean {
    const { transitions, generators, reversed } = this;
    const { prefixes, lasts, lengths } = this.words;
    for (let i = start; i < end; i++) {
      if (lengths[words[i]] < least) continue;
      reversed.reserve(lengths[words[i]]);
      const { items } = reversed;
      let top = 0;
      for (let rest = words[i]; rest !== EMPTY_WORD; rest = prefixes[rest]) items[top++] = lasts[rest];
      let state = START;
      while (top > 0 && state >= 0) state = transitions[state * generators + items[--top]];
      if (state < 0) return true;
    }
    return false;
  }

  private addTrie(rules: readonly Rule[], spelled: Int32Array, states: Int32Array): void {
    const { generators, transitions, depths } = this;
    const { prefixes, lasts, lengths } = this.words;
    for (let state = 1; state < spelled.length; state++) {
      const word = spelled[state];
      depths[state] = lengths[word];
      transitions[states[prefixes[word]] * generators + lasts[word]] = state;
    }
    for (let index = 0; index < rules.length; index++) {
      const word = rules[index].lead;
      this.lengths[index] = lengths[word];
      transitions[states[prefixes[word]] * generators + lasts[word]] = ~index;
    }
  }

  private addFailureTransitions(): void {
    const { generators, transitions, fallbacks } = this;
    const failures = new Int32Array(this.depths.length);
    const queue = new Int32Array(this.depths.length);
    for (let head = 0, tail = 1; head < tail; head++) {
      const from = queue[head] * generators;
      const failure = failures[queue[head]] * generators;
      for (let letter = 0; letter < generators; letter++) {
        const child = transitions[from + letter];
        const fallback = head === 0 ? START : transitions[failure + letter];
        if (child === START) transitions[from + letter] = fallback;
        else if (child < 0) fallbacks[~child] = fallback;
        else {
          failures[child] = fallback;
          queue[tail++] = child;
        }
      }
    }
  }
}
