import { pathToFileURL } from 'node:url';
import { defineTheory, InputError, type Theory, type TheoryDefinition } from '@shirshov/rewriting-core';

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isTheory = (value: unknown): value is Theory =>
  isRecord(value) &&
  ['values', 'relations', 'families', 'operators', 'orders'].every((key) => Array.isArray(value[key]));

const isDefinition = (value: unknown): value is TheoryDefinition =>
  isRecord(value) && ['relations', 'families', 'extends'].some((key) => key in value);

async function importModule(path: string): Promise<unknown> {
  const url = pathToFileURL(path).href;
  if (/\.mjs$/i.test(path)) return import(url);
  const { tsImport } = await import('tsx/esm/api');
  return tsImport(url, import.meta.url);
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
