import { cached } from '@shirshov/scalars';
import type { Production } from '@shirshov/series';
import type { SymbolId } from '../../../terms/alphabet.ts';
import { applied } from '../../../terms/arguments.ts';
import { EMPTY, type Word } from '../../../terms/word-table.ts';
import type { Kind, MultisetAutomaton, State } from './automaton.ts';
import { finiteNonterminals, type Nonterminal, nonterminalsOf } from './graph.ts';

/** A larger grammar would not be solved. */
const MOST_NONTERMINALS = 500;

/** The members of a finite part, each as a list of words: one word, or a symbol's arguments so far. */
function listing({ words, index }: MultisetAutomaton): (part: Nonterminal) => Word[][] {
  const members: (part: Nonterminal) => Word[][] = cached((part: Nonterminal) => {
    const found = new Map<string, Word[]>();
    const add = (member: Word[]): void => {
      words.budget.spend(10);
      words.budget.requireTerms(found.set(member.join(), member).size);
    };
    for (const [first, second] of part.makings)
      if (first === undefined) add(part.is === 'words' ? [EMPTY] : []);
      else if (second !== undefined)
        for (const a of members(first))
          for (const [b] of members(second)) add(part.is === 'words' ? [words.concat(a[0], b)] : [...a, b]);
      else if (first.is === 'lists')
        for (const values of members(first))
          add([values.length === 0 ? words.append(EMPTY, first.symbol) : applied(words, first.symbol, values, index)]);
    return [...found.values()];
  });
  return members;
}

/**
 * A grammar that takes the kinds of factors in a fixed sequence, and within a finite kind the factors too. That fails
 * if a word has two factors of an infinite kind: unordered pairs bring in the series at t², which no grammar does.
 */
export function grammarOf(automaton: MultisetAutomaton): Production[] | undefined {
  const { words, start } = automaton;
  const parts: Nonterminal[] = [];
  for (const part of nonterminalsOf(automaton)) if (parts.push(part) > MOST_NONTERMINALS) return undefined;
  const finite = finiteNonterminals(parts);
  const kinds = parts.filter((part) => part.is === 'factors');
  if (kinds.some((part) => !finite.has(part) && automaton.power(start, part.kind, 2))) return undefined;

  const productions: Production[] = [];
  const numbers = new Map(parts.map((part, i) => [part, i + 1]));
  const numberOf = (part: Nonterminal): number => numbers.get(part) ?? 0;
  let count = parts.length;
  const produce = (head: number, symbols: readonly SymbolId[], ...from: number[]): void => {
    words.budget.spend(10);
    words.budget.requireTerms(productions.push({ head, symbols, parts: from }));
  };

  /** By state, the nonterminal of the words whose factors have all had their turn. */
  let sofar = new Map<State, number>([[start, ++count]]);
  produce(count, []);
  /** Lets in any power of one factor, or one factor from a nonterminal. */
  function admit(kind: Kind, factor: readonly SymbolId[] | number): void {
    const next = new Map([...sofar.keys()].map((state) => [state, ++count]));
    for (const [state, n] of next) {
      const before = sofar.get(state);
      if (before !== undefined) produce(n, [], before);
      const target = automaton.step(state, kind);
      if (target === undefined) continue;
      const head = next.get(target) ?? ++count;
      next.set(target, head);
      if (typeof factor !== 'number') produce(head, factor, n);
      else if (before !== undefined) produce(head, [], before, factor);
    }
    sofar = next;
  }
  const members = listing(automaton);
  for (const part of kinds)
    if (automaton.power(start, part.kind, 2) === undefined) admit(part.kind, numberOf(part));
    else for (const [factor] of members(part)) admit(part.kind, words.symbols(factor));

  for (const part of parts)
    if (part.is === 'words') {
      produce(numberOf(part), [], sofar.get(part.state) ?? 0);
      if (part.state !== start || words.signature.unital) produce(0, [], numberOf(part));
    } else
      for (const from of part.makings)
        produce(numberOf(part), part.is === 'lists' && from.length === 0 ? [part.symbol] : [], ...from.map(numberOf));
  return productions;
}
