import {
  type Certificate,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
  certificateText,
  check,
  compile,
  complete,
  defineTheory,
  parseCertificate,
  type TheoryDefinition,
  verificationData,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { lie } from '../src/index.ts';

const over = (definition: TheoryDefinition) => compile(defineTheory({ product: lie, ...definition }));
const operated = (relations: string[], more: TheoryDefinition = {}) =>
  over({ operators: ['d', 'P'], parameters: ['lambda'], variables: ['u', 'v'], relations, ...more });
const replayed = (certificate: Certificate) =>
  verificationData(verifyCertificate(parseCertificate(certificateText(certificate))));
const VALID = { reason: null, conditional: false, consulted: [], parts: ['basic', 'commutative', 'lie'] };

const ROTA_BAXTER = '[P(u), P(v)] = P([P(u), v] + [u, P(v)] + lambda*[u, v])';
const DERIVATION = 'd([u, v]) = [d(u), v] + [u, d(v)]';
const INWARDS = { order: 'weight(d = 2n)' };

test.each<[string[], TheoryDefinition?]>([
  [[ROTA_BAXTER]],
  [[ROTA_BAXTER], { field: 'GF(2)' }],
  [['[P(u), P(v)] = P([P(u), v] + [u, P(v)] - P([u, v]))']],
  [['lambda*[P(u), P(v)] = lambda*P([P(u), v] + [u, P(v)]) + [u, v]']],
  [[DERIVATION], INWARDS],
  [['P(P(u)) = P(u)', 'd(P(u)) = P(u)']],
])('the proof of %j %j is valid, and is not without its steps', (relations, more) => {
  const certificate = certificateOfCheck(check(operated(relations, more)));
  expect(replayed(certificate)).toMatchObject({ ...VALID, kind: 'proved' });
  expect(replayed(certificate).claim).toContain('free Lie algebra with operators, for every generating set');
  expect(certificate.format).toBe(3);
  expect(replayed({ ...certificate, compositions: [] }).reason).toContain('is missing');
});

test('the steps for a Rota-Baxter operator prove nothing about a wrong sign', () => {
  const certificate = certificateOfCheck(check(operated([ROTA_BAXTER])));
  const relations = certificate.theory.relations.map((r) => ({ ...r, right: r.right.replace(' - ', ' + ') }));
  expect(replayed({ ...certificate, theory: { ...certificate.theory, relations } }).reason).toContain('do not add up');
});

test.each<[string[], TheoryDefinition?]>([
  [['[P(u), P(v)] = P([P(u), v] - [u, P(v)])']],
  [['[P(u), P(v)] = P([P(u), v] + [u, P(v)]) + P(P([u, v]))']],
  [['d([u, v]) = 2*[d(u), v] + 2*[u, d(v)]'], INWARDS],
])('the refutation of %j is valid', (relations, more) =>
  expect(replayed(certificateOfCheck(check(operated(relations, more))))).toMatchObject({ ...VALID, kind: 'refuted' }),
);

test.each<TheoryDefinition>([{}, { field: 'GF(3)' }, { order: 'weight(x = 5)' }, { operators: ['P'] }])(
  'a presentation %j is refuted, completed and then proved',
  (more) => {
    const system = over({ generators: ['x', 'y'], relations: ['[x, [x, y]] = 0', '[y, [y, [y, x]]] = 0'], ...more });
    expect(replayed(certificateOfCheck(check(system)))).toMatchObject({ ...VALID, kind: 'refuted' });
    const completion = complete(system, { trace: true });
    expect(replayed(certificateOfCompletion(completion))).toMatchObject({ ...VALID, kind: 'complete' });
    expect(replayed(certificateOfCheck(check(completion.system)))).toMatchObject({ ...VALID, kind: 'proved' });
    const [f, g] = [system.parse('[[y, [y, x]], [y, x]]'), system.algebra.zero];
    expect(replayed(certificateOfEquality(system, f, g))).toMatchObject({ ...VALID, kind: 'equal' });
  },
);

test('a reduction with operators is valid', () => {
  const system = operated([ROTA_BAXTER], { generators: ['x', 'y'] });
  const certificate = certificateOfReduction(system, system.trace(system.parse('[P(y), [P(x), P([x, y])]]')));
  expect(certificate.compositions[0].steps.length).toBeGreaterThan(1);
  expect(replayed(certificate)).toMatchObject({ ...VALID, kind: 'reduce' });
});

test('a verdict that the kernel cannot check is refused with the reason', () => {
  const report = check(operated(['[P(u), P(u)] + P(u) = x', 'P(x) = 0'], { generators: ['x'] }), { maxSize: 4 });
  expect(report.verdict).toBe('refuted');
  expect(() => certificateOfCheck(report)).toThrow('is not linear in each variable');
});

test('a relation that holds only where u > v has no certificate', () => {
  const report = check(operated(['[P(u), P(v)] = P([P(u), v]) where u > v']));
  expect(() => certificateOfCheck(report)).toThrow('it holds for some values of its variables only');
});
