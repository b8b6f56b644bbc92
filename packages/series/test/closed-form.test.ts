import { expect, test } from 'vitest';
import { Budget, choices, invert, power, rationals } from '../../scalars/src/index.ts';
import { fitScalar, range } from '../src/index.ts';

const { add, mul, fromInteger, zero } = rationals;
const quotient = (a: number, b = 1) => mul(fromInteger(BigInt(a)), invert(rationals, fromInteger(BigInt(b))));

const sumAt = (terms, point: number[]) =>
  terms
    .map(({ coefficient, degrees, bases }) =>
      point
        .map((n, i) => mul(quotient(n ** degrees[i]), power(rationals, bases[i], BigInt(n))))
        .reduce(mul, coefficient),
    )
    .reduce(add, zero);

const fit = (lengths: number[], f) =>
  fitScalar(
    rationals,
    choices(lengths.map(range)).map((at) => ({ at, value: f(...at) })),
    new Budget(),
  );

test.each([
  ['a polynomial', [8], (n) => quotient(n * (n + 1), 2)],
  ['a rational function', [9], (n) => quotient(n + 3, (n + 1) * (n + 2))],
  ['a sum of powers', [9], (n) => quotient(3 ** n - (-1) ** n)],
  ['a function of two exponents', [5, 5], (n, m) => quotient(2 ** n, m + 1)],
])('the closed form of %s is right beyond its samples', (_, lengths, f) => {
  const { above, below } = fit(lengths, f);
  const far = [19, 13].slice(0, lengths.length);
  expect(mul(sumAt(above, far), invert(rationals, sumAt(below, far)))).toEqual(f(...far));
});

test('the primes have no closed form, and two values prove too little', () => {
  expect(fit([9], (n) => quotient([2, 3, 5, 7, 11, 13, 17, 19, 23][n]))).toBeUndefined();
  expect(fit([2], () => quotient(1))).toBeUndefined();
});
