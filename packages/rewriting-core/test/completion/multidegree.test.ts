import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  check,
  cofactorsOf,
  compile,
  complete,
  countWords,
  dimensions,
  equal,
  parseTheoryFile,
} from '../../src/index.ts';
import { settledForm } from '../../src/internal.ts';

const systemOf = (...lines) =>
  compile(parseTheoryFile({ name: 'test', text: ['variables u, v, w, z', ...lines].join('\n') }));
const counts = (system, options) => {
  const report = dimensions(system, { ...options, series: false });
  expect(report.exact).toBe(true);
  return report.counts.map(Number);
};
const multilinear = (system, maxSize) => counts(system, { multilinear: true, maxSize });
const ask = (system, a, b) => equal(system, system.parse(a), system.parse(b)).answer;

const MAGMA = 'product nonassociative';
const LIE = ['operators [,]', 'product none', 'identity [u,u] = 0', 'relation [[u,v],w] + [[v,w],u] + [[w,u],v] = 0'];
const ALTERNATIVE = [MAGMA, 'identity (uu)v = u(uv)', 'identity (uv)v = u(vv)'];

describe('multilinear dimensions', () => {
  it.each([
    ['Lie', LIE, [0, 1, 1, 2, 6, 24]],
    ['alternative', ALTERNATIVE, [0, 1, 2, 7, 32]],
    ['Jordan', [MAGMA, 'relation uv = vu', 'identity ((uu)v)u = (uu)(vu)'], [0, 1, 1, 3, 11, 55]],
    ['Leibniz', [MAGMA, 'relation u(vw) -> (uv)w - (uw)v'], [0, 1, 2, 6, 24]],
    ['associative', [MAGMA, 'generators x, y', 'relation (uv)w = u(vw)'], [0, 1, 2, 6, 24]],
    ['Grassmann', ['relation (uv - vu)w = w(uv - vu)'], [1, 1, 2, 4, 8, 16]],
    [
      'Poisson',
      [...LIE.with(1, 'nonunital'), 'relation uv = vu', 'relation [uv, w] = u*[v, w] + [u, w]*v'],
      [0, 1, 2, 6, 24],
    ],
    ['a generic multiple', [MAGMA, 'parameters q', 'relation uv = q*vu'], [0, 1, 0, 0]],
    ['an idempotent operator alone', ['operators P', 'product none', 'relation P(P(u)) = P(u)'], [0, 2, 0]],
  ])('%s', (_, lines, expected) => expect(multilinear(systemOf(...lines), expected.length - 1)).toEqual(expected));

  it.each([
    [[...LIE, 'operators P'], /infinite/],
    [[MAGMA, 'relation uu = 0'], /each variable once/],
    [[MAGMA, 'generators x', 'relation xu = ux'], /names a generator/],
  ])('refuses %j', (lines, message) => expect(() => multilinear(systemOf(...lines), 3)).toThrow(message));
});

describe('identities on letters', () => {
  it('counts the free Lie algebra as Witt does, by a completion too', () => {
    const lie = systemOf(...LIE, 'generators x, y');
    expect(counts(lie, { maxSize: 6, degree: 'letters' })).toEqual([0, 2, 1, 2, 3, 6, 9]);
    expect(countWords(complete(lie, { maxSize: 7 }).system, 7).counts.map(Number)).toEqual([0, 2, 0, 1, 0, 2, 0, 3]);
  });

  it('derives a Moufang identity, and not associativity', () => {
    const system = systemOf(...ALTERNATIVE);
    const [f, g] = ['(x*y)*(a*x)', '(x*(y*a))*x'].map((text) => system.parse(text));
    expect(equal(system, f, g).answer).toBe('yes');
    expect(cofactorsOf(system, f, g).length).toBeGreaterThan(0);
    expect(ask(system, '(x*y)*a', 'x*(y*a)')).toBe('no');
  });

  it('gives equal elements one normal form', () => {
    const lie = systemOf(...LIE);
    const [f, g] = ['[x, [y, [x, y]]]', '[y, [x, [x, y]]]'].map((text) => settledForm(lie, lie.reduce(text)));
    expect(f.isZero()).toBe(false);
    expect(f.equals(g)).toBe(true);
  });
});

describe('patterns beside identities', () => {
  const RB = 'relation R(u)*R(v) = R(u*R(v)) + R(R(u)*v)';
  it.each([
    [9, ['generators x', 'nonunital', RB, 'relation R(R(R(u))) = 0']],
    [5, ['generators x, y', RB, 'relation R(u*v) = 2*R(v*u)']],
    [
      4,
      [
        'generators x, y',
        'product commutative',
        RB,
        'relation R(R(R(u*v))) = 0',
        'relation u*v*R(R(w)) + R(u*v)*R(w) = 3*w*R(v)*R(u)',
      ],
    ],
  ])('leave no ambiguity on concrete words up to size %i', (maxSize, lines) => {
    const { system, status } = complete(systemOf('operators R', 'order deglex', ...lines), { maxSize });
    expect(status).toBe('bounded');
    expect(system.rules.some((rule) => rule.isGround)).toBe(true);
    expect(check(system, { maxSize }).verdict).toBe('bounded');
  });
});

describe('random operads', () => {
  const P = 7;
  const splits = (list) =>
    Array.from({ length: 2 ** list.length - 2 }, (_, m) =>
      [1, 0].map((side) => list.filter((_, i) => (((m + 1) >> i) & 1) === side)),
    );
  /** A leaf may be any text, so the same function lists the contexts of a relation. */
  const trees = (leaves) =>
    leaves.length === 1
      ? leaves
      : splits(leaves).flatMap(([a, b]) => trees(a).flatMap((s) => trees(b).map((t) => `(${s}*${t})`)));
  const TERMS = trees(['u', 'v', 'w']);

  /** All instances in all contexts, on the given letters, and their rank modulo P. */
  function naive(relation, letters) {
    const columns = [...new Set(trees(letters))];
    const pivots = new Map();
    for (let code = 0; code < 4 ** letters.length; code++) {
      const [us, vs, ws, rest] = [0, 1, 2, 3].map((k) => letters.filter((_, i) => ((code >> (2 * i)) & 3) === k));
      if (!us.length || !vs.length || !ws.length) continue;
      const values = trees(us).flatMap((u) => trees(vs).flatMap((v) => trees(ws).map((w) => ({ u, v, w }))));
      for (const context of trees(['#', ...rest]))
        for (const value of values) {
          let row = columns.map(() => 0);
          for (const [term, c] of relation) {
            const instance = term.replace(/[uvw]/g, (name) => value[name]);
            const at = columns.indexOf(context.replace('#', instance));
            row[at] = (row[at] + c) % P;
          }
          for (const [at, pivot] of pivots) {
            const c = row[at];
            if (c) row = row.map((x, i) => (x * pivot[at] + (P - c) * pivot[i]) % P);
          }
          if (row.some(Boolean)) pivots.set(row.findIndex(Boolean), row);
        }
    }
    return columns.length - pivots.size;
  }

  it('agree with plain linear algebra, with plain scalars and with a parameter', () => {
    const term = fc.tuple(fc.constantFrom(...TERMS), fc.constantFrom(1, 6, 1, 6, 2));
    const relations = fc.uniqueArray(term, { minLength: 2, maxLength: 4, selector: ([text]) => text });
    fc.assert(
      fc.property(relations, (relation) => {
        const text = `relation ${relation.map(([t, c]) => `${c}*${t}`).join(' + ')} = 0`;
        const expected = [naive(relation, [...'abcd']), naive(relation, [...'aaaaa'])];
        for (const extra of [[], ['parameters q']]) {
          const system = systemOf(MAGMA, `field GF(${P})`, text, ...extra);
          expect([multilinear(system, 4)[4], counts(system, { maxSize: 5 })[5]]).toEqual(expected);
        }
      }),
      { numRuns: 2 },
    );
  });
});
