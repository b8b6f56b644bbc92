import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import type { Completion } from './result.ts';

/** What a method of completion has found, if its rules have no variables and it keeps no steps. */
export interface GroundCompletion<K>
  extends Pick<Completion<K>, 'status' | 'reason' | 'bound' | 'pending' | 'remainder'> {
  /** They take the place of all the rules of the input. */
  readonly rules: readonly { readonly lhs: Word; readonly rhs: Polynomial<K> }[];
  /** The scalars that the method divided by. */
  readonly divisors: readonly K[];
}

/** The report of such a completion. It names the rules, and records what they assume of the parameters. */
export function completionFrom<K>(input: System<K>, { rules, divisors, ...found }: GroundCompletion<K>): Completion<K> {
  const assumed = input.track();
  for (const divisor of divisors) input.setting.divisors.add(divisor);
  const assumes = assumed();
  const generation = lineage(input.setting.theory).length - 1;
  const named = rules.map(({ lhs, rhs }, i) => new Schema({ name: `c${i + 1}`, emptied: [], generation }, lhs, rhs));
  const system = input.withRules(named).assuming(assumes);
  return { ...found, input, system, newGenerators: [], assumes, derivations: [] };
}
