import {
  type Ambiguity,
  hole,
  type Placement,
  placementsIn,
  type Redex,
  type System,
  subwordAt,
  type Word,
} from '@shirshov/rewriting-core';
import { instantiate, matches } from '../patterns.ts';
import { lyndonWords } from '../words.ts';
import type { Case } from './cases.ts';
import type { LieRelation } from './relations.ts';

/** Whether two redexes in one word are the same step, whatever values their rules were given. */
const isSameStep = <K>(a: Redex<K>, b: Redex<K>): boolean =>
  a.rewrite.rule === b.rewrite.rule &&
  a.placement.path.join() === b.placement.path.join() &&
  a.rewrite.lhs === b.rewrite.lhs &&
  a.rewrite.rhs.equals(b.rewrite.rhs);

export const isSameAmbiguity = <K>(a: Ambiguity<K>, b: Ambiguity<K>): boolean =>
  a.word === b.word &&
  ((isSameStep(a.first, b.first) && isSameStep(a.second, b.second)) ||
    (isSameStep(a.first, b.second) && isSameStep(a.second, b.first)));

/**
 * A case as a monomial with two different steps, with any variables as letters. There is none where the tree is
 * zero, as in a square, nor where the two steps are one, as when an antisymmetric relation meets itself.
 */
export function ambiguityAt<K>(
  { words, compare }: System<K>,
  relations: readonly LieRelation<K>[],
  { kind, tree, top }: Case<K>,
): Ambiguity<K> | undefined {
  const lyndon = lyndonWords(words);
  const { pair, straighten } = lyndon.trees;
  const leading = (part: Word): Word[] =>
    straighten(part)
      .map(([monomial]) => monomial)
      .sort(compare)
      .slice(-1);
  if (straighten(tree).length === 0) return undefined;
  const rewrites = top.flatMap(({ relation, values }) => {
    // A condition such as u > v speaks of monomials, and not of the sums that other trees stand for. Where it fails, it may hold after a swap.
    const monomials = new Map([...values].flatMap(([v, value]) => leading(value).map((m) => [v, m] as const)));
    if (monomials.size < values.size) return [];
    const { rule, left } = relations[relation];
    const swapped = () =>
      matches(words, left, instantiate(words, left, monomials)).flatMap((match) => rule.instance(match.values) ?? []);
    return rule.instance(monomials) ?? swapped().slice(0, 1);
  });
  if (rewrites.length < 2) return undefined;
  const places = (word: Word, lhs: Word): Placement[] =>
    [...placementsIn(words, word)].filter((placement) => subwordAt(words, placement) === lhs);
  if (kind === 'triangle' || kind === 'open triangle') {
    const primes = new Set(lyndon.primes(tree).flatMap(leading));
    if (primes.size < 3) return undefined;
    const [c, b, a] = [...primes].sort(lyndon.comparePrimes);
    const [left, right] = [pair(a, b), pair(b, c)].map((lhs) => rewrites.find((rewrite) => rewrite.lhs === lhs));
    if (left === undefined || right === undefined) return undefined;
    const word = pair(a, right.lhs);
    const first = { rewrite: left, placement: { ...places(word, word)[0], bracketing: pair(hole(words), c) } };
    return { kind: 'intersection', word, first, second: { rewrite: right, placement: places(word, right.lhs)[0] } };
  }
  const word =
    kind === 'jacobi'
      ? rewrites
          .map(({ lhs }) => lhs)
          .sort(compare)
          .reverse()[0]
      : rewrites[0].lhs;
  const [first, ...others] = rewrites.flatMap((rewrite) =>
    places(word, rewrite.lhs).map((placement) => ({ rewrite, placement })),
  );
  const second = others.find((other) => !isSameStep(first, other));
  return second && { kind: 'inclusion', word, first, second };
}
