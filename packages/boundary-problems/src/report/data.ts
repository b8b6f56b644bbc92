import { printFormula as print } from '../formulas/print.ts';
import type { Functions, GreenEntry, Solution } from '../solving/solution.ts';
import type { FormulasByUnknown, KernelData, SolutionData } from './fields.ts';
import { type OperatorStyle, writtenOperator } from './operator.ts';
import { conditionsOf, equationsOf, intervalOf, isMatrix, type Sides } from './statement.ts';

const PLAIN: OperatorStyle = {
  formula: print,
  evaluation: (point) => `E[${print(point)}]`,
  derivative: (order) => `D^${order}`,
  needsBrackets: ({ kind }) => kind === 'sum' || kind === 'quotient',
  times: '*',
};

export const operatorText = ({ terms }: Pick<GreenEntry, 'terms'>): string => writtenOperator(terms, PLAIN);

const byUnknown = (functions: Functions): FormulasByUnknown =>
  Object.fromEntries(Object.entries(functions).map(([name, formula]) => [name, print(formula)]));

const equationText = (sides: Sides): string => sides.map(print).join(' = ');

function greenData(solution: Solution, green: readonly GreenEntry[]): Partial<SolutionData> {
  const { problem, inputs } = solution;
  const label = ({ unknown, forcing }: GreenEntry) => isMatrix(solution) && { unknown, forcing };
  const entry = (unknown: string, forcing: string): string =>
    operatorText(green.find((own) => own.unknown === unknown && own.forcing === forcing) ?? { terms: [] });
  const rows = problem.unknowns.map((unknown) => inputs.map((forcing) => entry(unknown, forcing)));
  const local = green
    .filter(({ local }) => local.length > 0)
    .map((own) => ({ ...label(own), operator: operatorText({ terms: own.local }) }));
  return {
    operator: isMatrix(solution) ? `[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]` : rows[0][0],
    kernels: green.flatMap((own) =>
      own.kernels.map(
        ({ from, to = intervalOf(problem)[1], below, above }): KernelData => ({
          ...label(own),
          from: print(from),
          to: print(to),
          below: print(below),
          above: print(above),
        }),
      ),
    ),
    ...(local.length > 0 && { local }),
  };
}

/** The answer to a boundary problem as plain data, which `solve --json` prints. */
export function solutionData(solution: Solution): SolutionData {
  const { problem, regular, reason, witness, determinant, green, offset, trace } = solution;
  return {
    regular: regular === 'undecided' ? null : regular,
    ...(reason !== undefined && { reason }),
    equations: equationsOf(problem).map(equationText),
    conditions: conditionsOf(problem).map(equationText),
    unknowns: problem.unknowns,
    forcing: solution.inputs,
    parameters: problem.parameters,
    assumes: solution.assumes.map(print),
    ...(solution.positive?.length && { positive: solution.positive.map(print) }),
    ...(witness && { witness: byUnknown(witness) }),
    fundamental: solution.fundamental.map(byUnknown),
    ...(determinant && { determinant: print(determinant) }),
    ...(green && greenData(solution, green)),
    ...(offset && { offset: byUnknown(offset) }),
    ...(solution.solution && { solution: byUnknown(solution.solution) }),
    ...(trace && { trace }),
  };
}
