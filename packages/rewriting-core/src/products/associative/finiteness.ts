import type { Factor, State, TreeAutomaton } from './tree-automaton.ts';

type Part = State | Factor;

/**
 * Whether the automaton has finitely many words. It has infinitely many exactly when some word holds a smaller one
 * with the same state, which is a cycle in the graph that leads from each part to the words it can be made into.
 */
export function hasFinitelyManyWords(automaton: TreeAutomaton): boolean {
  const { operators } = automaton.words.alphabet;
  const states = new Set([automaton.start]);
  const factors = new Set(automaton.letters.values());

  function* extensions(part: Part): Generator<Part | undefined> {
    if ('symbol' in part) {
      factors.add(part);
      for (const state of states) yield automaton.step(state, part);
    } else {
      states.add(part);
      for (const operator of operators) yield automaton.bracket(operator, part);
      for (const factor of factors) yield automaton.step(part, factor);
    }
  }

  function hasCycle(): boolean {
    const isOpen = new Map<Part, boolean>([[automaton.start, true]]);
    const path = [{ part: automaton.start as Part, rest: extensions(automaton.start) }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const { done, value: part } = top.rest.next();
      if (done) {
        isOpen.set(top.part, false);
        path.pop();
      } else if (part !== undefined) {
        if (isOpen.get(part)) return true;
        if (isOpen.has(part)) continue;
        isOpen.set(part, true);
        path.push({ part, rest: extensions(part) });
      }
    }
    return false;
  }

  // A search knows only the parts found so far, so it has seen the whole graph once it finds no new one.
  for (;;) {
    const known = states.size + factors.size;
    if (hasCycle()) return false;
    if (operators.length === 0 || states.size + factors.size === known) return true;
  }
}
