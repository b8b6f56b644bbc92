import { type Certificate, InputError } from '@shirshov/rewriting-core';
import { printFormula } from './formulas/print.ts';
import type { ConditionTerm, DerivativeTerm, Functions, Solution } from './solving/solution.ts';

type BoundaryData = NonNullable<Certificate['boundary']>;
type TermData = BoundaryData['conditions'][number]['left'][number];

const termData = ({ coefficient, name, order }: DerivativeTerm): TermData => ({
  coefficient: printFormula(coefficient),
  name,
  derivative: order,
});

const functionalData = (term: ConditionTerm): TermData =>
  term.kind === 'value'
    ? { ...termData(term), at: printFormula(term.point) }
    : { ...termData({ ...term, coefficient: term.weight }), from: printFormula(term.from), to: printFormula(term.to) };

function greenData(green: NonNullable<Solution['green']>): Pick<BoundaryData, 'kernels' | 'values'> {
  const kernels = green.flatMap(({ unknown, forcing, kernels: pieces }) =>
    pieces.map(({ from, to, below, above }) => ({
      unknown,
      forcing,
      from: printFormula(from),
      ...(to && { to: printFormula(to) }),
      below: printFormula(below),
      above: printFormula(above),
    })),
  );
  const values = green.flatMap(({ unknown, forcing, local }) =>
    local.map((term) => ({
      unknown,
      forcing,
      coefficient: printFormula(term.left),
      derivative: 'order' in term ? term.order : 0,
      ...('point' in term && { at: printFormula(term.point) }),
    })),
  );
  return { kernels, ...(values.length > 0 && { values }) };
}

/**
 * A certificate that the printed formulas are the only solution of a boundary problem, or that its witness shows it not
 * regular. Throws an `InputError` if regularity is undecided. If the right sides are given, the certificate adds an arbitrary function to each, so that
 * it covers both the solution and the Green's function.
 */
export function certificateOfSolution(found: Solution): Certificate {
  const { problem, regular, witness, green, inputs } = found;
  if (regular === 'undecided') throw new InputError('an undecided problem has no certificate');
  const { unknowns, parameters } = problem;
  const texts = (functions: Functions): string[] => unknowns.map((name) => printFormula(functions[name]));
  const isAdded = green !== undefined && problem.forcing.length === 0;
  const solution = found.solution ?? found.offset;
  const boundary: BoundaryData = {
    unknowns,
    forcings: isAdded ? inputs : problem.forcing,
    parameters,
    equations: problem.equations.map(({ terms, forcing, given }, k) => ({
      left: terms.map(termData),
      right: isAdded ? [{ coefficient: '1', name: inputs[k], derivative: 0 }] : forcing.map(termData),
      value: printFormula(given),
    })),
    conditions: problem.conditions.map(({ terms, value }) => ({
      left: terms.map(functionalData),
      value: printFormula(value),
    })),
    ...(regular && { fundamental: found.fundamental.map(texts) }),
    ...(green && greenData(green)),
    ...(solution && { solution: texts(solution) }),
    ...(witness && { witness: texts(witness) }),
  };
  return {
    format: 3,
    claim: { kind: regular ? 'proved' : 'refuted' },
    theory: { field: 'QQ', parameters: [], operators: [], generators: [], variables: [], unital: true, relations: [] },
    assumes: [],
    boundary,
    compositions: [],
  };
}
