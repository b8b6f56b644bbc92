import type { CriterionData } from '../../../src/index.ts';
import { by, DEGLEX, type Forgery, type Given, proved } from '../forge.ts';

const wtlex = (x: number, from: 'left' | 'right' = 'left'): CriterionData => ({
  kind: 'weight',
  from,
  letters: [{ name: 'x', weight: x }],
  operators: [],
});
const wreath = (...levels: number[]): CriterionData => ({ kind: 'recursive', from: 'left', rank: ['x', 'y'], levels });
const under = (criterion: CriterionData, given: Given = {}) =>
  ({ ...proved({ ...given, ...by(criterion, DEGLEX) }), format: 3 }) as const;
const misled = (criterion: CriterionData, rule: string, given: Given = {}): Forgery => [
  'does not always put',
  under(criterion, { ...given, relations: [rule] }),
];

export default [
  ['malformed certificate at "theory.order.criteria.0', proved(by(wtlex(1), DEGLEX))],
  ['malformed certificate at "theory.order.criteria.0', proved(by(wreath(0, 0), DEGLEX))],
  ['malformed certificate at "theory.order.criteria.0.by', under({ kind: 'paths', from: 'left', by: wreath(0, 0) })],
  ['does not grow', under(wtlex(0), { relations: ['y -> x*y'] })],
  ['needs a level', under(wreath(0))],
  ['needs a level', under(wreath(1, 0))],
  ['needs a level', under(wreath(-1, -1))],
  ['so wtlex is not monomial', under(wtlex(1), { product: 'commutative' })],
  ['so wreath is not monomial', under(wreath(0, 0), { product: 'commutative' })],

  // Each of these would lead without the field `from` or `levels`.
  misled(wtlex(1), 'x*x -> y'),
  misled(wtlex(1), 'P(x*x) -> P(y)'),
  misled(wtlex(1, 'right'), 'y*x -> x*y'),
  misled(wreath(0, 0), 'y -> x*x'),
  misled(wreath(0, 0), 'x*y -> y*x'),
  // These fail for some value of the variable or the exponent.
  misled(wtlex(1), 'u*y -> y*u where u'),
  misled(wreath(0, 0), 'y*u -> u*x where u'),
  misled(wreath(0, 0), 'x^n*y -> y*x^n where n >= 1', { exponents: ['n'] }),
] satisfies Forgery[];
