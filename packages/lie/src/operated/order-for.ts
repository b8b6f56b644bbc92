import {
  deglex,
  GREATER,
  type Order,
  type OrderSearch,
  type UnorientedRelation,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { lieOrder, shapesOf } from '../order.ts';
import { areMultilinear, greatestTerm, isSimple } from './left-side.ts';

type Pair = readonly [greater: Word, lesser: Word];

/**
 * An order of shapes under which each "->" leads as written, and as many of the other relations with variables as
 * possible have a simple term that leads: the written left side, or else the one that leads already, or else any.
 */
export function orderFor(words: WordTable, relations: readonly UnorientedRelation[], search: OrderSearch): Order {
  const shapes = shapesOf(words);
  let order = lieOrder(deglex);
  let kept: readonly Pair[] = [];
  const above = (lead: Word, terms: readonly Word[]): Pair[] =>
    terms.filter((term) => shapes.of(term) !== shapes.of(lead)).map((term) => [lead, term]);
  /** Whether an order has these pairs, and those that were granted before. It then becomes the order. */
  const grant = (pairs: readonly Pair[]): boolean => {
    const all = [...kept, ...pairs];
    const { comparePatterns } = order.on(words);
    if (!pairs.every(([a, b]) => comparePatterns?.(a, b) === GREATER)) {
      const found = search(
        shapes.words,
        all.map(([a, b]) => [shapes.of(a), shapes.of(b)]),
      );
      if (found === undefined) return false;
      order = lieOrder(found);
    }
    kept = all;
    return true;
  };
  const arrows = relations.flatMap(({ terms, left, directed }) =>
    directed && left !== undefined ? [above(left, terms)] : [],
  );
  if (!grant(arrows.flat())) for (const pairs of arrows) grant(pairs);
  for (const { terms, left, directed } of relations) {
    if (directed || words.variables(terms[0]).length === 0 || !areMultilinear(words, terms)) continue;
    const candidates = new Set([left, greatestTerm(words, terms, order), ...terms].flatMap((term) => term ?? []));
    [...candidates].some((term) => isSimple(words, term) && grant(above(term, terms)));
  }
  return order;
}
