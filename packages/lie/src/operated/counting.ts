import {
  type Language,
  plainTally,
  type SymbolId,
  type Tally,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { type Kinds, kindsOf } from './kinds.ts';

// Say that two primes commute if their bracket is a left side. Suppose that the primes which commute with any fall into
// classes, within which all commute and between which none do. The associative words without a left side are then a
// basis of the free product of a polynomial ring for each class and a free algebra on the other primes. So their series
// is 1/D, with D = 1 - (the other primes) + the sum over the classes C of (E(C) - 1), where E(X) is the product of 1 - x
// over the x in X. Each such word is a product of irreducible Lyndon-Shirshov words that never descend, in one way, so
// D = E(L) for the set L of those, and this is solved for L size by size.

/** The classes, as lists of kinds. Nothing if there are none, since the count then depends on how the primes compare. */
function classesOf({ primes, bracket, isSingle }: Kinds): number[][] | undefined {
  const commute = (a: number, b: number): boolean => (a === b && isSingle(a)) || bracket(a, b) === undefined;
  const partners = primes.map((a) => primes.filter((b) => commute(a, b)));
  const isClass = (list: number[]): boolean => list.every((a) => list.every((b) => commute(a, b)));
  if (!partners.every(isClass)) return undefined;
  return partners.filter((list, i) => list[0] === primes[i]);
}

function seriesOf<T>(words: WordTable, kinds: Kinds, classes: number[][], tally: Tally<T>): (size: number) => T {
  const { zero, one, minusOne, addProduct, scaled, powers } = tally;
  const sum = (terms: readonly T[]): T => terms.reduce((total, term) => addProduct(total, term, one), zero());
  const minus = (a: T, b: T): T => addProduct(sum([a]), b, minusOne);
  /** The terms 1, ..., n - 1 of the coefficient n of a product. */
  const inner = (n: number, a: readonly T[], b: readonly T[]): T => {
    words.budget.spend(n * (1 + (n >> 6)));
    let total = zero();
    for (let k = 1; k < n; k++) total = addProduct(total, a[k], b[n - k]);
    return total;
  };
  /** What the sizes below n give to the coefficient n of -t E(X)'/E(X). */
  const divisors = (n: number, x: readonly T[]): T =>
    sum(
      x.slice(0, n).flatMap((count, d) => (d > 0 && n % d === 0 ? [scaled(powers(count, n / d), BigInt(d), 1n)] : [])),
    );
  const primes = new Map(kinds.primes.map((kind) => [kind, [zero()]]));
  const primesOf = (kind: number): T[] => primes.get(kind) ?? [];
  const products = classes.map((members) => ({ members, counts: [zero()], logarithm: [zero()], product: [one] }));
  const others = kinds.primes.filter((kind) => !classes.some((members) => members.includes(kind)));
  const whole = { counts: [zero()], logarithm: [zero()], product: [one] };
  /** The monomials of the latest size, by their kinds. */
  let latest: [kind: number, count: T][] = [];

  function addPrimes(n: number): void {
    const add = (kind: number | undefined, count: T, weight: T): void => {
      if (kind !== undefined) primesOf(kind)[n] = addProduct(primesOf(kind)[n], count, weight);
    };
    for (const counts of primes.values()) counts.push(zero());
    if (n === 1) for (const kind of kinds.letters) add(kind, one, one);
    for (const [kind, count] of latest)
      for (const operator of words.alphabet.operators)
        add(kinds.applied(operator, kind), count, tally.weight(operator));
  }

  function addMonomials(n: number): void {
    for (const { members, counts, logarithm, product } of products) {
      counts.push(sum(members.map((kind) => primesOf(kind)[n])));
      logarithm.push(sum([divisors(n, counts), scaled(counts[n], BigInt(n), 1n)]));
      product.push(scaled(sum([logarithm[n], inner(n, logarithm, product)]), -1n, BigInt(n)));
    }
    const { counts, logarithm, product } = whole;
    product.push(minus(sum(products.map((own) => own.product[n])), sum(others.map((kind) => primesOf(kind)[n]))));
    logarithm.push(minus(scaled(product[n], -BigInt(n), 1n), inner(n, logarithm, product)));
    counts.push(scaled(minus(logarithm[n], divisors(n, counts)), 1n, BigInt(n)));
  }

  function sortByKind(n: number): void {
    latest = kinds.primes.map((kind) => [kind, primesOf(kind)[n]]);
    for (const [i, a] of kinds.primes.entries())
      for (const b of kinds.primes.slice(i)) {
        const kind = kinds.bracket(a, b);
        if (kind === undefined) continue;
        const pairs = inner(n, primesOf(a), primesOf(b));
        const squares = n % 2 === 0 ? powers(primesOf(a)[n / 2], 2) : zero();
        latest.push([kind, a === b ? scaled(minus(pairs, squares), 1n, 2n) : pairs]);
      }
    latest.push([kinds.wide, minus(whole.counts[n], sum(latest.map(([, count]) => count)))]);
  }

  return (size) => {
    for (let n = whole.counts.length; n <= size; n++) {
      addPrimes(n);
      addMonomials(n);
      sortByKind(n);
    }
    return whole.counts[size];
  };
}

/** The monomials without these left sides, counted without listing them. Nothing if the left sides do not allow it. */
export function avoiding(
  words: WordTable,
  letters: readonly SymbolId[],
  leftSides: readonly Word[],
): Language | undefined {
  const kinds = kindsOf(words, letters, leftSides);
  const classes = kinds && classesOf(kinds);
  if (kinds === undefined || classes === undefined) return undefined;
  return {
    series: (tally) => seriesOf(words, kinds, classes, tally),
    isFinite() {
      // Two primes that do not commute give infinitely many monomials. So does a prime with more operators around a
      // letter than there are kinds, since a kind recurs in it. In both cases some have a size in this range.
      const { length } = kinds.primes;
      const count = seriesOf(words, kinds, classes, plainTally);
      return Array.from({ length: length + 1 }, (_, i) => count(length + 1 + i)).every((n) => n === 0n);
    },
    grammar: () => undefined,
    whyNoGrammar: 'Lyndon-Shirshov words have no context-free grammar in general',
  };
}
