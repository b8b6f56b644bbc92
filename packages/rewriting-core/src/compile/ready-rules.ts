import { InputError, quote, sumOf } from '@shirshov/scalars';
import { GREATER } from '../orders/order.ts';
import { type Rule, ruleName } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { printWord } from '../terms/print.ts';
import type { Word } from '../terms/word-table.ts';
import { requireNames, requireRelationName, requireWord } from './well-formed.ts';

/**
 * Refuses a pattern that the order is not known to orient, and a restricted one that it is known not to. Other rules
 * are tested instance by instance, in a check.
 */
function admit<K>(system: System<K>, rule: Rule<K>): void {
  if (rule.kind !== 'pattern' && rule.kind !== 'restricted') return;
  const { algebra, words, order, compare } = system;
  const { lhs, rhs } = rule;
  const { variables } = rule.kind === 'pattern' ? rule : rule.unrestricted;
  requireRelationName(rule.origin.name);
  algebra.own(rhs);
  for (const word of [lhs, ...rhs.words]) requireWord(words, word);
  requireNames(algebra, variables);
  for (const { below } of rhs.coefficients.map((c) => algebra.ring.expand(c)))
    if (below) system.setting.divisors.add(sumOf(algebra.ring, below));
  // Cofactors cite a relation as it was written, and its general case comes first.
  const { name, emptied } = rule.origin;
  const { written } = system.setting;
  if (!written.has(name)) written.set(name, { name, left: algebra.monomial(lhs), right: rhs, renamed: new Map() });
  // A constraint may leave no instance of a case.
  if (rule.kind === 'restricted' && rule.constraint && emptied.length > 0) return;
  const comparePatterns = order?.on(words).comparePatterns;
  const isBelow = (word: Word): boolean => {
    if (variables.length === 0) return compare(lhs, word) > 0;
    const outcomes = comparePatterns?.(lhs, word) ?? GREATER;
    return rule.kind === 'pattern' ? outcomes === GREATER : (outcomes & GREATER) !== 0;
  };
  const other = rhs.words.find((word) => !isBelow(word));
  if (other === undefined) return;
  const [left, right] = [lhs, other].map((word) => quote(printWord(words, word)));
  throw new InputError(
    `in ${ruleName(rule)}, the order ${order?.name} does not put every instance of ${left} above ${right}`,
  );
}

/** The system with some more rules, which a program has made and oriented itself. */
export function withReadyRules<K>(system: System<K>, rules: readonly Rule<K>[]): System<K> {
  if (!Array.isArray(rules) || rules.some((rule) => typeof rule?.rewritesAtEnd !== 'function'))
    throw new InputError('"rules" must be a list of rules, as patternRule, restrictedRules and CodeRule make them');
  if (rules.length === 0) return system;
  if (!system.orderIsGiven) throw new InputError('"rules" are oriented already, so name the order that orients them');
  if (system.obstacle !== undefined) throw new InputError(system.obstacle);
  const names = new Set(system.rules.map(({ origin }) => origin.name));
  for (const rule of rules) {
    if (names.size === names.add(ruleName(rule)).size)
      throw new InputError(`two relations are named ${quote(ruleName(rule))}`);
    admit(system, rule);
  }
  return system.withRules([...system.rules, ...rules]).assuming(system.setting.divisors.since(0));
}
