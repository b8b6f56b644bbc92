import type { Paced } from '../base/pacer.ts';
import type { Automaton } from './automaton.ts';
import type { Rule, Workspace } from './workspace.ts';

export interface Ambiguity {
  readonly word: number;
  /** The word is first.lead * after, and before * second.lead. */
  readonly first: Rule;
  readonly second: Rule;
  readonly before: number;
  readonly after: number;
  /** The sum of the lengths of the two leading words. */
  readonly span: number;
  readonly content: number;
}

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
  private resolvedSize = 0;
  /** The work of the latest search. */
  effort = 0;

  constructor(space: Workspace) {
    this.space = space;
  }

  /** The shortest unresolved ambiguities with at most `maxSize` letters. */
  *shortest(rules: readonly Rule[], automaton: Automaton, maxSize: number): Paced<Ambiguity[]> {
    let found: Ambiguity[] = [];
    let size = maxSize;
    const { budget } = this.space.pacer;
    const before = budget.spent;
    for (const rule of rules.keys()) {
      this.search(rules, automaton, rule, size, (ambiguity, length) => {
        if (length < size) found = [];
        size = length;
        found.push(ambiguity);
        return size;
      });
      if (this.space.pacer.due) yield;
    }
    this.effort = budget.spent - before;
    return found;
  }

  /** Ends a round. Nothing up to `size` letters is unresolved, and no leading word about to be added is shorter. */
  markResolved(ambiguities: readonly Ambiguity[], size: number): void {
    for (const { word, span } of ambiguities) this.resolved.set(word, span);
    this.resolvedSize = size;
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
    const stack = [fallbacks[index], 0];
    for (let top = depths[fallbacks[index]] > 0 ? 2 : 0; top > 0; ) {
      const added = stack[--top] + 1;
      const state = stack[--top];
      const length = letters.length + added;
      pacer.spend(generators);
      for (let letter = 0; letter < generators && length <= size; letter++) {
        const next = automaton.next(state, letter);
        if (next >= 0) {
          if (depths[next] > added && length < size) {
            stack[top++] = next;
            stack[top++] = added;
          }
          continue;
        }
        const other = rules[~next].letters;
        if (length <= this.resolvedSize || other.length <= added) continue;
        pacer.spend(length);
        let word = lead;
        for (let i = other.length - added; i < other.length; i++) word = words.append(word, other[i]);
        const span = letters.length + other.length;
        if (this.resolved.get(word) === span) continue;
        let before = lead;
        for (let i = other.length - added; i > 0; i--) before = words.prefixes[before];
        const after = words.of(other.slice(-added));
        const content = words.contentHash(word);
        size = report({ word, first: rules[index], second: rules[~next], before, after, span, content }, length);
      }
    }
  }
}
