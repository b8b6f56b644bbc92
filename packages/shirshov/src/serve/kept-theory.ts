import { Budget, type Span, type System, spanOf, type Theory } from '@shirshov/rewriting-core';
import { nameKey } from '@shirshov/rewriting-core/internal';
import { type Flags, Job } from '../job.ts';
import type { Memory } from '../load.ts';
import { theoryOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';
import type { TheorySource } from './protocol.ts';

/** With more undeclared letters than this, to compile afresh is quicker than to compare their spellings. */
const MOST_LETTERS = 500;

/** The flags on which a compiled system depends. A remembered normal form could hide that `maxTerms` is passed. */
const SHAPING = theoryOptions()
  .map((option) => option.attributeName() as keyof Flags)
  .filter((name) => name !== 'timeout' && name !== 'threads');

const shapeOf = (flags: Flags): string => JSON.stringify(SHAPING.map((name) => flags[name]));

/** A system that serves one question after another, with what was known when it was compiled. */
export class Compiled {
  readonly system: System;
  readonly notes: readonly string[];
  readonly inferred: Job['inferred'];
  readonly integers: Job['integers'];
  private readonly shape: string;
  private readonly symbols: number;
  private readonly assumptions: number;

  constructor(system: System, { flags, inferred, integers }: Job, notes: readonly string[]) {
    this.system = system;
    this.notes = notes;
    this.inferred = inferred;
    this.integers = integers;
    this.shape = shapeOf(flags);
    this.symbols = system.words.alphabet.allNames.length;
    this.assumptions = this.countAssumptions();
  }

  /**
   * Whether it would answer as a new system does. It remembers each division, which a later answer would claim to assume.
   * It also remembers each undeclared letter, with its first spelling and its sort.
   * Under an identity, the least normal form is sought for a fixed amount of work, which remembered forms would stretch.
   */
  suits(flags: Flags, expressions: readonly string[]): boolean {
    const { words, rules, theorem } = this.system;
    const { alphabet, signature } = words;
    this.system.setting.divisors.forgetAssumed();
    if (shapeOf(flags) !== this.shape || this.countAssumptions() !== this.assumptions) return false;
    if (theorem === undefined && rules.some(({ kind }) => kind === 'identity')) return false;
    const letters = alphabet.allNames.slice(this.symbols).filter((_, i) => !alphabet.isVariable(this.symbols + i));
    if (letters.length > (signature.sorts ? 0 : MOST_LETTERS)) return false;
    const text = expressions.join(' ');
    return letters.every(
      (name) => nameKey(name).length === 1 || !nameKey(text.replaceAll(name, ' ')).includes(nameKey(name)),
    );
  }

  private countAssumptions(): number {
    return this.system.words.budget.unlimited(() => this.system.assumptions().length);
  }
}

/** A theory whose files are read once. */
export class KeptTheory {
  readonly source: TheorySource;
  readonly memory: Memory;
  compiled: Compiled | undefined;
  /** How long its questions have taken, which bounds how much memory it can hold. */
  milliseconds = 0;

  constructor(source: TheorySource) {
    this.source = source;
    this.memory = { folder: source.folder, texts: new Map(Object.entries(source.files ?? {})), modules: new Map() };
  }

  /** What a verb is given for it. As in the command, a text comes under the name of standard input. */
  get argument(): string {
    return this.source.argument ?? '-';
  }
}

/** A job whose theory is kept, and which has no standard input. It takes over a compiled system if it is given one. */
export class ServedJob extends Job {
  /** The system of the question, once there is one. */
  compiled: Compiled | undefined;
  private readonly kept: KeptTheory | undefined;
  private readonly said: readonly string[];

  constructor(flags: Flags, terminal: Terminal, said: readonly string[], kept?: KeptTheory, compiled?: Compiled) {
    const budget = compiled?.system.words.budget ?? new Budget();
    budget.restart();
    super(flags, terminal, budget, kept?.memory);
    this.kept = kept;
    this.said = said;
    this.compiled = compiled;
  }

  override async system(name: string, valuesFor?: (theory: Theory) => Record<string, string>): Promise<System> {
    this.compiled ??= new Compiled(await super.system(name, valuesFor), this, [...this.said]);
    const { system, notes, inferred, integers } = this.compiled;
    notes.forEach(this.note);
    this.inferred = inferred;
    this.integers = integers;
    return system;
  }

  override expression(argument: string, name = 'expression'): Span {
    const text = name === 'formula' ? this.kept?.source.text : undefined;
    return text === undefined ? spanOf(argument, name) : spanOf(text, 'theory');
  }
}
