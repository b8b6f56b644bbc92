import type { Intersections } from '../products/product.ts';
import { productOf } from '../products/product-of.ts';
import { type Redex, type Rewrite, redexOf } from '../rules/rule.ts';
import type { RuleIndex } from '../rules/rule-index.ts';
import { wholeWord } from '../terms/placements.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';

/** The ambiguities among concrete leading words. */
export class ConcreteAmbiguities<K> {
  private readonly words: WordTable;
  private readonly index: RuleIndex<K>;
  private readonly isSettled: (rewrite: Rewrite<K>) => boolean;
  private readonly ends: Intersections<Rewrite<K>>;

  /** An ambiguity between two settled rewrites is left out. */
  constructor(words: WordTable, index: RuleIndex<K>, isSettled: (rewrite: Rewrite<K>) => boolean = () => false) {
    this.words = words;
    this.index = index;
    this.ends = productOf(words).intersections();
    this.isSettled = isSettled;
  }

  /** Takes in a word, which must be new, and returns the ambiguities whose outer left side it is. */
  add(word: Word): Ambiguity<K>[] {
    const { words } = this;
    const rewrites = this.index.rewritesAtEnd(word).filter(({ lhs }) => lhs === word);
    if (rewrites.length === 0) return [];
    this.ends.add(word, rewrites);
    const outer = rewrites.map((rewrite): Redex<K> => ({ rewrite, placement: wholeWord(words, word) }));
    const inner = this.index.redexesIn(word).filter(({ rewrite }) => rewrite.lhs !== word);
    words.budget.spend(outer.length * (outer.length + inner.length));
    return outer.flatMap((first, i) =>
      [...outer.slice(i + 1), ...inner]
        .filter((second) => !this.isSettled(first.rewrite) || !this.isSettled(second.rewrite))
        .map((second) => ambiguityOf(words, first, second)),
    );
  }

  /** The sizes at which the words so far may have intersections. */
  intersectionSizes(): Iterable<number> {
    return this.ends.sizes();
  }

  /** The intersections of this size. They involve only smaller left sides. */
  *intersections(size: number): Generator<Ambiguity<K>> {
    for (const [left, right] of this.ends.ofSize(size, this.isSettled))
      yield ambiguityOf(this.words, redexOf(left), redexOf(right));
  }
}
