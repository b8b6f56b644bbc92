import {
  type Certificate,
  certificateText,
  parseCertificate,
  verificationData,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { certificateOfSolution, solve } from '../src/index.ts';

const certified = (text: string, fundamental?: string[]): Certificate => {
  const [equation, ...conditions] = text.split(' | ');
  return certificateOfSolution(solve({ equation, conditions, fundamental }));
};
const reportOf = (text: string) => verificationData(verifyCertificate(parseCertificate(text)));

/** The certificate with one printed formula changed, for each formula of the answer. */
function spoiled(certificate: Certificate): string[] {
  const { kernels = [], values = [], solution = [], witness = [] } = certificate.boundary ?? {};
  const changes = <A>(field: string, all: readonly A[], change: (a: A) => A): string[] =>
    all.map((a, k) =>
      JSON.stringify({ ...certificate, boundary: { ...certificate.boundary, [field]: all.with(k, change(a)) } }),
    );
  const more = (formula: string): string => `${formula} + x^5/10^9`;
  return [
    ...changes('kernels', kernels, (piece) => ({ ...piece, below: more(piece.below) })),
    ...changes('kernels', kernels, (piece) => ({ ...piece, above: more(piece.above) })),
    ...changes('values', values, (term) => ({ ...term, coefficient: more(term.coefficient) })),
    ...changes('solution', solution, more),
    ...changes('witness', witness, more),
  ];
}

test.each<[string, string, string[]?]>([
  ["u'' + u = f | u(0) = 0 | u(pi/3) = 1", 'proved'],
  ["u'' = x | u(0) = 1 | int(exp(x)*u', 1/3, 1) = 2", 'proved'],
  ["m*u'' + c*u' + k*u = f | u(0) = a | u'(0) = 0", 'proved'],
  ["u'' = f | u(0) = 0 | u''(1) + u(1) = 0", 'proved'],
  ["u' + v' = f; u - v = g | u(0) = 0", 'proved'],
  ["exp(x)*u'' - exp(x)*u' = f | u(0) = 0 | u(1) = 0", 'proved', ['1', 'exp(x)']],
  ["x^2*u'' - 2*x*u' + 2*u = f | u(1) = 0 | int(u, 1, 2) = 1", 'proved', ['x', 'x^2']],
  ["(2 + sin(x))*u' - cos(x)*u = f | u(0) + u(pi) = 0", 'proved', ['2 + sin(x)']],
  ["u'' + u = f | u(0) = 0 | u(pi) = 0", 'refuted'],
])('the kernel accepts the answer to %s, and none with a changed formula', (text, kind, fundamental) => {
  const certificate = certified(text, fundamental);
  expect(reportOf(certificateText(certificate))).toMatchObject({ valid: true, kind });
  const verdicts = spoiled(certificate).map((forgery) => reportOf(forgery).valid);
  expect(new Set(verdicts)).toEqual(new Set([false]));
});

test('the report states the problem, and lists each assumption once', () => {
  const { relations, assumes } = reportOf(
    certificateText(certified("u'' - (a + b)*u' + a*b*u = f | u(0) = 0 | u(1) = 2")),
  );
  expect(relations.slice(1)).toEqual(['u(0) = 0', 'u(1) = 2']);
  expect(assumes).toHaveLength(2);
});
