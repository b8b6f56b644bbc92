import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';

/** A polynomial with coefficient 1 at the word that it eliminates, as a combination of the summands by their numbers. */
interface Pivot<K> {
  readonly polynomial: Polynomial<K>;
  readonly combination: ReadonlyMap<number, K>;
  readonly age: number;
}

/**
 * Other coefficients with the same sum, under which each summand that depends linearly on earlier ones has 0.
 * It divides by constants only, so the result assumes nothing new of the parameters.
 */
export function shortened<K>(algebra: FreeAlgebra<K>, summands: readonly Polynomial<K>[], given: readonly K[]): K[] {
  const { ring, words } = algebra;
  const coefficients = [...given];
  const rows = new Map<Word, Pivot<K>>();
  const isPivot = (c: K): boolean => ring.nonVanishing([c]).length === 0 && ring.inverse(c) !== undefined;
  const takeIn = (index: number): void => {
    let f = summands[index];
    const combination = new Map([[index, ring.one]]);
    for (;;) {
      // A row holds no pivot of an older one, so taking the oldest first ends.
      let oldest: [Word, Pivot<K>] | undefined;
      for (const word of f.words) {
        const row = rows.get(word);
        if (row && (oldest === undefined || row.age < oldest[1].age)) oldest = [word, row];
      }
      if (oldest === undefined) break;
      const [pivot, row] = oldest;
      const c = ring.neg(f.coefficientOf(pivot));
      f = algebra.add(f, algebra.scale(c, row.polynomial));
      words.budget.spend(row.combination.size);
      for (const [i, k] of row.combination) {
        const sum = ring.add(combination.get(i) ?? ring.zero, ring.mul(c, k));
        if (ring.isZero(sum)) combination.delete(i);
        else combination.set(i, sum);
      }
    }
    if (f.isZero()) {
      const c = ring.neg(coefficients[index]);
      // A limit may strike in the arithmetic, so nothing changes until all is computed.
      const changed = [...combination].map(([i, k]) => [i, ring.add(coefficients[i], ring.mul(c, k))] as const);
      for (const [i, k] of changed) coefficients[i] = k;
      return;
    }
    const at = f.coefficients.findLastIndex(isPivot);
    const inverse = at < 0 ? undefined : ring.inverse(f.coefficients[at]);
    if (inverse === undefined) return;
    for (const [i, k] of combination) combination.set(i, ring.mul(inverse, k));
    rows.set(f.words[at], { polynomial: algebra.scale(inverse, f), combination, age: rows.size });
  };
  try {
    words.budget.within({ maxSteps: ALLOWANCES.shorterCofactors }, () => {
      for (const index of summands.keys()) takeIn(index);
    });
  } catch (error) {
    asLimit(error);
    words.budget.poll();
  }
  return coefficients;
}
