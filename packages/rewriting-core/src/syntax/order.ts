import { readOrder } from '@shirshov/notation';
import type { Span } from '@shirshov/scalars';
import { orderBy } from '../orders/combinators.ts';
import { KEYWORDS, kindOf } from '../orders/criteria/index.ts';
import type { Order } from '../orders/order.ts';
import type { Alphabet } from '../terms/alphabet.ts';

/** Reads a name from `named`, or criteria joined by `then`. */
export function parseOrder(span: Span, alphabet: Alphabet, named: readonly Order[]): Order {
  return readOrder(span, alphabet, named, {
    keywords: KEYWORDS,
    isTotal: (criterion) => Boolean(kindOf(criterion).isTotal),
    combine: (criteria) => orderBy(...criteria),
  });
}
