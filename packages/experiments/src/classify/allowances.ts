import { asLimit, type Budget } from '@shirshov/rewriting-core';

/** Steps after which a piece of work is given up. A case is then split further or left open, and never dropped. */
export const ALLOWANCES = {
  /** One search for an order. A family gets the checker's own, longer search. */
  order: 200_000,
  /** One search for rewrites which show that there is no order. */
  loop: 30_000,
  /** Reducing one composition by rules that no order is known to orient. */
  reductionWithoutOrder: 1_500_000,
  /** A case while others wait. It is then put off, and has four times as many at its next turn. */
  turn: 20_000_000,
  /** Checking one family. */
  check: 60_000_000,
} as const;

/** The result, or nothing if the work passes a limit of its own. A limit of the caller's is thrown. */
export function ifWithin<A>(budget: Budget, maxSteps: number, work: () => A): A | undefined {
  try {
    return budget.within({ maxSteps }, work);
  } catch (error) {
    asLimit(error);
    budget.poll();
    return undefined;
  }
}
