import { InputError, suggestion, type Theory, textOf } from '@shirshov/rewriting-core';
import { quote } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../../../shirshov/src/built-in.ts';
import { parseSource } from '../../../shirshov/src/parse-theory.ts';
import { exampleFiles } from '../example-files.ts';

/** The name under which errors cite the editor's text. */
export const EDITOR = 'theory';

/** `extends` reaches only what is bundled with the page. Nothing is fetched, and no text is run as code. */
export function readTheory(text: string, name = EDITOR): Theory {
  const theory = parseSource({ name, text });
  if (theory.parentName === undefined) return theory;
  const wanted = textOf(theory.parentName);
  const file = wanted.replace(/^\.\//, '');
  const example = exampleFiles.get(file);
  const parent = builtInTheories.get(wanted) ?? (example === undefined ? undefined : readTheory(example, file));
  if (parent !== undefined) return { ...theory, parent };
  const hint = suggestion(wanted, [...builtInTheories.keys(), ...exampleFiles.keys()]);
  throw new InputError(
    `the page can extend only a theory of its catalogue, not ${quote(wanted)}${hint}`,
    theory.parentName,
  );
}
