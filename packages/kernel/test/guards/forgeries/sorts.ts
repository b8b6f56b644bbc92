import type { Certificate, SortsData } from '../../../src/index.ts';
import {
  CODE,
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

export const products = (...texts: string[]): SortsData['products'] =>
  texts.map(([left, right, result]) => ({ left, right, result }));

/** A module M over R, and an algebra S that has nothing to do with them. */
const MODULE: SortsData = {
  names: ['R', 'M', 'S'],
  unital: ['R', 'S'],
  products: products('RRR', 'RMM', 'SSS'),
  operators: [
    { name: 'P', from: ['R'], to: 'R' },
    { name: 'T', from: ['M'], to: 'R' },
  ],
  letters: { x: 'R', y: 'R', e: 'M', s: 'S', u: 'R', v: 'R', w: 'M' },
};

export const sorted = (given: Given = {}, changes: Partial<SortsData> = {}): Given => ({
  operators: ['P', 'T'],
  generators: ['x', 'y', 'e', 's'],
  variables: ['u', 'v', 'w'],
  sorts: { ...MODULE, ...changes },
  ...given,
});

export const inFormat3 = ([reason, certificate]: readonly [string, Certificate]): Forgery => [
  reason,
  { ...certificate, format: 3 },
];

const given = (...relations: string[]): Given => sorted({ relations });
const adopting = (rows: { lead: string; relation: string }[]) => ({ rows, retires: [], adopts: rows.map((_, i) => i) });
const { e: _, ...withoutE } = MODULE.letters;
/** No word has the sort M, so the relations say nothing. */
const NO_MODULE = sorted({ generators: ['x', 'y', 's'], relations: ['T(w) = x', 'T(w) = y'] }, { letters: withoutE });

const forgeries: [string, Certificate][] = [
  ['"N" is not the name of a declared sort', declaring(sorted({}, { letters: { ...MODULE.letters, e: 'N' } }))],
  [
    '"scalar" is not the name of a declared sort',
    declaring(sorted({}, { operators: [MODULE.operators[0], { name: 'T', from: ['M'], to: 'scalar' }] })),
  ],
  ['does not have its sorts exactly once', declaring(sorted({}, { products: products('RRR', 'RMR', 'RMM', 'SSS') }))],
  ['does not have its sorts exactly once', declaring(sorted({}, { letters: withoutE }))],
  ['not associative at R*R*M', declaring(sorted({}, { unital: ['S'], products: products('RMM', 'SSS') }))],
  ['the units do not agree', declaring(sorted({}, { unital: ['R', 'M'] }))],
  ['only the associative product', declaring(sorted({ product: 'commutative' }))],
  ['sorts take no exponents', declaring(sorted({ exponents: ['n'] }))],
  ['sorts take no code', proved(sorted({ order: CODE }))],
  ['"e*x" has no sort', reading('e*x', sorted())],
  ['"e" has no sort, or not that of the other terms', declaring(given('x = e'))],
  ['"1" has no sort', declaring(given('1 = 0'))],
  [
    'has the wrong sort',
    equal('y', 'x', NO_MODULE, step('1', '⋆', 'r1', { w: 'x' }), step('-1', '⋆', 'r2', { w: 'x' })),
  ],
  ['break the condition', equal('x', '0', given('x*w = 0'), step('1', '⋆', 'r1', { w: '1' }))],
  // The unit of S is zero, and that of R is not.
  [
    'is not of the sort R',
    equal('x', '1', given('x = 0', 's = 1', 's = 0'), step(), step('1', '⋆', 'r2'), step('-1', '⋆', 'r3')),
  ],
  [
    'the variable "w" is in a step',
    completed(NO_MODULE, deriving('y -> x', step('1', '⋆', 'r1', { w: 'w' }), step('-1', '⋆', 'r2', { w: 'w' }))),
  ],
  [
    'leads with 1',
    equal('x', '0', {
      ...given('s = 0', 's = 1'),
      trace: {
        rounds: [
          adopting([
            { relation: 'r1', lead: 's' },
            { relation: 'r2', lead: '1' },
          ]),
        ],
      },
    }),
  ],
  ['leads with 1', proved(sorted({ relations: ['1 -> 0', 's*s -> s', 's*s -> 0'] }, { unital: ['R'] }))],
  [
    '"x*x*x" has no sort',
    declaring({
      ...sorted({ relations: ['x*x = e'] }, { unital: [], products: products('RRM') }),
      trace: {
        rounds: [
          adopting([{ relation: 'r1', lead: 'x*x' }]),
          { rows: [{ word: 'x*x*x', lead: 'x*e' }], retires: [], adopts: [] },
        ],
      },
    }),
  ],
  ['is missing', proved(given('x*y -> 0', 'y*w -> w'))],
  ['is reducible', refuted('x*e', given('x*w -> 0'), step('1', '⋆', 'r1', { w: 'e' }))],
];

export default forgeries.map(inFormat3);
