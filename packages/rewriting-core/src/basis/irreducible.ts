import { grouped, InputError, LimitError, quote } from '@shirshov/scalars';
import { lettersFor } from '../diamond/bounded.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Sort } from '../terms/signature.ts';
import { hasSort, SCALAR, unitsOf, whyNotFree } from '../terms/sorts.ts';
import { sampleIndices, WordPool } from '../terms/word-pool.ts';
import type { Word } from '../terms/word-table.ts';

/** The declared generators, or else one new letter for each sort. */
export function basisLetters<K>(system: System<K>): SymbolId[] {
  const { generators } = system.words.alphabet;
  if (generators.length > 0) return [...generators];
  return system.words.signature.sorts ? lettersFor(system, 1) : lettersFor(system).slice(0, 1);
}

/** Throws an `InputError` unless the theory has this sort, if one is named. */
export function requireSort<K>({ words }: System<K>, sort: Sort | undefined): void {
  const { sorts } = words.signature;
  const hasScalars = [...(sorts?.operators.values() ?? [])].some(({ to }) => to === SCALAR);
  if (sort !== undefined && !sorts?.names.includes(sort) && !(sort === SCALAR && hasScalars)) {
    const known = sorts ? `the sorts are ${sorts.names.join(', ')}` : 'the theory declares no sorts';
    throw new InputError(`unknown sort ${quote(sort)}; ${known}`, undefined, 'sort');
  }
}

/** Throws an `InputError` also if the elements are not combinations of words. */
export function requireWords<K>(system: System<K>, sort: Sort | undefined): void {
  const reason = whyNotFree(system.words);
  if (reason !== undefined) throw new InputError(reason);
  requireSort(system, sort);
}

/** Which words a count is of: those of one sort, or of all these. Nothing in a theory without sorts. */
export function sortsCounted<K>(
  { words }: System<K>,
  sort: Sort | undefined,
): { sort?: Sort; sorts?: readonly Sort[] } {
  const { sorts } = words.signature;
  return sorts ? { sorts: sorts.names, ...(sort !== undefined && { sort }) } : {};
}

export function requireSize<K>(system: System<K>, maxSize: number): void {
  if (!Number.isInteger(maxSize) || maxSize < 0) throw new InputError('the largest size must be a whole number');
  const { maxTerms } = system.words.budget;
  if (maxSize > maxTerms) throw new LimitError('terms', `there are more than ${grouped(maxTerms)} sizes`, 'maxTerms');
}

export const tooManyWords = (maxTerms: number, size: number): LimitError =>
  new LimitError('terms', `there are more than ${grouped(maxTerms)} irreducible words up to size ${size}`, 'maxTerms');

/**
 * The irreducible words of each size, found by trying every irreducible word times every irreducible factor.
 * The word 1 stands once for each sort that has it. `isPart` may rule out words that are in none of the sort.
 */
export function enumeration<K>(
  system: System<K>,
  sort?: Sort,
  isPart?: (word: Word) => boolean,
): (size: number) => readonly Word[] {
  const pool = new WordPool(
    system.words,
    basisLetters(system),
    isPart ?? ((word) => system.isIrreducible(word)),
    sampleIndices(system.words, 1),
  );
  let next = 0;
  let total = 0;
  return (size) => {
    const { maxTerms } = system.words.budget;
    for (; next <= size; next++) {
      system.words.budget.spend(1);
      try {
        total += pool.ofSize(next).length;
      } catch (error) {
        throw error instanceof LimitError && error.kind === 'terms' ? tooManyWords(maxTerms, next) : error;
      }
      if (total > maxTerms) throw tooManyWords(maxTerms, next);
    }
    const found = pool.ofSize(size);
    if (size === 0) return found.flatMap((one) => new Array<Word>(unitsOf(system.words.signature, sort)).fill(one));
    return sort === undefined ? found : found.filter((word) => hasSort(system.words, word, sort));
  };
}
