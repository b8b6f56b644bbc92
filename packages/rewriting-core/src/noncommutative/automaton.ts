import { LimitError } from '../limits/errors.ts';

export const START = 0;
const MAX_TRANSITIONS = 2 ** 27;

/**
 * The Aho-Corasick automaton of non-empty words, none of which is a factor of another. Its states are their proper
 * prefixes. A transition that completes the word with index i leads to the negative number ~i.
 */
export class Automaton {
  /** The length of the prefix that each state stands for. */
  readonly depths: number[] = [0];
  /** For each word, the state reached by reading it without its first letter. */
  readonly fallbacks: Int32Array;
  readonly generators: number;
  private readonly transitions: Int32Array;

  constructor(generators: number, patterns: readonly (readonly number[])[]) {
    this.generators = generators;
    const edges = new Map<number, number>();
    patterns.forEach((letters, index) => {
      let state = START;
      for (let i = 0; i < letters.length - 1; i++) {
        const key = state * generators + letters[i];
        state = edges.get(key) ?? this.depths.push(i + 1) - 1;
        edges.set(key, state);
      }
      edges.set(state * generators + letters[letters.length - 1], ~index);
    });
    if (this.depths.length * generators > MAX_TRANSITIONS)
      throw new LimitError('memory', 'the automaton of the leading words does not fit in memory');
    this.transitions = new Int32Array(this.depths.length * generators);
    for (const [key, target] of edges) this.transitions[key] = target;
    this.fallbacks = new Int32Array(patterns.length);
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
