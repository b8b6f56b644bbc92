import { NOTATION } from '@shirshov/kernel';
import { BRACKET, floorOperator, GREEK_NAMES, nameKey, SIGN_OF_COMMAND, spelledOut } from '@shirshov/notation';
import type { Coefficients } from '@shirshov/scalars';
import { type ScalarStyle, writePart, writeScalar } from '@shirshov/scalars';
import { MULTIPLICATION } from '../../terms/alphabet.ts';
import { fixityOf } from '../../terms/arguments.ts';
import type { FreeAlgebra } from '../../terms/free-algebra.ts';
import { type Piece, termWriter, type WordStyle, wordWriter, writeOperator, writePieces } from '../../terms/layout.ts';
import type { Placement } from '../../terms/placements.ts';
import { type Compare, descendingTerms, type Polynomial, type Term } from '../../terms/polynomial.ts';
import { isAssociative } from '../../terms/signature.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';

/** P(u), or ⌊u⌋ with a subscript for any operator but the default one. */
export type Notation = 'operator' | 'floor';

/** Stands for a character that pdflatex has no glyph for. */
const codePoint = (character: string): string =>
  `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;

const SYMBOL_NAMES: ReadonlySet<string> = new Set(['partial', 'int', 'nabla', 'hbar']);

const symbolFor = (name: string): string | undefined =>
  /^[A-Za-z]$/.test(name)
    ? name
    : GREEK_NAMES.has(name) || SYMBOL_NAMES.has(name)
      ? `\\${name}`
      : name === '⋆'
        ? '\\star'
        : undefined;

const indexLetters = (product: string): string[] =>
  product.includes('*') || GREEK_NAMES.has(product) || /\d/.test(product) ? product.split('*') : [...product];

/** A name that has a subscript of its own is put in braces, since TeX refuses two. */
const subscripted = (name: string, index: readonly string[] | undefined): string =>
  index === undefined ? name : `${name.includes('_{') ? `{${name}}` : name}_{${index.join(' ')}}`;

export function latexName(name: string): string {
  if (name.endsWith('^-1')) return `${latexName(name.slice(0, -3))}^{-1}`;
  const [, family, product] = /^(.+)_\{(.+)\}$/.exec(name) ?? [];
  if (product !== undefined) return subscripted(latexName(family), indexLetters(product).map(latexName));
  const key = nameKey(name);
  const [, stem = key, index, label] = /^([A-Za-z]+|⋆)(?:(\d+(?:_\d+)*)|_([A-Za-z][A-Za-z\d]*))$/.exec(key) ?? [];
  const escaped = (): string => stem.replace(/[^A-Za-z\d]/gu, (c) => (c === '_' ? '\\_' : codePoint(c)));
  const subscript = index?.replaceAll('_', ',') ?? (label === undefined ? undefined : (symbolFor(label) ?? label));
  return `${symbolFor(stem) ?? `\\mathit{${escaped()}}`}${subscript === undefined ? '' : `_{${subscript}}`}`;
}

export const SCALARS: ScalarStyle = {
  times: ' ',
  parameter: (name, exponent) => (exponent === 1 ? latexName(name) : `${latexName(name)}^{${exponent}}`),
  number: (numerator, denominator) => (denominator === 1n ? `${numerator}` : `\\frac{${numerator}}{${denominator}}`),
  group: (sum) => `(${sum})`,
  quotient: (above, below) => `\\frac{${above.text}}{${below.text}}`,
};

const COMMAND_OF_SIGN: ReadonlyMap<string, string> = new Map(
  [...SIGN_OF_COMMAND].reverse().map(([command, sign]) => [sign, command]),
);

function signCharacter(character: string): string {
  if (/[-+*<>@|!?]/.test(character)) return character;
  if (character === '%') return '\\%';
  return COMMAND_OF_SIGN.get(character) ?? `\\text{${character === '^' ? '\\textasciicircum' : codePoint(character)}}`;
}

/** An operator on its own: its name, its sign, or the bracket with dots for arguments. A slot keeps its number. */
export function latexOperator(name: string): string {
  const [, owner, slot] = /^(.+)\.(\d+)$/.exec(name) ?? [];
  if (slot !== undefined) return `{${latexOperator(owner)}}.${slot}`;
  if (name === BRACKET) return '[\\cdot, \\cdot]';
  if (name === MULTIPLICATION) return '\\cdot';
  if (/^[\p{L}_⋆]/u.test(name)) return latexName(name);
  if (COMMAND_OF_SIGN.has(name) || /^[-+*<>@|!?]+$/.test(name)) return COMMAND_OF_SIGN.get(name) ?? name;
  return `\\mathbin{${[...name].map(signCharacter).join('')}}`;
}

/** Beside infix operators an associative product has a sign, or x (y ≺ z) would read as an operator x. */
function timesSign(words: WordTable): string {
  const { alphabet, signature } = words;
  if (!isAssociative(signature) || alphabet.operators.every((o) => fixityOf(words, o) !== 'infix')) return ' ';
  return signature.operators.some((name) => /^[·⋅]$/.test(name)) ? ' * ' : ' \\cdot ';
}

/** TeX refuses two superscripts, and a high derivative or an inverse has one already. */
function power(base: string, exponent: number): string {
  const [, letter, order] = /^(.+)\^\{\((\d+)\)\}$/.exec(base) ?? [];
  if (order !== undefined) return `${NOTATION.prime}^{${order}}(${letter})^{${exponent}}`;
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
    letter: (symbol) => latexName(alphabet.name(symbol)),
    derivative: (letter, order) =>
      letter.endsWith('^{-1}')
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

export const latexScalar = <K>(ring: Coefficients<K>, value: K): string => writeScalar(ring, value, SCALARS);

/** The minimal polynomial of each algebraic number of the ring. */
export const latexRoots = <K>({ roots = [], parameters }: Coefficients<K>): string[] =>
  roots.map(({ polynomial }) => writePart(polynomial, [...parameters.keys()], SCALARS).text);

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

const TEXT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...[...COMMAND_OF_SIGN].map(([sign, command]) => [sign, `$${command}$`] as const),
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
