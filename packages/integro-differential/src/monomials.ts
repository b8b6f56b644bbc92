import {
  EMPTY,
  type FreeAlgebra,
  InputError,
  type Polynomial,
  printWord,
  type SymbolId,
  type Word,
} from '@shirshov/rewriting-core';
import { underived } from './degree.ts';

/** The free differential Rota-Baxter algebra by the paper's formulas, with no rewriting (its Section 2). */
export interface Monomials<K> {
  /** The i for which a word is a letter x^(i) of ΔX, or of Δ_nX; nothing if it is no such letter. */
  readonly orderOfLetter: (word: Word) => number | undefined;
  /** Whether the word is in R(ΔX), or in R(Δ_nX). A ⋆ counts as a generator. */
  readonly isRotaBaxterWord: (word: Word) => boolean;
  /** The indecomposable factors. Their number is the breadth. */
  readonly standardForm: (word: Word) => Word[];
  /** How deep P is nested. Primes do not count. */
  readonly depth: (word: Word) => number;
  /** The product ⋄ of two Rota-Baxter words. */
  readonly diamond: (u: Word, v: Word) => Polynomial<K>;
  /** d of a Rota-Baxter word: the sum over the non-empty sets I of factors to differentiate, with weight λ^(|I|-1). */
  readonly derivative: (word: Word) => Polynomial<K>;
  /** Red: any element of the free operated algebra, as a combination of Rota-Baxter words. */
  readonly red: (f: Polynomial<K>) => Polynomial<K>;
}

/** `n` is the order of truncation, which may be infinite. */
export function monomials<K>(algebra: FreeAlgebra<K>, weight: K, n: number): Monomials<K> {
  const { words, ring } = algebra;
  const [d, P]: SymbolId[] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const isBracket = (word: Word): boolean => words.symbol(word) === P;
  const extend = (f: Polynomial<K>, image: (word: Word) => Polynomial<K>): Polynomial<K> =>
    algebra.sum(f.terms().map(({ word, coefficient }) => algebra.scale(coefficient, image(word))));

  const orderOfLetter = (word: Word): number | undefined => {
    if (words.breadth(word) !== 1) return undefined;
    const { core, order } = underived(words, d, word);
    return words.alphabet.isOperator(words.symbol(core)) || order > n ? undefined : order;
  };
  const isRotaBaxterWord = (word: Word): boolean =>
    words
      .factors(word)
      .every((factor, i, all) =>
        isBracket(factor)
          ? !isBracket(all[i + 1] ?? EMPTY) && isRotaBaxterWord(words.content(factor))
          : orderOfLetter(factor) !== undefined,
      );
  const checked = (word: Word): Word => {
    if (isRotaBaxterWord(word)) return word;
    throw new InputError(`${printWord(words, word)} is not a differential Rota-Baxter monomial`);
  };
  const depth = (word: Word): number =>
    words.prefixes(word).reduce((most, w) => (isBracket(w) ? Math.max(most, 1 + depth(words.content(w))) : most), 0);

  const diamond = (u: Word, v: Word): Polynomial<K> => {
    const [first = EMPTY] = words.prefixes(v);
    if (!isBracket(u) || !isBracket(first)) return algebra.monomial(words.concat(u, v));
    const [a, b] = [words.content(u), words.content(first)];
    const inside = algebra.sum([
      diamond(a, first),
      diamond(words.bracket(P, a), b),
      ring.isZero(weight) ? algebra.zero : algebra.scale(weight, diamond(a, b)),
    ]);
    return algebra.mapWords(inside, (w) => words.appendRun(words.append(words.prefix(u), P, w), v, first));
  };

  // An opened bracket has only letters beside it, so each summand is a Rota-Baxter word as it stands.
  const derivative = (word: Word): Polynomial<K> => {
    let [untouched, touched] = [EMPTY, algebra.zero];
    for (const factor of words.factors(word)) {
      const kept = algebra.mapWords(touched, (w) => words.concat(w, factor));
      const derived = isBracket(factor) ? words.content(factor) : words.bracket(d, factor);
      const before = algebra.add(algebra.monomial(untouched), algebra.scale(weight, touched));
      touched = orderOfLetter(factor) === n ? kept : algebra.add(kept, algebra.mul(before, algebra.monomial(derived)));
      untouched = words.concat(untouched, factor);
    }
    return touched;
  };

  const redOfFactor = (factor: Word): Polynomial<K> => {
    if (isBracket(factor)) return algebra.apply(P, redOfWord(words.content(factor)));
    return words.symbol(factor) === d ? extend(redOfWord(words.content(factor)), derivative) : algebra.monomial(factor);
  };
  const redOfWord = (word: Word): Polynomial<K> =>
    words
      .factors(word)
      .map(redOfFactor)
      .reduce((f, g) => extend(f, (u) => extend(g, (v) => diamond(u, v))), algebra.monomial(EMPTY));

  return {
    orderOfLetter,
    isRotaBaxterWord,
    standardForm: (word) => words.factors(checked(word)),
    depth: (word) => depth(checked(word)),
    diamond: (u, v) => diamond(checked(u), checked(v)),
    derivative: (word) => derivative(checked(word)),
    red: (f) => extend(algebra.own(f), redOfWord),
  };
}
