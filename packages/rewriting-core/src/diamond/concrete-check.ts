import { ALLOWANCES, InputError, isGeneric, LimitError } from '@shirshov/scalars';
import { isByInstance, type Rewrite, ruleName } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { hasIndices } from '../terms/indices.ts';
import { hasIndexProduct } from '../terms/patterns.ts';
import { printWord } from '../terms/print.ts';
import { straightens } from '../terms/straightening.ts';
import { BoundedAmbiguities, lettersFor } from './bounded.ts';
import { Checker } from './checker.ts';
import { settledRules } from './symbolic-check.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

// Without a stated bound, the search ends after a size with this many candidates for leading words, or at this size,
// or during a size that takes this many steps.
const DEFAULT_EFFORT = 1500;
const DEFAULT_SIZES = 16;
/** Where the product straightens, one failure recurs in very many words, so the search ends after a size with more. */
const ENOUGH_FAILURES = 30;

/** An order that cannot compare patterns has oriented nothing yet, nor has any order a program's own rule, so each instance is tested. */
function requireOriented<K>(system: System<K>, { rule, lhs, rhs }: Rewrite<K>): void {
  const greater = system.rules.includes(rule) ? rhs.words.find((word) => system.compare(lhs, word) <= 0) : undefined;
  if (greater === undefined) return;
  const [left, right] = [lhs, greater].map((word) => printWord(system.words, word));
  throw new InputError(`the order does not orient ${ruleName(rule)}: ${left} is not above ${right}`);
}

/** Over a base nothing guarantees that a reduction ends, so words may outgrow the ambiguity only so far. */
export function withGrowthLimit<K, A>({ reducer, base }: System<K>, size: number, work: () => A): A {
  const { sizeLimit } = reducer;
  if (base) reducer.sizeLimit = 4 * size + 12;
  try {
    return work();
  } finally {
    reducer.sizeLimit = sizeLimit;
  }
}

/** Goes through the sizes, and returns the last that it finished. */
function searchSizes<K>(checker: Checker<K>, search: BoundedAmbiguities<K>, maxSize: number | undefined): number {
  const { system } = checker;
  const { words, algebra } = system;
  const largest = system.schemas().reduce((size, { lhs }) => Math.max(size, words.size(lhs)), 0);
  for (let size = 0; ; size++) {
    const take = (): boolean => withGrowthLimit(system, size, () => checker.take(size, search.ofSize(size)));
    checker.size = size;
    try {
      const goOn = words.budget.within(
        { maxSteps: maxSize === undefined ? ALLOWANCES.sizeOfABoundedCheck : undefined },
        take,
      );
      if (!goOn || search.unmatched.length > 0 || size === maxSize) return size;
    } catch (error) {
      // The poll throws again if the limit is the caller's.
      if (!(error instanceof LimitError) || error.kind !== 'steps' || maxSize !== undefined) throw error;
      words.budget.poll();
      return checker.failures.length > 0 ? size : size - 1;
    }
    const answered = checker.failures.length > 0 && !isGeneric(algebra.ring);
    const farEnough = search.effort > DEFAULT_EFFORT || size >= Math.max(DEFAULT_SIZES, 2 * largest);
    if (maxSize === undefined && (answered || farEnough)) return size;
    // With parameters, a stated bound says how far to look for conditions.
    const mayStop = straightens(words) && (answered || maxSize === undefined);
    if (mayStop && checker.failures.length > ENOUGH_FAILURES) return size;
  }
}

/** The check on concrete words. `why` says what stands in the way of a proof. */
export function checkConcretely<K>(system: System<K>, options: CheckOptions, why: string): CheckReport<K> {
  const { words } = system;
  const checker = new Checker(system, options, 'concrete');
  const letters = lettersFor(system);
  const comparePatterns = system.order?.on(words).comparePatterns;
  const unproved =
    (comparePatterns === undefined || system.rules.some(({ origin }) => origin.unstated === true)) &&
    system.base === undefined;
  const elusive = system
    .layers()
    .flat()
    .filter(isByInstance)
    .filter((rule) => !rule.isExhaustive);
  let problem: string | undefined;
  checker.guarded(() => {
    const settled = settledRules(system);
    if (typeof settled === 'string') {
      problem = settled;
      return;
    }
    const search = new BoundedAmbiguities(
      system,
      letters,
      settled,
      unproved ? { onRewrite: (r) => requireOriented(system, r) } : {},
    );
    checker.size = searchSizes(checker, search, options.maxSize);
    const [lost] = search.unmatched;
    if (lost) {
      const word = printWord(words, lost.lhs);
      problem = `an instance of ${ruleName(lost.rule)} leads with ${word}, which matches none of its terms; "complete" adds such instances as rules`;
    }
  });
  if (problem !== undefined) return checker.report('undecided', { reason: problem, compositions: [] });
  // A remainder refutes only if it is irreducible, by the instances that matching misses too.
  const doubts: string[] = [];
  for (const failure of elusive.length > 0 ? checker.failures.splice(0) : [])
    checker.guarded(() => {
      const { ambiguity, remainder } = failure;
      const rule = elusive.find((r) => remainder.words.some((word) => r.mayElude(word, comparePatterns)));
      if (rule === undefined) checker.failures.push(failure);
      else
        doubts[0] ??= `the composition at ${printWord(words, ambiguity.word)} leaves a remainder, but an instance of ${ruleName(rule)} that matching misses may reduce it; "complete" takes such remainders in as rules`;
    });
  const [doubt] = doubts;
  if (checker.failures.length === 0 && (doubt || checker.limit))
    return checker.report('undecided', { reason: doubt ?? checker.limit?.message, compositions: [] });
  // The search lists no words that have products as indices, so it would miss overlaps with such a left side.
  const meetsProducts = system.rules.some((rule) =>
    (rule.kind === 'pattern' ? [rule.lhs] : isByInstance(rule) ? rule.relation.words : []).some((word) =>
      hasIndexProduct(words, word),
    ),
  );
  if (meetsProducts && checker.failures.length === 0)
    return checker.report('undecided', { reason: `${why}; no failure was found on a few indices`, compositions: [] });
  const bound = { size: checker.size, generators: letters.map((letter) => words.alphabet.name(letter)) };
  const sampled = hasIndices(words) ? '. Only two different indices were tried' : '';
  const cited = system.theorem === undefined ? '' : `. A written proof covers all sizes: ${system.theorem}`;
  return (
    checker.setback({ bound, compositions: checker.failures, ...(doubt && { reason: doubt }) }) ??
    checker.report('bounded', { bound, reason: why + sampled + cited })
  );
}
