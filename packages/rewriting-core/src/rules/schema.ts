import type { Builder, Matcher } from '../products/product.ts';
import { productOf } from '../products/product-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import { instantiate, instantiateAll, isMultilinear, substitutionsOfSize } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Origin, Rewrite, Rule, Supply } from './rule.ts';

/** The rule lhs -> rhs for all non-empty values of its variables. Without variables it is a ground rule. */
export class Schema<K> implements Rule<K> {
  readonly origin: Origin;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  readonly variables: readonly SymbolId[];
  readonly head: SymbolId | undefined;
  /** @internal */
  readonly schema: Schema<K> = this;
  /** @internal */
  readonly equation: Schema<K> = this;
  /** @internal */
  readonly description = 'a pattern';
  /** @internal */
  readonly isOrderFree = true;
  private compiled?: { readonly matcher: Matcher; readonly builders: readonly Builder[] };

  constructor(origin: Origin, lhs: Word, rhs: Polynomial<K>) {
    const { words } = rhs.algebra;
    this.origin = origin;
    this.lhs = lhs;
    this.rhs = rhs;
    this.variables = [...new Set(words.variables(lhs))];
    this.head = productOf(words).head(lhs);
  }

  get isGround(): boolean {
    return this.variables.length === 0;
  }

  /** lhs - rhs */
  get relation(): Polynomial<K> {
    const { algebra } = this.rhs;
    return algebra.sub(algebra.monomial(this.lhs), this.rhs);
  }

  get isLeftLinear(): boolean {
    return isMultilinear(this.rhs.algebra.words, this.lhs, this.variables);
  }

  get isMultilinear(): boolean {
    const { words } = this.rhs.algebra;
    return this.isGround || [this.lhs, ...this.rhs.words].every((word) => isMultilinear(words, word, this.variables));
  }

  /** Whether a rewrite can leave nothing where the left side stood. */
  get canVanish(): boolean {
    return this.rhs.words.includes(EMPTY);
  }

  instance(substitution: ReadonlyMap<SymbolId, Word>, lhs?: Word): Rewrite<K> {
    const pattern = this.rhs;
    let rhs: Polynomial<K> | undefined;
    return {
      rule: this,
      lhs: lhs ?? instantiate(pattern.algebra.words, this.lhs, substitution),
      substitution,
      // A search lists many more rewrites than it applies.
      get rhs(): Polynomial<K> {
        rhs ??= instantiateAll(pattern, substitution);
        return rhs;
      },
    };
  }

  matchesEnd(word: Word): boolean {
    return this.compile().matcher.matches(word);
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const { matcher, builders } = this.compile();
    if (!matcher.matches(word)) return false;
    const { coefficients, algebra } = this.rhs;
    for (let i = 0; i < builders.length; i++)
      emit(builders[i](matcher.rest), algebra.ring.mul(coefficient, coefficients[i]));
    return true;
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const matches = this.compile().matcher.allMatches(word);
    return matches.map(({ substitution, ending }) => this.instance(substitution, ending));
  }

  *leadingWords(size: number, supply: Supply): Generator<Word> {
    const { words } = this.rhs.algebra;
    for (const values of substitutionsOfSize(words, this.lhs, size, this.isMultilinear ? supply.values : supply.words))
      yield instantiate(words, this.lhs, values);
  }

  private compile(): { readonly matcher: Matcher; readonly builders: readonly Builder[] } {
    if (this.compiled === undefined) {
      const matcher = productOf(this.rhs.algebra.words).matcher(this.lhs);
      this.compiled = { matcher, builders: this.rhs.words.map((word) => matcher.builder(word)) };
    }
    return this.compiled;
  }
}
