import { constantForm, type ExponentStyle, signedScalar, withSigns, writeProduct } from '@shirshov/scalars';
import { frameOf, isLoose, type WordStyle, wordWriter } from '../terms/layout.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import type { SchematicAlgebra, SchematicPolynomial } from './algebra.ts';
import { type Item, isPlain, keyOf, type SchematicWord, wordAt } from './words.ts';

const withSquares = (word: SchematicWord): SchematicWord =>
  word.map((item) => ({
    ...item,
    ...('exponent' in item && { exponent: constantForm(2) }),
    ...('content' in item && { content: withSquares(item.content) }),
  }));

/** An instance that needs parentheses wherever the word does. */
const likeness = (words: WordTable, word: SchematicWord): Word => wordAt(words, withSquares(word));

export function schematicWordWriter(
  words: WordTable,
  style: WordStyle,
  { base, superscript }: ExponentStyle,
): (word: SchematicWord) => string {
  const plain = wordWriter(words, style);
  const factor = (item: Item, hasNeighbour: boolean): string => {
    if (item.kind === 'letter') return style.letter(item.symbol);
    if (item.kind === 'power') return base(plain(item.base)) + superscript(item.exponent);
    if (item.kind === 'iterate')
      return `${style.operator(item.symbol)}${superscript(item.exponent)}(${write(item.content)})`;
    const [open, ...after] = frameOf(words, style, likeness(words, [item]), hasNeighbour);
    const values = words.alphabet.shape(item.symbol)
      ? item.content.map((slot) => ('content' in slot ? slot.content : []))
      : [item.content];
    return open + after.map((close, i) => write(values[i]) + close).join('');
  };
  const write = (word: SchematicWord): string => {
    if (isPlain(word)) return plain(wordAt(words, word));
    const factors: string[] = [];
    for (let i = 0, run = 1; i < word.length; i += run) {
      const isRepeated = (other: Item | undefined): boolean =>
        other !== undefined && isPlain([other]) && keyOf([other]) === keyOf([word[i]]);
      for (run = 1; style.power && isRepeated(word[i + run]); ) run++;
      factors.push(run === 1 ? factor(word[i], word.length > 1) : write(word.slice(i, i + run)));
    }
    return factors.join(style.times);
  };
  return write;
}

/** One piece a term, each with its sign. The terms keep their sequence. */
export function writeSchematic<K>(
  { words, scalars }: SchematicAlgebra<K>,
  wordStyle: WordStyle,
  style: ExponentStyle,
  f: SchematicPolynomial<K>,
): string[] {
  const write = schematicWordWriter(words, wordStyle, style);
  return withSigns(
    f.map(({ word, coefficient }) => {
      const { negative, text } = signedScalar(scalars, style, coefficient);
      const isGrouped =
        text !== '1' && word.length === 1 && word[0].kind === 'bracket' && isLoose(words, likeness(words, word));
      return { negative, text: writeProduct(style, [text, isGrouped ? `(${write(word)})` : write(word)]) };
    }),
  );
}
