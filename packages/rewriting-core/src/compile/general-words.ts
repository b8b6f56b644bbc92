import { grouped, InputError, type Span } from '@shirshov/scalars';
import { matchingOf } from '../products/matching-of.ts';
import type { ParsedRelation } from '../syntax/scope.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { arityOf } from '../terms/arguments.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';

const MOST_WORDS = 1000;
const MOST_LETTERS = 10;
const MOST_TRIALS = 300_000;

/** The word, and the contents of its brackets at every depth. */
const levels = (words: WordTable, word: Word): Word[] => [
  word,
  ...words.prefixes(word).flatMap((w) => (words.content(w) === EMPTY ? [] : levels(words, words.content(w)))),
];

/**
 * Whether a word holds an instance of the left side, or of its first term. With a unit, a variable that fills a bracket
 * may be 1, so that P(1)*P(u) is an instance of P(u)*P(v). Others may not, or d(u) would be an instance of d(u*v).
 */
export function holdsLeftSide<K>(relation: ParsedRelation<K>): (word: Word) => boolean {
  const { words } = relation.left.algebra;
  const matching = matchingOf(words);
  const tests = (relation.first ?? relation.left).words.flatMap((left): ((prefix: Word) => boolean)[] => {
    if (left === EMPTY) return [];
    // A comparison holds for one arrangement of the variables only.
    if (relation.comparisons?.length) return [(prefix) => matching.endings(prefix).includes(left)];
    const contents = levels(words, left).slice(1);
    const lone = [...new Set(words.variables(left))].filter(
      (v) => words.signature.unital && !relation.nonEmpty.includes(v) && contents.includes(words.append(EMPTY, v)),
    );
    return lone
      .reduce((all, v) => all.flatMap((w) => [w, words.substitute(w, (s) => (s === v ? EMPTY : undefined))]), [left])
      .map((pattern) => matching.matcher(pattern))
      .map((matcher) => (prefix) => matcher.matches(prefix));
  });
  return (word) =>
    levels(words, word).some((level) => words.prefixes(level).some((prefix) => tests.some((test) => test(prefix))));
}

/**
 * The words that hold each of the letters once, and at most `most` of the operators, by the number of these.
 * Law: a word that holds an excluded one is excluded.
 */
export function generalWords<K>(
  algebra: FreeAlgebra<K>,
  letters: readonly Word[],
  operators: readonly SymbolId[],
  most: number,
  isExcluded: (word: Word) => boolean,
  at: Span,
): Word[] {
  const { words } = algebra;
  const tooMany = (): InputError =>
    new InputError(
      `"any" takes at most ${MOST_LETTERS} letters, and stands for at most ${grouped(MOST_WORDS)} words; allow fewer operators or letters`,
      at,
    );
  if (letters.length > MOST_LETTERS) throw tooMany();
  const hasProduct = isAssociative(words.signature) || words.alphabet.multiplication !== undefined;
  let trials = 0;
  const spend = (): void => {
    if (++trials > MOST_TRIALS) throw tooMany();
  };
  // A set of letters is a number, with one bit for each.
  function* splits(set: number, count: number): Generator<readonly [number, number]> {
    for (let own = count; own >= 0; own--)
      for (let part = 0; part <= set; part++) {
        spend();
        if ((part & set) === part) yield [part, own];
      }
  }
  function* lists(length: number, set: number, count: number): Generator<Word[]> {
    if (length === 1) for (const word of exactly(set, count)) yield [word];
    else
      for (const [part, own] of splits(set, count))
        for (const first of exactly(part, own))
          for (const rest of lists(length - 1, set ^ part, count - own)) yield [first, ...rest];
  }
  const known = new Map<string, Word[]>();
  function exactly(set: number, count: number): Word[] {
    if (set === 0 && (count === 0 || !words.signature.unital)) return words.signature.unital ? [EMPTY] : [];
    const key = `${set} ${count}`;
    const stored = known.get(key);
    if (stored) return stored;
    const found = new Set<Word>();
    const add = (candidates: readonly Word[]): void => {
      spend();
      for (const word of candidates) if (!found.has(word) && !isExcluded(word)) found.add(word);
      if (found.size > MOST_WORDS) throw tooMany();
    };
    if (count === 0) add(letters.filter((_, i) => set === 1 << i));
    for (const operator of count > 0 ? operators : [])
      for (const list of lists(arityOf(words, operator), set, count - 1)) {
        const values = list.map((word) => algebra.monomial(word));
        add(algebra.applyTo(operator, values).words);
      }
    for (const [part, own] of hasProduct ? splits(set, count) : []) {
      if ((part === 0 && own === 0) || (part === set && own === count)) continue;
      if (!words.signature.unital && (part === 0 || part === set)) continue;
      for (const u of exactly(part, own))
        for (const v of exactly(set ^ part, count - own))
          add(algebra.mul(algebra.monomial(u), algebra.monomial(v)).words);
    }
    known.set(key, [...found]);
    return [...found];
  }
  const all: Word[] = [];
  for (let count = 0; count <= (operators.length > 0 ? most : 0); count++) {
    spend();
    all.push(...exactly(2 ** letters.length - 1, count));
    if (all.length > MOST_WORDS) throw tooMany();
  }
  return all;
}
