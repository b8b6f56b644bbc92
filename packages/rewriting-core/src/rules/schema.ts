import { InputError, quote } from '@shirshov/scalars';
import { instancesOfSize } from '../products/builder.ts';
import type { Builder, Matcher } from '../products/matching.ts';
import { matchingOf } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import {
  hasIndexProduct,
  instantiate,
  instantiateAll,
  instantiateScalar,
  isMultilinear,
  variablesOf,
} from '../terms/patterns.ts';
import { Polynomial } from '../terms/polynomial.ts';
import { isMonomial, straightens } from '../terms/straightening.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type Origin, type Rewrite, type Rewriter, ruleName, type Supply } from './rule.ts';

interface Compiled<K> {
  readonly matcher: Matcher;
  readonly builders: readonly Builder[];
  /** The coefficients at the latest match, if they depend on it. */
  readonly scalars?: () => readonly K[];
}

/** The rule lhs -> rhs for all non-empty values of its variables. Without variables it is a ground rule. */
export class Schema<K> implements Rewriter<K> {
  readonly kind = 'pattern';
  readonly description = 'a pattern';
  readonly origin: Origin;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  readonly variables: readonly SymbolId[];
  readonly head: SymbolId | undefined;
  private compiled?: Compiled<K>;

  constructor(origin: Origin, lhs: Word, rhs: Polynomial<K>) {
    const { words } = rhs.algebra;
    this.origin = origin;
    this.lhs = lhs;
    this.rhs = rhs;
    this.variables = [...new Set(words.variables(lhs))];
    if (!this.isGround && straightens(words))
      throw new InputError(`the product straightens, so ${origin.name} has no one left side for all its instances`);
    const { trees } = rhs.algebra;
    if (trees && !isMonomial(trees, lhs)) throw new InputError(`the left side of ${origin.name} is no monomial`);
    this.head = matchingOf(words).head(lhs);
  }

  get isGround(): boolean {
    return this.variables.length === 0;
  }

  /** @internal */
  get whyNotPattern(): string | undefined {
    return !this.isGround && hasIndexProduct(this.rhs.algebra.words, this.lhs)
      ? `a product of indices stands on the left of ${ruleName(this)}, and how an index factors depends on the semigroup`
      : undefined;
  }

  /** lhs - rhs */
  get relation(): Polynomial<K> {
    const { algebra } = this.rhs;
    return algebra.sub(algebra.monomial(this.lhs), this.rhs);
  }

  /** Whether no variable but an index occurs twice on the left, and no index there is a product. */
  get isLeftLinear(): boolean {
    const { words } = this.rhs.algebra;
    return isMultilinear(words, this.lhs, this.variables) && this.whyNotPattern === undefined;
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
    const { matcher, builders, scalars } = this.compile();
    if (!matcher.matches(word)) return false;
    const { algebra } = this.rhs;
    const coefficients = scalars === undefined ? this.rhs.coefficients : scalars();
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
    if (this.isGround) {
      if (words.size(this.lhs) === size) yield this.lhs;
    } else yield* instancesOfSize(words, this.lhs, size, this.isMultilinear ? supply.values : supply.words);
  }

  private compile(): Compiled<K> {
    if (this.compiled === undefined) {
      const matcher = matchingOf(this.rhs.algebra.words).matcher(this.lhs);
      const builders = this.rhs.words.map((word) => matcher.builder(word));
      this.compiled = { matcher, builders, scalars: this.scalarsAfter(matcher) };
    }
    return this.compiled;
  }

  private scalarsAfter(matcher: Matcher): Compiled<K>['scalars'] {
    const { algebra, coefficients } = this.rhs;
    const letters = coefficients.flatMap((c) => algebra.ring.dependence?.letters(c) ?? []);
    const readers = this.variables
      .filter((variable) => letters.includes(variable))
      .map((variable) => [variable, matcher.builder(algebra.words.append(EMPTY, variable))] as const);
    if (readers.length === 0) return undefined;
    return () => {
      const values = new Map(readers.map(([variable, read]) => [variable, read(EMPTY)]));
      return coefficients.map((c) => instantiateScalar(algebra, c, values));
    };
  }
}

/** The rule `lhs -> rhs`, for all non-empty values of its variables. */
export function patternRule<K>(name: string, lhs: Word, rhs: Polynomial<K>): Schema<K> {
  if (!Number.isInteger(lhs) || lhs < 0 || !(rhs instanceof Polynomial))
    throw new InputError(`the rule ${quote(String(name))} needs a word, such as f.words[0], and then a polynomial`);
  const rule = new Schema({ name, emptied: [], generation: 0 }, lhs, rhs);
  const stray = variablesOf(rhs).find((variable) => !rule.variables.includes(variable));
  if (stray === undefined) return rule;
  const variable = rhs.algebra.words.alphabet.name(stray);
  throw new InputError(`the variable ${quote(variable)} is on the right of ${quote(name)}, but not on its left`);
}
