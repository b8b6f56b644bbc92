import { readFileSync } from 'node:fs';
import type { CertifiedTheory } from '@shirshov/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  Budget,
  type Certificate,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
  check,
  complete,
  parseCertificate,
  verificationData,
  verificationText,
  verifyCertificate,
} from '../../src/index.ts';
import { certified, forged, systemOf, verdictOf, withTheory } from '../support/certificates.ts';
import { orderOf, readerOf } from '../support/kernel.ts';

const FAMILY = 'indices a, b; operators P_a; parameters mu, lambda_a; variables u, v; relation P_a(u)*P_b(v) -> ';
const MATCHING = `${FAMILY}P_a(u*P_b(v)) + P_b(P_a(u)*v) + lambda_b*P_a(u*v)`;
const MAGMA = 'product nonassociative; variables u, v, w; relation ';
const shown = (certificate: Certificate) => verificationText(verificationData(verifyCertificate(certificate)));

describe('with several arguments or indices, what the engine finds', () => {
  test.each([
    ['proved', MATCHING],
    ['proved', `${FAMILY}P_{ab}(P_a(u)*v + u*P_b(v) + mu*u*v)`],
    ['refuted', `${FAMILY}P_{ab}(P_b(u)*v + u*P_a(v))`],
    ['refuted', `${FAMILY}P_{ab}(P_a(u)*v + u*P_b(v) + lambda_{ab}*u*v)`],
    ['proved', `${MAGMA}(uv)w -> u(vw)`],
    ['proved', `${MAGMA}u(vw) -> (uv)w - (uw)v`],
    ['refuted', `${MAGMA}(uv)w -> -u(vw)`],
    ['proved', `${MAGMA}u -> 0`],
    ['proved', 'operators [,]; product none; variables u, v, w; relation [u, [v, w]] -> [[u, v], w] - [[u, w], v]'],
    ['refuted', 'operators <</2; variables u, v, w; relation (u << v) << w -> 2*(u << (v << w))'],
    ['proved', 'operators ≺/2; variables u; relation 1 ≺ u -> 2*u; relation u ≺ 1 -> 2*u'],
    ['proved', 'operators T/3; product none; variables u, v, w, y, z; relation T(T(u, v, w), y, z) -> 0'],
    [
      'proved',
      'indices a, b; operators ≺_a/2; product none; variables u, v, w; relation (u ≺_a v) ≺_b w -> u ≺_{ab} (v ≺_b w)',
    ],
  ])('is %s and verifies: %s', (kind, statements) => {
    const certificate = certified(statements);
    expect([certificate.format, certificate.claim.kind, verdictOf(certificate)]).toEqual([2, kind, 'valid']);
  });

  test('verifies for a reduction, an equality and a completion', () => {
    const system = systemOf(MATCHING);
    const f = system.parse('P_a(z)*P_{ab}(y)*P_c(x)');
    expect(verdictOf(certificateOfReduction(system, system.trace(f)))).toBe('valid');
    const g = system.parse('P_b(x)*P_a(y)');
    const equality = certificateOfEquality(system, g, system.trace(g).result);
    expect(shown(equality)).toMatch(/^valid.*P_b\(x\)\*P_a\(y\) = /s);
    const completion = certificateOfCompletion(complete(systemOf(`${MAGMA}(uv)w -> -u(vw)`), { trace: true }));
    expect([completion.compositions.length > 0, verdictOf(completion)]).toEqual([true, 'valid']);
  });

  test('is shown in the notation of the theory, with the semigroups that it is about', () => {
    expect(shown(certified(MATCHING))).toMatch(/every semigroup.*parameters mu, lambda_a; operators P_a/s);
    expect(shown(certified(`${FAMILY}P_{ab}(P_b(u)*v + u*P_a(v))`))).toContain('a free semigroup');
    expect(shown(certified(`${MAGMA}(uv)w -> u(vw)`))).toMatch(/product nonassociative.*\(u\*v\)\*w -> u\*\(v\*w\)/s);
  });

  test.each([
    [
      'product nonassociative; operators L/2',
      ['(u*v)*w', 'u*(v*w)', 'L(u*v, w)', 'L(u, v)*w', 'L(u, L(v, w))', 'v*(u*w)'],
    ],
    [
      'operators L/2; nonunital',
      ['L(u*v, w)', 'L(u, v*w)', 'u*L(v, w)', 'L(u, v)*w', 'L(L(u, v), w)', 'L(u, L(v, w))', 'u*v*w'],
    ],
    ['indices a, b; operators P_a; nonunital', ['P_a(u)*P_b(v)', 'P_a(u*P_b(v))', 'P_b(P_a(u)*v)', 'P_{ab}(u*v)']],
  ])('verifies for random theories, whose ambiguities the kernel lists by itself: %s', (head, shapes) => {
    const shape = fc.constantFrom(...shapes);
    const relation = fc
      .tuple(shape, fc.constantFrom('0*', '', '2*'), shape)
      .map(([f, c, g]) => `relation ${f} = ${c}(${g})`);
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.array(relation, { minLength: 1, maxLength: 2 }), (relations) => {
        const budget = new Budget();
        budget.impose({ maxSteps: 20_000 });
        const statements = [head, 'variables u, v, w', ...relations].join('; ');
        const outcome = attempt(() => check(systemOf(statements, budget), { maxSize: 6 }));
        if (outcome._tag === 'Left' || !['proved', 'refuted'].includes(outcome.right.verdict)) return;
        seen.add(outcome.right.verdict);
        expect(verdictOf(budget.unlimited(() => certificateOfCheck(outcome.right)))).toMatch(/^(valid|conditional)$/);
      }),
      { numRuns: 20, seed: 1 },
    );
    expect(seen.size).toBe(2);
  });
});

test.each([
  [
    'product nonassociative',
    '(%)*(%)',
    ['weight(*.1 = 2n)', 'paths(left, count(*.2))', 'paths(right, deglex(*.2 < *.1))'],
  ],
  ['product associative', '(%)*(%)', []],
])('the kernel orders words with slots as the engine does, under the %s', (product, times, more) => {
  const wordOver = (...letters: string[]) =>
    fc.letrec<{ word: string }>((tie) => ({
      word: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...letters, ...(more.length === 0 ? ['L(1, x)', 'L(y, 1)', 'L(1, 1)', 'P_s(1)'] : [])),
        fc
          .tuple(
            fc.constantFrom(times, 'L(%, %)', '(%) ≺ (%)', '(%) ≻ (%)', 'P_s(%)', 'P_t(%)', 'P_{st}(%)', 'Q(%)'),
            tie('word'),
            tie('word'),
          )
          .map(([form, a, b]) => form.replace('%', a).replace('%', b)),
      ),
    })).word;
  const criteria = [
    ...more,
    ...[
      'size',
      'count(L.1)',
      'count(P, x)',
      'weight(L = 2n)',
      'weight(x = 1, L.2 = 2n + 1)',
      'recursive(right)',
      'wtlex(right, x = 1, P = n + 1)',
      'wreath(left, L.2 << x < P)',
      'recursive(left, L.2 < x < P)',
    ],
    ...[
      'depth(left, deeper)',
      'depth(right, shallower)',
      'depth(left, shallower, L.2, P)',
      'paths(left, deglex)',
      'paths(right, deglex-right)',
      'paths(left, size)',
      'paths(left, recursive(left))',
    ],
  ];
  const [pattern, value] = [wordOver('x', 'u', 'v'), wordOver('x', 'y')];
  for (const text of [...criteria.map((first) => `${first} then deglex`), 'deglex(Q < L)', 'deglex-right']) {
    const system = systemOf(`indices a;${product}; operators L/2, ≺/2, ≻/2, P_a, Q; generators x, y; order ${text}`);
    const { theory } = certificateOfCheck(check(system));
    const indices = { generators: ['s', 't'], variables: [] };
    const reader = readerOf({ ...theory, variables: ['u', 'v'], indices }, () => {});
    const above = orderOf(reader, theory.order && 'criteria' in theory.order ? theory.order.criteria : []);
    const order = system.order?.on(system.words);
    fc.assert(
      fc.property(pattern, pattern, value, value, (a, b, u, v) => {
        const [p, q] = [a, b].map((word) => word.replaceAll('u', u).replaceAll('v', v));
        for (const other of [q, p.replace('P_s', 'P_t'), p.replace(/P_t(.*)P_s/, 'P_s$1P_{st}')]) {
          const isAbove = (order?.compare(system.parse(p).words[0], system.parse(other).words[0]) ?? 0) > 0;
          expect([text, above(reader.word(p), reader.word(other))]).toEqual([text, isAbove]);
          if (other === q) expect(above(reader.word(a), reader.word(b)) && !isAbove).toBe(false);
        }
      }),
      { numRuns: 12, seed: 1 },
    );
  }
});

describe('the kernel, in format 2,', () => {
  const frozen = (name: string) => readFileSync(new URL(`samples/${name}.json`, import.meta.url), 'utf8');

  test.each(['indexed', 'nonassociative'])('accepts the frozen sample %s, and not as format 1', (name) => {
    expect(verdictOf(parseCertificate(frozen(name)))).toBe('valid');
    expect(() => parseCertificate(frozen(name).replace('"format": 2', '"format": 1'))).toThrow('no such field');
  });

  test.each<[string, Partial<CertifiedTheory>, string]>([
    ['nonassociative', { product: undefined }, 'a scalar is expected'],
    ['nonassociative', { product: 'none' }, 'has no product'],
    ['indexed', { product: 'none', unital: false }, 'has no product'],
    ['indexed', { indexed: ['P'] }, '"lambda_b" is not a declared letter'],
    ['indexed', { arities: [{ name: 'P', arity: 2 }] }, 'wrong number of arguments'],
    ['indexed', { arities: [{ name: 'P', arity: 1e9 }] }, 'not an operator with 2 to'],
    ['indexed', { indices: undefined }, 'is not a declared letter'],
    ['indexed', { generators: ['a'] }, 'declared twice'],
    ['indexed', { indices: { generators: ['a', 'b', 'c'], variables: [] } }, 'not a lone variable'],
  ])('rejects the sample %s with %j', (name, changes, reason) => {
    expect(verdictOf(withTheory(parseCertificate(frozen(name)), changes))).toContain(reason);
  });

  test.each([
    ['"lambda_c"', '"lambda_b"', 'do not add up'],
    ['"a": "a"', '"a": "u"', '"u" is not an index'],
    ['"a": "a"', '"a": "1"', '"1" is not an index'],
    ['"a": "a"', '"a": "a*a"', 'does not lead'],
    ['"u": "u"', '"u": "a"', '"a" is not a declared letter'],
    ['"context": "P_c(⋆*w)"', '"context": "P_{⋆}(u)"', '"⋆" is not an index'],
    ['"lambda_c"', '"1/lambda_c"', 'not a product of the assumptions'],
  ])('rejects %s changed to %s', (from, to, reason) => {
    expect(verdictOf(parseCertificate(frozen('indexed').replace(from, to)))).toContain(reason);
  });

  const theory: Partial<CertifiedTheory> = {
    unital: false,
    parameters: ['k'],
    operators: ['P', 'L', '≺'],
    variables: ['u', 'v', 'w'],
    arities: ['L', '≺'].map((name) => ({ name, arity: 2 })),
    indexed: ['P', 'k'],
    indices: { generators: ['s'], variables: ['a', 'b'] },
  };
  test.each([
    ['P_{ab}(u) -> 0', 'not a lone variable'],
    ['P_a(P_a(u)) -> 0', 'P_{u1}(P_{u1}(P_{u1}(u0)))'],
    ['P_a(u) -> k_b*u', 'on the right only'],
    ['P_a(u) -> 0 where a', 'distinct variables'],
    ['P_a(P_b(u)) -> P_b(P_a(u))', 'does not always put'],
    ['P_a(P_b(u)) -> k_a*P_b(u)', 'is missing'],
    ['L(L(u, v), w) -> 0', 'is missing'],
    ['L(u) -> 0', 'wrong number'],
    ['L(L.1(u)*L.2(v)) -> 0', 'not a declared letter'],
    ['≺(u, v) -> 0', 'not a declared letter'],
    ['[u, v] -> 0', 'not a declared letter'],
    ['u ≺ v ≺ w -> 0', 'out of place'],
    ['u*v ≺ w -> 0', 'out of place'],
    ['u ≺ v*w -> 0', 'out of place'],
  ])('finds no proof in %s', (relation, reason) => {
    expect(verdictOf({ ...forged([relation], theory), format: 2 })).toContain(reason);
  });

  test('reads no product of three without parentheses, and no sign that the grammar has', () => {
    const verdict = (changes: Partial<CertifiedTheory>) =>
      verdictOf({ ...forged(['u*v*w -> 0'], { ...theory, ...changes }), format: 2 });
    expect(verdict({ product: 'nonassociative' })).toContain('needs parentheses');
    for (const name of ['+', '*', '−', '＋', '⋆', '->', '='])
      expect(verdict({ operators: [name], arities: [{ name, arity: 2 }] })).toContain('is no name');
  });
});
