import type { Paced } from '@shirshov/scalars';
import type { PlainRule } from './presentation.ts';
import { byteSize, type Row, termCount } from './rows.ts';
import type { Salvage } from './salvage.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Integers from -`SHARED` up to `SHARED` are converted once. */
const SHARED = 2 ** 16;
/** A row with at least this share of the words between its greatest and its least is ordered by a scan of them. */
const DENSE = 1 / 24;

/** Sorts the distinct ranks, each of which has `stamp` in `stamps`. */
function sortRanks(order: Int32Array, stamps: Int32Array, stamp: number, least: number, most: number): void {
  if (order.length < DENSE * (most - least)) order.sort();
  else for (let rank = least, i = 0; rank <= most; rank++) if (stamps[rank] === stamp) order[i++] = rank;
}

function mark({ words, start, end }: Row, marks: Int32Array): void {
  for (let i = start; i < end; i++) marks[words[i]] = 1;
}

/** The words that are marked, from the greatest down. */
function descending({ words, order, compare }: Workspace, marks: Int32Array): number[] {
  const ascending = order ? Int32Array.from(marks.keys()) : words.inOrder();
  const used: number[] = [];
  for (let i = ascending.length - 1; i >= 0; i--) if (marks[ascending[i]] !== 0) used.push(ascending[i]);
  return order ? used.sort((u, v) => compare(v, u)) : used;
}

/** Writes rules with the field's own scalars, and descending tails. A rule that is given up leaves a gap. */
export function* plainRules<K>(
  space: Workspace<K>,
  rules: readonly Rule[],
  salvage: Salvage,
): Paced<(PlainRule<K> | undefined)[]> {
  const { words, arithmetic, pacer } = space;
  const ranks = new Int32Array(words.count);
  for (const { tail } of rules) mark(tail, ranks);
  const used = pacer.budget.unlimited(() => descending(space, ranks));
  for (let rank = 0; rank < used.length; rank++) ranks[used[rank]] = rank;
  const indices = new Int32Array(used.length);
  const stamps = new Int32Array(used.length);
  let stamp = 0;
  const integers = new Array<K | undefined>(used.length < 256 ? 0 : 2 * SHARED);
  const scalar = (row: Row, index: number): K => {
    if (row.wide !== undefined || row.denominator !== 1) return arithmetic.coefficient(row, index);
    const at = row.values[index] + SHARED;
    if (at < 0 || at >= integers.length) return arithmetic.coefficient(row, index);
    integers[at | 0] ??= arithmetic.coefficient(row, index);
    return integers[at | 0] as K;
  };
  const write = ({ lead, tail }: Rule): PlainRule<K> => {
    const order = new Int32Array(termCount(tail));
    let least = used.length;
    let most = -1;
    stamp++;
    for (let i = tail.start; i < tail.end; i++) {
      const rank = ranks[tail.words[i]];
      order[i - tail.start] = rank;
      indices[rank] = i;
      stamps[rank] = stamp;
      if (rank < least) least = rank;
      if (rank > most) most = rank;
    }
    sortRanks(order, stamps, stamp, least, most);
    const coefficients = new Array<K>(order.length);
    const all = arithmetic.coefficients?.(tail);
    for (let i = 0; i < order.length; i++) {
      const index = indices[order[i]];
      coefficients[i] = all ? all[index - tail.start] : scalar(tail, index);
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
