import { type Compare, leadingTerm, type Polynomial, type Word } from '@shirshov/rewriting-core';
import type { Multiple, Multiples } from './multiples.ts';

/** Solves f = 0 for one of its words, and records the division. */
export function solve<K>(f: Polynomial<K>, word: Word, divisors: Set<K>): Polynomial<K> {
  const { algebra } = f;
  const coefficient = f.coefficientOf(word);
  const inverse = algebra.ring.inverse(coefficient);
  if (inverse === undefined) throw new TypeError('a coefficient has no inverse');
  divisors.add(coefficient);
  return algebra.sub(algebra.monomial(word), algebra.scale(inverse, f));
}

/** Replaces monomials, the greatest first, for as long as `lesser` gives a sum of lesser ones for them. */
export function rewrite<K>(
  f: Polynomial<K>,
  compare: Compare,
  lesser: (word: Word) => Polynomial<K> | undefined,
): Polynomial<K> {
  const { ring, words } = f.algebra;
  const open = new Map(f.terms().map(({ word, coefficient }) => [word, coefficient]));
  const ascending = f.words.toSorted(compare);
  const enqueue = (word: Word): void => {
    let [low, high] = [0, ascending.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(ascending[middle], word) < 0) low = middle + 1;
      else high = middle;
    }
    ascending.splice(low, 0, word);
  };
  const done: [Word, K][] = [];
  for (let word = ascending.pop(); word !== undefined; word = ascending.pop()) {
    const c = open.get(word) ?? ring.zero;
    open.delete(word);
    if (ring.isZero(c)) continue;
    const next = lesser(word);
    if (next === undefined) done.push([word, c]);
    for (const term of next?.terms() ?? []) {
      if (!open.has(term.word)) enqueue(term.word);
      open.set(term.word, ring.add(open.get(term.word) ?? ring.zero, ring.mul(c, term.coefficient)));
    }
    words.budget.spend(1 + (next?.length ?? 0));
    words.budget.requireTerms(open.size + done.length);
  }
  return f.algebra.collect((add) => {
    for (const [word, c] of done) add(word, c);
  });
}

/** Rewrites a monomial by the first multiple of a relation that leads with it. */
export class Rewriter<K> {
  private readonly multiples: Multiples<K>;
  private readonly divisors: Set<K>;
  private readonly known = new Map<Word, Polynomial<K> | undefined>();

  constructor(multiples: Multiples<K>, divisors: Set<K>) {
    this.multiples = multiples;
    this.divisors = divisors;
  }

  *leadingWith(word: Word): Generator<Multiple<K>> {
    const { compare } = this.multiples.presentation.monomials;
    for (const multiple of this.multiples.holding(word))
      if (leadingTerm(multiple.polynomial, compare)?.word === word) yield multiple;
  }

  readonly step = (word: Word): Polynomial<K> | undefined => {
    if (!this.known.has(word)) {
      const [first] = this.leadingWith(word);
      this.known.set(word, first && solve(first.polynomial, word, this.divisors));
    }
    return this.known.get(word);
  };

  normalForm(f: Polynomial<K>): Polynomial<K> {
    return rewrite(f, this.multiples.presentation.monomials.compare, this.step);
  }
}
