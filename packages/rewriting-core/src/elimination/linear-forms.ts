import type { Paced, Pacer } from '../base/pacer.ts';
import { type Coefficients, invert } from '../coefficients/coefficients.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import { supportsCharacteristic } from './complete.ts';
import { Echelon } from './echelon.ts';
import { Workspace } from './workspace.ts';

/** Whether scalars fit the rows of elimination: the rationals, or a small prime field. */
export const hasPlainScalars = <K>(ring: Coefficients<K>): boolean =>
  ring.parameters.size === 0 && ring.name !== 'ZZ' && supportsCharacteristic(ring.characteristic);

export const scalarOf = <K>(ring: Coefficients<K>, numerator: bigint, denominator: bigint): K =>
  denominator === 1n
    ? ring.fromInteger(numerator)
    : ring.mul(ring.fromInteger(numerator), invert(ring, ring.fromInteger(denominator)));

const NO_LETTERS: readonly number[] = [];

/** The span of polynomials in given words, with plain scalars. Each word is taken as one letter of a workspace. */
export class LinearForms<K> {
  private readonly algebra: FreeAlgebra<K>;
  private readonly columns: readonly Word[];
  private readonly space: Workspace;
  private readonly echelon: Echelon;
  private readonly places: ReadonlyMap<Word, number>;

  /** The columns ascend. */
  constructor(algebra: FreeAlgebra<K>, columns: readonly Word[], pacer: Pacer) {
    this.algebra = algebra;
    this.columns = columns;
    this.space = new Workspace(columns.length, algebra.ring.characteristic, pacer);
    this.echelon = new Echelon(this.space, []);
    this.places = new Map(columns.map((word, rank) => [word, this.space.words.of([rank])]));
  }

  *insert(f: Polynomial<K>): Paced<void> {
    const places = f.words.map((word) => {
      const place = this.places.get(word);
      if (place === undefined) throw new Error('a row has a word that is no column');
      return place;
    });
    const ratios = f.coefficients.map((c) => this.algebra.ring.expand(c).above[0]);
    yield* this.echelon.insert(this.space.arithmetic.row(places, ratios));
  }

  leads(): Word[] {
    return this.echelon.leads().map((place) => this.wordAt(place));
  }

  /** What each leading word equals, in the other words. */
  *solved(): Paced<[Word, Polynomial<K>][]> {
    const { algebra, space } = this;
    return (yield* this.echelon.rules()).map(({ lead, tail }) => {
      const words: Word[] = [];
      const coefficients: K[] = [];
      space.pacer.spend(tail.end - tail.start);
      for (let i = tail.start; i < tail.end; i++) {
        const { numerator, denominator } = space.arithmetic.negatedTerm(tail, i, NO_LETTERS);
        words.push(this.wordAt(tail.words[i]));
        coefficients.push(scalarOf(algebra.ring, -numerator, denominator));
      }
      return [this.wordAt(lead), algebra.fromTerms(words, coefficients)];
    });
  }

  private wordAt(place: number): Word {
    return this.columns[this.space.words.lasts[place]];
  }
}
