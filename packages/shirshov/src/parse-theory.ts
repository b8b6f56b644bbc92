import {
  parseForeignFile,
  parseTheoryFile,
  parseTheoryJson,
  type Source,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';
import { foreignFormatOf } from '@shirshov/rewriting-core/internal';
import { builtInTheories, isJson, nameLike, unknownTheory } from './built-in.ts';

/** A theory file, its JSON form, or a file of another system. What it extends is not looked up. */
export function parseSource(source: Source): Theory {
  if (isJson(source)) return parseTheoryJson(source);
  return foreignFormatOf(source.text) ? parseForeignFile(source) : parseTheoryFile(source);
}

/**
 * Reads the text of a theory file, its JSON form, or a file of Singular, SymbolicData, f4ncgb or KBMAG.
 * It may extend a built-in theory. Errors cite it as `name`.
 */
export function parseTheory(text: string, name = 'theory'): Theory {
  const theory = parseSource({ name, text });
  if (theory.parentName === undefined) return theory;
  const parent = builtInTheories.get(nameLike(textOf(theory.parentName), builtInTheories.keys()) ?? '');
  if (parent === undefined) throw unknownTheory(textOf(theory.parentName), theory.parentName);
  return { ...theory, parent };
}
