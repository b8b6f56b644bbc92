import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Composition } from '../../diamond/ambiguity.ts';
import type { CheckReport, Verdict } from '../../diamond/verdict.ts';
import { reduct } from '../../rewriting/trace.ts';
import { ruleName } from '../../rules/rule.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import { commutes } from '../../terms/layout.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { type PrintOptions, printWord } from '../../terms/print.ts';
import type { Word } from '../../terms/word-table.ts';
import { type ArgumentData, inductionData, type LemmaData } from '../induction.ts';

import { type AmbiguityData, ambiguityData, outline } from './ambiguity.ts';
import { isGround, isIndexed, orderDescription, type RelationData, scalarTexts } from './system.ts';
import { type TurnedData, turnedData } from './turned.ts';

/** An ambiguity whose composition does not reduce to zero, with the remainder. */
export interface FailureData extends AmbiguityData {
  /** The normal forms of the two results. The remainder is the second minus the first. */
  readonly normalForms: readonly string[];
  readonly remainder: string;
}

/** The result of a check as plain data. */
export interface CheckData {
  readonly verdict: Verdict;
  readonly method: CheckReport['method'];
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly checked: number;
  readonly bound?: CheckReport['bound'];
  /** There are relations, and none has a variable. */
  readonly ground?: boolean;
  /** There is no relation, or each says 0 = 0. Absent otherwise. */
  readonly noRelations?: boolean;
  /** The relations with `=` that are led by another word than the one written first. Absent if none is. */
  readonly turned?: readonly TurnedData[];
  /** Operators or parameters carry indices. Absent if none does. */
  readonly indexed?: boolean;
  /** The product is commutative. Absent if it is not. */
  readonly commutative?: boolean;
  /** The ambiguities of a symbolic check that resolve. With exponents, each has its cases and the lemmas that it uses. */
  readonly resolved: readonly (Pick<AmbiguityData, 'kind' | 'word' | 'relations'> & Partial<ArgumentData>)[];
  /** Present on a proof for all exponents. */
  readonly lemmas?: readonly LemmaData[];
  /** Present if the proof rests on there being no generator but this. */
  readonly onlyGenerator?: string;
  readonly failures: readonly FailureData[];
  readonly conditions: readonly string[];
  readonly assumes: readonly string[];
  readonly reason: string | null;
  /** The refutation is about an order that the theory does not name, and another might do. */
  readonly dependsOnOrder?: boolean;
  /** An order under which the refuted relations are a basis. */
  readonly betterOrder?: string;
  /** A smallest set of rules for which no order was found. */
  readonly conflict?: readonly RelationData[];
  /** Each word is a term of what its relation makes of the one before. The last contains an instance of `start`. */
  readonly loop?: {
    readonly start: string;
    readonly steps: readonly { readonly relation: string; readonly word: string }[];
  };
}

export type AdviceData = Pick<CheckData, 'dependsOnOrder' | 'betterOrder' | 'conflict' | 'loop'>;

function failureData<K>(
  system: System<K>,
  { ambiguity, remainder }: Composition<K>,
  options?: PrintOptions,
): FailureData {
  let normalForms: Polynomial<K>[] = [];
  try {
    // The two results may fail to reduce even though their difference does.
    const first = system.words.budget.within({ maxSteps: ALLOWANCES.sidesOfAFailure }, () =>
      system.normalForm(reduct(ambiguity.first)),
    );
    normalForms = [first, system.algebra.add(first, remainder)];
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
    ...(dependsOnOrder && { dependsOnOrder }),
    ...(betterOrder && { betterOrder: betterOrder.name }),
    ...(conflict && { conflict: conflict.map(relation) }),
    ...(loop && { loop: { start: print(loop.start), steps } }),
  };
}

/** Turns the report of `check` into data that JSON can hold. */
export function checkData<K>(report: CheckReport<K>, options?: PrintOptions): CheckData {
  const { system, verdict, method, checked, bound } = report;
  const turned = system.order ? system.words.budget.unlimited(() => turnedData(system, options)) : [];
  return system.words.budget.unlimited(() => ({
    verdict,
    method,
    order: system.order?.name ?? null,
    orderDescription: orderDescription(system),
    checked,
    bound,
    ground: isGround(system),
    ...(system.layers().flat().length === 0 && { noRelations: true }),
    ...(turned.length > 0 && { turned }),
    ...(isIndexed(system) && { indexed: true }),
    ...(commutes(system.words) && { commutative: true }),
    resolved: report.compositions.filter((c) => c.remainder.isZero()).map((c) => outline(system, c.ambiguity, options)),
    failures: report.failures.map((failure) => failureData(system, failure, options)),
    conditions: scalarTexts(system, report.conditions),
    assumes: scalarTexts(system, report.assumes),
    reason: report.reason ?? null,
    ...(report.induction && inductionData(system, report.induction, options)),
    ...adviceData(report, options),
  }));
}
