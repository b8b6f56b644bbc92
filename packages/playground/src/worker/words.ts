import { EMPTY, type Placement, type SymbolId, type Word, type WordTable } from '@shirshov/rewriting-core';
import {
  argumentPath,
  argumentsOf,
  latexHead,
  latexPieces,
  latexWord,
  markedFactors,
} from '@shirshov/rewriting-core/internal';
import type { Tex, TreeNode, WordView } from '../protocol.ts';

const LARGEST_DRAWN = 200;

export const wordTex = (words: WordTable, word: Word): Tex => latexWord(words, word, 'operator');

export const symbolTex = (words: WordTable, letter: SymbolId): Tex => wordTex(words, words.append(EMPTY, letter));

/** Where an operator has several arguments, one that is a product hangs from a node of its own. */
function forestOf(
  words: WordTable,
  level: Word,
  path: readonly number[],
  placements: readonly Placement[],
): TreeNode[] {
  return markedFactors(words, level, path, placements).map(({ factor, position, marks }) => {
    if (!words.alphabet.isOperator(words.symbol(factor))) return { label: wordTex(words, factor), marks, children: [] };
    const values = argumentsOf(words, factor);
    const children = values.flatMap((value, j) => {
      const forest = forestOf(words, value, argumentPath(words, factor, position, j), placements);
      if (values.length === 1 || forest.length === 1) return forest;
      return [{ label: value === EMPTY ? '1' : '\\cdot', marks, children: forest }];
    });
    return { label: latexHead(words, factor), marks, children };
  });
}

/** A word with some placements in it, as a line and as a planar forest. */
export function wordView(words: WordTable, word: Word, placements: readonly Placement[]): WordView {
  if (word === EMPTY || words.size(word) > LARGEST_DRAWN) return { pieces: [{ tex: wordTex(words, word), marks: [] }] };
  // Each piece is set alone, so a sign at its edge needs an empty neighbour to keep its space.
  const spaced = (text: string): Tex => text.replace(/^ (?=\S)/, '{} ').replace(/(?<=\S) $/, ' {}');
  const pieces = latexPieces(words, word, placements, 'operator')
    .filter(({ text }) => text.trim() !== '')
    .map(({ text, marks }) => ({ tex: words.alphabet.slots.length > 0 ? spaced(text) : text.trim(), marks }));
  return { pieces, forest: forestOf(words, word, [], placements) };
}
