import {
  type Compare,
  EMPTY,
  type FreeAlgebra,
  type Polynomial,
  SCALAR,
  type SymbolId,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';

/** A product of values of functionals, times a word that holds none. No value holds another. */
export interface Monomial {
  /** Descending. */
  readonly values: readonly Word[];
  readonly body: Word;
}

export const functionalsOf = ({ signature, alphabet }: WordTable): SymbolId[] =>
  [...(signature.sorts?.operators ?? [])].flatMap(([name, { to }]) => (to === SCALAR ? alphabet.operator(name) : []));

/** The words of an algebra with functionals. Each is stored with all its values in front, ascending. */
export class Monomials<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly functionals: ReadonlySet<SymbolId>;
  /** The values t(1) that a relation sets to a constant. No monomial holds them. */
  readonly constants: ReadonlyMap<Word, K>;
  private readonly compareWords: Compare;
  private readonly known = new Map<Word, Monomial>();

  constructor(algebra: FreeAlgebra<K>, compareWords: Compare, constants: ReadonlyMap<Word, K> = new Map()) {
    this.algebra = algebra;
    this.functionals = new Set(functionalsOf(algebra.words));
    this.constants = constants;
    this.compareWords = compareWords;
  }

  /** Takes the values out of any word, at all depths. */
  split(word: Word): Monomial {
    const { words } = this.algebra;
    let found = this.known.get(word);
    if (found) return found;
    const values: Word[] = [];
    let body = EMPTY;
    for (const prefix of words.prefixes(word)) {
      const symbol = words.symbol(prefix);
      const inner = this.split(words.content(prefix));
      values.push(...inner.values);
      if (this.functionals.has(symbol)) values.push(words.bracket(symbol, inner.body));
      else body = words.append(body, symbol, inner.body);
    }
    words.budget.spend(1 + words.size(word));
    found = { values: values.sort((a, b) => this.compareWords(b, a)), body };
    this.known.set(word, found);
    return found;
  }

  join({ values, body }: Monomial): Word {
    return this.algebra.words.product([...values.toReversed(), body]);
  }

  /** The same element as a sum of monomials. */
  flatten(f: Polynomial<K>): Polynomial<K> {
    const { algebra, constants } = this;
    return algebra.collect((add) => {
      for (const { word, coefficient } of f.terms()) {
        const { values, body } = this.split(word);
        add(
          this.join({ values: values.filter((value) => !constants.has(value)), body }),
          values.reduce((c, value) => algebra.ring.mul(c, constants.get(value) ?? algebra.ring.one), coefficient),
        );
      }
    });
  }

  /**
   * By the bodies, and then by the values as multisets. This is a well-order. A functional does not keep it, nor any
   * other: it takes t(x)*y and t(y)*x to one word.
   */
  readonly compare: Compare = (a, b) => {
    if (a === b) return 0;
    const [first, second] = [this.split(a), this.split(b)];
    if (first.body !== second.body) return this.compareWords(first.body, second.body);
    const at = first.values.findIndex((value, i) => value !== second.values[i]);
    return at < 0 || at >= second.values.length
      ? first.values.length - second.values.length
      : this.compareWords(first.values[at], second.values[at]);
  };
}
