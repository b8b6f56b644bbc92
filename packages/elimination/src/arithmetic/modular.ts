import type { Pacer } from '@shirshov/scalars';
import { type Coefficients, inverse, product, ratioOf, residue, sharedBigInt } from '@shirshov/scalars';
import type { IntList } from '../int-list.ts';
import type { PlainWords } from '../plain-words.ts';
import { type Arithmetic, type Row, RowStore, type Substitution, termCount } from '../rows.ts';
import { ModularSum, type RunningSum } from '../running-sums.ts';
import { Accumulator } from './accumulator.ts';

const EXACT = 2 ** 52;
const HALF_WORD = 2 ** 16;
/** A guess at how many tails an elimination adds to a row. */
const USUAL_STEPS = 16;

/** Rows over GF(p), with residues in doubles. Sums are reduced once, at the end, whenever that is exact. */
export class ModularArithmetic<K> implements Arithmetic<K> {
  readonly isPortable = true;
  private readonly field: Coefficients<K>;
  private readonly modulus: number;
  private readonly words: PlainWords;
  private readonly pacer: Pacer;
  private readonly store: RowStore;
  private readonly accumulator = new Accumulator();

  constructor(field: Coefficients<K>, words: PlainWords, pacer: Pacer) {
    this.field = field;
    this.modulus = Number(field.characteristic);
    this.words = words;
    this.pacer = pacer;
    this.store = new RowStore(words);
  }

  row(words: readonly number[], coefficients: readonly K[]): Row {
    const { modulus } = this;
    const p = BigInt(modulus);
    const reduce = (n: bigint): number => Number(((n % p) + p) % p);
    const writer = this.store.begin(words.length, words[0]);
    coefficients.forEach((scalar, i) => {
      const { numerator, denominator } = ratioOf(this.field, scalar);
      const value = product(reduce(numerator), inverse(reduce(denominator), modulus), modulus);
      if (value !== 0) writer.push(words[i], value);
    });
    return writer.finish(1, modulus);
  }

  coefficient(row: Row, index: number): K {
    return this.field.fromInteger(sharedBigInt(row.values[index]));
  }

  divisors(): K[] {
    return [];
  }

  substitute(row: Row, { targets, images }: Substitution): Row {
    const { accumulator, modulus } = this;
    const { values, start } = row;
    const count = termCount(row);
    const delayed = count * modulus * modulus < EXACT;
    let work = count + 1;
    for (let i = 0; i < count; i++) {
      const image = images[i];
      if (image !== undefined) work += termCount(image);
    }
    this.pacer.spend(work);
    accumulator.begin(this.words.count, work);
    for (let i = 0; i < count; i++) {
      const image = images[i];
      const factor = values[start + i];
      if (image === undefined) accumulator.add(targets[i], factor);
      else if (delayed) accumulator.addMultiple(image, factor);
      else this.addReducedMultiple(image, factor);
    }
    return this.collect();
  }

  eliminate(row: Row, pivots: readonly { readonly lead: number; readonly tail: Row }[]): Row {
    const { accumulator, modulus } = this;
    const delayed = (pivots.length + 1) * modulus * modulus < EXACT;
    accumulator.begin(this.words.count, USUAL_STEPS * termCount(row));
    accumulator.addMultiple(row, 1);
    const { sums } = accumulator;
    let work = termCount(row) + pivots.length;
    for (const { lead, tail } of pivots) {
      if (sums[lead] === 0) continue;
      const factor = residue(sums[lead], modulus);
      sums[lead] = 0;
      if (factor === 0) continue;
      work += termCount(tail);
      accumulator.reserve(termCount(tail));
      if (delayed) accumulator.addMultiple(tail, factor);
      else this.addReducedMultiple(tail, factor);
    }
    // A limit must not leave sums in the accumulator.
    const result = this.collect();
    this.pacer.spend(work);
    return result;
  }

  solve(row: Row, index: number): Row {
    const { modulus } = this;
    const factor = modulus - inverse(row.values[index], modulus);
    const writer = this.store.begin(termCount(row), row.words[index]);
    for (let i = row.start; i < row.end; i++)
      if (i !== index) writer.push(row.words[i], product(row.values[i], factor, modulus));
    return writer.finish(1, modulus);
  }

  runningSums(support: IntList): RunningSum[] {
    return [new ModularSum(this.modulus, this.words, support)];
  }

  private addReducedMultiple({ words, values, start, end }: Row, factor: number): void {
    const { accumulator, modulus } = this;
    const { sums } = accumulator;
    const shifted = residue(factor * HALF_WORD, modulus);
    for (let i = start; i < end; i++) {
      const word = words[i];
      accumulator.add(word, (values[i] >>> 16) * shifted + (values[i] & 0xffff) * factor);
      if (sums[word] > EXACT / 2) sums[word] = residue(sums[word], modulus);
    }
  }

  private collect(): Row {
    const { modulus } = this;
    const count = this.accumulator.finish();
    const { sums, touched } = this.accumulator;
    const writer = this.store.begin(count, touched[0]);
    for (let i = 0; i < count; i++) {
      const word = touched[i];
      const value = residue(sums[word], modulus);
      sums[word] = 0;
      if (value !== 0) writer.push(word, value);
    }
    return writer.finish(1, modulus);
  }
}
