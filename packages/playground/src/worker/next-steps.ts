import { type CheckData, type CheckReport, complete } from '@shirshov/rewriting-core';
import type { Summary } from '../protocol.ts';
import type { TaskContext } from './task-context.ts';

type NextSteps = NonNullable<Summary['next']>;

/** The verdict waits for the trial of a completion, so that gets only this many steps. */
const STEPS_FOR_A_TRIAL = 200_000;
const ARITY_FOR_AN_OPERAD = 5;

/** A size at which a completion has taken in the failures, and is still quick. Operators make words multiply faster. */
function sizeFor({ system, failures, bound, method }: CheckReport, { operad }: CheckData): number {
  if (operad) return Math.max(ARITY_FOR_AN_OPERAD, bound?.size ?? 0);
  if (method === 'concrete' && bound) return bound.size;
  const smallest = failures.reduce((size, { ambiguity }) => Math.min(size, system.words.size(ambiguity.word)), 100);
  return smallest + (system.words.alphabet.operations.length > 0 ? 2 : 5);
}

/** Many completions never end, so the button gives a size unless a short trial has seen this one end. */
function completion(context: TaskContext, report: CheckReport, data: CheckData): NextSteps[number] {
  const ends = (): boolean =>
    !data.operad &&
    report.method !== 'concrete' &&
    context.ifCheap(() => complete(context.system()).status, { maxSteps: STEPS_FOR_A_TRIAL }) === 'complete';
  if (context.state.completeSize.trim() !== '' || ends())
    return { label: 'Complete the relations', change: { task: 'complete' } };
  const size = sizeFor(report, data);
  return {
    label: `Complete up to ${data.operad ? 'arity' : 'size'} ${size}`,
    change: { task: 'complete', completeSize: `${size}` },
  };
}

/** The questions that a check leads to. */
export function afterCheck(context: TaskContext, report: CheckReport, data: CheckData): NextSteps {
  const { verdict, system } = report;
  if (data.onTreesOnly) return [{ label: 'Check the operad', change: { operad: true } }];
  if (data.arbitrary || verdict === 'proved' || verdict === 'bounded') return [];
  const classify = { label: 'Classify the parameters', change: { task: 'classify' } } as const;
  return [
    ...(system.algebra.ring.parameters.size > 0 && system.base === undefined ? [classify] : []),
    ...(verdict === 'refuted' ? [completion(context, report, data)] : []),
  ];
}
