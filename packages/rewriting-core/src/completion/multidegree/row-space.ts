import { Echelon, EMPTY_WORD, Workspace } from '@shirshov/elimination';
import type { Coefficients, Paced, Pacer } from '@shirshov/scalars';

/** A vector by its entries. The columns are distinct and in any sequence. */
export interface SparseVector<K> {
  readonly columns: readonly number[];
  readonly values: readonly K[];
}

/**
 * The span of some vectors over a field, by exact sparse Gauss-Jordan elimination. The columns are numbered from 0, and
 * the pivot of a row is its greatest column.
 */
export class RowSpace<K> {
  /** Column i is the word that consists of letter i. */
  private readonly space: Workspace<K>;
  private readonly echelon: Echelon;

  constructor(field: Coefficients<K>, columns: number, pacer: Pacer) {
    this.space = new Workspace(columns, field, pacer);
    this.echelon = new Echelon(this.space, []);
  }

  /** Adds a vector. The result is the new pivot, or nothing if the vector was in the span. */
  *insert({ columns, values }: SparseVector<K>): Paced<number | undefined> {
    const { words, arithmetic } = this.space;
    const places = columns.map((column) => words.append(EMPTY_WORD, column));
    const lead = yield* this.echelon.insert(arithmetic.row(places, values));
    return lead === undefined ? undefined : words.lasts[lead];
  }

  /** The pivots, in the sequence in which they were found. */
  pivots(): number[] {
    return this.echelon.leads().map((place) => this.space.words.lasts[place]);
  }

  /** What each pivot equals modulo the span, in columns that are no pivots. The pivots ascend. */
  *solved(): Paced<Map<number, SparseVector<K>>> {
    const { words, arithmetic, pacer } = this.space;
    const solved = new Map<number, SparseVector<K>>();
    for (const { lead, tail } of yield* this.echelon.rules()) {
      const columns: number[] = [];
      const values: K[] = [];
      pacer.spend(tail.end - tail.start);
      for (let i = tail.start; i < tail.end; i++) {
        columns.push(words.lasts[tail.words[i]]);
        values.push(arithmetic.coefficient(tail, i));
      }
      solved.set(words.lasts[lead], { columns, values });
    }
    return solved;
  }

  /** The results hold at all values of the parameters at which the vectors are defined and none of these is zero. */
  divisors(): K[] {
    return this.space.arithmetic.divisors();
  }
}
