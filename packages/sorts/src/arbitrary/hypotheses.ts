import type { Compare, Word } from '@shirshov/rewriting-core';
import type { Above } from '../proof.ts';

/** What is assumed of the places of some elements in the ordered basis. */
export class Assumed {
  private readonly pairs: readonly Above[];

  constructor(pairs: readonly Above[]) {
    this.pairs = pairs;
  }

  /** Whether it follows that a > b. */
  implies(a: Word, b: Word): boolean {
    return this.below(a).has(b);
  }

  isContradictory(): boolean {
    return this.pairs.some(([a]) => this.implies(a, a));
  }

  /** Whether a > b in one total order of all words that agrees with the assumptions, and with `compare` on other words. */
  allows(a: Word, b: Word, compare: Compare): boolean {
    return (this.below(a).size - this.below(b).size || compare(a, b)) > 0;
  }

  private below(a: Word): Set<Word> {
    const next = (word: Word): Word[] => this.pairs.flatMap(([greater, lesser]) => (greater === word ? [lesser] : []));
    const found = new Set(next(a));
    for (const word of found) for (const lesser of next(word)) found.add(lesser);
    return found;
  }
}
