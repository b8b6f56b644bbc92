import { expect, test } from 'vitest';
import { valueAt } from '../../../scalars/test/support/scalars.ts';
import { check, checkData, compile, defineTheory } from '../../src/index.ts';

test('the conditions on the parameters of an ansatz hold exactly where its check succeeds', () => {
  const ansatz = defineTheory({
    operators: ['P'],
    parameters: ['a', 'b', 'c', 'e'],
    variables: ['u', 'v'],
    nonunital: true,
    relations: ['P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*v + e*P(u*v))'],
  });
  const report = check(compile(ansatz));
  const { ring } = report.system.algebra;
  expect(checkData(report).conditions.length).toBeLessThanOrEqual(6);
  const line = [-1n, 0n, 1n];
  for (const point of line.flatMap((a) => line.flatMap((b) => line.flatMap((c) => line.map((e) => [a, b, c, e]))))) {
    const [a, b, c, e] = point;
    const holds = report.conditions.every((f) => valueAt(ring, f, point)[0] === 0n);
    expect(check(compile(ansatz, { set: { a, b, c, e } })).verdict).toBe(holds ? 'proved' : 'refuted');
  }
});
