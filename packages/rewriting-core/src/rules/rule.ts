import type { AddTerm } from '../algebra/free-algebra.ts';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { SymbolId } from '../words/alphabet.ts';
import type { Placement } from '../words/placements.ts';
import type { Word } from '../words/word-table.ts';

/** One instance of a rule: the monic relation lhs - rhs. */
export interface Rewrite<K> {
  readonly rule: Rule<K>;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  /** The values of the rule's variables. */
  readonly substitution: ReadonlyMap<SymbolId, Word>;
  /** How a family names this member. */
  readonly label?: string;
}

/** A rewrite together with a placement of its left side. */
export interface Redex<K> {
  readonly rewrite: Rewrite<K>;
  readonly placement: Placement;
}

/** The concrete words from which a bounded search draws, by size. */
export interface Supply {
  readonly letters: readonly SymbolId[];
  /** Values that suffice for a variable in which a relation is linear. */
  readonly values: (size: number) => readonly Word[];
  /** All words that pass a hereditary test; all words if there is no test. */
  readonly words: (size: number, keep?: (word: Word) => boolean) => readonly Word[];
}

export interface Origin {
  /** The name of the relation. */
  readonly name: string;
  /** The variables that are 1 in this case of the relation. */
  readonly emptied: readonly string[];
  /** How many theories lie below the one that states the relation. */
  readonly generation: number;
}

/** What schemas, identities and families have in common. Each looks only at the suffixes of the word it is given. */
export interface Rule<K> {
  readonly origin: Origin;
  /** @internal The symbol of the last factor of every left side, if they all agree. */
  readonly head: SymbolId | undefined;
  /** @internal */
  matchesEnd(word: Word): boolean;
  /** @internal Emits `coefficient` times the result of the first of `rewritesAtEnd`, if there is one. */
  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean;
  /** @internal */
  rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  /** @internal The left sides of this size that a bounded check must visit. Words that are none may be among them. */
  leadingWords(size: number, supply: Supply): Iterable<Word>;
}

export const ruleName = ({ origin: { name, emptied } }: { readonly origin: Origin }): string =>
  emptied.length === 0 ? name : `${name} (${emptied.join(' = ')} = 1)`;
