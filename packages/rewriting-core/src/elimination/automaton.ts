import { LimitError } from '../base/errors.ts';
import { EMPTY_WORD } from './plain-words.ts';
import type { Rule, Workspace } from './workspace.ts';

export const START = 0;
const MAX_TRANSITIONS = 2 ** 27;

/**
 * The Aho-Corasick automaton of non-empty leading words, none of which is a factor of another. Its states are their proper
 * prefixes. A transition that completes the word with index i leads to the negative number ~i.
 */
export class Automaton {
  /** The length of the prefix that each state stands for. */
  readonly depths: readonly number[];
  /** For each word, the state reached by reading it without its first letter. */
  readonly fallbacks: Int32Array;
  readonly generators: number;
  /** The length of each word. */
  readonly lengths: Int32Array;
  /** By state times `generators` plus letter. */
  readonly transitions: Int32Array;

  constructor({ words, generators, pacer }: Workspace, rules: readonly Rule[]) {
    this.generators = generators;
    const { prefixes, lasts, lengths } = words;
    const states = new Int32Array(words.count);
    const spelled = [EMPTY_WORD];
    for (const { lead } of rules)
      for (let word = prefixes[lead]; word !== EMPTY_WORD && states[word] === START; word = prefixes[word])
        states[word] = spelled.push(word) - 1;
    if (spelled.length * generators > MAX_TRANSITIONS)
      throw new LimitError('memory', 'the automaton of the leading words does not fit in memory');
    pacer.budget.requireBytes(4 * spelled.length * generators + 100 * words.count);
    this.depths = spelled.map((word) => lengths[word]);
    this.transitions = new Int32Array(spelled.length * generators);
    const edgeInto = (word: number): number => states[prefixes[word]] * generators + lasts[word];
    for (let state = 1; state < spelled.length; state++) this.transitions[edgeInto(spelled[state])] = state;
    for (let index = 0; index < rules.length; index++) this.transitions[edgeInto(rules[index].lead)] = ~index;
    this.fallbacks = new Int32Array(rules.length);
    this.lengths = new Int32Array(rules.map(({ letters }) => letters.length));
    this.addFailureTransitions();
  }

  next(state: number, letter: number): number {
    return this.transitions[state * this.generators + letter];
  }

  occursIn(letters: readonly number[]): boolean {
    let state = START;
    for (let i = 0; i < letters.length && state >= 0; i++) state = this.next(state, letters[i]);
    return state < 0;
  }

  private addFailureTransitions(): void {
    const { generators, transitions } = this;
    const failures = new Int32Array(this.depths.length);
    const queue = [START];
    for (const state of queue)
      for (let letter = 0; letter < generators; letter++) {
        const child = this.next(state, letter);
        const fallback = state === START ? START : this.next(failures[state], letter);
        if (child === START) transitions[state * generators + letter] = fallback;
        else if (child < 0) this.fallbacks[~child] = fallback;
        else {
          failures[child] = fallback;
          queue.push(child);
        }
      }
  }
}
