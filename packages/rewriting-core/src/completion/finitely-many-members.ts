import type { Paced, Pacer } from '@shirshov/scalars';
import { ALLOWANCES, choices, exponentForm, ifWithin } from '@shirshov/scalars';
import { range } from '@shirshov/series';
import { substituteWord } from '../exponents/words.ts';
import { lawsOf } from '../induction/laws.ts';
import { SchematicReducer } from '../induction/reduction.ts';
import { reachOf } from '../induction/splits.ts';
import type { ExponentRule } from '../rules/exponent-rule.ts';
import type { Rewrite } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { fromRewrite } from './consequence.ts';
import { type CompletionState, tidy } from './interreduction.ts';

const MOST_MEMBERS = 1000;

/** Members that reduce the left side of every member, with the other rules; or nothing if the first few do not. */
function neededMembers<K>(system: System<K>, withExponents: ExponentRule<K>): Rewrite<K>[] | undefined {
  if (withExponents.schematic.variables.length > 0) return undefined;
  const { words } = system;
  const { exponents, lhs } = withExponents.schematic;
  const width = reachOf(new SchematicReducer(system, lawsOf(system)));
  if (width ** exponents.length > MOST_MEMBERS) return undefined;
  const first = choices(exponents.map(({ name, least }) => range(width).map((n) => [name, least + n] as const)))
    .map((values) => withExponents.member(new Map(values)))
    .sort((a, b) => words.size(a.lhs) - words.size(b.lhs));
  let rest = system.withRules(system.rules.filter((rule) => rule !== withExponents));
  const needed: Rewrite<K>[] = [];
  for (const rewrite of first) {
    if (!rest.isIrreducible(rewrite.lhs)) continue;
    needed.push(rewrite);
    rest = rest.withRules([...rest.rules, new Schema(withExponents.origin, rewrite.lhs, rewrite.rhs)]);
  }
  const reducer = new SchematicReducer(rest, lawsOf(rest));
  const isReducibleBeyond = (large: string): boolean => {
    const forms = exponents.map(
      ({ name, least }) => [name, exponentForm(name, least + (name === large ? width : 0))] as const,
    );
    return reducer.useAmong(reducer.laws, substituteWord(words, lhs, new Map(forms))) !== undefined;
  };
  return exponents.every(({ name }) => isReducibleBeyond(name)) ? needed : undefined;
}

/**
 * In a Gröbner-Shirshov basis, puts some of its members in place of each rule with exponents that has no
 * variables and needs no more. The reducible words stay the same, so the result is a basis of the same ideal.
 * Rules of the generations up to `lastFixed` stay.
 */
export function* withFinitelyManyMembers<K>(
  basis: CompletionState<K>,
  lastFixed: number,
  pacer: Pacer,
): Paced<CompletionState<K>> {
  let state = basis;
  for (const withExponents of basis.system.rules) {
    if (withExponents.kind !== 'exponents' || withExponents.origin.generation <= lastFixed) continue;
    const members = ifWithin(state.system.words.budget, ALLOWANCES.finitelyManyMembers, () =>
      neededMembers(state.system, withExponents),
    );
    if (members === undefined) continue;
    const grown = yield* tidy(
      state,
      members.map((member) => fromRewrite(member, basis.traced)),
      pacer,
    );
    state = { ...grown, system: grown.system.withRules(grown.system.rules.filter((rule) => rule !== withExponents)) };
  }
  return state;
}
