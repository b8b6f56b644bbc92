import { resolve } from 'node:path';
import { Budget, type CompileOptions, type System, type Theory } from '@shirshov/rewriting-core';
import { compile as compileAnywhere } from './compile.ts';
import { TheoryLoader } from './load.ts';
import { workerThreads } from './threads.ts';

export { catalogueTheories } from './catalogue.ts';
export { theoriesLatex } from './latex.ts';
export { listTheories, type TheoriesData, theoriesText } from './list.ts';
export * from './portable.ts';

/**
 * Reads a theory's relations, chooses an order if it names none, and orients them. Bad input throws an `InputError`.
 * Unlike the core's `compile`, it knows `product lie`, and the methods for operads and for sorts. On Node, a long
 * completion of the system may use a thread for each core, unless the budget limits `threads`.
 */
export function compile(theory: Theory, options: CompileOptions = {}): System {
  const { budget = new Budget(), onNote } = options;
  budget.threads ??= workerThreads(onNote);
  return compileAnywhere(theory, { ...options, budget });
}

/** Where `loadTheory` looks, and what it may run. */
export interface LoadOptions {
  /** Where relative paths start. The default is the working directory. */
  readonly folder?: string;
  /** Lets `extends` name a module, which runs its code. A module that is loaded by its own path always runs. */
  readonly allowModules?: boolean;
}

/**
 * Finds a theory and all that it extends, as the command does: by a built-in name, or by the path of a file or module.
 * Given a theory whose `extends` is a name or a path, it looks that up. It needs Node.
 */
export function loadTheory(theory: string | Theory, options: LoadOptions = {}): Promise<Theory> {
  const { folder = '.', allowModules = false } = options;
  const loader = new TheoryLoader(allowModules);
  // A theory may have been parsed from a file, so it does not count as code.
  return typeof theory === 'string'
    ? loader.load(theory, resolve(folder, theory))
    : loader.withParents(theory, folder, folder, [], false);
}
