import type { ArgumentData, CertificateStep, CertifiedComposition, RelationData } from '@shirshov/kernel';
import { describe, expect, test } from 'vitest';
import {
  type Certificate,
  certificateOfEquality,
  certificateOfReduction,
  verificationData,
  verifyCertificate,
} from '../../src/index.ts';
import { certified, forged, relation, systemOf, verdictOf, withTheory } from '../support/certificates.ts';

const BRAID =
  'exponents n; generators x, y; relation y*x*y -> x*y*x; relation y*x^n*y*x -> x*y*x*x*y^(n - 1) where n >= 2';
const INTEGRAL = 'exponents n; generators x, J; relation J*x^n*J -> (x^(n + 1)*J - J*x^(n + 1))/(n + 1)';
const POWER_RULE =
  'operators P; variables u, v; exponents n; generators x; relation P(u)*P(v) -> P(u*P(v) + P(u)*v); relation P(x^n) -> x^(n + 1)/(n + 1)';

const claimOf = (certificate: Certificate) => verificationData(verifyCertificate(certificate)).claim;
const withCompositions = (certificate: Certificate, compositions: readonly CertifiedComposition[]): Certificate => ({
  ...certificate,
  compositions,
});

describe('what the engine finds about rules with exponents is valid', () => {
  test.each([
    BRAID,
    INTEGRAL,
    'exponents n, m; generators y, x; relation x^(m + n + 4) -> x^m*y^(n + 1); relation y -> 0',
    'exponents n; parameters q; generators x, y; relation y*x^n -> q^n*x^n*y where n >= 1',
    'exponents n; generators x, y; relation y*x -> -x*y; relation y*x^n*y -> (-1)^n*x^n',
    'operators P; variables u; exponents n; relation P^n(u) -> P(u) where n >= 2',
    'exponents n, m; operators P; generators x; relation P(x^n)*P(x^m) -> P(x^(n + m))',
    'exponents n; field GF(3); generators x, D; relation D*x -> x*D + 1; relation D*x^(3n) -> x^(3n)*D where n >= 1',
    'exponents n; generators i, j, k; relation k*(i*j)^n*k -> 0; relation k*i^(2n + 1)*k -> 0',
  ])('a proof of %s', (theory) => {
    const certificate = certified(theory);
    expect([certificate.claim.kind, certificate.format, verdictOf(certificate)]).toEqual(['proved', 2, 'valid']);
  });

  test('a reduction and an equality, at a large exponent', () => {
    const system = systemOf(INTEGRAL);
    const [f, g] = ['J*x^300*J', '(x^301*J - J*x^301)/301'].map((text) => system.parse(text));
    expect(verdictOf(certificateOfReduction(system, system.trace(f)))).toBe('valid');
    expect(verdictOf(certificateOfEquality(system, f, g))).toBe('valid');
  });

  test('a refutation, which a member that reduces its remainder spoils', () => {
    const certificate = certified('exponents n; generators x, y; relation y*x^n*y -> n*x');
    expect([certificate.claim.kind, verdictOf(certificate)]).toEqual(['refuted', 'valid']);
    const relations = [...certificate.theory.relations, family('x^n*y -> 0', 5, 1)];
    expect(verdictOf(withTheory(certificate, { relations }))).toMatch(/reducible by the relation "r6"/);
  });

  test('a divisor with a parameter and an exponent makes the claim generic', () => {
    const system = systemOf('exponents n; parameters q; generators x, J; relation J*x^n*J -> x/(q^(n + 1) - 1)');
    expect(claimOf(certificateOfReduction(system, system.trace(system.parse('J*x*J'))))).toMatch(/generic/);
  });
});

const family = (text: string, i: number, least = 0): RelationData => ({
  ...relation(text, i),
  exponents: [{ name: 'n', least }],
});
const step = (context: string, name: string, n?: string, coefficient = '1'): CertificateStep => ({
  coefficient,
  context,
  relation: name,
  ...(n !== undefined && { values: { n } }),
});
const proof = (relations: RelationData[], ...compositions: CertifiedComposition[]): Certificate => ({
  ...forged([], { relations, exponents: ['n', 'm'] }),
  format: 2,
  compositions,
});
const ZERO = { kind: 'zero', exponent: 'n' } as const;

describe('a lemma', () => {
  const WEYL = relation('y*x -> x*y + 1', 0);
  const BASE = { steps: [step('⋆', 'r1')] };
  const STEP = { steps: [step('⋆*x', 'r2', 'n + 1'), step('x^(n + 1)*⋆', 'r1')] };
  const LEMMA = family('y*x^n -> x^n*y + n*x^(n - 1)', 1, 1);
  const lemma = (cases: ArgumentData[], derives = LEMMA, split: ArgumentData['split'] = ZERO) =>
    proof([WEYL], { derives, steps: [], split, cases });

  test('holds by induction, in a proof and in a completion', () => {
    expect(verdictOf(lemma([BASE, STEP]))).toBe('valid');
    const { order, ...theory } = lemma([]).theory;
    const completion = (cases: ArgumentData[]): Certificate => ({
      ...lemma(cases),
      theory,
      claim: { kind: 'complete', relations: ['r2'] },
    });
    expect(verdictOf(completion([BASE, STEP]))).toBe('valid');
    expect(verdictOf(completion([BASE, { steps: [step('⋆', 'r2', 'n + 2')] }]))).toMatch(/not at smaller exponents/);
  });

  test.each<[string, Certificate, RegExp]>([
    [
      'a dropped residue',
      lemma([BASE, STEP], LEMMA, { kind: 'residue', exponent: 'n', modulus: 3 }),
      /must be 3 cases/,
    ],
    ['a circular step', lemma([BASE, { steps: [step('⋆', 'r2', 'n + 2')] }]), /case 2: step 1: .*not at smaller/],
    ['a circular base', lemma([{ steps: [step('⋆', 'r2', '1')] }, STEP]), /case 1: step 1: .*not at smaller/],
    ['an unrelated exponent', lemma([BASE, { steps: [step('⋆', 'r2', 'm + 1')] }]), /not at smaller/],
    ['a use below its range', lemma([BASE, { steps: [step('⋆*x', 'r2', 'n')] }]), /too small/],
    [
      'a wrong base',
      lemma([BASE, STEP], family('y*x^n -> x^n*y + (n + 1)*x^(n - 1)', 1, 1)),
      /case 1: the steps do not add up/,
    ],
    [
      'a wrong step',
      lemma([BASE, STEP], family('y*x^n -> x^n*y + n^2*x^(n - 1)', 1, 1)),
      /case 2: the steps do not add up/,
    ],
    [
      'a step above its left side',
      lemma([{ steps: [step('⋆*x', 'r1'), step('⋆*x', 'r1', undefined, '-1'), ...BASE.steps] }, STEP]),
      /is not below/,
    ],
    [
      'a coefficient that divides by zero',
      lemma([BASE, { steps: [step('⋆*x', 'r2', 'n + 1', '(n - 16)/(n - 16)'), STEP.steps[1]] }]),
      /vanishes/,
    ],
  ])('fails with %s', (_, certificate, reason) => expect(verdictOf(certificate)).toMatch(reason));
});

describe('a proof with exponents', () => {
  test.each([BRAID, INTEGRAL])('of %s needs every composition, and every step', (theory) => {
    const certificate = certified(theory);
    const { compositions } = certificate;
    for (const [i, composition] of compositions.entries()) {
      expect(verdictOf(withCompositions(certificate, compositions.toSpliced(i, 1)))).toMatch(/is missing|no relation/);
      const cut = { ...composition, steps: composition.steps.slice(0, -1) };
      if (composition.steps.length > 0)
        expect(verdictOf(withCompositions(certificate, compositions.with(i, cut)))).toMatch(/do not add up/);
    }
  });

  test('cannot put instances in place of all n', () => {
    const relations = [family('y*x^n*d(x) -> 0', 0), relation('d(x)*y -> d(x)', 1)];
    const at = (n: string): CertifiedComposition => ({
      word: `y*x^(${n})*d(x)*y`,
      first: { context: '⋆*y', relation: 'r1', values: { n } },
      second: { context: `y*x^(${n})*⋆`, relation: 'r2' },
      steps: [step('⋆', 'r1', n)],
      remainder: '0',
    });
    const other: CertifiedComposition = {
      word: 'd(x)*y*x^n*d(x)',
      first: { context: 'd(x)*⋆', relation: 'r1', values: { n: 'n' } },
      second: { context: '⋆*x^n*d(x)', relation: 'r2' },
      steps: [step('⋆', 'r3', 'n')],
      remainder: '0',
    };
    const all = [...relations, family('d(x)*x^n*d(x) -> 0', 2)];
    const third: CertifiedComposition = {
      word: 'd(x)*x^n*d(x)*y',
      first: { context: '⋆*y', relation: 'r3', values: { n: 'n' } },
      second: { context: 'd(x)*x^n*⋆', relation: 'r2' },
      steps: [step('⋆', 'r3', 'n')],
      remainder: '0',
    };
    const verdict = (...forms: string[]) => verdictOf(proof(all, other, third, ...forms.map(at)));
    expect(verdict('n')).toBe('valid');
    expect(verdict('0', '1', 'n + 2')).toBe('valid');
    for (const forms of [['n + 1'], ['2*n'], ['0', 'n + 2'], Array.from({ length: 20 }, (_, n) => `${n}`)])
      expect(verdict(...forms)).toMatch(/of "r1" and "r2" is missing/);
  });

  test.each([
    ['an overlap that begins at n = 30', [family('d(x)*x^n*y -> x', 0), relation('x^30*y -> 0', 1)], /is missing/],
    ['a left side that leads only up to n = 20', [family('y*x^(n + 20)*d(x) -> x^(2*n)', 0)], /does not always put/],
  ])('is rejected with %s', (_, relations, reason) => expect(verdictOf(proof(relations))).toMatch(reason));

  test('does not carry over to a field where a denominator vanishes', () => {
    expect(verdictOf(withTheory(certified(INTEGRAL), { field: 'GF(101)' }))).toMatch(/vanishes/);
  });

  test('takes a variable to be a power only where every other word reduces', () => {
    const certificate = certified(POWER_RULE);
    expect(claimOf(certificate)).toMatch(/for the one generator x\./);
    expect(verdictOf(withTheory(certificate, { generators: ['x', 'y'] }))).toMatch(/exactly one generator/);
    expect(verdictOf(withTheory(certificate, { operators: ['P', 'Q'] }))).toMatch(/"Q" does not reduce/);
    const vanishing = certified(
      'exponents n; operators P; variables u, v; generators x; relation P(u)*P(v) -> P(u*P(v) + P(u)*v - u*v); relation P(x^n) -> x^n',
    );
    const [rb, ...others] = vanishing.theory.relations;
    expect(verdictOf(vanishing)).toBe('valid');
    expect(
      verdictOf(withTheory(vanishing, { relations: [rb, ...others, relation('P(P(P(u))) -> u where u', 5)] })),
    ).toMatch(/"P" does not reduce/);
    const derives = relation('P(u) -> 0 where u', 5);
    const split = { kind: 'powers', exponent: 'n', variable: 'u' } as const;
    expect(verdictOf(withCompositions(certificate, [{ derives, steps: [], split, cases: [{ steps: [] }] }]))).toMatch(
      /needs a variable of an ambiguous word/,
    );
  });
});
