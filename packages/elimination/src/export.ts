import type { Paced } from '@shirshov/scalars';
import type { PlainRule } from './presentation.ts';
import { byteSize, type Row, termCount } from './rows.ts';
import type { Salvage } from './salvage.ts';
import type { Rule, Workspace } from './workspace.ts';

const MOST_SHARED = 2 ** 16;

/** Writes rules with the field's own scalars, and descending tails. A rule that is given up leaves a gap. */
export function* plainRules<K>(
  space: Workspace<K>,
  rules: readonly Rule[],
  salvage: Salvage,
): Paced<(PlainRule<K> | undefined)[]> {
  const { words, arithmetic, pacer } = space;
  const ranks = new Int32Array(words.count);
  const used: number[] = [];
  for (const { tail } of rules)
    for (let i = tail.start; i < tail.end; i++) if (ranks[tail.words[i]]++ === 0) used.push(tail.words[i]);
  pacer.budget.unlimited(() => used.sort((u, v) => space.compare(v, u)));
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
  const write = ({ lead, tail }: Rule): PlainRule<K> => {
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
    return { lead, words: order, coefficients };
  };
  const written: (PlainRule<K> | undefined)[] = [];
  for (const rule of rules) {
    written.push(salvage.attempt(termCount(rule.tail), () => write(rule)));
    pacer.note(byteSize(rule.tail));
    if (pacer.due) yield;
  }
  return written;
}
