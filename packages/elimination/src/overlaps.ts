import type { Paced } from '@shirshov/scalars';
import type { Automaton } from './automaton.ts';
import type { PlainWords } from './plain-words.ts';
import type { Rule, Workspace } from './workspace.ts';

/** The word of `length` letters that begins with the first leading word and ends with the second. */
export interface Ambiguity {
  readonly first: Rule;
  readonly second: Rule;
  readonly length: number;
}

export function ambiguousWord(words: PlainWords, { first, second: { letters }, length }: Ambiguity): number {
  let word = first.lead;
  for (let i = letters.length - length + first.letters.length; i < letters.length; i++)
    word = words.append(word, letters[i]);
  return word;
}

/**
 * Selects the intersection ambiguities to resolve: those whose word contains no leading word but the two at its ends,
 * which are Anick's 2-chains. Any other follows from two shorter ones, by Buchberger's chain criterion.
 */
export class Overlaps {
  /** The work of the latest search. */
  effort = 0;
  private readonly space: Workspace;
  /** By leading word: the first round that it took part in. One that gives way to a factor never returns. */
  private readonly births = new Map<number, number>();
  /** By length: the last round after which no ambiguity of that length was unresolved. It never ascends. */
  private readonly cleared: number[] = [];
  private round = 1;
  private ages = new Int32Array(0);
  private found: Ambiguity[] = [];
  private size = 0;
  private readonly stack: number[] = [];

  constructor(space: Workspace) {
    this.space = space;
  }

  /** The shortest unresolved ambiguities with at most `maxSize` letters. */
  *shortest(rules: readonly Rule[], automaton: Automaton, maxSize: number): Paced<Ambiguity[]> {
    const { pacer } = this.space;
    const before = pacer.budget.spent;
    this.found = [];
    this.size = Math.min(maxSize, 2 ** 29);
    this.ages = new Int32Array(rules.map(({ lead }) => this.birthOf(lead)));
    for (let rule = 0; rule < rules.length; rule++) {
      if (rules[rule].letters.length < this.size) pacer.spend(this.search(rules, automaton, rule));
      if (pacer.due) yield;
    }
    this.effort = pacer.budget.spent - before;
    return this.found;
  }

  /** Ends a round, after which the rules of the latest search have no unresolved ambiguity of up to `size` letters. */
  markResolved(size: number): void {
    for (let length = 0; length <= size; length++) this.cleared[length] = this.round;
    this.round++;
  }

  /** Counts every ambiguity as unresolved again. */
  reopen(): void {
    this.cleared.length = 0;
  }

  private birthOf(lead: number): number {
    const birth = this.births.get(lead);
    if (birth === undefined) this.births.set(lead, this.round);
    return birth ?? this.round;
  }

  /** Extends one leading word to the right, and tells how much work that was. */
  private search(rules: readonly Rule[], automaton: Automaton, index: number): number {
    const { depths, fallbacks, lengths, transitions, generators } = automaton;
    const { ages, cleared, stack } = this;
    const { isWord } = this.space;
    let { size } = this;
    let work = 0;
    // Pairs of a state and the number of letters added to reach it. A state deeper than that still overlaps the word.
    stack[0] = fallbacks[index];
    stack[1] = 0;
    for (let top = depths[fallbacks[index]] > 0 ? 2 : 0; top > 0; ) {
      const added = stack[--top] + 1;
      const from = stack[--top] * generators;
      const length = lengths[index] + added;
      if (length > size) continue;
      const resolved = length < cleared.length && ages[index] <= cleared[length] ? cleared[length] : 0;
      work += generators;
      for (let letter = 0; letter < generators; letter++) {
        const next = transitions[from + letter];
        if (next >= 0) {
          if (depths[next] > added && length < size) {
            stack[top++] = next;
            stack[top++] = added;
          }
        } else if (lengths[~next] > added && ages[~next] > resolved) {
          if (isWord && !isWord(rules[index].letters.concat(rules[~next].letters.slice(-added)))) continue;
          if (length < size) this.found = [];
          size = length;
          work += length;
          this.found.push({ first: rules[index], second: rules[~next], length });
        }
      }
    }
    this.size = size;
    return work;
  }
}
