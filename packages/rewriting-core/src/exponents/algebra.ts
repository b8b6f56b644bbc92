import type { Exponent, ExponentValues, FormSubstitution } from '@shirshov/scalars';
import { type SchematicScalar, SchematicScalars } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { canonicalWord, exponentsIn, keyOf, lift, type SchematicWord, substituteWord, wordAt } from './words.ts';

export interface SchematicTerm<K> {
  readonly word: SchematicWord;
  readonly coefficient: SchematicScalar<K>;
}

/** Terms with canonical words, which differ, in the sequence in which they arose. Two may agree at some exponents. */
export type SchematicPolynomial<K> = readonly SchematicTerm<K>[];

/** left = right, for all exponents in their ranges. */
export interface SchematicRelation<K> {
  readonly exponents: readonly Exponent[];
  readonly left: SchematicPolynomial<K>;
  readonly sign: '->' | '=';
  readonly right: SchematicPolynomial<K>;
}

/**
 * lhs -> rhs, for all exponents in their ranges and all non-empty values of the variables.
 *
 * Laws: there no form is negative, no denominator vanishes, and lhs is not 1. Each exponent and variable occurs in lhs.
 */
export interface SchematicRule<K> {
  readonly exponents: readonly Exponent[];
  readonly variables: readonly SymbolId[];
  readonly lhs: SchematicWord;
  readonly rhs: SchematicPolynomial<K>;
}

/** Arithmetic of polynomials with exponents. Each operation commutes with `at`. */
export class SchematicAlgebra<K> {
  readonly plain: FreeAlgebra<K>;
  readonly words: WordTable;
  readonly scalars: SchematicScalars<K>;

  constructor(plain: FreeAlgebra<K>) {
    this.plain = plain;
    this.words = plain.words;
    this.scalars = new SchematicScalars(plain.ring, plain.words.budget);
  }

  /** The sum of any terms. */
  sum(terms: readonly SchematicTerm<K>[]): SchematicPolynomial<K> {
    const { words, scalars } = this;
    const sums = new Map<string, SchematicTerm<K>>();
    for (const term of terms) {
      words.budget.spend(1 + term.word.length);
      const word = canonicalWord(words, term.word);
      const key = keyOf(word);
      const known = sums.get(key)?.coefficient;
      sums.set(key, { word, coefficient: known ? scalars.add(known, term.coefficient) : term.coefficient });
    }
    return [...sums.values()].filter(({ coefficient }) => !scalars.isZero(coefficient));
  }

  monomial(word: SchematicWord, coefficient: SchematicScalar<K> = this.scalars.one): SchematicPolynomial<K> {
    return this.sum([{ word, coefficient }]);
  }

  lift(f: Polynomial<K>): SchematicPolynomial<K> {
    return f.words.map((word, i) => ({
      word: lift(this.words, word),
      coefficient: this.scalars.constant(f.coefficients[i]),
    }));
  }

  add(f: SchematicPolynomial<K>, g: SchematicPolynomial<K>): SchematicPolynomial<K> {
    return this.sum([...f, ...g]);
  }

  sub(f: SchematicPolynomial<K>, g: SchematicPolynomial<K>): SchematicPolynomial<K> {
    return this.add(f, this.scale(this.scalars.neg(this.scalars.one), g));
  }

  scale(factor: SchematicScalar<K>, f: SchematicPolynomial<K>): SchematicPolynomial<K> {
    return f
      .map(({ word, coefficient }) => ({ word, coefficient: this.scalars.mul(factor, coefficient) }))
      .filter(({ coefficient }) => !this.scalars.isZero(coefficient));
  }

  /** For an associative product. */
  mul(f: SchematicPolynomial<K>, g: SchematicPolynomial<K>): SchematicPolynomial<K> {
    const { mul } = this.scalars;
    this.words.budget.spend(f.length * g.length);
    return this.sum(
      f.flatMap((s) =>
        g.map((t) => ({ word: [...s.word, ...t.word], coefficient: mul(s.coefficient, t.coefficient) })),
      ),
    );
  }

  /** The linear extension of a map on words. */
  mapWords(f: SchematicPolynomial<K>, image: (word: SchematicWord) => SchematicWord): SchematicPolynomial<K> {
    return this.sum(f.map(({ word, coefficient }) => ({ word: image(word), coefficient })));
  }

  /** Puts forms for exponents, and words for variables. */
  substitute(
    f: SchematicPolynomial<K>,
    forms: FormSubstitution,
    values?: ReadonlyMap<SymbolId, SchematicWord>,
  ): SchematicPolynomial<K> {
    return this.sum(
      f.map(({ word, coefficient }) => ({
        word: substituteWord(this.words, word, forms, values),
        coefficient: this.scalars.substitute(coefficient, forms),
      })),
    );
  }

  /** The instance at these exponents. Variables that have no value stay. */
  at(f: SchematicPolynomial<K>, exponents: ExponentValues, values?: ReadonlyMap<SymbolId, Word>): Polynomial<K> {
    return this.plain.gather((add) => {
      for (const { word, coefficient } of f) {
        const value = this.scalars.at(coefficient, exponents);
        if (!this.plain.ring.isZero(value)) add(wordAt(this.words, word, exponents, values), value);
      }
    });
  }

  exponentsIn(f: SchematicPolynomial<K>): string[] {
    return [
      ...new Set(f.flatMap((term) => [...exponentsIn(term.word), ...this.scalars.exponentsIn(term.coefficient)])),
    ];
  }
}
