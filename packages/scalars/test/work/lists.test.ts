import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cartesianProduct, choices, split } from '../../src/index.ts';

test('a Cartesian product lists what nested loops do, in their order', () => {
  const nested = ([first, ...rest]: number[][]): number[][] =>
    first === undefined ? [[]] : first.flatMap((a) => nested(rest).map((tail) => [a, ...tail]));
  const anyLists = fc.array(fc.array(fc.nat(9), { maxLength: 3 }), { maxLength: 4 });
  fc.assert(fc.property(anyLists, (lists) => void expect(choices(lists)).toEqual(nested(lists))));
});

test('a Cartesian product is made only as far as it is read', () => {
  const [, second] = cartesianProduct(new Array(100).fill([0, 1]));
  expect(second.join('')).toBe('1'.padStart(100, '0'));
});

test('a list is split as a string is', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('a', 'b', ',')), (items) => {
      expect(split(items, (item) => item === ',').map((run) => run.join(''))).toEqual(items.join('').split(','));
    }),
  );
});
