import { attempt, type Span, spanOf } from '@shirshov/scalars';
import { generatorsIn, type Uniqueness, uniqueness, whyValuesMatter } from '../diamond/uniqueness.ts';
import type { Trace } from '../rewriting/trace.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { settledForm, sortOfText } from './equal.ts';
import { normalFormByMethod } from './normal-form.ts';

/** What `reduce` records, and whom it tells of doubts about the reading of an expression. */
export interface ReduceOptions {
  /** Records each step. The result is then the one to which these steps lead. */
  readonly trace?: boolean;
  readonly onNote?: (note: string) => void;
}

/** A normal form, and what is known of it. */
export interface Reduction<K = unknown> {
  readonly system: System<K>;
  readonly result: Polynomial<K>;
  readonly trace?: Trace<K>;
  /** Whether every element that is equal to this one in the quotient is known to have the same result. */
  readonly uniqueness: Uniqueness;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

/** Above this many terms, the generators of a result are not looked up one by one. */
const TERMS_TO_INSPECT = 10_000;

/** A quick check costs far more than a small reduction, so each system has one. */
const quickChecks = new WeakMap<object, { readonly found: Uniqueness; readonly maxTerms: number }>();

function uniquenessOf<K>(system: System<K>, result: Polynomial<K>): Uniqueness {
  // That an element is zero needs no theorem, and so none of a theorem's assumptions.
  if (result.isZero() && system.theorem) return { known: true, reason: 'the element reduces to zero' };
  const open = whyValuesMatter(system, result);
  if (open) return { known: false, reason: open };
  const letters = result.length > TERMS_TO_INSPECT ? [] : generatorsIn(result);
  if (system.theorem) return uniqueness(system, letters, true);
  const { budget } = system.words;
  const earlier = quickChecks.get(system);
  if (earlier?.maxTerms === budget.maxTerms) return earlier.found;
  let areRead = false;
  const get = (list: typeof letters, key: PropertyKey): unknown => {
    areRead = true;
    return Reflect.get(list, key);
  };
  const found = uniqueness(system, new Proxy(letters, { get }), true);
  // A check that looked at the letters, or that the caller's own limit cut short, says nothing of the next one.
  if (!areRead && attempt(() => budget.poll())._tag === 'Right')
    quickChecks.set(system, { found, maxTerms: budget.maxTerms });
  return found;
}

/**
 * The normal form of an element, and whether it is unique. Under identities that no pattern leads, such as the Jacobi
 * identity, the rules alone may leave several normal forms; this gives the least, if elimination finds it cheaply.
 */
export function reduce<K>(
  system: System<K>,
  element: string | Span | Polynomial<K>,
  options: ReduceOptions = {},
): Reduction<K> {
  const isText = typeof element === 'string' || 'source' in element;
  const asWritten = (): Polynomial<K> => (isText ? system.parse(element, options.onNote) : element);
  const trace = options.trace ? system.trace(asWritten()) : undefined;
  const sort = () =>
    isText ? sortOfText(system, typeof element === 'string' ? spanOf(element, 'expression') : element) : undefined;
  const own = trace ? undefined : normalFormByMethod(system, () => ({ element: asWritten(), sort: sort() }));
  if (own) return { system, result: own.result, uniqueness: own.uniqueness, assumes: own.assumes };
  const reduced = trace?.result ?? (isText ? system.reduce(element, options.onNote) : system.normalForm(element));
  const settled = trace ? undefined : settledForm(system, reduced);
  return {
    system,
    result: settled ?? reduced,
    trace,
    uniqueness: settled
      ? { known: true, reason: 'the relations are completed as far as they bear on this element' }
      : uniquenessOf(system, reduced),
    assumes: system.assumptions(),
  };
}
