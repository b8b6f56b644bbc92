import type { Certificate, SplitData } from '../../../src/index.ts';
import {
  ambiguity,
  at,
  CODE,
  claiming,
  completed,
  declaring,
  deriving,
  equal,
  type Forgery,
  type Given,
  proved,
  reading,
  refuted,
  step,
} from '../forge.ts';

const N: Given = { exponents: ['n', 'm'], parameters: ['q'] };
const INDEXED: Given = { ...N, indexed: ['q'], indices: { generators: ['a'], variables: [] } };
const stating = (text: string, given = N): Certificate => declaring({ ...given, relations: [text] });

const empty = (cases: number) => Array.from({ length: cases }, () => ({ steps: [] }));
/** Claims that `left` is 0, by a split into cases that have no steps. */
const splitting = (left: string, split: SplitData, cases: number): Certificate =>
  claiming({ kind: 'equal', left, right: '0' }, { ...N, generators: ['x'] }, { steps: [], split, cases: empty(cases) });
const POWERS: SplitData = { kind: 'powers', exponent: 'n', variable: 'u' };
/** A proof that takes the variable u to be a power of x. */
const onPowers = (given: Given): Certificate =>
  proved(
    { ...N, relations: ['x -> 0'], ...given },
    { ...ambiguity('x*u', at('⋆*u'), at('⋆*u')), split: POWERS, cases: empty(1) },
  );

export default [
  ['is not an exponent that starts at a whole number', stating('x -> 0 where n >= -1')],
  ['is not an exponent that starts at a whole number', stating('x -> 0 where y >= 0')],
  ['an exponent is listed twice', stating('x^n -> 0 where n >= 2, n >= 1')],
  ['"n" is no exponent here', reading('x^n', N)],
  ['an exponent can be too small', stating('y*x^(n - 1) -> 0 where n >= 0')],
  [
    'an exponent can be too small',
    equal('x', '0', { ...N, relations: ['x^n -> 0 where n >= 2'] }, step('1', '⋆', 'r1', { n: '1' })),
  ],
  ['this has no powers', reading('x^2', { ...N, product: 'nonassociative', unital: false })],
  ['"(" is missing', reading('P^2 x)', N)],
  ['a power is too high', reading('(q^40000)^40000', N)],
  ['the base of a power holds an exponent or an index', stating('x -> n^n where n >= 0')],
  ['a divisor holds an index', stating('x -> 1/(n + q_a) where n >= 0', INDEXED)],
  ['a divisor vanishes', stating('x -> 1/(n - 3) where n >= 0')],
  ['a divisor vanishes', stating('x -> 1/(n + 1) where n >= 0', { ...N, field: 'GF(5)' })],
  ['it holds an indexed parameter', declaring({ ...INDEXED, assumes: ['q_a'] })],

  ['"x" is not an exponent', splitting('0', { kind: 'zero', exponent: 'x' }, 2)],
  ['compares an exponent with itself', splitting('0', { kind: 'compare', exponent: 'n', other: 'n' }, 2)],
  ['a modulus is a whole number from 2 on', splitting('x', { kind: 'residue', exponent: 'n', modulus: 0 }, 0)],
  [
    'there must be 0 cases, not 1',
    claiming({ kind: 'equal', left: 'x', right: '0' }, N, { steps: [], cases: empty(1) }),
  ],
  ['there must be 2 cases, not 1', splitting('0', { kind: 'zero', exponent: 'n' }, 1)],
  ['there must be 2 cases, not 3', splitting('0', { kind: 'zero', exponent: 'n' }, 3)],
  ['it needs a variable of an ambiguous word', splitting('0', POWERS, 1)],
  ['there must be exactly one generator', onPowers({ operators: [] })],
  ['"d" does not reduce on every power', onPowers({ generators: ['x'] })],
  ['not at smaller exponents', completed(N, deriving('x^n -> 0 where n >= 1', step('1', '⋆', 'c1', { n: 'n + 1' })))],

  ['a lemma is a rule "->"', proved({ ...N, relations: ['x -> 0'] }, deriving('x = 0', step()))],
  ['an order that is not code', proved({ ...N, order: CODE, relations: ['x -> 0'] }, deriving('x -> 0', step()))],
  [
    'does not always put "x" above "y"',
    proved({ ...N, relations: ['x -> 0', 'y -> 0'] }, deriving('x -> y', step(), step('-1', '⋆', 'r2'))),
  ],
  ['no proof with exponents where the product commutes', proved({ ...N, product: 'commutative' })],
  ['or there are indices', proved(INDEXED)],
  ['the left side of "r1" can be 1', proved({ ...N, relations: ['x^n -> 0 where n >= 0'] })],
  ['the base of a power holds a variable', proved({ ...N, relations: ['P(x*u^n) -> 0 where u, n >= 0'] })],
  ['is missing', proved({ ...N, relations: ['x*y^n*x -> y where n >= 0'] })],

  // At n = 0 the variable is gone, and the remainder is a left side.
  [
    'is reducible',
    refuted('P(1)', { ...N, relations: ['P(u^n) -> 0 where u, n >= 0'] }, step('1', '⋆', 'r1', { u: 'x', n: '0' })),
  ],
  [
    'is reducible',
    refuted(
      'y',
      {
        ...INDEXED,
        indexed: ['P'],
        indices: { generators: ['s'], variables: ['a'] },
        relations: ['y*P_a(x)^n -> 0 where n >= 0'],
      },
      step('1', '⋆', 'r1', { a: 's', n: '0' }),
    ),
  ],
  [
    'is reducible',
    refuted('x', { ...N, relations: ['x*u^n -> 0 where u, n >= 0'] }, step('1', '⋆', 'r1', { u: 'x', n: '0' })),
  ],
  ['is reducible', refuted('x*x*x', { ...N, relations: ['x^n -> 0 where n >= 3'] }, step('1', '⋆', 'r1', { n: '3' }))],
] satisfies Forgery[];
