import type { Certificate } from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { forged } from '../../rewriting-core/test/support/certificates.ts';
import { Names } from '../src/names.ts';
import { orderOf } from '../src/orders.ts';

const certificate = forged([], { operators: ['P', 'fun'], generators: ['x', 'y'] });
const written = (order: Certificate['theory']['order']) =>
  orderOf({ certificate: { ...certificate, theory: { ...certificate.theory, order } }, names: new Names() });

test('an order is a list of criteria, and needs only their modules', () => {
  expect(
    written({
      criteria: [
        { kind: 'counts', symbols: ['fun', 'y'] },
        { kind: 'weight', letters: [{ name: 'x', weight: 3 }], operators: [{ name: 'P', scale: 2, shift: -1 }] },
        { kind: 'deglex-right', rank: ['y', 'P', 'x'] },
      ],
    }),
  ).toEqual({
    text: '[.count [.y] [.«fun»], .weight [(.x, 3)] [(.P, 2, -1)], .mirror (.deglex [.y, .x] [.P])]',
    modules: ['Criterion', 'Count', 'Weight', 'Mirror', 'Deglex'].map((name) => `Shirshov.Orders.${name}`),
  });
});

test('an order that Lean cannot have is refused with the reason', () => {
  expect(() => written(undefined)).toThrow('states no order');
  expect(() => written({ name: 'mine', description: '' })).toThrow('given by a program');
  expect(() => written({ criteria: [{ kind: 'count', symbol: 'Q' }] })).toThrow('Q, which is no generator or operator');
  expect(() =>
    written({ criteria: [{ kind: 'weight', letters: [{ name: 'x', weight: 0.5 }], operators: [] }] }),
  ).toThrow('the number 0.5');
});
