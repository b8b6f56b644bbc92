import {
  Budget,
  type CompileOptions,
  type CompletionProgress,
  InputError,
  LimitError,
  type Limits,
  type System,
  standaloneLatex,
} from '@shirshov/rewriting-core';
import { asLimit, counted, type IntegersData, integersOf, quote } from '@shirshov/rewriting-core/internal';
import { compile } from '../../../shirshov/src/compile.ts';
import type { Download, Progress, Resumption } from '../protocol.ts';
import { generatorsOf, type State } from '../state.ts';
import { RemoteLists } from './remote-lists.ts';
import { type Reading, readState } from './theory.ts';
import { inPageWords } from './wording.ts';

/** A tab has less memory than the command, and cannot ask how much is left. */
const MAX_TERMS = 1_000_000;
/** Some browsers tell the device's memory, in gigabytes. One table gets an eighth of it, and at most half a gigabyte. */
const MAX_BYTES =
  (Math.min(4, (globalThis.navigator as { deviceMemory?: number } | undefined)?.deviceMemory ?? 4) * 2 ** 30) / 8;
const MILLISECONDS_BETWEEN_UPDATES = 100;
const EXTRA_LIMITS = { maxSteps: 3_000_000, maxTerms: 20_000 } as const;

/** An empty field gives no number. */
export function wholeNumber(text: string, meaning: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (/^\d{1,9}$/.test(text.trim())) return Number(text);
  throw new InputError(`${meaning} must be a whole number, not ${quote(text)}`);
}

export const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

/** One run of one task. */
export class TaskContext {
  readonly state: State;
  readonly from: Resumption | undefined;
  readonly lists = new RemoteLists();
  readonly budget = new Budget();
  /** Where the theory is valid, but probably not what its author meant. */
  readonly notes = new Set<string>();
  /** The values of the theory's integers, once it has been read. */
  integers: IntegersData | undefined;
  private readonly onProgress: (progress: Progress) => void;
  private seconds = Number.POSITIVE_INFINITY;
  private read: Reading | undefined;
  private since = 0;
  private interrupted = false;
  private lastUpdate = 0;

  constructor(state: State, seconds: number | undefined, onProgress: (progress: Progress) => void, from?: Resumption) {
    this.state = state;
    this.from = from;
    this.onProgress = onProgress;
    this.allow(seconds ?? Number.POSITIVE_INFINITY);
    this.budget.impose({ maxTerms: MAX_TERMS, maxBytes: MAX_BYTES, cancelled: () => this.poll() });
  }

  reading(): Reading {
    this.read ??= readState(this.state);
    // A file of another system becomes a theory whose description holds what its reader noted.
    for (const note of this.read.theory.description?.split('. Note: ').slice(1) ?? []) this.notes.add(note);
    return this.read;
  }

  /** What the fields under the editor say. */
  options(): CompileOptions {
    const { values, truncate } = this.state;
    return {
      set: Object.fromEntries(values),
      // A formula with a range has taken them already, where x may stand for all the x_i.
      generators: this.state.formula && this.state.range.trim() ? [] : generatorsOf(this.state),
      truncate: wholeNumber(truncate, 'the highest derivative'),
      commutative: this.state.commutative,
      budget: this.budget,
      onNote: (note) => this.notes.add(inPageWords(note)),
    };
  }

  system(): System {
    const system = compile(this.reading().theory, this.options());
    this.integers = integersOf(system);
    return system;
  }

  /** The sort to count. A theory without sorts does not show the field, so what it still holds is ignored. */
  sortIn(system: System): string | undefined {
    return (system.words.signature.sorts && this.state.sort) || undefined;
  }

  /** Starts the clock anew. */
  allow(seconds: number): void {
    this.seconds = seconds;
    this.since = Date.now();
    this.interrupted = false;
  }

  liftTimeLimit(): void {
    this.seconds = Number.POSITIVE_INFINITY;
  }

  interrupt(): void {
    this.interrupted = true;
  }

  progress(text: string): void {
    if (Date.now() - this.lastUpdate < MILLISECONDS_BETWEEN_UPDATES) return;
    this.lastUpdate = Date.now();
    this.onProgress({ text });
  }

  /** The page holds the latest checkpoint, so it can end the worker at any moment and lose nothing. */
  reached(checkpoint: unknown, text: string): void {
    this.onProgress({ text, checkpoint });
  }

  /** A message from the page, such as that of the stop button, can arrive only during this. */
  pause(): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve));
  }

  readonly completing = ({ size, relations }: CompletionProgress): void =>
    this.progress(`size ${size}: ${counted(relations, 'relation')}`);

  /** For an illustration that the answer does not need: undefined if it takes more than a moment. */
  ifCheap<A>(compute: () => A, limits: Limits = {}): A | undefined {
    try {
      return this.budget.within({ ...EXTRA_LIMITS, ...limits }, compute);
    } catch (error) {
      asLimit(error);
      return undefined;
    }
  }

  download(label: string, file: string, write: () => string): Download {
    return { label, file, text: this.lists.later(() => this.budget.unlimited(write)) };
  }

  json(file: string, data: () => unknown): Download {
    return this.download('JSON', file, () => `${JSON.stringify(data(), null, 2)}\n`);
  }

  /** A file that compiles, and the same without its preamble, to paste into a paper. */
  latex(file: string, write: () => string): Download[] {
    return [
      this.download('LaTeX', file, () => standaloneLatex(write())),
      { label: 'Copy LaTeX', text: this.lists.later(() => this.budget.unlimited(write)) },
    ];
  }

  /** A download that is a computation of its own, and so has the limits of one. */
  computed(label: string, file: string, write: () => string): Download {
    return { label, file, text: this.lists.later(write) };
  }

  private poll(): boolean {
    if (Date.now() - this.since > 1000 * this.seconds)
      throw new LimitError('time', `the time limit of ${this.seconds} seconds was reached`);
    return this.interrupted;
  }
}
