// Proofs with an order that is not monomial, rules that the Composition-Diamond lemma does not cover, or wrong compositions.

import type { CriterionData } from '../../../src/index.ts';
import { ambiguity, at, by, CODE, DEGLEX, type Forgery, type Given, proved, relation, step } from '../forge.ts';

const weight = (weight: number, scale = 1, shift = 1): CriterionData => ({
  kind: 'weight',
  letters: [{ name: 'x', weight }],
  operators: [{ name: 'P', scale, shift }],
});
const missing = (word: string, ...relations: string[]): Forgery => [`the ambiguity "${word}"`, proved({ relations })];

const SQUARE: Given = { relations: ['x*x -> 0'] };
const CUBE = ambiguity('x*x*x', at('⋆*x'), at('x*⋆'));
const MANY = [...'abcefghijklmn'];

export default [
  ['deglex must come last', proved(by())],
  ['deglex must come last', proved(by({ kind: 'count', symbol: 'P' }))],
  ['a criterion lists a name twice', proved(by({ kind: 'deglex', rank: ['x', 'x'] }))],
  ['"u" is no generator or operator', proved(by({ kind: 'count', symbol: 'u' }, DEGLEX))],
  ['1.5 is not an integer', proved(by(weight(1.5), DEGLEX))],
  ['does not grow', proved({ ...by(weight(-1), DEGLEX), relations: ['x -> x*x'] })],
  ['does not grow', proved(by(weight(1, 0, 5), DEGLEX))],
  ['does not grow', proved(by(weight(1, 1, 0), DEGLEX))],
  [
    'malformed certificate at "theory.order.criteria.0.by"',
    proved(by({ kind: 'paths', from: 'left', by: weight(1) }, DEGLEX)),
  ],
  ['does not always put "x" above "x*x"', proved({ relations: ['x -> x*x'] })],
  ['does not always put', proved({ relations: ['P(u)*v -> u*P(v) where u, v'] })],

  [
    'no proof over a base',
    proved({ relations: ['x*x -> y'], bases: [{ order: { criteria: [DEGLEX] }, relations: [] }] }),
  ],
  ['or with a family', proved({ families: [{ ...CODE, members: [] }] })],
  ['too many variables', proved({ variables: MANY, relations: [`P(${MANY.join('*')}) -> 0`] })],
  ['a case of "r1"', proved({ relations: ["d(u*v) -> u'*v + u*v'"] })],
  ['is not a rule "->" for all words', proved({ relations: ['x*x = y'] })],
  ['is not a rule "->" for all words', proved({ relations: [{ ...relation('t', "u' -> 0"), generatorsOnly: ['u'] }] })],
  ['occurs twice on the left', proved({ product: 'nonassociative', unital: false, relations: ['P(u*u) -> u'] })],
  // P(P(x)) becomes both 2*x and 4*x.
  ['is not linear in each variable', proved({ relations: ['P(u) -> 2*x where u'] })],
  [
    'is not a lone variable',
    proved({
      indexed: ['P'],
      indices: { generators: ['a', 'b'], variables: [] },
      relations: ['P_a(x) -> x', 'P_b(x) -> y'],
    }),
  ],

  missing('x*y*x*y*x', 'x*y*x -> 0'),
  missing('P(d(x*y))', 'P(d(x*y)) -> x', 'y -> x'),
  missing('x*y', 'x*y -> x', 'x*y -> y'),
  missing('P(d(1))', 'P(u) -> 0 where u', 'd(1) -> 1'),
  missing('P(1)', 'P(u) -> 0', 'P(1) -> x'),
  ['is missing', proved({ relations: ['P(u*x*v) -> u*v'] })],
  ['its remainder is not 0', proved(SQUARE, { ...CUBE, remainder: 'x' })],
  ['its two sides are the same', proved(SQUARE, CUBE, ambiguity('x*x', at('⋆'), at('⋆')))],
  ['repeats composition 1', proved(SQUARE, CUBE, CUBE)],
  ['not that of a most general ambiguity', proved(SQUARE, CUBE, ambiguity('x*x*x*y', at('⋆*x*y'), at('x*⋆*y')))],
  ['is not below', proved(SQUARE, { ...CUBE, steps: [step('1', '⋆*y'), step('-1', '⋆*y')] })],
  ['is not below', proved({ relations: ['x*x -> y'] }, { ...CUBE, steps: [step('1', '⋆*x'), step('-1', 'x*⋆')] })],
  [
    'it leads back to "x"',
    proved(
      { order: CODE, relations: ['x -> y', 'x -> 0', 'y -> x'] },
      ambiguity('x', at('⋆'), at('⋆', 'r2'), step('-1', '⋆', 'r3'), step('-1', '⋆', 'r2')),
    ),
  ],
] satisfies Forgery[];
