import { NOTATION } from '@shirshov/kernel';
import { floorOperator } from '@shirshov/notation';
import { latexName, latexOperator, subscripted } from '@shirshov/reports/latex';
import type { Coefficients } from '@shirshov/scalars';
import { type ScalarStyle, writePart, writeScalar } from '@shirshov/scalars';
import { fixityOf } from '../../terms/arguments.ts';
import type { FreeAlgebra } from '../../terms/free-algebra.ts';
import { type Piece, termWriter, type WordStyle, wordWriter, writeOperator, writePieces } from '../../terms/layout.ts';
import type { Placement } from '../../terms/placements.ts';
import { type Compare, descendingTerms, type Polynomial, type Term } from '../../terms/polynomial.ts';
import { isAssociative } from '../../terms/signature.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';

/** P(u), or ⌊u⌋ with a subscript for any operator but the default one. */
export type Notation = 'operator' | 'floor';

export const SCALARS: ScalarStyle = {
  times: ' ',
  parameter: (name, exponent) => (exponent === 1 ? latexName(name) : `${latexName(name)}^{${exponent}}`),
  number: (numerator, denominator) => (denominator === 1n ? `${numerator}` : `\\frac{${numerator}}{${denominator}}`),
  group: (sum) => `(${sum})`,
  quotient: (above, below) => `\\frac{${above.text}}{${below.text}}`,
};

/** Beside infix operators an associative product has a sign, or x (y ≺ z) would read as an operator x. */
function timesSign(words: WordTable): string {
  const { alphabet, signature } = words;
  if (!isAssociative(signature) || alphabet.operators.every((o) => fixityOf(words, o) !== 'infix')) return ' ';
  return signature.operators.some((name) => /^[·⋅]$/.test(name)) ? ' * ' : ' \\cdot ';
}

/** TeX refuses two superscripts, and a high derivative, an adjoint or an inverse has one already. */
function power(base: string, exponent: number): string {
  const [, letter, order] = /^(.+)\^\{\((\d+)\)\}$/.exec(base) ?? [];
  if (order !== undefined) return `${NOTATION.prime}^{${order}}(${letter})^{${exponent}}`;
  if (base.endsWith('^*')) return `(${base})^{${exponent}}`;
  return base.endsWith('^{-1}') ? `${base.slice(0, -2)}${exponent}}` : `${base}^{${exponent}}`;
}

// Plain delimiters, since TeX neither breaks a line inside \left ... \right nor nests them beyond 255.
export function wordStyle(words: WordTable, notation: Notation): WordStyle {
  const { alphabet } = words;
  const plain = floorOperator(alphabet);
  const floors: WordStyle['delimiters'] = (operator) => [
    '\\lfloor ',
    ` \\rfloor${operator === plain ? '' : `_{${latexName(alphabet.name(operator))}}`}`,
  ];
  return {
    times: timesSign(words),
    braces: ['\\{', ', ', '\\}'],
    letter: (symbol) => latexName(alphabet.name(symbol)),
    derivative: (letter, order) =>
      letter.endsWith('^{-1}') || letter.endsWith('^*')
        ? `${order === 1 ? NOTATION.prime : power(NOTATION.prime, order)}(${letter})`
        : letter + (order <= 3 ? "'".repeat(order) : `^{(${order})}`),
    power,
    iterate: notation === 'floor' ? undefined : power,
    operator: (operator, index) => subscripted(latexOperator(alphabet.name(operator)), index),
    delimiters: notation === 'floor' ? floors : undefined,
  };
}

/** The word, cut where a placement starts or ends. */
export const latexPieces = (
  words: WordTable,
  word: Word,
  placements: readonly Placement[],
  notation: Notation,
): Piece[] => writePieces(words, wordStyle(words, notation), word, placements);

/** The operator of a word's last factor, with its index. */
export const latexHead = (words: WordTable, word: Word): string =>
  writeOperator(words, wordStyle(words, 'operator'), word);

export const latexWord = (words: WordTable, word: Word, notation: Notation): string =>
  wordWriter(words, wordStyle(words, notation))(word);

/** A scalar as a bare formula for math mode. */
export const latexScalar = <K>(ring: Coefficients<K>, value: K): string => writeScalar(ring, value, SCALARS);

/** The minimal polynomial of each algebraic number of the ring, and then the equations of its variety. */
export const latexRoots = <K>({ roots = [], variety, parameters }: Coefficients<K>): string[] =>
  [...roots.map(({ polynomial }) => polynomial), ...(variety?.equations ?? [])].map(
    (polynomial) => writePart(polynomial, [...parameters.keys()], SCALARS).text,
  );

/** One piece a term, each with its sign, to be joined by spaces or line breaks. No terms give the one piece `0`. */
export function latexTerms<K>(
  algebra: FreeAlgebra<K>,
  terms: readonly Term<K>[],
  notation: Notation,
  writeWord: (word: Word) => string = wordWriter(algebra.words, wordStyle(algebra.words, notation)),
): string[] {
  const write = termWriter(algebra, SCALARS, writeWord);
  return terms.length === 0 ? ['0'] : terms.map(({ word, coefficient }, i) => write(word, coefficient, i === 0));
}

export const latexPolynomial = <K>(f: Polynomial<K>, compare: Compare, notation: Notation): string =>
  latexTerms(f.algebra, descendingTerms(f, compare), notation).join(' ');
