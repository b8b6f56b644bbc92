import type { MarkedWord } from '@shirshov/reports';
import { writePieces } from '../terms/layout.ts';
import type { Placement } from '../terms/placements.ts';
import { type PrintOptions, wordStyle } from '../terms/print.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** The placements lie in `word`. A bracket that one of them enters is written out, not as a prime.
 * Factors that commute may be moved, so that each of two placements is one range. */
export function markPlacements(
  words: WordTable,
  word: Word,
  placements: readonly Placement[],
  options?: PrintOptions,
): MarkedWord {
  const ranges = placements.map(() => ({ start: 0, end: 0 }));
  let text = '';
  for (const piece of writePieces(words, wordStyle(words, options), word, placements)) {
    for (const range of ranges.filter((_, i) => piece.marks[i])) {
      if (range.end === 0) range.start = text.length;
      range.end = text.length + piece.text.length;
    }
    text += piece.text;
  }
  return { text, ranges };
}
