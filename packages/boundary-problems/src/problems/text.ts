import { call, type Formula, named, product, sum } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import type { Operator, OperatorRing } from '../operators/ring.ts';
import type { Problem } from '../solving/solution.ts';
import { realPieces, Writer } from '../solving/writer.ts';
import type { OperatorProblem } from './problem.ts';

/** A problem in the operator ring as text, from which it is read back. */
export function problemText(
  ring: OperatorRing,
  problem: Omit<OperatorProblem, 'span'>,
  unknowns: readonly string[],
  forcing: readonly string[],
): Problem {
  const writer = new Writer(ring);
  const applied = (row: readonly Operator[], names: readonly string[], isForcing = false): Formula[] =>
    names.flatMap((name, j) =>
      realPieces(ring, row[j]).map(({ left, point, order, weight }) => {
        const factor = writer.function(left);
        // The argument x marks a forcing function, whatever its name.
        const at = point === undefined ? (isForcing ? named('x') : undefined) : writer.point(point);
        if (weight !== undefined && at !== undefined)
          return product([factor, call('int', product([writer.function(weight), named(name)]), writer.point(0), at)]);
        return product([
          factor,
          order > 0 ? { kind: 'derivative', name, order, at } : at ? call(name, at) : named(name),
        ]);
      }),
    );
  const text = (left: readonly Formula[], right: readonly Formula[]): string =>
    `${printFormula(sum(left))} = ${printFormula(sum(right))}`;
  const equations = problem.differential.map((row, i) =>
    text(applied(row, unknowns), [...applied(problem.input[i], forcing, true), writer.function(problem.given[i])]),
  );
  const fundamental = problem.fundamental?.map(({ column }) =>
    column.map((f) => printFormula(writer.function(f))).join('; '),
  );
  return {
    equation: equations.join('; '),
    conditions: problem.conditions.map((row, i) => text(applied(row, unknowns), [writer.function(problem.values[i])])),
    ...(fundamental && { fundamental }),
  };
}
