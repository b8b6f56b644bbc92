import { type Coefficients, canonical, InputError } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import { applied, requireFit } from './arguments.ts';
import { Collector } from './collector.ts';
import { Polynomial } from './polynomial.ts';
import type { Trees } from './product.ts';
import { isAssociative } from './signature.ts';
import { treesOf } from './straightening.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

export type AddTerm<K> = (word: Word, coefficient: K) => void;

/**
 * The free operated algebra: linear combinations of bracketed words, with no relations.
 * Where the product straightens, any tree may be given, and stands for its sum of monomials.
 */
export class FreeAlgebra<K> {
  readonly words: WordTable;
  readonly ring: Coefficients<K>;
  readonly zero: Polynomial<K>;
  /** @internal */
  readonly collector: Collector<K>;
  /** @internal Absent unless the product straightens. */
  readonly trees: Trees | undefined;
  private readonly addTerm: AddTerm<K>;

  constructor(words: WordTable, ring: Coefficients<K>) {
    this.words = words;
    this.ring = ring;
    this.zero = this.fromTerms([], []);
    this.collector = new Collector(ring, words.budget);
    this.trees = treesOf(words);
    this.addTerm = this.straightening((word, coefficient) => {
      words.budget.spend(1);
      this.collector.add(word, coefficient);
    });
  }

  /** @internal The function that hands `add` the monomials of each tree that it is given. */
  straightening(add: AddTerm<K>): AddTerm<K> {
    const { trees, ring } = this;
    if (trees === undefined) return add;
    return (tree, c) => {
      for (const [word, n] of trees.straighten(tree)) add(word, n === 1n ? c : ring.mul(c, ring.fromInteger(n)));
    };
  }

  /** @internal Unchecked: the words must be distinct, and the coefficients canonical and non-zero. */
  fromTerms(words: readonly Word[], coefficients: readonly K[]): Polynomial<K> {
    return new Polynomial(this, words, coefficients, true);
  }

  monomial(word: Word, coefficient: K = this.ring.one): Polynomial<K> {
    const c = coefficient === this.ring.one ? coefficient : canonical(this.ring, coefficient);
    if (this.trees) return this.gather((add) => add(word, c));
    return this.ring.isZero(c) ? this.zero : this.fromTerms([word], [c]);
  }

  scalar(value: K): Polynomial<K> {
    return this.monomial(EMPTY, value);
  }

  /** The sum of the terms that `fill` adds. */
  collect(fill: (add: AddTerm<K>) => void): Polynomial<K> {
    return this.gather((add) => fill((word, coefficient) => add(word, canonical(this.ring, coefficient))));
  }

  /** @internal As `collect`, for coefficients that the ring computed. */
  gather(fill: (add: AddTerm<K>) => void): Polynomial<K> {
    const { depth } = this.collector;
    try {
      this.collector.open();
      fill(this.addTerm);
      return this.closeSum();
    } finally {
      this.collector.discardTo(depth);
    }
  }

  /** @internal Ends the collector's innermost sum. */
  closeSum(): Polynomial<K> {
    const words: Word[] = [];
    const coefficients: K[] = [];
    this.collector.close((word, coefficient) => {
      words.push(word);
      coefficients.push(coefficient);
    });
    return this.fromTerms(words, coefficients);
  }

  sum(summands: Iterable<Polynomial<K>>): Polynomial<K> {
    return this.gather((add) => {
      for (const f of summands) for (let i = 0; i < this.own(f).length; i++) add(f.words[i], f.coefficients[i]);
    });
  }

  add(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
    return this.sum([f, g]);
  }

  sub(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
    return this.sum([f, this.neg(g)]);
  }

  neg(f: Polynomial<K>): Polynomial<K> {
    return this.fromTerms(this.own(f).words, f.coefficients.map(this.ring.neg));
  }

  scale(factor: K, f: Polynomial<K>): Polynomial<K> {
    const scalar = canonical(this.ring, factor);
    if (this.ring.isZero(scalar)) return this.zero;
    this.words.budget.spend(f.length);
    const coefficients = f.coefficients.map((c) => this.ring.mul(scalar, c));
    return this.fromTerms(this.own(f).words, coefficients);
  }

  mul(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
    const { words, ring } = this;
    const { multiplication } = words.alphabet;
    if (multiplication !== undefined) return this.applyTo(multiplication, [f, g]);
    if (!isAssociative(words.signature)) throw new InputError('this algebra has no product');
    this.own(f);
    this.own(g);
    return this.gather((add) => {
      for (let i = 0; i < f.length; i++)
        for (let j = 0; j < g.length; j++)
          add(words.concat(f.words[i], g.words[j]), ring.mul(f.coefficients[i], g.coefficients[j]));
    });
  }

  /** An operator on its arguments, in each of which it is linear. The member of a family also takes its index. */
  applyTo(operator: SymbolId, values: readonly Polynomial<K>[], index?: Word): Polynomial<K> {
    const { words, ring } = this;
    requireFit(words, operator, values.length, index);
    const extend = (add: AddTerm<K>, chosen: readonly Word[], coefficient: K): void => {
      const f = values.at(chosen.length);
      if (f === undefined) add(applied(words, operator, chosen, index), coefficient);
      else
        for (let i = 0; i < this.own(f).length; i++)
          extend(add, [...chosen, f.words[i]], ring.mul(coefficient, f.coefficients[i]));
    };
    return this.gather((add) => extend(add, [], ring.one));
  }

  apply(operator: SymbolId, f: Polynomial<K>): Polynomial<K> {
    requireFit(this.words, operator, 1, undefined);
    this.words.budget.spend(f.length);
    const words = this.own(f).words.map((word) => this.words.bracket(operator, word));
    return this.fromTerms(words, f.coefficients);
  }

  /** The linear extension of a map on words. */
  mapWords(f: Polynomial<K>, image: (word: Word) => Word): Polynomial<K> {
    return this.gather((add) => {
      for (let i = 0; i < this.own(f).length; i++) add(image(f.words[i]), f.coefficients[i]);
    });
  }

  /** Words are indices into one table, so a polynomial of another algebra would be silently misread. */
  own(f: Polynomial<K>): Polynomial<K> {
    if (f.algebra !== this) throw new InputError('this element belongs to another algebra');
    return f;
  }
}
