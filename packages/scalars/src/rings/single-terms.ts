import type { Monomial, Multivariate, MultivariateRing } from './multivariate.ts';

/** The multiples of one monomial in the parameters. */
export interface LikeTerms<K> {
  readonly monomial: Monomial<K>;
  readonly multiples: Map<K, SingleTerm<K>>;
  readonly products: Map<LikeTerms<K>, LikeTerms<K>>;
}

/** A fraction that is a constant times a monomial. */
export interface SingleTerm<K> {
  readonly numerator: Multivariate<K>;
  readonly denominator: Multivariate<K>;
  readonly like: LikeTerms<K>;
}

const MOST_SHARED = 200_000;

/**
 * With a symbolic weight, millions of terms have the same few coefficients, each a constant times a power.
 * Sharing those makes their sums and products look-ups, and takes no memory for each term.
 */
export class SingleTerms<K> {
  private readonly ring: MultivariateRing<K>;
  private readonly byExponents = new Map<string, LikeTerms<K>>();
  private shared = 0;

  constructor(ring: MultivariateRing<K>) {
    this.ring = ring;
  }

  of({ exponents, coefficient }: Monomial<K>): SingleTerm<K> {
    const key = exponents.join();
    let like = this.byExponents.get(key);
    if (like === undefined) {
      like = { monomial: { exponents, coefficient: this.ring.ground.one }, multiples: new Map(), products: new Map() };
      if (this.hasRoom()) this.byExponents.set(key, like);
    }
    return this.multiple(like, coefficient);
  }

  /** The coefficient must not be zero. */
  multiple(like: LikeTerms<K>, coefficient: K): SingleTerm<K> {
    const known = like.multiples.get(coefficient);
    if (known !== undefined) return known;
    const term = {
      numerator: [{ exponents: like.monomial.exponents, coefficient }],
      denominator: this.ring.one,
      like,
    };
    if (typeof coefficient === 'number' && this.hasRoom()) like.multiples.set(coefficient, term);
    return term;
  }

  product(a: LikeTerms<K>, b: LikeTerms<K>): LikeTerms<K> {
    const known = a.products.get(b);
    if (known !== undefined) return known;
    const { like } = this.of(this.ring.mul([a.monomial], [b.monomial])[0]);
    if (this.hasRoom()) a.products.set(b, like);
    return like;
  }

  private hasRoom(): boolean {
    return this.shared++ < MOST_SHARED;
  }
}
