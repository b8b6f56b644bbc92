import { type Nonterminal, Nonterminals } from './nonterminals.ts';
import type { TreeAutomaton } from './tree-automaton.ts';

/**
 * Whether the automaton has finitely many words. It has infinitely many exactly when some word holds a smaller one
 * with the same state, which is a cycle in the graph that leads from each part to the words it can be made into.
 */
export function hasFinitelyManyWords(automaton: TreeAutomaton): boolean {
  const { alphabet, budget } = automaton.words;
  const parts = new Nonterminals(automaton);
  for (const part of [automaton.start, ...automaton.letters.values()]) parts.meet(part);

  function hasCycle(): boolean {
    const isOpen = new Map<Nonterminal, boolean>([[automaton.start, true]]);
    const path = [{ part: automaton.start as Nonterminal, rest: parts.makings(automaton.start) }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const next = top.rest.next();
      const part = next.done ? undefined : next.value[0];
      if (alphabet.slots.length > 0) budget.spend(10);
      if (next.done) {
        isOpen.set(top.part, false);
        path.pop();
      } else if (part !== undefined) {
        if (isOpen.get(part)) return true;
        if (isOpen.has(part)) continue;
        isOpen.set(part, true);
        path.push({ part, rest: parts.makings(part) });
      }
    }
    return false;
  }

  // A search knows only the parts found so far, so it has seen the whole graph once it finds no new one.
  for (;;) {
    const known = parts.met.size;
    if (hasCycle()) return false;
    if (alphabet.operations.length === 0 || parts.met.size === known) return true;
  }
}
