// What the text and the LaTeX both say, as formulas.
import { call, type Formula, named, product, sum, whole } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import type { ConditionTerm, DerivativeTerm, GreenEntry, ProblemRead, Solution } from '../solving/solution.ts';

/** The two sides of an equation. */
export type Sides = readonly [Formula, Formula];

const derivative = (name: string, order: number, at?: Formula): Formula =>
  order > 0 ? { kind: 'derivative', name, order, at } : at ? call(name, at) : named(name);

const summand = ({ coefficient, name, order }: DerivativeTerm): Formula =>
  product([coefficient, derivative(name, order)]);

const conditionSummand = (term: ConditionTerm): Formula =>
  term.kind === 'value'
    ? product([term.coefficient, derivative(term.name, term.order, term.point)])
    : call('int', product([term.weight, derivative(term.name, term.order)]), term.from, term.to);

export const equationsOf = ({ equations }: ProblemRead): Sides[] =>
  equations.map(({ terms, forcing, given }) => [
    sum(terms.toSorted((a, b) => b.order - a.order).map(summand)),
    sum([...forcing.map(summand), given]),
  ]);

export const conditionsOf = ({ conditions }: ProblemRead): Sides[] =>
  conditions.map(({ terms, value }) => [sum(terms.map(conditionSummand)), value]);

/** What the answer assumes of the parameters: each formula with the sign that relates it to 0. */
export const assumptionsOf = ({ assumes, positive = [] }: Solution): (readonly [Formula, '≠' | '>'])[] => [
  ...assumes
    .filter((formula) => !positive.map(printFormula).includes(printFormula(formula)))
    .map((formula) => [formula, '≠'] as const),
  ...positive.map((formula) => [formula, '>'] as const),
];

/** Whether the Green's operator is a matrix, whose entries must be told apart. */
export const isMatrix = ({ problem, inputs }: Solution): boolean => problem.unknowns.length > 1 || inputs.length > 1;

/** An unknown in terms of the forcing functions: the integrals against the Green's functions of `entries`, plus `rest`. */
export interface Representation {
  readonly unknown: string;
  readonly entries: readonly GreenEntry[];
  readonly rest: Formula;
}

export const representationsOf = ({ problem, green = [], offset }: Solution): Representation[] =>
  problem.unknowns.map((unknown) => {
    const own = green.filter((entry) => entry.unknown === unknown);
    const local = own.flatMap(({ local, forcing }) =>
      local.flatMap((term) =>
        'order' in term
          ? product([term.left, derivative(forcing, term.order, 'point' in term ? term.point : named('x'))])
          : [],
      ),
    );
    return {
      unknown,
      entries: own.filter(({ terms, local }) => terms.length > local.length),
      rest: sum([...local, offset?.[unknown] ?? whole(0)]),
    };
  });

/** The ends of the integrals against a Green's function. With one point, nothing beyond x contributes. */
export const intervalOf = ({ points }: ProblemRead): Sides => [
  points[0] ?? whole(0),
  points.length > 1 ? points[points.length - 1] : named('x'),
];

/** A name for the Green's functions that the problem does not use. */
export function kernelName({ problem, inputs }: Solution): string {
  const used = [...problem.unknowns, ...problem.parameters, ...inputs];
  return ['g', 'h', 'K'].find((name) => !used.includes(name)) ?? 'Gamma';
}
