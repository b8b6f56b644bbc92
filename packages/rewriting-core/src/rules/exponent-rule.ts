import { type ExponentValues, formAt, valuesAbove } from '@shirshov/scalars';
import type { SchematicAlgebra, SchematicRule } from '../exponents/algebra.ts';
import { printSchematicRule } from '../exponents/print.ts';
import { sizeForm, wordAt } from '../exponents/words.ts';
import type { Values } from '../products/matching.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { AddTerm } from '../terms/free-algebra.ts';
import { commutes } from '../terms/layout.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import { type ExponentMatcher, SuffixExponentMatcher } from './exponent-matcher.ts';
import { instanceMatcher } from './instance-matcher.ts';
import { fixing, type Origin, type Rewrite, type Rewriter, ruleName, type Supply } from './rule.ts';
import { Schema } from './schema.ts';

/** A rule with exponents, such as J·x^n·J -> (x^(n+1)·J - J·x^(n+1))/(n + 1). It matches at any size. */
export class ExponentRule<K> implements Rewriter<K> {
  readonly kind = 'exponents';
  readonly origin: Origin;
  readonly schematic: SchematicRule<K>;
  readonly head: SymbolId | undefined;
  private readonly algebra: SchematicAlgebra<K>;
  private readonly match: ExponentMatcher;
  private readonly onDivision: ((divisor: K) => void) | undefined;

  /** The left side is canonical. `onDivision` is told of the denominators of each instance that is used. */
  constructor(
    origin: Origin,
    schematic: SchematicRule<K>,
    algebra: SchematicAlgebra<K>,
    onDivision?: (divisor: K) => void,
  ) {
    const { words } = algebra;
    const { lhs, exponents } = schematic;
    const suffixes = commutes(words) ? undefined : new SuffixExponentMatcher(words, lhs, exponents);
    this.origin = origin;
    this.schematic = schematic;
    this.algebra = algebra;
    this.onDivision = onDivision;
    this.head = suffixes?.head;
    this.match = suffixes?.match ?? instanceMatcher(words, lhs, exponents);
  }

  get description(): string {
    return printSchematicRule(this.algebra, this.schematic);
  }

  get whyNotPattern(): string {
    return `the relations "${ruleName(this)}" have exponents`;
  }

  member(exponents: ExponentValues, substitution: Values = new Map()): Rewrite<K> {
    const reduct = (): Polynomial<K> => {
      this.noteDivisors(exponents);
      return this.algebra.at(this.schematic.rhs, exponents, substitution);
    };
    let rhs: Polynomial<K> | undefined;
    return {
      rule: this,
      lhs: wordAt(this.algebra.words, this.schematic.lhs, exponents, substitution),
      substitution,
      exponents,
      label: ruleName({ origin: fixing(this.origin, exponents) }),
      // A search lists many more rewrites than it applies.
      get rhs(): Polynomial<K> {
        rhs ??= reduct();
        return rhs;
      },
    };
  }

  matchesEnd(word: Word): boolean {
    return this.match(word, () => true);
  }

  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean {
    const { words, scalars } = this.algebra;
    const { ring } = scalars;
    return this.match(word, (found) => {
      const { exponents, substitution, rest } = found();
      this.noteDivisors(exponents);
      for (const term of this.schematic.rhs) {
        const value = scalars.at(term.coefficient, exponents);
        if (!ring.isZero(value))
          emit(wordAt(words, term.word, exponents, substitution, rest), ring.mul(coefficient, value));
      }
      return true;
    });
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const rewrites: Rewrite<K>[] = [];
    this.match(word, (found) => {
      const { exponents, substitution } = found();
      rewrites.push(this.member(exponents, substitution));
      return false;
    });
    return rewrites;
  }

  *leadingWords(size: number, supply: Supply): Generator<Word> {
    const { words } = this.algebra;
    const { lhs, rhs, exponents } = this.schematic;
    const sizes = sizeForm(words, lhs);
    // Each exponent occurs on the left, so it adds at least its excess to the size.
    for (let excess = 0; excess <= size; excess++)
      for (const values of valuesAbove(exponents, excess)) {
        words.budget.spend(1);
        if (formAt(sizes, values) <= size)
          yield* new Schema(this.origin, wordAt(words, lhs, values), this.algebra.at(rhs, values)).leadingWords(
            size,
            supply,
          );
      }
  }

  private noteDivisors(exponents: ExponentValues): void {
    for (const { coefficient } of this.schematic.rhs)
      for (const factor of coefficient.below) this.onDivision?.(this.algebra.scalars.sumAt(factor, exponents));
  }
}
