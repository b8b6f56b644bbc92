import { differential } from '@shirshov/differential';
import {
  differentialRotaBaxter,
  integroDifferential,
  integroDifferentialPublished,
} from '@shirshov/integro-differential';
import {
  InputError,
  parseTheoryFile,
  parseTheoryJson,
  type Source,
  type Span,
  suggestion,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';
import { quote } from '@shirshov/rewriting-core/internal';
import { rotaBaxter } from '@shirshov/rota-baxter';

/** The built-in theories, by name. */
export const builtInTheories: ReadonlyMap<string, Theory> = new Map(
  [rotaBaxter, differential, differentialRotaBaxter, integroDifferential, integroDifferentialPublished].map(
    (theory) => [theory.name ?? '', theory],
  ),
);

export const unknownTheory = (name: string, span?: Span): InputError =>
  new InputError(`no file or built-in theory is named ${quote(name)}${suggestion(name, builtInTheories.keys())}`, span);

/** A theory file or its JSON form. What it extends is not looked up. */
export const parseSource = (source: Source): Theory =>
  /\.json$/i.test(source.name) || /^\s*\{/.test(source.text) ? parseTheoryJson(source) : parseTheoryFile(source);

/** Reads the text of a theory file, or its JSON form. It may extend a built-in theory. Errors cite it as `name`. */
export function parseTheory(text: string, name = 'theory'): Theory {
  const theory = parseSource({ name, text });
  if (theory.parentName === undefined) return theory;
  const parent = builtInTheories.get(textOf(theory.parentName));
  if (parent === undefined) throw unknownTheory(textOf(theory.parentName), theory.parentName);
  return { ...theory, parent };
}
