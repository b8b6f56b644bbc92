import type { System } from '../system/system.ts';
import type { Sort } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import { regularForm } from './count.ts';
import { enumeration, requireSize, requireWords } from './irreducible.ts';

/**
 * Entry n holds the irreducible words of size n, in ascending order. They are on the declared generators, or on one
 * generator if none is declared. They span the algebra if rewriting ends, and are a basis where `uniqueness` says so.
 * Without `sort` they are those of all sorts, and 1 stands once for each sort that has it.
 */
export function irreducibleWords<K>(system: System<K>, maxSize: number, sort?: Sort): Word[][] {
  requireSize(system, maxSize);
  requireWords(system, sort);
  const ofSize = enumeration(system, sort, sort === undefined ? undefined : regularForm(system, sort)?.language.isPart);
  return Array.from({ length: maxSize + 1 }, (_, size) => [...ofSize(size)].sort(system.compare));
}
