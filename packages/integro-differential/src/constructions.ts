import {
  atWeight,
  type Compare,
  type Context,
  EMPTY,
  hole,
  InputError,
  leadingTerm,
  type Polynomial,
  plug,
  printWord,
  type System,
  type WeightOptions,
  type Word,
} from '@shirshov/rewriting-core';
import { byParts } from './by-parts.ts';
import { type Monomials, monomials } from './monomials.ts';
import { integroDifferentialPublished } from './published.ts';
import { type WordSets, wordSets } from './word-sets.ts';

type Element = Polynomial<unknown>;

/** The definitions of Gao, Guo and Rosenkranz, on the words of one system. paper-map.md lists them by number. */
export interface PaperConstructions extends Monomials<unknown>, WordSets {
  /** S, or S_n, over the free differential Rota-Baxter algebra. It parses and prints the elements. */
  readonly system: System;
  /** Reads one bracketed word. */
  readonly word: (text: string) => Word;
  /** Reads a ⋆-monomial, in which the generator `star` stands for ⋆. */
  readonly context: (text: string, star: string) => Context;
  /** I when ⋆ carries a prime, and otherwise II. */
  readonly typeOf: (q: Context) => 'I' | 'II';
  /** q|_s, not yet reduced. */
  readonly substitute: (q: Context, s: Element) => Element;
  /** Whether q, filled with the leading word of s, is a Rota-Baxter word as it stands. */
  readonly isNormal: (q: Context, s: Element) => boolean;
  /** The order <_n. */
  readonly compare: Compare;
  /** The greatest word of Red(f); nothing if that is zero. */
  readonly leadingWord: (f: Element) => Word | undefined;
  readonly phi1: (u: Word, v: Word) => Element;
  readonly phi2: (u: Word, v: Word) => Element;
}

/** The constructions on ΔX, or on Δ_nX with `truncate: n`. */
export function paperConstructions(options: WeightOptions = {}): PaperConstructions {
  if (options.truncate === 0) throw new InputError('the paper truncates at an order of 1 or more');
  const system = atWeight(integroDifferentialPublished, options);
  const { algebra, words, compare } = system;
  const n = options.truncate ?? Number.POSITIVE_INFINITY;
  const free = monomials(algebra, system.parameter('lambda'), n);
  const { phi1, phi2 } = byParts({ algebra, normalize: free.red, parameter: (name) => system.parameter(name) });
  const star = hole(words);
  const primedStar = words.bracket(words.alphabet.operator('d'), star);

  const word = (text: string): Word => {
    const f = system.parse(text);
    if (f.length === 1 && algebra.ring.equals(f.coefficients[0], algebra.ring.one)) return f.words[0];
    throw new InputError(`expected one word, but found ${system.print(f)}`);
  };
  const checked = (q: Context): Context => {
    const stars = words.symbols(q).filter((symbol) => symbol === words.symbol(star));
    if (stars.length === 1 && free.isRotaBaxterWord(q)) return q;
    throw new InputError(`${printWord(words, q)} is not a differential Rota-Baxter monomial with exactly one ⋆`);
  };
  const hasPrimedStar = (q: Word): boolean =>
    words.factors(q).some((factor) => factor === primedStar || hasPrimedStar(words.content(factor)));
  const leadingWord = (f: Element): Word | undefined => leadingTerm(free.red(f), compare)?.word;

  return {
    ...free,
    ...wordSets(words, free, n),
    system,
    word,
    context: (text, name) => {
      const letter = word(name);
      return checked(
        words.substitute(word(text), (symbol) => (words.append(EMPTY, symbol) === letter ? star : undefined)),
      );
    },
    typeOf: (q) => (hasPrimedStar(checked(q)) ? 'I' : 'II'),
    substitute: (q, s) => {
      checked(q);
      return algebra.mapWords(s, (w) => plug(words, q, w));
    },
    isNormal: (q, s) => {
      const lead = leadingWord(s);
      return lead !== undefined && free.isRotaBaxterWord(plug(words, checked(q), lead));
    },
    compare,
    leadingWord,
    phi1: (u, v) => phi1(algebra.monomial(u), algebra.monomial(v)),
    phi2: (u, v) => phi2(algebra.monomial(u), algebra.monomial(v)),
  };
}
