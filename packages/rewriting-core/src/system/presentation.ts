import type { PlainOrder, PlainPolynomial, Presentation } from '@shirshov/elimination';
import { EMPTY_WORD, type PlainWords } from '@shirshov/elimination';
import { isField } from '@shirshov/scalars';
import { comparisonOf } from '../orders/combinators.ts';
import { kindOf } from '../orders/criteria/index.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { areUnbracketed } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { PRODUCTS } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { productSort } from '../terms/sorts.ts';
import { EMPTY, grown, type Word, type WordTable } from '../terms/word-table.ts';
import type { System } from './system.ts';

/**
 * Whether this is an ordinary noncommutative presentation over a field, with an order, and the target is an element of
 * it. An operator that no rule holds does not matter: words without brackets overlap only in words without brackets.
 */
export function isPresentation<K>(system: System<K>, target?: Polynomial<K>): boolean {
  const { ring, words } = system.algebra;
  return (
    multiplicationOf(system.words.signature) === PRODUCTS.associative &&
    system.words.alphabet.generators.length > 0 &&
    system.base === undefined &&
    system.order !== undefined &&
    system.rules.every(
      (rule) =>
        rule.kind === 'pattern' &&
        rule.isGround &&
        areUnbracketed(words, [rule.lhs]) &&
        areUnbracketed(words, rule.rhs.words),
    ) &&
    areUnbracketed(words, target?.words ?? []) &&
    isField(ring)
  );
}

/**
 * Whether a completion to this size must take in a longer relation. With operators it takes in every relation, whatever the
 * bound, while elimination would leave that one pending.
 */
export const mustTakeLonger = <K>(system: System<K>, maxSize = Number.POSITIVE_INFINITY): boolean =>
  system.words.alphabet.operations.length > 0 && system.schemas().some(({ lhs }) => system.words.size(lhs) > maxSize);

/** Plain words as words of the table, each interned when it is first asked for. */
export function translation(plain: PlainWords, words: WordTable, letters: readonly SymbolId[]): (word: number) => Word {
  let known: Int32Array = new Int32Array(0);
  const path: number[] = [];
  return (word) => {
    if (word >= known.length) known = grown(known, word);
    let prefix = word;
    for (; prefix !== EMPTY_WORD && known[prefix] === EMPTY; prefix = plain.prefixes[prefix]) path.push(prefix);
    for (let longer = path.pop(); longer !== undefined; longer = path.pop())
      known[longer] = words.append(known[plain.prefixes[longer]], letters[plain.lasts[longer]]);
    return known[word];
  };
}

/** A system for which `isPresentation` holds, in the terms of elimination. */
export function presentationOf<K>(system: System<K>): {
  presentation: Presentation<K>;
  /** The generators, by rank. */
  letters: SymbolId[];
  /** Nothing if the element has other letters than the generators. */
  plain: (f: Polynomial<K>) => PlainPolynomial<K> | undefined;
} {
  const { words } = system;
  const { ring } = system.algebra;
  const criteria = system.order?.criteria;
  const { compare } = criteria ? comparisonOf(words, criteria[criteria.length - 1]) : system;
  const letters = words.alphabet.generators.toSorted((a, b) => compare(words.append(EMPTY, a), words.append(EMPTY, b)));
  const weightOf = criteria && kindOf(criteria[0]).letterWeights?.(words, criteria[0]);
  const order: PlainOrder = {
    on: (plainWords) => {
      const wordOf = translation(plainWords, words, letters);
      return (u, v) => system.compare(wordOf(u), wordOf(v));
    },
    weights: weightOf && letters.map(weightOf),
    fromRight: criteria?.at(-1)?.kind === 'deglex-right',
  };
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  const termsOf = (f: Polynomial<K>): PlainPolynomial<K> =>
    f.terms().map(({ word, coefficient }) => ({
      letters: words.symbols(word).map((symbol) => ranks.get(symbol) ?? -1),
      coefficient,
    }));
  const { sorts } = words.signature;
  const sortOfRank = letters.map((letter) => words.alphabet.sort(letter));
  const relations = system.schemas().map(({ relation }) => termsOf(relation));
  return {
    presentation: {
      generators: letters.length,
      ring,
      relations,
      order: criteria?.[0].kind === 'deglex' ? undefined : order,
      isWord:
        sorts &&
        ((word) =>
          word.map((rank) => sortOfRank[rank]).reduce((a, b) => a && b && productSort(sorts, a, b)) !== undefined),
    },
    letters,
    plain: (f) => {
      const terms = termsOf(f);
      return terms.some((term) => term.letters.includes(-1)) ? undefined : terms;
    },
  };
}
