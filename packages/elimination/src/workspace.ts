import type { Coefficients, Pacer } from '@shirshov/scalars';
import { arithmeticFor } from './arithmetic/choose.ts';
import { type Specialisation, specialisationOf } from './arithmetic/specialise.ts';
import { EMPTY_WORD, PlainWords } from './plain-words.ts';
import type { PlainOrder, PlainPolynomial, Presentation } from './presentation.ts';
import { type Arithmetic, type Row, Substitution, termCount } from './rows.ts';

export const NO_WORD = -1;

/** The monic relation lead - tail. Every word of the tail is smaller than the leading word. */
export interface Rule {
  readonly lead: number;
  readonly letters: readonly number[];
  readonly tail: Row;
}

/** The free algebra in which one completion runs. */
export class Workspace<K = unknown> {
  readonly words: PlainWords;
  readonly generators: number;
  readonly field: Coefficients<unknown>;
  readonly pacer: Pacer;
  readonly arithmetic: Arithmetic<K>;
  readonly specialisation: () => Specialisation<K> | undefined;
  private readonly isOne: (row: Row) => boolean;
  readonly one: K;
  readonly order: PlainOrder | undefined;
  readonly isWord: Presentation<K>['isWord'];
  readonly compare: (u: number, v: number) => number;
  private readonly signs: Row;
  private readonly operands = new Substitution();

  constructor(
    generators: number,
    field: Coefficients<K>,
    pacer: Pacer,
    order?: PlainOrder,
    isWord?: Presentation<K>['isWord'],
  ) {
    this.isWord = isWord;
    this.generators = generators;
    this.words = new PlainWords(generators);
    this.field = field as Coefficients<unknown>;
    this.pacer = pacer;
    this.order = order;
    this.compare = order?.on(this.words) ?? ((u, v) => this.words.compare(u, v));
    this.arithmetic = arithmeticFor(field, this.words, pacer);
    this.isOne = (row) => field.equals(this.arithmetic.coefficient(row, row.start), field.one);
    this.specialisation = () => specialisationOf(field);
    this.one = field.one;
    // Only the coefficients of this row are ever read.
    this.signs = this.arithmetic.row([EMPTY_WORD, EMPTY_WORD], [field.one, field.neg(field.one)]);
  }

  rowOf(terms: PlainPolynomial<K>): Row {
    const words = terms.map(({ letters }) => {
      this.pacer.spend(letters.length);
      return this.words.of(letters);
    });
    return this.arithmetic.row(
      words,
      terms.map(({ coefficient }) => coefficient),
    );
  }

  /** The word that a row is, with the coefficient 1; or else `NO_WORD`. */
  wordOf(row: Row): number {
    if (termCount(row) !== 1) return NO_WORD;
    const isOne = row.wide === undefined ? row.values[row.start] === row.denominator : this.isOne(row);
    return isOne ? row.words[row.start] : NO_WORD;
  }

  subtract(a: Row, b: Row): Row {
    this.operands.images[0] = a;
    this.operands.images[1] = b;
    return this.arithmetic.substitute(this.signs, this.operands);
  }

  relationOf({ lead, tail }: Rule): Row {
    return this.subtract(this.arithmetic.row([lead], [this.one]), tail);
  }

  /** A non-zero row, solved for its leading word. */
  ruleOf(row: Row): Rule {
    const index = this.leadingIndex(row);
    const lead = row.words[index];
    return { lead, letters: this.words.letters(lead), tail: this.arithmetic.solve(row, index) };
  }

  /** Ascending by the length of the leading word, and then in the order. */
  readonly byLead = (a: Rule, b: Rule): number => a.letters.length - b.letters.length || this.compare(a.lead, b.lead);

  /** The index of the leading term of a non-zero row. */
  leadingIndex({ words, start, end }: Row): number {
    let best = start;
    for (let i = start + 1; i < end; i++) if (this.compare(words[i], words[best]) > 0) best = i;
    return best;
  }

  degree({ words, start, end }: Row): number {
    let degree = 0;
    for (let i = start; i < end; i++) degree = Math.max(degree, this.words.lengths[words[i]]);
    return degree;
  }
}
