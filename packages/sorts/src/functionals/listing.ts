import {
  EMPTY,
  hasSort,
  SCALAR,
  type Sort,
  type SymbolId,
  sortOf,
  type Word,
  WordPool,
} from '@shirshov/rewriting-core';
import type { Monomials } from './monomials.ts';

/** The monomials on some letters, by sort and size. If one passes the test `keep`, so must its parts. */
export class Listing<K> {
  private readonly monomials: Monomials<K>;
  private readonly keep: (word: Word) => boolean;
  /** The bodies, and the single values. */
  private readonly pool: WordPool;
  private readonly products = new Map<number, readonly Word[]>([[0, [EMPTY]]]);

  constructor(monomials: Monomials<K>, letters: readonly SymbolId[], keep: (word: Word) => boolean = () => true) {
    const { words } = monomials.algebra;
    this.monomials = monomials;
    this.keep = keep;
    this.pool = new WordPool(words, letters, (word) => {
      const { values } = monomials.split(word);
      const isPart = values.length === 0 || (values[0] === word && !monomials.constants.has(word));
      return word === EMPTY || (isPart && keep(word));
    });
  }

  /** Ascending. */
  of(sort: Sort, size: number): Word[] {
    const { monomials } = this;
    const { words } = monomials.algebra;
    const found: Word[] = [];
    for (let own = 0; own <= size; own++)
      for (const body of own === 0 ? [EMPTY] : this.pool.ofSize(own))
        if (monomials.split(body).values.length === 0 && hasSort(words, body, sort))
          for (const product of this.productsOfValues(size - own))
            words.budget.requireTerms(found.push(words.concat(product, body)));
    return found.filter(this.keep).sort(monomials.compare);
  }

  private productsOfValues(size: number): readonly Word[] {
    const { monomials } = this;
    const { words } = monomials.algebra;
    const known = this.products.get(size);
    if (known) return known;
    const found = new Set<Word>();
    for (let own = 1; own <= size; own++)
      for (const value of this.pool.ofSize(own).filter((word) => sortOf(words, word) === SCALAR))
        for (const rest of this.productsOfValues(size - own))
          words.budget.requireTerms(found.add(monomials.join(monomials.split(words.concat(rest, value)))).size);
    const kept = [...found].filter(this.keep);
    this.products.set(size, kept);
    return kept;
  }
}
