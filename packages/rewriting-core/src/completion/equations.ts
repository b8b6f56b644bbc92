import { deglex } from '../orders/combinators.ts';
import { Identity } from '../rules/identity.ts';
import { isEquation, type Rule } from '../rules/rule.ts';
import { stableSchema } from '../system/orientation.ts';
import { orients } from '../system/schematic-orientation.ts';
import { type System, surroundingsOf } from '../system/system.ts';
import { EMPTY } from '../terms/word-table.ts';
import { type Derivation, derivationOf, fromRewrite } from './consequence.ts';

/** How each rule of `after` follows from the rule in the same place of `before`, which has the same relation. */
export function restatements<K>(before: System<K>, after: System<K>): Derivation<K>[] {
  const { words } = before;
  return after.rules.toArray().flatMap((equation, i) => {
    const old = before.rules.get(i);
    if (old === undefined || !isEquation(old) || !isEquation(equation) || old === equation) return [];
    const itself = old.instance(new Map(old.variables.map((u) => [u, words.append(EMPTY, u)])));
    return itself ? derivationOf(before, fromRewrite(itself, true), equation) : [];
  });
}

/**
 * For rules that no order is known to orient: the same relations without their arrows, which the ideal does not
 * depend on. Nothing if a rule is given by code, or has exponents and does not lead as it stands.
 */
export function asEquations<K>(system: System<K>): System<K> | undefined {
  if (system.base || system.rules.some((rule) => rule.kind === 'code')) return undefined;
  const { order = deglex } = system;
  if (!orients(system.withRules(system.rules.filter((rule) => rule.kind === 'exponents')), order)) return undefined;
  const surroundings = surroundingsOf(system.setting, order, undefined);
  const rules = system.rules.map((rule): Rule<K> => {
    if (!isEquation(rule)) return rule;
    const origin = { ...rule.origin, directed: undefined };
    const turned = stableSchema(origin, rule.relation, order, surroundings);
    if (rule.kind === 'pattern' && turned?.lhs === rule.lhs) return rule;
    return turned ?? new Identity(origin, rule.relation, surroundings);
  });
  return system.withRules(rules, order);
}
