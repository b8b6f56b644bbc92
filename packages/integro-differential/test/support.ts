import {
  type Context,
  contextAt,
  placementsIn,
  type System,
  subwordAt,
  type Word,
  WordPool,
  type WordTable,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';

/** The Rota-Baxter words on the system's generators up to a size, as the engine lists them. */
export function normalWords(system: System, maxSize: number): Word[] {
  const { words, base = system } = system;
  const pool = new WordPool(words, words.alphabet.generators, (word) => base.isIrreducible(word));
  return Array.from({ length: maxSize + 1 }, (_, size) => pool.ofSize(size)).flat();
}

/** Every q for which q|_subword is the word. */
export const contextsOf = (words: WordTable, word: Word, subword: Word): Context[] =>
  [...placementsIn(words, word)].filter((p) => subwordAt(words, p) === subword).map((p) => contextAt(words, p));

/** The text of any bracketed word in x and y of at most this size. */
export function wordText(size: number): fc.Arbitrary<string> {
  const bySize: fc.Arbitrary<string>[] = [fc.constant('1'), fc.constantFrom('x', 'y', 'P(1)')];
  for (let n = 2; n <= size; n++) {
    const products = Array.from({ length: n - 1 }, (_, i) =>
      fc.tuple(bySize[i + 1], bySize[n - 1 - i]).map(([a, b]) => `${a}*${b}`),
    );
    bySize.push(
      fc.oneof(
        fc.oneof(...products),
        bySize[n - 1].map((a) => `P(${a})`),
        bySize[n - 1].map((a) => `d(${a})`),
      ),
    );
  }
  return fc.oneof(...bySize.map((arbitrary, n) => ({ arbitrary, weight: n + 1 })));
}

export const elementText = (size: number): fc.Arbitrary<string> =>
  fc
    .array(fc.tuple(fc.constantFrom(1, -1, 2, '1/3'), wordText(size)), { minLength: 1, maxLength: 2 })
    .map((terms) => terms.map(([c, word]) => `(${c})*${word}`).join(' + '));
