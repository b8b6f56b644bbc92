import type { Certificate, Claim, OperadData, TreeOrderData } from '../../../src/index.ts';
import { claiming, deriving, type Forgery, type Given } from '../forge.ts';

const M = [
  { operation: 'M', places: [1, 2] },
  { operation: 'M', places: [2, 1] },
];
const ordered = (generators: TreeOrderData['generators'], planar = false): OperadData => ({
  order: { generators, planar, longer: true, fromLeaf: false, labels: true },
});
const [PLAIN, SYMMETRIC, PLANAR] = [ordered(M), ordered(M.slice(0, 1)), ordered([{ operation: 'M' }], true)];

/** What differs from one binary operation M over QQ. */
const about = (
  claim: Claim,
  given: Given,
  operad = PLAIN,
  ...compositions: Certificate['compositions']
): Certificate => ({
  ...claiming(
    claim,
    {
      operators: ['M'],
      arities: [{ name: 'M', arity: 2 }],
      generators: [],
      variables: ['u', 'v', 'w', 'z'],
      unital: false,
      product: 'none',
      ...given,
    },
    ...compositions,
  ),
  format: 3,
  operad,
});

const proved = (given: Given, operad = PLAIN): Certificate => about({ kind: 'proved' }, given, operad);
const refuted = (remainder: string, relations: string[], operad = PLANAR): Certificate =>
  about({ kind: 'refuted' }, { relations }, operad, { steps: [], remainder });
const completed = (relations: string[], derived: string, operad = PLANAR): Certificate =>
  about({ kind: 'complete', relations: ['c1'] }, { relations }, operad, deriving(derived));

const ASSOCIATIVE = 'M(M(u, v), w) = M(u, M(v, w))';
const ANTIASSOCIATIVE = 'M(M(u, v), w) = -M(u, M(v, w))';
const COMB = 'M(u, M(v, M(w, z)))';
const UNARY = { operators: ['P'], arities: [] };

export default [
  ['a composition of arity 4 does not reduce', proved({ relations: [ANTIASSOCIATIVE] }, PLANAR)],
  [
    'an identity of arity 3 does not reduce',
    completed([ANTIASSOCIATIVE], `${COMB} = 0`, { ...PLANAR, finished: true }),
  ],
  ['does not follow', completed([ASSOCIATIVE], `${COMB} = 0`)],
  ['does not follow', refuted(COMB, [ASSOCIATIVE])],
  ['reducible by the identities', refuted('M(M(u, v), w) - M(u, M(v, w))', [ASSOCIATIVE])],
  ['zero, by the symmetries', refuted('M(u, v) - M(v, u)', ['M(u, v) = M(v, u)'], SYMMETRIC)],
  ['no quadratic basis', proved({ relations: [`${COMB} = 0`] }, { ...PLAIN, quadratic: true })],
  ['no quadratic basis', completed([ANTIASSOCIATIVE], ANTIASSOCIATIVE, { ...PLANAR, quadratic: true })],
  ['not multilinear', proved({ relations: ['M(M(u, v), u) = 0'] })],
  ['not multilinear', proved({ relations: ['M(M(u, v), w) = M(u, v)'] })],
  ['in one sequence', proved({ relations: ['M(u, v) = M(v, u)'] }, PLANAR)],
  ['does not list each generator once', proved({}, SYMMETRIC)],
  ['does not list each generator once', proved({}, ordered([M[0], M[0]]))],
  // With the weight 0 and the shorter path greater, P(u) would be rewritten for ever.
  ['its weight must be positive', proved(UNARY, ordered([{ operation: 'P', places: [1] }]))],
  ['needs a field', proved({ field: 'ZZ' })],
  ['needs a field', proved({ product: undefined })],
  ['takes no "bases"', proved({ bases: [{ relations: [] }] })],
  ['takes no "->"', proved({ relations: ['M(u, v) -> 0'] }, ordered([]))],
  ['takes no "finished"', proved({}, { ...PLAIN, finished: true })],
  ['is "proved", "refuted" or "complete"', about({ kind: 'equal', left: 'u', right: '0' }, {})],
  ['at "operad": there is no such field', { ...proved({}), format: 2 }],
] satisfies Forgery[];
