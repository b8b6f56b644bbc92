import { finished, InputError } from '@shirshov/scalars';
import type { Asking, Goals, Method, Progress, Refusal } from '../methods/method.ts';
import type { System } from './system.ts';

const isSteps = (outcome: unknown): outcome is Generator => typeof outcome === 'object' && 'next' in Object(outcome);

const isMultilinear = (goal: object): boolean => 'multilinear' in goal && Boolean(goal.multilinear);

/** Puts a goal to the methods of the system in turn, until one answers. Nothing else chooses a method. */
export function* ask<K, G extends keyof Goals>(system: System<K>, kind: G, goal: Goals<K>[G]['goal']): Asking<K, G> {
  const refusals: Refusal[] = [];
  if (isMultilinear(goal) && system.words.signature.sorts)
    throw new InputError('the multilinear part is not available for a theory with sorts');
  for (const method of system.methods as readonly Method<G>[]) {
    if (method.answers !== kind || Boolean(method.multilinear) !== isMultilinear(goal)) continue;
    const whyNot = method.whyNot(system, goal);
    const started = whyNot ?? method.run(system, goal, refusals);
    const outcome = isSteps(started) ? yield* started : started;
    if (!outcome) throw new TypeError(`the method "${method.name}" gave neither an answer nor a reason`);
    if (typeof outcome !== 'string') return { answer: outcome, answeredBy: method.name, refusals };
    refusals.push({ method: method.name, reason: outcome, tried: whyNot === undefined });
  }
  return { refusals };
}

/** The answer, signed with the name of its method. If every method refuses, the last reason is thrown. */
export function* answerInSteps<K, G extends keyof Goals>(
  system: System<K>,
  kind: G,
  goal: Goals<K>[G]['goal'],
): Generator<Progress, Goals<K>[G]['answer']> {
  const { answer, answeredBy, refusals } = yield* ask(system, kind, goal);
  if (answer) return SIGNED.includes(kind) ? { ...answer, answeredBy } : answer;
  const subject = isMultilinear(goal) ? 'the multilinear part of this system' : 'this system';
  throw new InputError(refusals.at(-1)?.reason ?? `no method answers "${kind}" for ${subject}`);
}

const SIGNED: readonly (keyof Goals)[] = ['check', 'complete', 'basis', 'dimensions'];

export const answer = <K, G extends keyof Goals>(
  system: System<K>,
  kind: G,
  goal: Goals<K>[G]['goal'],
): Goals<K>[G]['answer'] => finished(answerInSteps(system, kind, goal));
