import type { SymbolId } from '../terms/alphabet.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

/** A pattern in which parts repeat, each any number of times and independently: a regular expression for words. */
export type Motif = readonly (MotifFactor | Repetition)[];

/** A letter, a variable or a bracket. */
export interface MotifFactor {
  readonly symbol: SymbolId;
  readonly content: Motif;
  /** The operator is applied once, and then any sum of multiples of these numbers more often. */
  readonly periods: readonly number[];
}

/** Any power of a word without variables. */
export interface Repetition {
  readonly repeated: Word;
}

export const motifOf = (words: WordTable, word: Word): MotifFactor[] =>
  words
    .prefixes(word)
    .map((w) => ({ symbol: words.symbol(w), content: motifOf(words, words.content(w)), periods: [] }));

/** The pattern that a motif is, if nothing in it repeats. */
export function patternOf(words: WordTable, motif: Motif): Word | undefined {
  let word = EMPTY;
  for (const item of motif) {
    if ('repeated' in item || item.periods.length > 0) return undefined;
    const content = patternOf(words, item.content);
    if (content === undefined) return undefined;
    word = words.append(word, item.symbol, content);
  }
  return word;
}
