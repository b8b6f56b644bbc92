import type { System } from '../system/system.ts';
import { checkConcretely } from './concrete-check.ts';
import { Run } from './run.ts';
import { whyNotSymbolic } from './symbolic.ts';
import { checkSymbolically } from './symbolic-check.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/** The Composition-Diamond check: symbolic where patterns decide the question, and on concrete words otherwise. */
export function check<K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> {
  if (system.obstacle !== undefined)
    return new Run(system, options, 'symbolic').report('undecided', { reason: system.obstacle });
  const why = whyNotSymbolic(system);
  if (why !== undefined) return checkConcretely(system, options, why);
  return (
    checkSymbolically(system, options) ??
    checkConcretely(system, options, 'a composition fails for some generating set, perhaps not for this one')
  );
}
