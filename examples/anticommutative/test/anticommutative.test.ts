import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  certificateOfCheck,
  check,
  checkProductLaws,
  compile,
  complete,
  defineTheory,
  dimensions,
  parseTheoryFile,
  type System,
} from '@shirshov/rewriting-core';
import { anticommutative } from '../src/index.js';

const algebra = (generators: string[], ...relations: string[]): System =>
  compile(defineTheory({ product: anticommutative, generators, variables: ['u', 'v', 'w'], relations }));

const countsOf = (system: System, maxSize: number): number[] => {
  const { counts, exact } = dimensions(system, { maxSize, series: false });
  assert.equal(exact, true);
  return counts.map(Number);
};

test('the product obeys the laws', () => {
  assert.deepEqual(checkProductLaws(anticommutative).counterexamples, []);
});

test('a product is straightened as it is read', () => {
  const free = algebra(['x', 'y']);
  assert.equal(free.print(free.reduce('[x, [x + y, x - y]]')), '-2*[[y, x], x]');
});

test('the free algebra has one monomial for each set of two different smaller ones', () => {
  const expected = [0, 2];
  for (let n = 2; n <= 8; n++) {
    let ordered = n % 2 === 0 ? -expected[n / 2] : 0;
    for (let i = 1; i < n; i++) ordered += expected[i] * expected[n - i];
    expected.push(ordered / 2);
  }
  assert.deepEqual(countsOf(algebra(['x', 'y']), 8), expected);
});

test('with the Jacobi identity the dimensions are those of Witt', () => {
  // The sum of d times the dimension in degree d, over the divisors d of n, is 2^n.
  const witt = [0];
  for (let n = 1; n <= 6; n++)
    witt.push(witt.reduce((rest, count, d) => rest - (n % d === 0 ? d * count : 0), 2 ** n) / n);
  assert.deepEqual(countsOf(algebra(['x', 'y'], '[[u, v], w] + [[v, w], u] + [[w, u], v] = 0'), 6), witt);
});

test('a theory file names the product, and the multiplication table of sl(2) is a basis', () => {
  const text = 'product anticommutative\ngenerators e, f, h\nrelation [e, f] = h, [h, e] = 2e, [h, f] = -2f';
  const sl2 = compile(parseTheoryFile({ name: 'sl2.theory', text }), { products: [anticommutative] });
  const report = check(sl2);
  assert.equal(report.verdict, 'proved');
  assert.equal(dimensions(sl2).dimension, 3n);
  assert.equal(sl2.reduce('[[e, f], h] + [[f, h], e] + [[h, e], f]').isZero(), true);
  assert.throws(() => certificateOfCheck(report), /does not know the product anticommutative/);
});

test('completion finds what a failed check leaves', () => {
  const system = algebra(['x', 'y', 'z'], '[y, x] = z', '[[y, x], x] = y');
  assert.equal(check(system).verdict, 'refuted');
  const { status, system: completed } = complete(system);
  assert.equal(status, 'complete');
  assert.equal(completed.print(completed.reduce('[x, z]')), '-y');
});
