import type { Certificate } from '@shirshov/kernel';
import { Rejection, replay } from '@shirshov/kernel';
import { Budget } from '../base/budget.ts';
import { asLimit, InputError, LimitError } from '../base/errors.ts';
import type { Theory } from '../system/theory.ts';
import { decodeCertificate } from './decode.ts';
import { oracleOf } from './oracle.ts';

/** What a verification may consult and spend. */
export interface VerifyOptions {
  /** Theories, by name, whose families and orders may be run where the certificate cites them. */
  readonly theories?: ReadonlyMap<string, Theory>;
  readonly budget?: Budget;
}

/** Whether a certificate shows its claim: on what it rests, or why not. */
export type Verification =
  | {
      readonly valid: true;
      readonly certificate: Certificate;
      /** What the code of one of the given theories confirmed, outside the kernel. */
      readonly consulted: readonly string[];
      /** What nothing has checked. Unless this is empty, the claim is conditional. */
      readonly unchecked: readonly string[];
      /** Set if a divisor holds both a parameter and an exponent. The claim is then for generic parameters. */
      readonly generic?: true;
    }
  | { readonly valid: false; readonly reason: string };

/** A small file can ask for any amount of work, so the work is held in proportion to the file. */
const WORK_FOR_ANY_FILE = 20_000_000;
const WORK_FOR_A_CHARACTER = 1000;
/** A trace holds no coefficients, so its length says little about its work. */
const WORK_FOR_A_TRACE = 300_000_000;

/** Replays a certificate, given as JSON data. A wrong shape throws an `InputError`, and too much work a `LimitError`. */
export function verifyCertificate(data: unknown, options: VerifyOptions = {}): Verification {
  const { theories = new Map(), budget = new Budget() } = options;
  const certificate = decodeCertificate(data);
  const allowed =
    (certificate.trace ? WORK_FOR_A_TRACE : WORK_FOR_ANY_FILE) +
    WORK_FOR_A_CHARACTER * JSON.stringify(certificate).length;
  let left = allowed;
  const spend = (work: number): void => {
    left -= work;
    if (left < 0) throw new LimitError('steps', 'the certificate asks for far more work than its length explains');
    budget.spend(work);
  };
  try {
    const oracle = oracleOf(theories, certificate.theory, certificate.assumes, budget, spend);
    const { consulted, unchecked, isGeneric } = budget.within({ maxSteps: 2 * allowed }, () =>
      replay(certificate, oracle, spend),
    );
    return {
      valid: true,
      certificate,
      consulted: [...consulted],
      unchecked: [...unchecked],
      ...(isGeneric && { generic: true }),
    };
  } catch (error) {
    if (error instanceof Rejection || error instanceof InputError) return { valid: false, reason: error.message };
    throw asLimit(error);
  }
}
