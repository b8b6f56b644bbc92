import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkConcretely } from '../../src/diamond/concrete-check.ts';
import { failuresAt } from '../../src/diamond/instances.ts';
import { uniqueness } from '../../src/diamond/uniqueness.ts';
import { wordAt } from '../../src/exponents/words.ts';
import { certificateOfCheck, check, checkData, checkText } from '../../src/index.ts';
import { verdictOf } from '../support/certificates.ts';
import { family, usable } from '../support/families.ts';
import '../support/seed.ts';

const BRAID = 'generators x, y; y*x*y -> x*y*x; y*x^n*y*x -> x*y*x*x*y^(n - 1) where n >= 2';
const calculus = (derivative = 'n', integral = 'n + 1') =>
  `generators x, L, J, D; D*x -> x*D + 1; D*J -> 1; D*L -> 0; L*x -> 0; L*J -> 0; L*L -> L; J*D -> 1 - L;
   J*x^n*D -> x^n - (${derivative})*J*x^(n - 1) where n >= 1;
   J*x^n*J -> (x^(n + 1)*J - J*x^(n + 1))/(n + 1); J*x^n*L -> x^(n + 1)*L/(${integral})`;
const powerRule = (generators) =>
  `operators P; variables u, v; generators ${generators}; P(u)*P(v) -> P(u*P(v) + P(u)*v); P(x^n) -> x^(n + 1)/(n + 1)`;

describe.each([
  ['the braid monoid', BRAID],
  ['integro-differential operators', calculus()],
  ['the power rule', powerRule('x')],
  ['the quantum plane', 'parameters q; generators x, y; y*x^n -> q^n*x^n*y where n >= 1'],
  ['an involution', 'generators x, y; x*x -> 1; y*x^(2n + 1)*y -> x'],
  [
    "Fermat's little theorem",
    'field GF(5); generators x, D; D*x -> x*D + 1; D*x^n -> x^n*D + n^5*x^(n - 1) where n >= 1',
  ],
  ['two exponents', 'operators P; generators x; P(x^n)*P(x^m) -> (1/(n + 1) + 1/(m + 1))*P(x^(n + m + 1))'],
  ['two powers that commute', 'generators x, y, z; y*x -> x*y; z*y^m*x^n*z -> z; z*x^n*y^m*z -> z'],
  ['the zero algebra', 'generators x; x^n -> 0'],
  ['a recurrence', 'generators x; x^(n + 3) -> n*x^(n + 2)'],
  ['a power that starts late', 'generators x, y; y*x^n*y -> 0 where n >= 200'],
  ['an iterated operator', 'operators P, Q; variables u; Q(P^n(u)) -> P^n(Q(u)) where n >= 1'],
])('%s', (_, statements) => {
  test('is proved, with a certificate, and holds far beyond the exponents that the proof looked at', () => {
    const system = family(statements);
    const report = check(system);
    expect(report.verdict).toBe('proved');
    expect(verdictOf(certificateOfCheck(report))).toBe('valid');
    const far = (names) => new Map(names.map((name, i) => [name, 21 + 3 * i]));
    for (const { ambiguity } of report.induction.resolutions)
      if (!statements.includes('P(u)*P(v)') || ambiguity.first.law.variables.length === 0)
        expect(failuresAt(system, ambiguity, far(ambiguity.exponents))).toEqual([]);
    for (const { law } of report.induction.lemmas) {
      const at = far(law.exponents);
      const left = system.algebra.monomial(wordAt(system.words, law.lhs, at));
      expect(system.print(system.normalForm(left))).toBe(system.print(system.setting.schematic.at(law.rhs, at)));
    }
    expect(checkConcretely(system, { maxSize: 7 }, '').verdict).toBe('bounded');
  });
});

test('the report shows the lemmas and the cases', () => {
  const data = checkData(check(family(BRAID)));
  expect(data.lemmas).toMatchObject([{ text: 'y^(n + 1)*x*y -> x*y*x^(n + 1)', lemmas: ['lemma 1'] }]);
  expect(data.resolved.at(-1)).toMatchObject({ word: 'y*x^(n + 2)*y*x^(m + 2)*y*x', lemmas: ['lemma 1'] });
  expect(data.resolved.at(-1).cases).toContain('m ↦ 0');
  expect(checkText(data)).toMatch(/for all exponents[\s\S]*by induction on n/);
});

test('the power rule is a basis on one generator only', () => {
  expect(checkText(checkData(check(family(powerRule('x')))))).toContain('on the one generator x');
  expect(check(family(powerRule('x, y')), { stopAtFailure: true }).verdict).toBe('refuted');
});

test('a value that becomes 1 is covered only by relations that allow it', () => {
  const rules = (clause) =>
    `operators P; variables u, v; generators x; P(u)*P(v) -> P(u*P(v) + P(u)*v - u*v) ${clause}; P(x^n) -> x^n`;
  expect(check(family(rules('')))).toMatchObject({ verdict: 'proved' });
  expect(check(family(rules('where u != 1')), { maxSize: 4 })).toMatchObject({ verdict: 'bounded' });
});

test.each([15, 40])('a rule with exponents that is right up to n = %i is refuted just beyond', (last) => {
  const roots = Array.from({ length: last }, (_, i) => `(n - ${i + 1})`).join('*');
  const system = family(`generators x, D; D*x -> x*D + 1; D*x^n -> x^n*D + (n + ${roots})*x^(n - 1) where n >= 1`);
  expect(checkData(check(system)).failures[0].relations.join()).toContain(`n = ${last + 1}`);
  expect(check(system, { maxSize: 6 })).toMatchObject({
    verdict: 'bounded',
    reason: expect.stringContaining('a larger composition'),
  });
  expect(uniqueness(system, [], true).known).toBe(false);
});

test('an overlap that needs a large exponent is found', () => {
  expect(checkData(check(family('generators x, y; x^60 -> 0; y*x^n*y -> y'))).failures[0].relations).toContain(
    'r2 (n = 60)',
  );
});

test('a lemma that divides by a parameter says so', () => {
  const { verdict, assumes } = checkData(
    check(family('parameters q; generators x, L, D; D*x -> q*x*D + 1; D*L -> L*D; L*x^n*L -> 0')),
  );
  expect({ verdict, assumes }).toEqual({ verdict: 'proved', assumes: ['q - 1'] });
});

test('what the method does not cover is bounded, with the reason', () => {
  const system = family('product commutative; operators P; generators x; P(x^n) -> x^(n + 1)/(n + 1)');
  expect(check(system, { maxSize: 5 })).toMatchObject({
    verdict: 'bounded',
    reason: expect.stringContaining('does not commute'),
  });
});

test('a perturbed rule with exponents is refuted', () => {
  const k = fc.integer({ min: 1, max: 30 });
  const perturbed = fc.oneof(
    fc.tuple(k, k).map(([a, b]) => calculus(`n + (n - ${a})*(n - 1)/${b}`)),
    k.map((a) => calculus('n', `n + 1 + n*n*${a}`)),
    k.map((a) => BRAID.replace('-> x*y*x*x', `-> (1 + (n - 2)*(n - ${a}))*x*y*x*x`)),
    k.map((a) => BRAID.replace('n >= 2', `n >= ${2 + a}`)),
  );
  fc.assert(
    fc.property(perturbed, (statements) => {
      expect(check(usable(statements), { stopAtFailure: true }).verdict).toBe('refuted');
    }),
    { numRuns: 6 },
  );
});
