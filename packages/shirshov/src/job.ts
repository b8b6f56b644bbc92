import { runInNewContext } from 'node:vm';
import {
  Budget,
  type Certificate,
  type CompileOptions,
  compile,
  type Declarations,
  type Degree,
  InputError,
  LimitError,
  type Outline,
  PRODUCTS,
  type Span,
  type System,
  spanOf,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';
import {
  assumesText,
  type IntegersData,
  integersOf,
  lineage,
  optionSpan,
  type Page,
  quote,
  scalarTexts,
} from '@shirshov/rewriting-core/internal';
import { readText } from './files.ts';
import { heapGuard } from './heap.ts';
import { type Memory, TheoryLoader } from './load.ts';
import { namesOf, theoryOf } from './operand.ts';
import { withFlag } from './options.ts';
import type { Terminal } from './terminal.ts';
import { workerThreads } from './threads.ts';

/** The flags of all verbs. */
export interface Flags {
  readonly set?: readonly string[];
  readonly generators?: readonly string[];
  readonly operators?: readonly string[];
  readonly parameters?: readonly string[];
  readonly variables?: readonly string[];
  readonly nonunital?: boolean;
  readonly involution?: boolean;
  readonly product?: string;
  readonly range?: string;
  readonly maxSize?: number;
  readonly truncate?: number;
  readonly commutative?: boolean;
  readonly timeout?: number;
  readonly maxTerms?: number;
  readonly threads?: number;
  readonly allowModules?: boolean;
  readonly json?: boolean;
  readonly latex?: boolean;
  readonly standalone?: boolean;
  readonly all?: boolean;
  readonly notation?: 'operator' | 'floor';
  readonly format?: 'singular';
  readonly define?: readonly string[];
  readonly as?: string;
  readonly trace?: boolean;
  readonly fundamental?: readonly string[];
  readonly summary?: boolean;
  readonly cofactors?: boolean;
  readonly evaluation?: boolean;
  readonly guess?: boolean;
  readonly count?: boolean;
  readonly graded?: boolean;
  readonly degree?: Degree;
  readonly sort?: string;
  readonly multilinear?: boolean;
  readonly certificate?: string;
  readonly lean?: string;
  readonly output?: string;
  readonly folder?: string;
  readonly save?: string;
  readonly resume?: readonly string[];
  readonly jobs?: string;
  readonly split?: number;
  readonly port?: number;
}

/** A result in its three forms, of which only one is computed. */
export interface Answer {
  readonly exit: number;
  readonly json: () => object;
  /** A string is never cut. */
  readonly text: () => string | Page;
  readonly latex: (tex: typeof import('./latex.ts')) => string;
  /** The system in which the answer is written, for a verb that makes its own. */
  readonly system?: System;
  /** What `--output` would write in the user's folder. */
  readonly theory?: () => string;
  /** What `--lean` translates. It throws an `InputError` if the answer has no certificate. */
  readonly certificate?: () => Certificate;
  /** The expressions of the question, as the theorem of `--lean` should state them. */
  readonly asked?: () => readonly Outline[];
}

export const EXIT = { yes: 0, no: 1, badInput: 2, undecided: 3 } as const;

const LEAST_MILLISECONDS = 500;

function valuesOf(assignments: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    assignments
      .flatMap((list) => list.split(/,(?=[^,=]*=)/))
      .map((assignment) => {
        const at = assignment.indexOf('=');
        if (at < 0)
          throw new InputError(`expected NAME=VALUE, not ${quote(assignment)}`, optionSpan(assignment, 'set'));
        return [assignment.slice(0, at).trim(), assignment.slice(at + 1)];
      }),
  );
}

/** Whether a theory has sorts, or names a product that the core does not know. */
const namesAProductOrSorts = (theory: Theory): boolean =>
  lineage(theory).some(
    ({ product, sorts = [] }) =>
      sorts.length > 0 || (product !== undefined && !Object.hasOwn(PRODUCTS, textOf(product))),
  );

/** One run of one verb. */
export class Job {
  readonly flags: Flags;
  readonly terminal: Terminal;
  readonly loader: TheoryLoader;
  readonly budget: Budget;
  interrupted = false;
  /** What the names were taken for, if the theory was a formula. */
  inferred: Declarations | undefined;
  /** The values of the theory's integers, which every form of the answer must state. */
  integers: IntegersData | undefined;
  private readonly notes = new Set<string>();
  private readStandardInput = false;
  private readonly requireRoom = heapGuard();
  private readonly start = Date.now();

  constructor(flags: Flags, terminal: Terminal, budget = new Budget(), memory?: Memory) {
    this.budget = budget;
    this.flags = flags;
    this.terminal = terminal;
    this.loader = new TheoryLoader(flags.allowModules ?? false, (read) => this.inTime(read), memory);
    const { timeout, maxTerms, threads } = flags;
    this.budget.impose({ timeout, maxTerms, threads, cancelled: () => this.poll() });
    this.budget.threads = workerThreads(this.note);
  }

  /** `valuesFor` picks the values of parameters that are meant for this theory. */
  async system(name: string, valuesFor?: (theory: Theory) => Record<string, string>): Promise<System> {
    const { theory, options } = await this.theory(name, valuesFor);
    const system = compile(theory, options);
    this.integers ??= integersOf(system);
    return system.words.signature.sorts ? (await import('@shirshov/sorts')).requireOpaqueSorts(system) : system;
  }

  /** A theory, and the options with which the flags ask to compile it. */
  async theory(
    name: string,
    valuesFor = (_: Theory) => this.values(),
  ): Promise<{ theory: Theory; options: CompileOptions }> {
    const { generators = [], truncate, commutative } = this.flags;
    const { theory, inferred } = await theoryOf(this, name);
    this.inferred = inferred;
    const options = {
      set: valuesFor(theory),
      // A formula with a range has taken them already, where x may stand for all the x_i.
      generators: this.flags.range === undefined ? namesOf(generators) : [],
      truncate,
      commutative,
      budget: this.budget,
      onNote: this.note,
    };
    // Lie algebras, operads and the methods for sorts load on demand, since reading them would slow a small check.
    const needsMore = this.flags.multilinear || namesAProductOrSorts(theory);
    return { theory, options: needsMore ? (await import('./compile.ts')).withAllKinds(options) : options };
  }

  /** The values that `--set` gives, by name. */
  values(): Record<string, string> {
    return valuesOf(this.flags.set ?? []);
  }

  /** An argument, or standard input for `-`. */
  expression(argument: string, name = 'expression'): Span {
    if (argument !== '-') return spanOf(argument, name);
    if (this.readStandardInput) throw new InputError('only one argument can come from standard input');
    this.readStandardInput = true;
    return spanOf(readText(undefined, 'standard input'), 'stdin');
  }

  /** Reading and printing spend from no budget, so the timeout ends them from outside, and nothing of them is kept. */
  inTime<A>(compute: () => A): A {
    if (this.flags.timeout === undefined) return compute();
    const left = Math.ceil(this.start + 1000 * this.flags.timeout - Date.now());
    const timeout = Math.min(Math.max(left, LEAST_MILLISECONDS), 2 ** 31);
    try {
      return runInNewContext('compute()', { compute }, { timeout, displayErrors: false });
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new LimitError('time', 'the time limit was reached', 'timeout');
    }
  }

  /** The result, with the flag after each limit that its reason quotes. */
  hinted<R extends { readonly reason?: string }>(result: R): R {
    let { reason } = result;
    for (const [message, option] of this.budget.reached)
      reason = reason?.replace(message, withFlag({ message, option }));
    if (reason === result.reason) return result;
    // A spread would compute the fields that are lazy.
    return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(result)) as R, { reason });
  }

  /** Says something once, on standard error. */
  readonly note = (text: string): void => {
    if (!this.notes.has(text)) this.terminal.note(`note: ${text}`);
    this.notes.add(text);
  };

  /** JSON lists them itself. */
  noteAssumptions(system: System, assumes: readonly unknown[]): void {
    if (this.flags.json) return;
    for (const line of assumesText(scalarTexts(system, assumes))) this.note(line.replace('Assumes:', 'this assumes'));
  }

  private poll(): boolean {
    this.requireRoom();
    this.interrupted ||= this.terminal.interrupted?.() ?? false;
    return this.interrupted;
  }
}
