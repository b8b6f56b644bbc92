import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  compile,
  dimensions,
  dimensionsData,
  dimensionsLatex,
  koszulDual,
  koszulDualText,
  parseTheory,
  type System,
} from '../src/portable.ts';

const open = (text: string) => compile(parseTheory(text));
const variety = (identities: readonly string[], head = 'product nonassociative') =>
  open([head, 'variables u, v, w', ...identities.map((identity) => `identity ${identity}`)].join('\n'));
const counts = (system: System, maxSize: number) =>
  dimensions(system, { multilinear: true, maxSize, series: false }).counts.join();

const ASS = ['(u*v)*w = u*(v*w)'];
const COM = ['u*v = v*u', ...ASS];
const JACOBI = '(u*v)*w + (v*w)*u + (w*u)*v = 0';
const LIE = ['u*v = -(v*u)', JACOBI];
const PRE_LIE = ['(u*v)*w - u*(v*w) = (v*u)*w - v*(u*w)'];
const PERM = [...ASS, '(u*v)*w = (v*u)*w'];
const LEIBNIZ = ['(u*v)*w = (u*w)*v + u*(v*w)'];
const ZINBIEL = ['(u*v)*w = u*(v*w) + u*(w*v)'];
const ANTI = ['(u*v)*w = -(u*(v*w))'];

describe('the dimensions of an operad with a finite basis', () => {
  it('are n^(n-1) for pre-Lie algebras', () => {
    const expected = Array.from({ length: 31 }, (_, n) => (n === 0 ? 0n : BigInt(n) ** BigInt(n - 1)));
    expect(counts(variety(PRE_LIE), 30)).toBe(expected.join());
  });

  it('stay zero once they are', () => expect(counts(variety(ANTI), 1000)).toBe(`0,1,2,6${',0'.repeat(997)}`));

  it.each([
    [LIE, { closedForm: '-log(1 - t)', fitted: true }],
    [COM, { closedForm: 'exp(t) - 1', fitted: true }],
    [ASS, { closedForm: 't/(1 - t)', fitted: true }],
    [PRE_LIE, { equation: "t*f*f' - t*f' + f", closedForm: null, fitted: true }],
    [ANTI, { closedForm: 't + t^2 + t^3', fitted: false }],
    [['u*v = v*u'], { equation: 'f^2 - 2*f + 2*t', fitted: false }],
    [['u*(v*w) = 0', '(u*v)*w = 0'], { closedForm: 't + t^2', fitted: false }],
  ])('have an exponential generating function: %j', (identities, expected) => {
    const report = dimensions(variety(identities), { multilinear: true });
    expect(dimensionsData(report).exponentialSeries).toMatchObject(expected);
    expect(dimensionsLatex(report).includes('not proved')).toBe(expected.fitted);
  });
});

describe('the Koszul dual of an operad', () => {
  const dual = (system: System) => koszulDual(system, { multilinear: true, maxSize: 0 });
  /** Two spaces of relations are the same if each has the dimension of their sum. */
  function expectSame(found: readonly string[], expected: readonly string[], head?: string) {
    const [first, ...others] = [found, expected, [...found, ...expected]].map((all) => counts(variety(all, head), 3));
    expect(others).toEqual([first, first]);
  }

  it.each([
    [COM, LIE],
    [PRE_LIE, PERM],
    [LEIBNIZ, ZINBIEL],
    [ASS, ASS],
  ])('of %j is %j, and conversely', (one, other) => {
    expectSame(dual(variety(one)).relations, other);
    expectSame(dual(variety(other)).relations, one);
  });

  it('of Poisson is Poisson, with the operations exchanged', () => {
    const head = 'operators M/2, B/2\nproduct none';
    const poisson = (M: string, B: string) => [
      `${M}(u,v) = ${M}(v,u)`,
      `${B}(u,v) = -${B}(v,u)`,
      `${M}(${M}(u,v),w) = ${M}(u,${M}(v,w))`,
      `${B}(${B}(u,v),w) + ${B}(${B}(v,w),u) + ${B}(${B}(w,u),v) = 0`,
      `${B}(u,${M}(v,w)) = ${M}(${B}(u,v),w) + ${M}(v,${B}(u,w))`,
    ];
    expectSame(dual(variety(poisson('M', 'B'), head)).relations, poisson('B', 'M'), head);
  });

  it('of the dual is the operad, for random identities over several fields', () => {
    const trees = ['uvw', 'uwv', 'vuw', 'vwu', 'wuv', 'wvu'].flatMap(([a, b, c]) => [
      `((${a}*${b})*${c})`,
      `(${a}*(${b}*${c}))`,
    ]);
    const identity = fc
      .tuple(fc.shuffledSubarray(trees, { minLength: 3, maxLength: 3 }), fc.integer({ min: -2, max: 2 }))
      .map(([[a, b, c], factor]) => `${a} = ${b} + (${factor})*${c}`);
    fc.assert(
      fc.property(identity, fc.constantFrom('QQ', 'GF(2)', 'GF(3)'), (given, field) => {
        const head = `field ${field}\nproduct nonassociative`;
        expectSame(dual(dual(variety([given], head)).system).relations, [given], head);
      }),
      { seed: 23, numRuns: 5 },
    );
  });

  it.each([[[...PRE_LIE, '(u*v)*w = (u*w)*v']], [['u*v = v*u', JACOBI]], [ANTI]])(
    'shows from arity 5 that %j is not Koszul',
    (identities) =>
      expect(koszulDual(variety(identities), { multilinear: true })).toMatchObject({ koszul: false, failsAt: 5 }),
  );

  it('decides nothing from series that agree', () =>
    expect(koszulDual(variety(ANTI), { multilinear: true, maxSize: 4 }).koszul).toBeUndefined());

  it('is refused with the cause', () => {
    expect(() => dual(variety(['((u*u)*v)*u = (u*u)*(v*u)']))).toThrow('has 3 operations, not 2');
    expect(() => dual(variety(['T(u,v,w) = T(v,u,w)'], 'operators T/3\nproduct none'))).toThrow('T has 3 arguments');
  });
});

describe('the Koszul dual of an algebra', () => {
  it('of the quantum plane is a quantum exterior algebra, and its text reads back', () => {
    const dual = koszulDual(open('parameters q\ngenerators x, y\nrelation y*x = q*x*y'));
    expect(dual).toMatchObject({ koszul: true, assumes: ['q'], relations: ['x*x = 0', 'q*y*x + x*y = 0', 'y*y = 0'] });
    expect(koszulDual(open(koszulDualText(dual))).relations).toEqual(['1/q*y*x - x*y = 0']);
  });

  it('of a polynomial ring is an exterior algebra', () =>
    expect(koszulDual(open('product commutative\ngenerators x, y, z'), { maxSize: 4 }).dualCounts.join()).toBe(
      '1,3,3,1,0',
    ));

  it('shows that an algebra is not Koszul', () => {
    const dual = koszulDual(open('generators x, y\nrelation x*x = 0\nrelation y*y = x*y'));
    expect(dual).toMatchObject({ koszul: false, failsAt: 4 });
  });

  it('is refused with the cause', () =>
    expect(() => koszulDual(open('generators x, y\nrelation y*x = x*y + 1'))).toThrow('a term of degree 0'));
});
