import { LimitError } from '@shirshov/scalars';
import { hasExponents } from '../induction/laws.ts';
import type { System } from '../system/system.ts';
import { advised } from './advice.ts';
import { checkConcretely } from './concrete-check.ts';
import { checkInductively } from './inductive-check.ts';
import { Run } from './run.ts';
import { whyNotSymbolic } from './symbolic.ts';
import { checkSymbolically } from './symbolic-check.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/** The proof for the patterns that stand in for the rules. A failure of theirs need not be one of the rules. */
export function proofByPatterns<K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> | undefined {
  try {
    const patterns = system.patterns?.();
    const report = patterns && checkSymbolically(patterns, { ...options, stopAtFailure: true });
    return report?.verdict === 'proved' ? report : undefined;
  } catch (error) {
    // A limit that stops the search for their order leaves no proof. If it is the caller's, the next step meets it too.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function verdictOf<K>(system: System<K>, options: CheckOptions): CheckReport<K> {
  if (system.obstacle !== undefined)
    return new Run(system, options, 'symbolic').report('undecided', { reason: system.obstacle });
  if (hasExponents(system)) {
    const outcome = checkInductively(system, options);
    return typeof outcome === 'string' ? checkConcretely(system, options, outcome) : outcome;
  }
  const why = whyNotSymbolic(system);
  if (why !== undefined) return proofByPatterns(system, options) ?? checkConcretely(system, options, why);
  return (
    checkSymbolically(system, options) ??
    checkConcretely(system, options, 'a composition fails for some generating set, perhaps not for this one')
  );
}

/**
 * The Composition-Diamond check: symbolic where patterns decide the question, and on concrete words otherwise.
 * Where a theory's `patterns` are proved in place of its rules, the report's system is that of the patterns.
 */
export function check<K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> {
  return advised(verdictOf(system, options), options);
}
