import type { Certificate } from '../../../src/index.ts';
import { declaring, equal, type Forgery, type Given, reading, refuted, step } from '../forge.ts';

const on = (equations: string[], given: Given = {}): Given => ({ parameters: ['a', 'b'], equations, ...given });

const forgeries: [string, Certificate][] = [
  ['need a field', declaring(on(['a*b'], { field: 'ZZ' }))],
  ['holds an index or an exponent', declaring(on(['a - n'], { exponents: ['n'] }))],
  // Without a solution, every claim would hold.
  ['have no solution', declaring(on(['a*b - 1', 'a^2']))],
  // No solution has both a != 0 and b != 0.
  ['is a zero divisor', declaring(on(['a*b'], { assumes: ['a', 'b'] }))],
  // The remainder is zero at every solution, and in the second case on one component.
  [
    'is a zero divisor',
    refuted('a*x', on(['a^2'], { relations: ['y -> x', 'y -> x - a*x'] }), step('-1'), step('1', '⋆', 'r2')),
  ],
  [
    'is a zero divisor',
    refuted('a*x', on(['a*b'], { relations: ['y -> x', 'y -> x - a*x'] }), step('-1'), step('1', '⋆', 'r2')),
  ],
  ['the remainder is zero', refuted('(a*b - 1)*x', on(['a*b - 1']))],
  ['a divisor vanishes at a solution', reading('1/a*x', on(['a^2 + b^2 - 1']))],
  ['a divisor vanishes at a solution', reading('1/a*x', on(['a^2 + b^2 - 1'], { assumes: ['b - 1'] }))],
  ['a divisor is zero', equal('1/(a*b - 1)*x', '0', on(['a*b - 1']))],
  // The divisor is positive for positive a and b, but no solution is like that.
  [
    'a divisor vanishes at some value',
    declaring(on(['a + 2*b'], { exponents: ['n'], relations: ['y -> 1/(a + n*b)*x where n >= 0'] })),
  ],
];

export default forgeries.map(([reason, certificate]): Forgery => [reason, { ...certificate, format: 3 }]);
