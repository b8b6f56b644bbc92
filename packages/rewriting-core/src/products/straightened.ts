import { cached } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate, substitutionsOfSize } from '../terms/patterns.ts';
import type { Placement } from '../terms/placements.ts';
import type { Product, Trees } from '../terms/product.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import type { Intersections, LeftSide, Matcher, Matching, Placed, Values } from './matching.ts';

/** The letters and operators of a word, each as often as it occurs, ascending. Straightening keeps them. */
export const symbolsOf = (words: WordTable, word: Word): SymbolId[] =>
  words
    .symbols(word)
    .filter((symbol) => words.alphabet.size(symbol) > 0)
    .sort((a, b) => a - b);

const lettersAmong = ({ alphabet }: WordTable, symbols: readonly SymbolId[]): SymbolId[] =>
  [...new Set(symbols)].filter((symbol) => !alphabet.isOperator(symbol));

function isAmong(part: readonly SymbolId[], whole: readonly SymbolId[]): boolean {
  let found = 0;
  for (const symbol of whole) if (part[found] === symbol) found++;
  return found === part.length;
}

/** A pattern matches each term of each of its instances. Those with the symbols of a word are all tried, once. */
function termMatcher(trees: Trees, pattern: Word, endings: Matching['endings']): Matcher {
  const { words } = trees;
  const instances = cached((key: string) => {
    const symbols = key.split(',').map(Number);
    const pool = new WordPool(words, lettersAmong(words, symbols), (w) => isAmong(symbolsOf(words, w), symbols));
    const byTerm = new Map<Word, Values[]>();
    for (const values of substitutionsOfSize(words, pattern, symbols.length, (size) => pool.ofSize(size))) {
      if (
        !isAmong(
          [...values.values()].flatMap((v) => symbolsOf(words, v)).sort((a, b) => a - b),
          symbols,
        )
      )
        continue;
      for (const [term] of trees.straighten(instantiate(words, pattern, values)))
        byTerm.set(term, [...(byTerm.get(term) ?? []), values]);
    }
    return byTerm;
  });
  const allMatches: Matcher['allMatches'] = (word) =>
    endings(word).flatMap((ending) =>
      (instances(symbolsOf(words, ending).join()).get(ending) ?? []).map((substitution) => ({ substitution, ending })),
    );
  return {
    rest: EMPTY,
    allMatches,
    matches: (word) => allMatches(word).length > 0,
    builder() {
      throw new TypeError('under a product that straightens, an instance of a pattern is no single word');
    },
  };
}

/** Two occurrences meet, with neither in the other, only where one of them is no subtree. */
function intersections<T extends LeftSide>(trees: Trees, product: Product, matching: Matching): Intersections<T> {
  const { words } = trees;
  const overlaps = product.overlaps?.(trees);
  const sidesOf = new Map<Word, readonly T[]>();
  const bySize = new Map<number, Set<Word>>();
  const candidates = (size: number): Iterable<Word> => {
    if (overlaps || product.subwords === undefined) return bySize.get(size) ?? [];
    const symbols = [...words.alphabet.generators, ...[...sidesOf.keys()].flatMap((side) => words.symbols(side))];
    return new WordPool(words, lettersAmong(words, symbols)).ofSize(size);
  };
  return {
    add(word, sides) {
      sidesOf.set(word, sides);
      if (overlaps === undefined) return;
      words.budget.spend(sidesOf.size);
      for (const other of sidesOf.keys())
        for (const w of [...overlaps(word, other), ...overlaps(other, word)])
          bySize.set(words.size(w), (bySize.get(words.size(w)) ?? new Set<Word>()).add(w));
    },
    sizes: () => bySize.keys(),
    *ofSize(size, isSettled) {
      for (const word of candidates(size)) {
        const all = matching
          .occurrences(word, (w) => matching.endings(w).flatMap((ending) => sidesOf.get(ending) ?? []))
          .filter(({ side }) => side.lhs !== word);
        for (const [i, first] of all.entries())
          for (const second of first.placement.path.length === 0 ? all.slice(i + 1) : [])
            if (!isSettled(first.side) || !isSettled(second.side)) yield [first, second];
      }
    },
  };
}

/** Matching where only some trees are monomials. An ending of a monomial is itself, or one of its `subwords`. */
export function straightened(trees: Trees, product: Product, free: Matching): Matching {
  const { words } = trees;
  const given = product.subwords?.(trees);
  const subwords = cached((word: Word) => (given && trees.halves(word) ? given(word) : []));
  const endings = cached((word: Word) =>
    [...new Set([...subwords(word).map(({ subword }) => subword), word])].sort((a, b) => words.size(a) - words.size(b)),
  );
  const places = (subtree: Word, ending: Word, placement: Placement): Placement[] =>
    ending === subtree
      ? [placement]
      : subwords(subtree).flatMap(({ subword, context }) =>
          subword === ending ? [{ ...placement, bracketing: context }] : [],
        );
  const matching: Matching = {
    ...free,
    endings,
    head: () => undefined,
    matcher: (pattern) => termMatcher(trees, pattern, endings),
    groundIndex<T extends LeftSide>(sides: readonly T[]) {
      const byWord = new Map<Word, T[]>();
      for (const side of sides) byWord.set(side.lhs, [...(byWord.get(side.lhs) ?? []), side]);
      return (word: Word, all?: T[]) => {
        const found = endings(word).flatMap((ending) => byWord.get(ending) ?? []);
        all?.push(...found);
        return all ? undefined : found[0];
      };
    },
    occurrences: <T extends LeftSide>(word: Word, atEnd: (w: Word) => readonly T[], mayHold?: (w: Word) => boolean) =>
      free
        .occurrences(word, (lhs) => [{ lhs }], mayHold)
        .flatMap(({ side: { lhs: subtree }, placement }) =>
          atEnd(subtree).flatMap((side) =>
            places(subtree, side.lhs, placement).map((place): Placed<T> => ({ side, placement: place })),
          ),
        ),
    locate: (word, entered, subtree, ending) =>
      places(subtree, ending, free.locate(word, entered, subtree, subtree))[0],
    instantiate: ({ bracketing, ...placement }, values) => ({
      ...free.instantiate(placement, values),
      ...(bracketing !== undefined && { bracketing: instantiate(words, bracketing, values) }),
    }),
    role: (placement) => (placement.bracketing === undefined ? free.role(placement) : 'inner'),
    intersections: () => intersections(trees, product, matching),
    avoiding: undefined,
  };
  return matching;
}
