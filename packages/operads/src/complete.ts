import type { Completion, CompletionGoal, CompletionProgress } from '@shirshov/rewriting-core';
import { certificateOfOperad } from './certificate.ts';
import { completeOperad } from './completion.ts';
import { labelled } from './labelled.ts';
import type { OperadPresentation } from './presentation.ts';

/** A completion of the operad, as the core reports one. */
export function* completionOfOperad<K>(
  presentation: OperadPresentation<K>,
  { maxSize }: CompletionGoal<K>,
): Generator<CompletionProgress, Completion<K>> {
  const { system: input, identities } = presentation;
  const basis = yield* completeOperad(presentation, { maxArity: maxSize });
  const { complete, stopped, arity } = basis;
  const spelled = input.words.budget.unlimited(() => labelled(basis));
  const { system, operad, assumes } = spelled;
  return {
    ...{ input, system, operad, assumes },
    status: complete ? 'complete' : stopped ? 'undecided' : 'bounded',
    pending: operad.identities.filter((_, i) => !identities[i].isSymmetry && identities[i].arity > arity),
    bound: complete ? undefined : { size: arity },
    reason: stopped?.message,
    newGenerators: [],
    derivations: [],
    certificate: () => certificateOfOperad(basis, spelled, { kind: 'complete' }),
  };
}
