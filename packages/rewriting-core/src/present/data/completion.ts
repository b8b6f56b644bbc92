import type { CompletionData } from '@shirshov/reports';
import type { Completion } from '../../completion/result.ts';
import type { PrintOptions } from '../../terms/print.ts';
import { hasExponents, keepsIdentities, relationsOf, schematicRuleTexts } from '../completed-theory.ts';
import { operadData } from '../operad.ts';
import { completedSorts } from '../sorts.ts';

import { assumedData, hasGenericDenominator } from './system.ts';

/** Turns the result of `complete` into data that JSON can hold. */
export function completionData<K>(completion: Completion<K>, options?: PrintOptions): CompletionData {
  const { system, status, bound, guess } = completion;
  const operad = completion.operad && operadData(system, completion.operad, options);
  return {
    status,
    answeredBy: completion.answeredBy,
    order: system.order?.name ?? null,
    ...(operad && { operad, orderDescription: system.order?.description }),
    relations: operad?.rules.map(({ text }) => text) ?? relationsOf(completion, options),
    pending: system.words.budget.unlimited(() => completion.pending.map((f) => `${system.print(f, options)} = 0`)),
    families: schematicRuleTexts(system, guess?.families ?? [], options),
    ...(hasExponents(system) && { hasExponents: true }),
    ...(keepsIdentities(completion) && { hasIdentities: true }),
    ...(guess?.reason !== undefined && { unproved: guess.reason }),
    ...((guess?.generic || system.words.budget.unlimited(() => hasGenericDenominator(system))) && { generic: true }),
    ...(system.words.signature.sorts && { sorts: completedSorts(completion) }),
    bound,
    ...assumedData(system, completion.assumes),
    reason: completion.reason ?? null,
  };
}
