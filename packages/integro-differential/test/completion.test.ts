import { check, compile, complete, defineTheory, WordPool } from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { commutativeIntegroDifferential, integroDifferential } from '../src/index.ts';

// The check takes every ambiguity, also those that completion leaves out.
test.each([
  ['rules that are only added', 0, ['e'], ['P(e) = e - 1'], 7],
  ['rules that are dropped', 0, ['e', 'f'], ['P(e) = f', 'd(e) = e*e', 'e*f = 1'], 5],
  ['left sides of several factors', 0, ['e'], ['P(e) = e*e'], 6],
  ['a base that makes words larger', 1, ['e'], ['P(e) = e - 1'], 5],
])('a bounded completion passes the check, with %s', (_, lambda, generators, relations, maxSize) => {
  const input = compile(defineTheory({ extends: integroDifferential, set: { lambda }, generators, relations }));
  expect(check(input, { maxSize }).verdict).toBe('refuted');
  const { system, status } = complete(input, { maxSize });
  expect(status).toBe('bounded');
  expect(check(system, { maxSize }).verdict).toBe('bounded');
});

test('so does a commutative one', () => {
  const relations = ['P(e) = e - 1', 'd(d(f)) = e*f'];
  const theory = { extends: commutativeIntegroDifferential, set: { lambda: 0 }, generators: ['e', 'f'], relations };
  expect(check(complete(compile(defineTheory(theory)), { maxSize: 5 }).system, { maxSize: 5 }).verdict).toBe('bounded');
});

test.each([integroDifferential, commutativeIntegroDifferential])('$name offers only its leading words', (theory) => {
  const system = compile(defineTheory({ extends: theory, set: { lambda: 0 }, generators: ['x', 'y'] }));
  const { algebra, words, compare } = system;
  const [family] = theory.parent?.commutative?.families ?? theory.families;
  const pool = new WordPool(words, words.alphabet.generators, (word) => system.isIrreducible(word));
  const setting = { algebra, compare, normalize: (f: typeof algebra.zero) => f, parameter: () => algebra.ring.zero };
  const offered = [...(family.sufficient?.(setting, 6, (size) => pool.ofSize(size)) ?? [])];
  expect(offered.length).toBeGreaterThan(30);
  expect(offered.filter((word) => words.size(word) !== 6 || family.on(setting)(word).length !== 1)).toEqual([]);
});
