import type { Tally } from '@shirshov/series';
import type { SymbolId } from '../../terms/alphabet.ts';
import { isAssociative, type Sort } from '../../terms/signature.ts';
import { EMPTY } from '../../terms/word-table.ts';
import type { Factor, Slots, State, TreeAutomaton } from './tree-automaton.ts';

/** What a state leaves to its fallback, and the ground factors on which that must be put right. */
interface Delegation<T> {
  readonly fallback: State;
  readonly corrections: readonly { readonly target: State; readonly size: number; readonly weight: T }[];
}

/**
 * The generating series of an automaton's words, one size at a time.
 * A word is a shorter word times a factor, so each size is a convolution of the earlier ones.
 */
export class Series<T> {
  private readonly automaton: TreeAutomaton;
  private readonly tally: Tally<T>;
  private readonly sort: Sort | undefined;
  private readonly totals: T[] = [];
  /** By size. Each word is entered under the last of its state's fallbacks. */
  private readonly prefixes: Map<State, T>[] = [];
  /** By size, with no entry for a size that has none. */
  private readonly factors = new Map<number, Map<Factor, T>>();
  /** By size: the corrections that are known ahead of it. */
  private readonly ahead = new Map<number, Map<State, T>>();
  /** By slot, and then by size. */
  private readonly arguments = new Map<SymbolId, Map<number, Map<Factor, T>>>();
  /** By the last of the slots, and then by size. */
  private readonly lists = new Map<SymbolId, Map<number, Map<Slots, T>>>();
  private readonly delegations = new Map<State, Delegation<T> | null>();

  constructor(automaton: TreeAutomaton, tally: Tally<T>, sort?: Sort) {
    this.sort = sort;
    this.automaton = automaton;
    this.tally = tally;
    this.add(entry(this.ahead, 0), automaton.start, tally.one, tally.one);
    for (const [letter, factor] of automaton.letters)
      this.add(entry(this.factors, 1), factor, tally.one, tally.weight(letter));
  }

  ofSize(size: number): T {
    while (this.totals.length <= size) this.totals.push(this.next(this.totals.length));
    return this.totals[size];
  }

  private next(size: number): T {
    const { automaton, tally } = this;
    const { alphabet, signature } = automaton.words;
    const layer = entry(this.ahead, size);
    this.ahead.delete(size);
    this.addApplications(size);
    for (const [last, factors] of this.factors)
      for (const [state, before] of this.prefixes[size - last] ?? [])
        for (const [factor, count] of factors) {
          const target = automaton.step(state, factor);
          if (target !== undefined) this.add(layer, target, before, count);
        }
    let total = tally.zero();
    for (const [state, count] of layer) {
      if (tally.isZero(count)) {
        layer.delete(state);
        continue;
      }
      for (let n = automaton.multiplicity(state, this.sort); n > 0; n--)
        total = tally.addProduct(total, count, tally.one);
      for (const operator of alphabet.operators) {
        const factor = alphabet.shape(operator) ? undefined : automaton.bracket(operator, state);
        if (factor !== undefined) this.add(entry(this.factors, size + 1), factor, count, tally.weight(operator));
      }
      for (const slot of alphabet.slots) {
        const factor = automaton.slot(slot, state);
        if (factor !== undefined) this.add(entry(entry(this.arguments, slot), size), factor, count, tally.weight(slot));
      }
    }
    this.prefixes.push(isAssociative(signature) ? this.delegate(layer, size) : size === 0 ? layer : new Map());
    return total;
  }

  /** The factors of this size whose operators have slots. Their arguments are all smaller. */
  private addApplications(size: number): void {
    const { automaton, tally } = this;
    const { alphabet } = automaton.words;
    for (const operator of alphabet.operations) {
      const slots = alphabet.shape(operator)?.slots;
      for (const [list, count] of slots ? this.listsOf(operator, slots, size - alphabet.size(operator)) : []) {
        const factor = automaton.close(list);
        if (factor !== undefined) this.add(entry(this.factors, size), factor, count, tally.weight(operator));
      }
    }
  }

  /** The ways to fill the first slots of an operator. */
  private listsOf(operator: SymbolId, slots: readonly SymbolId[], size: number): Map<Slots, T> {
    const { automaton, tally } = this;
    const [last, earlier] = [slots[slots.length - 1], slots.slice(0, -1)];
    const known = entry(this.lists, last).get(size);
    if (known !== undefined) return known;
    const lists = entry(entry(this.lists, last), size);
    const least = automaton.words.signature.unital ? 0 : earlier.length;
    for (const [own, factors] of entry(this.arguments, last)) {
      if (earlier.length === 0 ? own !== size : size - own < least) continue;
      const before: Iterable<[Slots | undefined, T]> =
        earlier.length === 0 ? [[undefined, tally.one]] : this.listsOf(operator, earlier, size - own);
      for (const [list, a] of before)
        for (const [factor, b] of factors) this.add(lists, automaton.fill(operator, list, factor), a, b);
    }
    return lists;
  }

  /** Passes each count down to the states that have no fallback, and returns those. */
  private delegate(layer: Map<State, T>, size: number): Map<State, T> {
    const { automaton, tally } = this;
    const byHeight: Map<State, T>[] = [];
    const at = (state: State): Map<State, T> => {
      const height = automaton.height(state);
      while (byHeight.length <= height) byHeight.push(new Map());
      return byHeight[height];
    };
    for (const [state, count] of layer) at(state).set(state, count);
    for (const states of [...byHeight].reverse())
      for (const [state, count] of states) {
        const delegation = this.delegation(state);
        if (delegation === null) continue;
        this.add(at(delegation.fallback), delegation.fallback, count, tally.one);
        for (const correction of delegation.corrections)
          this.add(entry(this.ahead, size + correction.size), correction.target, count, correction.weight);
      }
    return byHeight[0] ?? new Map();
  }

  private delegation(state: State): Delegation<T> | null {
    const known = this.delegations.get(state);
    if (known !== undefined) return known;
    const { automaton, tally } = this;
    const { words } = automaton;
    const fallback = automaton.fallback(state);
    const corrections = (fallback?.except ?? []).flatMap((word) => {
      const factor = automaton.lastFactor(word);
      if (factor === undefined || fallback === undefined) return [];
      const last = words.append(EMPTY, words.symbol(word), words.content(word));
      const symbols = words.symbols(last);
      const correction = (from: State, sign: T): Delegation<T>['corrections'] => {
        const target = automaton.step(from, factor);
        const weight = symbols.reduce((product, s) => tally.addProduct(undefined, product, tally.weight(s)), sign);
        return target === undefined ? [] : [{ target, size: words.size(last), weight }];
      };
      return [...correction(state, tally.one), ...correction(fallback.state, tally.minusOne)];
    });
    const delegation = fallback === undefined ? null : { fallback: fallback.state, corrections };
    this.delegations.set(state, delegation);
    return delegation;
  }

  private add<Key>(counts: Map<Key, T>, key: Key, a: T, b: T): void {
    this.automaton.words.budget.spend(1);
    counts.set(key, this.tally.addProduct(counts.get(key), a, b));
  }
}

function entry<Key, T>(bySize: Map<number, Map<Key, T>>, size: number): Map<Key, T> {
  let counts = bySize.get(size);
  if (counts === undefined) {
    counts = new Map();
    bySize.set(size, counts);
  }
  return counts;
}
