import type { Bound } from './bound.ts';
import type { SortedLetter } from './sorts.ts';

/** A printed word, with the range of characters that each placement covers. */
export interface MarkedWord {
  readonly text: string;
  readonly ranges: readonly { readonly start: number; readonly end: number }[];
}

export interface PlacementData {
  readonly relation: string;
  readonly subword: string;
  /** The word with ⋆ in place of the subword. */
  readonly context: string;
  /** What one rewrite makes of the word. */
  readonly result: string;
  /** The values of the rule's variables, where one commutative subword matches it in two ways. */
  readonly values?: Readonly<Record<string, string>>;
}

/** An ambiguity as plain data: its word, its kind and the two relations that meet in it. */
export interface AmbiguityData {
  readonly kind: 'intersection' | 'inclusion' | 'left-multiplication' | 'right-multiplication';
  readonly word: string;
  readonly relations: readonly string[];
  /** If a rule has domains: what is assumed of the word's variables. */
  readonly where?: readonly string[];
  /** In a theory with sorts: those of the word's variables, and of its letters that are not declared. */
  readonly letters?: readonly SortedLetter[];
  readonly placements: readonly PlacementData[];
  readonly marked: MarkedWord;
}

/** A list of ambiguities as plain data. */
export interface AmbiguitiesData {
  readonly ambiguities: readonly AmbiguityData[];
  readonly bound?: Bound;
}
