import type { ValueComparison } from '@shirshov/notation';
import type { ExponentValues, Span } from '@shirshov/scalars';
import type { SchematicWord } from '../exponents/words.ts';
import type { Trace } from '../rewriting/trace.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Sort } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';

/** A relation as its author wrote it: not made monic, not split into cases, not reduced by any other. */
export interface WrittenRelation<K = unknown> {
  readonly name: string;
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
  /** The text of the identity of which this is a full linearisation, if it is one. */
  readonly linearises?: string;
  /** If it is a member of a relation with exponents: their values. */
  readonly exponents?: ExponentValues;
  /** @internal What the rules call those variables whose names a later theory has taken. */
  readonly renamed: ReadonlyMap<SymbolId, Word>;
}

/** The words of the term that a relation starts with. A paper means one of them to lead. */
export type FirstTerm = { readonly words: readonly Word[] } | { readonly schematic: readonly SchematicWord[] };

/** The members of a relation with exponents. The same values give the same object. */
export type WrittenWithExponents<K> = (exponents: ExponentValues) => WrittenRelation<K>;

/** A case of a relation that the rules of a parent theory changed, before it was oriented. */
export interface Simplified<K> {
  readonly name: string;
  readonly result: Polynomial<K>;
  readonly trace: () => Trace<K>;
}

/** A relation of a theory with sorts, not split into cases. An identity is given by its linearisations. */
export interface SortedRelation<K = unknown> {
  readonly name: string;
  readonly left: Polynomial<K>;
  readonly sign: '->' | '=';
  readonly right: Polynomial<K>;
  readonly sort: Sort;
  /** The variables that may not be 1, though their sort may have a unit. */
  readonly nonEmpty: readonly SymbolId[];
  readonly comparisons: readonly ValueComparison[];
  /** Whether it was stated for all elements, and not only for words. */
  readonly isIdentity: boolean;
  /** The text of the identity of which this is a full linearisation, if it is one. */
  readonly linearises?: string;
  /** The place of its left side. */
  readonly at: Span;
}
