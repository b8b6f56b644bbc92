import { InputError } from '../base/errors.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';
import type { SymbolId } from './alphabet.ts';
import { Collector } from './collector.ts';
import { Polynomial } from './polynomial.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

export type AddTerm<K> = (word: Word, coefficient: K) => void;

/** The free operated algebra: linear combinations of bracketed words, with no relations. */
export class FreeAlgebra<K> {
  readonly words: WordTable;
  readonly ring: Coefficients<K>;
  readonly zero: Polynomial<K>;
  /** @internal */
  readonly collector: Collector<K>;
  private readonly addTerm: AddTerm<K>;

  constructor(words: WordTable, ring: Coefficients<K>) {
    this.words = words;
    this.ring = ring;
    this.zero = new Polynomial(this, [], []);
    this.collector = new Collector(ring, words.budget);
    this.addTerm = (word, coefficient) => {
      words.budget.spend(1);
      this.collector.add(word, coefficient);
    };
  }

  monomial(word: Word, coefficient: K = this.ring.one): Polynomial<K> {
    return this.ring.isZero(coefficient) ? this.zero : new Polynomial(this, [word], [coefficient]);
  }

  scalar(value: K): Polynomial<K> {
    return this.monomial(EMPTY, value);
  }

  /** The sum of the terms that `fill` adds. */
  collect(fill: (add: AddTerm<K>) => void): Polynomial<K> {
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
    return new Polynomial(this, words, coefficients);
  }

  sum(summands: Iterable<Polynomial<K>>): Polynomial<K> {
    return this.collect((add) => {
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
    return new Polynomial(this, this.own(f).words, f.coefficients.map(this.ring.neg));
  }

  scale(factor: K, f: Polynomial<K>): Polynomial<K> {
    if (this.ring.isZero(factor)) return this.zero;
    this.words.budget.spend(f.length);
    const coefficients = f.coefficients.map((c) => this.ring.mul(factor, c));
    return new Polynomial(this, this.own(f).words, coefficients);
  }

  mul(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
    const { words, ring } = this;
    this.own(f);
    this.own(g);
    return this.collect((add) => {
      for (let i = 0; i < f.length; i++)
        for (let j = 0; j < g.length; j++)
          add(words.concat(f.words[i], g.words[j]), ring.mul(f.coefficients[i], g.coefficients[j]));
    });
  }

  apply(operator: SymbolId, f: Polynomial<K>): Polynomial<K> {
    this.words.budget.spend(f.length);
    const words = this.own(f).words.map((word) => this.words.bracket(operator, word));
    return new Polynomial(this, words, f.coefficients);
  }

  /** The linear extension of a map on words. */
  mapWords(f: Polynomial<K>, image: (word: Word) => Word): Polynomial<K> {
    return this.collect((add) => {
      for (let i = 0; i < this.own(f).length; i++) add(image(f.words[i]), f.coefficients[i]);
    });
  }

  /** Words are indices into one table, so a polynomial of another algebra would be silently misread. */
  own(f: Polynomial<K>): Polynomial<K> {
    if (f.algebra !== this) throw new InputError('this element belongs to another algebra');
    return f;
  }
}
