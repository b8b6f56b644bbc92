import { asLimit, InputError, type LimitError, type LimitKind } from '../limits/errors.ts';
import { substitutionsOfSize } from '../rules/patterns.ts';
import { type Rewrite, type Rule, ruleName } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import { printWord } from '../syntax/print.ts';
import type { System } from '../theories/system.ts';
import { type Ambiguity, type Composition, compose, instantiateAmbiguity } from './ambiguity.ts';
import { BoundedAmbiguities, lettersFor, supplyOf } from './bounded.ts';
import { SymbolicAmbiguities, whyNotSymbolic } from './symbolic.ts';

export type Verdict = 'proved' | 'bounded' | 'refuted' | 'undecided';

export interface CheckProgress {
  readonly size: number;
  readonly checked: number;
  readonly failures: number;
}

export interface CheckOptions {
  /** The largest ambiguous word of a bounded check. By default it stops where the words become many. */
  readonly maxSize?: number;
  /** Ends at the first failure, so that `failures` and `conditions` may fall short. */
  readonly stopAtFailure?: boolean;
  readonly onProgress?: (progress: CheckProgress) => void;
}

export interface CheckReport<K = unknown> {
  readonly system: System<K>;
  readonly verdict: Verdict;
  /** Whether the ambiguous words are patterns or concrete words. */
  readonly method: 'symbolic' | 'concrete';
  /** Every composition of a symbolic check; the failures of a concrete one. Smallest word first. */
  readonly compositions: readonly Composition<K>[];
  readonly failures: readonly Composition<K>[];
  readonly checked: number;
  /** How far the check went, unless it went all the way. Without generators it holds for every generating set. */
  readonly bound?: { readonly size: number; readonly generators?: readonly string[] };
  /** Polynomials in the parameters whose common zeros are the values at which all the remainders vanish. */
  readonly conditions: readonly K[];
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
  /** Why the verdict is no stronger, or why the list of failures may be incomplete. */
  readonly reason?: string;
}

/** These stop one reduction, and say nothing about the next. */
const LOCAL_LIMITS: readonly LimitKind[] = ['loop', 'size', 'nesting'];
const MOST_UNFINISHED = 2000;
/** A refutation without parameters has nothing more to learn from further compositions than this. */
const ENOUGH_COMPOSITIONS = 2000;
const DEFAULT_EFFORT = 1500;
const DEFAULT_SIZES = 16;

/** The compositions of one check, as they come. */
class Run<K> {
  readonly kept: Composition<K>[] = [];
  readonly failures: Composition<K>[] = [];
  checked = 0;
  /** The first limit that was reached. */
  limit: LimitError | undefined;
  private unfinished = 0;
  readonly system: System<K>;
  private readonly options: CheckOptions;
  private readonly method: CheckReport<K>['method'];

  constructor(system: System<K>, options: CheckOptions, method: CheckReport<K>['method']) {
    this.system = system;
    this.options = options;
    this.method = method;
  }

  /** Returns whether to go on. */
  take(size: number, ambiguities: Iterable<Ambiguity<K>>): boolean {
    for (const ambiguity of ambiguities) {
      try {
        const composition = compose(this.system, ambiguity);
        if (!composition.remainder.isZero()) this.failures.push(composition);
        if (this.method === 'symbolic' || !composition.remainder.isZero()) this.kept.push(composition);
      } catch (error) {
        const limit = asLimit(error);
        if (!LOCAL_LIMITS.includes(limit.kind) || ++this.unfinished > MOST_UNFINISHED) throw limit;
        limit.message = `at ${printWord(this.system.words, ambiguity.word)}, ${limit.message}`;
        this.limit ??= limit;
      }
      if (++this.checked % 256 === 1)
        this.options.onProgress?.({ size, checked: this.checked, failures: this.failures.length });
      if (this.options.stopAtFailure && this.failures.length > 0) return false;
    }
    return true;
  }

  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.limit = asLimit(error);
    }
  }

  report(verdict: Verdict, extra: Partial<CheckReport<K>> = {}): CheckReport<K> {
    const { system } = this;
    const { words, algebra, compare } = system;
    const sorted = (list: readonly Composition<K>[]): Composition<K>[] =>
      list.toSorted(
        ({ ambiguity: a }, { ambiguity: b }) => words.size(a.word) - words.size(b.word) || compare(a.word, b.word),
      );
    const failures = verdict === 'refuted' ? this.failures : [];
    return words.budget.unlimited(() => ({
      system,
      verdict,
      method: this.method,
      checked: this.checked,
      conditions: algebra.ring.commonZeros(failures.flatMap(({ remainder }) => remainder.coefficients)),
      assumes: system.setting.assumptions(),
      ...extra,
      compositions: sorted(extra.compositions ?? this.kept),
      failures: sorted(extra.failures ?? failures),
    }));
  }

  /** The report if a failure or a limit was met. */
  setback(extra: Partial<CheckReport<K>> = {}): CheckReport<K> | undefined {
    const reason = this.limit && `not every composition was reduced: ${this.limit.message}`;
    if (this.failures.length > 0) return this.report('refuted', { reason, ...extra });
    return this.limit && this.report('undecided', { reason: this.limit.message });
  }
}

/** A failure on the declared generators, in place of one on variables. */
function concreteFailure<K>(system: System<K>, { ambiguity }: Composition<K>): Composition<K>[] {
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

function checkSymbolically<K>(system: System<K>, options: CheckOptions): CheckReport<K> {
  const { maxSize = Number.POSITIVE_INFINITY } = options;
  const { words, algebra } = system;
  const run = new Run(system, options, 'symbolic');
  const beyond = new Run(system, { ...options, stopAtFailure: true }, 'symbolic');
  let stoppedAt: number | undefined;
  run.guarded(() => {
    const ambiguities = new SymbolicAmbiguities(system);
    for (const size of ambiguities.sizes) {
      const enough = run.failures.length > 0 && run.checked > ENOUGH_COMPOSITIONS && algebra.ring.parameters.size === 0;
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
    if (failures.length > 0) return run.setback({ failures, bound }) ?? run.report('undecided');
    return checkConcretely(system, options, 'a composition fails for some generating set, perhaps not for this one');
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
  let bottom = system.base;
  while (bottom?.base) bottom = bottom.base;
  if (bottom === undefined) return new Set();
  const schematic = bottom.withRules(bottom.schemas());
  if (whyNotSymbolic(schematic) !== undefined) return new Set();
  const { verdict, reason } = checkSymbolically(schematic, { stopAtFailure: true });
  if (verdict === 'proved') return new Set(schematic.rules);
  if (schematic.rules.size < bottom.rules.size) return new Set();
  return reason ?? 'the base theory is not a Gröbner-Shirshov basis; check or complete it first';
}

/** An order that cannot compare patterns has oriented nothing yet, so each instance is tested. */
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

/** Whether a search without a stated bound has gone far enough: past the patterns' own overlaps, or into too many words. */
export function isFarEnough<K>(system: System<K>, size: number, effort: number): boolean {
  const largest = system.rules.reduce(
    (n, rule) => Math.max(n, rule instanceof Schema ? system.words.size(rule.lhs) : 0),
    0,
  );
  return effort > DEFAULT_EFFORT || size >= Math.max(DEFAULT_SIZES, 2 * largest);
}

function checkConcretely<K>(system: System<K>, options: CheckOptions, why: string): CheckReport<K> {
  const { words, algebra } = system;
  const run = new Run(system, options, 'concrete');
  const letters = lettersFor(system);
  const unproved = system.order?.on(words).comparePatterns === undefined && system.base === undefined;
  let size = 0;
  let problem: string | undefined;
  run.guarded(() => {
    const settled = settledRules(system);
    if (typeof settled === 'string') {
      problem = settled;
      return;
    }
    const search = new BoundedAmbiguities(
      system,
      letters,
      settled,
      unproved ? (r) => requireOriented(system, r) : undefined,
    );
    for (; withGrowthLimit(system, size, () => run.take(size, search.ofSize(size))); size++) {
      const [lost] = search.unmatched;
      if (lost) {
        const word = printWord(words, lost.lhs);
        problem = `an instance of ${ruleName(lost.rule)} leads with ${word}, which matches none of its terms; "complete" adds such instances as rules`;
        return;
      }
      const answered = run.failures.length > 0 && algebra.ring.parameters.size === 0;
      if (
        options.maxSize === undefined ? answered || isFarEnough(system, size, search.effort) : size >= options.maxSize
      )
        return;
    }
  });
  if (problem !== undefined) return run.report('undecided', { reason: problem, compositions: [] });
  const bound = { size, generators: letters.map((letter) => words.alphabet.name(letter)) };
  const cited = system.theorem === undefined ? '' : `. A written proof covers all sizes: ${system.theorem}`;
  return run.setback({ bound }) ?? run.report('bounded', { bound, reason: why + cited });
}

/** The Composition-Diamond check: symbolic where patterns decide the question, and on concrete words otherwise. */
export function check<K>(system: System<K>, options: CheckOptions = {}): CheckReport<K> {
  if (system.obstacle !== undefined)
    return new Run(system, options, 'symbolic').report('undecided', { reason: system.obstacle });
  const why = whyNotSymbolic(system);
  return why === undefined ? checkSymbolically(system, options) : checkConcretely(system, options, why);
}
