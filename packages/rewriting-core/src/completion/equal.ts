import { ALLOWANCES, asLimit, type Span } from '@shirshov/scalars';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Sort } from '../terms/signature.ts';
import { commonSort, sortOfElement } from '../terms/sorts.ts';
import { planFor } from './multidegree/plan.ts';
import { normalFormByMethod } from './normal-form.ts';
import { type Settlement, type SettleOptions, settle } from './settle.ts';

/** Whether two elements are equal in the quotient, and why that may be unknown. */
export interface Equality<K> {
  /** `no` only where normal forms are known to be unique. With parameters, the answer is for generic values. */
  readonly answer: 'yes' | 'no' | 'unknown';
  /** The normal form of the first element minus the second, under the rules as far as they were completed. */
  readonly difference: Polynomial<K>;
  readonly reason?: string;
  /** With `unknown`: the option that may lead to an answer if it is raised. */
  readonly raise?: 'maxSize';
  /** Polynomials in the parameters that were divided by, if there are any. */
  readonly assumes?: readonly K[];
}

/** How far `equal` may complete the relations. */
export type EqualOptions = Omit<SettleOptions, 'trace'> & {
  /** With functionals: elements that hold only values and constants stand for their multiples of the unit of this sort. */
  readonly sort?: Sort;
};

/** The answer that a settlement for the difference of two elements gives. */
export function equalityOf<K>({ known, reason, raise, remainder, assumes }: Settlement<K>): Equality<K> {
  if (remainder === undefined) throw new TypeError('the goal was not an element');
  const shared = { difference: remainder, ...(assumes.length > 0 && { assumes }) };
  if (known === 'zero') return { answer: 'yes', ...shared };
  return { answer: known === 'nothing' ? 'unknown' : 'no', ...shared, reason, ...(raise && { raise }) };
}

/** The unique normal form under identities that no pattern leads, if elimination finds it cheaply. */
export function settledForm<K>(system: System<K>, f: Polynomial<K>): Polynomial<K> | undefined {
  const { budget } = system.words;
  if (system.rules.every((rule) => rule.kind === 'pattern') || system.obstacle !== undefined) return undefined;
  try {
    const { known, remainder } = budget.within({ maxSteps: 2 * ALLOWANCES.uniqueNormalForm }, () =>
      planFor(system, [], 0)
        ? settle(system, { kind: 'element', element: f }, { work: ALLOWANCES.uniqueNormalForm })
        : { known: 'nothing', remainder: undefined },
    );
    return known === 'nothing' ? undefined : remainder;
  } catch (error) {
    asLimit(error);
    return undefined;
  }
}

/** The sort of an expression as it is written, since a value or a normal form such as 0 or 1 does not tell it. */
export function sortOfText<K>({ words, setting, algebra }: System<K>, text: Span): Sort | undefined {
  if (words.signature.sorts === undefined) return undefined;
  const found: Sort[] = [];
  // One term stands for each sum, so nothing is multiplied out.
  const normalize = (f: Polynomial<K>): Polynomial<K> => (f.length > 1 ? algebra.monomial(f.words[0]) : f);
  setting.read(text, { normalize, onSort: (sort) => found.push(sort) });
  return found.at(0);
}

/** The sort of two expressions. It throws unless they have one. */
export function requireOneSort<K>(system: System<K>, first: Span, second: Span): Sort | undefined {
  const { sorts } = system.words.signature;
  return (
    sorts && commonSort(sorts, sortOfText(system, first), sortOfText(system, second), 'the two expressions', second)
  );
}

function differenceOf<K>({ words, algebra }: System<K>, f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> {
  const { sorts } = words.signature;
  if (sorts) commonSort(sorts, sortOfElement(f), sortOfElement(g), 'the two elements');
  return algebra.sub(f, g);
}

/** Equality in the quotient. It completes the relations as far as it must, or for a fixed amount of work. */
export function equal<K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  options: EqualOptions = {},
): Equality<K> {
  const element = differenceOf(system, f, g);
  const { maxSize, sort } = options;
  const own = normalFormByMethod(system, () => ({ element: f, comparedWith: g, maxSize, sort }));
  if (own === undefined) return equalityOf(settle(system, { kind: 'element', element }, options));
  const { result: remainder, uniqueness, raise, assumes } = own;
  const known = remainder.isZero() ? 'zero' : uniqueness.known ? 'goal' : 'nothing';
  return equalityOf({ known, reason: uniqueness.reason, raise, system, remainder, assumes });
}
