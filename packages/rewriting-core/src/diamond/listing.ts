import type { System } from '../system/system.ts';
import type { Ambiguity } from './ambiguity.ts';
import { BoundedAmbiguities, lettersFor } from './bounded.ts';
import { symbolicAmbiguities, whyNotSymbolic } from './symbolic.ts';
import { settledRules } from './symbolic-check.ts';

/** The ambiguities of a system, smallest first, and how far the list goes. */
export interface AmbiguityList<K = unknown> {
  readonly ambiguities: readonly Ambiguity<K>[];
  /** Absent when the list is complete. */
  readonly bound?: { readonly size: number; readonly generators?: readonly string[] };
}

const DEFAULT_LENGTH = 20;
const DEFAULT_SIZES = 12;

/**
 * The most general ambiguities where patterns decide the system, and otherwise those on concrete words.
 * Without `maxSize`, a concrete list ends with the size at which it passes twenty.
 */
export function ambiguities<K>(system: System<K>, maxSize?: number): AmbiguityList<K> {
  const { words, compare } = system;
  const sorted = (found: Iterable<Ambiguity<K>>): Ambiguity<K>[] => [...found].sort((a, b) => compare(a.word, b.word));
  const patterns = system.base === undefined && system.schemas().length === system.rules.size;
  if (
    whyNotSymbolic(system) === undefined ||
    (patterns && !system.order && system.schemas().every((r) => r.isLeftLinear))
  ) {
    const symbolic = symbolicAmbiguities(system);
    const sizes = symbolic.sizes.filter((size) => size <= (maxSize ?? size));
    const bound = maxSize !== undefined && sizes.length < symbolic.sizes.length ? { size: maxSize } : undefined;
    return { ambiguities: sizes.flatMap((size) => sorted(symbolic.ofSize(size))), bound };
  }
  const letters = lettersFor(system);
  const settled = settledRules(system);
  const search = new BoundedAmbiguities(system, letters, typeof settled === 'string' ? new Set() : settled);
  let found: Ambiguity<K>[] = [];
  let size = -1;
  do found = found.concat(sorted(search.ofSize(++size)));
  while (maxSize === undefined ? found.length < DEFAULT_LENGTH && size < DEFAULT_SIZES : size < maxSize);
  return { ambiguities: found, bound: { size, generators: letters.map((letter) => words.alphabet.name(letter)) } };
}
