import type { Placement } from '../terms/placements.ts';
import { printWord } from '../terms/print.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

/** A printed word, with the range of characters that each placement covers. */
export interface MarkedWord {
  readonly text: string;
  readonly ranges: readonly { readonly start: number; readonly end: number }[];
}

/** The placements lie in `word`. A bracket that one of them enters is written out, not as a prime. */
export function markPlacements(words: WordTable, word: Word, placements: readonly Placement[]): MarkedWord {
  const ranges = placements.map(() => ({ start: 0, end: 0 }));
  let text = '';
  const write = (level: Word, depth: number, inside: readonly number[]): void => {
    for (const [i, prefix] of words.prefixes(level).entries()) {
      if (i > 0) text += '*';
      const here = inside.filter((p) => placements[p].path.length === depth);
      const deeper = inside.filter((p) => placements[p].path[depth] === i);
      for (const p of here) if (placements[p].start === i) ranges[p].start = text.length;
      if (deeper.length === 0)
        text += printWord(words, words.append(EMPTY, words.symbol(prefix), words.content(prefix)));
      else {
        text += `${words.alphabet.name(words.symbol(prefix))}(`;
        write(words.content(prefix), depth + 1, deeper);
        text += ')';
      }
      for (const p of here) if (placements[p].end === i + 1) ranges[p].end = text.length;
    }
  };
  write(word, 0, [...placements.keys()]);
  return { text: text || '1', ranges };
}
