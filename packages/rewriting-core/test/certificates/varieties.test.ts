import { expect, test } from 'vitest';
import {
  type Certificate,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfReduction,
  check,
  complete,
  verifyCertificate,
} from '../../src/index.ts';
import { systemOf, withTheory } from '../support/certificates.ts';

const CIRCLE = 'parameters s, c; assume s^2 + c^2 = 1; generators x, y';
const leibniz = (equation: string) =>
  systemOf(
    `parameters b, c, e; assume ${equation}; operators d; variables u, v; nonunital; ` +
      'relation d(u*v) -> b*(u*d(v) + d(u)*v) + c*d(u)*d(v) + e*u*v',
  );
const isValid = (certificate: Certificate): boolean => verifyCertificate(certificate).valid;

test('a proof on a variety is verified in the kernel alone, and on no other variety', () => {
  const certificate = certificateOfCheck(check(leibniz('b^2 = b + c*e')));
  expect(certificate).toMatchObject({ format: 3, claim: { kind: 'proved' }, theory: { equations: ['b^2 - c*e - b'] } });
  expect(verifyCertificate(certificate)).toMatchObject({ parts: ['basic', 'varieties'], consulted: [], unchecked: [] });
  for (const equations of [[], ['b^2 - c*e']]) expect(isValid(withTheory(certificate, { equations }))).toBe(false);
});

test('a refutation fails once a component is added on which the identity holds', () => {
  const certificate = certificateOfCheck(check(leibniz('c*e = 2')));
  expect([certificate.claim.kind, isValid(certificate)]).toEqual(['refuted', true]);
  for (const second of ['b^2 - b - 2', 'b - 2'])
    expect(isValid(withTheory(certificate, { equations: ['c*e - 2', second] }))).toBe(false);
  expect(isValid(withTheory(certificate, { equations: ['c*e - 2', '(b - 2)*(b - 5)'] }))).toBe(false);
  expect(isValid(withTheory(certificate, { equations: ['c*e - 2', 'b - 5'] }))).toBe(true);
});

test('the divisors are assumed, and none can be left out', () => {
  const system = systemOf(`${CIRCLE}; relation (1 - c)*y*x = x*y + s*x`);
  const certificate = certificateOfReduction(system, system.trace(system.parse('y*y*x/(s + 2)')));
  expect([certificate.assumes, isValid(certificate)]).toEqual([['c - 1', 's + 2'], true]);
  for (const kept of certificate.assumes) expect(isValid({ ...certificate, assumes: [kept] })).toBe(false);
});

test.each([
  `${CIRCLE}; relation s*y*y = c*x*y + x*x; relation y*x*y = (1 + c)*x*x*x`,
  `product commutative; ${CIRCLE}; relation s*x*y = c*x + 1; relation y*y = s*x`,
  `product commutative; field GF(5); ${CIRCLE}; relation s*y*y = c*x*y + x; relation x*x*y = c*y`,
])('the completion of %s is verified', (theory) => {
  const certificate = certificateOfCompletion(complete(systemOf(theory), { trace: true }));
  expect([certificate.compositions.length > 0, isValid(certificate)]).toEqual([true, true]);
});
