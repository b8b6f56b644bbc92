import type { Coefficients } from '../../coefficients/coefficients.ts';
import type { FreeAlgebra } from '../../terms/free-algebra.ts';
import {
  type ScalarStyle,
  termWriter,
  type WordStyle,
  wordWriter,
  writePart,
  writeScalar,
} from '../../terms/layout.ts';
import { GREEK_NAMES, nameKey, spelledOut } from '../../terms/names.ts';
import { floorOperator } from '../../terms/notation.ts';
import { type Compare, descendingTerms, type Polynomial, type Term } from '../../terms/polynomial.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';

/** P(u), or ⌊u⌋ with a subscript for any operator but the default one. */
export type Notation = 'operator' | 'floor';

/** Stands for a character that pdflatex has no glyph for. */
const codePoint = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

const symbolFor = (name: string): string | undefined =>
  /^[A-Za-z]$/.test(name) ? name : GREEK_NAMES.has(name) ? `\\${name}` : name === '⋆' ? '\\star' : undefined;

function latexName(name: string): string {
  const key = nameKey(name);
  const [, stem = key, index, label] = /^([A-Za-z]+|⋆)(?:(\d+(?:_\d+)*)|_([A-Za-z][A-Za-z\d]*))$/.exec(key) ?? [];
  const escaped = (): string => stem.replace(/[^A-Za-z\d]/gu, (c) => (c === '_' ? '\\_' : codePoint(c)));
  const subscript = index?.replaceAll('_', ',') ?? (label === undefined ? undefined : (symbolFor(label) ?? label));
  return `${symbolFor(stem) ?? `\\mathit{${escaped()}}`}${subscript === undefined ? '' : `_{${subscript}}`}`;
}

const SCALARS: ScalarStyle = {
  times: ' ',
  parameter: (name, exponent) => (exponent === 1 ? latexName(name) : `${latexName(name)}^{${exponent}}`),
  number: (numerator, denominator) => (denominator === 1n ? `${numerator}` : `\\frac{${numerator}}{${denominator}}`),
  group: (sum) => `(${sum})`,
  quotient: (above, below) => `\\frac{${above.text}}{${below.text}}`,
};

// Plain delimiters, since TeX neither breaks a line inside \left ... \right nor nests them beyond 255.
function wordStyle({ alphabet }: WordTable, notation: Notation): WordStyle {
  const names = new Map(alphabet.operators.map((operator) => [operator, latexName(alphabet.name(operator))]));
  const plain = floorOperator(alphabet);
  return {
    times: ' ',
    letter: (symbol) => latexName(alphabet.name(symbol)),
    derivative: (letter, order) => (order <= 3 ? letter + "'".repeat(order) : `${letter}^{(${order})}`),
    bracket: (operator, content) =>
      notation === 'operator'
        ? `${names.get(operator)}(${content})`
        : `\\lfloor ${content} \\rfloor${operator === plain ? '' : `_{${names.get(operator)}}`}`,
  };
}

export const latexWord = (words: WordTable, word: Word, notation: Notation): string =>
  wordWriter(words, wordStyle(words, notation))(word);

export const latexScalar = <K>(ring: Coefficients<K>, value: K): string => writeScalar(ring, value, SCALARS);

/** The minimal polynomial of each algebraic number of the ring. */
export const latexRoots = <K>({ roots = [], parameters }: Coefficients<K>): string[] =>
  roots.map(({ polynomial }) => writePart(polynomial, [...parameters.keys()], SCALARS).text);

/** One piece a term, each with its sign, to be joined by spaces or line breaks. No terms give the one piece `0`. */
export function latexTerms<K>(algebra: FreeAlgebra<K>, terms: readonly Term<K>[], notation: Notation): string[] {
  const write = termWriter(algebra.ring, SCALARS, wordWriter(algebra.words, wordStyle(algebra.words, notation)));
  return terms.length === 0 ? ['0'] : terms.map(({ word, coefficient }, i) => write(word, coefficient, i === 0));
}

export const latexPolynomial = <K>(f: Polynomial<K>, compare: Compare, notation: Notation): string =>
  latexTerms(f.algebra, descendingTerms(f, compare), notation).join(' ');

const TEXT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[...'#$%&_{}'].map((c) => [c, `\\${c}`] as const),
  ...[...'<>|'].map((c) => [c, `$${c}$`] as const),
  // Braces keep a bracket or a star from being taken as the argument of a line break before it.
  ...[...'[]*'].map((c) => [c, `{${c}}`] as const),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '"': "''",
    '`': '{`}',
    '‘': '{`}',
    '’': "'",
    '“': '``',
    '”': "''",
    '–': '--',
    '—': '---',
    '−': '$-$',
    '→': '$\\to$',
    '≠': '$\\neq$',
    '≤': '$\\leq$',
    '≥': '$\\geq$',
    '·': '$\\cdot$',
    '⋆': '$\\star$',
    '⌊': '$\\lfloor$',
    '⌋': '$\\rfloor$',
    ß: '\\ss{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    æ: '\\ae{}',
  }),
]);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  [...'\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327'].map((mark, i) => [
    mark,
    '`\'^~=u."rHvc'[i],
  ]),
);

function escapeCharacter(character: string): string {
  const known = TEXT_ESCAPES.get(character);
  if (known !== undefined) return known;
  if (/\s/.test(character)) return ' ';
  if (GREEK_NAMES.has(spelledOut(character))) return `$\\${spelledOut(character)}$`;
  const [, base, mark = ''] = /^([A-Za-z])(.)$/.exec(character.normalize('NFD')) ?? [];
  return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${base}}` : `{${codePoint(character)}}`;
}

/** Any text, as one paragraph of ASCII for LaTeX's text mode. */
export const latexText = (text: string): string =>
  text.normalize('NFC').replace(/[^A-Za-z\d .,;:!?'()+=/@-]/gu, escapeCharacter);
