import type { Ambiguity } from './overlaps.ts';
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
  const sorted = (row: Row): Row => {
    space.pacer.spend(termCount(row));
    const places = Array.from({ length: termCount(row) }, (_, i) => row.start + i);
    places.sort((i, j) => space.words.compare(row.words[i], row.words[j]));
    return copy.rowOf(
      places.map((i) => ({
        letters: space.words.letters(row.words[i]),
        coefficient: space.arithmetic.coefficient(row, i),
      })),
    );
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
