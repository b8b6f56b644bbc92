import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Progression } from '../../fitting/progressions.ts';
import { progressionsAmong } from '../../fitting/progressions.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { anchorOf } from '../anchor.ts';
import type { Completion } from '../result.ts';

const MOST_EXPONENTS = 3;
/** The glance that a plain completion takes at its result: at so many of the smallest rules, for so much work. */
const RULES_AT_A_GLANCE = 120;

/** Names for exponents that mean nothing else in the theory. */
function exponentNames<K>({ setting, words }: System<K>, taken: readonly string[]): string[] {
  const isFree = (name: string): boolean =>
    !(setting.isTaken(name) || taken.includes(name) || words.alphabet.find('variable', name) !== undefined);
  const names = ['n', 'm', 'k', 'j', 'i'].filter(isFree);
  for (let i = 1; names.length < MOST_EXPONENTS; i++) if (isFree(`n${i}`)) names.push(`n${i}`);
  return names.slice(0, MOST_EXPONENTS);
}

/** The runs among the smallest rules of a completion that did not end, as `progressionsAmong` yields them. */
export function progressionsOf<K>(
  completion: Completion<K>,
  mostRules: number,
): Generator<Progression<K, Schema<K>> | undefined> {
  const { system, input, bound, newGenerators } = completion;
  const { words } = system;
  const anchor = anchorOf(input);
  const sizeOf = ({ lhs }: Schema<K>): number => words.size(lhs);
  const rules = system
    .schemas()
    .filter((rule) => rule.origin.generation > anchor || !input.rules.includes(rule))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  const end = bound?.size ?? rules.reduce((most, rule) => Math.max(most, sizeOf(rule) - 1), 0);
  const reached = Math.min(end, mostRules < rules.length ? sizeOf(rules[mostRules]) - 1 : end);
  const seen = rules.slice(0, mostRules);
  // Where a rewrite shortens a word, a rule comes from a larger ambiguity, so the last sizes may lack some.
  const keepsSize = seen.every((rule) => rule.rhs.words.every((word) => words.size(word) === sizeOf(rule)));
  const sizes = { full: keepsSize ? reached : Math.floor((2 * reached) / 3), most: reached };
  return progressionsAmong(system.setting.schematic, seen, sizes, exponentNames(system, newGenerators));
}

/** Whether a completion that stopped early shows a run which the option `guess` would replace by a family. */
export function showsRun<K>(completion: Completion<K>): boolean {
  if (completion.status === 'complete' || completion.guess) return false;
  const { budget } = completion.system.words;
  try {
    return budget.unlimited(() =>
      budget.within({ maxSteps: ALLOWANCES.adviceToGuess }, () => {
        for (const run of progressionsOf(completion, RULES_AT_A_GLANCE)) if (run) return true;
        return false;
      }),
    );
  } catch (error) {
    asLimit(error);
    return false;
  }
}
