import { extentOf } from '@shirshov/series';
import type { Sort } from '../../terms/signature.ts';
import type { Language } from '../matching.ts';
import { grammarOf } from './grammar.ts';
import type { Nonterminal } from './nonterminals.ts';
import type { TreeAutomaton } from './tree-automaton.ts';

/** The words of one sort may be finitely many where the others are not. The grammar tells which parts they are made of. */
export function wordsOfSort(automaton: TreeAutomaton, sort: Sort): Omit<Language, 'series'> {
  const find = () => {
    const numbers = new Map<Nonterminal, number>();
    const productions = grammarOf(automaton, sort, numbers);
    return { numbers, productions, ...extentOf(productions, (symbol) => automaton.words.alphabet.size(symbol)) };
  };
  let known: ReturnType<typeof find> | undefined;
  const found = (): ReturnType<typeof find> => {
    known ??= find();
    return known;
  };
  return {
    grammar: () => found().productions,
    isFinite: () => found().largest !== undefined,
    largestSize: () => found().largest,
    isPart(word) {
      const { numbers, used } = found();
      const state = automaton.stateOf(word);
      return state !== undefined && used.has(numbers.get(state) ?? -1);
    },
  };
}
