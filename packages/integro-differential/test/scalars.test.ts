import { primeField, rationals } from '@shirshov/rewriting-core';
import { expect, it } from 'vitest';
import { polynomialFunctions, sequences } from '../src/index.ts';

it('sequences over GF(7) take 7 for zero', () => {
  const ring = primeField(7);
  expect(() => sequences(ring, { weight: 7, terms: 3 })).toThrow('invertible weight');
  const model = sequences(ring, { weight: 8, terms: 3 });
  expect(model.parameters.get('lambda')).toBe(1);
  expect(model.fromScalar(7)(0)).toBe(0);
  expect(model.equals((n) => -7 * n, model.zero)).toBe(true);
  expect(model.operators.d((n) => -20 * n)(0)).toBe(1);
});

it('polynomial functions take 0/5 for zero, and refuse a rounded number', () => {
  const model = polynomialFunctions(rationals);
  const zero = { numerator: 0n, denominator: 5n };
  expect(model.fromScalar(zero)).toEqual([]);
  expect(model.show([1, zero])).toBe('1');
  expect(() => model.add([0.1], [0.2])).toThrow('rounded');
});
