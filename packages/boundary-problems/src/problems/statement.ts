import { InputError, type Span, spanOf, textOf } from '@shirshov/rewriting-core';
import { ELEMENTARY, type Formula, mapParts, namesIn, partsOf } from '../formulas/formula.ts';
import { type ReadOptions, readEquations, readFormula, type WrittenEquation } from '../formulas/read.ts';
import type { Problem } from '../solving/solution.ts';
import { refuseMisreadings, refuseUnknownFunction } from './misreadings.ts';

/** A problem as formulas, with the role of each name. */
export interface Statement {
  readonly equations: readonly WrittenEquation[];
  readonly conditions: readonly WrittenEquation[];
  readonly fundamental: readonly (readonly Formula[])[] | undefined;
  readonly unknowns: readonly string[];
  readonly forcing: readonly string[];
  readonly parameters: readonly string[];
  /** The text of the equations. */
  readonly span: Span;
}

const RESERVED = new Set(['x', 'xi', 'pi', 'e', 'i']);
const USUAL_UNKNOWN = /^[uvwyz]_?\d*$/;
const USUAL_FORCING = /^[fghF]_?([1-9]\d*)?$/;
const USUAL_CONSTANT = /^(([a-dk-nA-CK-M]|alpha|beta|gamma|lambda|mu|omega)_?\d*|\D+0)$/;

/** A number with its noun, as in "2 conditions". */
export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** A formula and all its parts, at every depth. */
export const nodesOf = (formula: Formula): Formula[] => [formula, ...partsOf(formula).flatMap(nodesOf)];

/** The name that a formula is, calls or differentiates, unless its meaning is fixed. */
export const headOf = (formula: Formula): string | undefined =>
  'name' in formula && !ELEMENTARY.has(formula.name) && formula.name !== 'int' && !RESERVED.has(formula.name)
    ? formula.name
    : undefined;

/** Whether a formula is the variable. */
export const isX = (formula: Formula): boolean => formula.kind === 'name' && formula.name === 'x';

const headsOf = (nodes: readonly Formula[]): string[] => [...new Set(nodes.flatMap((node) => headOf(node) ?? []))];
const sidesOf = (equations: readonly WrittenEquation[]): Formula[] =>
  equations.flatMap(({ left, right }) => [left, right]);
const summandsOf = (formula: Formula): Formula[] =>
  formula.kind === 'sum'
    ? formula.terms.flatMap(summandsOf)
    : formula.kind === 'negation'
      ? summandsOf(formula.operand)
      : [formula];

/** A text with its place. Errors cite a plain string as `name`. */
export const placed = (text: string | Span, name: string): Span =>
  typeof text === 'string' ? spanOf(text, name) : text;

/** Cuts a text at the given signs, where they stand outside all brackets. */
export function split(span: Span, signs: string): Span[] {
  const pieces: Span[] = [];
  let [start, depth] = [span.start, 0];
  for (let at = start; at < span.end; at++) {
    const sign = span.source.text[at];
    depth += '([{'.includes(sign) ? 1 : ')]}'.includes(sign) ? -1 : 0;
    // In LaTeX, `\,` and `\;` are spaces.
    if (depth !== 0 || !signs.includes(sign) || span.source.text[at - 1] === '\\') continue;
    pieces.push({ ...span, start, end: at });
    start = at + 1;
  }
  return [...pieces, { ...span, start }];
}

/** In a chain a = b = c, each member is set equal to the last. */
function readConditions(text: Span, options: ReadOptions): WrittenEquation[] {
  const pieces = split(text, ';,').filter((piece) => textOf(piece).trim() !== '');
  return pieces.flatMap((span) => {
    const members = split(span, '=').map((member) => readFormula(member, options));
    const right = members[members.length - 1];
    if (members.length === 1) throw new InputError('a condition needs "=" and a value, as in u(0) = 0', span);
    return members.slice(0, -1).map((left) => ({ left, right, span: left.span ?? span }));
  });
}

/** As many names as there are equations. The conditions are the surest sign of an unknown, and then primes. */
function unknownsOf(
  equations: readonly WrittenEquation[],
  conditions: readonly WrittenEquation[],
  span: Span,
): string[] {
  const [inEquations, inConditions] = [equations, conditions].map((list) => sidesOf(list).flatMap(nodesOf));
  const names = headsOf(inEquations);
  const applied = inConditions.filter(
    (node) => node.kind === 'derivative' || (node.kind === 'call' && !node.args.flatMap(namesIn).includes('x')),
  );
  for (const node of applied) {
    const name = headOf(node);
    if (name !== undefined && !names.includes(name))
      throw new InputError(`the function ${name} does not occur in the equation`, node.span);
  }
  const primed = headsOf(inEquations.filter((node) => node.kind === 'derivative'));
  const sure = new Set([...headsOf(applied), ...primed.filter((name) => USUAL_UNKNOWN.test(name))]);
  const likely = new Set([
    ...sure,
    ...primed.filter((name) => !USUAL_FORCING.test(name)),
    ...names.filter((name) => USUAL_UNKNOWN.test(name)),
    ...primed,
  ]);
  const unknowns = [...likely].slice(0, Math.max(equations.length, sure.size));
  if (unknowns.length === 0)
    throw new InputError("the equation has no unknown function; write one as in u'' + u = f", span);
  if (unknowns.length !== equations.length) {
    const found = `${counted(unknowns.length, 'unknown')} (${unknowns.join(', ')}) and ${counted(equations.length, 'equation')}`;
    throw new InputError(`a problem needs one equation for each unknown, but this one has ${found}`, span);
  }
  const order = [...primed, ...names];
  return unknowns.sort((a, b) => order.indexOf(a) - order.indexOf(b));
}

/** The README says which names are forcing functions. */
function forcingOf(
  equations: readonly WrittenEquation[],
  conditions: readonly WrittenEquation[],
  unknowns: readonly string[],
) {
  const nodes = sidesOf(equations).flatMap(nodesOf);
  const hasUnknown = (formula: Formula): boolean => headsOf(nodesOf(formula)).some((name) => unknowns.includes(name));
  const summands = equations.map((equation) => sidesOf([equation]).flatMap(summandsOf));
  const isCoefficient = (node: Formula): boolean => node.kind === 'product' && hasUnknown(node);
  const inside = (node: Formula): readonly Formula[] => {
    if (node.kind === 'quotient') return [node.denominator];
    if (isCoefficient(node)) return partsOf(node).filter((factor) => !hasUnknown(factor));
    return node.kind === 'call' || node.kind === 'power' ? partsOf(node) : [];
  };
  const constants = headsOf([...nodes.flatMap(inside), ...sidesOf(conditions)].flatMap(nodesOf));
  const alone = summands.flatMap((list) => {
    const rest = list.filter((summand) => !hasUnknown(summand) && summand.kind !== 'number');
    return rest.length === 1 && rest[0].kind === 'name' ? headsOf(rest) : [];
  });
  const marked = headsOf(
    nodes.filter((node) => node.kind === 'derivative' || (node.kind === 'call' && isX(node.args[0]))),
  );
  // In F*cos(x), the F is an amplitude.
  const amplitudes = headsOf(
    nodes.filter((node) => node.kind === 'product' && namesIn(node).includes('x')).flatMap(nodesOf),
  ).filter((name) => name.startsWith('F'));
  const isForcing = (name: string): boolean =>
    marked.includes(name) ||
    (![...constants, ...amplitudes].includes(name) &&
      (USUAL_FORCING.test(name) || (alone.includes(name) && !USUAL_CONSTANT.test(name))));
  return headsOf(nodes).filter((name) => !unknowns.includes(name) && isForcing(name));
}

/** Reads a call of a parameter, such as k(x + 1), as a product. */
export function withProducts(formula: Formula, functions: readonly string[]): Formula {
  const inner = mapParts(formula, (part) => withProducts(part, functions));
  const { span } = inner;
  if (inner.kind === 'name' && inner.name === 'xi')
    throw new InputError("xi is the second variable of the Green's function; the variable of a problem is x", span);
  if (inner.kind !== 'call' || headOf(inner) === undefined || functions.includes(inner.name)) return inner;
  if (inner.args.length > 1) throw new InputError(`${inner.name} is not a known function`, span);
  return { kind: 'product', factors: [{ kind: 'name', name: inner.name, span }, inner.args[0]], span };
}

/** The parameters in some formulas, in alphabetical order. */
export const parametersOf = (formulas: readonly Formula[], functions: readonly string[]): string[] =>
  headsOf(formulas.flatMap(nodesOf))
    .filter((name) => !functions.includes(name))
    .sort();

/** Reads a fundamental system. An empty list is none. */
export function readFundamental(
  texts: readonly string[] = [],
  change = (formula: Formula) => formula,
): Statement['fundamental'] {
  const read = (piece: Span): Formula => withProducts(change(readFormula(piece, { functions: [] })), []);
  return texts.length === 0
    ? undefined
    : texts.map((text, i) => split(placed(text, `fundamental solution ${i + 1}`), ';').map(read));
}

/** Values for parameters, by name. */
export type Values = Readonly<Record<string, string | Span>>;

/** Reads the texts of a problem, puts in the values of parameters, and finds the role of each name that is left. */
export function readStatement(problem: Problem, set: Values = {}): Statement {
  const span = placed(problem.equation, 'equation');
  const values = new Map(
    Object.entries(set).map(([name, text]) => [name, readFormula(placed(text, `value of ${name}`))]),
  );
  const unused = new Set(values.keys());
  const substituted = (formula: Formula): Formula => {
    refuseUnknownFunction(formula);
    const name = headOf(formula) ?? '';
    const value = values.get(name);
    if (value === undefined || formula.kind === 'derivative') return mapParts(formula, substituted);
    unused.delete(name);
    return formula.kind === 'name'
      ? value
      : { kind: 'product', factors: [value, ...partsOf(formula).map(substituted)], span: formula.span };
  };
  const changed = (list: readonly WrittenEquation[], change: (formula: Formula) => Formula): WrittenEquation[] =>
    list.map((equation) => ({ ...equation, left: change(equation.left), right: change(equation.right) }));
  const read = (options: ReadOptions): WrittenEquation[][] =>
    [
      readEquations(span, options),
      problem.conditions.flatMap((text, i) => readConditions(placed(text, `condition ${i + 1}`), options)),
    ].map((list) => changed(list, substituted));
  // Whether u^(2) is a derivative depends on what u is, so the texts are read again once that is known.
  const guess = read({});
  refuseMisreadings(sidesOf(guess[0]).flatMap(nodesOf), sidesOf(guess[1]).flatMap(nodesOf));
  const unknowns = unknownsOf(guess[0], guess[1], span);
  const forcing = forcingOf(guess[0], guess[1], unknowns);
  const functions = [...unknowns, ...forcing];
  const [equations, conditions] = read({ functions }).map((list) =>
    changed(list, (side) => withProducts(side, functions)),
  );
  const fundamental = readFundamental(problem.fundamental, substituted);
  for (const name of values.keys())
    if (unused.has(name) || functions.includes(name))
      throw new InputError(`the problem has no parameter ${name}`, undefined, 'set');
  const parameters = parametersOf(
    [...sidesOf(equations), ...sidesOf(conditions), ...(fundamental ?? []).flat()],
    functions,
  );
  return { equations, conditions, fundamental, unknowns, forcing, parameters, span };
}
