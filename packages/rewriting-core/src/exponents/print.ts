import { EXPONENTS, printBounds } from '@shirshov/scalars';
import { type PrintOptions, wordStyle } from '../terms/print.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { SchematicAlgebra, SchematicPolynomial, SchematicRule } from './algebra.ts';
import { schematicWordWriter, writeSchematic } from './layout.ts';
import type { SchematicWord } from './words.ts';

/** As plain text, which the parser reads back. */
export const printSchematicWord = (words: WordTable, word: SchematicWord, options?: PrintOptions): string =>
  schematicWordWriter(words, wordStyle(words, options), EXPONENTS)(word);

/** As plain text, which the parser reads back. The terms keep their sequence. */
export const printSchematic = <K>(
  algebra: SchematicAlgebra<K>,
  f: SchematicPolynomial<K>,
  options?: PrintOptions,
): string => writeSchematic(algebra, wordStyle(algebra.words, options), EXPONENTS, f).join(' ');

/** What follows `relation` in a theory file. By default no variable may be 1, as in the rule itself. */
export function printSchematicRule<K>(
  algebra: SchematicAlgebra<K>,
  { lhs, rhs, exponents, variables }: SchematicRule<K>,
  nonEmpty = algebra.words.signature.unital ? variables : [],
  options?: PrintOptions,
): string {
  const { words } = algebra;
  const clause = [...printBounds(exponents), ...nonEmpty.map((v) => `${words.alphabet.name(v)} != 1`)].join(', ');
  return `${printSchematicWord(words, lhs, options)} -> ${printSchematic(algebra, rhs, options)}${clause && ` where ${clause}`}`;
}
