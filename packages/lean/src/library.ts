import { librarySources } from './sources.ts';

const IMPORT = /^import +(\S+) *\n/gm;

/** A module without its imports. */
export interface Module {
  readonly name: string;
  readonly text: string;
}

/** These modules of the library and all that they import, each once and after its imports. */
export function modulesFor(names: readonly string[], sources = librarySources()): Module[] {
  const modules = new Map<string, Module>();
  const add = (name: string): void => {
    if (modules.has(name)) return;
    if (!Object.hasOwn(sources, name)) throw new Error(`the Lean library has no module ${name}`);
    for (const [, imported] of sources[name].matchAll(IMPORT)) add(imported);
    modules.set(name, { name, text: sources[name].replace(IMPORT, '').trim() });
  };
  names.forEach(add);
  return [...modules.values()];
}
