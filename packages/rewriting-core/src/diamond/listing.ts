import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { Ambiguity } from './ambiguity.ts';

/** The ambiguities of a system, smallest first, and how far the list goes. */
export interface AmbiguityList<K = unknown> {
  readonly ambiguities: readonly Ambiguity<K>[];
  /** Absent when the list is complete. */
  readonly bound?: { readonly size: number; readonly generators?: readonly string[] };
}

/**
 * The most general ambiguities where patterns decide the system, and otherwise those on concrete words.
 * Without `maxSize`, a concrete list ends with the size at which it passes twenty.
 */
export const ambiguities = <K>(system: System<K>, maxSize?: number): AmbiguityList<K> =>
  answer(system, 'ambiguities', { maxSize });
