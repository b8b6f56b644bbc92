import { check, compile, complete, defineTheory } from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { integroDifferential } from '../src/index.ts';

// The check takes every ambiguity, also those that completion leaves out.
test.each([
  ['rules that are only added', 0, ['e'], ['P(e) = e - 1'], 7],
  ['rules that are dropped', 0, ['e', 'f'], ['P(e) = f', 'd(e) = e*e', 'e*f = 1'], 5],
  ['a base that makes words larger', 1, ['e'], ['P(e) = e - 1'], 5],
])('a bounded completion passes the check, with %s', (_, lambda, generators, relations, maxSize) => {
  const input = compile(defineTheory({ extends: integroDifferential, set: { lambda }, generators, relations }));
  expect(check(input, { maxSize }).verdict).toBe('refuted');
  const { system, status } = complete(input, { maxSize });
  expect(status).toBe('bounded');
  expect(check(system, { maxSize }).verdict).toBe('bounded');
});
