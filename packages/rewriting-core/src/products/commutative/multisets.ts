import { type Placement, placementOf } from '../../terms/placements.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';

export const endAlike = (words: WordTable, a: Word, b: Word): boolean =>
  words.symbol(a) === words.symbol(b) && words.content(a) === words.content(b);

/** A non-empty word without all the copies of its last factor. */
export function beforePower(words: WordTable, word: Word): Word {
  let [w, passed] = [words.prefix(word), 0];
  for (; endAlike(words, w, word); passed++) w = words.prefix(w);
  words.walked(passed);
  return w;
}

/** The word that gives `word` when it is multiplied by `divisor`, if there is one. */
export function quotient(words: WordTable, word: Word, divisor: Word): Word | undefined {
  if (words.size(divisor) > words.size(word)) return undefined;
  const kept: Word[] = [];
  let [w, d, passed] = [word, divisor, 0];
  for (; d !== EMPTY && w !== EMPTY; w = words.prefix(w), passed++)
    if (endAlike(words, w, d)) d = words.prefix(d);
    else kept.push(w);
  words.walked(passed);
  if (d !== EMPTY) return undefined;
  return kept.reduceRight((rest, k) => words.append(rest, words.symbol(k), words.content(k)), w);
}

/** The prefixes of `a` that end in the factors of the greatest common divisor, longest first. */
export function commonFactors(words: WordTable, a: Word, b: Word): Word[] {
  const common: Word[] = [];
  let passed = 0;
  for (let [v, w] = [a, b]; v !== EMPTY && w !== EMPTY; passed++) {
    const sign = words.compareLast(v, words.symbol(w), words.content(w));
    if (sign === 0) common.push(v);
    if (sign >= 0) v = words.prefix(v);
    if (sign <= 0) w = words.prefix(w);
  }
  words.walked(passed);
  return common;
}

export function lcm(words: WordTable, a: Word, b: Word): Word {
  const gcd = commonFactors(words, a, b).reduceRight(
    (product, w) => words.append(product, words.symbol(w), words.content(w)),
    EMPTY,
  );
  return words.concat(a, quotient(words, b, gcd) as Word);
}

/**
 * Offers each non-empty value whose power divides the word, once, with the quotient, until one is accepted.
 * The first is the last factor that will do.
 */
export function someDivisor(
  words: WordTable,
  word: Word,
  exponent: number,
  accept: (value: Word, rest: Word) => boolean,
): boolean {
  // A value so far, what it leaves, and the prefix of that from which its next factor comes.
  const open = [EMPTY, word, word];
  while (open.length > 0) {
    const from = open.pop() as Word;
    const rest = open.pop() as Word;
    const value = open.pop() as Word;
    if (from === EMPTY) continue;
    words.budget.spend(exponent);
    let [before, copies] = [from, 0];
    for (; copies < exponent && endAlike(words, before, from); copies++) before = words.prefix(before);
    const more = copies < exponent ? EMPTY : words.append(value, words.symbol(from), words.content(from));
    const less = more === EMPTY ? rest : words.appendRun(before, rest, from);
    if (more !== EMPTY && accept(more, less)) return true;
    open.push(value, rest, beforePower(words, from));
    if (more !== EMPTY) open.push(more, less, before);
  }
  return false;
}

/** Where a subword lies, within the brackets that end the words `entered`. Of equal factors it takes the last. */
export function place(words: WordTable, word: Word, entered: readonly Word[], subword: Word): Placement {
  let level = words.prefixes(word);
  const path = entered.map((bracket) => {
    const index = level.findLastIndex((w) => endAlike(words, w, bracket));
    level = words.prefixes(words.content(bracket));
    return index;
  });
  const factors: number[] = [];
  for (let i = level.length - 1, w = subword; w !== EMPTY; i--) {
    if (i < 0) throw new Error('a subword is not where it was found');
    if (!endAlike(words, level[i], w)) continue;
    factors.push(i);
    w = words.prefix(w);
  }
  return placementOf(word, path, factors.reverse());
}

/** The brackets that a path enters, each as a word of one factor. */
export function bracketsOn(words: WordTable, word: Word, path: readonly number[]): Word[] {
  let level = word;
  return path.map((index) => {
    const entered = words.prefixes(level)[index];
    level = words.content(entered);
    return words.bracket(words.symbol(entered), level);
  });
}
