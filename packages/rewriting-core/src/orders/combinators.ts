import { whyUnsuited } from '../terms/product.ts';
import { isAssociative, multiplicationOf, type Signature, type WithProduct } from '../terms/signature.ts';
import type { WordTable } from '../terms/word-table.ts';
import { countOf } from './criteria/count.ts';
import { kindFor, kindOf, refusalOf } from './criteria/index.ts';
import { ignoringIndices, thenByIndices } from './indices.ts';
import { type Comparison, type Criterion, type End, inSequence, type Order } from './order.ts';

export const comparisonOf = (words: WordTable, criterion: Criterion): Required<Comparison> =>
  ignoringIndices(words, kindFor(words.signature, criterion).comparison(words, criterion));

/** Why an order does not suit the product, if it does not. */
export const objectionTo = (order: Order, signature: WithProduct): string | undefined =>
  whyUnsuited(multiplicationOf(signature), order) ??
  order.criteria?.flatMap((step) => refusalOf(signature, step) ?? [])[0];

/** The order's `description`, for this product. */
export const descriptionOf = (order: Order, signature: Signature): string =>
  (multiplicationOf(signature).monomials !== 'sequences' &&
    order.criteria
      ?.map((step) => kindFor(signature, step).description(step, isAssociative(signature) ? undefined : 'trees'))
      .join(', then ')) ||
  order.description;

/** The monomial order that applies each criterion in turn, and deglex last. */
export function orderBy(...steps: readonly Criterion[]): Order {
  for (const step of steps) kindOf(step).validate?.(step);
  const total = steps.findIndex((step) => kindOf(step).isTotal);
  const criteria: Criterion[] = total < 0 ? [...steps, { kind: 'deglex', rank: [] }] : steps.slice(0, total + 1);
  return {
    name: criteria.map((step) => kindOf(step).name(step)).join(' then '),
    description: criteria.map((step) => kindOf(step).description(step)).join(', then '),
    criteria,
    on: (words) =>
      thenByIndices(
        words,
        ignoringIndices(
          words,
          inSequence(criteria.map((step) => kindFor(words.signature, step).comparison(words, step))),
        ),
      ),
  };
}

/** Size, then breadth, then the factors from the left. It is the order of a theory that needs no other. */
export const deglex: Order = orderBy();

/** A number is the weight of a letter; a pair [scale, shift] makes an operator map the weight n to scale * n + shift. */
export function byWeight(weights: Readonly<Record<string, number | readonly [number, number]>>): Criterion {
  const entries = Object.entries(weights);
  return {
    kind: 'weight',
    letters: entries.flatMap(([name, w]) => (typeof w === 'number' ? [{ name, weight: w }] : [])),
    operators: entries.flatMap(([name, w]) => (typeof w === 'number' ? [] : [{ name, scale: w[0], shift: w[1] }])),
  };
}

/** Compares how often some generators and operators occur, all together. */
export const byCount = (symbol: string, ...others: readonly string[]): Criterion => countOf([symbol, ...others]);

/** Compares the number of letters and brackets. */
export const bySize: Criterion = { kind: 'size' };

/** Compares the number of leaves, then the operators above each leaf, from one end, as words under `by`. */
export const byPaths = (from: End, by: Criterion): Criterion => ({ kind: 'paths', from, by });

/** The recursive (wreath) order on these symbols, in ascending order; without any, on all symbols as declared. */
export const byRecursion = (from: End, ...rank: readonly string[]): Criterion => ({ kind: 'recursive', from, rank });

/** Compares size, then the number of leaves, then their depths from one end. */
export const byDepth = (from: 'left' | 'right', greater: 'shallower' | 'deeper'): Criterion => ({
  kind: 'depth',
  from,
  greater,
});

/** Deglex with these symbols, in ascending order, ranked first. */
export const byRank = (...rank: readonly string[]): Criterion => ({ kind: 'deglex', rank });

/** As `byRank`, but the factors compare from the right. */
export const byRankFromRight = (...rank: readonly string[]): Criterion => ({ kind: 'deglex-right', rank });
