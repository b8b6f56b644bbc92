import { Echelon, Workspace } from '@shirshov/elimination';
import type { Paced, Pacer } from '@shirshov/scalars';
import { type Coefficients, isField, isGeneric } from '@shirshov/scalars';
import type { FreeAlgebra } from '../../terms/free-algebra.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import type { Word } from '../../terms/word-table.ts';

/** Whether the scalars are a field without free parameters. */
export const hasPlainScalars = <K>(ring: Coefficients<K>): boolean => isField(ring) && !isGeneric(ring);

/** The span of polynomials in given words, with plain scalars. Each word is taken as one letter of a workspace. */
export class LinearForms<K> {
  private readonly algebra: FreeAlgebra<K>;
  private readonly columns: readonly Word[];
  private readonly space: Workspace<K>;
  private readonly echelon: Echelon;
  private readonly places: ReadonlyMap<Word, number>;

  /** The columns ascend. */
  constructor(algebra: FreeAlgebra<K>, columns: readonly Word[], pacer: Pacer) {
    this.algebra = algebra;
    this.columns = columns;
    this.space = new Workspace(columns.length, algebra.ring, pacer);
    this.echelon = new Echelon(this.space, []);
    this.places = new Map(columns.map((word, rank) => [word, this.space.words.of([rank])]));
  }

  *insert(f: Polynomial<K>): Paced<void> {
    const places = f.words.map((word) => {
      const place = this.places.get(word);
      if (place === undefined) throw new Error('a row has a word that is no column');
      return place;
    });
    yield* this.echelon.insert(this.space.arithmetic.row(places, f.coefficients));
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
        words.push(this.wordAt(tail.words[i]));
        coefficients.push(space.arithmetic.coefficient(tail, i));
      }
      return [this.wordAt(lead), algebra.fromTerms(words, coefficients)];
    });
  }

  private wordAt(place: number): Word {
    return this.columns[this.space.words.lasts[place]];
  }
}
