import type { Polynomial, Word } from '@shirshov/rewriting-core';

type Multiple<K> = readonly [coefficient: K, row: number];

/** The vector that was added with `label`, minus the `earlier` rows, divided by `divisor`. */
interface Row<K, T> {
  readonly vector: Polynomial<K>;
  /** Its coefficient is 1 here, and 0 in all later rows. */
  readonly pivot: Word;
  readonly label: T;
  readonly earlier: readonly Multiple<K>[];
  readonly divisor: K;
  readonly inverse: K;
}

/** Gaussian elimination that waits for one vector to fall into the span, and then says how it does. */
export class LinearSpan<K, T> {
  private readonly rows: Row<K, T>[] = [];
  /** The target is `rest` plus these multiples. */
  private readonly taken: Multiple<K>[] = [];
  private rest: Polynomial<K>;

  constructor(target: Polynomial<K>) {
    this.rest = target;
  }

  holdsTarget(): boolean {
    return this.rest.isZero();
  }

  /** A vector that would need a division by what is no unit is left out. */
  add(given: Polynomial<K>, label: T): void {
    const { algebra } = given;
    const { ring } = algebra;
    const earlier: Multiple<K>[] = [];
    const left = this.rows.reduce((f, _, i) => this.cleared(f, i, earlier), given);
    // A constant pivot assumes nothing of the parameters.
    const terms = left.terms().filter(({ coefficient }) => ring.inverse(coefficient) !== undefined);
    const chosen = terms.find(({ coefficient }) => ring.nonVanishing([coefficient]).length === 0) ?? terms.at(0);
    const inverse = chosen && ring.inverse(chosen.coefficient);
    if (chosen === undefined || inverse === undefined) return;
    const vector = algebra.scale(inverse, left);
    this.rows.push({ vector, pivot: chosen.word, label, earlier, divisor: chosen.coefficient, inverse });
    this.rest = this.cleared(this.rest, this.rows.length - 1, this.taken);
  }

  /** The target as a sum of the vectors that were added, in their sequence, and the divisions that this rests on. */
  combination(): { readonly summands: (readonly [K, T])[]; readonly divisors: K[] } {
    const { ring } = this.rest.algebra;
    const weights = this.rows.map(() => ring.zero);
    for (const [c, i] of this.taken) weights[i] = c;
    const [summands, divisors]: [[K, T][], K[]] = [[], []];
    for (const [i, { label, earlier, divisor, inverse }] of [...this.rows.entries()].reverse()) {
      if (ring.isZero(weights[i])) continue;
      const weight = ring.mul(weights[i], inverse);
      summands.unshift([weight, label]);
      divisors.push(divisor);
      for (const [c, j] of earlier) weights[j] = ring.sub(weights[j], ring.mul(weight, c));
    }
    return { summands, divisors };
  }

  private cleared(f: Polynomial<K>, row: number, log: Multiple<K>[]): Polynomial<K> {
    const { algebra } = f;
    const { vector, pivot } = this.rows[row];
    const c = f.coefficientOf(pivot);
    if (algebra.ring.isZero(c)) return f;
    log.push([c, row]);
    return algebra.sub(f, algebra.scale(c, vector));
  }
}
