import { Malformed, TooMuchWork, type Verification, verify } from '@shirshov/kernel';
import { asLimit, Budget, InputError, LimitError } from '@shirshov/scalars';
import type { Theory } from '../system/theory.ts';
import { oracleOf } from './oracle.ts';

/** What a verification may consult and spend. */
export interface VerifyOptions {
  /** Theories, by name, whose families and orders may be run where the certificate cites them. */
  readonly theories?: ReadonlyMap<string, Theory>;
  readonly budget?: Budget;
}

export type { Verification };

/** Replays a certificate, given as JSON data. A wrong shape throws an `InputError`, and too much work a `LimitError`. */
export function verifyCertificate(data: unknown, options: VerifyOptions = {}): Verification {
  const { theories = new Map(), budget = new Budget() } = options;
  try {
    return budget.within({}, () =>
      verify(data, {
        spend: (work) => budget.spend(work),
        oracle: ({ theory, assumes }, spend, allowed) => {
          budget.impose({ maxSteps: 2 * allowed });
          return oracleOf(theories, theory, assumes, budget, spend);
        },
      }),
    );
  } catch (error) {
    if (error instanceof InputError) return { valid: false, reason: error.message };
    if (error instanceof Malformed) throw new InputError(error.message);
    throw error instanceof TooMuchWork ? new LimitError('steps', error.message) : asLimit(error);
  }
}
