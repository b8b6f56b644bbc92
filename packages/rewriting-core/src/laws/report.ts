import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { WordPool } from '../terms/word-pool.ts';
import type { Word } from '../terms/word-table.ts';

/** How far a test of laws goes. */
export interface LawOptions {
  /** The largest word to try. By default it stops where the words become many. */
  readonly maxSize?: number;
}

/** A broken law, with a message that names the words on which it fails. */
export interface Counterexample<Law extends string = string> {
  readonly law: Law;
  readonly message: string;
}

/** The outcome of a test on small words. To pass it is no proof. */
export interface LawReport<Law extends string = string> {
  /** The first that was met for each broken law. */
  readonly counterexamples: readonly Counterexample<Law>[];
  /** Every word up to this size, on these generators, was tried. */
  readonly maxSize: number;
  readonly generators: readonly string[];
}

/** With few symbols the words never become many. */
const LARGEST_DEFAULT_SIZE = 10;

/** The declared generators, or else two new letters. */
export function sampleLetters<K>({ words: { alphabet }, setting }: System<K>): SymbolId[] {
  if (alphabet.generators.length > 0) return [...alphabet.generators];
  const names: string[] = [];
  for (let i = 0; names.length < 2; i++) {
    const name = ['x', 'y', 'z'][i] ?? `x${i}`;
    if (!setting.isTaken(name)) names.push(name);
  }
  return names.map((name) => alphabet.letter(name));
}

export const wordsUpTo = (pool: WordPool, maxSize: number): Word[] =>
  Array.from({ length: maxSize + 1 }, (_, size) => pool.ofSize(size)).flat();

/** The largest size, from 1 on, up to which the pool has at most so many words. */
export function sizeWithin(pool: WordPool, most: number): number {
  let size = 1;
  while (size < LARGEST_DEFAULT_SIZE && wordsUpTo(pool, size + 1).length <= most) size++;
  return size;
}
