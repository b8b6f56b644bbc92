import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Progression } from '../../fitting/progressions.ts';
import { progressionsAmong } from '../../fitting/progressions.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { lastFixedGeneration } from '../fixed-ancestor.ts';
import type { Completion } from '../result.ts';

const MOST_EXPONENTS = 3;
/** A plain completion scans its result for progressions: so many of the smallest rules, with so much work. */
const MOST_RULES_SCANNED = 120;

/** Names for exponents that mean nothing else in the theory. */
function exponentNames<K>({ setting, words }: System<K>, taken: readonly string[]): string[] {
  const isFree = (name: string): boolean =>
    !(setting.isTaken(name) || taken.includes(name) || words.alphabet.find('variable', name) !== undefined);
  const names = ['n', 'm', 'k', 'j', 'i'].filter(isFree);
  for (let i = 1; names.length < MOST_EXPONENTS; i++) if (isFree(`n${i}`)) names.push(`n${i}`);
  return names.slice(0, MOST_EXPONENTS);
}

/** The progressions among the smallest rules of a completion that did not end, as `progressionsAmong` yields them. */
export function progressionsOf<K>(
  completion: Completion<K>,
  mostRules: number,
  isHasty = false,
): Generator<Progression<K, Schema<K>> | undefined> {
  const { system, input, bound, newGenerators } = completion;
  const { words } = system;
  const lastFixed = lastFixedGeneration(input);
  const sizeOf = ({ lhs }: Schema<K>): number => words.size(lhs);
  const rules = system
    .schemas()
    .filter((rule) => rule.origin.generation > lastFixed || !input.rules.includes(rule))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  const end = bound?.size ?? rules.reduce((most, rule) => Math.max(most, sizeOf(rule) - 1), 0);
  const reached = Math.min(end, mostRules < rules.length ? sizeOf(rules[mostRules]) - 1 : end);
  const seen = rules.slice(0, mostRules);
  // Where a rewrite shortens a word, a rule comes from a larger ambiguity, so the last sizes may lack some.
  const keepsSize = seen.every((rule) => rule.rhs.words.every((word) => words.size(word) === sizeOf(rule)));
  const sizes = { full: keepsSize ? reached : Math.floor((2 * reached) / 3), most: reached, isHasty };
  return progressionsAmong(system.setting.schematic, seen, sizes, exponentNames(system, newGenerators));
}

/** Whether a completion that stopped early shows a progression which `guess` would replace by a rule with exponents. */
export function showsRun<K>(completion: Completion<K>): boolean {
  if (completion.status === 'complete' || completion.guess) return false;
  // No other product has rules with exponents, nor has a theory with sorts.
  const { multiplication, sorts } = completion.system.words.signature;
  if (multiplication || sorts) return false;
  const { budget } = completion.system.words;
  try {
    return budget.unlimited(() =>
      budget.within({ maxSteps: ALLOWANCES.adviceToGuess }, () => {
        for (const progression of progressionsOf(completion, MOST_RULES_SCANNED, true)) if (progression) return true;
        return false;
      }),
    );
  } catch (error) {
    asLimit(error);
    return false;
  }
}

/** Whether some block of symbols stands three times in a row. */
function holdsCube(symbols: readonly number[]): boolean {
  for (let period = 1; 3 * period <= symbols.length; period++)
    for (let i = period, run = 0; i < symbols.length; i++) {
      run = symbols[i] === symbols[i - period] ? run + 1 : 0;
      if (run === 2 * period) return true;
    }
  return false;
}

/** Whether the largest leading words hold powers, as the late members of a progression do. It is a hint that costs next to nothing. */
export function endsInPowers<K>({ system }: Completion<K>): boolean {
  const { words } = system;
  const leads = system.schemas().map(({ lhs }) => lhs);
  const largest = leads.sort((a, b) => words.size(b) - words.size(a)).slice(0, 3);
  return largest.length > 0 && largest.every((lead) => holdsCube(words.symbols(lead)));
}
