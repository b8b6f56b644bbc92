import type { Order } from '../orders/order.ts';
import type { Matching } from '../products/matching.ts';
import { matchingOf, replaced } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm, FreeAlgebra } from '../terms/free-algebra.ts';
import type { Compare, Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import type { Domain } from './domain.ts';
import type { RuleFamily } from './family.ts';
import { type Origin, type Rewrite, type Rewriter, ruleName, type Supply } from './rule.ts';

/** What a rule needs to find its own leading words. */
export interface Surroundings<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly order: Order;
  readonly compare: Compare;
  /** The normal form in the base theory. Without a base it changes nothing. */
  readonly normalize: (f: Polynomial<K>) => Polynomial<K>;
  /** The normal words of the base theory, if there is one. */
  readonly normal?: Domain;
  /** Solves f = 0 for one of its words, and records the division. */
  readonly solve: (f: Polynomial<K>, word: Word) => Polynomial<K>;
}

/** Emits `coefficient` times the result of a rewrite whose left side is an ending of `word`. */
export function applyAtEnd<K>(
  matching: Matching,
  word: Word,
  { lhs, rhs }: Rewrite<K>,
  coefficient: K,
  emit: AddTerm<K>,
): void {
  const { words, ring } = rhs.algebra;
  if (rhs.algebra.trees) {
    const result = replaced(matching.locate(word, [], word, lhs), lhs, rhs);
    for (let i = 0; i < result.length; i++) emit(result.words[i], ring.mul(coefficient, result.coefficients[i]));
    return;
  }
  const rest = matching.without(word, lhs);
  for (let i = 0; i < rhs.length; i++)
    emit(words.concat(rest, rhs.words[i]), ring.mul(coefficient, rhs.coefficients[i]));
}

/** A rule whose instances are worked out word by word. */
export abstract class ComputedRule<K> implements Rewriter<K> {
  abstract readonly origin: Origin;
  abstract readonly description: string;
  abstract readonly head: SymbolId | undefined;

  /** @internal */
  get whyNotPattern(): string {
    return `the relations "${ruleName(this)}" are given by code, not by a pattern`;
  }

  abstract rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  abstract leadingWords(size: number, supply: Supply): Iterable<Word>;

  matchesEnd(word: Word): boolean {
    return this.rewritesAtEnd(word).length > 0;
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const [rewrite] = this.rewritesAtEnd(word);
    if (rewrite !== undefined) applyAtEnd(matchingOf(rewrite.rhs.algebra.words), word, rewrite, coefficient, emit);
    return rewrite !== undefined;
  }
}

/**
 * A rule of your own. Extend this class with a `description` and `rewritesAtEnd`. Nothing is known of it beyond the
 * instances that are asked for, so a system that holds one is never `proved`.
 *
 * Laws: each rewrite names this rule, its left side is a non-empty ending of the word and is above every word of its
 * right side, and the answer depends on the endings alone. `leadingWords` and `head` leave out no left side.
 */
export abstract class CodeRule<K> extends ComputedRule<K> {
  readonly kind = 'code';
  readonly origin: Origin;
  readonly head: SymbolId | undefined = undefined;

  /** @internal The declaration in a theory that it comes from, if there is one. */
  readonly family?: RuleFamily;
  /** @internal The theorem that completion may trust, by which this rule and the base are a basis under that order. */
  readonly cited?: { readonly theorem: string; readonly order: Order | undefined };

  constructor(name: string) {
    super();
    this.origin = { name, emptied: [], generation: 0, unstated: true };
  }

  leadingWords(size: number, supply: Supply): Iterable<Word> {
    return size === 0 ? [] : supply.words(size);
  }

  /** @internal The leading words of this size that completion must try, if its family names fewer than all. */
  sufficientWords(_size: number, _irreducible: Supply['values']): Iterable<Word> | undefined {
    return undefined;
  }

  /** @internal Drops what is remembered, so that its divisions are seen again. */
  forget(): void {}
}
