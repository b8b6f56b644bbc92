import { latexName } from '@shirshov/reports/latex';
import { type Exponent, type ExponentStyle, type Form, groupedSum, printForm } from '@shirshov/scalars';
import type { SchematicAlgebra, SchematicPolynomial, SchematicRule } from '../../exponents/algebra.ts';
import { schematicWordWriter, writeSchematic } from '../../exponents/layout.ts';
import type { SchematicWord } from '../../exponents/words.ts';
import type { WordTable } from '../../terms/word-table.ts';
import { type Notation, SCALARS, wordStyle } from './formulas.ts';

export const latexForm = ({ constant, multiples }: Form): string =>
  printForm({ constant, multiples: multiples.map(([name, k]) => [latexName(name), k]) }, ' ');

/** Such as `n \geq 2`, for each exponent that does not start at 0. */
export const latexBounds = (exponents: readonly Exponent[]): string[] =>
  exponents.filter(({ least }) => least > 0).map(({ name, least }) => `${latexName(name)} \\geq ${least}`);

/** One symbol or number, to which a superscript applies as a whole. */
const ATOM = /^(?:\d+|(?:[A-Za-z]|\\[A-Za-z]+(?:\{[^{}]*\})?)(?:_\{[^{}]*\})?)$/;

/** Two numbers side by side would read as one. */
const times = (left: string, right: string): string => `${left} ${/^\d/.test(right) ? '\\cdot ' : ''}${right}`;

const EXPONENTS: ExponentStyle = {
  scalars: SCALARS,
  superscript: (form) => `^{${latexForm(form)}}`,
  base: (latex) => (ATOM.test(latex) ? latex : `(${latex})`),
  times,
  quotient: (above, below) =>
    `\\frac{${above.join(' ')}}{${below.length === 1 ? below[0].join(' ') : below.map(groupedSum).reduce(times)}}`,
};

export const latexSchematicWord = (words: WordTable, word: SchematicWord, notation: Notation): string =>
  schematicWordWriter(words, wordStyle(words, notation), EXPONENTS)(word);

/** One piece a term, each with its sign, as `latexTerms` gives them. */
export const latexSchematic = <K>(
  algebra: SchematicAlgebra<K>,
  f: SchematicPolynomial<K>,
  notation: Notation,
): string[] => writeSchematic(algebra, wordStyle(algebra.words, notation), EXPONENTS, f);

/** lhs → rhs, one piece a term. */
export function latexRule<K>(
  algebra: SchematicAlgebra<K>,
  { lhs, rhs }: Pick<SchematicRule<K>, 'lhs' | 'rhs'>,
  notation: Notation,
): string[] {
  const [first, ...others] = latexSchematic(algebra, rhs, notation);
  return [latexSchematicWord(algebra.words, lhs, notation), `\\to ${first}`, ...others];
}
