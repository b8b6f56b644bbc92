import type { SymbolId } from '../../../terms/alphabet.ts';
import type { Word, WordTable } from '../../../terms/word-table.ts';
import type { Language } from '../../matching.ts';
import type { Motif } from '../../motif.ts';
import { MultisetAutomaton } from './automaton.ts';
import { grammarOf } from './grammar.ts';
import { hasFinitelyManyWords } from './graph.ts';
import { standardMonomials } from './monomial-ideal.ts';
import { eulerSeries } from './series.ts';

/** The commutative words in which no left side occurs. */
export function avoiding(
  words: WordTable,
  letters: readonly SymbolId[],
  leftSides: readonly Word[],
  motifs: readonly Motif[],
): Language {
  if (words.alphabet.operators.length === 0) return standardMonomials(words, letters, leftSides);
  const automaton = new MultisetAutomaton(words, letters, leftSides, motifs);
  return {
    series: (tally) => eulerSeries(automaton, tally),
    isFinite: () => hasFinitelyManyWords(automaton),
    grammar: () => grammarOf(automaton),
  };
}
