import { asLimit, type LimitError, type LimitKind } from '@shirshov/scalars';
import type { System } from '../system/system.ts';
import { printWord } from '../terms/print.ts';
import { type Ambiguity, type Composition, compose } from './ambiguity.ts';
import type { CheckOptions, CheckReport, Verdict } from './verdict.ts';

/** These stop one reduction, and say nothing about the next. */
const LOCAL_LIMITS: readonly LimitKind[] = ['loop', 'size', 'nesting'];
const MOST_UNFINISHED = 2000;
/** Once time is up, to print every resolved word could take longer than the check did. This is their total size. */
const LISTED_WHEN_STOPPED = 200_000;

/** Finds what is left of an ambiguity. A remainder other than zero must show that the rules are no basis. */
export type Composer<K> = (system: System<K>, ambiguity: Ambiguity<K>) => Composition<K>;

/** Takes the ambiguities of one check as they come, and makes its report. */
export class Checker<K> {
  readonly kept: Composition<K>[] = [];
  readonly failures: Composition<K>[] = [];
  checked = 0;
  /** How far a search on concrete words has come. */
  size = 0;
  /** The first limit that was reached. */
  limit: LimitError | undefined;
  private unfinished = 0;
  readonly system: System<K>;
  private readonly assumed: () => K[];
  private readonly options: CheckOptions;
  private readonly method: CheckReport<K>['method'];
  private readonly compose: Composer<K>;

  constructor(
    system: System<K>,
    options: CheckOptions,
    method: CheckReport<K>['method'],
    composer: Composer<K> = compose,
  ) {
    this.compose = composer;
    this.system = system;
    this.assumed = system.track();
    this.options = options;
    this.method = method;
  }

  /** Reduces the compositions of these ambiguities, and returns whether to go on. */
  take(size: number, ambiguities: Iterable<Ambiguity<K>>): boolean {
    for (const ambiguity of ambiguities) {
      try {
        const composition = this.compose(this.system, ambiguity);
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

  /** Does the work. If a limit stops it, that is noted and not thrown. */
  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.limit = asLimit(error);
    }
  }

  /** The report with this verdict, on what has been taken so far. */
  report(verdict: Verdict, extra: Partial<CheckReport<K>> = {}): CheckReport<K> {
    const { system } = this;
    const { words, algebra, compare } = system;
    const sorted = (list: readonly Composition<K>[]): Composition<K>[] =>
      list.toSorted(
        ({ ambiguity: a }, { ambiguity: b }) => words.size(a.word) - words.size(b.word) || compare(a.word, b.word),
      );
    let room =
      this.limit?.kind === 'time' || this.limit?.kind === 'cancelled' ? LISTED_WHEN_STOPPED : Number.POSITIVE_INFINITY;
    const listed = this.kept.filter(({ ambiguity, remainder }) => {
      room -= words.size(ambiguity.word);
      return room >= 0 || !remainder.isZero();
    });
    const failures = verdict === 'refuted' ? this.failures : [];
    return words.budget.unlimited(() => ({
      system,
      verdict,
      method: this.method,
      checked: this.checked,
      conditions: algebra.ring.commonZeros(failures.flatMap(({ remainder }) => remainder.coefficients)),
      assumes: this.assumed(),
      ...extra,
      compositions: sorted(extra.compositions ?? listed),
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
