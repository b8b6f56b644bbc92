import { InputError, inferTheory, isFormula, suggestion, type Theory, textOf } from '@shirshov/rewriting-core';
import { foreignFormatOf, quote } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../../../shirshov/src/built-in.ts';
import { parseSource } from '../../../shirshov/src/parse-theory.ts';
import { exampleFiles } from '../example-files.ts';
import type { Outline } from '../protocol.ts';
import { asRelation, DECLARATIONS, namesIn, type State } from '../state.ts';

/** The name under which errors cite the editor's text. */
export const EDITOR = 'theory';

/** `extends` reaches only what is bundled with the page. Nothing is fetched, and no text is run as code. */
export function readTheory(text: string, name = EDITOR): Theory {
  const theory = parseSource({ name, text });
  if (theory.parentName === undefined) return theory;
  const wanted = textOf(theory.parentName);
  const file = `${wanted.replace(/^\.\/|\.theory$/g, '')}.theory`;
  const example = exampleFiles.get(file);
  const parent = builtInTheories.get(wanted) ?? (example === undefined ? undefined : readTheory(example, file));
  if (parent !== undefined) return { ...theory, parent };
  const hint = suggestion(
    file.replace(/\.theory$/, ''),
    [...builtInTheories.keys(), ...exampleFiles.keys()].map((known) => known.replace(/\.theory$/, '')),
  );
  throw new InputError(
    `the page can extend only a theory of its catalogue, not ${quote(wanted)}${hint}`,
    theory.parentName,
  );
}

/** All the theories that are bundled with the page, by name. */
export const catalogueTheories = (): Map<string, Theory> =>
  new Map([
    ...builtInTheories,
    ...[...exampleFiles].map(([file, text]) => [file.replace(/\.theory$/, ''), readTheory(text, file)] as const),
  ]);

/** The theory of a state, and how a formula was read. */
export interface Reading {
  readonly theory: Theory;
  readonly inferred?: Outline['inferred'];
}

/** As on the command line, the place of a formula also takes a name from the catalogue, or a whole theory. */
export function readState(state: State, name = 'formula'): Reading {
  const { formula, theory } = state;
  if (formula === '') return { theory: readTheory(theory) };
  const isName = /^\s*[a-z][a-z\d-]{2,}\s*$/.test(formula);
  if (foreignFormatOf(formula) || (!isFormula(formula) && (isName || /^\s*(?:[#{]|[a-z]{3,} )/.test(formula)))) {
    const text = isName ? `extends ${formula.trim()}\n` : formula;
    return { theory: readTheory(text, name), inferred: { text } };
  }
  const declared = {
    ...Object.fromEntries([...DECLARATIONS, 'generators' as const].map((kind) => [kind, namesIn(state[kind])])),
    product: state.product.trim() || undefined,
    range: state.range.trim() || undefined,
    integers: Object.fromEntries(state.values),
  };
  const { text, summary, ...read } = inferTheory({ name, text: formula }, declared);
  return { theory: read.theory, inferred: { text, summary } };
}

/** What the editor shows for a state, even one that cannot be read. */
export function textOfState(state: State): string {
  if (state.formula === '') return state.theory;
  try {
    return readState(state).inferred?.text ?? '';
  } catch (error) {
    if (error instanceof InputError) return asRelation(state.formula);
    throw error;
  }
}

export const isPublished = ({ parent, relations }: Theory): boolean =>
  parent === builtInTheories.get('integro-differential-published') && relations.length === 0;
