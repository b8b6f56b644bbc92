import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineTheory, InputError, type Theory } from '@shirshov/rewriting-core';

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isTheory = (value: unknown): value is Theory =>
  isRecord(value) &&
  ['values', 'relations', 'families', 'operators', 'orders'].every((key) => Array.isArray(value[key]));

const DEFINING_KEYS = ['relations', 'families', 'extends'];

/** An object that was spread from a theory, as in `{ ...theory, nonUnital: true }`, has not met `defineTheory`. */
function requireTheory(value: unknown, name: string): void {
  if (!isTheory(value)) throw new InputError(`${name}: "extends" takes a name, a path, or what defineTheory returns`);
  const known = defineTheory({});
  const strays = Object.keys(value).filter((key) => !(key in known));
  const ignored = strays.find((key) => key === 'extends' || key === 'set');
  if (ignored) throw new InputError(`${name}: "${ignored}" has no effect here; put it inside defineTheory({ ... })`);
  defineTheory(Object.fromEntries(strays.map((key) => [key, undefined])), name);
  if (value.parent) requireTheory(value.parent, name);
}

function findsLibrary(path: string): boolean {
  try {
    return createRequire(path).resolve('shirshov') !== '';
  } catch {
    return false;
  }
}

async function importModule(path: string): Promise<unknown> {
  const url = pathToFileURL(path).href;
  // Only the built command has this file. It lends the command's own library to a module that has none installed.
  const tsconfig = fileURLToPath(new URL('lend-library.json', import.meta.url));
  const lends = existsSync(tsconfig) && !findsLibrary(path);
  if (lends) process.env.TSX_TSCONFIG_PATH = tsconfig;
  else if (/\.mjs$/i.test(path)) return import(url);
  const { tsImport } = await import('tsx/esm/api');
  return tsImport(url, { parentURL: import.meta.url, tsconfig: lends ? tsconfig : undefined });
}

/** Runs a module, and takes its default export: a theory, or what `defineTheory` would take. */
export async function importTheory(path: string, name: string): Promise<Theory> {
  try {
    let value = await importModule(path);
    // A module that was compiled to CommonJS arrives wrapped twice.
    while (isRecord(value) && 'default' in value) value = value.default;
    const theory = isTheory(value) ? value : defineTheory(isRecord(value) ? value : {}, name);
    requireTheory(theory, name);
    if (isRecord(value) && DEFINING_KEYS.some((key) => key in value)) return theory;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw Object.assign(new InputError(`${name} did not load: ${reason}`), { cause: error });
  }
  throw new InputError(`${name} must have a theory as its default export: export default defineTheory({ ... })`);
}
