import type { Paced } from '@shirshov/scalars';
import { printValues, type Vanishing, whereVanishes } from '@shirshov/scalars';
import { proofByInduction } from '../../diamond/inductive-check.ts';
import type { SchematicRule } from '../../exponents/algebra.ts';
import { printSchematicWord } from '../../exponents/print.ts';
import type { Progression } from '../../fitting/progressions.ts';
import { ExponentRule } from '../../rules/exponent-rule.ts';
import type { Rule } from '../../rules/rule.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { lineage } from '../../system/theory.ts';
import type { Word } from '../../terms/word-table.ts';
import type { Completion } from '../result.ts';
import { Membership } from './membership.ts';

const denominatorsOf = <K>({ setting }: System<K>, { rhs, exponents }: SchematicRule<K>): Vanishing<K>[] =>
  rhs
    .flatMap(({ coefficient }) => coefficient.below)
    .map((factor) => whereVanishes(setting.schematic.scalars, factor, exponents));

/**
 * The completion with each progression replaced by its rule with exponents, if that is a basis of the same ideal;
 * or why that is not shown.
 * The ideal is no smaller, since each rule that is dropped reduces to zero.
 * `leads` are known to lead elements of the ideal. A basis reduces them all, which is far quicker to test than to prove it one.
 */
export function* withSchematicRules<K>(
  concrete: Completion<K>,
  progressions: readonly Progression<K, Schema<K>>[],
  leads: readonly Word[] = [],
): Paced<Completion<K> | string> {
  const { setting, words, algebra } = concrete.system;
  let generic = false;
  for (const { rule } of progressions)
    for (const where of denominatorsOf(concrete.system, rule)) {
      if (where.kind === 'at')
        return `a denominator in the rule for ${printSchematicWord(words, rule.lhs)} vanishes at ${printValues(where.values)}`;
      generic ||= where.kind === 'generic';
    }
  const guessed = new Map<Rule<K>, readonly Schema<K>[]>(
    progressions.map(({ rule, members }, i) => {
      const origin = { name: `f${i + 1}`, emptied: [], generation: lineage(setting.theory).length - 1 };
      return [new ExponentRule(origin, rule, setting.schematic), members];
    }),
  );
  const replaced = new Set<Rule<K>>(progressions.flatMap(({ members }) => members));
  const kept = concrete.system.rules.filter((rule) => !replaced.has(rule));
  const system = concrete.system.withRules([...kept, ...guessed.keys()]);
  if (concrete.pending.some((f) => !system.normalForm(f).isZero())) return 'some given relations were not yet taken in';
  if (leads.some((lead) => system.isIrreducible(lead))) return 'a larger relation follows none of the formulas';
  const basis = yield* proofByInduction(system);
  if ('why' in basis) return basis.why;
  for (const { relation } of progressions.flatMap(({ members }) => members)) {
    if (!system.normalForm(relation).isZero())
      return 'a relation does not follow from the rule with exponents that was guessed for it';
    yield;
  }
  if (basis.induction === undefined) throw new TypeError('a proof by induction is missing');
  const membership = new Membership(setting.schematic, basis.induction, guessed);
  const [left] = yield* membership.run();
  if (left?.kind === 'exponents')
    return `they are a basis, but no induction shows that the rule for ${printSchematicWord(words, left.schematic.lhs)} lies in the ideal`;
  const assumes = algebra.ring.nonVanishing([...concrete.assumes, ...basis.assumes, ...membership.assumes]);
  return {
    ...concrete,
    status: 'complete',
    system: system.assuming(assumes),
    pending: [],
    bound: undefined,
    reason: undefined,
    assumes,
    guess: {
      families: progressions.map(({ rule }) => rule),
      proof: { concrete, members: membership.proved, basis },
      ...((generic || membership.isGeneric) && { generic: true }),
    },
  };
}
