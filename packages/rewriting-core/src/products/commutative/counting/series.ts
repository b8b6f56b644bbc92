import type { Tally } from '@shirshov/series';
import type { SymbolId } from '../../../terms/alphabet.ts';
import { arityOf } from '../../../terms/arguments.ts';
import type { Kind, MultisetAutomaton, State } from './automaton.ts';

/**
 * The generating series of an automaton's words, one size at a time, by the Euler transform. A word of size n counts
 * n times if each factor of size d is marked in d ways; and a word with a marked factor is a smaller word times a
 * power of that factor.
 */
export function eulerSeries<T>(automaton: MultisetAutomaton, tally: Tally<T>): (size: number) => T {
  const { alphabet, budget, signature } = automaton.words;
  const totals: T[] = [];
  /** By size. */
  const layers: Map<State, T>[] = [];
  const factors: Map<Kind, T>[] = [];
  /** By operator, by the number of arguments so far, and by their size. */
  const lists = new Map<SymbolId, Map<Kind, T>[][]>(
    alphabet.operators.map((operator) => [operator, [[new Map([[automaton.open(operator), tally.weight(operator)]])]]]),
  );

  function add<Key>(counts: Map<Key, T>, key: Key | undefined, a: T, b: T): void {
    budget.spend(1);
    if (key !== undefined) counts.set(key, tally.addProduct(counts.get(key), a, b));
  }

  function factorsOf(size: number): Map<Kind, T> {
    const found = new Map<Kind, T>();
    const offer = (kind: Kind, count: T): void =>
      add(found, automaton.step(automaton.start, kind) && kind, count, tally.one);
    if (size === 1) for (const letter of automaton.letters) offer(automaton.open(letter), tally.weight(letter));
    for (const [operator, byCount] of size === 0 ? [] : lists) {
      const arity = arityOf(automaton.words, operator);
      for (let filled = 1; filled <= arity; filled++) {
        const next = new Map<Kind, T>();
        for (const [before, kinds] of byCount[filled - 1].entries())
          for (const [kind, a] of kinds)
            for (const [state, b] of layers[size - 1 - before]) add(next, automaton.fill(kind, state), a, b);
        byCount[filled] ??= [];
        byCount[filled].push(next);
      }
      for (const [kind, count] of byCount[arity][size - 1]) offer(kind, count);
    }
    return found;
  }

  function wordsOf(size: number): Map<State, T> {
    if (size === 0) return new Map([[automaton.start, tally.one]]);
    const marked = new Map<State, T>();
    budget.spend(size);
    for (const [own, kinds] of factors.entries())
      for (const [kind, count] of kinds)
        for (let power = 1; power * own <= size; power++) {
          const weight = tally.scaled(tally.powers(count, power), BigInt(own), 1n);
          for (const [state, rest] of layers[size - power * own])
            add(marked, automaton.power(state, kind, power), rest, weight);
        }
    return new Map([...marked].map(([state, count]) => [state, tally.scaled(count, 1n, BigInt(size))]));
  }

  return (size) => {
    for (let n = totals.length; n <= size; n++) {
      factors.push(factorsOf(n));
      layers.push(wordsOf(n));
      const counts = n > 0 || signature.unital ? [...layers[n].values()] : [];
      totals.push(counts.reduce((sum, count) => tally.addProduct(sum, count, tally.one), tally.zero()));
    }
    return totals[size];
  };
}
