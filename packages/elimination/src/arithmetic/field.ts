import type { Pacer } from '@shirshov/scalars';
import { type Coefficients, invert, isGeneric } from '@shirshov/scalars';
import type { PlainWords } from '../plain-words.ts';
import { type Arithmetic, type Row, RowStore, type Substitution, termCount, type Wide } from '../rows.ts';

interface Scalars<K> extends Wide {
  readonly values: readonly K[];
}

/** A guess, since a field does not tell the size of its scalars. */
const SCALAR_BYTES = 100;
/** The work of one product of scalars, in operations on doubles. */
const SCALAR_COST = 32;

const valuesOf = <K>(row: Row): readonly K[] => (row.wide as Scalars<K>).values;

/** Rows over any field, by its own operations on one scalar at a time. */
export class FieldArithmetic<K> implements Arithmetic<K> {
  private readonly field: Coefficients<K>;
  private readonly pacer: Pacer;
  private readonly store: RowStore;
  private readonly pivots: K[] = [];

  constructor(field: Coefficients<K>, words: PlainWords, pacer: Pacer) {
    this.field = field;
    this.pacer = pacer;
    this.store = new RowStore(words);
  }

  row(words: ArrayLike<number>, coefficients: readonly K[]): Row {
    const writer = this.store.begin(words.length, words[0]);
    const values: K[] = [];
    for (const [i, value] of coefficients.entries()) {
      if (this.field.isZero(value)) continue;
      writer.push(words[i], 1);
      values.push(value);
    }
    const wide: Scalars<K> = { values, bytes: SCALAR_BYTES * values.length };
    return writer.finish(1, 1, wide);
  }

  coefficient(row: Row, index: number): K {
    return valuesOf<K>(row)[index - row.start];
  }

  substitute(row: Row, { targets, images }: Substitution): Row {
    const { field } = this;
    const sums = new Map<number, K>();
    const add = (word: number, value: K): void => {
      const sum = sums.get(word);
      sums.set(word, sum === undefined ? value : field.add(sum, value));
    };
    for (const [i, factor] of valuesOf<K>(row).entries()) {
      const image = images[i];
      this.pacer.spend(SCALAR_COST * (image === undefined ? 1 : termCount(image)));
      if (image === undefined) add(targets[i], factor);
      else
        for (const [j, value] of valuesOf<K>(image).entries())
          add(image.words[image.start + j], field.mul(factor, value));
    }
    return this.row([...sums.keys()], [...sums.values()]);
  }

  solve(row: Row, index: number): Row {
    const { field } = this;
    const pivot = this.coefficient(row, index);
    if (isGeneric(field)) this.pivots.push(pivot);
    const factor = field.neg(invert(field, pivot));
    const values = valuesOf<K>(row).map((value, i) =>
      row.start + i === index ? field.zero : field.mul(factor, value),
    );
    return this.row(row.words.subarray(row.start, row.end), values);
  }

  divisors(): K[] {
    return this.pivots;
  }
}
