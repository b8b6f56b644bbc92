import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineTheory, InputError, type Theory, type TheoryDefinition } from '@shirshov/rewriting-core';

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isTheory = (value: unknown): value is Theory =>
  isRecord(value) &&
  ['values', 'relations', 'families', 'operators', 'orders'].every((key) => Array.isArray(value[key]));

const isDefinition = (value: unknown): value is TheoryDefinition =>
  isRecord(value) && ['relations', 'families', 'extends'].some((key) => key in value);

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
    if (isTheory(value)) return value;
    if (isDefinition(value)) return defineTheory(value, name);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} did not load: ${error instanceof Error ? error.message : String(error)}`);
  }
  throw new InputError(`${name} must have a theory as its default export: export default defineTheory({ ... })`);
}
