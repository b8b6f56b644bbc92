import type { Production } from '@shirshov/series';
import { type Making, type Nonterminal, Nonterminals } from './nonterminals.ts';
import type { TreeAutomaton } from './tree-automaton.ts';

/** The whole automaton, with a nonterminal for each state, each factor and each list of slots. */
export function grammarOf(automaton: TreeAutomaton): Production[] {
  const { signature, budget } = automaton.words;
  const productions: Production[] = [];
  const numbers = new Map<Nonterminal, number>();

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
    if ('suffix' in part && (part !== automaton.start || signature.unital))
      productions.push({ head: 0, symbols: [], parts: [n] });
    for (const making of parts.makings(part)) produce(making);
  }
  return productions;
}
