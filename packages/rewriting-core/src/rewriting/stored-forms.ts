import { requireRoom, WRITES_BETWEEN_WEIGHINGS } from '@shirshov/scalars';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { grown, type Word } from '../terms/word-table.ts';

const BYTES_IN_AN_ENTRY = 16;

/** Many polynomials in one flat array. Form n is the terms from `start(n)` up to `start(n + 1)`. */
export class StoredForms<K> {
  terms = 0;
  private forms = 0;
  private starts = new Int32Array(256);
  /** Two numbers a term: the word, and where its coefficient is in `coefficients`. */
  private entries = new Int32Array(1024);
  /** The coefficient 1 is stored once, and so is a run of equal ones. */
  private readonly coefficients: K[];
  private readonly algebra: FreeAlgebra<K>;
  private nextWeighing = WRITES_BETWEEN_WEIGHINGS;

  constructor(algebra: FreeAlgebra<K>) {
    this.algebra = algebra;
    this.coefficients = [algebra.ring.one];
  }

  start(form: number): number {
    return this.starts[form];
  }

  word(term: number): Word {
    return this.entries[2 * term];
  }

  coefficient(term: number): K {
    return this.coefficients[this.entries[2 * term + 1]];
  }

  /** Adds a term to the form that is being written. */
  readonly add = (word: Word, coefficient: K): void => {
    const { coefficients } = this;
    const at = 2 * this.terms++;
    if (at >= this.entries.length) this.entries = grown(this.entries, at);
    if (coefficient !== coefficients[0] && coefficient !== coefficients[coefficients.length - 1])
      coefficients.push(coefficient);
    this.entries[at] = word;
    this.entries[at + 1] = coefficient === coefficients[0] ? 0 : coefficients.length - 1;
  };

  /** Ends the form that is being written, and returns its number. */
  finish(): number {
    if (++this.forms >= this.starts.length) this.starts = grown(this.starts, this.forms);
    this.starts[this.forms] = this.terms;
    if (this.terms >= this.nextWeighing) this.weigh();
    return this.forms - 1;
  }

  private weigh(): void {
    const { algebra, coefficients, terms } = this;
    this.nextWeighing = terms + WRITES_BETWEEN_WEIGHINGS;
    requireRoom(algebra.words.budget, algebra.ring, coefficients, coefficients.length, BYTES_IN_AN_ENTRY * terms);
  }
}
