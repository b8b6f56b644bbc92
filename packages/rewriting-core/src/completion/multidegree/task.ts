import type { Word } from '../../terms/word-table.ts';
import type { Multidegree } from './region.ts';
import type { Member } from './span.ts';

/** What one multidegree is made from. */
export interface Task<K> {
  readonly degree: Multidegree;
  /** The letters, and the operations applied to normal words. */
  readonly factors: Word[];
  readonly products: Word[];
  readonly rows: Iterable<Member<K>>[];
}

export function taskAt<K>(tasks: Map<string, Task<K>>, degree: Multidegree): Task<K> {
  const task = tasks.get(degree.join()) ?? { degree, factors: [], products: [], rows: [] };
  tasks.set(degree.join(), task);
  return task;
}
