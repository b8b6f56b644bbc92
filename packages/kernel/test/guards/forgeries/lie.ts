import type { Certificate, CertifiedComposition } from '../../../src/index.ts';
import {
  ambiguity,
  at,
  by,
  CODE,
  DEGLEX,
  equal,
  type Forgery,
  type Given,
  proved,
  reading,
  refuted,
  relation,
  step,
} from '../forge.ts';

const L: Given = {
  product: 'lie',
  unital: false,
  generators: ['x', 'y', 'z'],
  variables: ['u', 'v', 'w'],
};
/** No operators, and words by length and then by letters. */
const PLAIN: Given = { ...L, operators: [], ...by() };
/** Under this order d([u, v]) is above [d(u), v]. */
const INWARDS = by({ kind: 'weight', letters: [], operators: [{ name: 'd', scale: 2, shift: 0 }] }, DEGLEX);

const proof = (relations: string[], given: Given = {}, ...compositions: CertifiedComposition[]): Certificate =>
  proved({ ...L, relations, ...given }, ...compositions);

/** A case, whose steps are uses of r1: the coefficient, the context, and the values of u and v. */
const sum = (word: string, ...uses: [string, string, string, string][]): CertifiedComposition => ({
  word,
  steps: uses.map(([coefficient, context, u, v]) => step(coefficient, context, 'r1', { u, v })),
});

const forgeries: Forgery[] = [
  // Membership.
  ['the theory has no product', equal('x*y', '0', { ...L, relations: ['y -> 0'] }, step('1', 'x*⋆'))],
  ['do not add up', equal('[x, y]', '[y, x]', L)],
  ['do not add up', equal('[[x, y], z]', '[x, [y, z]]', L)],
  ['do not add up', equal('[x, y]', '0', { ...L, relations: ['y -> 0'] }, step('1', '[⋆, x]'))],
  ['do not add up', equal('P([x, y])', '[P(x), y]', L)],
  ['only an associative product has a unit', reading('x', { ...L, unital: true })],
  ['takes no exponents and no trace', reading('x', { ...L, exponents: ['n'] })],
  ['declared twice', reading('x', { ...L, operators: ['[,]'] })],

  // What a verdict takes.
  ['takes no base', proof([], { bases: [{ ...by(DEGLEX), relations: [] }] })],
  ['takes no base', proof([], { order: CODE })],
  ['takes no base', proof([], { families: [{ ...CODE, members: [] }] })],
  ['linear in each variable', proof(['P(P(u)) -> x'])],
  ['not for all elements', proved({ ...L, relations: [{ ...relation('r1', 'P(u) -> 0'), generatorsOnly: ['u'] }] })],
  ['as a rule "->"', proof(['P(u) = u'])],

  // Proofs with variables.
  ['cases of a proof are not known', proof(['[P(u), v] -> 0'])],
  ['cases of a proof are not known', proof(['P([[u, v], w]) -> 0'])],
  ['is not always below', proof(['P(u) -> d(d(u))'])],
  ['is not always below', proof(['P(u) -> u'], by())],
  // Antisymmetric, and zero at u = v, but no cocycle.
  ['the Jacobi case "d([[u0, u1], u2])" is missing', proof(['d([u, v]) -> 2*[d(u), v] + 2*[u, d(v)]'], INWARDS)],
  // The case u = v is asked for by itself, since in characteristic 2 it does not follow from antisymmetry.
  ['the square "[P(u0), P(u0)]" is missing', proof(['[P(u), P(v)] -> [[x, u], v]'], { field: 'GF(2)' })],
  ['the triangle', proof(['[P(u), P(v)] -> P([P(u), v]) + P([u, P(v)])'])],
  ['has only two brackets', proof(['[P(u), d(v)] -> 0'])],
  ['the overlap "P(d(u0))" is missing', proof(['P(d(u)) -> u', 'd(u) -> 0'])],
  // A case cannot be resolved by itself: both steps count as its top, which is then zero.
  [
    'the square "[P(u0), P(u0)]" is missing',
    proof(['[P(u), P(v)] -> P([P(u), v])'], {}, sum('[P(u), P(u)]', ['1', '⋆', 'u', 'u'], ['-1', '⋆', 'u', 'u'])),
  ],
  // Nor by a step above it.
  ['"P(P(u)*P(u))" is not below', proof(['[P(u), P(v)] -> 0'], {}, sum('[P(u), P(u)]', ['1', 'P(⋆)', 'u', 'u']))],
  // What holds for the generator x says nothing about the variable u.
  [
    'the overlap "P(d(u0))" is missing',
    proof(
      ['P(d(u)) -> u', 'd(u) -> 0', 'x -> 0'],
      {},
      {
        word: 'P(d(x))',
        steps: [step('1', '⋆', 'r1', { u: 'x' }), step('-1', 'P(⋆)', 'r2', { u: 'x' }), step('1', '⋆', 'r3')],
      },
    ),
  ],

  // Proofs without variables.
  ['does not lead with the word', proof(['[x, y] -> 0'], PLAIN)],
  ['does not lead with the word', proof(['[y, x] -> [x, z]'], PLAIN)],
  ['the ambiguity "z*y*x" is missing', proof(['[z, y] -> 0', '[y, x] -> 0'], PLAIN)],
  // The left side [z, y] is no subtree of the other, but it is a subword.
  ['the ambiguity "z*y*x" is missing', proof(['[z, [y, x]] -> x', '[z, y] -> 0'], PLAIN)],
  ['a side does not lead', proof(['[y, x] -> 0'], PLAIN, ambiguity('z', at('⋆'), at('⋆')))],
  [
    'is not below',
    proof(
      ['[z, y] -> 0', '[y, x] -> 0'],
      PLAIN,
      ambiguity('[z, [y, x]]', at('[⋆, x]'), at('[z, ⋆]', 'r2'), step('1', '[⋆, x]'), step('-1', '[z, ⋆]', 'r2')),
    ),
  ],

  // Refutations.
  ['zero in the Lie algebra', refuted('[x, y] + [y, x]', L)],
  ['is reducible', refuted('[x, [y, x]]', { ...PLAIN, relations: ['[y, x] -> 0'] }, step('1', '[x, ⋆]'))],
  // The left side vanishes at u = v, and a lesser term leads that instance.
  [
    'is reducible',
    refuted(
      '-P([P(x), x])',
      { ...L, relations: ['[P(u), P(v)] -> P([P(u), v])'] },
      step('1', '⋆', 'r1', { u: 'x', v: 'x' }),
    ),
  ],
  [
    'is reducible',
    refuted('P([[z, x], y])', { ...L, relations: ['P([u, v]) = 0'] }, step('1', '⋆', 'r1', { u: '[z, x]', v: 'y' })),
  ],
];

export default [
  ...forgeries.map(([reason, certificate]): Forgery => [reason, { ...certificate, format: 3 }]),
  ['malformed certificate at "theory.product"', reading('x', L)],
] satisfies Forgery[];
