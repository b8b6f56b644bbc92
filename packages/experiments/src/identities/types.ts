import type { Polynomial, SymbolId, System } from '@shirshov/rewriting-core';

/** An operation that is defined by an element of a system's algebra, such as u ≺ v = u*P(v). */
export interface DerivedOperation<K = unknown> {
  /** As `operators` declares it: a name, the sign of an infix operation, `*` for the product, or `[,]` for a bracket. */
  readonly name: string;
  /** The letters of the system's alphabet that stand for its arguments, in sequence. */
  readonly variables: readonly SymbolId[];
  /** Each term must hold each of those letters once, and no other. */
  readonly value: Polynomial<K>;
}

/** A monomial in derived operations: a letter by its number from 0, or an operation, by its number, on monomials. */
export type OperationTree = number | { readonly operation: number; readonly arguments: readonly OperationTree[] };

/** A monomial in derived operations, with its coefficient. */
export interface OperationTerm<K = unknown> {
  readonly coefficient: K;
  readonly tree: OperationTree;
}

/** A multilinear identity in `degree` letters. Its right side may have no terms, and is then zero. */
export interface DerivedIdentity<K = unknown> {
  readonly degree: number;
  readonly left: readonly OperationTerm<K>[];
  readonly right: readonly OperationTerm<K>[];
}

/** What `identities` has found when it pauses. */
export interface IdentitiesProgress {
  /** The degree in hand. */
  readonly degree: number;
  /** The number of identities so far. */
  readonly identities: number;
}

/** How far `identities` goes. */
export interface IdentitiesOptions {
  /** The greatest number of letters. The default is 4. */
  readonly maxSize?: number;
}

/** The multilinear identities of derived operations, up to a degree. */
export interface IdentitiesReport<K = unknown> {
  readonly system: System<K>;
  readonly operations: readonly DerivedOperation<K>[];
  /** By ascending degree. Each is true, and none follows from the others of its degree or less. */
  readonly identities: readonly DerivedIdentity<K>[];
  /** For each degree from 0, the dimension of the multilinear part of what the operations generate. Unless `exact`, an upper bound. */
  readonly counts: readonly bigint[];
  /** Whether every multilinear identity of a degree in `counts` is known to follow from those listed. */
  readonly exact: boolean;
  /** Why the answer is exact, or why it may not be. */
  readonly reason: string;
  /** Set if a limit stopped the work before `maxSize`. `counts` and `identities` then end at the last finished degree. */
  readonly stopped?: string;
  /** Sentences that narrow the algebra of which the answer speaks. */
  readonly remarks: readonly string[];
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly K[];
}
