import {
  type Compare,
  EMPTY,
  type FreeAlgebra,
  leadingTerm,
  type Polynomial,
  type SymbolId,
  type System,
  type Term,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';

/** The derivation and the integral of a system that has the operators d and P, and division by leading terms in it. */
export class Calculus<K> {
  readonly system: System<K>;
  readonly algebra: FreeAlgebra<K>;
  readonly words: WordTable;
  private readonly derivation: SymbolId;
  private readonly integral: SymbolId;
  private readonly antecedents = new Map<Word, Word | undefined>();

  constructor(system: System<K>) {
    this.system = system;
    this.algebra = system.algebra;
    this.words = system.words;
    this.derivation = this.words.alphabet.operator('d');
    this.integral = this.words.alphabet.operator('P');
  }

  /** The normal form of d(f). */
  d(f: Polynomial<K>): Polynomial<K> {
    return this.system.normalForm(this.algebra.apply(this.derivation, f));
  }

  /** The normal form of P(f). */
  P(f: Polynomial<K>): Polynomial<K> {
    return this.system.normalForm(this.algebra.apply(this.integral, f));
  }

  /** The word P(content). */
  bracket(content: Word): Word {
    return this.words.bracket(this.integral, content);
  }

  /** Whether the last factor of the word has the form P(u). */
  endsInBracket(word: Word): boolean {
    return this.words.symbol(word) === this.integral;
  }

  /** Whether P occurs nowhere in the word. */
  isDifferential(word: Word): boolean {
    return !this.words.symbols(word).includes(this.integral);
  }

  /** The word whose derivative leads with this one, if there is one. It has a prime less on one letter, or on all. */
  antecedent(word: Word): Word | undefined {
    if (this.antecedents.has(word)) return this.antecedents.get(word);
    const { words, algebra, system } = this;
    const factors = words.factors(word);
    const isDerivative = (factor: Word): boolean => words.symbol(factor) === this.derivation;
    const lowered = (factor: Word): Word => (isDerivative(factor) ? words.content(factor) : factor);
    const candidates = function* (all: boolean): Generator<Word> {
      if (all) yield words.product(factors.map(lowered));
      for (let i = factors.length - 1; i >= 0; i--)
        if (isDerivative(factors[i])) yield words.product(factors.with(i, lowered(factors[i])));
    };
    const letters = factors.filter((factor) => !this.endsInBracket(factor));
    const allPrimed = letters.length > 0 && letters.every(isDerivative);
    let found: Word | undefined;
    // At a weight other than 0 the derivative has 2^n terms, and its leading word has a prime on every letter.
    if (allPrimed || this.hasWeightZero())
      for (const candidate of candidates(allPrimed)) {
        if (leadingTerm(this.d(algebra.monomial(candidate)), system.compare)?.word !== word) continue;
        found = candidate;
        break;
      }
    this.antecedents.set(word, found);
    return found;
  }

  /** The weight λ, read off from P(1)*P(1) = 2*P(P(1)) + λ*P(1). */
  weight(): K {
    const time = this.bracket(EMPTY);
    return this.system.normalForm(this.algebra.monomial(this.words.concat(time, time))).coefficientOf(time);
  }

  private hasWeightZero(): boolean {
    return this.algebra.ring.isZero(this.weight());
  }

  /**
   * Takes the terms of f from the greatest down, and returns those that stay. For a term, `cancel` may give an element
   * with that leading term, which is then subtracted.
   */
  divide(f: Polynomial<K>, compare: Compare, cancel: (term: Term<K>) => Polynomial<K> | undefined): Polynomial<K> {
    const { ring } = this.algebra;
    const coefficients = new Map(f.terms().map(({ word, coefficient }) => [word, coefficient]));
    const ascending = f.words.toSorted(compare);
    const enqueue = (word: Word): void => {
      let [low, high] = [0, ascending.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (compare(ascending[middle], word) < 0) low = middle + 1;
        else high = middle;
      }
      ascending.splice(low, 0, word);
    };
    const kept: Polynomial<K>[] = [];
    for (let word = ascending.pop(); word !== undefined; word = ascending.pop()) {
      const coefficient = coefficients.get(word) ?? ring.zero;
      coefficients.delete(word);
      if (ring.isZero(coefficient)) continue;
      const multiple = cancel({ word, coefficient });
      if (multiple === undefined) {
        kept.push(this.algebra.monomial(word, coefficient));
        continue;
      }
      this.words.budget.spend(multiple.length);
      const lead = leadingTerm(multiple, compare);
      if (lead?.word !== word || !ring.equals(lead.coefficient, coefficient))
        throw new Error(`${multiple} does not lead with the term that it is to cancel`);
      for (const term of multiple.terms()) {
        if (term.word === word) continue;
        if (!coefficients.has(term.word)) enqueue(term.word);
        coefficients.set(term.word, ring.sub(coefficients.get(term.word) ?? ring.zero, term.coefficient));
      }
    }
    return this.algebra.sum(kept);
  }
}
