import {
  type Certificate,
  certificateOfCheck,
  certificateText,
  check,
  compile,
  parseCertificate,
  parseTheoryFile,
  verificationData,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { arbitraryMethods } from '../src/index.ts';

function certified(statements: string): Certificate {
  const system = compile(parseTheoryFile({ name: 'test', text: statements.replace(/[;\n] +/g, '\n') }));
  return certificateOfCheck(check(system.withMethods([...arbitraryMethods, ...system.methods])));
}

const reportOf = (certificate: Certificate) =>
  verificationData(verifyCertificate(parseCertificate(certificateText(certificate))));

const ENVELOPING = `sorts L, U; arbitrary L; products U*U = U; operators [,]: L × L -> L, i: L -> U; variables a, b, c: L
  identity [a, a] = 0; identity jacobi: [[a, b], c] + [[b, c], a] + [[c, a], b] = 0
  relation i(a)*i(b) -> i(b)*i(a) + i([a, b]) where a > b`;
const OVER = 'sorts A, R; arbitrary A; products A*A = A, R*R = R; variables a, b: A; variables u, v: R';
const ROTA_BAXTER = `${OVER}; parameters lambda; operators i: A -> R, P: R -> R
  relation i(a)*i(b) -> i(a*b); relation P(u)*P(v) -> P(u*P(v) + P(u)*v + lambda*u*v)`;
const EVALUATION = `${OVER}; operators e: A -> scalar, M: A -> R; generators E: R
  relation e(a*b) = e(a)*e(b); relation e(1) = 1
  relation M(1) -> 1; relation M(a)*M(b) -> M(a*b); relation E*M(a) -> e(a)*E`;

test.each([
  ['the enveloping algebra', ENVELOPING],
  [
    'the enveloping algebra in characteristic 2',
    `${ENVELOPING.replace('identity [a, a] = 0', 'relation [a, a] = 0; relation [a, b] = [b, a]')}; field GF(2)`,
  ],
  ['the free Rota-Baxter algebra', `${ROTA_BAXTER}; nonunital`],
  ['the free Rota-Baxter algebra with a unit', `${ROTA_BAXTER}; relation i(1) -> 1`],
  ['a ring of operators with an evaluation', EVALUATION],
])('the kernel confirms the basis of %s over any algebra, but not without the compositions', (_, statements) => {
  const certificate = certified(statements);
  expect(reportOf(certificate)).toMatchObject({
    reason: null,
    conditional: false,
    parts: ['basic', 'sorts', 'arbitrary'],
  });
  expect(reportOf({ ...certificate, compositions: [] }).reason).toContain('is missing');
});

test('the proof of the theorem of Poincaré, Birkhoff and Witt needs the Jacobi identity and the lemma', () => {
  const certificate = certified(ENVELOPING);
  const compositions = certificate.compositions.map((one) => ({
    ...one,
    steps: one.steps.filter(({ relation }) => relation !== 'jacobi'),
  }));
  expect(reportOf({ ...certificate, compositions }).reason).toContain('do not add up');
  const withoutLemma = certificate.compositions.filter(({ alternates }) => alternates === undefined);
  expect(reportOf({ ...certificate, compositions: withoutLemma }).reason).toContain('is not known to hold');
});
