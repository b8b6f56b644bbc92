import type { Redex, Rewrite } from '../rules/rule.ts';
import type { RuleIndex } from '../rules/rule-index.ts';
import { wholeWord } from '../terms/placements.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';

// The prefixes of a word are interned with it, but to intern all its suffixes would take quadratic time.
// So a run of factors is filed under a fingerprint, a hash together with its size, and a match is confirmed later.
const SIZES = 2 ** 23;
const BASE = 0x01000193;
const STEPS_TO_FILE = 8;
const fingerprint = (hash: number, size: number): number => (hash >>> 2) * SIZES + size;

/** A rewrite, and the prefix of its left side at which that side is cut in two. */
interface Cut<K> {
  readonly rewrite: Rewrite<K>;
  readonly prefix: Word;
}

/** By the fingerprint of a proper prefix (or suffix), and then by the size of the left side. */
type Ends<K> = Map<number, Map<number, Cut<K>[]>>;

function file<K>(ends: Ends<K>, key: number, size: number, cuts: readonly Cut<K>[]): void {
  const bySize = ends.get(key) ?? new Map<number, Cut<K>[]>();
  const list = bySize.get(size) ?? [];
  list.push(...cuts);
  ends.set(key, bySize.set(size, list));
}

/** The ambiguities among concrete leading words. */
export class ConcreteAmbiguities<K> {
  private readonly words: WordTable;
  private readonly index: RuleIndex<K>;
  private readonly isSettled: (rewrite: Rewrite<K>) => boolean;
  private readonly prefixes: Ends<K> = new Map();
  private readonly suffixes: Ends<K> = new Map();
  /** The fingerprints that both have, by the sizes of the intersections that they give. */
  private shared: Map<number, Set<number>> | undefined;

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
    this.fileEnds(word, rewrites);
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
    return this.sharedEnds().keys();
  }

  /** The intersections of this size. They involve only smaller left sides. */
  *intersections(size: number): Generator<Ambiguity<K>> {
    for (const key of this.sharedEnds().get(size) ?? [])
      for (const [leftSize, lefts] of this.suffixes.get(key) ?? []) {
        const rights = this.prefixes.get(key)?.get(size - leftSize + (key % SIZES)) ?? [];
        const unsettled = rights.filter(({ rewrite }) => !this.isSettled(rewrite));
        for (const left of lefts) {
          const partners = this.isSettled(left.rewrite) ? unsettled : rights;
          const overlap = partners.length === 0 ? EMPTY : this.words.appendRun(EMPTY, left.rewrite.lhs, left.prefix);
          for (const right of partners)
            if (right.prefix === overlap) yield this.intersection(left.rewrite, overlap, right.rewrite);
        }
      }
  }

  private fileEnds(word: Word, rewrites: readonly Rewrite<K>[]): void {
    const { words } = this;
    const prefixes = words.prefixes(word);
    const size = words.size(word);
    const hashes = prefixes.map((w) =>
      Math.imul(Math.imul(words.content(w), 0x85ebca77) + words.symbol(w), 0x9e3779b1),
    );
    const cuts = prefixes.map((prefix) => rewrites.map((rewrite) => ({ rewrite, prefix })));
    words.budget.spend(STEPS_TO_FILE * prefixes.length * rewrites.length);
    for (let i = 0, hash = 0; i + 1 < prefixes.length; i++) {
      hash = (Math.imul(hash, BASE) + hashes[i]) | 0;
      file(this.prefixes, fingerprint(hash, words.size(prefixes[i])), size, cuts[i]);
    }
    for (let i = prefixes.length - 1, hash = 0, power = 1; i > 0; i--, power = Math.imul(power, BASE)) {
      hash = (hash + Math.imul(hashes[i], power)) | 0;
      file(this.suffixes, fingerprint(hash, size - words.size(prefixes[i - 1])), size, cuts[i - 1]);
    }
    this.shared = undefined;
  }

  private sharedEnds(): ReadonlyMap<number, Set<number>> {
    if (this.shared !== undefined) return this.shared;
    const shared = new Map<number, Set<number>>();
    for (const [key, lefts] of this.suffixes)
      for (const right of this.prefixes.get(key)?.keys() ?? [])
        for (const left of lefts.keys()) {
          const size = left + right - (key % SIZES);
          this.words.budget.spend(1);
          shared.set(size, (shared.get(size) ?? new Set<number>()).add(key));
        }
    this.shared = shared;
    return shared;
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
