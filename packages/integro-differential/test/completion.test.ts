import {
  check,
  checkFamilyLaws,
  compile,
  complete,
  completionData,
  completionText,
  defineTheory,
  type RuleFamily,
  WordPool,
} from '@shirshov/rewriting-core';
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

const [byParts] = integroDifferential.families;
function citing(family: RuleFamily, generators = ['x']) {
  const { parent, order } = integroDifferential;
  const theory = defineTheory({ extends: parent, order, families: [family], theorem: 'a preprint' });
  return compile(defineTheory({ extends: theory, set: { lambda: 0 }, generators }));
}
const faults = (family: RuleFamily) =>
  checkFamilyLaws(family, citing(family), { maxSize: 5 }).counterexamples.map(({ message }) => message);

test('the law of the sufficient members is tested', () => {
  expect(faults(byParts)).toEqual([]);
  const listing = (sufficient: RuleFamily['sufficient']) => faults({ ...byParts, sufficient });
  expect(listing(() => [])).toEqual([expect.stringContaining('leaves out')]);
  expect(listing((setting, size, words) => byParts.sufficient?.(setting, size + 1, words))).toEqual([
    expect.stringContaining('among the words of size'),
  ]);
  // The members with an irreducible content do for the theory itself, but not once a relation is added.
  const minimal: RuleFamily['sufficient'] = (setting, size, irreducible) =>
    [...(byParts.sufficient?.(setting, size, irreducible) ?? [])].filter((word) =>
      irreducible(size - 1).includes(setting.algebra.words.content(word)),
    );
  expect(listing(minimal)).toEqual([expect.stringContaining('a completion with the relation')]);
  expect(faults({ ...byParts, operator: undefined })).not.toEqual([]);
});

test('a false theorem is trusted only on request, and is then named and found out', () => {
  // Without the members of size 5, the others are no basis.
  const on: RuleFamily['on'] = (setting) => (word) =>
    setting.algebra.words.size(word) === 5 ? [] : byParts.on(setting)(word);
  const careful = complete(citing({ ...byParts, on, sufficient: undefined }), { maxSize: 5 });
  expect(check(careful.input, { maxSize: 5 }).verdict).toBe('refuted');
  expect(check(careful.system, { maxSize: 5 }).verdict).toBe('bounded');
  expect(careful.reason).not.toContain('a preprint');

  const trusting = complete(citing({ ...byParts, on }), { maxSize: 5 });
  expect(trusting.status).toBe('bounded');
  expect(completionText(completionData(trusting), false)).toContain(
    'rests on a written proof, which it did not check: a preprint',
  );
  expect(faults({ ...byParts, on })).toEqual([expect.stringContaining('or the cited theorem is wrong')]);
});
