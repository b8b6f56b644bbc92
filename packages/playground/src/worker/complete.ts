import {
  type CompleteOptions,
  type Completion,
  certificateOfCompletion,
  certificateText,
  completedTheory,
  completeInTurns,
  completionData,
  completionLatex,
  isEquation,
  LimitError,
  statementsOf,
} from '@shirshov/rewriting-core';
import { conjectureText, operadNotes, showsRun, statusText } from '@shirshov/rewriting-core/internal';
import type { CompleteView } from '../protocol.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

function completionOf(context: TaskContext, options: CompleteOptions = {}): Promise<Completion<unknown>> {
  const { completeSize, guess, operad } = context.state;
  const maxSize = wholeNumber(completeSize, 'the largest size');
  return completeInTurns(context.system(), { maxSize, guess, multilinear: operad, ...options }, (progress) => {
    context.completing(progress);
    return context.pause();
  });
}

export async function completeTask(context: TaskContext): Promise<CompleteView> {
  const completion = await completionOf(context);
  // The limit that ended the work must not also stop the showing of what it found.
  return context.budget.unlimited(() => viewOf(context, completion));
}

/** Derivations cost memory, so they are recorded only in a second run, for whoever asks. */
export async function completionCertificate(context: TaskContext): Promise<string> {
  const completion = await completionOf(context, { trace: true });
  if (completion.status === 'undecided') throw new LimitError('memory', completion.reason ?? 'the completion stopped');
  context.reached(undefined, 'the text of the certificate');
  return certificateText(certificateOfCompletion(completion));
}

function viewOf(context: TaskContext, completion: Completion<unknown>): CompleteView {
  const { system, status, reason, pending, guess } = completion;
  const data = completionData(completion);
  const typesetter = new Typesetter(system, context.lists);
  const statements =
    completion.operad?.rules.map(({ lhs, rhs }) => ({
      left: system.algebra.monomial(lhs),
      sign: '->' as const,
      right: rhs,
      nonEmpty: [],
    })) ?? statementsOf(system, status === 'complete' ? system.rules.filter(isEquation) : system.schemas());
  const schematic = system.rules.toArray().flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));
  const file = context.download('Completed theory', 'completed.theory', () => completedTheory(completion));
  const zero = system.algebra.sum([]);
  const isPromising = showsRun(completion);
  return {
    task: 'complete',
    tone: status === 'complete' ? 'proved' : status,
    headline: statusText(data),
    notes: [
      ...(status === 'bounded' && reason !== undefined ? [`It ran on concrete words, because ${reason}.`] : []),
      ...(data.operad ? operadNotes(data.operad) : []),
      ...conjectureText(data),
      ...(isPromising
        ? ['Some relations differ only by powers, so they may follow one rule with exponents that can be proved.']
        : []),
      ...(system.order ? [`Order: ${system.order.name}.`] : []),
    ],
    values: typesetter.values(),
    assumes: typesetter.scalars(completion.assumes),
    relations: context.lists.map([...statements, ...schematic], (each) =>
      'lhs' in each ? typesetter.schematicRule(each) : typesetter.relation(each),
    ),
    conjectures: context.lists.map(guess?.proof ? [] : (guess?.families ?? []), (rule) =>
      typesetter.schematicRule(rule),
    ),
    pending: context.lists.map(pending, (left) => typesetter.relation({ left, sign: '=', right: zero, nonEmpty: [] })),
    theory: file.text,
    downloads: [file, ...context.latex('completion.tex', () => completionLatex(completion))],
    certifiable: status === 'undecided' ? undefined : context.state,
    next: isPromising ? [{ label: 'Guess the rule', change: { guess: true } }] : [],
  };
}
