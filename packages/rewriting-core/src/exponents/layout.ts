import { constantForm, type Form } from '@shirshov/scalars';
import { frameOf, isLoose, type ScalarStyle, type WordStyle, wordWriter, writeScalar } from '../terms/layout.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import type { SchematicAlgebra, SchematicPolynomial } from './algebra.ts';
import { cleared, powersOf } from './display.ts';
import type { Exponential, ExponentialTerm, SchematicScalar, SchematicScalars } from './scalars.ts';
import { type Item, isPlain, keyOf, type SchematicWord, wordAt } from './words.ts';

/** How exponents are written. Plain text and LaTeX differ in nothing else. */
export interface ExponentStyle {
  readonly scalars: ScalarStyle;
  /** The exponent as a superscript. */
  readonly superscript: (exponent: Form) => string;
  /** In parentheses, unless a superscript applies to it as a whole. */
  readonly base: (text: string) => string;
  /** Two factors of a term, neither of which is 1. */
  readonly times: (left: string, right: string) => string;
  /** Each sum comes as its terms, with their signs. There is at least one below. */
  readonly quotient: (above: readonly string[], below: readonly (readonly string[])[]) => string;
}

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

/** A text with its sign taken out, which can be followed by a factor. */
interface Signed {
  readonly negative: boolean;
  readonly text: string;
}

const pieces = (terms: readonly Signed[]): string[] =>
  terms.length === 0
    ? ['0']
    : terms.map(({ negative, text }, i) => (negative ? (i === 0 ? '-' : '- ') : i === 0 ? '' : '+ ') + text);

/** A sum that can be followed by a factor. */
export const groupedSum = (terms: readonly string[]): string => (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);

const product = ({ times }: ExponentStyle, factors: readonly string[]): string =>
  factors.reduce((left, right) => (left === '1' ? right : right === '1' ? left : times(left, right)), '1');

function signedTerm<K>({ ring }: SchematicScalars<K>, style: ExponentStyle, term: ExponentialTerm<K>): Signed {
  const { coefficient, powers } = powersOf(ring, term);
  const { above, below } = ring.expand(coefficient);
  const negative = above[0].numerator < 0n;
  const size = writeScalar(ring, negative ? ring.neg(coefficient) : coefficient, style.scalars);
  const factors = [
    above.length > 1 && below === undefined ? `(${size})` : size,
    ...term.growths.map(({ name, degree }) => (degree === 0 ? '1' : style.scalars.parameter(name, degree))),
    ...powers.map(({ base, form }) => style.base(writeScalar(ring, base, style.scalars)) + style.superscript(form)),
  ];
  return { negative, text: product(style, factors) };
}

function signedScalar<K>(scalars: SchematicScalars<K>, style: ExponentStyle, a: SchematicScalar<K>): Signed {
  const sum = (f: Exponential<K>): string[] => pieces(f.map((term) => signedTerm(scalars, style, term)));
  const { negative } = signedTerm(scalars, style, cleared(scalars, a).above[0]);
  const { above, below } = cleared(scalars, negative ? scalars.neg(a) : a);
  return { negative, text: below.length === 0 ? groupedSum(sum(above)) : style.quotient(sum(above), below.map(sum)) };
}

export const writeSchematicScalar = <K>(
  scalars: SchematicScalars<K>,
  style: ExponentStyle,
  a: SchematicScalar<K>,
): string =>
  pieces(
    a.below.length === 0 ? a.above.map((term) => signedTerm(scalars, style, term)) : [signedScalar(scalars, style, a)],
  ).join(' ');

/** One piece a term, each with its sign. The terms keep their sequence. */
export function writeSchematic<K>(
  { words, scalars }: SchematicAlgebra<K>,
  wordStyle: WordStyle,
  style: ExponentStyle,
  f: SchematicPolynomial<K>,
): string[] {
  const write = schematicWordWriter(words, wordStyle, style);
  return pieces(
    f.map(({ word, coefficient }) => {
      const { negative, text } = signedScalar(scalars, style, coefficient);
      const isGrouped =
        text !== '1' && word.length === 1 && word[0].kind === 'bracket' && isLoose(words, likeness(words, word));
      return { negative, text: product(style, [text, isGrouped ? `(${write(word)})` : write(word)]) };
    }),
  );
}
