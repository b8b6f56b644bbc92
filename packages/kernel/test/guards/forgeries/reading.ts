// Declarations, formulas and scalars that have no meaning, or more than one.

import { declaring, equal, type Forgery, type Given, reading, refuted, step } from '../forge.ts';

const NONASSOCIATIVE: Given = { product: 'nonassociative', unital: false };
const BINARY: Given = { operators: ['L', '<', '[,]'], arities: ['L', '<', '[,]'].map((name) => ({ name, arity: 2 })) };
const INDEXED: Given = { indexed: ['P'], indices: { generators: ['a', 'b'], variables: [] } };
const INVERSE: Given = { generators: ['x', 'x^-1'] };
const Q: Given = { parameters: ['q'] };
const root = (polynomial: string): Given => ({ parameters: ['r', 'q'], roots: [{ name: 'r', polynomial }] });

export default [
  ['only an associative product has a unit', declaring({ product: 'nonassociative' })],
  ['a name is listed twice', declaring({ indexed: ['P', 'P'] })],
  ['a name is listed twice', declaring({ arities: [2, 3].map((arity) => ({ name: 'P', arity })) })],
  ["is no generator's inverse", declaring({ generators: ['x^-1'] })],
  ['is no name, or is declared twice', declaring({ variables: ['x'] })],
  ['is no name, or is declared twice', declaring({ generators: ['x*y'] })],
  ['is not an operator with 2 to', declaring({ arities: [{ name: 'x', arity: 2 }] })],
  ['is not an operator with 2 to', declaring({ arities: [{ name: 'P', arity: 0 }] })],
  ['cannot have an index', declaring({ indexed: ['x'] })],
  ['can be read in two ways', declaring({ ...INDEXED, generators: ['P_a'] })],
  ['can be read in two ways', declaring({ indices: { generators: ['a', 'b', 'ab'], variables: [] } })],

  ['"y" is out of place', equal('x y', 'x')],
  ['"1" is out of place', reading('P(x*1)')],
  ['")" is missing', reading('P(x')],
  ['the text ends too soon', reading('x*')],
  ['the text ends too soon', reading('P(')],
  ['is not a declared letter or a bracket', reading('z x)')],
  ['there are too many primes', reading(`x${"'".repeat(2001)}`)],
  ['a context holds ⋆ once', equal('y', '0', { relations: ['x -> 0'] }, step('1', 'y'))],
  ['a nonunital theory has no word 1', reading('x + 2', { unital: false })],
  ['a nonunital theory has no word 1', reading('1 < x', { ...BINARY, unital: false })],
  ['the wrong number of arguments', equal('P(x, y)', 'P(x)')],
  ['the wrong number of arguments', equal('[x, y, y]', '[x, y]', BINARY)],
  ['the theory has no product', equal('x*y', 'x*x', { product: 'none', unital: false })],
  ['the product needs parentheses', equal('x*y*y', 'x*y', NONASSOCIATIVE)],
  ['an exponent is 0', reading('x^-0', INVERSE)],
  // Two letters side by side would have the text of their product, and no relation would match them.
  [
    'only an associative product has powers',
    refuted('x^-2', { ...NONASSOCIATIVE, ...INVERSE, relations: ['x^-1*x^-1 -> 0'] }, step()),
  ],
  ['"P" needs an index', reading('P ba(x)', INDEXED)],
  ['"x" is not an index', declaring({ ...INDEXED, relations: ['P_{x}(y) -> 0'] })],
  ['the text ends too soon', reading('P_{', INDEXED)],

  ['is not QQ, ZZ, or GF(p)', declaring({ field: 'RR' })],
  ...[0, 1, 6, 561, 3215031751].map((n): Forgery => ['for a prime p', declaring({ field: `GF(${n})` })]),
  ['a scalar is expected', equal('x', '0', { relations: ['x -> 0'] }, step('y'))],
  ['only scalars divide', reading('x/y')],
  ['a number of at most 9 digits', reading('q^1000000000', Q)],
  ['only 1 and -1 divide in ZZ', equal('x', '0', { field: 'ZZ', relations: ['2*x = 0'] }, step('1/2'))],
  ['a divisor is zero', reading('x/2', { field: 'GF(2)' })],
  ['is itself a fraction', equal('x/(1/q)', 'x', { ...Q, assumes: ['q'] })],
  ['is not a product of the assumptions', equal('x/q', 'x', Q)],
  ['is not a non-constant polynomial', declaring({ assumes: ['0'], exponents: ['n'] })],
  ['polynomial over a field', reading('x/q', { ...Q, field: 'ZZ', assumes: ['q'] })],
  ['the assumption "q" is not needed', declaring({ ...Q, assumes: ['q'] })],
  ['is not parameter number 1', declaring({ ...root('r^2 - 2'), roots: [{ name: 'q', polynomial: 'r^2 - 2' }] })],
  ['leads with a power of this one', equal('r*x', '0', root('1'))],
  ['leads with a power of this one', declaring(root('r^2 - q'))],
  ['it needs a field', declaring({ ...root('r^2 - 2'), field: 'ZZ' })],
  ['vanishes at some of the roots', reading('x/(r - 1)', root('r^2 - 1'))],
  ['vanishes at some of the roots', refuted('(r - 1)*x', { ...root('r^2 - 1'), relations: ['y -> x', 'y -> r*x'] })],
] satisfies Forgery[];
