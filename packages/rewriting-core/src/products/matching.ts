import type { Production, RationalSeries, Tally } from '@shirshov/series';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Placement } from '../terms/placements.ts';
import type { Sort } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import type { Motif } from './motif.ts';

export type Values = ReadonlyMap<SymbolId, Word>;

/** Multiplies a word by an instance of a pattern. */
export type Builder = (target: Word) => Word;

/** A pattern compiled for matching against the endings of a word. Variables take non-empty values. */
export interface Matcher {
  /** After a match: the word without it. */
  readonly rest: Word;
  /** Finds the first of `allMatches`. */
  matches(word: Word): boolean;
  /** One ending may be matched in several ways. */
  allMatches(word: Word): { readonly substitution: Values; readonly ending: Word }[];
  /** The builder of a pattern in this matcher's variables. It reads the latest match. */
  builder(pattern: Word): Builder;
}

export interface LeftSide {
  readonly lhs: Word;
}

/** A left side that repeats no variable but indices, each of which is a lone variable or has none. */
export interface LinearSide extends LeftSide {
  readonly variables: readonly SymbolId[];
  /** Whether a rewrite can leave nothing where it stood. */
  readonly canVanish: boolean;
}

export interface Placed<T> {
  readonly side: T;
  readonly placement: Placement;
}

/** A bracket on the way to a subword, and the factors that were multiplied before it. */
export interface Entry {
  readonly before: Word;
  readonly bracket: Word;
}

/** Two occurrences that cover their word. The first lies at its top level, and is the outer one if there is one. */
export type Overlap<T> = readonly [T, T];

/** An occurrence of an instance of a pattern. */
export type Instance<T> = Placed<T> & { readonly values: Values };

/** The overlaps among words without variables in which neither holds the other. */
export interface Intersections<T> {
  /** Takes in the sides that are this word, which must be new. */
  add(word: Word, sides: readonly T[]): void;
  /** The sizes at which the words so far may have any. */
  sizes(): Iterable<number>;
  /** Those between two settled sides are left out. */
  ofSize(size: number, isSettled: (side: T) => boolean): Iterable<Overlap<Placed<T>>>;
}

/** The words in which no left side occurs. */
export interface Language {
  series<T>(tally: Tally<T>): (size: number) => T;
  /** `undefined` if that is not decided. */
  isFinite(): boolean | undefined;
  /** If one is found. The nonterminal 0 derives each word in exactly one way, and is no part. Every part derives some word. */
  grammar(): Production[] | undefined;
  /** Why `grammar` finds none, if there is more to say than that. */
  readonly whyNoGrammar?: string;
  /** The series by positive degrees, where it is known without a grammar. */
  fraction?(degreeOf: (symbol: SymbolId) => number): RationalSeries;
  /** For the words of one sort: the size of the largest, if they are finitely many. */
  largestSize?(): number | undefined;
  /** For the words of one sort: whether a word is a prefix of one, or of the content of a bracket in one. */
  isPart?(word: Word): boolean;
}

/**
 * How the monomials of one word table are found in each other.
 *
 * An *ending* of a word is a subword at its top level that takes in the last factor. Law: every occurrence of a
 * non-empty subword is an ending of a prefix, of the word or of the content of one of its brackets.
 */
export interface Matching {
  /** Shortest first. */
  endings(word: Word): Word[];
  /** The word that gives `word` when it is multiplied by this ending. */
  without(word: Word, ending: Word): Word;
  /** The symbol of the last factor of every instance, if they all agree. */
  head(pattern: Word): SymbolId | undefined;
  matcher(pattern: Word): Matcher;
  /** Finds the first side that is an ending of a word; or, given `all`, puts every one there in the same sequence. */
  groundIndex<T extends LeftSide>(sides: readonly T[]): (word: Word, all?: T[]) => T | undefined;
  /** Finds, ascending, the numbers of some patterns that include all which match an ending. 1 is always among them. */
  patternIndex(patterns: readonly Word[]): (word: Word) => number[];

  /** Every occurrence in the word of what `atEnd` finds as an ending. Only brackets whose content `mayHold` one are entered. */
  occurrences<T extends LeftSide>(
    word: Word,
    atEnd: (prefix: Word) => readonly T[],
    mayHold?: (content: Word) => boolean,
  ): Placed<T>[];
  /** Where an ending of `prefix` lies, which is reached through the brackets `entered`. */
  locate(word: Word, entered: readonly Entry[], prefix: Word, ending: Word): Placement;
  /** The function that puts another word in the place of the subword. */
  replacer(placement: Placement): (replacement: Word) => Word;
  /** The same place in an instance of its word. */
  instantiate(placement: Placement, values: Values): Placement;
  /** Whether the word is the subword, or the subword as a left or a right factor times the rest, or neither. */
  role(placement: Placement): 'whole' | 'left' | 'right' | 'inner';

  /**
   * The most general overlaps of a pattern with a pattern or a ground side, each once. That includes a pattern that
   * matches one word in two ways. An occurrence within the value of one variable is left out, since that always
   * resolves, unless it is the whole value and can vanish: the outer side says nothing about empty values.
   * With `onlyMixed`, those between two patterns are not wanted, and may be left out. So may those above `maxSize`.
   */
  overlaps<T extends LinearSide>(
    patterns: readonly T[],
    ground: readonly T[],
    onlyMixed?: boolean,
    maxSize?: number,
  ): Iterable<Overlap<Instance<T>>>;
  intersections<T extends LeftSide>(): Intersections<T>;
  /** Whether `avoiding` takes this motif. */
  isRegular(motif: Motif): boolean;
  /**
   * No left side is 1, and none repeats a variable. Where the product straightens, one with variables is the `left` of
   * its `Instances`. Without an answer the irreducible words are counted by listing them.
   * With `sort`, only the words of that sort are wanted.
   */
  avoiding?(
    letters: readonly SymbolId[],
    leftSides: readonly Word[],
    motifs?: readonly Motif[],
    sort?: Sort,
  ): Language | undefined;
}
