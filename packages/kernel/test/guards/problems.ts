// Short ways to write certificates of boundary problems.

import type { BoundaryData, BoundaryTermData, Certificate } from '../../src/index.ts';

/** `term('k', "u''")` is k·u'', and a third argument is the point at which it is taken. */
export const term = (coefficient: string, primed: string, at?: string): BoundaryTermData => ({
  coefficient,
  name: primed.replace(/'+$/, ''),
  derivative: primed.split("'").length - 1,
  ...(at !== undefined && { at }),
});
export const side = (value: string, ...left: BoundaryTermData[]) => ({ left, value });
export const forced = (...left: BoundaryTermData[]) => [{ left, right: [term('1', 'f')], value: '0' }];
export const zeroAt = (primed: string, at: string) => side('0', term('1', primed, at));
export const piece = (from: string, to: string | undefined, below: string, above: string) => ({
  unknown: 'u',
  forcing: 'f',
  from,
  to,
  below,
  above,
});

/** What differs from u' = 0 with u(0) = 0. */
export const problem = (given: Partial<BoundaryData>): Certificate => ({
  format: 3,
  claim: { kind: given.witness ? 'refuted' : 'proved' },
  theory: { field: 'QQ', parameters: [], operators: [], generators: [], variables: [], unital: true, relations: [] },
  assumes: [],
  compositions: [],
  boundary: {
    unknowns: ['u'],
    forcings: given.kernels ? ['f'] : [],
    parameters: [],
    equations: given.kernels ? forced(term('1', "u'")) : [side('0', term('1', "u'"))],
    conditions: [zeroAt('u', '0')],
    ...(!given.witness && { fundamental: [['1']] }),
    ...given,
  },
});

/** Shows that two constants are equal, as u' = 0 with u(0) = a has the solution b. */
export const equality = (a: string, b: string, ...parameters: string[]): Certificate =>
  problem({ parameters, conditions: [side(a, term('1', 'u', '0'))], solution: [b] });
