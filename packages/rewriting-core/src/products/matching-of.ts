import type { Placement } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { treesOf } from '../terms/straightening.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { associative } from './associative/associative.ts';
import { commutative } from './commutative/commutative.ts';
import type { Matching } from './matching.ts';
import { sorted } from './sorted.ts';
import { straightened } from './straightened.ts';

const chosen = new WeakMap<WordTable, Matching>();

/** The matching that the product of these words implies, with the parts that it supplies itself. */
export function matchingOf(words: WordTable): Matching {
  if (!chosen.has(words)) {
    const product = multiplicationOf(words.signature);
    const trees = treesOf(words);
    const free = (product.monomials === 'multisets' ? commutative : associative)(words);
    const usual = trees ? straightened(trees, product, free) : words.signature.sorts ? sorted(words, free) : free;
    chosen.set(words, { ...usual, ...product.matching?.(words, usual) });
  }
  return chosen.get(words) as Matching;
}

/** w - q|(lhs - rhs), where w is the placement's word and q its context. Unless q is a bracketing, that is q|rhs. */
export function replaced<K>(placement: Placement, lhs: Word, rhs: Polynomial<K>): Polynomial<K> {
  const { algebra } = rhs;
  const put = matchingOf(algebra.words).replacer(placement);
  const result = algebra.mapWords(rhs, put);
  if (placement.bracketing === undefined) return result;
  return algebra.sum([result, algebra.monomial(placement.word), algebra.neg(algebra.monomial(put(lhs)))]);
}
