import { parseTheoryFile, parseTheoryJson, type Source, type Theory, textOf } from '@shirshov/rewriting-core';
import { builtInTheories, isJson, unknownTheory } from './built-in.ts';

/** A theory file or its JSON form. What it extends is not looked up. */
export const parseSource = (source: Source): Theory =>
  isJson(source) ? parseTheoryJson(source) : parseTheoryFile(source);

/** Reads the text of a theory file, or its JSON form. It may extend a built-in theory. Errors cite it as `name`. */
export function parseTheory(text: string, name = 'theory'): Theory {
  const theory = parseSource({ name, text });
  if (theory.parentName === undefined) return theory;
  const parent = builtInTheories.get(textOf(theory.parentName));
  if (parent === undefined) throw unknownTheory(textOf(theory.parentName), theory.parentName);
  return { ...theory, parent };
}
