import fc from 'fast-check';
import { it } from 'vitest';
import { smallSolution } from '../../src/linear/simplex.ts';
import { Budget } from '../../src/work/budget.ts';

it('solves small systems of inequalities, or blames rows that no point of a grid satisfies', () => {
  const row = fc.array(fc.bigInt(-4n, 4n), { minLength: 4, maxLength: 4 });
  const grid = Array.from({ length: 216 }, (_, n) => [n % 6, Math.floor(n / 6) % 6, Math.floor(n / 36)].map(BigInt));
  const holds = (r: readonly bigint[], x: readonly bigint[]) => x.reduce((sum, a, j) => sum + a * r[j + 1], r[0]) >= 0n;
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const outcome = smallSolution(rows, 3, new Budget());
      if ('point' in outcome) return outcome.point.every((x) => x >= 0n) && rows.every((r) => holds(r, outcome.point));
      return outcome.rounded || !grid.some((x) => outcome.conflict.every((i) => holds(rows[i], x)));
    }),
    { numRuns: 300 },
  );
});
