import { EMPTY, type Placement, type SymbolId, type Word, type WordTable } from '@shirshov/rewriting-core';
import { latexWord } from '@shirshov/rewriting-core/internal';
import type { Marks, Tex, TreeNode, WordView } from '../protocol.ts';

const LARGEST_DRAWN = 200;

export const wordTex = (words: WordTable, word: Word): Tex => latexWord(words, word, 'operator');

/** The name alone. An operator is written as it would be in P(1), without the argument. */
export const symbolTex = (words: WordTable, symbol: SymbolId): Tex =>
  wordTex(words, words.append(EMPTY, symbol)).replace(/\(1\)$/, '');

const startsWith = (path: readonly number[], prefix: readonly number[]): boolean =>
  prefix.every((index, i) => path[i] === index);

/** A position lists the factors that are entered, and then the factor that is meant. */
const covers = ({ path, start, end }: Placement, position: readonly number[]): boolean =>
  startsWith(position, path) && position[path.length] >= start && position[path.length] < end;

/** A word with some placements in it, as a line and as a planar forest. */
export function wordView(words: WordTable, word: Word, placements: readonly Placement[]): WordView {
  if (word === EMPTY || words.size(word) > LARGEST_DRAWN) return { pieces: [{ tex: wordTex(words, word), marks: [] }] };
  const marksAt = (position: readonly number[]): Marks => placements.map((placement) => covers(placement, position));
  const forestOf = (level: Word, path: readonly number[]): TreeNode[] =>
    words.prefixes(level).map((prefix, i) => ({
      label: symbolTex(words, words.symbol(prefix)),
      marks: marksAt([...path, i]),
      children: forestOf(words.content(prefix), [...path, i]),
    }));

  const pieces: { tex: Tex; marks: Marks }[] = [];
  const write = (tex: Tex, marks: Marks): void => {
    const last = pieces.at(-1);
    if (last?.marks.every((mark, i) => mark === marks[i])) last.tex += ` ${tex}`;
    else pieces.push({ tex, marks });
  };
  const writeLevel = (level: Word, path: readonly number[]): void => {
    for (const [i, factor] of words.factors(level).entries()) {
      const position = [...path, i];
      const marks = marksAt(position);
      if (placements.some((placement) => startsWith(placement.path, position))) {
        write(`${symbolTex(words, words.symbol(factor))}(`, marks);
        writeLevel(words.content(factor), position);
        write(')', marks);
      } else write(wordTex(words, factor), marks);
    }
  };
  writeLevel(word, []);
  return { pieces, forest: forestOf(word, []) };
}
