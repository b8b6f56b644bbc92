import type { SymbolId } from '../../terms/alphabet.ts';
import { indexEraser } from '../../terms/indices.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import { comparisonOf } from '../combinators.ts';
import { refusalOf } from '../criteria/index.ts';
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

/** The demands on which the criterion may tie; nothing if it may put one the wrong way, or does not suit the product. */
export function leftBy(
  words: WordTable,
  criterion: Criterion,
  demands: readonly Inequality[],
): Inequality[] | undefined {
  if (refusalOf(words.signature, criterion) !== undefined) return undefined;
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

/** The demands as criteria see them. */
export function withoutIndices(words: WordTable, demands: readonly Inequality[]): Inequality[] {
  const erased = indexEraser(words);
  return demands.map(([greater, lesser]) => [erased(greater), erased(lesser)]);
}

/** Whether the two sides are one word when all variables have one value, as they are if they only permute them. */
export function mayCoincide(words: WordTable, demand: Inequality): boolean {
  const [first] = words.variables(demand[0]);
  const value = first === undefined ? undefined : words.append(EMPTY, first);
  const [a, b] = demand.map((word) =>
    words.substitute(word, (s) => (words.alphabet.isVariable(s) ? value : undefined)),
  );
  return a === b;
}

/** All that an order may name and that has a content, in ascending order. */
export const bracketsOf = ({ alphabet }: WordTable): SymbolId[] => [...alphabet.operations, ...alphabet.slots];

/** The declared generators, the operators and the slots that the demands mention, in ascending order. */
export function symbolsIn(words: WordTable, demands: readonly Inequality[]): SymbolId[] {
  const used = new Set(demands.flat().flatMap((word) => words.symbols(word)));
  return [...words.alphabet.generators, ...bracketsOf(words)].filter((symbol) => used.has(symbol));
}

export const namesOf = ({ alphabet }: WordTable, symbols: readonly SymbolId[]): string[] =>
  symbols.map((symbol) => alphabet.name(symbol));

/** The items, without those whose key has occurred before. */
export function* distinct<A>(items: Iterable<A>, keyOf: (item: A) => string): Generator<A> {
  const seen = new Set<string>();
  for (const item of items) if (seen.size < seen.add(keyOf(item)).size) yield item;
}
