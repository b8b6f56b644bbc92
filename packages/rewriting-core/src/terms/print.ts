import { NOTATION } from '@shirshov/kernel';
import { SCALARS, subscript } from '@shirshov/scalars';
import type { FreeAlgebra } from './free-algebra.ts';
import { commutes, termWriter, type WordStyle, wordWriter } from './layout.ts';
import { type Compare, descendingTerms, type Polynomial, type Term } from './polynomial.ts';
import type { Word, WordTable } from './word-table.ts';

const TERMS_IN_A_CHUNK = 1024;
const MOST_PRIMES = 3;

/** How words are printed. Either way the parser reads them back. */
export interface PrintOptions {
  /** Writes `x^3` for `x*x*x` and `P^2(x)` for `P(P(x))`. */
  readonly powers?: boolean;
}

/** For all text that people read. JSON and certificates have words in full. */
export const POWERS: PrintOptions = { powers: true };

/** The name of an inverse letter has an exponent already. */
const power = (base: string, exponent: number): string =>
  base.endsWith('^-1') ? `${base.slice(0, -1)}${exponent}` : `${base}^${exponent}`;

/** The kernel reads a^*^2, and people read (a^*)^2. */
const readablePower = (base: string, exponent: number): string =>
  power(base.endsWith('^*') ? `(${base})` : base, exponent);

export const wordStyle = (words: WordTable, { powers }: PrintOptions = {}): WordStyle => ({
  times: '*',
  letter: (symbol) => words.alphabet.name(symbol),
  derivative: (letter, order) =>
    powers && order > MOST_PRIMES ? `${power(NOTATION.prime, order)}(${letter})` : letter + "'".repeat(order),
  power: powers ? readablePower : commutes(words) ? power : undefined,
  iterate: powers ? power : undefined,
  operator: (operator, index) => words.alphabet.name(operator) + (index ? subscript(index) : ''),
});

/** A word as plain text, which the parser reads back. */
export const printWord = (words: WordTable, word: Word, options?: PrintOptions): string =>
  flattened(wordWriter(words, wordStyle(words, options))(word));

type TermWriter<K> = (word: Word, coefficient: K, first: boolean) => string;

const MOST_TEXTS = 2 ** 21;
/** The text of a word up to this size is made from that of its prefix. */
const LONGEST_PREFIX = 64;
const termWriters = new WeakMap<object, Map<string, unknown>>();

/** Reading a character turns a tree of small strings into one string. */
const flattened = (text: string): string => (text.charCodeAt(0) >= 0 ? text : '');

/** Without operators the same words and scalars recur in relation after relation, so their texts are kept. */
function termWriterFor<K>(algebra: FreeAlgebra<K>, options: PrintOptions = {}): TermWriter<K> {
  const { words } = algebra;
  const style = wordStyle(words, options);
  if (words.alphabet.operations.length > 0) return termWriter(algebra, SCALARS, wordWriter(words, style));
  const key = JSON.stringify(options);
  const writers = termWriters.get(algebra) ?? new Map<string, unknown>();
  if (!writers.has(key)) {
    const write = wordWriter(words, style, (prefix) =>
      prefix < MOST_TEXTS && words.size(prefix) < LONGEST_PREFIX ? remembered(prefix) : undefined,
    );
    const texts: string[] = [];
    const remembered = (word: Word): string => {
      if (word >= MOST_TEXTS) return write(word);
      while (texts.length <= word) texts.push('');
      texts[word] ||= flattened(write(word));
      return texts[word];
    };
    termWriters.set(algebra, writers.set(key, termWriter(algebra, SCALARS, remembered)));
  }
  return writers.get(key) as TermWriter<K>;
}

function printSum<K>(
  algebra: FreeAlgebra<K>,
  words: readonly Word[],
  coefficients: readonly K[],
  options: PrintOptions | undefined,
): string {
  const write = termWriterFor(algebra, options);
  let text = '';
  for (let start = 0; start < words.length; start += TERMS_IN_A_CHUNK) {
    let chunk = '';
    for (let i = start, end = Math.min(start + TERMS_IN_A_CHUNK, words.length); i < end; i++)
      chunk = (i === 0 ? '' : `${chunk} `) + write(words[i], coefficients[i], i === 0);
    // The pieces of a chunk would otherwise all stay in memory.
    text += flattened(chunk);
  }
  return text || '0';
}

/** The sum of the terms, in the given order. */
export const printTerms = <K>(algebra: FreeAlgebra<K>, terms: readonly Term<K>[], options?: PrintOptions): string =>
  printSum(
    algebra,
    terms.map(({ word }) => word),
    terms.map(({ coefficient }) => coefficient),
    options,
  );

export function printPolynomial<K>(f: Polynomial<K>, compare: Compare, options?: PrintOptions): string {
  const { algebra, words, coefficients } = f;
  for (let i = 1; i < words.length; i++)
    if (compare(words[i - 1], words[i]) <= 0) return printTerms(algebra, descendingTerms(f, compare), options);
  return printSum(algebra, words, coefficients, options);
}
