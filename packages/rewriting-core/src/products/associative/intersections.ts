import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Intersections, LeftSide, Overlap, Placed } from '../matching.ts';

// The prefixes of a word are interned with it, but to intern all its suffixes would take quadratic time.
// So a run of factors is filed under a fingerprint, a hash together with its size, and a match is confirmed later.
const SIZES = 2 ** 23;
const BASE = 0x01000193;
const STEPS_TO_FILE = 8;
const fingerprint = (hash: number, size: number): number => (hash >>> 2) * SIZES + size;

/** A left side, and the prefix at which it is cut in two. */
interface Cut<T> {
  readonly side: T;
  readonly prefix: Word;
}

/** By the fingerprint of a proper prefix (or suffix), and then by the size of the left side. */
type Ends<T> = Map<number, Map<number, Cut<T>[]>>;

function file<T>(ends: Ends<T>, key: number, size: number, cuts: readonly Cut<T>[]): void {
  const bySize = ends.get(key) ?? new Map<number, Cut<T>[]>();
  const list = bySize.get(size) ?? [];
  list.push(...cuts);
  ends.set(key, bySize.set(size, list));
}

/** A suffix of one word that is a prefix of another. */
export class WordIntersections<T extends LeftSide> implements Intersections<T> {
  private readonly words: WordTable;
  private readonly prefixes: Ends<T> = new Map();
  private readonly suffixes: Ends<T> = new Map();
  /** The fingerprints that both have, by the sizes of the intersections that they give. */
  private shared: Map<number, Set<number>> | undefined;

  constructor(words: WordTable) {
    this.words = words;
  }

  sizes(): Iterable<number> {
    return this.sharedEnds().keys();
  }

  *ofSize(size: number, isSettled: (side: T) => boolean): Generator<Overlap<Placed<T>>> {
    for (const key of this.sharedEnds().get(size) ?? [])
      for (const [leftSize, lefts] of this.suffixes.get(key) ?? []) {
        const rights = this.prefixes.get(key)?.get(size - leftSize + (key % SIZES)) ?? [];
        const unsettled = rights.filter(({ side }) => !isSettled(side));
        for (const left of lefts) {
          const partners = isSettled(left.side) ? unsettled : rights;
          this.words.budget.spend(1 + partners.length);
          const overlap = partners.length === 0 ? EMPTY : this.words.appendRun(EMPTY, left.side.lhs, left.prefix);
          for (const right of partners)
            if (right.prefix === overlap) yield this.intersection(left.side, overlap, right.side);
        }
      }
  }

  add(word: Word, sides: readonly T[]): void {
    const { words } = this;
    const prefixes = words.prefixes(word);
    const size = words.size(word);
    const hashes = prefixes.map((w) =>
      Math.imul(Math.imul(words.content(w), 0x85ebca77) + words.symbol(w), 0x9e3779b1),
    );
    const cuts = prefixes.map((prefix) => sides.map((side) => ({ side, prefix })));
    words.budget.spend(STEPS_TO_FILE * prefixes.length * sides.length);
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

  private intersection(left: T, overlap: Word, right: T): Overlap<Placed<T>> {
    const { words } = this;
    const word = words.appendRun(left.lhs, right.lhs, overlap);
    const end = words.breadth(left.lhs);
    return [
      { side: left, placement: { word, path: [], start: 0, end } },
      { side: right, placement: { word, path: [], start: end - words.breadth(overlap), end: words.breadth(word) } },
    ];
  }
}
