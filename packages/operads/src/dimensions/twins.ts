import type { Coefficients } from '@shirshov/rewriting-core';
import type { MultilinearIdentity } from '../identities.ts';
import { range, type WrittenTree } from '../trees.ts';

/** The text of a tree, with two leaves exchanged. */
const exchanged = (tree: WrittenTree, a: number, b: number): string =>
  typeof tree === 'number'
    ? String(tree === a ? b : tree === b ? a : tree)
    : `${tree.operation}(${tree.arguments.map((argument) => exchanged(argument, a, b)).join()})`;

/**
 * Two variables are twins if exchanging them keeps the identity up to sign, so that exchanging their values gives no
 * new instance. Entry i is the last twin before variable i, both counted from 0; or -1.
 */
export function twinsIn<K>(field: Coefficients<K>, { arity, terms }: MultilinearIdentity<K>): number[] {
  const coefficients = new Map(terms.map(({ tree, coefficient }) => [exchanged(tree, 1, 1), coefficient]));
  const areTwins = (a: number, b: number): boolean =>
    [field.one, field.neg(field.one)].some((sign) =>
      terms.every(({ tree, coefficient }) =>
        field.equals(coefficients.get(exchanged(tree, a, b)) ?? field.zero, field.mul(sign, coefficient)),
      ),
    );
  return range(arity, 1).map((b) => range(b - 1, 1).findLastIndex((a) => areTwins(a, b)));
}
