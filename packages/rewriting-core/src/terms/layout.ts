import { cached } from '../base/cache.ts';
import type { Coefficients, ExpandedScalar, ScalarTerm } from '../coefficients/coefficients.ts';
import type { SymbolId } from './alphabet.ts';
import { argumentsOf, fixityOf, indexOf } from './arguments.ts';
import { derivation } from './notation.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** How words are written. Plain text and LaTeX differ in nothing else. */
export interface WordStyle {
  readonly times: string;
  readonly letter: (symbol: SymbolId) => string;
  readonly derivative: (letter: string, order: number) => string;
  /** An operator before its arguments, which are joined by commas. `index` lists the letters of its index. */
  readonly bracket: (operator: SymbolId, content: string, index?: readonly string[]) => string;
  /** The sign of an infix operator. */
  readonly sign?: (operator: SymbolId, index?: readonly string[]) => string;
}

export interface ScalarStyle {
  readonly times: string;
  readonly parameter: (name: string, exponent: number) => string;
  /** A positive rational number. */
  readonly number: (numerator: bigint, denominator: bigint) => string;
  readonly group: (sum: string) => string;
  readonly quotient: (above: Part, below: Part) => string;
}

/** A polynomial in the parameters, written out, and how loosely it binds. */
export interface Part {
  readonly text: string;
  readonly shape: 'atom' | 'product' | 'sum';
}

/** Whether a word's last factor is written with a sign between its arguments, so that a neighbour needs parentheses. */
const isLoose = (words: WordTable, word: Word): boolean =>
  words.alphabet.shape(words.symbol(word)) !== undefined &&
  ['infix', 'product'].includes(fixityOf(words, words.symbol(word)));

export function wordWriter(words: WordTable, style: WordStyle): (word: Word) => string {
  const d = derivation(words.alphabet);
  const letter = cached(style.letter);
  const operand = (word: Word): string =>
    words.prefix(word) !== EMPTY || isLoose(words, word) ? `(${content(word)})` : content(word);
  const application = (w: Word): string => {
    const operator = words.symbol(w);
    if (words.alphabet.shape(operator) === undefined) return style.bracket(operator, content(words.content(w)));
    const [values, within] = [argumentsOf(words, w), indexOf(words, w)];
    const index = within === undefined ? undefined : words.symbols(within).map(letter);
    const fixity = fixityOf(words, operator);
    if (fixity === 'product') return values.map(operand).join(style.times);
    if (fixity === 'infix')
      return values.map(operand).join(` ${style.sign?.(operator, index) ?? words.alphabet.name(operator)} `);
    const list = values.map(content).join(', ');
    return fixity === 'bracket' ? `[${list}]` : style.bracket(operator, list, index);
  };
  const write = (word: Word): string => {
    if (word === EMPTY) return '1';
    let text = '';
    for (let w = word; w !== EMPTY; w = words.prefix(w)) {
      let order = 0;
      let core = w;
      // d(...d(x)...) is the one word whose size exceeds its depth by 1 and that ends in a letter under d alone.
      if (words.symbol(w) === d && words.size(words.content(w)) === words.depth(words.content(w)) + 1)
        for (; words.symbol(core) === d && words.prefix(words.content(core)) === EMPTY; order++)
          core = words.content(core);
      let factor: string;
      if (core === EMPTY || words.alphabet.isOperator(words.symbol(core)))
        factor = words.prefix(word) !== EMPTY && isLoose(words, w) ? `(${application(w)})` : application(w);
      else factor = order === 0 ? letter(words.symbol(core)) : style.derivative(letter(words.symbol(core)), order);
      text = w === word ? factor : factor + style.times + text;
    }
    return text;
  };
  const content = cached(write);
  return write;
}

const isNegative = (scalar: ExpandedScalar): boolean => scalar.above.length > 0 && scalar.above[0].numerator < 0n;

const negated = (terms: readonly ScalarTerm[]): ScalarTerm[] =>
  terms.map((term) => ({ ...term, numerator: -term.numerator }));

export function writePart(terms: readonly ScalarTerm[], names: readonly string[], style: ScalarStyle): Part {
  let shape: Part['shape'] = terms.length > 1 ? 'sum' : 'atom';
  const pieces = terms.map(({ numerator, denominator, exponents }, i) => {
    const size = numerator < 0n ? -numerator : numerator;
    const factors = exponents.flatMap((exponent, j) => (exponent === 0 ? [] : [style.parameter(names[j], exponent)]));
    if (size !== 1n || denominator !== 1n || factors.length === 0) factors.unshift(style.number(size, denominator));
    if (shape === 'atom' && (factors.length > 1 || denominator !== 1n)) shape = 'product';
    return (numerator < 0n ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ') + factors.join(style.times);
  });
  return { text: pieces.join('') || '0', shape };
}

function writeExpanded({ above, below }: ExpandedScalar, names: readonly string[], style: ScalarStyle): Part {
  const top = writePart(above, names, style);
  return below === undefined ? top : { text: style.quotient(top, writePart(below, names, style)), shape: 'product' };
}

/** A scalar with its sign taken out, and in a form that can be followed by a factor. */
function writeSigned<K>(
  ring: Coefficients<K>,
  scalar: ExpandedScalar,
  style: ScalarStyle,
): { negative: boolean; size: string } {
  const negative = isNegative(scalar);
  const positive = negative ? { ...scalar, above: negated(scalar.above) } : scalar;
  const { text, shape } = writeExpanded(positive, [...ring.parameters.keys()], style);
  return { negative, size: shape === 'sum' ? style.group(text) : text };
}

export function writeScalar<K>(ring: Coefficients<K>, value: K, style: ScalarStyle): string {
  const scalar = ring.expand(value);
  if (scalar.below === undefined) return writePart(scalar.above, [...ring.parameters.keys()], style).text;
  const { negative, size } = writeSigned(ring, scalar, style);
  return negative ? `-${size}` : size;
}

/** Writes a term with its sign: `x` or `-x` if it is the first, `+ x` or `- x` if not. */
export function termWriter<K>(
  ring: Coefficients<K>,
  style: ScalarStyle,
  writeWord: (word: Word) => string,
): (word: Word, coefficient: K, first: boolean) => string {
  const signed = cached((value: K) => writeSigned(ring, ring.expand(value), style));
  return (word, coefficient, first) => {
    if (word === EMPTY) {
      const text = writeScalar(ring, coefficient, style);
      return first ? text : text.startsWith('-') ? `- ${text.slice(1)}` : `+ ${text}`;
    }
    const { negative, size } = signed(coefficient);
    const sign = negative ? (first ? '-' : '- ') : first ? '' : '+ ';
    return size === '1' ? sign + writeWord(word) : sign + size + style.times + writeWord(word);
  };
}
