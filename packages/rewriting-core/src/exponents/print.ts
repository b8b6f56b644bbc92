import { type Exponent, printForm } from '@shirshov/scalars';
import { type PrintOptions, SCALARS, wordStyle } from '../terms/print.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { SchematicAlgebra, SchematicPolynomial, SchematicRule } from './algebra.ts';
import { type ExponentStyle, groupedSum, schematicWordWriter, writeSchematic, writeSchematicScalar } from './layout.ts';
import type { SchematicScalar, SchematicScalars } from './scalars.ts';
import type { SchematicWord } from './words.ts';

const ATOM = /^[\p{L}\p{N}_]+$/u;

const grouped = (text: string): string => (ATOM.test(text) ? text : `(${text})`);

const EXPONENTS: ExponentStyle = {
  scalars: SCALARS,
  superscript: (form) => `^${grouped(printForm(form))}`,
  base: grouped,
  times: (left, right) => `${left}*${right}`,
  quotient: (above, below) => [groupedSum(above), ...below.map((terms) => grouped(terms.join(' ')))].join('/'),
};

/** As plain text, which the parser reads back. */
export const printSchematicWord = (words: WordTable, word: SchematicWord, options?: PrintOptions): string =>
  schematicWordWriter(words, wordStyle(words, options), EXPONENTS)(word);

/** As plain text, which the parser reads back. */
export const printSchematicScalar = <K>(scalars: SchematicScalars<K>, a: SchematicScalar<K>): string =>
  writeSchematicScalar(scalars, EXPONENTS, a);

/** As plain text, which the parser reads back. The terms keep their sequence. */
export const printSchematic = <K>(
  algebra: SchematicAlgebra<K>,
  f: SchematicPolynomial<K>,
  options?: PrintOptions,
): string => writeSchematic(algebra, wordStyle(algebra.words, options), EXPONENTS, f).join(' ');

/** The conditions of a `where` clause, such as `n >= 2`. */
export const printBounds = (exponents: readonly Exponent[]): string[] =>
  exponents.filter(({ least }) => least > 0).map(({ name, least }) => `${name} >= ${least}`);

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
