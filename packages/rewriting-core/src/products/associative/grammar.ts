import type { Production } from '../product.ts';
import type { Factor, State, TreeAutomaton } from './tree-automaton.ts';

/** The whole automaton, with a nonterminal for each state and each factor. */
export function grammarOf(automaton: TreeAutomaton): Production[] {
  const { alphabet, signature, budget } = automaton.words;
  const productions: Production[] = [];
  const numbers = new Map<State | Factor, number>();
  const states: [State, number][] = [];
  const factors: [Factor, number][] = [];

  function produce(made: State | Factor | undefined, symbols: readonly number[], parts: readonly number[]): void {
    budget.spend(10);
    if (made === undefined) return;
    const head = numbers.get(made) ?? numbers.size + 1;
    numbers.set(made, head);
    productions.push({ head, symbols, parts });
  }

  produce(automaton.start, [], []);
  for (const [letter, factor] of automaton.letters) produce(factor, [letter], []);
  // The map grows as it is read. A state and a factor meet when the later of the two has its turn.
  for (const [part, n] of numbers)
    if ('symbol' in part) {
      factors.push([part, n]);
      for (const [state, before] of states) produce(automaton.step(state, part), [], [before, n]);
    } else {
      states.push([part, n]);
      if (part !== automaton.start || signature.unital) productions.push({ head: 0, symbols: [], parts: [n] });
      for (const operator of alphabet.operators) produce(automaton.bracket(operator, part), [operator], [n]);
      for (const [factor, last] of factors) produce(automaton.step(part, factor), [], [n, last]);
    }
  return productions;
}
