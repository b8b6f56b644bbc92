import { type Values, variablesOf } from '../basic/algebra.ts';
import type { Product } from '../basic/product.ts';
import { type SortedSignature, sortedVariable } from './table.ts';

/**
 * The product on sorted words. A match counts if each value has the sort of its variable. The overlaps are the unsorted
 * ones, under each choice of sorts for their new variables that makes the word and all values well sorted.
 */
export const sortedProduct = (product: Product, signature: SortedSignature): Product => ({
  ...product,
  *matches(algebra, pattern, word, given) {
    for (const values of product.matches(algebra, pattern, word, given)) if (signature.admits(values)) yield values;
  },
  *overlaps(algebra, a, b, vanishes) {
    for (const overlap of product.overlaps(algebra, a, b, vanishes)) {
      const word = algebra.plug(overlap.outer, algebra.substitute(a, overlap.values));
      const unsorted = [...new Set(variablesOf(word))].filter((name) => signature.sortOfLetter(name) === undefined);
      algebra.spend(signature.sorts.length ** unsorted.length);
      const choices = unsorted.reduce<Values[]>(
        (all, name) =>
          all.flatMap((made) => signature.sorts.map((sort) => new Map([...made, [name, sortedVariable(name, sort)]]))),
        [new Map()],
      );
      for (const choice of choices) {
        const values = new Map([...overlap.values].map(([name, value]) => [name, algebra.substitute(value, choice)]));
        if (signature.admits(values) && signature.sortOf(algebra.substitute(word, choice)) !== undefined)
          yield {
            values,
            outer: algebra.substitute(overlap.outer, choice),
            inner: algebra.substitute(overlap.inner, choice),
          };
      }
    }
  },
  naming: (word) => signature.renaming(word, '#'),
});
