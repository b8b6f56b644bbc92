import { deglex } from '../orders/combinators.ts';
import { Identity } from '../rules/identity.ts';
import type { Rule } from '../rules/rule.ts';
import { stableSchema } from '../system/orientation.ts';
import { type System, surroundingsOf } from '../system/system.ts';
import { EMPTY } from '../terms/word-table.ts';
import { type Derivation, derivationOf, fromRewrite } from './consequence.ts';

/**
 * For rules that no order is known to orient: the same relations without their arrows, which the ideal does not
 * depend on. Nothing if a rule is given by code.
 */
export function asEquations<K>(
  system: System<K>,
  traced: boolean,
): { system: System<K>; derivations: Derivation<K>[] } | undefined {
  if (system.base || system.rules.some((rule) => rule.family !== undefined)) return undefined;
  const { words, order = deglex } = system;
  const surroundings = surroundingsOf(system.setting, order, undefined);
  const derivations: Derivation<K>[] = [];
  const rules = system.rules.map((rule): Rule<K> => {
    const { equation, schema } = rule;
    if (equation === undefined) return rule;
    const origin = { ...rule.origin, directed: undefined };
    const turned = stableSchema(origin, equation.relation, order, surroundings);
    if (schema && turned?.lhs === schema.lhs) return schema;
    const restated = turned ?? new Identity(origin, equation.relation, surroundings);
    const itself = equation.instance(new Map(equation.variables.map((u) => [u, words.append(EMPTY, u)])));
    if (itself) derivations.push(...derivationOf(system, fromRewrite(itself, traced), restated));
    return restated;
  });
  return { system: system.withRules(rules, order), derivations };
}
