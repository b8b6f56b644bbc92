import type { Certificate, CertifiedComposition, RelationData, SortsData } from '../../../src/index.ts';
import { ambiguity, at, type Given, proved, relation, step } from '../forge.ts';
import { inFormat3, products } from './sorts.ts';

const SORTS: SortsData = {
  names: ['A', 'R'],
  unital: ['A', 'R'],
  products: products('AAA', 'RRR'),
  operators: [
    { name: 'd', from: ['A'], to: 'A' },
    { name: 'e', from: ['A'], to: 'scalar' },
    { name: 'i', from: ['A'], to: 'R' },
    { name: 'P', from: ['R'], to: 'R' },
  ],
  letters: { x: 'R', y: 'R', a: 'A', b: 'A', c: 'A', u: 'R' },
};

const over = (relations: (string | RelationData)[], changes: Partial<SortsData> = {}): Given => ({
  operators: ['d', 'e', 'i', 'P'],
  variables: ['a', 'b', 'c', 'u'],
  sorts: { ...SORTS, ...changes },
  arbitrary: ['A'],
  relations,
});

const compared = (name: string, text: string, greater = 'a', lesser = 'b'): RelationData => ({
  ...relation(name, text),
  comparisons: [{ greater, lesser }],
});

const swap = (coefficient: string, context: string, a: string, b: string) => step(coefficient, context, 'r1', { a, b });
const SWAP = compared('r1', 'i(a)*i(b) -> i(b)*i(a)');
const [FIRST, SECOND] = [at('⋆*i(c)', 'r1', { a: 'a', b: 'b' }), at('i(a)*⋆', 'r1', { a: 'b', b: 'c' })];
const SORTING = [
  swap('-1', 'i(b)*⋆', 'a', 'c'),
  swap('-1', '⋆*i(a)', 'b', 'c'),
  swap('1', '⋆*i(b)', 'a', 'c'),
  swap('1', 'i(c)*⋆', 'a', 'b'),
];
const TRIPLE = ambiguity('i(a)*i(b)*i(c)', FIRST, SECOND, ...SORTING);

/** The ascending words are a basis of the symmetric algebra. */
export const symmetric = (...more: CertifiedComposition[]): Certificate => proved(over([SWAP]), TRIPLE, ...more);

/** An ambiguity of two rules for x*y, whose composition is the first right side. */
const twice = (right: string, others: (string | RelationData)[], ...steps: CertifiedComposition['steps']) =>
  proved(over([`x*y -> ${right}`, 'x*y -> 0', ...others]), ambiguity('x*y', at('⋆', 'r2'), at('⋆'), ...steps));

const forgeries: [string, Certificate][] = [
  ['"B" is arbitrary, but is no sort', proved({ ...over([]), arbitrary: ['B', 'A'] })],
  ['mixes an arbitrary sort', proved(over([], { unital: ['A'], products: products('AAA', 'ARR') }))],
  [
    'mixes an arbitrary sort',
    proved(over([], { operators: SORTS.operators.with(3, { name: 'P', from: ['R'], to: 'A' }) })),
  ],
  ['takes only a proof', { ...proved(over([])), claim: { kind: 'refuted' } }],
  ['means nothing in an arbitrary algebra', proved(over(['i(a) -> 0 where a']))],
  ['means nothing in an arbitrary algebra', proved(over([compared('r1', 'a*b = b*a')]))],
  ['only as a lone variable or as 1', proved(over(['i(d(a)) -> 0']))],
  ['only as a lone variable or as 1', proved(over(['e(a)*x -> 0']))],
  ['is not linear', proved(over(['P(i(a)) -> x']))],
  ['is not linear', proved(over(['P(i(a)) -> i(a*a)']))],
  // Inside a cell nothing counts, however small it looks.
  ['does not always put', proved(over(['i(a) -> i(d(a))']))],
  ['does not always put', proved(over(['P(i(a)*i(b)) -> P(i(b)*i(a))']))],
  ['does not always put', proved(over(['i(1) -> e(1)*i(1)']))],
  ['neither a resolved ambiguity nor a lemma', proved(over([SWAP]), { ...TRIPLE, remainder: 'x' })],
  ['a side does not start at', symmetric({ ...TRIPLE, word: 'i(a)*i(b)*i(c*c)', first: SECOND, steps: [] })],
  ['is not below', twice('x', [], step('1', '⋆', 'r2'), step('-1'))],
  [
    'is not below',
    proved(
      over([SWAP]),
      ambiguity('i(a)*i(b)*i(c)', FIRST, SECOND, { ...FIRST, coefficient: '1' }, { ...SECOND, coefficient: '-1' }),
    ),
  ],
  [
    'is not known to hold',
    proved(
      over(['x*P(P(P(x))) -> P(i(1)*i(1))', 'x*P(P(P(x))) -> 0', compared('r3', 'P(i(a)*i(b)) -> 0')]),
      ambiguity('x*P(P(P(x)))', at('⋆', 'r2'), at('⋆'), step('1', '⋆', 'r3', { a: '1', b: '1' })),
    ),
  ],
  ['exactly one comparison', proved(over(['P(x) -> 0']), { alternates: 'r1', steps: [] })],
  [
    'is no identity of an arbitrary sort',
    proved(over([compared('r1', 'P(i(a)*i(b)) -> 0')]), { alternates: 'r1', steps: [swap('1', '⋆', 'a', 'a')] }),
  ],
  ['do not add up', proved(over([compared('r1', 'P(i(a)*i(b)) -> 0')]), { alternates: 'r1', steps: [] })],
  ['is missing', proved(over([SWAP]))],
  ['is missing', proved(over(['i(1) -> 0', 'P(i(a)) -> e(a)*x']))],
  // A multiple of 1 is no value for u.
  ['is missing', proved(over(['i(a) -> e(a)', 'P(u) -> 0 where u']))],
];

export default forgeries.map(inFormat3);
