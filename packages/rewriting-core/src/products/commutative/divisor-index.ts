import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { type EndingNode, endingTrie, lastKey } from '../ending-trie.ts';
import type { LeftSide } from '../matching.ts';
import { beforePower } from './multisets.ts';

/** Finds the sides that divide a word and have its last factor. */
export function divisorIndex<T extends LeftSide>(
  words: WordTable,
  sides: readonly T[],
): (word: Word, all?: T[]) => T | undefined {
  const root = endingTrie(words, sides);
  return (word, all) => {
    const top = root.next.get(lastKey(words, word));
    if (top === undefined) return undefined;
    // Each node comes with the prefix from which its further factors must come.
    const nodes: EndingNode<T>[] = [top];
    const rests = [words.prefix(word)];
    for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
      if (all !== undefined) all.push(...node.sides);
      else if (node.sides.length > 0) return node.sides[0];
      for (let w = rests.pop() as Word; w !== EMPTY && node.next.size > 0; w = beforePower(words, w)) {
        words.budget.spend(1);
        const child = node.next.get(lastKey(words, w));
        if (child === undefined) continue;
        nodes.push(child);
        rests.push(words.prefix(w));
      }
    }
    return undefined;
  };
}
