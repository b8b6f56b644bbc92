import type { Context, Order, SymbolId, Word } from '@shirshov/rewriting-core';

/** The coefficient times the context, with this instance of the relation's left side minus its right side for ⋆. */
export interface ProofStep<K> {
  readonly coefficient: K;
  readonly relation: string;
  /** A value for each variable of the relation. It may be 1. */
  readonly values: ReadonlyMap<SymbolId, Word>;
  /** Values of functionals are its first factors. */
  readonly context: Context;
}

/** The first is above the second in the ordered basis. Each is a variable or 1. */
export type Above = readonly [greater: Word, lesser: Word];

/** For a rule r(a, b) with the condition a > b: r(a, b) + r(b, a) and r(a, a), as sums of instances of identities. */
export interface Alternation<K> {
  readonly relation: string;
  readonly symmetric: readonly ProofStep<K>[];
  readonly square: readonly ProofStep<K>[];
}

/** An ambiguity at which `first` minus `second` is the sum of the steps. */
export interface Resolution<K> {
  readonly word: Word;
  readonly first: ProofStep<K>;
  readonly second: ProofStep<K>;
  readonly hypotheses: readonly Above[];
  readonly steps: readonly ProofStep<K>[];
}

/** Why rules are a basis over every algebra that obeys the identities. docs/proof.md, "Any algebra", has the theorem. */
export interface ArbitraryProof<K> {
  /** It compares skeletons, which have 1 for each argument of an arbitrary sort. */
  readonly order: Order;
  readonly alternating: readonly Alternation<K>[];
  readonly resolutions: readonly Resolution<K>[];
}
