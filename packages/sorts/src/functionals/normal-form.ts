import { asLimit, type Goals, SCALAR, type Sort, type System, sortOf, type Word } from '@shirshov/rewriting-core';
import { Component, sizeOf } from './component.ts';
import { Multiples } from './multiples.ts';
import { presentationOf } from './relations.ts';
import { Rewriter } from './rewriting.ts';

/** The steps for an elimination, where the caller names no size. */
const STEPS = { reduce: 1_500_000, equal: 3_000_000 } as const;

/** Relations that keep the number of letters and of other operators seldom lead from this size to a larger than that. */
export const reachFrom = (size: number): number => 2 * size + 2;

const CLOSED = 'all multiples of the relations that bear on it are eliminated';

export const assumedBy = <K>(system: System<K>, divisors: Iterable<K>): K[] =>
  system.algebra.ring.nonVanishing([...system.assumptions(), ...divisors]);

/** A question that shows nothing but values and constants is about scalars, unless it was asked in a sort with a unit. */
const sortAmong = <K>({ words }: System<K>, terms: readonly Word[], asked: Sort = SCALAR): Sort =>
  terms.map((word) => sortOf(words, word) ?? SCALAR).find((sort) => sort !== SCALAR) ??
  (words.signature.sorts?.unital.has(asked) ? asked : SCALAR);

/** Rewrites the element, and then eliminates among the monomials that are connected with what is left. */
export function normalForm<K>(
  system: System<K>,
  { element, comparedWith, maxSize, sort }: Goals<K>['normalForm']['goal'],
): Goals<K>['normalForm']['answer'] {
  const { algebra, words } = system;
  const presentation = presentationOf(system);
  const { monomials } = presentation;
  const other = comparedWith ?? algebra.zero;
  const multiples = new Multiples(presentation, sortAmong(system, [...element.words, ...other.words], sort));
  const divisors = new Set<K>();
  let result = new Rewriter(multiples, divisors).normalForm(monomials.flatten(algebra.sub(element, other)));
  const answer = (known: boolean, reason: string, raise?: 'maxSize') => ({
    result,
    uniqueness: { known, reason },
    assumes: words.budget.unlimited(() => assumedBy(system, divisors)),
    ...(raise && { raise }),
  });

  const component = new Component(multiples, result.words, monomials.compare, divisors);
  const eliminate = (): boolean => {
    if (comparedWith === undefined) {
      const isClosed = component.grow(reachFrom(sizeOf(result)), true);
      if (isClosed) result = component.reduce(result);
      return isClosed;
    }
    for (let size = sizeOf(result); size <= (maxSize ?? size) && !result.isZero(); size++) {
      const isClosed = component.grow(size);
      result = component.reduce(result);
      if (isClosed) return true;
    }
    return false;
  };
  const maxSteps = maxSize === undefined ? STEPS[comparedWith ? 'equal' : 'reduce'] : undefined;
  let isClosed: boolean;
  try {
    isClosed = words.budget.within({ maxSteps }, eliminate);
  } catch (error) {
    const { kind, message } = asLimit(error);
    return kind === 'steps' && maxSteps
      ? answer(false, 'the elimination among the multiples of the relations used up its work', 'maxSize')
      : answer(false, message);
  }
  if (result.isZero()) return answer(true, 'the element reduces to zero');
  if (!isClosed) return answer(false, 'multiples of the relations connect it with larger words', 'maxSize');
  return result.words.some((word) => words.variables(word).length > 0)
    ? answer(false, 'the element has variables')
    : answer(true, CLOSED);
}
