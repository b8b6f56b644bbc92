import { deglex, type Product } from '@shirshov/rewriting-core';

/** The product with [u, u] = 0 and no other law. A monomial is a tree in which each left half is above the right one. */
export const anticommutative: Product = {
  name: 'anticommutative',
  monomials: 'trees',
  brackets: true,
  order: deglex,
  multiply({ words, pair }) {
    const { compare } = deglex.on(words);
    return (u, v) => {
      if (u === v) return [];
      return compare(u, v) > 0 ? [[pair(u, v), 1n]] : [[pair(v, u), -1n]];
    };
  },
  // A monomial occurs in another only as a subtree, and of two subtrees that meet, one holds the other.
  overlaps: () => () => [],
};
