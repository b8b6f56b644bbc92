// Certificates with sorts that were written without the engine, and are valid.

import { expect, test } from 'vitest';
import { type Certificate, verificationData, verify } from '../src/index.ts';
import { ambiguity, at, proved, refuted, step } from './guards/forge.ts';
import { symmetric } from './guards/forgeries/arbitrary.ts';
import { sorted } from './guards/forgeries/sorts.ts';

const reportOf = (certificate: Certificate) => verificationData(verify({ ...certificate, format: 3 }));

test('left sides that meet only in a word without a sort make no ambiguity', () => {
  expect(reportOf(proved(sorted({ relations: ['x*w -> w', 's -> 1'] }))).reason).toBeNull();
});

test('a proof lists the ambiguities of each sort, and the report states the sorts', () => {
  const composition = ambiguity('x*y*e', at('⋆*e'), at('x*⋆', 'r2'), step('1', '⋆', 'r3'));
  const report = reportOf(proved(sorted({ relations: ['x*y -> 0', 'y*e -> e', 'x*e -> 0'] }), composition));
  expect(report).toMatchObject({ reason: null, parts: ['basic', 'sorts'] });
  expect(report.setting).toContain('sorts R (with 1), M, S (with 1); products R*R = R, R*M = M, S*S = S');
});

test('a variable matches no word of another sort', () => {
  const given = sorted({ relations: ['y*w -> 0', 'x*x*x -> y*x', 'x*x*x -> 0'] });
  expect(reportOf(refuted('y*x', given, step('-1', '⋆', 'r2'), step('1', '⋆', 'r3'))).reason).toBeNull();
});

test('the ascending words are a basis of the symmetric algebra of any space', () => {
  const report = reportOf(symmetric());
  expect(report).toMatchObject({ reason: null, parts: ['basic', 'sorts', 'arbitrary'] });
  expect(report.claim).toContain('over every algebra A');
  expect(report.relations).toEqual(['r1: i(a)*i(b) -> i(b)*i(a) where a > b']);
});
