import type { AdviceData, CheckData, FailureData, RelationData } from '@shirshov/reports';
import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Composition } from '../../diamond/ambiguity.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import { reduct } from '../../rewriting/trace.ts';
import { ruleName } from '../../rules/rule.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { commutes } from '../../terms/layout.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { type PrintOptions, printWord } from '../../terms/print.ts';
import type { Word } from '../../terms/word-table.ts';
import { failuresShown, isOnTreesOnly } from '../failures.ts';
import { inductionData } from '../induction.ts';
import { operadData } from '../operad.ts';
import { unorientedRelations } from '../sorts.ts';

import { ambiguityData, outline } from './ambiguity.ts';
import { assumedData, hasGenericDenominator, isGround, isIndexed, orderDescription, scalarTexts } from './system.ts';
import { turnedData } from './turned.ts';

function failureData<K>(
  system: System<K>,
  { ambiguity, remainder }: Composition<K>,
  options?: PrintOptions,
): FailureData {
  let normalForms: Polynomial<K>[] = [];
  try {
    // The two results may fail to reduce even though their difference does.
    const first = (): Polynomial<K> => system.normalForm(reduct(ambiguity.first));
    if (unorientedRelations(system).length === 0) {
      const found = system.words.budget.within({ maxSteps: ALLOWANCES.sidesOfAFailure }, first);
      normalForms = [found, system.algebra.add(found, remainder)];
    }
  } catch (error) {
    asLimit(error);
  }
  return {
    ...ambiguityData(system, ambiguity, options),
    normalForms: normalForms.map((f) => system.print(f, options)),
    remainder: system.print(remainder, options),
  };
}

function adviceData<K>(report: CheckReport<K>, options?: PrintOptions): AdviceData {
  const { system, dependsOnOrder, betterOrder, conflict, loop } = report;
  const print = (word: Word): string => printWord(system.words, word, options);
  const relation = (rule: Schema<K>): RelationData => ({
    name: ruleName(rule),
    text: `${print(rule.lhs)} -> ${system.print(rule.rhs, options)}`,
  });
  const steps = loop?.steps.map(({ rule, word }) => ({ relation: ruleName(rule), word: print(word) })) ?? [];
  return {
    ...(isOnTreesOnly(report) && { onTreesOnly: true }),
    ...(dependsOnOrder && { dependsOnOrder }),
    ...(betterOrder && { betterOrder: betterOrder.name }),
    ...(conflict && { conflict: conflict.map(relation) }),
    ...(loop && { loop: { start: print(loop.start), steps } }),
  };
}

/** Turns the report of `check` into data that JSON can hold. */
export function checkData<K>(report: CheckReport<K>, options?: PrintOptions): CheckData {
  const { system, verdict, method, checked, bound } = report;
  const shown = new Set(failuresShown(report));
  const print = (f: Polynomial<K>): string => system.print(f, options);
  const arbitrary = system.words.budget.unlimited(() => report.arbitrary?.(print));
  const turned = system.order ? system.words.budget.unlimited(() => turnedData(system, options)) : [];
  return system.words.budget.unlimited(() => ({
    verdict,
    answeredBy: report.answeredBy,
    ...(report.trusts && { trusts: report.trusts }),
    ...(report.operad && { operad: operadData(system, report.operad, options) }),
    method,
    ...(arbitrary && { arbitrary }),
    order: (arbitrary ?? system).order?.name ?? null,
    orderDescription: arbitrary ? (arbitrary.order?.description ?? null) : orderDescription(system),
    checked,
    bound,
    ground: isGround(system),
    ...((arbitrary?.rules ?? system.layers().flat()).length === 0 && { noRelations: true }),
    ...(turned.length > 0 && { turned }),
    ...(isIndexed(system) && { indexed: true }),
    ...(commutes(system.words) && { commutative: true }),
    resolved: report.compositions.filter((c) => c.remainder.isZero()).map((c) => outline(system, c.ambiguity, options)),
    failures: report.failures.map((failure) => ({
      ...(report.arbitrary
        ? { ...ambiguityData(system, failure.ambiguity, options), normalForms: [], remainder: print(failure.remainder) }
        : failureData(system, failure, options)),
      ...(!shown.has(failure) && { repeated: true }),
    })),
    conditions: scalarTexts(system, report.conditions),
    ...assumedData(system, report.assumes),
    ...(hasGenericDenominator(system) && { generic: true }),
    reason: report.reason ?? null,
    ...(report.induction && inductionData(system, report.induction, options)),
    ...adviceData(report, options),
  }));
}
