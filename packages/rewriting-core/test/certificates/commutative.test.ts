import { readFileSync } from 'node:fs';
import type { CriterionData } from '@shirshov/kernel';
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
} from '../../src/index.ts';
import { certified, forged, ROTA_BAXTER, systemOf, verdictOf, withTheory } from '../support/certificates.ts';

const HEAD = 'product commutative;';
const ONE_SIDED = 'operators P; nonunital; variables u, v; relation P(u)*P(v) -> P(u*P(v))';
const FAMILY = 'indices a, b; operators P_a; parameters lambda_a; variables u, v; relation P_a(u)*P_b(v) -> ';
const commuting = (certificate: Certificate): Certificate => ({
  ...withTheory(certificate, { product: 'commutative' }),
  format: 2,
});

describe('with a commutative product, what the engine finds', () => {
  test.each([
    ['proved', ROTA_BAXTER],
    ['refuted', ONE_SIDED],
    [
      'proved',
      'operators P; parameters i; assume i^2 + 1 = 0; variables u, v; relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + i*P(u*v)',
    ],
    ['proved', 'operators B/2; variables u, v, w; relation B(u*v, w) -> u*B(v, w) + v*B(u, w) where u != 1, v != 1'],
    ['proved', `${FAMILY}P_a(u*P_b(v)) + P_b(P_a(u)*v)`],
    ['refuted', `${FAMILY}P_a(u*P_b(v)) + P_b(P_a(u)*v) + lambda_b*P_a(u*v)`],
    ['refuted', `${FAMILY}P_{ab}(P_a(u)*v + u*P_b(v))`],
    ['refuted', 'generators x, y; relation x^2*y -> 0; relation x*y^2 -> 0; relation y^40 -> x^39'],
    ['proved', 'generators x, y; relation x^30*y -> x^30; relation y^20 -> y'],
  ])('is %s and verifies: %s', (kind, statements) => {
    const certificate = certified(HEAD + statements);
    expect([certificate.theory.product, certificate.claim.kind]).toEqual(['commutative', kind]);
    expect(verdictOf(certificate)).toBe('valid');
  });

  test('verifies for a reduction, an equality and a completion, and not as if the factors had a sequence', () => {
    const system = systemOf(HEAD + ROTA_BAXTER);
    const ideal = systemOf(`${HEAD}generators x, y, z; relation x^2*y = z; relation x*y^2 = x; relation x*z = y`);
    for (const certificate of [
      certificateOfReduction(system, system.trace(system.parse('P(x)^2*y*P(y)'))),
      certificateOfEquality(system, system.parse('P(x)^2'), system.parse('2*P(x*P(x)) + a*P(x^2)')),
      certificateOfEquality(ideal, ideal.parse('y*z'), ideal.parse('x^2')),
      certificateOfCompletion(complete(ideal, { trace: true })),
    ]) {
      expect([certificate.compositions.length > 0, verdictOf(certificate)]).toEqual([true, 'valid']);
      expect(verdictOf(withTheory(certificate, { product: undefined }))).not.toBe('valid');
    }
  });

  test.each([
    ['operators P; nonunital', ['P(u)*P(v)', 'P(u*P(v))', 'P(P(u)*v)', 'P(u*v)', 'u*P(v)', 'P(P(u*v))', 'u*v']],
    ['operators P, Q', ['P(u)*Q(v)', 'P(u*Q(v))', 'Q(P(u)*P(v))', 'P(u*v)', 'v*Q(u)', 'Q(P(u*v))']],
    ['operators P; generators x, y', ['P(u*x)', 'x*P(u)', 'P(u)*P(1)', 'u*y', 'P(u*x^2)', 'P(u)*x*y', 'u']],
    ['operators L/2; nonunital', ['L(u*v, w)', 'L(u, v*w)', 'u*L(v, w)', 'L(u, v)*w', 'L(L(u, v), w)']],
    ['indices a, b; operators P_a; nonunital', ['P_a(u)*P_b(v)', 'P_a(u*P_b(v))', 'P_b(P_a(u)*v)', 'P_a(u*P_a(v))']],
    ['generators x, y, z', ['x^2*y', 'x*y^2', 'x*y*z', 'z^2', 'x', 'y*z', '1']],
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
        const statements = [HEAD + head, 'variables u, v, w', ...relations].join('; ');
        const outcome = attempt(() => check(systemOf(statements, budget), { maxSize: 6 }));
        if (outcome._tag === 'Left' || !['proved', 'refuted'].includes(outcome.right.verdict)) return;
        seen.add(outcome.right.verdict);
        expect(verdictOf(budget.unlimited(() => certificateOfCheck(outcome.right)))).toMatch(/^(valid|conditional)$/);
      }),
      { numRuns: 15, seed: 1 },
    );
    expect(seen.size).toBe(2);
  });
});

describe('the kernel, with a commutative product,', () => {
  const frozen = readFileSync(new URL('./samples/commutative.json', import.meta.url), 'utf8');
  const sample = parseCertificate(frozen);

  test('accepts the frozen sample, under other names too, and not as format 1', () => {
    expect(verdictOf(sample)).toBe('valid');
    const renamed = JSON.stringify(sample.compositions).replace(/\b[uw]\b(?!":)/g, (v) => (v === 'u' ? 'w' : 'u'));
    expect(verdictOf({ ...sample, compositions: [...JSON.parse(renamed), sample.compositions[0]] })).toBe('valid');
    expect(() => parseCertificate(frozen.replace('"format": 2', '"format": 1'))).toThrow('no such field');
  });

  test('misses each ambiguity that is dropped, and checks one that is repeated', () => {
    const without = (word: string) => sample.compositions.filter((composition) => composition.word !== word);
    for (const { word = '' } of sample.compositions.filter(({ steps }) => steps.length > 0))
      expect(verdictOf({ ...sample, compositions: without(word) })).toContain('is missing');
    const unresolved = sample.compositions.map((composition) => ({ ...composition, steps: [] }));
    expect(verdictOf({ ...sample, compositions: [...sample.compositions, ...unresolved] })).toContain('do not add up');
  });

  test('finds that a left side matches one word in two ways', () => {
    const oneSided = certified(ONE_SIDED);
    expect([oneSided.claim.kind, verdictOf(oneSided)]).toEqual(['proved', 'valid']);
    expect(verdictOf(commuting(oneSided))).toContain('is missing');
    // This left side has one factor, so its only ambiguities are of that kind.
    const lone = forged(['P(d(u)*d(v)) -> u*d(v) where u v'], { unital: true });
    expect(verdictOf(commuting(lone))).toMatch(/"P\(d\(u.\)\*d\(u.\)\)" of "r1" and "r1" is missing/);
  });

  test('finds a redex whose factors are apart, or lie in the values of two variables', () => {
    expect(verdictOf(commuting(forged(['P(u*v) -> u*v where u v', 'x*y -> x'])))).toContain('is missing');
    const step = { coefficient: '1', context: '⋆*y', relation: 'r1' };
    const refutation = forged(['x*z -> 0'], { generators: ['x', 'y', 'z'] }, { steps: [step], remainder: 'x*y*z' });
    expect(verdictOf(commuting(refutation))).toContain('is reducible');
  });

  test.each([
    ['⋆^2', 'x^2', 'holds ⋆ once'],
    ['P(⋆)^2', 'P(x)^2', 'holds ⋆ once'],
    ['⋆*y^1000000', 'x', 'at most 6 digits'],
    ['y*⋆*y', 'y^2*x', 'valid'],
    ['P_{st}(⋆)', 'P_{ts}(x)', 'do not add up'],
    ['L(⋆, y)', 'L(y, x)', 'do not add up'],
  ])('reads the context %s for %s: %s', (context, left, verdict) => {
    const families = { indexed: ['P'], indices: { generators: ['s', 't'], variables: [] } };
    const theory = { operators: ['P', 'L'], arities: [{ name: 'L', arity: 2 }], order: undefined };
    const steps = [{ coefficient: '1', context, relation: 'r1' }];
    const certificate = forged(['x -> 0'], { ...theory, ...(context.includes('_') && families) }, { steps });
    expect(verdictOf({ ...commuting(certificate), claim: { kind: 'equal', left, right: '0' } })).toContain(verdict);
  });

  test.each<CriterionData>([
    { kind: 'depth', from: 'left', greater: 'deeper' },
    { kind: 'paths', from: 'right', by: { kind: 'size' } },
  ])('rejects the criterion $kind', (criterion) => {
    const order = { criteria: [criterion, { kind: 'deglex', rank: [] } as const] };
    expect(verdictOf(withTheory(sample, { order }))).toContain('not monomial');
  });
});

test.each([
  [['P'], 'valid'],
  [['d'], 'does not always put'],
  [undefined, 'does not always put'],
  [['Q'], 'is no generator or operator'],
  [['P', 'P'], 'lists a name twice'],
])('the kernel counts only the symbols %j towards a depth: %s', (symbols, verdict) => {
  const criteria = [
    { kind: 'depth', from: 'left', greater: 'deeper', symbols } as const,
    { kind: 'deglex', rank: [] } as const,
  ];
  expect(
    verdictOf({ ...forged(['P(x)*d(y) -> d(x)*P(y)'], { operators: ['P', 'd'], order: { criteria } }), format: 2 }),
  ).toContain(verdict);
});
