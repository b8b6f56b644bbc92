import { grouped, InputError, LimitError } from '@shirshov/scalars';
import { lettersFor } from '../diamond/bounded.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { sampleIndices, WordPool } from '../terms/word-pool.ts';
import type { Word } from '../terms/word-table.ts';

/** The declared generators, or else one new letter. */
export function basisLetters<K>(system: System<K>): SymbolId[] {
  const { generators } = system.words.alphabet;
  return generators.length > 0 ? [...generators] : lettersFor(system).slice(0, 1);
}

export function requireSize<K>(system: System<K>, maxSize: number): void {
  if (!Number.isInteger(maxSize) || maxSize < 0) throw new InputError('the largest size must be a whole number');
  const { maxTerms } = system.words.budget;
  if (maxSize > maxTerms) throw new LimitError('terms', `there are more than ${grouped(maxTerms)} sizes`, 'maxTerms');
}

export const tooManyWords = (maxTerms: number, size: number): LimitError =>
  new LimitError('terms', `there are more than ${grouped(maxTerms)} irreducible words up to size ${size}`, 'maxTerms');

/** The irreducible words of each size, found by trying every irreducible word times every irreducible factor. */
export function enumeration<K>(system: System<K>): (size: number) => readonly Word[] {
  const pool = new WordPool(
    system.words,
    basisLetters(system),
    (word) => system.isIrreducible(word),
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
    return pool.ofSize(size);
  };
}

/**
 * Entry n holds the irreducible words of size n, in ascending order. They are on the declared generators, or on one
 * generator if none is declared. They span the algebra if rewriting ends, and are a basis where `uniqueness` says so.
 */
export function irreducibleWords<K>(system: System<K>, maxSize: number): Word[][] {
  requireSize(system, maxSize);
  const ofSize = enumeration(system);
  return Array.from({ length: maxSize + 1 }, (_, size) => [...ofSize(size)].sort(system.compare));
}
