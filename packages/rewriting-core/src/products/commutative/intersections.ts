import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { lastKey } from '../ending-trie.ts';
import type { Intersections, LeftSide, Overlap, Placed } from '../matching.ts';
import { beforePower, commonFactors, lcm, place } from './multisets.ts';

/**
 * The least common multiples of words that have a common factor, and of which neither divides the other.
 * A bounded check has far more pairs than it reaches, so none is stored.
 */
export class CommonMultiples<T extends LeftSide> implements Intersections<T> {
  private readonly words: WordTable;
  /** By each of their factors, and then by size. */
  private readonly holders = new Map<number, Map<number, T[]>>();
  private readonly factorSizes = new Map<number, number>();
  /** The words whose pairs `knownSizes` does not cover yet. */
  private readonly unpaired: Word[] = [];
  private readonly knownSizes = new Set<number>();

  constructor(words: WordTable) {
    this.words = words;
  }

  add(word: Word, sides: readonly T[]): void {
    const size = this.words.size(word);
    for (const w of this.factorsOf(word)) {
      const key = lastKey(this.words, w);
      this.factorSizes.set(key, this.words.size(w) - this.words.size(this.words.prefix(w)));
      const bySize = this.holders.get(key) ?? new Map<number, T[]>();
      const list = bySize.get(size) ?? [];
      list.push(...sides);
      this.holders.set(key, bySize.set(size, list));
    }
    this.unpaired.push(word);
  }

  sizes(): Iterable<number> {
    for (let word = this.unpaired.at(-1); word !== undefined; word = this.unpaired.at(-1)) {
      for (const key of this.factorsOf(word).map((w) => lastKey(this.words, w)))
        for (const sides of this.holders.get(key)?.values() ?? [])
          for (const { lhs } of sides) {
            const size = this.sizeOfMultiple(word, lhs, key);
            if (size !== undefined) this.knownSizes.add(size);
          }
      this.unpaired.pop();
    }
    return [...this.knownSizes];
  }

  *ofSize(size: number, isSettled: (side: T) => boolean): Generator<Overlap<Placed<T>>> {
    const { words } = this;
    for (const [key, bySize] of this.holders)
      for (const [s, lefts] of bySize)
        for (const [t, rights] of bySize) {
          words.budget.spend(1);
          // What the two share has the size s + t - size, and includes this factor.
          if (s > t || t >= size || s + t - size < (this.factorSizes.get(key) as number)) continue;
          const unsettled = rights.filter((side) => !isSettled(side));
          for (const left of lefts)
            for (const right of isSettled(left) ? unsettled : rights) {
              if ((s === t && left.lhs >= right.lhs) || this.sizeOfMultiple(left.lhs, right.lhs, key) !== size)
                continue;
              const word = lcm(words, left.lhs, right.lhs);
              const placed = (side: T): Placed<T> => ({ side, placement: place(words, word, [], side.lhs) });
              yield [placed(left), placed(right)];
            }
        }
  }

  /** For each distinct factor, a prefix that ends in it. */
  private factorsOf(word: Word): Word[] {
    const found: Word[] = [];
    for (let w = word; w !== EMPTY; w = beforePower(this.words, w)) found.push(w);
    this.words.budget.spend(found.length);
    return found;
  }

  /** A pair counts only under its last common factor, and not if one word divides the other. */
  private sizeOfMultiple(a: Word, b: Word, key: number): number | undefined {
    const { words } = this;
    words.budget.spend(1);
    const common = commonFactors(words, a, b);
    const shared = common.reduce((sum, w) => sum + words.size(w) - words.size(words.prefix(w)), 0);
    const counts = lastKey(words, common[0]) === key && shared < Math.min(words.size(a), words.size(b));
    return counts ? words.size(a) + words.size(b) - shared : undefined;
  }
}
