// Certificates that show a true claim, and are made so that the report would seem to state a false one.

import { expect, test } from 'vitest';
import { type Certificate, verificationData, verify } from '../../src/index.ts';
import { by, completed, DEGLEX, refuted, relation, step } from './forge.ts';

const reportOf = (certificate: Certificate) => verificationData(verify(certificate));

test.each([
  ['c1', 'c1'],
  ['c1: x -> 0, and c2', '"c1: x -> 0, and c2"'],
  [`c1": x -> 0${' '.repeat(70)}"c2`, String.raw`"c1\": x -> 0 \"c2"`],
])('the name %j does not pose as a relation of the ideal', (name, printed) => {
  const composition = { derives: relation(name, 'x*y -> 0'), steps: [step()] };
  const { shows } = reportOf(completed({ relations: ['x*y -> 0'] }, composition, [name]));
  expect(shows).toEqual([`${printed}: x*y -> 0`]);
});

test('a relation of a base does not pose as one under the order above it', () => {
  // Under the upper order x leads, and the relation is a basis.
  const bases = [{ relations: [relation('r1', 'y*y = x')], order: { criteria: [DEGLEX] } }];
  const given = { ...by({ kind: 'count', symbol: 'x' }, DEGLEX), bases };
  const { order } = reportOf(refuted('x*y - y*x', given, step('1', 'y*⋆'), step('-1', '⋆*y')));
  expect(order).toBe('count(x) then deglex, over a base (r1) with deglex');
});
