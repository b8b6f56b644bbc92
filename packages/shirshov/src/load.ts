import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError, parseTheoryFile, type Source, type Span, type Theory, textOf } from '@shirshov/rewriting-core';
import { foreignFormatOf, quote } from '@shirshov/rewriting-core/internal';
import { builtInTheories, isJson, nameLike, unknownTheory } from './built-in.ts';
import { catalogueFile, catalogueNames } from './catalogue.ts';
import { readText, statOf, userPath } from './files.ts';

const MODULE = /\.(?:m?ts|m?js)$/i;
const LONGEST_LINEAGE = 200;

/** Runs the reading of one file, perhaps under a limit. */
type Guard = (read: () => Theory) => Theory;

const isBlank = ({
  parent,
  parentName,
  product,
  nonunital,
  involution,
  operators,
  generators,
  variables,
  relations,
  families,
}: Theory): boolean =>
  !(parent || parentName || product || nonunital || involution) &&
  [operators, generators, variables, relations, families].every((list) => list.length === 0);

async function readerOf(source: Source): Promise<(source: Source) => Theory> {
  if (isJson(source)) return (await import('./json.ts')).parseTheoryJson;
  return foreignFormatOf(source.text) ? (await import('./foreign.ts')).parseForeignFile : parseTheoryFile;
}

/** What has been read before, by path. A loader adds to it, and takes it in place of what is on the disk. */
export interface Memory {
  /** Where the path of the theory starts. */
  readonly folder: string;
  readonly texts: Map<string, string>;
  readonly modules: Map<string, Theory>;
}

const suffixOf = (path: string, memory?: Memory): string | undefined =>
  ['', '.theory'].find((ending) => memory?.texts.has(path + ending) || memory?.modules.has(path + ending)) ??
  ['', '.theory'].find((ending) => statOf(path + ending)?.isDirectory() === false);

/** Whether the name is that of a file or a folder, with or without ".theory". */
export const exists = (name: string): boolean => [name, `${name}.theory`].some((path) => statOf(userPath(path)));

/** Finds theories by name or path, and remembers where each came from. */
export class TheoryLoader {
  private readonly allowModules: boolean;
  private readonly guard: Guard;
  private readonly memory: Memory | undefined;
  private readonly paths = new Map<Theory, string>();

  /** Code runs only from a module that the user names, or with `allowModules` from one that a file extends. */
  constructor(allowModules: boolean, guard: Guard = (read) => read(), memory?: Memory) {
    this.memory = memory;
    this.guard = guard;
    this.allowModules = allowModules;
  }

  load(name: string, path = this.pathOf(name)): Promise<Theory> {
    return this.find(name, path, name, [], true);
  }

  /** A theory that is in no file. What it extends is found from the user's folder. */
  async read(source: Source): Promise<Theory> {
    const own = await this.parse(source);
    if (isBlank(own)) throw new InputError(`${source.name} holds no theory: it declares nothing`);
    return this.withParents(own, this.pathOf('.'), '.', [], false);
  }

  /** How a file in `folder` names this theory after `extends`. */
  referenceTo(theory: Theory, folder: string): string | undefined {
    const path = this.paths.get(theory);
    if (path === undefined) return builtInTheories.has(theory.name ?? '') ? theory.name : undefined;
    const route = relative(folder, path).replaceAll('\\', '/');
    return route.startsWith('.') || isAbsolute(route) ? route : `./${route}`;
  }

  private pathOf(name: string): string {
    return this.memory ? resolve(this.memory.folder, name) : userPath(name);
  }

  private async inFile(file: string, name: string, span?: Span): Promise<Theory> {
    const text = this.memory?.texts.get(file) ?? readText(file, name, span);
    this.memory?.texts.set(file, text);
    return this.parse({ name, text });
  }

  private async inModule(file: string, name: string): Promise<Theory> {
    const theory = this.memory?.modules.get(file) ?? (await (await import('./plug-in.ts')).importTheory(file, name));
    this.memory?.modules.set(file, theory);
    return theory;
  }

  private async parse(source: Source): Promise<Theory> {
    const parse = await readerOf(source);
    return this.guard(() => parse(source));
  }

  private async find(
    name: string,
    path: string,
    shown: string,
    above: readonly string[],
    mayRun: boolean,
    span?: Span,
  ): Promise<Theory> {
    if (name.trim() === '')
      throw new InputError('the theory is empty; give a name such as rota-baxter, a file or a formula', span);
    const builtIn = builtInTheories.get(name);
    if (builtIn) return builtIn;
    const suffix = suffixOf(path, this.memory);
    if (suffix === undefined) {
      const listed = catalogueFile(name);
      if (listed !== undefined) return this.find(name, listed, name, above, mayRun, span);
      const like = nameLike(name, [...builtInTheories.keys(), ...catalogueNames()]);
      if (like !== undefined) return this.find(like, catalogueFile(like) ?? path, like, above, mayRun, span);
      throw statOf(path)
        ? new InputError(`${quote(name)} is a folder`, span)
        : unknownTheory(name, span, catalogueNames());
    }
    const file = path + suffix;
    const identity = statOf(file)?.isFile() ? realpathSync(file) : file;
    if (above.includes(identity)) throw new InputError(`a cycle of "extends": ${quote(name)} extends itself`, span);
    if (above.length > LONGEST_LINEAGE)
      throw new InputError(`more than ${LONGEST_LINEAGE} theories extend one another`, span);
    const isModule = MODULE.test(file);
    if (isModule && !mayRun) throw new InputError(`${quote(name)} is code; pass --allow-modules to run it`, span);
    const own = await (isModule ? this.inModule(file, shown) : this.inFile(file, shown + suffix, span));
    if (isBlank(own)) throw new InputError(`${shown} holds no theory: it declares nothing`, span);
    const theory = await this.withParents(own, dirname(file), dirname(shown), [...above, identity], isModule);
    this.paths.set(theory, file);
    return theory;
  }

  /** Looks up, from `folder`, what the oldest theory of a lineage extends. */
  async withParents(
    theory: Theory,
    folder: string,
    shown: string,
    above: readonly string[],
    isCode: boolean,
  ): Promise<Theory> {
    const { parent, parentName } = theory;
    if (parent) {
      const whole = await this.withParents(parent, folder, shown, above, isCode);
      return whole === parent ? theory : { ...theory, parent: whole };
    }
    if (!parentName) return theory;
    const name = textOf(parentName);
    const cited = isAbsolute(name) ? name : join(shown, name);
    const mayRun = isCode || this.allowModules;
    return { ...theory, parent: await this.find(name, resolve(folder, name), cited, above, mayRun, parentName) };
  }
}
