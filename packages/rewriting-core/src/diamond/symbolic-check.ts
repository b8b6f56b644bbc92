import { isGeneric, LimitError } from '@shirshov/scalars';
import type { Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { substitutionsOfSize } from '../terms/patterns.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type Composition, compose, instantiateAmbiguity } from './ambiguity.ts';
import { lettersFor, supplyOf } from './bounded.ts';
import { Checker, type Composer } from './checker.ts';
import { type SymbolicAmbiguities, symbolicAmbiguities, whyNotSymbolic } from './symbolic.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/** A refutation without parameters has nothing more to learn from further compositions than this. */
const ENOUGH_COMPOSITIONS = 2000;

/**
 * Some hundreds of ways to put irreducible words for the variables of a pattern, smallest first, among which to seek a
 * counterexample. If no generators are declared, the first gives each variable a new letter of its own.
 */
export function* smallValues<K>(system: System<K>, pattern: Word): Generator<ReadonlyMap<SymbolId, Word>> {
  const { words } = system;
  const variables = [...new Set(words.variables(pattern))];
  const letters = lettersFor(system, Math.max(1, variables.length));
  const like = (variable: SymbolId): SymbolId[] =>
    letters.filter((letter) => words.alphabet.sort(letter) === words.alphabet.sort(variable));
  if (words.alphabet.generators.length === 0 && variables.every((variable, i) => i < like(variable).length))
    yield new Map(variables.map((variable, i) => [variable, words.append(EMPTY, like(variable)[i])]));
  const { values } = supplyOf(system, letters);
  let tries = 0;
  for (let size = words.size(pattern); size <= words.size(pattern) + 4; size++)
    for (const substitution of substitutionsOfSize(words, pattern, size, values)) {
      yield substitution;
      if (++tries > 500) return;
    }
}

/** A failure on the declared generators, in place of one on variables. */
export function concreteFailure<K>(system: System<K>, { ambiguity }: Composition<K>): Composition<K>[] {
  for (const values of smallValues(system, ambiguity.word)) {
    const composition = compose(system, instantiateAmbiguity(system.words, ambiguity, values));
    if (!composition.remainder.isZero()) return [composition];
  }
  return [];
}

const proofs = new WeakMap<object, unknown>();

/** Whether every ambiguity between patterns resolves. A limit is thrown. A proof is kept for the check that follows. */
export function resolvesAll<K>(system: System<K>): boolean {
  const checker = new Checker(system, { stopAtFailure: true }, 'symbolic');
  const ambiguities = symbolicAmbiguities(system);
  if (!ambiguities.sizes.every((size) => checker.take(size, ambiguities.ofSize(size)))) return false;
  if (checker.limit) throw checker.limit;
  proofs.set(system, checker);
  return true;
}

export function checkSymbolically<K>(system: System<K>, options: CheckOptions): CheckReport<K> | undefined {
  const proof = proofs.get(system) as Checker<K> | undefined;
  if (proof) return proof.report('proved', { assumes: system.premises() });
  return checkAmbiguities(system, () => symbolicAmbiguities(system), options, {
    onGenerators: (failure) => concreteFailure(system, failure),
  });
}

/** What a method may put in place of the checker's own steps. */
export interface CheckerSteps<K> {
  /** By default it is `compose`. */
  readonly compose?: Composer<K>;
  /** Instances of a failure on the declared generators. Without it, each failure counts as it stands. */
  readonly onGenerators?: (failure: Composition<K>) => readonly Composition<K>[];
}

/**
 * The checker's loop and its verdict. The caller answers for the list: the rules must be a basis if all of it resolves.
 * There is no report only if compositions fail, and `onGenerators` finds an instance of none.
 */
export function checkAmbiguities<K>(
  system: System<K>,
  list: () => SymbolicAmbiguities<K>,
  options: CheckOptions = {},
  { compose, onGenerators }: CheckerSteps<K> = {},
): CheckReport<K> | undefined {
  const { maxSize = Number.POSITIVE_INFINITY } = options;
  const { words, algebra } = system;
  const checker = new Checker(system, options, 'symbolic', compose);
  const beyond = new Checker(system, { ...options, stopAtFailure: true }, 'symbolic', compose);
  let stoppedAt: number | undefined;
  checker.guarded(() => {
    const ambiguities = list();
    for (const size of ambiguities.sizes) {
      const enough = checker.failures.length > 0 && checker.checked > ENOUGH_COMPOSITIONS && !isGeneric(algebra.ring);
      if (enough || (size > maxSize && checker.failures.length > 0)) stoppedAt ??= size - 1;
      else if (size <= maxSize && !checker.take(size, ambiguities.ofSize(size))) return;
    }
    if (checker.failures.length > 0) return;
    beyond.guarded(() => ambiguities.sizes.every((n) => n <= maxSize || beyond.take(n, ambiguities.ofSize(n))));
  });
  const bound = stoppedAt === undefined ? undefined : { size: stoppedAt };
  if (onGenerators && checker.failures.length > 0 && words.alphabet.generators.length > 0) {
    const failures: Composition<K>[] = [];
    checker.guarded(() => {
      for (const failure of checker.failures) failures.push(...onGenerators(failure));
    });
    return failures.length > 0 ? checker.setback({ failures, bound }) : undefined;
  }
  const setback = checker.setback({ bound });
  if (setback) return setback;
  const [larger] = beyond.failures;
  const reason = larger
    ? `a larger composition, of size ${words.size(larger.ambiguity.word)}, does not reduce to zero`
    : beyond.limit && `larger compositions remain: ${beyond.limit.message}`;
  if (reason !== undefined) return checker.report('bounded', { bound: { size: maxSize }, reason });
  return checker.report('proved', {
    compositions: checker.kept.concat(beyond.kept),
    checked: checker.checked + beyond.checked,
  });
}

/** The rules of the base among which every ambiguity is proved to resolve, or why the base will not do. */
export function settledRules<K>(system: System<K>): Set<Rule<K>> | string {
  const bottom = system.base?.lowest();
  if (bottom === undefined) return new Set();
  const schematic = bottom.withRules(bottom.schemas());
  if (whyNotSymbolic(schematic) !== undefined) return new Set();
  const { verdict, reason } = checkSymbolically(schematic, { stopAtFailure: true }) ?? {};
  if (verdict === 'proved') return new Set(schematic.rules);
  if (schematic.rules.size < bottom.rules.size) return new Set();
  return reason ?? 'the base theory is not a Gröbner-Shirshov basis; check or complete it first';
}

/** The proof for the patterns that stand in for the rules. A failure of theirs need not be one of the rules. */
export function proofByPatterns<K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> | undefined {
  try {
    const patterns = system.patterns?.();
    const report = patterns && checkSymbolically(patterns, { ...options, stopAtFailure: true });
    return report?.verdict === 'proved' ? report : undefined;
  } catch (error) {
    // A limit that stops the search for their order leaves no proof. If it is the caller's, the next step meets it too.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
