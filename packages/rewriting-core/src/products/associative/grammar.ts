import type { Production } from '@shirshov/series';
import type { Sort } from '../../terms/signature.ts';
import { type Making, type Nonterminal, Nonterminals } from './nonterminals.ts';
import type { TreeAutomaton } from './tree-automaton.ts';

/** The whole automaton, with a nonterminal for each state, each factor and each list of slots. */
export function grammarOf(
  automaton: TreeAutomaton,
  sort?: Sort,
  numbers = new Map<Nonterminal, number>(),
): Production[] {
  const { budget } = automaton.words;
  const productions: Production[] = [];

  function numberOf(part: Nonterminal): number {
    const n = numbers.get(part) ?? numbers.size + 1;
    numbers.set(part, n);
    return n;
  }

  function produce([made, symbols, parts]: Making): void {
    budget.spend(10);
    if (made !== undefined) productions.push({ head: numberOf(made), symbols, parts: parts.map(numberOf) });
  }

  produce([automaton.start, [], []]);
  for (const [letter, factor] of automaton.letters) produce([factor, [letter], []]);
  const parts = new Nonterminals(automaton);
  // The map grows as it is read. Two parts meet when the later of the two has its turn.
  for (const [part, n] of numbers) {
    const times = 'suffix' in part ? automaton.multiplicity(part, sort) : 0;
    for (let i = 0; i < times; i++) productions.push({ head: 0, symbols: [], parts: [n] });
    for (const making of parts.makings(part)) produce(making);
  }
  return productions;
}
