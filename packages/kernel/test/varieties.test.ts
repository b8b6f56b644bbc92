import { expect, test } from 'vitest';
import { type Certificate, verificationData, verificationText, verify } from '../src/index.ts';
import { declaring, equal, type Given, refuted, step } from './guards/forge.ts';

const on = (equations: string[], given: Given = {}): Given => ({
  parameters: ['a', 'b', 'c', 'e'],
  equations,
  ...given,
});
const report = (certificate: Certificate): string =>
  verificationText(verificationData(verify({ ...certificate, format: 3 })));

test.each<[string, string, Given]>([
  ['a^2*x + b^2*x', 'x', on(['a^2 + b^2 - 1'])],
  // The equations are no Gröbner basis.
  ['b*x', 'c*x', on(['a*b - 1', 'a*c - 1'])],
  ['1/a*x', 'b*x', on(['a*b - 1'])],
  ['a/(1 - b)*x', '(1 + b)/a*x', on(['a^2 + b^2 - 1'], { assumes: ['a'] })],
  ['1/(a*e)*x', '1/(b*c + 1)*x', on(['a*e - b*c - 1'], { assumes: ['e', 'a'] })],
  ['(b + a*c)*(b - a*c)*x', 'x', on(['b^2 + c^2 - 1'], { roots: [{ name: 'a', polynomial: 'a^2 + 1' }] })],
  ['(a + b)*(a + b)*x', 'c*x', on(['a^2 + b^2 + c'], { field: 'GF(2)' })],
])('%s = %s follows from the equations, and not without them', (left, right, given) => {
  expect(report(equal(left, right, given))).toMatch(/^valid/);
  expect(report(equal(left, right, { ...given, equations: [] }))).toMatch(/^invalid/);
});

test('a refutation states the equations, in the claim and among what it assumes', () => {
  const given = on(['a^2 + b^2 - 1'], { relations: ['y -> x', 'y -> x - a*x'] });
  const text = report(refuted('a*x', given, step('-1'), step('1', '⋆', 'r2')));
  expect(text).toContain('for generic values of the parameters with a^2 + b^2 - 1 = 0.');
  expect(text).toContain('Assumes: a^2 + b^2 - 1 = 0');
});

test('an assumption is accepted exactly if it vanishes on no component', () => {
  // The plane a = 0 and the line b = c = 0, in coordinates that hide them.
  const equations = ['(a + b + e)*(b - e*e)', '(a + b + e)*(c + b*e)'];
  const accepts = (f: string): boolean => report(declaring(on(equations, { assumes: [f] }))).startsWith('valid');
  expect(['a', 'b', 'c - e^3', 'a + e + e^2', 'a*c - 1'].filter(accepts)).toHaveLength(5);
  expect(['c + e^3', 'a*c + a*e^3 + b - e^2', 'c*(a + b + e)'].filter(accepts)).toEqual([]);
});
