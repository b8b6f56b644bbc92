import type { SymbolId } from '../terms/alphabet.ts';
import { hasSort, isWellSorted } from '../terms/sorts.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { builderOf } from './builder.ts';
import type { Builder, Instance, Intersections, LeftSide, Matcher, Matching, Overlap, Values } from './matching.ts';
import { composed } from './renaming.ts';

const fit = (words: WordTable, values: Values): boolean =>
  [...values].every(([variable, value]) => hasSort(words, value, words.alphabet.sort(variable)));

/** The matches in which each value has the sort of its variable. */
class SortedMatcher implements Matcher {
  rest: Word = EMPTY;
  private values: Values = new Map();
  private readonly words: WordTable;
  private readonly usual: Matching;
  private readonly unsorted: Matcher;

  constructor(words: WordTable, usual: Matching, pattern: Word) {
    this.words = words;
    this.usual = usual;
    this.unsorted = usual.matcher(pattern);
  }

  matches(word: Word): boolean {
    const [first] = this.allMatches(word);
    if (first === undefined) return false;
    this.values = first.substitution;
    this.rest = this.usual.without(word, first.ending);
    return true;
  }

  allMatches(word: Word): ReturnType<Matcher['allMatches']> {
    return this.unsorted.allMatches(word).filter(({ substitution }) => fit(this.words, substitution));
  }

  builder(pattern: Word): Builder {
    const { words } = this;
    return builderOf(words, pattern, (symbol) =>
      words.alphabet.isVariable(symbol)
        ? (target) => words.concat(target, this.values.get(symbol) ?? words.append(EMPTY, symbol))
        : undefined,
    );
  }
}

/** The overlap under each assignment of sorts to its variables that makes its word and both substitutions well sorted. */
function* bySorts<T>(
  words: WordTable,
  usual: Matching,
  overlap: Overlap<Instance<T>>,
): Generator<Overlap<Instance<T>>> {
  const { alphabet } = words;
  const { word } = overlap[0].placement;
  const variables = [...new Set(words.variables(word))];
  const lastIn = (value: Word): number => Math.max(0, ...words.variables(value).map((v) => variables.indexOf(v) + 1));
  const demands = overlap.flatMap(({ values }) =>
    [...values].map(([variable, value]) => ({ sort: alphabet.sort(variable), value, due: lastIn(value) })),
  );
  const names = new Map<SymbolId, Word>();
  const fill = (pattern: Word): Word => words.substitute(pattern, (letter) => names.get(letter));
  const instance = ({ side, values, placement }: Instance<T>): Instance<T> => ({
    side,
    values: composed(words, values, names),
    placement: usual.instantiate(placement, names),
  });
  function* from(next: number): Generator<Overlap<Instance<T>>> {
    words.budget.spend(1);
    // A value is tested as soon as all its variables have sorts.
    if (demands.some(({ sort, value, due }) => due === next && !hasSort(words, fill(value), sort))) return;
    if (next === variables.length) {
      if (isWellSorted(words, fill(word))) yield [instance(overlap[0]), instance(overlap[1])];
      return;
    }
    for (const sort of words.signature.sorts?.names ?? []) {
      names.set(variables[next], words.append(EMPTY, alphabet.letter(`#sorted${next}`, 'variable', sort)));
      yield* from(next + 1);
    }
  }
  yield* from(0);
}

/**
 * The matching of words with sorts, from that of the same words without. Every subword of a well-sorted word is well
 * sorted, since the table is associative. So each overlap is an instance of an unsorted one, by values that have sorts.
 * Rewriting keeps the sort of a value, so a step inside one resolves as it does without sorts. The automaton of
 * irreducible words reads the sorts itself.
 */
export const sorted = (words: WordTable, usual: Matching): Matching => ({
  ...usual,
  matcher: (pattern) => new SortedMatcher(words, usual, pattern),
  *overlaps(patterns, ground) {
    for (const overlap of usual.overlaps(patterns, ground)) yield* bySorts(words, usual, overlap);
  },
  intersections<T extends LeftSide>(): Intersections<T> {
    const unsorted = usual.intersections<T>();
    return {
      add: (word, sides) => unsorted.add(word, sides),
      sizes: () => unsorted.sizes(),
      *ofSize(size, isSettled) {
        for (const overlap of unsorted.ofSize(size, isSettled))
          if (isWellSorted(words, overlap[0].placement.word)) yield overlap;
      },
    };
  },
});
