import type { Product } from '../products/product.ts';
import { productOf } from '../products/product-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm, FreeAlgebra } from '../terms/free-algebra.ts';
import type { Compare, Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import { type Origin, type Rewrite, type Rule, ruleName, type Supply } from './rule.ts';

/** What a rule needs to find its own leading words. */
export interface Surroundings<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly compare: Compare;
  /** The normal form in the base theory. Without a base it changes nothing. */
  readonly normalize: (f: Polynomial<K>) => Polynomial<K>;
  /** Absent without a base. */
  readonly isNormal?: (word: Word) => boolean;
  /** Solves f = 0 for one of its words, and records the division. */
  readonly solve: (f: Polynomial<K>, word: Word) => Polynomial<K>;
}

/** Emits `coefficient` times the result of a rewrite whose left side is an ending of `word`. */
export function applyAtEnd<K>(
  product: Product,
  word: Word,
  { lhs, rhs }: Rewrite<K>,
  coefficient: K,
  emit: AddTerm<K>,
): void {
  const { words, ring } = rhs.algebra;
  const rest = product.without(word, lhs);
  for (let i = 0; i < rhs.length; i++)
    emit(words.concat(rest, rhs.words[i]), ring.mul(coefficient, rhs.coefficients[i]));
}

/** A rule whose instances are worked out word by word. */
export abstract class ComputedRule<K> implements Rule<K> {
  abstract readonly origin: Origin;
  abstract readonly head: SymbolId | undefined;
  /** @internal */
  abstract readonly description: string;
  /** @internal */
  readonly isOrderFree: boolean = false;

  /** @internal */
  get whyNotPattern(): string {
    return `the relations "${ruleName(this)}" are a family, not a pattern`;
  }

  abstract rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  abstract leadingWords(size: number, supply: Supply): Iterable<Word>;

  matchesEnd(word: Word): boolean {
    return this.rewritesAtEnd(word).length > 0;
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const [rewrite] = this.rewritesAtEnd(word);
    if (rewrite !== undefined) applyAtEnd(productOf(rewrite.rhs.algebra.words), word, rewrite, coefficient, emit);
    return rewrite !== undefined;
  }
}
