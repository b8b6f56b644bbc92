import type { Redex, Rewrite } from '../rules/rule.ts';
import type { RuleIndex } from '../rules/rule-index.ts';
import { wholeWord } from '../words/placements.ts';
import { EMPTY, type Word, type WordTable } from '../words/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';

/** For each proper prefix (or suffix) of a left side: the rewrites that have it, by the size of the left side. */
type Ends<K> = Map<Word, Map<number, Rewrite<K>[]>>;

function file<K>(ends: Ends<K>, end: Word, size: number, rewrites: readonly Rewrite<K>[]): void {
  const bySize = ends.get(end) ?? new Map<number, Rewrite<K>[]>();
  const list = bySize.get(size) ?? [];
  list.push(...rewrites);
  ends.set(end, bySize.set(size, list));
}

/** The ambiguities among concrete leading words. */
export class ConcreteAmbiguities<K> {
  private readonly words: WordTable;
  private readonly index: RuleIndex<K>;
  private readonly isSettled: (rewrite: Rewrite<K>) => boolean;
  private readonly prefixes: Ends<K> = new Map();
  private readonly suffixes: Ends<K> = new Map();

  /** An ambiguity between two settled rewrites is left out. */
  constructor(words: WordTable, index: RuleIndex<K>, isSettled: (rewrite: Rewrite<K>) => boolean = () => false) {
    this.words = words;
    this.index = index;
    this.isSettled = isSettled;
  }

  /** Takes in a word, which must be new, and returns the ambiguities whose outer left side it is. */
  add(word: Word): Ambiguity<K>[] {
    const { words } = this;
    const rewrites = this.index.rewritesAtEnd(word).filter(({ lhs }) => lhs === word);
    if (rewrites.length === 0) return [];
    for (const prefix of words.prefixes(words.prefix(word))) {
      file(this.prefixes, prefix, words.size(word), rewrites);
      file(this.suffixes, words.appendRun(EMPTY, word, prefix), words.size(word), rewrites);
    }
    const outer = rewrites.map((rewrite): Redex<K> => ({ rewrite, placement: wholeWord(words, word) }));
    const inner = this.index.redexesIn(word).filter(({ rewrite }) => rewrite.lhs !== word);
    words.budget.spend(outer.length * (outer.length + inner.length));
    return outer.flatMap((first, i) =>
      [...outer.slice(i + 1), ...inner]
        .filter((second) => !this.isSettled(first.rewrite) || !this.isSettled(second.rewrite))
        .map((second) => ambiguityOf(words, first, second)),
    );
  }

  /** The sizes of the intersections among the words so far. */
  intersectionSizes(): Set<number> {
    const sizes = new Set<number>();
    for (const [overlap, lefts] of this.suffixes)
      for (const right of this.prefixes.get(overlap)?.keys() ?? [])
        for (const left of lefts.keys()) sizes.add(left + right - this.words.size(overlap));
    return sizes;
  }

  /** The intersections of this size. They involve only smaller left sides. */
  *intersections(size: number): Generator<Ambiguity<K>> {
    const { words } = this;
    for (const [overlap, bySize] of this.suffixes) {
      words.budget.spend(1);
      for (const [leftSize, lefts] of bySize) {
        const rights = this.prefixes.get(overlap)?.get(size - leftSize + words.size(overlap)) ?? [];
        const unsettled = rights.filter((right) => !this.isSettled(right));
        for (const left of lefts)
          for (const right of this.isSettled(left) ? unsettled : rights) yield this.intersection(left, overlap, right);
      }
    }
  }

  private intersection(left: Rewrite<K>, overlap: Word, right: Rewrite<K>): Ambiguity<K> {
    const { words } = this;
    const word = words.appendRun(left.lhs, right.lhs, overlap);
    const end = words.breadth(left.lhs);
    return ambiguityOf(
      words,
      { rewrite: left, placement: { word, path: [], start: 0, end } },
      { rewrite: right, placement: { word, path: [], start: end - words.breadth(overlap), end: words.breadth(word) } },
    );
  }
}
