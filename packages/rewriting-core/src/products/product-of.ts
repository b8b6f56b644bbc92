import type { WordTable } from '../terms/word-table.ts';
import { associative } from './associative/associative.ts';
import { commutative } from './commutative/commutative.ts';
import type { Product } from './product.ts';

const chosen = new WeakMap<WordTable, Product>();

/** The product of these words. This is the one place that chooses it. */
export function productOf(words: WordTable): Product {
  if (!chosen.has(words))
    chosen.set(words, (words.signature.product === 'commutative' ? commutative : associative)(words));
  return chosen.get(words) as Product;
}
