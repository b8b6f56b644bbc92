import type { Word } from '@shirshov/rewriting-core';
import type { LyndonWords } from '../words.ts';

/** A sum of distinct monomials with non-zero coefficients. */
export interface Vector<K> {
  readonly monomials: readonly Monomial<K>[];
  readonly coefficients: readonly K[];
}

type Factors<K> = readonly [left: Monomial<K>, right: Monomial<K>];

/** A Lyndon-Shirshov word in letters, with what a `Table` remembers of it. */
export class Monomial<K> {
  /** One character for each letter. */
  readonly text: string;
  /** Keys compare as strings the way that Lyndon-Shirshov words do: a proper prefix is the greater. */
  readonly key: string;
  /** The standard factorisation, whose right factor is as long as possible. A letter has none. */
  readonly halves: Factors<K> | undefined;
  /** Whether a leading word occurs in it. Once true, this stays true. */
  isReducible: boolean;
  /** Whether it is a leading word, and holds no other. */
  leads = false;
  /** The monomials of which it is a half or the longest Lyndon-Shirshov prefix, as long as it is irreducible or leads. */
  users: Monomial<K>[] = [];
  value: Vector<K> | undefined;
  products: Map<Monomial<K>, Vector<K>> | undefined;
  tails: Map<Monomial<K>, Vector<K>> | undefined;
  word: Word | undefined;

  /** Every proper Lyndon-Shirshov subword lies in one of the parts, unless one of them is reducible. */
  constructor(text: string, halves: Factors<K> | undefined, parts: readonly Monomial<K>[]) {
    this.text = text;
    this.key = `${text}\uffff`;
    this.halves = halves;
    this.isReducible = parts.some((part) => part.isReducible);
    if (!this.isReducible) for (const part of parts) part.users.push(this);
  }
}

export const MOST_LETTERS = 0xffff;

/** Duval's scan from `start`: where it stops, and the length of the longest Lyndon-Shirshov word that starts there. */
function scan(text: string, start: number, end: number): { readonly stop: number; readonly period: number } {
  let [i, j] = [start, start + 1];
  for (; j < end && text.charCodeAt(j) <= text.charCodeAt(i); j++) i = text[j] === text[i] ? i + 1 : start;
  return { stop: j, period: j - i };
}

/** Where the longest proper Lyndon-Shirshov suffix starts. */
function standardCut(text: string): number {
  for (let start = 1; ; ) {
    const { stop, period } = scan(text, start, text.length);
    start += period * Math.floor((stop - start) / period);
    if (start === text.length) return start - period;
  }
}

/** The Lyndon-Shirshov words in some letters, each made once. */
export class Monomials<K> {
  private readonly lyndon: LyndonWords;
  private readonly letters: readonly Word[];
  private readonly characters: ReadonlyMap<Word, string>;
  private readonly known = new Map<string, Monomial<K>>();

  constructor(lyndon: LyndonWords, letters: Iterable<Word>) {
    this.lyndon = lyndon;
    this.letters = [...new Set(letters)].sort(lyndon.comparePrimes);
    this.characters = new Map(this.letters.map((letter, i) => [letter, String.fromCharCode(i)]));
  }

  /** The text must be a Lyndon-Shirshov word. */
  spelt(text: string): Monomial<K> {
    let monomial = this.known.get(text);
    if (monomial === undefined) {
      this.lyndon.trees.words.budget.spend(2 + (text.length >> 1));
      const cut = text.length > 1 ? standardCut(text) : 0;
      const halves = cut > 0 ? ([this.spelt(text.slice(0, cut)), this.spelt(text.slice(cut))] as const) : undefined;
      // A Lyndon-Shirshov subword that lies in neither half is a prefix.
      const isOpen = halves?.every((half) => !half.isReducible);
      monomial = new Monomial(text, halves, halves && isOpen ? [...halves, this.longestPrefix(text)] : (halves ?? []));
      this.known.set(text, monomial);
    }
    return monomial;
  }

  /** The longest proper prefix that is a Lyndon-Shirshov word. If the text is one too, so is what follows the prefix. */
  longestPrefix(text: string): Monomial<K> {
    return this.spelt(text.slice(0, scan(text, 0, text.length - 1).period));
  }

  has(word: Word): boolean {
    return this.lyndon.primes(word).every((letter) => this.characters.has(letter));
  }

  of(word: Word): Monomial<K> {
    const characters = this.lyndon.primes(word).map((letter) => this.characters.get(letter));
    return this.spelt(characters.join(''));
  }

  wordOf(monomial: Monomial<K>): Word {
    const { halves, text } = monomial;
    monomial.word ??= halves
      ? this.lyndon.trees.pair(this.wordOf(halves[0]), this.wordOf(halves[1]))
      : this.letters[text.charCodeAt(0)];
    return monomial.word;
  }
}
