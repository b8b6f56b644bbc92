import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ambiguities, check, printWord, WordPool } from '../../src/index.ts';
import { linearPattern, systemOf } from '../support/arbitraries.ts';
import { show } from '../support/naive.ts';

it('finds among many patterns the rewrites that trying each finds, in the same sequence', () => {
  const patterns = fc.sample(linearPattern(['x', 'y'], ['P'], false, 6), { numRuns: 250, seed: 1 });
  const relations = [...new Set(patterns.map((lhs) => `${show(lhs)} -> 0`))].filter((text) => /[uvw]/.test(text));
  const system = systemOf({ operators: ['P'], generators: ['x', 'y'], nonunital: true, relations });
  const rules = system.rules.toArray();
  const found = (rewrites) => rewrites.map(({ rule, lhs }) => `${rules.indexOf(rule)} ${printWord(system.words, lhs)}`);
  expect(rules.length).toBeGreaterThan(64);
  for (const word of new WordPool(system.words, system.words.alphabet.generators).ofSize(5))
    expect(found(system.reducer.index.rewritesAtEnd(word))).toEqual(found(rules.flatMap((r) => r.rewritesAtEnd(word))));
});

it.each(['P(#*u) -> #*P(u)', 'P(u*#) -> P(u)*#', '#*P(u) -> 0', 'P(u)*# -> 0'])(
  'finds the overlaps of many patterns like %s in linearly many steps',
  (shape) => {
    const generators = Array.from({ length: 300 }, (_, i) => `x${i}`);
    const relations = generators.map((x) => shape.replaceAll('#', x));
    const system = systemOf({ operators: ['P'], generators, nonunital: true, relations });
    expect(system.words.budget.within({ maxSteps: 300 * 100 }, () => ambiguities(system))).toEqual({ ambiguities: [] });
  },
);

it('pays for the length of each overlap of a long word', () => {
  const system = systemOf({ generators: ['x'], relations: ['x^20000 -> 1'] });
  const { verdict, checked } = system.words.budget.within({ maxSteps: 1_000_000 }, () => check(system));
  expect(verdict).toBe('undecided');
  expect(checked).toBeLessThan(100);
});

it.each([
  // u = x*x*x gives y = 0, which reduces the remainder y.
  ['undecided', ['P(u) -> 0', 'P(x) -> y', 'P(u) = P(x*x*x) + y']],
  ['undecided', ['P(u) -> 0', 'P(x) -> y', 'P(u) = P(x^30) + y']],
  // No instance leads with x, which matches no term.
  ['refuted', ['P(u) -> 0', 'P(x) -> x', 'P(u) = P(y^9)']],
])('is %s where a term lacks a variable: %j', (verdict, relations) =>
  expect(check(systemOf({ operators: ['P'], generators: ['x', 'y'], order: 'deglex', relations })).verdict).toBe(
    verdict,
  ),
);
