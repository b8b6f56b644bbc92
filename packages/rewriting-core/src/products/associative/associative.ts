import { instantiate } from '../../terms/patterns.ts';
import { levelsOf, replacerAt } from '../../terms/placements.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { LeftSide, Matching, Placed } from '../matching.ts';
import { hasFinitelyManyWords } from './finiteness.ts';
import { grammarOf } from './grammar.ts';
import { suffixIndex } from './ground-trie.ts';
import { WordIntersections } from './intersections.ts';
import { SuffixMatcher } from './matcher.ts';
import { wordsOfSort } from './one-sort.ts';
import { Overlaps } from './overlaps.ts';
import { RunIndex } from './run-index.ts';
import { Series } from './series.ts';
import { TreeAutomaton } from './tree-automaton.ts';

/**
 * Words are sequences of factors, a subword is an interval, and an ending is a suffix.
 * It also serves where the product is an operator or absent: every such sequence then has length 1.
 */
export const associative = (words: WordTable): Matching => ({
  endings: (word) =>
    [EMPTY, ...words.prefixes(words.prefix(word))].reverse().map((stop) => words.appendRun(EMPTY, word, stop)),
  without(word, ending) {
    let rest = word;
    for (let w = ending; w !== EMPTY; w = words.prefix(w)) rest = words.prefix(rest);
    return rest;
  },
  head: (pattern) => (words.alphabet.isVariable(words.symbol(pattern)) ? undefined : words.symbol(pattern)),
  matcher: (pattern) => new SuffixMatcher(words, pattern),
  groundIndex: (sides) => suffixIndex(words, sides),
  patternIndex(patterns) {
    const index = new RunIndex(words, -1);
    for (const [i, pattern] of patterns.entries()) index.add(i, pattern);
    return (word) => index.matching(word).sort((a, b) => a - b);
  },

  occurrences<T extends LeftSide>(
    word: Word,
    atEnd: (prefix: Word) => readonly T[],
    mayHold?: (content: Word) => boolean,
  ) {
    const found: Placed<T>[] = [];
    for (const { path, level } of levelsOf(words, word, mayHold)) {
      let end = 0;
      for (const prefix of words.prefixes(level)) {
        end++;
        for (const side of atEnd(prefix))
          found.push({ side, placement: { word, path, start: end - words.breadth(side.lhs), end } });
      }
    }
    return found;
  },
  locate(word, entered, prefix, ending) {
    const end = words.breadth(prefix);
    return { word, path: entered.map(({ before }) => words.breadth(before)), start: end - words.breadth(ending), end };
  },
  replacer: (placement) => replacerAt(words, placement),
  instantiate({ word, path, start, end }, values) {
    const fill = (pattern: Word): Word => instantiate(words, pattern, values);
    let level = words.prefixes(word);
    const shifted = (index: number): number => (index === 0 ? 0 : words.breadth(fill(level[index - 1])));
    const moved = path.map((index) => {
      const entered = shifted(index);
      level = words.prefixes(words.content(level[index]));
      return entered;
    });
    return { word: fill(word), path: moved, start: shifted(start), end: shifted(end) };
  },
  role({ word, path, start, end }) {
    if (path.length > 0) return 'inner';
    if (end === words.breadth(word)) return start === 0 ? 'whole' : 'right';
    return start === 0 ? 'left' : 'inner';
  },

  overlaps: (patterns, ground, onlyMixed, maxSize) => new Overlaps(words, patterns, ground, maxSize).all(onlyMixed),
  intersections: () => new WordIntersections(words),
  isRegular: () => true,
  avoiding(letters, leftSides, motifs = [], sort) {
    const automaton = new TreeAutomaton(words, letters, leftSides, motifs);
    return {
      series(tally) {
        const series = new Series(automaton, tally, sort);
        return (size) => series.ofSize(size);
      },
      isFinite: () => hasFinitelyManyWords(automaton),
      grammar: () => grammarOf(automaton),
      ...(sort !== undefined && wordsOfSort(automaton, sort)),
    };
  },
});
