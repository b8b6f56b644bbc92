import {
  evaluateFormula,
  type Formula,
  type GreenEntry,
  printFormula,
  readFormula,
  type Solution,
} from '@shirshov/boundary-problems';
import { InputError } from '@shirshov/rewriting-core';
import type { Curve, Drawing, Interval, PlotChoice, PlotsView } from '../protocol.ts';
import type { TaskContext } from './task-context.ts';

const POINTS_IN_A_CURVE = 200;
const CELLS_IN_A_ROW = 48;
/** How far a plot reaches if the conditions name only one point. */
const OPEN_LENGTH = 5;
/** What must not vanish and is smaller than this is taken for zero. */
const TINY = 1e-9;

type Values = Readonly<Record<string, number>>;

/** A link holds the choice as a query of its own. Whatever does not fit the problem is passed over. */
function choiceIn(text: string, parameters: readonly string[], entries: number): PlotChoice {
  const query = new URLSearchParams(text);
  const [section, entry] = [Number(query.get('@section') ?? 0.4), Number(query.get('@entry'))];
  return {
    // Values that differ keep clear of the commonest exception, that two parameters are equal.
    values: parameters.map((name, i) => [name, query.get(name) ?? `${i + 1}`]),
    end: query.get('@end') ?? '',
    section: section >= 0 && section <= 1 ? section : 0.4,
    entry: Number.isInteger(entry) && entry >= 0 && entry < entries ? entry : 0,
  };
}

function numberIn(text: string, meaning: string): number {
  try {
    const value = evaluateFormula(readFormula(text), {});
    if (Number.isFinite(value)) return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError(`${meaning} must be a real number, such as 1.5 or pi/2`);
}

const sampled = ([from, to]: Interval, f: (x: number) => number): [number, number][] =>
  Array.from({ length: POINTS_IN_A_CURVE + 1 }, (_, i) => from + ((to - from) * i) / POINTS_IN_A_CURVE).map((x) => [
    x,
    f(x),
  ]);

const canBeDrawn = ({ pieces }: Curve): boolean => pieces.flat(2).every(Number.isFinite);

const entryName = ({ unknown, forcing }: GreenEntry): string => `from ${forcing} to ${unknown}`;

function greenDrawing(
  entry: GreenEntry,
  title: string,
  values: Values,
  [from, to]: Interval,
  section: number,
): Drawing['green'] {
  const starts = entry.kernels.map((piece) => evaluateFormula(piece.from, values));
  const at = (side: 'below' | 'above', x: number, xi: number): number => {
    const piece =
      entry.kernels[
        Math.max(
          0,
          starts.findLastIndex((start) => start <= xi),
        )
      ];
    return evaluateFormula(piece[side], { ...values, x, xi });
  };
  const middles = Array.from({ length: CELLS_IN_A_ROW }, (_, i) => from + ((to - from) * (i + 0.5)) / CELLS_IN_A_ROW);
  const rows = middles.map((xi) => middles.map((x) => at(xi <= x ? 'below' : 'above', x, xi)));
  const xi = from + (to - from) * section;
  // The two sides are drawn apart, since the function may jump where x = xi.
  const pieces = [
    ...(xi > from ? [sampled([from, xi], (x) => at('above', x, xi))] : []),
    ...(xi < to ? [sampled([xi, to], (x) => at('below', x, xi))] : []),
  ];
  const curve = { name: 'The section', pieces };
  return canBeDrawn(curve) && rows.flat().every(Number.isFinite) ? { title, rows, xi, section: curve } : undefined;
}

function functionsOf({
  solution,
  offset,
  witness,
  inputs,
}: Solution): [string, Readonly<Record<string, Formula>>] | undefined {
  if (solution) return ['The solution', solution];
  if (offset) return [`The solution for ${inputs.join(' = ')} = 0`, offset];
  return witness && ['A solution of the homogeneous problem', witness];
}

function draw(solution: Solution, entries: readonly GreenEntry[], choice: PlotChoice): Drawing {
  const values = Object.fromEntries(
    choice.values.map(([name, text]) => [name, numberIn(text, `the value of ${name}`)]),
  );
  const vanishing = solution.assumes.find((formula) => Math.abs(evaluateFormula(formula, values)) < TINY);
  if (vanishing)
    throw new InputError(
      `${printFormula(vanishing)} is zero or nearly zero at these values. Write them into the problem to decide that case`,
    );
  const negative = solution.positive?.find((formula) => !(evaluateFormula(formula, values) > 0));
  if (negative)
    throw new InputError(`${printFormula(negative)} was taken to be positive, which it is not at these values`);
  const points = solution.problem.points.map((point) => evaluateFormula(point, values));
  const [from = 0] = points;
  const openEnd = (): number =>
    choice.end.trim() === '' ? from + OPEN_LENGTH : numberIn(choice.end, 'the end of the plot');
  const interval: Interval = [from, points.length > 1 ? points[points.length - 1] : openEnd()];
  if (!(interval[1] > from)) throw new InputError('the plot must end to the right of the point of the conditions');
  const [title, formulas = {}] = functionsOf(solution) ?? [];
  const curves = Object.entries(formulas).map(([name, formula]) => ({
    name,
    pieces: [sampled(interval, (x) => evaluateFormula(formula, { ...values, x }))],
  }));
  const functions = title !== undefined && curves.every(canBeDrawn) ? { title, curves } : undefined;
  const entry: GreenEntry | undefined = entries[choice.entry];
  const green =
    entry &&
    greenDrawing(
      entry,
      `The Green's function${entries.length > 1 ? ` ${entryName(entry)}` : ''}`,
      values,
      interval,
      choice.section,
    );
  const undrawn = [
    ...(title !== undefined && !functions ? [title] : []),
    ...(entry && !green ? ["The Green's function"] : []),
  ];
  return {
    interval,
    functions,
    green,
    remarks: undrawn.map((what) => `${what} is not drawn: its values are not real, or too large.`),
  };
}

/** Undefined if there is nothing to draw. */
export function plotsOf(context: TaskContext, solution: Solution): PlotsView | undefined {
  const entries = (solution.green ?? []).filter(({ kernels }) => kernels.length > 0);
  if (entries.length === 0 && functionsOf(solution) === undefined) return undefined;
  return {
    choice: choiceIn(context.state.plot, solution.problem.parameters, entries.length),
    entries: entries.map(entryName),
    isOpenEnded: solution.problem.points.length < 2,
    draw: context.lists.callable((choice: PlotChoice) => draw(solution, entries, choice)),
  };
}
