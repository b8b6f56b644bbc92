import { ALLOWANCES, asLimit, type Paced, Pacer } from '@shirshov/scalars';
import type { SchematicRule } from '../../exponents/algebra.ts';
import { isEquation } from '../../rules/rule.ts';
import { answerInSteps } from '../../system/ask.ts';
import { isPresentation } from '../../system/presentation.ts';
import type { System } from '../../system/system.ts';
import type { Word } from '../../terms/word-table.ts';
import { mayChangeOrder } from '../other-orders.ts';
import type { CompleteOptions, Completion, CompletionProgress } from '../result.ts';
import { withWorkLimit } from '../work-limit.ts';
import { progressionsOf } from './conjecture.ts';
import { withSchematicRules } from './prove.ts';

// docs/limits.md states these.
/** The first round goes this far beyond the largest given relation. Each later one goes half as far again. */
const FIRST_MARGIN = 6;
const ROUNDS_WITHOUT_BOUND = 4;
const MOST_RULES = 2_000;
const MOST_PROGRESSIONS = 24;

const TOO_MANY = `there are more than ${MOST_PROGRESSIONS} progressions, of which these are the first`;
const USED_UP = 'the work allowed for a guess was used up';

/** Adds each rule with exponents to the list as it is guessed, and then tries to prove them. */
function* guessAndProve<K>(
  concrete: Completion<K>,
  guessed: SchematicRule<K>[],
  leads: readonly Word[],
): Paced<Completion<K> | string> {
  const progressions = [];
  for (const progression of progressionsOf(concrete, MOST_RULES)) {
    if (progression && progressions.push(progression) > MOST_PROGRESSIONS) return TOO_MANY;
    if (progression) guessed.push(progression.rule);
    yield;
  }
  return progressions.length > 0
    ? yield* withSchematicRules(concrete, progressions, leads)
    : 'no three relations or more follow one formula';
}

/** The completion with proved rules with exponents, or with a conjecture. Only the caller's limits make it undecided. */
function* guessFrom<K>(
  concrete: Completion<K>,
  size: number,
  work: number,
  leads: readonly Word[],
): Generator<CompletionProgress, Completion<K>> {
  const { budget } = concrete.system.words;
  const pacer = new Pacer(budget);
  const guessed: SchematicRule<K>[] = [];
  const conjecture = (reason: string): Completion<K> => ({ ...concrete, guess: { families: guessed, reason } });
  try {
    try {
      const task = pacer.within(work, guessAndProve(concrete, guessed, leads));
      const result = yield* pacer.reporting(task, () => ({ size, relations: concrete.system.rules.size }));
      return typeof result === 'string' ? conjecture(result) : result;
    } catch (error) {
      const limit = asLimit(error);
      budget.poll();
      return conjecture(limit.kind === 'steps' ? USED_UP : limit.message);
    }
  } catch (error) {
    const { message } = asLimit(error);
    return { ...conjecture(message), status: 'undecided', bound: undefined, reason: message };
  }
}

/** Each round starts afresh, so one that a limit stops may have found less than the round before it. */
function stopped<K>(round: Completion<K>, before: Completion<K> | undefined): Completion<K> {
  const fuller = before && before.system.rules.size > round.system.rules.size ? before : round;
  return { ...fuller, status: 'undecided', bound: undefined, reason: round.reason, guess: before?.guess };
}

function* sizesOfRounds<K>({ rules, words }: System<K>, maxSize: number | undefined): Generator<number> {
  const sizes = rules.flatMap((rule) => (isEquation(rule) ? rule.relation.words : [])).map((word) => words.size(word));
  let size = (sizes.max() ?? 0) + FIRST_MARGIN;
  for (let round = 0; maxSize === undefined ? round < ROUNDS_WITHOUT_BOUND : size < maxSize; round++) {
    yield size;
    size = Math.ceil(1.5 * size);
  }
  if (maxSize !== undefined) yield maxSize;
}

/**
 * Completes to ever larger bounds, and each time tries to replace progressions by rules with exponents. Without
 * `maxSize`, the rounds share `work`, by default what completion gets for a question. `leads` are the leading words that
 * an earlier completion found under the same order, against which each guess is tested.
 */
export function* guessedCompletion<K>(
  input: System<K>,
  options: CompleteOptions,
  work?: number,
  leads: readonly Word[] = [],
): Generator<CompletionProgress, Completion<K>> {
  const { maxSize } = options;
  const { budget } = input.words;
  const usual = isPresentation(input) ? ALLOWANCES.completionByElimination : ALLOWANCES.completion;
  let left = maxSize === undefined ? (work ?? usual) : Number.POSITIVE_INFINITY;
  let last: Completion<K> | undefined;
  const completion = (size: number | undefined): Generator<CompletionProgress, Completion<K>> =>
    answerInSteps(input, 'complete', { ...options, guess: false, maxSize: size });
  for (const size of sizesOfRounds(input, maxSize)) {
    // A guess that was too dear is no cheaper among more rules.
    if ([USED_UP, TOO_MANY].includes(last?.guess?.reason ?? '') && size !== maxSize) continue;
    const before = budget.spent;
    const { value, exhausted } = yield* withWorkLimit(completion(size), budget, left);
    left -= budget.spent - before;
    if (value.status === 'complete') return value;
    if (value.status === 'undecided')
      return exhausted ? (last ?? { ...value, reason: 'completion used up its work' }) : stopped(value, last);
    last = yield* guessFrom(value, size, work ?? ALLOWANCES.guess, leads);
    if (last.status !== 'bounded') return last;
  }
  if (last === undefined) throw new TypeError('there was no round');
  // A finite basis may lie further on, or under another order.
  if (maxSize !== undefined || work !== undefined) return last;
  const { value } = yield* withWorkLimit(
    completion(undefined),
    budget,
    mayChangeOrder(input) ? ALLOWANCES.completion : ALLOWANCES.completion / 5,
  );
  return value.status === 'complete' ? value : last;
}
