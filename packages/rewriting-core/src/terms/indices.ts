import { cached } from '@shirshov/scalars';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

export const hasIndices = ({ signature }: WordTable): boolean => (signature.indexed?.size ?? 0) > 0;

/** The map that drops every index slot. Its results serve only to be compared. */
export function indexEraser(words: WordTable): (word: Word) => Word {
  if (!hasIndices(words)) return (word) => word;
  const erased: (word: Word) => Word = cached((word: Word) =>
    words
      .prefixes(word)
      .filter((w) => !words.alphabet.isIndexSlot(words.symbol(w)))
      .reduce((rest, w) => words.append(rest, words.symbol(w), erased(words.content(w))), EMPTY),
  );
  return erased;
}

/** The indices in a word, each after those in its operator's arguments. */
export const indicesIn = (words: WordTable, word: Word): Word[] =>
  words
    .prefixes(word)
    .flatMap((w) =>
      words.alphabet.isIndexSlot(words.symbol(w)) ? [words.content(w)] : indicesIn(words, words.content(w)),
    );
