import type { Monomial } from './monomials.ts';

type Trie = Map<string, Trie | true>;

interface Overlap<K> {
  readonly first: Monomial<K>;
  readonly second: Monomial<K>;
  /** Where the second starts. */
  readonly start: number;
}

/** The words in which two leading words overlap, shortest first. A Lyndon-Shirshov word never overlaps itself. */
export class Overlaps<K> {
  private readonly byPrefix = new Map<string, Monomial<K>[]>();
  private readonly bySuffix = new Map<string, Monomial<K>[]>();
  private readonly leads: Trie = new Map();
  private readonly bySize: Overlap<K>[][] = [];

  /** Takes in a new leading word. No earlier one may occur in it. */
  add(lead: Monomial<K>): void {
    const { text } = lead;
    const push = (first: Monomial<K>, second: Monomial<K>, start: number): void => {
      if (!first.leads || !second.leads) return;
      const size = start + second.text.length;
      while (this.bySize.length <= size) this.bySize.push([]);
      this.bySize[size].push({ first, second, start });
    };
    const file = (index: Map<string, Monomial<K>[]>, part: string): void => {
      if (index.get(part)?.push(lead) === undefined) index.set(part, [lead]);
    };
    let trie = this.leads;
    for (let cut = 1; cut < text.length; cut++) {
      const [prefix, suffix] = [text.slice(0, cut), text.slice(cut)];
      for (const first of this.bySuffix.get(prefix) ?? []) push(first, lead, first.text.length - cut);
      for (const second of this.byPrefix.get(suffix) ?? []) push(lead, second, cut);
      file(this.byPrefix, prefix);
      file(this.bySuffix, suffix);
      const next = trie.get(text[cut - 1]);
      const child: Trie = next instanceof Map ? next : new Map();
      trie.set(text[cut - 1], child);
      trie = child;
    }
    trie.set(text[text.length - 1], true);
  }

  /** The size of the shortest that is left, or infinity. */
  get size(): number {
    const size = this.bySize.findIndex((overlaps) => overlaps.length > 0);
    return size < 0 ? Number.POSITIVE_INFINITY : size;
  }

  /**
   * Removes one of this size, and gives its word unless its composition is needless. It is so if a third leading word
   * lies inside, since that one meets each of the two in a shorter word.
   */
  take(size: number): string | undefined {
    const overlap = this.bySize[size].pop();
    if (!overlap?.first.leads || !overlap.second.leads) return undefined;
    const text = overlap.first.text.slice(0, overlap.start) + overlap.second.text;
    for (let start = 1; start < overlap.start; start++) {
      let trie: Trie | true | undefined = this.leads;
      for (let i = start; trie instanceof Map && i < text.length - 1; i++) trie = trie.get(text[i]);
      if (trie === true) return undefined;
    }
    return text;
  }
}
