import { ALLOWANCES, asLimit, finished, InputError, isField, LimitError } from '@shirshov/scalars';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { REFUTED, uniqueness } from '../diamond/uniqueness.ts';
import { isPresentation } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { asEquations } from './equations.ts';
import { isFiniteModel } from './finite-model.ts';
import { guessedCompletion } from './guess/rounds.ts';
import { completionFor } from './method.ts';
import { multilinearEquations } from './multidegree/region.ts';
import { rationed } from './ration.ts';
import { type Goal, lettersOf, reachOf } from './reach.ts';
import type { CompleteOptions, Completion, CompletionProgress } from './result.ts';

export type { Goal };

/** How far completion may go to answer a question, and what it records. */
export interface SettleOptions extends CompleteOptions {
  /** The units of work after which completion gives up. With `maxSize` there is no default. */
  readonly work?: number;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: CompletionProgress) => void;
}

/** A system that was completed as far as a goal needs, and what is known of it. */
export interface Settlement<K> {
  /**
   * `zero`: the goal's element lies in the ideal. `basis`: all normal forms are unique. `goal`: those of the goal's
   * words are. `nothing`: the irreducible words only span.
   */
  readonly known: 'zero' | 'basis' | 'goal' | 'nothing';
  readonly reason: string;
  /** Set if a larger `maxSize` may tell more. Where the budget stopped the work, `reason` is its message instead. */
  readonly raise?: 'maxSize';
  /** Its rules lie in the ideal. With `trace`, it or the completion's itinerary takes the goal's element to `remainder`. */
  readonly system: System<K>;
  /** What is left of the goal's element. */
  readonly remainder?: Polynomial<K>;
  /** Absent if the given rules were enough. */
  readonly completion?: Completion<K>;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

/** The normal form; or nothing if the rules, which no order orients, do not lead to one. */
function attempt<K>(system: System<K>, f: Polynomial<K>): Polynomial<K> | undefined {
  try {
    return system.normalForm(f);
  } catch (error) {
    if (system.order !== undefined || !(error instanceof LimitError)) throw error;
    system.words.budget.poll();
    if (asEquations(system) === undefined) throw error;
    return undefined;
  }
}

/** Completes as far as the goal needs, in steps of a fraction of a second. */
export function* settleSteps<K>(
  given: System<K>,
  goal: Goal<K>,
  options: SettleOptions = {},
): Generator<CompletionProgress, Settlement<K>> {
  const { algebra, words } = given;
  const { maxSize, trace = false } = options;
  const element = goal.kind === 'element' ? goal.element : undefined;
  const assumed = given.track();
  const first = element && attempt(given, element);
  const asGiven = (known: Settlement<K>['known'], reason: string): Settlement<K> => ({
    known,
    reason,
    system: given,
    remainder: first ?? element,
    assumes: words.budget.unlimited(() => {
      if (known === 'basis' || known === 'goal') given.setting.assumeLeadingWords();
      return assumed();
    }),
  });
  if (first?.isZero()) return asGiven('zero', 'the difference reduces to zero');
  // The normal form is as good a question, and may have fewer degrees and letters. A trace must start from the element.
  const question: Goal<K> = first && !trace ? { kind: 'element', element: first } : goal;
  const letters = lettersOf(given, question);
  const glance = uniqueness(given, letters, true);
  if (glance.known) return asGiven('basis', glance.reason);

  let start: System<K> | undefined;
  let reach: number | string;
  try {
    start = given.obstacle === undefined ? given : asEquations(given);
    if (start === undefined) return asGiven('nothing', glance.reason);
    reach = reachOf(start, question, letters);
  } catch (error) {
    const needsDivision = error instanceof InputError && !isField(algebra.ring);
    return asGiven('nothing', needsDivision ? error.message : asLimit(error).message);
  }
  const bound = typeof reach === 'number' ? Math.min(reach, maxSize ?? reach) : maxSize;
  const isBounded = maxSize !== undefined || (goal.kind === 'words' && bound !== undefined);
  const isByMultidegree =
    typeof reach === 'number' && whyNotSymbolic(start) !== undefined && multilinearEquations(start) !== undefined;
  const usual = isPresentation(start) || isByMultidegree ? ALLOWANCES.completionByElimination : ALLOWANCES.completion;
  const work = options.work ?? (isBounded ? Number.POSITIVE_INFINITY : usual);
  const target = question.kind === 'element' ? question.element : undefined;
  let vanished = false;
  const onZero = (): void => {
    vanished = true;
  };
  let reduced = target;
  const onReduced = (f: Polynomial<K>): void => {
    reduced = f;
  };
  let isNarrow = false;
  const onNarrowed = (): void => {
    isNarrow = true;
  };
  const steps = completionFor(start, { maxSize: bound, trace }, { target, onZero, onReduced, onNarrowed, letters });
  const { value: completion, exhausted } = yield* rationed(steps, words.budget, work, options.onProgress);

  const { system, status } = completion;
  let remainder = vanished ? algebra.zero : (first ?? element);
  const result = (known: Settlement<K>['known'], reason: string, raise?: 'maxSize'): Settlement<K> => ({
    ...asGiven(known, reason),
    ...(raise && { raise }),
    system,
    remainder,
    completion,
  });
  try {
    if (target && !vanished)
      remainder = words.budget.within(status === 'undecided' ? { maxSteps: ALLOWANCES.completion } : {}, () =>
        system.normalForm(reduced ?? target),
      );
  } catch (error) {
    const { message } = asLimit(error);
    if (status !== 'undecided') return asGiven('nothing', message);
  }
  if (remainder?.isZero()) return result('zero', 'the difference reduces to zero after completion');
  if (status === 'complete') return result('basis', 'after completion, every composition reduces to zero');
  const resolved = completion.bound?.size;
  if (typeof reach === 'number' && resolved !== undefined && resolved >= reach)
    return result(
      'goal',
      `the relations are homogeneous, and ${isNarrow ? 'they are eliminated in each multidegree that bears on the question' : `every composition up to size ${reach} is resolved`}`,
    );
  if (exhausted && !trace && maxSize === undefined && whyNotSymbolic(start) === undefined) {
    const guessed = yield* guessedCompletion(start, {}, Math.min(work, ALLOWANCES.completion) / 5);
    // An answer lists all that it assumes, which a condition for each exponent would not allow.
    if (guessed.status === 'complete' && !guessed.guess?.generic) {
      remainder = target && guessed.system.normalForm(target);
      const reason = 'after completion by families with exponents, every composition reduces to zero';
      const found = result(remainder?.isZero() ? 'zero' : 'basis', reason);
      return { ...found, system: guessed.system, completion: guessed, assumes: guessed.assumes };
    }
  }
  // An identity has instances of every size, so no pass exhausts them, even in an algebra of finite dimension.
  const equations = system.rules.some((rule) => rule.kind !== 'pattern') ? multilinearEquations(start) : undefined;
  if (equations && maxSize === undefined && !(target && variablesOf(target).length > 0))
    try {
      if (
        words.budget.within({ maxSteps: options.work ?? ALLOWANCES.completion }, () =>
          isFiniteModel(system, equations, letters),
        )
      ) {
        remainder = target && system.normalForm(target);
        if (remainder?.isZero()) return result('zero', 'the difference reduces to zero after completion');
        return result('basis', 'the irreducible words are finitely many, and their span obeys the relations');
      }
    } catch (error) {
      asLimit(error);
    }
  // The given rules may be a basis that only takes long to check.
  if (glance !== REFUTED) {
    const { known, reason } = words.budget.within({ maxSteps: options.work }, () => uniqueness(given, letters, false));
    if (known) return asGiven('basis', reason);
  }
  if (resolved === undefined && !exhausted) return result('nothing', completion.reason ?? glance.reason);
  const stop = resolved === undefined ? 'completion used up its work' : `completion stopped at size ${resolved}`;
  const need = typeof reach === 'number' ? `the compositions up to size ${reach} would decide` : reach;
  return result('nothing', `${stop}; ${need}`, 'maxSize');
}

/** Completes as far as the goal needs. */
export const settle = <K>(system: System<K>, goal: Goal<K>, options: SettleOptions = {}): Settlement<K> =>
  finished(settleSteps(system, goal, options));
