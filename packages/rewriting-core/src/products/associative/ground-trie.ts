import { factorKey, type Word, type WordTable } from '../../terms/word-table.ts';
import { endingTrie } from '../ending-trie.ts';
import type { LeftSide } from '../matching.ts';

/** A prefix of the words in a trie. */
export interface TrieNode {
  readonly word: Word;
  readonly breadth: number;
  readonly next: Map<number, TrieNode>;
  /** Whether it is one of the words; or, once the trie is linked, ends in one. */
  final: boolean;
  /** Once the trie is linked: its longest proper suffix that is a node. */
  suffix?: TrieNode;
}

/** Words without variables, read factor by factor from the left. */
export class GroundTrie {
  readonly root: TrieNode;
  private readonly words: WordTable;

  constructor(words: WordTable) {
    this.words = words;
    this.root = { word: words.empty, breadth: 0, next: new Map(), final: false, suffix: undefined };
  }

  add(word: Word): void {
    const { words } = this;
    let node = this.root;
    for (const prefix of words.prefixes(word)) {
      const key = factorKey(words.symbol(prefix), words.content(prefix));
      let child = node.next.get(key);
      if (child === undefined) {
        words.budget.spend(1);
        child = { word: prefix, breadth: node.breadth + 1, next: new Map(), final: false, suffix: undefined };
        node.next.set(key, child);
      }
      node = child;
    }
    node.final = true;
  }

  /** Makes this the Aho-Corasick automaton of its words. None may be added afterwards. */
  link(): void {
    const queue = [this.root];
    for (const node of queue)
      for (const [key, child] of node.next) {
        child.suffix = node.suffix === undefined ? this.root : this.follow(node.suffix, key);
        child.final ||= child.suffix.final;
        queue.push(child);
      }
  }

  /** The longest suffix that is a node, after one more factor. */
  follow(from: TrieNode, key: number): TrieNode {
    for (let node: TrieNode | undefined = from; node !== undefined; node = node.suffix) {
      this.words.budget.spend(1);
      const child = node.next.get(key);
      if (child !== undefined) return child;
    }
    return this.root;
  }
}

/** A trie that is read from the last factor of a word, and so finds the shortest suffix first. */
export function suffixIndex<T extends LeftSide>(
  words: WordTable,
  sides: readonly T[],
): (word: Word, all?: T[]) => T | undefined {
  const root = endingTrie(words, sides);
  const leastSize = sides.reduce((least, { lhs }) => Math.min(least, words.size(lhs)), Number.POSITIVE_INFINITY);
  const key = (word: Word): number => factorKey(words.symbol(word), words.content(word));
  return (word, all) => {
    if (words.size(word) < leastSize) return undefined;
    let node = root.next.get(key(word));
    for (let w = word; node !== undefined; node = node.next.get(key(w))) {
      if (all !== undefined) all.push(...node.sides);
      else if (node.sides.length > 0) return node.sides[0];
      words.budget.spend(1);
      w = words.prefix(w);
    }
    return undefined;
  };
}
