import { instantiate } from '../../terms/patterns.ts';
import { factorsAt, levelsOf, replacerAt, subwordAt } from '../../terms/placements.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Matching } from '../matching.ts';
import { endsInVariable } from '../renaming.ts';
import { avoiding } from './counting/avoiding.ts';
import { isPeriodic } from './counting/levels.ts';
import { divisorIndex } from './divisor-index.ts';
import { CommonMultiples } from './intersections.ts';
import { MultisetMatcher } from './matcher.ts';
import { beforePower, bracketsOn, place, quotient, someDivisor } from './multisets.ts';
import { overlaps } from './overlaps.ts';

/**
 * Words are multisets of factors, kept sorted. A subword is a divisor of a level, and an ending is one that has the
 * greatest factor. Occurrences that differ only by a choice among equal factors are one.
 */
export const commutative = (words: WordTable): Matching => ({
  endings(word) {
    const [symbol, content] = [words.symbol(word), words.content(word)];
    const found = [words.append(EMPTY, symbol, content)];
    someDivisor(words, words.prefix(word), 1, (divisor) => {
      words.budget.requireTerms(found.push(words.append(divisor, symbol, content)));
      return false;
    });
    return found.sort((a, b) => words.size(a) - words.size(b));
  },
  without: (word, ending) => quotient(words, word, ending) as Word,
  head: (pattern) =>
    words.prefixes(pattern).some((w) => endsInVariable(words, w)) ? undefined : words.symbol(pattern),
  matcher: (pattern) => new MultisetMatcher(words, pattern),
  groundIndex: (sides) => divisorIndex(words, sides),
  patternIndex(patterns) {
    const needs = patterns.map((pattern) => words.symbols(pattern).filter((s) => !words.alphabet.isVariable(s)));
    return (word) => {
      const present = new Set(words.symbols(word));
      words.walked(needs.length + words.size(word));
      return [...needs.keys()].filter((i) => needs[i].every((symbol) => present.has(symbol)));
    };
  },

  occurrences: (word, atEnd, mayHold) =>
    levelsOf(words, word, mayHold).flatMap(({ path, level }) => {
      const entered = bracketsOn(words, word, path);
      if (place(words, word, entered, EMPTY).path.some((index, i) => index !== path[i])) return [];
      const prefixes: Word[] = [];
      for (let w = level; w !== EMPTY; w = beforePower(words, w)) prefixes.push(w);
      return prefixes
        .reverse()
        .flatMap((prefix) => atEnd(prefix).map((side) => ({ side, placement: place(words, word, entered, side.lhs) })));
    }),
  locate: (word, entered, _prefix, ending) =>
    place(
      words,
      word,
      entered.map(({ bracket }) => bracket),
      ending,
    ),
  replacer: (placement) => replacerAt(words, placement),
  instantiate(placement, values) {
    const fill = (pattern: Word): Word => instantiate(words, pattern, values);
    const entered = bracketsOn(words, placement.word, placement.path).map(fill);
    return place(words, fill(placement.word), entered, fill(subwordAt(words, placement)));
  },
  role(placement) {
    if (placement.path.length > 0) return 'inner';
    return factorsAt(placement).length === words.breadth(placement.word) ? 'whole' : 'left';
  },

  overlaps: (patterns, ground, onlyMixed, maxSize) => overlaps(words, patterns, ground, onlyMixed, maxSize),
  intersections: () => new CommonMultiples(words),
  isRegular: (motif) => words.alphabet.operators.length > 0 && isPeriodic(words, motif),
  avoiding: (letters, leftSides, motifs = []) => avoiding(words, letters, leftSides, motifs),
});
