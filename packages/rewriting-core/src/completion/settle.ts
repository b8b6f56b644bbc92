import { ALLOWANCES, asLimit, finished, InputError, isField, LimitError } from '@shirshov/scalars';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { REFUTED, uniqueness, whyValuesMatter } from '../diamond/uniqueness.ts';
import { answerInSteps, ask } from '../system/ask.ts';
import { isPresentation, mustTakeLonger } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { asEquations } from './equations.ts';
import { isBasisOfModule, MODULE_SETTLED, moduleAsked } from './finite-module.ts';
import { endsInPowers } from './guess/conjecture.ts';
import { multilinearEquations } from './multidegree/region.ts';
import { lettersOf, type Question, reachOf } from './reach.ts';
import type { CompleteOptions, Completion, CompletionProgress, Finish, FinishGoal } from './result.ts';
import { withWorkLimit } from './work-limit.ts';

export type { Question };

/** How far completion may go to answer a question, and what it records. */
export interface SettleOptions extends Omit<CompleteOptions, 'multilinear'> {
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
  /** With `goal`: the sort of a module whose irreducible words are finitely many and a basis of it. */
  readonly module?: string;
  /** Set if a larger `maxSize` may tell more. Where the budget stopped the work, `reason` is its message instead. */
  readonly raise?: 'maxSize';
  /** Its rules lie in the ideal. With `trace`, it or the completion's log takes the goal's element to `remainder`. */
  readonly system: System<K>;
  /** What is left of the goal's element. */
  readonly remainder?: Polynomial<K>;
  /** Absent if the given rules were enough. */
  readonly completion?: Completion<K>;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

const VANISHES = 'the difference reduces to zero after completion';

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

/** Another way to show that a basis was reached, if a method finds one within the limits. */
function* finish<K>(system: System<K>, goal: FinishGoal<K>): Generator<CompletionProgress, Finish<K> | undefined> {
  try {
    return (yield* ask(system, 'finish', goal)).answer;
  } catch (error) {
    asLimit(error);
    return undefined;
  }
}

function* byCompletion<K>(
  given: System<K>,
  goal: Question<K>,
  options: SettleOptions,
): Generator<CompletionProgress, Settlement<K>> {
  const { algebra, words } = given;
  const { maxSize, trace = false } = options;
  const element = goal.kind === 'element' ? goal.element : undefined;
  let assumed = given.track();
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
  const open = element && whyValuesMatter(given, first ?? element);
  if (open) return asGiven('nothing', open);
  // The normal form is as good a question, and may have fewer degrees and letters. A trace must start from the element.
  const question: Question<K> = first && !trace ? { kind: 'element', element: first } : goal;
  const letters = lettersOf(given, question);
  const quick = uniqueness(given, letters, true);
  if (quick.known) return asGiven('basis', quick.reason);

  let start: System<K> | undefined;
  let reach: number | string;
  try {
    start = given.obstacle === undefined ? given : asEquations(given)?.assuming(assumed());
    if (start === undefined) return asGiven('nothing', quick.reason);
    reach = reachOf(start, question, letters);
  } catch (error) {
    const needsDivision = error instanceof InputError && !isField(algebra.ring);
    return asGiven('nothing', needsDivision ? error.message : asLimit(error).message);
  }
  const bound = typeof reach === 'number' ? Math.min(reach, maxSize ?? reach) : maxSize;
  const isBounded = maxSize !== undefined || (goal.kind === 'words' && bound !== undefined);
  const isByMultidegree =
    typeof reach === 'number' && whyNotSymbolic(start) !== undefined && multilinearEquations(start) !== undefined;
  const target = question.kind === 'element' ? question.element : undefined;
  const byElimination = (isPresentation(start, target) && !mustTakeLonger(start, bound)) || isByMultidegree;
  const usual = byElimination ? ALLOWANCES.completionByElimination : ALLOWANCES.completion;
  const work = options.work ?? (isBounded ? Number.POSITIVE_INFINITY : usual);
  const completeWithin = (most: number) =>
    withWorkLimit(
      answerInSteps(start, 'complete', { maxSize: bound, trace, target, letters }),
      words.budget,
      most,
      options.onProgress,
    );
  const asked = { letters, target, trace, work: options.work };
  // An infinite basis would use up all the work. So completion stops early once, and starts afresh unless a guess ends it.
  const mayGuess = !isBounded && !trace && !words.signature.sorts && whyNotSymbolic(start) === undefined;
  const early = ALLOWANCES.beforeAGuess[byElimination ? 'byElimination' : 'otherwise'];
  const stopsEarly = mayGuess && work > 2 * early;
  let { value: completion, exhausted } = yield* completeWithin(stopsEarly ? early : work);
  let ending: Finish<K> | undefined;
  if (stopsEarly && exhausted && completion.status === 'undecided' && !completion.remainder?.isZero()) {
    const brief = Math.min(work, ALLOWANCES.earlyFinish);
    if (endsInPowers(completion)) ending = yield* finish(start, { ...asked, completion, exhausted, work: brief });
    if (ending === undefined)
      try {
        // What the guess divided by is not assumed, but what turned the rules round still is.
        const afresh = start.track();
        ({ value: completion, exhausted } = yield* completeWithin(work));
        assumed = afresh;
      } catch (error) {
        // The caller's own limit allows no second run, so the first one stands.
        [completion, exhausted] = [{ ...completion, reason: asLimit(error).message }, false];
      }
  }

  const { system, status } = completion;
  const vanished = completion.remainder?.isZero();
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
        system.normalForm(completion.remainder ?? target),
      );
  } catch (error) {
    const { message } = asLimit(error);
    if (status !== 'undecided') return asGiven('nothing', message);
  }
  if (remainder?.isZero()) return result('zero', VANISHES);
  if (status === 'complete') return result('basis', 'after completion, every composition reduces to zero');
  const resolved = completion.bound?.size;
  if (typeof reach === 'number' && resolved !== undefined && resolved >= reach)
    return result(
      'goal',
      `the relations are homogeneous, and ${completion.onlyForTarget ? 'they are eliminated in each multidegree that bears on the question' : `every composition up to size ${reach} is resolved`}`,
    );
  if (maxSize === undefined) ending ??= yield* finish(start, { ...asked, completion, exhausted });
  if (ending)
    try {
      const { reason, completion: last } = ending;
      remainder = target && (last?.system ?? system).normalForm(target);
      const found = remainder?.isZero() ? result('zero', last ? reason : VANISHES) : result('basis', reason);
      return last ? { ...found, system: last.system, completion: last, assumes: last.assumes } : found;
    } catch (error) {
      asLimit(error);
    }
  // The given rules may be a basis that only takes long to check.
  if (quick !== REFUTED) {
    const { known, reason } = words.budget.within({ maxSteps: options.work }, () => uniqueness(given, letters, false));
    if (known) return asGiven('basis', reason);
  }
  if (resolved === undefined && !exhausted) return result('nothing', completion.reason ?? quick.reason);
  const stop = resolved === undefined ? 'completion used up its work' : `completion stopped at size ${resolved}`;
  const need = typeof reach === 'number' ? `the compositions up to size ${reach} would decide` : reach;
  return result('nothing', `${stop}; ${need}`, 'maxSize');
}

/** A module may be finite-dimensional over an algebra with no finite basis, so completion pauses at growing sizes to look. */
function* asModule<K>(
  given: System<K>,
  goal: Question<K>,
  module: string,
  options: SettleOptions,
): Generator<CompletionProgress, Settlement<K>> {
  const { words } = given;
  const { maxSize = Number.POSITIVE_INFINITY } = options;
  const usual = options.maxSize === undefined ? ALLOWANCES.completionByElimination : Number.POSITIVE_INFINITY;
  const end = words.budget.spent + (options.work ?? usual);
  const left = (): number => Math.max(end - words.budget.spent, 0);
  let size = given.schemas().reduce((most, { lhs }) => Math.max(most, words.size(lhs)), 1);
  for (; ; size += Math.ceil(size / 4)) {
    const settled = yield* byCompletion(given, goal, { ...options, maxSize: Math.min(size, maxSize), work: left() });
    if (settled.known !== 'nothing' || settled.completion?.status !== 'bounded') return settled;
    try {
      if (words.budget.within({ maxSteps: left() }, () => isBasisOfModule(given, settled.system, module))) {
        return { ...settled, known: 'goal', module, reason: MODULE_SETTLED, raise: undefined };
      }
    } catch (error) {
      asLimit(error);
      return settled;
    }
    if (size >= maxSize || left() === 0) return settled;
  }
}

/** Completes as far as the goal needs, in steps of a fraction of a second. */
export function* settleSteps<K>(
  given: System<K>,
  goal: Question<K>,
  options: SettleOptions = {},
): Generator<CompletionProgress, Settlement<K>> {
  const module = moduleAsked(given, goal);
  // Homogeneous relations are settled in one run. A trace is wanted for an equality, which needs no pause.
  const isPlain =
    module === undefined || options.trace || typeof reachOf(given, goal, lettersOf(given, goal)) === 'number';
  return yield* isPlain ? byCompletion(given, goal, options) : asModule(given, goal, module, options);
}

/** Completes as far as the goal needs. */
export const settle = <K>(system: System<K>, goal: Question<K>, options: SettleOptions = {}): Settlement<K> =>
  finished(settleSteps(system, goal, options));
