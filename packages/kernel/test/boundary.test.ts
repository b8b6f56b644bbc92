import { expect, test } from 'vitest';
import { type Certificate, TooMuchWork, verificationData, verificationText, verify } from '../src/index.ts';
import { equality, forced, piece, problem, side, term, zeroAt } from './guards/problems.ts';

const reportOf = (certificate: Certificate) => verificationData(verify(certificate));

test.each([
  ['cos(pi/3)', '1/2'],
  ['sin(pi/12)', '(sqrt(6) - sqrt(2))/4'],
  ['cos(pi/5)', '(1 + sqrt(5))/4'],
  ['sin(2*pi/5)', 'sqrt(10 + 2*sqrt(5))/4'],
  ['cos(pi/7) - cos(2*pi/7) + cos(3*pi/7)', '1/2'],
  ['sqrt(3 + 2*sqrt(2))', '1 + 2^(1/6)*4^(1/6)'],
  ['sqrt(2*i)', '1 + i'],
  ['-2^2/4*3', '-3'],
  ['exp(a/(a + 1))*exp(1/(a + 1))', 'exp(1)'],
  ['1/sqrt(4*a)', 'sqrt(a)/(2*a)'],
])('%s = %s, and no more', (a, b) => {
  expect(reportOf(equality(a, b, 'a')).reason).toBeNull();
  expect(reportOf(equality(a, `${b} + 1/10^60`, 'a')).reason).toContain('does not meet');
});

test('the report states the problem, and what must not vanish', () => {
  const certificate = problem({
    parameters: ['k'],
    equations: forced(term('1', "u''"), term('k^2', 'u')),
    conditions: [zeroAt('u', '0'), zeroAt("u'", '1')],
    fundamental: [['cos(k*x)'], ['sin(k*x)']],
    kernels: [piece('0', '1', '-sin(k*xi)*cos(k - k*x)/(k*cos(k))', '-sin(k*x)*cos(k - k*xi)/(k*cos(k))')],
  });
  expect(verificationText(reportOf(certificate))).toMatchInlineSnapshot(`
    "valid: the kernel has put the formulas into the problem
    Claim: On [0, 1], the problem has exactly one smooth solution for all smooth f:
      u = ∫ G[u, f](x, xi)*f(xi) dxi
        for xi from 0 to 1, G[u, f](x, xi) is
          -sin(k*xi)*cos(k - k*x)/(k*cos(k)) if xi <= x
          -sin(k*x)*cos(k - k*xi)/(k*cos(k)) otherwise
    Assumes:
      k != 0
      cos(k) != 0
    Setting: functions u of x; parameters k
    Problem:
      u'' + k^2*u = f
      u(0) = 0
      u'(1) = 0
    Parts of the kernel: basic, boundary"
  `);
});

test.each([
  ['(k - 1)/(k - 1)', ['k - 1']],
  ['1 + 0/k', ['k']],
  ['1/(1/(k + 2)) - k - 1', ['k + 2']],
  ['(1/k)^0', ['k']],
  ['exp(k)/exp(k)', []],
])('%s hides no divisor', (one, assumes) => {
  expect(reportOf(equality('1', one, 'k')).assumes).toEqual(assumes);
});

test('the determinant, the leading coefficient and the witness are assumed not to vanish, though nothing divides by them', () => {
  const parameters = ['k'];
  const waves = {
    parameters,
    conditions: [zeroAt('u', '0'), zeroAt('u', '1')],
    fundamental: [['cos(k*x)'], ['sin(k*x)']],
  };
  expect(reportOf(problem({ ...waves, equations: [side('0', term('1', "u''"), term('k^2', 'u'))] })).assumes).toEqual([
    'sin(k)',
  ]);
  expect(reportOf(problem({ parameters, equations: [side('0', term('k', "u'"))] })).assumes).toEqual(['k']);
  expect(reportOf(problem({ parameters, conditions: [zeroAt("u'", '0')], witness: ['k'] })).assumes).toEqual(['k']);
});

test('an integral condition, a derivative of the forcing, and an initial value problem', () => {
  const mean = [side('0', { ...term('1', 'u'), from: '0', to: '1' })];
  expect(reportOf(problem({ conditions: mean, kernels: [piece('0', '1', 'xi', 'xi - 1')] })).reason).toBeNull();
  expect(reportOf(problem({ kernels: [piece('0', undefined, '1', '0')] })).claim).toContain('For x >= 0');
  const value = { unknown: 'u', forcing: 'f', derivative: 0 };
  const derived = problem({
    forcings: ['f'],
    equations: [{ left: [term('1', "u'")], right: [term('1', "f'")], value: '0' }],
    values: [
      { ...value, coefficient: '1' },
      { ...value, coefficient: '-1', at: '0' },
    ],
  });
  expect(reportOf(derived).shows).toEqual(['u = f(x) - f(0)']);
});

const euler = (from: string): Certificate =>
  problem({
    equations: [side('0', term('x', "u'"), term('-1', 'u'))],
    conditions: [side('0', term('1', 'u', from), term('1', 'u', '2'))],
    fundamental: [['x']],
  });

test('a variable leading coefficient is accepted where it has no zero', () => {
  expect(reportOf(euler('1')).claim).toContain('On [1, 2]');
});

test.each([
  ['a leading coefficient with a zero', euler('-1')],
  ['a divisor that is zero by a relation between radicals', equality('0', '0/(2*cos(pi/6) - sqrt(3))')],
  ['a pole inside the interval', problem({ kernels: [piece('0', '1', '(3*xi - 1)/(3*xi - 1)', '0')] })],
  ['an identity that holds for positive parameters only', equality('sqrt(a)*sqrt(a + 1)', 'sqrt(a^2 + a)', 'a')],
  ['a huge power', equality('0', '((9^9999)^9999)^9999')],
])('the kernel gives up on %s', (_, certificate) => {
  expect(() => verify(certificate)).toThrow(TooMuchWork);
});
