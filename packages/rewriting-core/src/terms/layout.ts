import { BRACES, derivation } from '@shirshov/notation';
import { cached, type ScalarStyle, writeScalar, writeSigned } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import { argumentsOf, fixityOf, indexOf } from './arguments.ts';
import type { FreeAlgebra } from './free-algebra.ts';
import type { Placement } from './placements.ts';
import { isCommutative } from './signature.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

const DEEPEST_RECURSION = 200;
const SMALL_RESIDUES = 2 ** 16 - 1;

/** How words are written. Plain text and LaTeX differ in nothing else. */
export interface WordStyle {
  readonly times: string;
  /** What stands before, between and after the arguments of {u, v}, if not that. */
  readonly braces?: readonly string[];
  readonly letter: (symbol: SymbolId) => string;
  readonly derivative: (letter: string, order: number) => string;
  /** How a factor that is repeated is written, if not in full. */
  readonly power?: (base: string, exponent: number) => string;
  /** How an operator that is applied several times in a row is written, if not in full. */
  readonly iterate?: (operator: string, times: number) => string;
  /** The name or sign of an operator, with the letters of its index if it has one. */
  readonly operator: (operator: SymbolId, index?: readonly string[]) => string;
  /** What stands before and after the argument of an operator that has only one, if not its name and parentheses. */
  readonly delimiters?: (operator: SymbolId) => readonly [string, string];
}

/** A run of a written word, and for each placement whether it covers the run. */
export interface Piece {
  readonly text: string;
  readonly marks: readonly boolean[];
}

/** Whether a word's last factor is written with a sign between its arguments, so that a neighbour needs parentheses. */
export const isLoose = (words: WordTable, word: Word): boolean =>
  words.alphabet.shape(words.symbol(word)) !== undefined &&
  ['infix', 'product'].includes(fixityOf(words, words.symbol(word)));

/** Whether factors have no sequence of their own. They are then always written with powers, and the brackets last. */
export const commutes = ({ signature }: WordTable): boolean => isCommutative(signature);

const raised = (style: WordStyle, base: string, exponent: number): string =>
  exponent > 1 && style.power ? style.power(base, exponent) : base;

/** How many primes a word's last factor has, if it is a letter or a derivative of one. Otherwise -1. */
function primesOf(words: WordTable, d: SymbolId | undefined, word: Word): number {
  let order = 0;
  let core = word;
  // d(...d(x)...) is the one word whose size exceeds its depth by 1 and that ends in a letter under d alone.
  if (words.symbol(word) === d && words.size(words.content(word)) === words.depth(words.content(word)) + 1)
    for (; words.symbol(core) === d && words.prefix(words.content(core)) === EMPTY; order++) core = words.content(core);
  return core === EMPTY || words.alphabet.isOperator(words.symbol(core)) ? -1 : order;
}

/** The operator of a word's last factor, with its index. */
export const writeOperator = (words: WordTable, style: WordStyle, word: Word): string => {
  const index = indexOf(words, word);
  return style.operator(words.symbol(word), index === undefined ? undefined : words.symbols(index).map(style.letter));
};

const delimitersOf = (style: WordStyle, operator: SymbolId): readonly [string, string] =>
  style.delimiters?.(operator) ?? [`${style.operator(operator)}(`, ')'];

/** Whether a word's last factor is P(P(...)), and the style joins the two. */
const isIterated = (words: WordTable, style: WordStyle, word: Word): boolean =>
  style.iterate !== undefined &&
  words.alphabet.shape(words.symbol(word)) === undefined &&
  words.symbol(words.content(word)) === words.symbol(word) &&
  words.prefix(words.content(word)) === EMPTY;

const iterated = (style: WordStyle, operator: SymbolId, times: number): readonly [string, string] => [
  `${style.iterate?.(style.operator(operator), times)}(`,
  ')',
];

/** What is written before, between and after the arguments of a word's last factor. */
export function frameOf(words: WordTable, style: WordStyle, word: Word, hasNeighbour: boolean): readonly string[] {
  const operator = words.symbol(word);
  if (words.alphabet.shape(operator) === undefined) return delimitersOf(style, operator);
  const [values, fixity] = [argumentsOf(words, word), fixityOf(words, operator)];
  if (fixity === 'bracket')
    return words.alphabet.name(operator) === BRACES ? (style.braces ?? ['{', ', ', '}']) : ['[', ', ', ']'];
  if (fixity === 'prefix') return [`${writeOperator(words, style, word)}(`, ...values.slice(1).map(() => ', '), ')'];
  const parentheses = (needed: boolean): string[] => (needed ? ['(', ')'] : ['', '']);
  const [left, right] = values.map((value) => parentheses(words.prefix(value) !== EMPTY || isLoose(words, value)));
  const [open, close] = parentheses(hasNeighbour);
  const sign = fixity === 'product' ? style.times : ` ${writeOperator(words, style, word)} `;
  return [open + left[0], left[1] + sign + right[0], right[1] + close];
}

/** The arguments in a word that are too deep to write by recursion, innermost first. Each is then known to the next. */
function deepArguments(words: WordTable, d: SymbolId | undefined, word: Word): Word[] {
  const found = new Set([word]);
  for (const level of found)
    for (const factor of words.prefixes(level).filter((w) => primesOf(words, d, w) < 0))
      for (const argument of argumentsOf(words, factor))
        if (words.depth(argument) >= DEEPEST_RECURSION) found.add(argument);
  found.delete(word);
  return [...found].sort((a, b) => words.depth(a) - words.depth(b));
}

/** `known` may give the text of a proper prefix, if the words have no brackets. */
export function wordWriter(
  words: WordTable,
  style: WordStyle,
  known?: (prefix: Word) => string | undefined,
): (word: Word) => string {
  const d = derivation(words.alphabet);
  const letter = cached(style.letter);
  const unary = cached((operator: SymbolId) => delimitersOf(style, operator));
  const application = (w: Word, hasNeighbour: boolean): string => {
    if (words.alphabet.shape(words.symbol(w)) === undefined) {
      let [inner, times] = [w, 1];
      for (; isIterated(words, style, inner); times++) inner = words.content(inner);
      const frame = times === 1 ? unary(words.symbol(w)) : iterated(style, words.symbol(w), times);
      return frame[0] + content(words.content(inner)) + frame[1];
    }
    const frame = frameOf(words, style, w, hasNeighbour);
    return argumentsOf(words, w).reduce((text, value, i) => text + content(value) + frame[i + 1], frame[0]);
  };
  const primed = (w: Word, order: number): string => {
    let core = w;
    for (let i = 0; i < order; i++) core = words.content(core);
    return order === 0 ? letter(words.symbol(core)) : style.derivative(letter(words.symbol(core)), order);
  };
  const repeats = (w: Word): boolean =>
    words.symbol(words.prefix(w)) === words.symbol(w) && words.content(words.prefix(w)) === words.content(w);
  // Spaces keep the star of a product apart from that of an adjoint.
  const spaced = style.times === '*' ? ' * ' : style.times;
  const joined = (left: string, right: string): string =>
    left && right ? left + (left.endsWith('^*') ? spaced : style.times) + right : left || right;
  const bracketsLast = commutes(words);
  const write = (word: Word): string => {
    if (word === EMPTY) return '1';
    let text = '';
    let brackets = '';
    for (let w = word; w !== EMPTY; w = words.prefix(w)) {
      const start = w === word ? undefined : known?.(w);
      if (start !== undefined) return joined(start, text);
      let exponent = 1;
      if (style.power) for (; repeats(w); exponent++) w = words.prefix(w);
      const order = primesOf(words, d, w);
      const base = order < 0 ? application(w, words.prefix(word) !== EMPTY) : primed(w, order);
      if (order < 0 && bracketsLast) brackets = joined(raised(style, base, exponent), brackets);
      else text = joined(raised(style, base, exponent), text);
    }
    return joined(text, brackets);
  };
  const content = cached(write);
  return (word) => {
    if (words.depth(word) > DEEPEST_RECURSION) for (const argument of deepArguments(words, d, word)) content(argument);
    return write(word);
  };
}

/** Where the arguments of a factor lie. A position lists the factors that are entered, and then the one that is meant. */
export const argumentPath = (
  words: WordTable,
  factor: Word,
  position: readonly number[],
  i: number,
): readonly number[] => (words.alphabet.shape(words.symbol(factor)) === undefined ? position : [...position, i]);

const startsWith = (path: readonly number[], prefix: readonly number[]): boolean =>
  prefix.every((index, i) => path[i] === index);

/** Whether the factor at this position is part of the subword. */
function covers({ path, start, end, factors }: Placement, position: readonly number[]): boolean {
  const index = position[path.length];
  return startsWith(position, path) && index >= start && index < end && (factors?.includes(index) ?? true);
}

/** A top-level factor of a word or of an argument in it, and how the placements meet it. */
export interface MarkedFactor {
  readonly factor: Word;
  readonly position: readonly number[];
  readonly marks: readonly boolean[];
  readonly isEntered: boolean;
}

/**
 * The factors of the level at `path`, in the sequence in which they are shown. Where they commute, they are moved if
 * need be, so that each of two subwords is in one piece.
 */
export function markedFactors(
  words: WordTable,
  level: Word,
  path: readonly number[],
  placements: readonly Placement[],
): MarkedFactor[] {
  const factors = words.factors(level).map((factor, i) => {
    const position = [...path, i];
    const marks = placements.map((placement) => covers(placement, position));
    return { factor, position, marks, isEntered: placements.some((placement) => startsWith(placement.path, position)) };
  });
  if (!commutes(words)) return factors;
  const d = derivation(words.alphabet);
  const isBracket = ({ factor }: MarkedFactor): number => Number(primesOf(words, d, factor) < 0);
  factors.sort((a, b) => isBracket(a) - isBracket(b));
  const isTorn = (p: number): boolean =>
    factors.filter(({ marks }, i) => marks[p] && !factors[i - 1]?.marks[p]).length > 1;
  const group = ({ marks: [first, second] }: MarkedFactor): number => (first ? (second ? 2 : 1) : second ? 3 : 0);
  return placements.some((_, p) => isTorn(p)) ? factors.sort((a, b) => group(a) - group(b)) : factors;
}

/** Whether two neighbours can be written as one power. */
const areAlike = (a: MarkedFactor, b: MarkedFactor): boolean =>
  a.factor === b.factor && !a.isEntered && !b.isEntered && a.marks.every((mark, p) => mark === b.marks[p]);

/** A word, cut where a placement starts or ends. A bracket that one of them enters is written out, not as a prime. */
export function writePieces(words: WordTable, style: WordStyle, word: Word, placements: readonly Placement[]): Piece[] {
  const whole = wordWriter(words, style);
  const pieces: Piece[] = [];
  const add = (text: string, marks: readonly boolean[]): void => {
    if (text === '') return;
    const last = pieces.at(-1);
    if (last?.marks.every((mark, i) => mark === marks[i]))
      pieces[pieces.length - 1] = { text: last.text + text, marks };
    else pieces.push({ text, marks });
  };
  const write = (level: Word, path: readonly number[], around: readonly boolean[]): void => {
    const factors = markedFactors(words, level, path, placements);
    if (level === EMPTY) add(whole(level), around);
    let before: readonly boolean[] = [];
    for (let i = 0, exponent = 1; i < factors.length; i += exponent) {
      const { factor, marks, isEntered } = factors[i];
      exponent = 1;
      while (style.power && i + exponent < factors.length && areAlike(factors[i], factors[i + exponent])) exponent++;
      if (i > 0)
        add(
          style.times,
          marks.map((mark, p) => mark && before[p]),
        );
      before = marks;
      if (isEntered) {
        let [inner, times] = [factors[i], 1];
        for (; isIterated(words, style, inner.factor); times++) {
          const [next] = markedFactors(words, words.content(inner.factor), inner.position, placements);
          if (!next.isEntered || next.marks.some((mark, p) => mark !== marks[p])) break;
          inner = next;
        }
        const frame =
          times === 1
            ? frameOf(words, style, factor, factors.length > 1)
            : iterated(style, words.symbol(factor), times);
        add(frame[0], marks);
        for (const [j, value] of argumentsOf(words, inner.factor).entries()) {
          write(value, argumentPath(words, inner.factor, inner.position, j), marks);
          add(frame[j + 1], marks);
        }
      } else {
        const base = factors.length > 1 && isLoose(words, factor) ? `(${whole(factor)})` : whole(factor);
        add(raised(style, base, exponent), marks);
      }
    }
  };
  write(
    word,
    [],
    placements.map(() => false),
  );
  return pieces;
}

/** Writes a term with its sign: `x` or `-x` if it is the first, `+ x` or `- x` if not. */
export function termWriter<K>(
  { ring, words }: FreeAlgebra<K>,
  style: ScalarStyle,
  writeWord: (word: Word) => string,
): (word: Word, coefficient: K, first: boolean) => string {
  // What stands before the word in a term that is not the first.
  const write = (value: K): string => {
    const { negative, size } = writeSigned(ring, ring.expand(value), style);
    return (negative ? '- ' : '+ ') + (size === '1' ? '' : size + style.times);
  };
  const others = cached(write);
  // A table is several times faster than a map, once a large basis has used most residues modulo a prime.
  const residues: string[] = [];
  const opening = (value: K): string => {
    if (typeof value !== 'number' || (value & SMALL_RESIDUES) !== value) return others(value);
    while (residues.length <= value) residues.push('');
    residues[value] ||= write(value);
    return residues[value];
  };
  return (word, coefficient, first) => {
    if (word === EMPTY) {
      const text = writeScalar(ring, coefficient, style);
      return first ? text : text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`;
    }
    const later = opening(coefficient);
    const before = first ? (later.startsWith('-') ? '-' : '') + later.slice(2) : later;
    const needsParentheses = later.length > 2 && words.prefix(word) === EMPTY && isLoose(words, word);
    return before + (needsParentheses ? `(${writeWord(word)})` : writeWord(word));
  };
}
