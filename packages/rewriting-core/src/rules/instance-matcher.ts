import {
  cached,
  type Exponent,
  type ExponentValues,
  type Form,
  formAt,
  leastValues,
  multipleOf,
} from '@shirshov/scalars';
import { type SchematicWord, wordAt } from '../exponents/words.ts';
import { matchingOf } from '../products/matching-of.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { EMPTY, factorKey, type Word, type WordTable } from '../terms/word-table.ts';
import type { ExponentMatcher } from './exponent-matcher.ts';

/** What a word must hold for a power or an iterated operator to occur in it. */
interface Need {
  readonly form: Form;
  /** The counts that the word offers. */
  readonly offered: (word: Word) => readonly number[];
  /** Whether the form must be one of them, or 0. Otherwise it is at most the greatest. */
  readonly isExact: boolean;
}

/** How often a factor stands at each level of the word where it stands at all. */
function multiplicities(words: WordTable, word: Word, key: number, into: number[] = []): number[] {
  let count = 0;
  for (let w = word; w !== EMPTY; w = words.prefix(w)) {
    words.budget.spend(1);
    if (factorKey(words.symbol(w), words.content(w)) === key) count++;
    multiplicities(words, words.content(w), key, into);
  }
  if (count > 0) into.push(count);
  return into;
}

function needsOf(words: WordTable, level: SchematicWord, isWhole: boolean): Need[] {
  const isClosed =
    isWhole &&
    level.every((item) =>
      item.kind === 'power'
        ? words.variables(item.base).length === 0
        : item.kind === 'letter' && !words.alphabet.isVariable(item.symbol),
    );
  return level.flatMap((item): Need[] => {
    if (item.kind === 'letter') return [];
    if (item.kind === 'bracket') return needsOf(words, item.content, true);
    const form = item.exponent;
    if (item.kind === 'iterate')
      return [{ form, offered: (word) => [words.depth(word)], isExact: false }, ...needsOf(words, item.content, false)];
    if (words.variables(item.base).length > 0) return [{ form, offered: (word) => [words.size(word)], isExact: false }];
    const key = factorKey(words.symbol(item.base), words.content(item.base));
    return [{ form, offered: (word) => multiplicities(words, word, key), isExact: isClosed }];
  });
}

/** The symbols that may stand at the top level of an instance. */
const topSymbols = (words: WordTable, level: SchematicWord): SymbolId[] =>
  level.flatMap((item) =>
    item.kind === 'power'
      ? [words.symbol(item.base)]
      : [item.symbol, ...(item.kind === 'iterate' ? topSymbols(words, item.content) : [])],
  );

/**
 * Matches a canonical schematic word where factors commute. The counts of factors leave few values for the exponents,
 * and the product's own matcher tries the instance at each.
 */
export function instanceMatcher(
  words: WordTable,
  pattern: SchematicWord,
  exponents: readonly Exponent[],
): ExponentMatcher {
  const matching = matchingOf(words);
  const matcherOf = cached((instance: Word) => matching.matcher(instance));
  const needs = needsOf(words, pattern, false);
  const least = leastValues(exponents);
  const heads = topSymbols(words, pattern);
  const endsAnyhow = heads.some((symbol) => words.alphabet.isVariable(symbol));
  const candidates = (word: Word, { name, least: from }: Exponent): number[] => {
    let values: number[] | undefined;
    for (const { form, offered, isExact } of needs.filter((need) => multipleOf(need.form, name) > 0)) {
      const counts = [0, ...offered(word)];
      const at = (n: number): number => formAt(form, least) + multipleOf(form, name) * (n - from);
      const most = counts.reduce((a, b) => Math.max(a, b));
      values ??= Array.from({ length: most + 1 }, (_, i) => from + i);
      values = values.filter((n) => (isExact && form.multiples.length === 1 ? counts.includes(at(n)) : at(n) <= most));
    }
    return values ?? [];
  };
  return (word, accept) => {
    if (!endsAnyhow && !heads.includes(words.symbol(word))) return false;
    const ranges = exponents.map((exponent) => candidates(word, exponent));
    const choose = (chosen: ExponentValues): boolean => {
      if (chosen.size < exponents.length)
        return ranges[chosen.size].some((n) => choose(new Map([...chosen, [exponents[chosen.size].name, n]])));
      words.budget.spend(1);
      return matcherOf(wordAt(words, pattern, chosen))
        .allMatches(word)
        .some(({ substitution, ending }) =>
          accept(() => ({ exponents: chosen, substitution, rest: matching.without(word, ending) })),
        );
    };
    return ranges.every((range) => range.length > 0) && choose(new Map());
  };
}
