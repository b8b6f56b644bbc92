import { InputError, systemData, type Theory, textOf } from '@shirshov/rewriting-core';
import type { Ansatz } from './ansatz.ts';
import type { ClassificationCase, ClassificationState, Family } from './cases.ts';
import { checkFamily } from './loci.ts';
import { mergeClassifications, splitClassification } from './run.ts';

/**
 * A run of a classification that may be one job among several.
 * Law: every solution lies in a list of `state`, or in a case of `elsewhere`.
 */
export interface ClassificationRun {
  readonly state: ClassificationState;
  /** The cases that were handed to this job. */
  readonly taken: readonly ClassificationCase[];
  /** The cases that were handed to other jobs. */
  readonly elsewhere: readonly ClassificationCase[];
}

const FORMAT = 'shirshov classification 1';

function without(cases: readonly ClassificationCase[], others: readonly ClassificationCase[]): ClassificationCase[] {
  const byText = new Map(cases.map((one) => [JSON.stringify(one), one]));
  for (const other of others) byText.delete(JSON.stringify(other));
  return [...byText.values()];
}

/** One job for each pending case. Each knows all that has been found, and which cases it leaves to the others. */
export function jobsOfRun({ state, taken, elsewhere }: ClassificationRun): ClassificationRun[] {
  return splitClassification(state).map(({ pending, done }) => ({
    state: { ...state, pending, done },
    taken: [...without(taken, state.pending), ...pending],
    elsewhere: [...elsewhere, ...without(state.pending, pending)],
  }));
}

/** Jobs put together again. The case of a job that is missing stays in `elsewhere`. */
export function mergeRuns(runs: readonly ClassificationRun[]): ClassificationRun {
  const [taken, elsewhere] = [runs.flatMap((run) => run.taken), runs.flatMap((run) => run.elsewhere)];
  const state = mergeClassifications(runs.map((run) => run.state));
  return { state, taken: without(taken, []), elsewhere: without(elsewhere, taken) };
}

function statementsOf({ parent, relations, assumptions }: Theory): string[] {
  const own = [...assumptions, ...relations.map(({ text }) => text)].map((span) => textOf(span).replace(/\s+/g, ' '));
  return [...(parent ? statementsOf(parent) : []), ...own];
}

/** What a saved run must share with the ansatz on which it goes on. */
function descriptionOf(ansatz: Ansatz): string {
  const { field, parameters, operators, arities, product, productName, generators, unital, order, definitions } =
    systemData(ansatz.system);
  const conditions = [ansatz.equations, ansatz.nonZero].map((list) => list.map((f) => ansatz.space.print(f)));
  return JSON.stringify([
    [field, parameters, operators, arities, productName ?? product, generators, unital, order, definitions],
    [ansatz.options.truncate, conditions, statementsOf(ansatz.theory)],
  ]);
}

/** The text of a file from which `readRuns` takes the run up again. */
export const runText = (ansatz: Ansatz, run: ClassificationRun): string =>
  `${JSON.stringify({ format: FORMAT, ansatz: descriptionOf(ansatz), ...run }, null, 1)}\n`;

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const record =
  (fields: Readonly<Record<string, Test>>): Test =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([key, test]) => test((value as Record<string, unknown>)[key]));
const texts = listOf(isText);
const cases = listOf(record({ equations: texts, assumes: texts, leading: texts }));
const LOCUS = {
  ...{ equations: texts, assumes: texts, parameters: texts, constraints: texts, relations: texts },
  dimension: Number.isInteger,
  values: (value: unknown) => record({})(value) && texts(Object.values(value as object)),
  theory: isText,
};
const isFamily: Test = (value) =>
  record({ ...LOCUS, verdict: (v) => v === 'proved', special: listOf(isFamily) })(value);
const isSaved = record({
  format: (value) => value === FORMAT,
  taken: cases,
  elsewhere: cases,
  state: record({
    pending: cases,
    families: listOf(isFamily),
    open: listOf(record({ ...LOCUS, reason: isText })),
    done: Number.isInteger,
  }),
});

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Reads saved runs of this ansatz, and merges them. The theory of each family is checked again. That no case was
 * removed from a file is trusted. Anything else than such a run throws an `InputError`.
 */
export function readRuns(ansatz: Ansatz, files: readonly { name: string; text: string }[]): ClassificationRun {
  const proved = new Set<string>();
  const isProved = (family: Family): boolean =>
    proved.has(family.theory) || (checkFamily(ansatz, family).verdict === 'proved' && !!proved.add(family.theory));
  const runs = files.map(({ name, text }) => {
    const data = parsed(text);
    if (!isSaved(data)) throw new InputError(`${name} is not a saved run of a classification`);
    const { state, taken, elsewhere, ansatz: its } = data as ClassificationRun & { ansatz: unknown };
    if (its !== descriptionOf(ansatz))
      throw new InputError(`${name} was saved for another ansatz, or with other options`);
    if (!ansatz.system.words.budget.unlimited(() => state.families.every(isProved)))
      throw new InputError(`${name} lists a family that the checker does not prove`);
    return { state, taken, elsewhere };
  });
  return mergeRuns(runs);
}
