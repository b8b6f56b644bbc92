import { expect, test } from 'vitest';
import { rotaBaxterAlgebra } from '../src/index.ts';

test('a product of two brackets follows the Rota-Baxter law', () => {
  const { parse, mul, P, show } = rotaBaxterAlgebra({ weight: '1/2' });
  expect(show(mul(P(parse('x')), P(parse('y'))))).toMatch(
    /^(?=.*P\(x\*P\(y\)\))(?=.*P\(P\(x\)\*y\)).* \+ 1\/2\*P\(x\*y\)$/,
  );
});

test('P(1)^3 has the Stirling coefficients k! S(3, k)', () => {
  const { parse, equals } = rotaBaxterAlgebra();
  expect(equals(parse('P(1)^3'), parse('6*P(P(P(1))) + 6*lambda*P(P(1)) + lambda^2*P(1)'))).toBe(true);
  expect(equals(parse('P(x)*P(y)'), parse('P(y)*P(x)'))).toBe(false);
});

test('the weight may be an expression in other parameters, or lie in a finite field', () => {
  const q = rotaBaxterAlgebra({ weight: 'q - 1', parameters: ['q'] });
  expect(q.equals(q.parse('P(1)^2'), q.parse('2*P(P(1)) + (q - 1)*P(1)'))).toBe(true);
  const two = rotaBaxterAlgebra({ weight: 1, field: 'GF(2)' });
  expect(two.show(two.parse('P(1)^2'))).toBe('P(1)');
  const named = rotaBaxterAlgebra({ weight: 'λ' });
  expect(named.show(named.parse('P(1)^2'))).toBe('2*P(P(1)) + lambda*P(1)');
});

test('a weight that cannot be read exactly is refused', () => {
  expect(() => rotaBaxterAlgebra({ weight: 1 / 3 })).toThrow(/give the weight as text/);
  expect(() => rotaBaxterAlgebra({ weight: 'q' })).toThrow(/"q"/);
});
