import { isGeneric } from '@shirshov/scalars';
import type { Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { substitutionsOfSize } from '../terms/patterns.ts';
import { type Composition, compose, instantiateAmbiguity } from './ambiguity.ts';
import { supplyOf } from './bounded.ts';
import { Run } from './run.ts';
import { symbolicAmbiguities, whyNotSymbolic } from './symbolic.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

/** A refutation without parameters has nothing more to learn from further compositions than this. */
const ENOUGH_COMPOSITIONS = 2000;

/** A failure on the declared generators, in place of one on variables. */
export function concreteFailure<K>(system: System<K>, { ambiguity }: Composition<K>): Composition<K>[] {
  const { words } = system;
  const { values } = supplyOf(system, words.alphabet.generators);
  let tries = 0;
  for (let size = words.size(ambiguity.word); size <= words.size(ambiguity.word) + 4; size++)
    for (const substitution of substitutionsOfSize(words, ambiguity.word, size, values)) {
      const composition = compose(system, instantiateAmbiguity(words, ambiguity, substitution));
      if (!composition.remainder.isZero()) return [composition];
      if (++tries > 500) return [];
    }
  return [];
}

const proofs = new WeakMap<object, unknown>();

/** Whether every ambiguity between patterns resolves. A limit is thrown. A proof is kept for the check that follows. */
export function resolvesAll<K>(system: System<K>): boolean {
  const run = new Run(system, { stopAtFailure: true }, 'symbolic');
  const ambiguities = symbolicAmbiguities(system);
  if (!ambiguities.sizes.every((size) => run.take(size, ambiguities.ofSize(size)))) return false;
  if (run.limit) throw run.limit;
  proofs.set(system, run);
  return true;
}

/** There is no report when compositions fail on variables, but not on the declared generators. */
export function checkSymbolically<K>(system: System<K>, options: CheckOptions): CheckReport<K> | undefined {
  const proof = proofs.get(system) as Run<K> | undefined;
  if (proof) return proof.report('proved', { assumes: system.premises() });
  const { maxSize = Number.POSITIVE_INFINITY } = options;
  const { words, algebra } = system;
  const run = new Run(system, options, 'symbolic');
  const beyond = new Run(system, { ...options, stopAtFailure: true }, 'symbolic');
  let stoppedAt: number | undefined;
  run.guarded(() => {
    const ambiguities = symbolicAmbiguities(system);
    for (const size of ambiguities.sizes) {
      const enough = run.failures.length > 0 && run.checked > ENOUGH_COMPOSITIONS && !isGeneric(algebra.ring);
      if (enough || (size > maxSize && run.failures.length > 0)) stoppedAt ??= size - 1;
      else if (size <= maxSize && !run.take(size, ambiguities.ofSize(size))) return;
    }
    if (run.failures.length > 0) return;
    beyond.guarded(() => ambiguities.sizes.every((n) => n <= maxSize || beyond.take(n, ambiguities.ofSize(n))));
  });
  const bound = stoppedAt === undefined ? undefined : { size: stoppedAt };
  if (run.failures.length > 0 && words.alphabet.generators.length > 0) {
    const failures: Composition<K>[] = [];
    run.guarded(() => {
      for (const failure of run.failures) failures.push(...concreteFailure(system, failure));
    });
    return failures.length > 0 ? run.setback({ failures, bound }) : undefined;
  }
  const setback = run.setback({ bound });
  if (setback) return setback;
  const [larger] = beyond.failures;
  const reason = larger
    ? `a larger composition, of size ${words.size(larger.ambiguity.word)}, does not reduce to zero`
    : beyond.limit && `larger compositions remain: ${beyond.limit.message}`;
  if (reason !== undefined) return run.report('bounded', { bound: { size: maxSize }, reason });
  return run.report('proved', { compositions: run.kept.concat(beyond.kept), checked: run.checked + beyond.checked });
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
