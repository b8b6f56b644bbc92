import { hasIndices, indexEraser, indicesIn } from '../terms/indices.ts';
import { isCommutative } from '../terms/signature.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { deglexFor } from './criteria/deglex.ts';
import { type Comparison, EQUAL, inSequence, UNKNOWN } from './order.ts';

/** The comparison of words without their indices. */
export function ignoringIndices(words: WordTable, comparison: Required<Comparison>): Required<Comparison> {
  if (!hasIndices(words)) return comparison;
  const erased = indexEraser(words);
  return {
    compare: (a, b) => comparison.compare(erased(a), erased(b)),
    comparePatterns: (a, b) => comparison.comparePatterns(erased(a), erased(b)),
  };
}

/** Makes an order total that tells all words apart but those which differ only in their indices. */
export function thenByIndices(words: WordTable, comparison: Required<Comparison>): Required<Comparison> {
  if (!hasIndices(words)) return comparison;
  const byLetters = deglexFor(words, (a, b) => words.alphabet.compare(a, b), 'left').compare;
  const inTurn = (a: Word, b: Word): number => {
    const others = indicesIn(words, b);
    return indicesIn(words, a).reduce((sign, index, i) => sign || byLetters(index, others[i]), 0);
  };
  // A context can change the sequence of factors that commute, and with it that of their indices.
  const compare = isCommutative(words.signature) ? byLetters : inTurn;
  return inSequence([comparison, { compare, comparePatterns: (a, b) => (a === b ? EQUAL : UNKNOWN) }]);
}
