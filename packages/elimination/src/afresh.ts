import type { Ambiguity } from './overlaps.ts';
import { EMPTY_WORD } from './plain-words.ts';
import { Reducers } from './reducers.ts';
import { type Row, termCount } from './rows.ts';
import { type Rule, Workspace } from './workspace.ts';

/** What it takes to decide whether compositions resolve. */
export type Resolver = Pick<Reducers, 'automaton' | 'joins' | 'beginRound' | 'compositions'>;

/**
 * A reducer whose work depends on the rules alone. That of a completion also depends on what it has stored and on the
 * order of terms in memory, and so on how threads divided the rounds. The remainders are in a table of words of their own.
 */
export function afresh(space: Workspace, rules: readonly Rule[], isTopDown: boolean): Resolver {
  const copy = new Workspace(space.generators, space.field, space.pacer);
  const { words } = space;
  const copied = new Int32Array(words.count);
  const wordOf = (word: number): number => {
    if (word === EMPTY_WORD || copied[word] !== EMPTY_WORD) return copied[word];
    const prefix = words.prefixes[word];
    copied[prefix] ||= copy.words.of(words.letters(prefix));
    copied[word] = copy.words.append(copied[prefix], words.lasts[word]);
    return copied[word];
  };
  const ranks = new Int32Array(words.count);
  const ascending = words.inOrder();
  for (let rank = 0; rank < ascending.length; rank++) ranks[ascending[rank]] = rank;
  const places = new Int32Array(words.count);
  const sorted = (row: Row): Row => {
    space.pacer.spend(termCount(row));
    const order = new Int32Array(termCount(row));
    for (let i = row.start; i < row.end; i++) {
      order[i - row.start] = ranks[row.words[i]];
      places[ranks[row.words[i]]] = i;
    }
    order.sort();
    const indices = order.map((rank) => places[rank]);
    for (let i = 0; i < order.length; i++) order[i] = wordOf(row.words[indices[i]]);
    if (copy.arithmetic.rearranged) return copy.arithmetic.rearranged(row, indices, order);
    // A row of residues has one form only, and so is copied as it stands.
    const values = new Float64Array(order.length);
    for (let i = 0; i < order.length; i++) values[i] = row.values[indices[i]];
    return { words: order, values, start: 0, end: order.length, denominator: 1, height: row.height, wide: undefined };
  };
  const copyOf = (rule: Rule): Rule => {
    let tail: Row | undefined;
    return {
      lead: copy.words.of(rule.letters),
      letters: rule.letters,
      get tail() {
        tail ??= sorted(rule.tail);
        return tail;
      },
    };
  };
  const copies = new Map(rules.map((rule) => [rule, copyOf(rule)]));
  const moved = ({ first, second, length }: Ambiguity): Ambiguity => ({
    first: copies.get(first) ?? copyOf(first),
    second: copies.get(second) ?? copyOf(second),
    length,
  });
  const reducer = new Reducers(copy, isTopDown ? 0 : Number.POSITIVE_INFINITY);
  reducer.update([...copies.values()], 0, 0);
  return {
    automaton: reducer.automaton,
    // Long tails are copied only when a reduction needs them.
    joins: (ambiguity) =>
      termCount(ambiguity.first.tail) === 1 &&
      termCount(ambiguity.second.tail) === 1 &&
      reducer.joins(moved(ambiguity)),
    beginRound: (count) => reducer.beginRound(count),
    compositions: (ambiguities) => reducer.compositions(ambiguities.map(moved)),
  };
}
