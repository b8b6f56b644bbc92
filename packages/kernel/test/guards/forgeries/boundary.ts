import type { Forgery } from '../forge.ts';
import { equality, forced, piece, problem, side, term, zeroAt } from '../problems.ts';

const SECOND = [side('0', term('1', "u''"))];
const DIRICHLET = [zeroAt('u', '0'), zeroAt('u', '1')];
const LINES = [['1'], ['x']];

export default [
  ['takes no "assumes"', { ...problem({}), assumes: ['k'] }],
  ['takes no "reduce"', { ...problem({}), claim: { kind: 'reduce', expression: '1', result: '0' } }],
  ['takes no "solution"', problem({ conditions: [zeroAt("u'", '0')], witness: ['1'], solution: ['x'] })],
  [
    'takes no "kernels"',
    problem({ forcings: [], equations: [side('0', term('1', "u'"))], kernels: [piece('0', '1', '7', '7')] }),
  ],
  ['names of their own', problem({ parameters: ['x'] })],
  ['names of their own', problem({ parameters: ['k; u = 1'] })],
  ['cannot be read', equality('1', '1 2')],
  ['cannot be read', equality('4', '2^2^3')],
  ['"x" may not stand', equality('x - x', '0')],
  ['is not rational', equality('2', '2^pi')],
  ['a divisor is zero', equality('0', '0/0')],
  ['a divisor is zero', equality('0', '1/(1/(k - k))', 'k')],
  ['is not a rational number plus', problem({ conditions: [zeroAt('u', 'i')] })],
  ['"v" is not one of the unknowns', problem({ conditions: [zeroAt('v', '0')] })],
  ['one formula for each unknown', problem({ solution: ['0', 'x'] })],
  ['the solution: it does not solve equation 1', problem({ solution: ['x'] })],
  ['the solution: it does not meet condition 1', problem({ solution: ['1'] })],
  ['does not meet condition 1', equality('cos(pi/6)', '-sqrt(3)/2')],
  ['does not meet condition 1', equality('sqrt(2)', '14142135623730950488016887242096980785696718753769/10^49')],
  ["the Green's operator: it does not solve equation 1", problem({ kernels: [piece('0', '1', '2', '0')] })],
  ["the Green's operator: it does not meet condition 1", problem({ kernels: [piece('0', '1', '2', '1')] })],
  ['they overlap', problem({ kernels: [piece('0', '1', '5', '0'), piece('0', '1', '1', '0')] })],
  ['pieces are empty', problem({ kernels: [piece('1', '0', '5', '0'), piece('0', '1', '1', '0')] })],
  ['not the same in all pieces', problem({ kernels: [piece('0', '1', '1', '0'), piece('1', '2', '5', '0')] })],
  ['a piece without an end', problem({ conditions: [zeroAt('u', '1')], kernels: [piece('0', undefined, '0', '-1')] })],
  ['as many equations as unknowns', problem({ unknowns: ['u', 'v'], fundamental: [['1', '0']] })],
  [
    'the characteristic polynomial is zero',
    problem({ equations: [side('0', term('0', 'u'))], conditions: [], fundamental: [] }),
  ],
  [
    'cannot be solved for their highest derivatives',
    // The determinant of the symbols has the degree 1, but every v gives the solution u = v - x*v'.
    problem({
      unknowns: ['u', 'v'],
      equations: [
        side('0', term('1', 'u'), term('x', "v'"), term('-1', 'v')),
        side('0', term('1', "u'"), term('x', "v''")),
      ],
      conditions: [side('0', term('1', 'v', '0'))],
      fundamental: [['1', '1']],
    }),
  ],
  ['the order is 2', problem({ equations: SECOND })],
  ['does not solve the homogeneous', problem({ conditions: [zeroAt("u'", '0')], fundamental: [['x']] })],
  ['determinant of the conditions is zero', problem({ conditions: [zeroAt("u'", '0')] })],
  [
    'determinant of the conditions is zero',
    problem({ equations: SECOND, conditions: DIRICHLET, fundamental: [['x'], ['2*x']] }),
  ],
  [
    'determinant of the conditions is zero',
    problem({
      equations: [side('0', term('1', "u''"), term('pi^2', 'u'))],
      conditions: DIRICHLET,
      fundamental: [['cos(pi*x)'], ['sin(pi*x)']],
    }),
  ],
  [
    'does not meet condition 2',
    problem({
      equations: forced(term('1', "u''")),
      conditions: DIRICHLET,
      fundamental: LINES,
      kernels: [piece('0', '1', 'x - xi', '0')],
    }),
  ],
  ['the witness: it does not meet condition 1', problem({ witness: ['1'] })],
  ['the witness is zero', problem({ witness: ['sin(x)^2 + cos(x)^2 - 1'] })],
] satisfies Forgery[];
