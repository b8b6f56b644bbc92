import type { Automaton } from './automaton.ts';
import type { Paced } from './pacer.ts';
import type { Rule, Workspace } from './workspace.ts';

/**
 * Selects the intersection ambiguities to resolve: those whose word contains no leading word but the two at its ends,
 * which are Anick's 2-chains. Any other follows from two shorter ones, by Buchberger's chain criterion.
 */
export class Overlaps {
  private readonly space: Workspace;
  /**
   * A word determines its two rules: a leading word that gives way to a factor never returns, but the word may come
   * back with that factor at one end. So the lengths of both leading words are kept with it.
   */
  private readonly resolved = new Map<number, number>();

  constructor(space: Workspace) {
    this.space = space;
  }

  /** The shortest unresolved ambiguities with at most `maxSize` letters, ascending. */
  *shortest(rules: readonly Rule[], automaton: Automaton, maxSize: number): Paced<Ambiguity[]> {
    let found: Ambiguity[] = [];
    let size = maxSize;
    for (const rule of rules.keys()) {
      this.search(rules, automaton, rule, size, (ambiguity, length) => {
        if (length < size) found = [];
        size = length;
        found.push(ambiguity);
        return size;
      });
      if (this.space.pacer.due) yield;
    }
    return found.sort((a, b) => this.space.words.compare(a.word, b.word));
  }

  /** Whether any ambiguity is unresolved, however long. */
  *remain(rules: readonly Rule[], automaton: Automaton): Paced<boolean> {
    let found = false;
    for (let rule = 0; rule < rules.length && !found; rule++) {
      this.search(rules, automaton, rule, Number.POSITIVE_INFINITY, () => {
        found = true;
        return 0;
      });
      if (this.space.pacer.due) yield;
    }
    return found;
  }

  markResolved({ word, span }: Ambiguity): void {
    this.resolved.set(word, span);
  }

  /** Extends one leading word to the right. `report` answers with the length up to which the search goes on. */
  private search(
    rules: readonly Rule[],
    automaton: Automaton,
    index: number,
    maxSize: number,
    report: (ambiguity: Ambiguity, length: number) => number,
  ): void {
    const { words, generators, pacer } = this.space;
    const { lead, letters } = rules[index];
    const { depths, fallbacks } = automaton;
    let size = maxSize;
    // Pairs of a state and the number of letters added to reach it. A state deeper than that still overlaps `lead`.
    const stack = fallbacks[index] === 0 ? [] : [fallbacks[index], 0];
    while (stack.length > 0) {
      const added = stack[stack.length - 1] + 1;
      const state = stack[stack.length - 2];
      stack.length -= 2;
      const length = letters.length + added;
      pacer.spend(generators);
      for (let letter = 0; letter < generators && length <= size; letter++) {
        const next = automaton.next(state, letter);
        if (next >= 0) {
          if (depths[next] > added) stack.push(next, added);
          continue;
        }
        const other = rules[~next].letters;
        if (other.length <= added) continue;
        let word = lead;
        for (let i = other.length - added; i < other.length; i++) word = words.append(word, other[i]);
        const span = letters.length + other.length;
        if (this.resolved.get(word) !== span) size = report({ word, span }, length);
      }
    }
  }
}

export interface Ambiguity {
  readonly word: number;
  /** The sum of the lengths of the two leading words. */
  readonly span: number;
}
