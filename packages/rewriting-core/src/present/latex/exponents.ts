import type { SchematicAlgebra, SchematicPolynomial, SchematicRule } from '../../exponents/algebra.ts';
import { cleared, powersOf } from '../../exponents/display.ts';
import { constantForm, type Exponent, type Form, printForm } from '../../exponents/form.ts';
import type { Exponential, ExponentialTerm, SchematicScalar, SchematicScalars } from '../../exponents/scalars.ts';
import { type Item, isPlain, type SchematicWord, wordAt } from '../../exponents/words.ts';
import { frameOf, isLoose } from '../../terms/layout.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { latexName, latexScalar, latexWord, type Notation, wordStyle } from './formulas.ts';

export const latexForm = ({ constant, multiples }: Form): string =>
  printForm({ constant, multiples: multiples.map(([name, k]) => [latexName(name), k]) }, ' ');

/** Such as `n \geq 2`, for each exponent that does not start at 0. */
export const latexBounds = (exponents: readonly Exponent[]): string[] =>
  exponents.filter(({ least }) => least > 0).map(({ name, least }) => `${latexName(name)} \\geq ${least}`);

/** One symbol or number, to which a superscript applies as a whole. */
const ATOM = /^(?:\d+|(?:[A-Za-z]|\\[A-Za-z]+(?:\{[^{}]*\})?)(?:_\{[^{}]*\})?)$/;

const raised = (base: string, exponent: string): string => `${ATOM.test(base) ? base : `(${base})`}^{${exponent}}`;

const withSquares = (word: SchematicWord): SchematicWord =>
  word.map((item) => ({
    ...item,
    ...('exponent' in item && { exponent: constantForm(2) }),
    ...('content' in item && { content: withSquares(item.content) }),
  }));

/** An instance that needs parentheses wherever the word does. */
const likeness = (words: WordTable, word: SchematicWord): Word => wordAt(words, withSquares(word));

export function latexSchematicWord(words: WordTable, word: SchematicWord, notation: Notation): string {
  if (isPlain(word)) return latexWord(words, wordAt(words, word), notation);
  const style = wordStyle(words, notation);
  const write = (part: SchematicWord): string => latexSchematicWord(words, part, notation);
  const factor = (item: Item): string => {
    if (item.kind === 'letter') return style.letter(item.symbol);
    if (item.kind === 'power') return raised(latexWord(words, item.base, notation), latexForm(item.exponent));
    if (item.kind === 'iterate')
      return `${style.operator(item.symbol)}^{${latexForm(item.exponent)}}(${write(item.content)})`;
    const [open, ...after] = frameOf(words, style, likeness(words, [item]), word.length > 1);
    const values = words.alphabet.shape(item.symbol)
      ? item.content.map((slot) => ('content' in slot ? slot.content : []))
      : [item.content];
    return open + after.map((close, i) => write(values[i]) + close).join('');
  };
  return word.map(factor).join(style.times);
}

/** A formula with its sign taken out, which can be followed by a factor. */
interface Signed {
  readonly negative: boolean;
  readonly latex: string;
}

const pieces = (terms: readonly Signed[]): string[] =>
  terms.length === 0
    ? ['0']
    : terms.map(({ negative, latex }, i) => (negative ? (i === 0 ? '-' : '- ') : i === 0 ? '' : '+ ') + latex);

/** Two numbers side by side would read as one. */
const product = (factors: readonly string[]): string =>
  factors
    .filter((latex) => latex !== '1')
    .reduce((left, right) => (left === '1' ? right : `${left} ${/^\d/.test(right) ? '\\cdot ' : ''}${right}`), '1');

function signedTerm<K>({ ring }: SchematicScalars<K>, term: ExponentialTerm<K>): Signed {
  const { coefficient, powers } = powersOf(ring, term);
  const { above, below } = ring.expand(coefficient);
  const negative = above[0].numerator < 0n;
  const size = latexScalar(ring, negative ? ring.neg(coefficient) : coefficient);
  const factors = [
    ...term.growths.map(({ name, degree }) =>
      degree === 0 ? '1' : degree === 1 ? latexName(name) : raised(latexName(name), `${degree}`),
    ),
    ...powers.map(({ base, form }) => raised(latexScalar(ring, base), latexForm(form))),
  ];
  return { negative, latex: product([above.length > 1 && below === undefined ? `(${size})` : size, ...factors]) };
}

function signedScalar<K>(scalars: SchematicScalars<K>, a: SchematicScalar<K>): Signed {
  const sum = (f: Exponential<K>): string => pieces(f.map((term) => signedTerm(scalars, term))).join(' ');
  const grouped = (f: Exponential<K>): string => (f.length > 1 ? `(${sum(f)})` : sum(f));
  const { negative } = signedTerm(scalars, cleared(scalars, a).above[0]);
  const { above, below } = cleared(scalars, negative ? scalars.neg(a) : a);
  if (below.length === 0) return { negative, latex: grouped(above) };
  return {
    negative,
    latex: `\\frac{${sum(above)}}{${below.length === 1 ? sum(below[0]) : product(below.map(grouped))}}`,
  };
}

/** One piece a term, each with its sign, as `latexTerms` gives them. */
export const latexSchematic = <K>(
  { words, scalars }: SchematicAlgebra<K>,
  f: SchematicPolynomial<K>,
  notation: Notation,
): string[] =>
  pieces(
    f.map(({ word, coefficient }) => {
      const { negative, latex } = signedScalar(scalars, coefficient);
      const written = latexSchematicWord(words, word, notation);
      const isGrouped =
        latex !== '1' && word.length === 1 && word[0].kind === 'bracket' && isLoose(words, likeness(words, word));
      return { negative, latex: product([latex, isGrouped ? `(${written})` : written]) };
    }),
  );

/** lhs → rhs, one piece a term. */
export function latexRule<K>(
  algebra: SchematicAlgebra<K>,
  { lhs, rhs }: Pick<SchematicRule<K>, 'lhs' | 'rhs'>,
  notation: Notation,
): string[] {
  const [first, ...others] = latexSchematic(algebra, rhs, notation);
  return [latexSchematicWord(algebra.words, lhs, notation), `\\to ${first}`, ...others];
}
