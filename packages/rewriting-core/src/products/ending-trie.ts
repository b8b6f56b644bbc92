import { EMPTY, factorKey, type Word, type WordTable } from '../terms/word-table.ts';
import type { LeftSide } from './matching.ts';

export interface EndingNode<T> {
  readonly sides: T[];
  readonly next: Map<number, EndingNode<T>>;
}

/** The last factor of a word, as one number. */
export const lastKey = (words: WordTable, word: Word): number => factorKey(words.symbol(word), words.content(word));

/** Sides without variables, read from their last factor. */
export function endingTrie<T extends LeftSide>(words: WordTable, sides: readonly T[]): EndingNode<T> {
  const root: EndingNode<T> = { sides: [], next: new Map() };
  for (const side of sides) {
    let node = root;
    for (let w = side.lhs; w !== EMPTY; w = words.prefix(w)) {
      const child = node.next.get(lastKey(words, w)) ?? { sides: [], next: new Map() };
      node.next.set(lastKey(words, w), child);
      node = child;
    }
    node.sides.push(side);
  }
  return root;
}
