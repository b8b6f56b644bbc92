import type { Monomial, Multivariate, MultivariateRing } from './multivariate.ts';

/** The multiples of one monomial in the parameters. */
export interface Shelf<K> {
  readonly monomial: Monomial<K>;
  readonly multiples: Map<K, SingleTerm<K>>;
  readonly products: Map<Shelf<K>, Shelf<K>>;
}

/** A fraction that is a constant times a monomial. */
export interface SingleTerm<K> {
  readonly numerator: Multivariate<K>;
  readonly denominator: Multivariate<K>;
  readonly shelf: Shelf<K>;
}

const MOST_SHARED = 200_000;

/**
 * With a symbolic weight, millions of terms have the same few coefficients, each a constant times a power.
 * Sharing those makes their sums and products look-ups, and takes no memory for each term.
 */
export class SingleTerms<K> {
  private readonly ring: MultivariateRing<K>;
  private readonly shelves = new Map<string, Shelf<K>>();
  private shared = 0;

  constructor(ring: MultivariateRing<K>) {
    this.ring = ring;
  }

  of({ exponents, coefficient }: Monomial<K>): SingleTerm<K> {
    const key = exponents.join();
    let shelf = this.shelves.get(key);
    if (shelf === undefined) {
      shelf = { monomial: { exponents, coefficient: this.ring.ground.one }, multiples: new Map(), products: new Map() };
      if (this.hasRoom()) this.shelves.set(key, shelf);
    }
    return this.multiple(shelf, coefficient);
  }

  /** The coefficient must not be zero. */
  multiple(shelf: Shelf<K>, coefficient: K): SingleTerm<K> {
    const known = shelf.multiples.get(coefficient);
    if (known !== undefined) return known;
    const term = {
      numerator: [{ exponents: shelf.monomial.exponents, coefficient }],
      denominator: this.ring.one,
      shelf,
    };
    if (typeof coefficient === 'number' && this.hasRoom()) shelf.multiples.set(coefficient, term);
    return term;
  }

  product(a: Shelf<K>, b: Shelf<K>): Shelf<K> {
    const known = a.products.get(b);
    if (known !== undefined) return known;
    const { shelf } = this.of(this.ring.mul([a.monomial], [b.monomial])[0]);
    if (this.hasRoom()) a.products.set(b, shelf);
    return shelf;
  }

  private hasRoom(): boolean {
    return this.shared++ < MOST_SHARED;
  }
}
