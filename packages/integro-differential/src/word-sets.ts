import type { Word, WordTable } from '@shirshov/rewriting-core';
import type { Monomials } from './monomials.ts';

/** Membership in the sets of the paper's Section 5, as it describes them. No leading word is computed here. */
export interface WordSets {
  /** 𝒜_d: the products of letters that end in a derivative. */
  readonly inAd: (word: Word) => boolean;
  /** 𝒜_f, the functional monomials: 1, and the products of letters that end in a generator. */
  readonly inAf: (word: Word) => boolean;
  /** 𝒵_n: the non-empty products of letters of order n. It is empty without truncation. */
  readonly inZn: (word: Word) => boolean;
  /** ε(Δ_nX): the leading words that involve 𝒵_n. */
  readonly inEpsilon: (word: Word) => boolean;
  /** ℬ(Δ_nX), which without truncation is the basis R(ΔX)_f that the paper claims. */
  readonly inB: (word: Word) => boolean;
  /** Irr(S_n): the words of ℬ(Δ_nX) with no subword in ε(Δ_nX). */
  readonly inIrr: (word: Word) => boolean;
}

// Each set depends only on the shape of a word, which has one character for each factor:
// x for a generator, z for a derivative of order n, d for any other derivative, P for a bracket.
const A_D = /^[xdz]*[dz]$/;
const A_F = /^([xdz]*x)?$/;
const Z_N = /^z+$/;
/** The contents of the brackets that ℬ forbids. */
const NOT_FUNCTIONAL = [/[dz]P$/, /^P.*[dz]$/];
/** The contents of the five parts of ε, in the paper's sequence. */
const EPSILON = [/[dz](Pz+)+P$/, /^P?z/, /^P.*[dz](Pz+)+$/, /^P.*[dz](Pz+)+P$/, /zP?$/];

export function wordSets<K>(words: WordTable, { orderOfLetter, isRotaBaxterWord }: Monomials<K>, n: number): WordSets {
  const P = words.alphabet.operator('P');
  const shape = (word: Word): string =>
    words
      .factors(word)
      .map(orderOfLetter)
      .map((order) => (order === undefined ? 'P' : order === 0 ? 'x' : order === n ? 'z' : 'd'))
      .join('');
  const holds = (patterns: readonly RegExp[], content: Word): boolean => patterns.some((p) => p.test(shape(content)));
  const avoids = (patterns: readonly RegExp[], word: Word): boolean =>
    words
      .prefixes(word)
      .every(
        (w) => words.symbol(w) !== P || (!holds(patterns, words.content(w)) && avoids(patterns, words.content(w))),
      );
  return {
    inAd: (word) => A_D.test(shape(word)),
    inAf: (word) => A_F.test(shape(word)),
    inZn: (word) => Z_N.test(shape(word)),
    inEpsilon: (word) => isRotaBaxterWord(word) && shape(word) === 'P' && holds(EPSILON, words.content(word)),
    inB: (word) => isRotaBaxterWord(word) && avoids(NOT_FUNCTIONAL, word),
    inIrr: (word) => isRotaBaxterWord(word) && avoids([...NOT_FUNCTIONAL, ...EPSILON], word),
  };
}
