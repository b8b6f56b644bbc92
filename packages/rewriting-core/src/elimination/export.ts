import type { Paced } from '../base/pacer.ts';
import type { PlainRule } from './presentation.ts';
import { byteSize, type Row, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

const MOST_SHARED = 2 ** 16;

/** Writes rules with the field's own scalars, and descending tails. */
export function* plainRules<K>(space: Workspace<K>, rules: readonly Rule[]): Paced<PlainRule<K>[]> {
  const { words, arithmetic, pacer } = space;
  const ranks = new Int32Array(words.count);
  const used: number[] = [];
  for (const { tail } of rules)
    for (let i = tail.start; i < tail.end; i++) if (ranks[tail.words[i]]++ === 0) used.push(tail.words[i]);
  used.sort((u, v) => space.compare(v, u));
  for (let rank = 0; rank < used.length; rank++) ranks[used[rank]] = rank;
  const indices = new Int32Array(used.length);
  const integers = new Map<number, K>();
  const scalar = (row: Row, index: number): K => {
    if (row.wide !== undefined || row.denominator !== 1) return arithmetic.coefficient(row, index);
    let value = integers.get(row.values[index]);
    if (value === undefined) {
      value = arithmetic.coefficient(row, index);
      if (integers.size < MOST_SHARED) integers.set(row.values[index], value);
    }
    return value;
  };
  const written: PlainRule<K>[] = [];
  for (const { lead, tail } of rules) {
    const order = new Int32Array(termCount(tail));
    for (let i = tail.start; i < tail.end; i++) {
      const rank = ranks[tail.words[i]];
      order[i - tail.start] = rank;
      indices[rank] = i;
    }
    order.sort();
    const coefficients = new Array<K>(order.length);
    for (let i = 0; i < order.length; i++) {
      coefficients[i] = scalar(tail, indices[order[i]]);
      order[i] = used[order[i]];
    }
    written.push({ lead, words: order, coefficients });
    pacer.note(byteSize(tail));
    if (pacer.due) yield;
  }
  return written;
}
