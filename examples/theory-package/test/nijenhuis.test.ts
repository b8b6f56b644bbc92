import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certificateOfCheck, check, compile, defineTheory, verifyCertificate } from '@shirshov/rewriting-core';
import { freeNijenhuisAlgebra, nijenhuis } from '../src/index.js';

test('the identity is a Gröbner-Shirshov basis, and the verifier accepts the proof', () => {
  const report = check(compile(nijenhuis));
  assert.equal(report.verdict, 'proved');
  assert.equal(verifyCertificate(certificateOfCheck(report)).valid, true);
});

test('the deformed product N(a)b + aN(b) - N(ab) is associative', () => {
  const algebra = freeNijenhuisAlgebra(['x', 'y', 'z']);
  const times = (a: string, b: string): string => `(N(${a})*${b} + ${a}*N(${b}) - N(${a}*${b}))`;
  const associator = `${times(times('x', 'y'), 'z')} - ${times('x', times('y', 'z'))}`;
  assert.equal(algebra.parse(associator).isZero(), false);
  assert.equal(algebra.reduce(associator).isZero(), true);
});

test('another theory can extend this one', () => {
  const involutive = defineTheory({ extends: nijenhuis, variables: ['u'], relations: ['N(N(u)) -> u'] });
  const system = compile(involutive);
  assert.equal(system.print(system.reduce('N(N(N(x)))')), 'N(x)');
});
