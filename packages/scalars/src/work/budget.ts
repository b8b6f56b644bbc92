import { LimitError, type LimitKind, type OptionName } from './errors.ts';
import type { Threads } from './threads.ts';

/** Limits that no option raises. docs/limits.md explains them to users. */
export const HARD_LIMITS = {
  nesting: 2_000,
  wordSize: 5_000_000,
  words: 2 ** 25,
  symbols: 2 ** 20,
  terms: 30_000_000,
  digits: 100_000,
  inputLength: 64 * 2 ** 20,
} as const;

export const DEFAULT_MAX_TERMS = 5_000_000;

/** The limits that a `Budget` can impose. */
export interface Limits {
  /** Wall time in seconds. */
  readonly timeout?: number;
  /** The most terms that one polynomial may have. */
  readonly maxTerms?: number;
  /** Roughly the most memory that any one table may take. For a host that cannot ask how much is left. */
  readonly maxBytes?: number;
  /** Units of work. Unlike a timeout, this stops at the same point on every machine. */
  readonly maxSteps?: number;
  /** The most threads that may compute at once. Only the package `shirshov` on Node has more than one: one for each core. */
  readonly threads?: number;
  /** Polled during long computations. */
  readonly cancelled?: () => boolean;
}

const STEPS_BETWEEN_POLLS = 2048;
/** A step on numbers with thousands of digits is slow. Once polls come this far apart, they are made more often. */
const SLOW_MILLISECONDS = 50;

export const grouped = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

/** Counts work, and throws a `LimitError` once a limit is passed. */
export class Budget {
  maxTerms = DEFAULT_MAX_TERMS;
  /** @internal */
  maxBytes = Number.POSITIVE_INFINITY;
  /** @internal The messages of the limits reached so far, which a result may quote in its `reason`, with their options. */
  readonly reached = new Map<string, OptionName>();
  /** @internal What the host offers besides the present thread. */
  threads: Threads | undefined;
  /** @internal */
  maxThreads = Number.POSITIVE_INFINITY;
  private steps = 0;
  private nextPoll = 0;
  private stride = STEPS_BETWEEN_POLLS;
  private polledAt = Date.now();
  private lastStep = Number.POSITIVE_INFINITY;
  private deadline = Number.POSITIVE_INFINITY;
  private cancelled: () => boolean = () => false;

  /** @internal The units of work so far. */
  get spent(): number {
    return this.steps;
  }

  /** @internal Whether the work is limited, so that a result may depend on how much of it is spent. */
  get limitsSteps(): boolean {
    return this.lastStep !== Number.POSITIVE_INFINITY;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps >= this.nextPoll) this.poll();
  }

  /** Throws if time is up or the work was cancelled. For loops whose rounds are slow. */
  poll(): void {
    if (this.steps > this.lastStep) throw new LimitError('steps', 'the limit on the number of steps was reached');
    const now = Date.now();
    this.stride = now - this.polledAt > SLOW_MILLISECONDS ? 1 : Math.min(2 * this.stride, STEPS_BETWEEN_POLLS);
    this.polledAt = now;
    if (now > this.deadline) throw this.exceeded('time', 'the time limit was reached', 'timeout');
    if (this.cancelled()) throw new LimitError('cancelled', 'the computation was interrupted');
    this.nextPoll = Math.min(this.steps + this.stride, this.lastStep + 1);
  }

  requireTerms(count: number): void {
    if (count > this.maxTerms)
      throw this.exceeded('terms', `a polynomial has more than ${grouped(this.maxTerms)} terms`, 'maxTerms');
  }

  /** @internal For a table that has grown to about this size. */
  requireBytes(bytes: number): void {
    if (bytes > this.maxBytes) throw new LimitError('memory', 'the computation would fill the memory');
  }

  private exceeded(kind: LimitKind, message: string, option: OptionName): LimitError {
    this.reached.set(message, option);
    return new LimitError(kind, message, option);
  }

  /** Adds limits from now on. Those on time and steps that are already in force still hold. */
  impose(limits: Limits): void {
    const { timeout, maxSteps, maxTerms, maxBytes, threads, cancelled } = limits;
    if (timeout !== undefined) this.deadline = Math.min(this.deadline, Date.now() + 1000 * timeout);
    if (maxSteps !== undefined) this.lastStep = Math.min(this.lastStep, this.steps + maxSteps);
    if (maxTerms !== undefined) this.maxTerms = Math.min(maxTerms, HARD_LIMITS.terms);
    if (maxBytes !== undefined) this.maxBytes = Math.min(this.maxBytes, maxBytes);
    if (threads !== undefined) this.maxThreads = Math.min(this.maxThreads, threads);
    const outer = this.cancelled;
    if (cancelled !== undefined) this.cancelled = () => cancelled() || outer();
    this.nextPoll = this.steps;
  }

  /** @internal Forgets all work and all limits, for a system that is kept from one question to the next. */
  restart(): void {
    Object.assign(this, new Budget());
  }

  /** Runs `compute` under further limits, and lifts them afterwards. */
  within<A>(limits: Limits, compute: () => A): A {
    const { maxTerms, maxBytes, maxThreads, lastStep, deadline, cancelled } = this;
    this.impose(limits);
    try {
      return compute();
    } finally {
      this.maxTerms = maxTerms;
      this.maxBytes = maxBytes;
      this.maxThreads = maxThreads;
      this.lastStep = lastStep;
      this.deadline = deadline;
      this.cancelled = cancelled;
      this.nextPoll = this.steps;
    }
  }

  /** Runs `compute` with no limit on time or steps, so that a result can still be put together once one is reached. */
  unlimited<A>(compute: () => A): A {
    return this.within({}, () => {
      this.lastStep = this.deadline = Number.POSITIVE_INFINITY;
      this.maxTerms = HARD_LIMITS.terms;
      this.cancelled = () => false;
      return compute();
    });
  }
}

export const tooDeep = (): LimitError =>
  new LimitError('nesting', `brackets are nested more than ${grouped(HARD_LIMITS.nesting)} deep`);

export const tooLong = (): LimitError =>
  new LimitError('size', `a word has more than ${grouped(HARD_LIMITS.wordSize)} letters and brackets`);
