import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/**
 * The Composition-Diamond check: symbolic where patterns decide the question, and on concrete words otherwise.
 * Where a theory's `patterns` are proved in place of its rules, the report's system is that of the patterns.
 */
export const check = <K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> =>
  answer(system, 'check', options);
