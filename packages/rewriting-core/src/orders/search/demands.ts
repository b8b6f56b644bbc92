import type { SymbolId } from '../../terms/alphabet.ts';
import type { Word, WordTable } from '../../terms/word-table.ts';
import { comparisonOf } from '../combinators.ts';
import { type Criterion, GREATER, LESS, type Order } from '../order.ts';

/** A demand that every instance of the first pattern be greater than the same instance of the second. */
export type Inequality = readonly [greater: Word, lesser: Word];

/** Whether the order is known to meet every demand, for every instance. */
export function satisfies(words: WordTable, order: Order, demands: readonly Inequality[]): boolean {
  const { compare, comparePatterns } = order.on(words);
  const isGround = (word: Word): boolean => words.variables(word).length === 0;
  return demands.every(([a, b]) => {
    words.budget.spend(1);
    return isGround(a) && isGround(b) ? compare(a, b) > 0 : comparePatterns?.(a, b) === GREATER;
  });
}

/** The demands on which the criterion may tie; nothing if it may put one the wrong way. */
export function leftBy(
  words: WordTable,
  criterion: Criterion,
  demands: readonly Inequality[],
): Inequality[] | undefined {
  const { comparePatterns } = comparisonOf(words, criterion);
  const left: Inequality[] = [];
  for (const demand of demands) {
    words.budget.spend(words.size(demand[0]) + words.size(demand[1]));
    const signs = comparePatterns(...demand);
    if (signs & LESS) return undefined;
    if (signs !== GREATER) left.push(demand);
  }
  return left;
}

/** The declared generators and operators that the demands mention, in ascending order. */
export function symbolsIn(words: WordTable, demands: readonly Inequality[]): SymbolId[] {
  const used = new Set(demands.flat().flatMap((word) => words.symbols(word)));
  return [...words.alphabet.generators, ...words.alphabet.operators].filter((symbol) => used.has(symbol));
}

export const namesOf = ({ alphabet }: WordTable, symbols: readonly SymbolId[]): string[] =>
  symbols.map((symbol) => alphabet.name(symbol));

/** The items, without those whose key has occurred before. */
export function* distinct<A>(items: Iterable<A>, keyOf: (item: A) => string): Generator<A> {
  const seen = new Set<string>();
  for (const item of items) if (seen.size < seen.add(keyOf(item)).size) yield item;
}
