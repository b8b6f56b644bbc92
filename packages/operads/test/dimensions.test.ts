import { compile, dimensions, LimitError, parseTheoryFile, printScalar } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dimensionsByWeights } from '../src/dimensions/method.ts';

const theoryOf = (text: string) => parseTheoryFile({ name: 'test', text: `variables u, v, w, z\n${text}` });
const systemOf = (text: string) => compile(theoryOf(text), { methods: [dimensionsByWeights] });

function report(text: string, maxSize: number) {
  const found = dimensions(systemOf(text), { multilinear: true, maxSize });
  expect(found).toMatchObject({ answeredBy: dimensionsByWeights.name, exact: true });
  return found;
}
const counts = (text: string, maxSize: number) => report(text, maxSize).counts.map(Number);
/** The core's own methods use neither signs nor the symmetric group. */
const inCore = (text: string, maxSize: number) =>
  dimensions(compile(theoryOf(text)), { multilinear: true, maxSize }).counts.map(Number);

const binary = (...identities: string[]) =>
  ['product nonassociative', ...identities.map((identity) => `identity ${identity}`)].join('\n');
const LEFT_SYMMETRIC = '(uv)w - u(vw) = (vu)w - v(uw)';
const NOVIKOV = binary(LEFT_SYMMETRIC, '(uv)w = (uw)v');

describe('dimensions from superalgebras', () => {
  it.each([
    ['Novikov', NOVIKOV, [1, 2, 6, 20, 70, 252]],
    ['Jordan', binary('uv = vu', '((uu)v)u = (uu)(vu)'), [1, 1, 3, 11, 55, 330]],
    ['alternative', binary('(uu)v = u(uv)', '(uv)v = u(vv)'), [1, 2, 7, 32, 175]],
    ['bicommutative', binary('(uv)w = (uw)v', 'u(vw) = v(uw)'), [1, 2, 6, 14, 30, 62]],
    ['assosymmetric', binary(LEFT_SYMMETRIC, '(uv)w - u(vw) = (uw)v - u(wv)'), [1, 2, 7, 29, 136]],
  ])('gives the known counts of %s algebras', (_, text, known) => {
    expect(counts(text, known.length)).toEqual([0, ...known]);
  });

  const ternary = 'product none\noperators T/3\nidentity T(u,v,w) = -T(v,u,w)\nidentity T(u,v,w) = T(v,w,u)';
  it.each([
    [ternary, 5],
    ['product none\noperators T/3, M/2\nidentity T(u,v,w) = M(M(u,v),w) - M(w,M(v,u))\nidentity M(u,u) = 0', 4],
    ['product commutative\nnonunital\noperators B/2\nidentity B(u,v*w) = B(u,v)*w + v*B(u,w)', 4],
    ['nonunital\nidentity u*u*u = 0', 5],
    [`field GF(3)\n${binary('u*u = 0', '(uv)w + (vw)u + (wu)v = 0')}`, 5],
    [`field GF(2)\n${NOVIKOV}`, 4],
    [`field GF(5)\n${binary('(uv)w = 2*(wu)v', 'u(vw) = v(uw)')}`, 5],
    [`parameters i\nassume i^2 + 1 = 0\n${binary('(uv)w = i*(uw)v + v(uw)')}`, 4],
    [binary(), 0],
  ])('agrees with the core on %j', (text, arity) => {
    expect(counts(text, arity)).toEqual(inCore(text, arity));
  });

  it('agrees with the core on random identities', () => {
    const term = fc
      .tuple(fc.constantFrom(1, 1, -1, -1, 2), fc.shuffledSubarray(['u', 'v', 'w'], { minLength: 3 }), fc.boolean())
      .map(([c, [a, b, d], isLeft]) => `(${c})*(${isLeft ? `(${a}*${b})*${d}` : `${a}*(${b}*${d})`})`);
    const identity = fc.array(term, { minLength: 2, maxLength: 4 }).map((terms) => `${terms.join(' + ')} = 0`);
    const field = fc.constantFrom('QQ', 'QQ', 'GF(2)', 'GF(3)', 'GF(5)');
    fc.assert(
      fc.property(field, fc.array(identity, { minLength: 1, maxLength: 2 }), (name, identities) => {
        const text = `field ${name}\n${binary(...identities)}`;
        expect(counts(text, 4)).toEqual(inCore(text, 4));
      }),
      { seed: 23, numRuns: 10 },
    );
  });

  it('names the values of a parameter at which the counts change', () => {
    const text = (q: string) => binary(`(uv)w = ${q}*(uw)v`);
    const generic = report(`parameters q\n${text('q')}`, 4);
    const { ring } = generic.system.algebra;
    expect(generic.counts.map(Number)).toEqual(counts(text('2'), 4));
    for (const q of ['1', '(-1)']) expect(counts(text(q), 4)).not.toEqual(counts(text('2'), 4));
    expect(generic.assumes.map((divisor) => printScalar(ring, divisor))).toEqual(['q', 'q + 1', 'q - 1']);
  });

  it('knows that all arities after a zero one are zero', () => {
    expect(counts(binary('(uv)w = -u(vw)'), 200)).toEqual([0, 1, 2, 6, ...new Array(197).fill(0)]);
  });

  it('stops at a limit', () => {
    const system = systemOf(NOVIKOV);
    system.words.budget.impose({ maxSteps: 20_000 });
    expect(() => dimensions(system, { multilinear: true, maxSize: 12 })).toThrow(LimitError);
  });

  it.each(['identity u*v = v*u', `field ZZ\n${binary('uv = vu')}`])('leaves %j to the core', (text) => {
    expect(dimensions(systemOf(text), { multilinear: true, maxSize: 3 }).answeredBy).not.toBe(dimensionsByWeights.name);
  });
});
