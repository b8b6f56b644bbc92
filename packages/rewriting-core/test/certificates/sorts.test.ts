import { describe, expect, test } from 'vitest';
import {
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
  check,
  complete,
  deglex,
} from '../../src/index.ts';
import { systemOf as read, verdictOf } from '../support/certificates.ts';

const systemOf = (statements: string) => read(statements.replace(/[;\n] +/g, '\n'));

const MODULE = 'sorts R, M; products R*R = R, R*M = M';
const ROTA_BAXTER = `${MODULE}; operators P: R -> R, Q: M -> M; variables u, v: R; variables w: M
  relation P(u)*P(v) = P(u*P(v)) + P(P(u)*v)`;
const RIGHT = `${ROTA_BAXTER}; relation P(u)*Q(w) = Q(u*Q(w)) + Q(P(u)*w)`;
const SL2 = `sorts U, V; products U*U = U, U*V = V; generators f, h, e: U; generators v: V
  relation e*f - f*e = h; relation h*e - e*h = 2*e; relation h*f - f*h = -2*f
  relation e*v = 0; relation h*v = 3*v; relation f^4*v = 0`;

describe.each([
  ['proved', RIGHT],
  ['proved', `${RIGHT}; nonunital`],
  ['refuted', `${ROTA_BAXTER}; relation P(u)*Q(w) = Q(u*Q(w)) - Q(P(u)*w)`],
  [
    'proved',
    `sorts R, M; products R*R = R, R*M = M, M*R = M; operators T: M -> R; variables w, z: M
     relation T(w)*T(z) = T(T(w)*z) + T(w*T(z))`,
  ],
  [
    'proved',
    `sorts R, M; products R*R = R, R*M = M, M*R = M; nonunital; operators d: R -> M; variables u, v: R
     relation d(u*v) -> d(u)*v + u*d(v)`,
  ],
  [
    'refuted',
    `sorts L, M; operators [,]: L × L -> L, A: L × M -> M; variables a, b, c: L; variables w: M
     relation A([a, b], w) -> A(a, A(b, w)); relation [[a, b], c] -> 2*[a, [b, c]]`,
  ],
])('a sorted theory that is %s', (kind, statements) => {
  test('has a valid certificate, which fails without its last composition', () => {
    const certificate = certificateOfCheck(check(systemOf(statements)));
    expect([certificate.format, certificate.claim.kind, verdictOf(certificate)]).toEqual([3, kind, 'valid']);
    expect(verdictOf({ ...certificate, compositions: certificate.compositions.slice(0, -1) })).not.toBe('valid');
  });
});

test('the claims of membership in a module are certified', () => {
  const system = systemOf(SL2);
  const [f, g] = ['e*f*v', '3*v'].map((text) => system.parse(text));
  const collapsing = systemOf(SL2.replace('f^4', 'f^3'));
  const certificates = [
    certificateOfReduction(system, system.trace(f)),
    certificateOfEquality(system, f, g),
    certificateOfEquality(collapsing, collapsing.parse('v'), collapsing.parse('0')),
    certificateOfCompletion(complete(collapsing, { trace: true })),
  ];
  expect(certificates.map(verdictOf)).toEqual(['valid', 'valid', 'valid', 'valid']);
  expect(certificates.map(({ theory }) => theory.sorts?.letters.v)).toEqual(['V', 'V', 'V', 'V']);
});

test('what the kernel does not take with sorts is refused', () => {
  const system = systemOf(`${MODULE}; generators x: R; generators e: M; relation x*e -> e`);
  const order = { name: 'mine', description: '', on: deglex.on };
  const report = { ...check(system), system: system.withRules(system.rules, order) };
  expect(() => certificateOfCheck(report)).toThrow('sorts together with code');
});

test.each(['operators t: R -> scalar', 'arbitrary R'])('with "%s", a reduction has no certificate', (statement) => {
  const system = systemOf(`sorts R; products R*R = R; ${statement}`);
  const one = system.parse('1');
  expect(() => certificateOfReduction(system, { start: one, steps: [], result: one })).toThrow('only a proof over any');
});
