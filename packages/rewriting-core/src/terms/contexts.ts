import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** A ⋆-word: a word in which ⋆ occurs once, or in which each of ⋆1 and ⋆2 occurs once. */
export type Context = Word;

const HOLE_NAMES = ['⋆', '⋆1', '⋆2'] as const;

/** The word ⋆, or ⋆1 or ⋆2. */
export const hole = (words: WordTable, index: 0 | 1 | 2 = 0): Context =>
  words.append(EMPTY, words.alphabet.letter(HOLE_NAMES[index], 'hole'));

/** q|_u: the context with the word in the place of ⋆. */
export function plug(words: WordTable, context: Context, word: Word): Word {
  const star = words.symbol(hole(words));
  return words.substitute(context, (letter) => (letter === star ? word : undefined));
}

/** q|_{u1, u2}: the context with two words in the places of ⋆1 and ⋆2. */
export function plugBoth(words: WordTable, context: Context, first: Word, second: Word): Word {
  const one = words.symbol(hole(words, 1));
  const two = words.symbol(hole(words, 2));
  return words.substitute(context, (letter) => (letter === one ? first : letter === two ? second : undefined));
}
