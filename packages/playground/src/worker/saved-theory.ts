import { type Source, type System, systemData, type Theory, textOf } from '@shirshov/rewriting-core';
import {
  declaredNames,
  foreignFormatOf,
  type Keyword,
  lineage,
  nameKey,
  printTheoryFile,
  readStatements,
  theoryToJson,
} from '@shirshov/rewriting-core/internal';
import { compile } from '../../../shirshov/src/compile.ts';
import type { SavedTheory } from '../protocol.ts';
import { NO_DECLARATIONS, type State, settingsText } from '../state.ts';
import { problemOf } from './problem.ts';
import type { TaskContext } from './task-context.ts';
import { EDITOR, readTheory, textOfState } from './theory.ts';

const isJson = (text: string): boolean => /^\s*\{/.test(text);

function without(source: Source, keywords: readonly Keyword[]): string {
  return readStatements(source)
    .filter(({ keyword }) => keywords.includes(keyword))
    .reduceRight(
      (text, { at, lines }) => text.slice(0, at.start) + text.slice((lines.at(-1) ?? at).end).replace(/^[ \t]*\n?/, ''),
      source.text,
    );
}

/** The text, with statements that say what the fields say. Those that they override are gone, and all else stays. */
function withSettings(text: string, theory: Theory, state: State, system: System): string {
  const own = theoryToJson(theory);
  const given = new Set([...state.values.keys()].map(nameKey));
  // The system's theories have their running names written out, and end with one that holds the fields.
  const declaring = lineage(system.setting.theory).slice(0, lineage(theory).length);
  const inherited = new Set(declaredNames(declaring, 'generators').map(nameKey));
  const added = system.words.signature.generators.toArray().filter((name) => !inherited.has(nameKey(name)));
  const truncations = lineage(system.setting.theory).flatMap(({ truncate }) => truncate ?? []);
  const values = [...Object.entries(own.set ?? {}).filter(([name]) => !given.has(nameKey(name))), ...state.values];
  const changed = {
    ...(given.size > 0 && { set: Object.fromEntries(values) }),
    ...(added.length > 0 && { generators: [...(own.generators ?? []), ...added] }),
    ...(state.truncate.trim() !== '' && { truncate: Math.min(...truncations) }),
    ...(state.commutative && { product: 'commutative' }),
    ...(state.commutative && theory.incomplete && { incomplete: system.setting.theory.incomplete }),
  };
  if (isJson(text) || foreignFormatOf(text)) return printTheoryFile({ ...own, ...changed });
  const rest = without({ name: EDITOR, text }, Object.keys(changed) as Keyword[]);
  return `${rest.trimEnd()}\n${printTheoryFile(changed)}`;
}

/** Arrows that were written for a product that does not commute need not lead once it does. */
const withEquations = (text: string): string =>
  readTheory(text).relations.reduceRight(
    (whole, { text: span }) =>
      whole.slice(0, span.start) +
      textOf(span).replace(/->|[→⟶↦]|\\(?:to|mapsto|(?:long)?rightarrow)(?![A-Za-z])/g, '=') +
      whole.slice(span.end),
    text,
  );

const essenceOf = (system: System): string => JSON.stringify({ ...systemData(system), name: undefined });

/** A file that gives the page's algebra with no option. That is tested by reading it again. */
export function savedTheory(context: TaskContext): SavedTheory {
  const { state, budget } = context;
  const text = textOfState(state);
  const settings = settingsText({ ...state, ...NO_DECLARATIONS });
  if (settings === '') return { text };
  let reason = 'no statements were found that give the same rules';
  try {
    const system = context.system();
    const written = withSettings(text, readTheory(text), state, system);
    for (const candidate of state.commutative ? [written, withEquations(written)] : [written])
      try {
        if (essenceOf(compile(readTheory(candidate), { budget })) === essenceOf(system)) return { text: candidate };
      } catch (error) {
        reason = problemOf(error).message;
      }
  } catch (error) {
    reason = problemOf(error).message;
  }
  const lack = `The file lacks the fields (${settings}): ${reason}.`;
  return { text: isJson(text) || foreignFormatOf(text) ? text : printTheoryFile({}, [lack]) + text, lack };
}
