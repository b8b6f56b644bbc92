import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isGeneric } from '../../../scalars/src/rings/coefficients.ts';
import {
  certificateOfCheck,
  certificateOfCompletion,
  check,
  compile,
  complete,
  completedTheory,
  defineTheory,
  parseTheoryFile,
  verificationData,
  verifyCertificate,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const read = (text: string, set = {}) =>
  compile(parseTheoryFile({ name: 't', text: text.replaceAll('; ', '\n') }), { set });
const value = (system, text: string) => system.print(system.parse(text));
const OMEGA = 'parameters w; assume w^2 + w + 1 = 0';
const isAccepted = (text: string) => {
  try {
    return read(text) !== undefined;
  } catch (error) {
    if (!/not irreducible/.test(String(error))) throw error;
    return false;
  }
};

describe('arithmetic', () => {
  test('a cubic field multiplies as the matrices of its companion form', () => {
    const system = read('parameters w; assume w^3 = w + 2');
    const timesW = ([a, b, c]) => [2 * c, a + c, b];
    const text = ([a, b, c]) => `((${a}) + (${b})*w + (${c})*w^2)`;
    const small = fc.integer({ min: -9, max: 9 });
    const vector = fc.tuple(small, small, small);
    const property = fc.property(vector, vector, (u, v) => {
      const columns = [v, timesW(v), timesW(timesW(v))];
      const product = [0, 1, 2].map((i) => u.reduce((sum, c, j) => sum + c * columns[j][i], 0));
      expect(value(system, `${text(u)}*${text(v)}`)).toBe(value(system, text(product)));
      if (v.some(Boolean)) expect(value(system, `${text(product)}/${text(v)}`)).toBe(value(system, text(u)));
    });
    fc.assert(property, { seed: 1, numRuns: runs(40) });
  });

  test.each([
    ['parameters i, r; assume i^2 = -1; assume r^2 = 2', '((1 + i)/r)^2', 'i'],
    ['parameters r, i; assume r^2 = i; assume i^2 = -1', 'r^4', '-1'],
    ['parameters w; assume 2w^2 = 3', '1/w', '2/3*w'],
    ['parameters w; assume w + 1/w = 1', 'w^600000003', '-1'],
    [`${OMEGA}; parameters q`, '(q^2 + q + 1)/(q - w)', 'q + w + 1'],
    [`${OMEGA}; parameters a; assume a = w^2; assume w^3 = 1`, 'a', '-w - 1'],
    ['parameters a; assume 2a = 1', 'a', '1/2'],
    ['field GF(2); parameters a; assume a^8 + a^4 + a^3 + a + 1 = 0', '1/(a^6 + a^4 + a + 1)', 'a^7 + a^6 + a^3 + a'],
  ])('%s: %s', (theory, expression, result) => expect(value(read(theory), expression)).toBe(result));

  test('a root is not generic, is inherited, and gives way to a value that meets its equation', () => {
    expect([OMEGA, `${OMEGA}; parameters q`].map((t) => isGeneric(read(t).algebra.ring))).toEqual([false, true]);
    const parent = defineTheory({ parameters: ['w'], assumptions: ['w^2 + w + 1 = 0'] });
    expect(value(compile(defineTheory({ extends: parent })), 'w^3')).toBe('1');
    expect(value(read(`field GF(7); ${OMEGA}`, { w: 2 }), 'w')).toBe('2');
    expect(() => read(OMEGA, { w: 2 })).toThrow('do not meet');
  });
});

describe('irreducibility', () => {
  // Gauss's count of the monic irreducible polynomials of degree n over GF(q).
  test.each([
    ['field GF(2)', ['0', '1'], 6, 9],
    ['field GF(3)', ['0', '1', '2'], 4, 18],
    [`field GF(2); ${OMEGA}`, ['0', '1', 'w', 'w^2'], 3, 20],
  ])('%s has the known number', (field, elements, degree, count) => {
    let polynomials = ['1'];
    for (let i = 0; i < degree; i++) polynomials = polynomials.flatMap((f) => elements.map((c) => `(${f})*t + ${c}`));
    expect(polynomials.filter((f) => isAccepted(`${field}; parameters t; assume ${f} = 0`))).toHaveLength(count);
  });

  test('polynomials that split modulo every prime are accepted', () => {
    for (const f of ['t^4 + 1', 't^8 - 40t^6 + 352t^4 - 960t^2 + 576'])
      expect(isAccepted(`parameters t; assume ${f} = 0`)).toBe(true);
  });

  test.each([
    ['parameters w; assume w^3 = 1', 'w - 1'],
    ['parameters w; assume w^4 + 4 = 0', 'w^2 + 2*w + 2'],
    ['parameters w; assume 9w^2 = 4', 'w - 2/3'],
    ['parameters w; assume w^2 = 0', 'factors w and w'],
    ['parameters a, b, c; assume a^2 = 2; assume b^2 = 3; assume c^2 = 6', 'c - a*b'],
    [`field GF(2); ${OMEGA}; parameters t; assume t^2 = w`, 'factors t + w + 1 and t + w + 1'],
    [`field ZZ; ${OMEGA}`, 'only to a field'],
    [`${OMEGA}; assume w^3 != 1`, 'do not meet'],
  ])('%s is refused', (theory, message) => expect(() => read(theory)).toThrow(message));
});

describe('certificates', () => {
  const plane = `${OMEGA}; generators x, y; relation y*x = w*x*y; relation y^3 = x^3`;
  const failing = `${OMEGA}; parameters p, q; generators x, y; relation (p^2 + w*q)*y*x = x*y; relation y^2 = w*x^2`;
  const withRoots = (certificate, ...roots) =>
    verifyCertificate({ ...certificate, theory: { ...certificate.theory, roots } });

  test('a proof holds at the roots of its polynomial and of no other', () => {
    const certificate = certificateOfCheck(check(read(plane)));
    expect([certificate.format, certificate.claim.kind]).toEqual([2, 'proved']);
    expect(verificationData(verifyCertificate(certificate)).setting).toContain('w is any root of w^2 + w + 1');
    expect(withRoots(certificate).valid).toBe(false);
    for (const polynomial of ['w^2 + 1', '1', '0', 'x'])
      expect(withRoots(certificate, { name: 'w', polynomial }).valid).toBe(false);
    expect(withRoots(certificate, { name: 'z', polynomial: 'w^2 + w + 1' }).valid).toBe(false);
    expect(() => verifyCertificate({ ...certificate, format: 1 })).toThrow('no such field');
  });

  test('a refutation fails if its remainder vanishes at one root', () => {
    const certificate = certificateOfCheck(
      check(read('parameters w; generators x, y; relation x*y = w*x; relation y*y = y')),
    );
    expect([certificate.format, certificate.claim.kind]).toEqual([1, 'refuted']);
    const at = (polynomial: string) => withRoots({ ...certificate, format: 2 }, { name: 'w', polynomial });
    expect(at('(w^2 + 1)*(w - 2)').valid).toBe(true);
    expect(at('w^3 - 1')).toMatchObject({ valid: false, reason: expect.stringContaining('some of the roots') });
  });

  test('roots go with free parameters, in certificates and in the completed file', () => {
    expect(verifyCertificate(certificateOfCheck(check(read(failing)))).valid).toBe(true);
    const completion = complete(read(failing), { trace: true });
    expect(verifyCertificate(certificateOfCompletion(completion)).valid).toBe(true);
    const reread = read(completedTheory(completion));
    expect([check(reread).verdict, value(reread, 'w^3')]).toEqual(['proved', '1']);
  });
});
