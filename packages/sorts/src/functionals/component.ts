import { type Compare, leadingTerm, type Polynomial, type Word } from '@shirshov/rewriting-core';
import type { Multiples } from './multiples.ts';
import { rewrite, solve } from './rewriting.ts';

export const sizeOf = <K>({ algebra, words }: Polynomial<K>): number =>
  words.reduce((size, word) => Math.max(size, algebra.words.size(word)), 0);

/**
 * The monomials that multiples of the relations connect with some given ones, and the span of those multiples.
 *
 * Once it is closed, every other multiple has all its terms outside it. So the span is then all that the ideal has
 * in common with the span of these monomials.
 */
export class Component<K> {
  private readonly multiples: Multiples<K>;
  private readonly compare: Compare;
  private readonly divisors: Set<K>;
  private readonly monomials: Set<Word>;
  private readonly unvisited: Word[];
  private readonly visited = new Set<Word>();
  /** The multiples that were too large so far. */
  private waiting: Polynomial<K>[] = [];
  private readonly rows: Polynomial<K>[] = [];
  private readonly pivots = new Map<Word, Polynomial<K>>();

  constructor(multiples: Multiples<K>, start: Iterable<Word>, compare: Compare, divisors: Set<K>) {
    this.multiples = multiples;
    this.compare = compare;
    this.divisors = divisors;
    this.monomials = new Set(start);
    this.unvisited = [...this.monomials];
  }

  /**
   * Takes in the multiples whose terms are no larger, and tells whether that closes the component. With `orGiveUp` it
   * stops at the first that is larger.
   */
  grow(size: number, orGiveUp = false): boolean {
    const earlier = this.waiting;
    this.waiting = [];
    for (const f of earlier) this.offer(f, size);
    while (!(orGiveUp && this.waiting.length > 0)) {
      const word = this.unvisited.pop();
      if (word === undefined) break;
      // A multiple is offered at the first of its terms that is visited.
      for (const { polynomial } of this.multiples.holding(word))
        if (!polynomial.words.some((w) => this.visited.has(w))) this.offer(polynomial, size);
      this.visited.add(word);
    }
    return this.waiting.length === 0;
  }

  private offer(f: Polynomial<K>, size: number): void {
    const fits = sizeOf(f) <= size;
    (fits ? this.rows : this.waiting).push(f);
    for (const word of fits ? f.words : [])
      if (!this.monomials.has(word)) {
        this.monomials.add(word);
        this.unvisited.push(word);
      }
    f.algebra.words.budget.requireTerms(this.rows.length + this.waiting.length);
  }

  /** The least element that differs from f by the multiples taken in so far. */
  reduce(f: Polynomial<K>): Polynomial<K> {
    this.eliminate();
    return this.byPivots(f);
  }

  /** Whether no sum of those multiples leads with the monomial. */
  isStandard(word: Word): boolean {
    this.eliminate();
    return !this.pivots.has(word);
  }

  private byPivots(f: Polynomial<K>): Polynomial<K> {
    return rewrite(f, this.compare, (word) => this.pivots.get(word));
  }

  /** The least rows go first, so that the later ones are short once they are reduced. */
  private eliminate(): void {
    const lead = (f: Polynomial<K>): Word | undefined => leadingTerm(f, this.compare)?.word;
    const rows = this.rows.splice(0).map((row) => ({ row, word: lead(row) ?? 0 }));
    for (const { row } of rows.sort((a, b) => this.compare(a.word, b.word))) {
      const rest = this.byPivots(row);
      const word = lead(rest);
      if (word !== undefined) this.pivots.set(word, solve(rest, word, this.divisors));
    }
  }
}
