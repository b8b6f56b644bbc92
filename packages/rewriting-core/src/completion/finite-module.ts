import { answer } from '../system/ask.ts';
import { isPresentation } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Sort } from '../terms/signature.ts';
import { productSort, sortOf } from '../terms/sorts.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Question } from './reach.ts';

/**
 * The sort that a question is about, if it is a module in a presentation: a left, right or two-sided one over sorts whose
 * words do not hold it. Each of its words then has exactly one letter of that sort.
 */
export function moduleAsked<K>(system: System<K>, question: Question<K>): Sort | undefined {
  const { words } = system;
  const { sorts } = words.signature;
  if (sorts === undefined || system.obstacle !== undefined || !isPresentation(system)) return undefined;
  if (words.alphabet.operations.length > 0) return undefined;
  const isOnGenerators = (word: Word): boolean =>
    words.symbols(word).every((s) => words.alphabet.generators.includes(s));
  if (question.kind === 'element' && !question.element.words.every(isOnGenerators)) return undefined;
  const sort = question.kind === 'element' ? sortOf(words, question.element.words[0] ?? EMPTY) : question.sort;
  if (sort === undefined) return undefined;
  const parts = new Set([sort]);
  for (const part of parts) for (const [a, b, result] of sorts.products) if (result === part) parts.add(a).add(b);
  const keepsItsLetter = ([a, b, result]: readonly Sort[]): boolean =>
    !parts.has(result) || Number(a === sort) + Number(b === sort) === Number(result === sort);
  return sorts.products.every(keepsItsLetter) ? sort : undefined;
}

export const MODULE_SETTLED =
  'the irreducible words of the module are finitely many, and the action on them obeys every relation';

type Side = 'left' | 'right';

/**
 * Whether the irreducible words of a module are finitely many and a basis of it, though the rules may be no basis of the
 * algebra. `found` has rules in the ideal of `given`, so its irreducible words span. The letters act on their span by
 * multiplying and reducing. If that obeys the given relations it is a quotient of the module, so the words are independent.
 */
export function isBasisOfModule<K>(given: System<K>, found: System<K>, sort: Sort): boolean {
  const { algebra, words } = found;
  const {
    alphabet,
    signature: { sorts },
  } = words;
  if (sorts === undefined || !found.isIrreducible(EMPTY)) return false;
  if (answer(found, 'count', { maxSize: 0, sort }).finite !== true) return false;
  const acts = (side: Side, other: Sort | undefined): boolean =>
    other !== undefined &&
    (side === 'left' ? productSort(sorts, other, sort) : productSort(sorts, sort, other)) === sort;
  const [left, right] = (['left', 'right'] as const).map((side) =>
    alphabet.generators.filter((x) => acts(side, alphabet.sort(x))),
  );
  const times = (side: Side, x: SymbolId, word: Word): Word =>
    side === 'left' ? words.concat(words.append(EMPTY, x), word) : words.append(word, x);
  const act = (side: Side, letters: readonly SymbolId[], f: Polynomial<K>): Polynomial<K> =>
    (side === 'left' ? letters.toReversed() : letters).reduce(
      (g, x) => found.normalForm(algebra.mapWords(g, (word) => times(side, x, word))),
      f,
    );
  const vanishes = (f: Polynomial<K>, value: (letters: SymbolId[]) => Polynomial<K>): boolean =>
    algebra
      .sum(f.terms().map(({ word, coefficient }) => algebra.scale(coefficient, value(words.symbols(word)))))
      .isZero();
  const evaluated = (letters: SymbolId[]): Polynomial<K> => {
    const at = letters.findIndex((x) => alphabet.sort(x) === sort);
    const generator = found.normalForm(algebra.monomial(words.append(EMPTY, letters[at])));
    return act('left', letters.slice(0, at), act('right', letters.slice(at + 1), generator));
  };

  const relations = given.schemas().map(({ lhs, relation }) => ({ relation, of: sortOf(words, lhs) }));
  if (!relations.every(({ relation, of }) => of !== undefined && (of !== sort || vanishes(relation, evaluated))))
    return false;
  const generators = alphabet.generators.filter((x) => alphabet.sort(x) === sort).map((x) => words.append(EMPTY, x));
  const basis = new Set(generators.filter((word) => found.isIrreducible(word)));
  // The set grows as it is read.
  for (const word of basis) {
    const b = algebra.monomial(word);
    for (const [side, letters] of [
      ['left', left],
      ['right', right],
    ] as const) {
      for (const x of letters) if (found.isIrreducible(times(side, x, word))) basis.add(times(side, x, word));
      for (const { relation, of } of relations)
        if (acts(side, of) && !vanishes(relation, (factors) => act(side, factors, b))) return false;
    }
    for (const x of left)
      for (const y of right)
        if (!act('left', [x], act('right', [y], b)).equals(act('right', [y], act('left', [x], b)))) return false;
  }
  return true;
}
