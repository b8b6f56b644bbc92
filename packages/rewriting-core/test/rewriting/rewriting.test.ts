import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyStep, Budget, compile, defineTheory, printScalar } from '../../src/index.ts';
import {
  anyOf,
  homogeneousRelation,
  relationText,
  systemOf,
  treeOf,
  VARIABLES,
  wordOf,
} from '../support/arbitraries.ts';
import { allWords, idealAmong, matches, places, show, size, variablesIn } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const ROTA_BAXTER = { operators: ['P'], relations: ['P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + P(u*v)'] };

describe('the reducer', () => {
  const bySize = allWords(['x'], ['P'], true, 5);

  it('finds a word reducible exactly when a naive matcher does, with repeated and empty variables', () =>
    fc.assert(
      fc.property(anyOf(allWords(['u', 'v', 'x'], ['P'], true, 5).slice(2)), (lhs) => {
        fc.pre(size(lhs) > variablesIn(lhs).length);
        const system = systemOf({ operators: ['P'], generators: ['x'], relations: [`${show(lhs)} -> 0`] });
        return bySize
          .flat()
          .every(
            (word) =>
              system.isIrreducible(wordOf(system, word)) ===
              places(word).every(({ subword }) => matches(lhs, subword, VARIABLES).length === 0),
          );
      }),
      { numRuns: runs(60) },
    ));

  it('gives an irreducible element of the same class, and the trace leads there', () =>
    fc.assert(
      fc.property(
        fc.array(homogeneousRelation(['x'], ['P'], true, 4), { minLength: 1, maxLength: 2 }),
        fc.array(anyOf([bySize[5]]), { minLength: 5, maxLength: 20 }),
        (relations, words) => {
          const system = systemOf({
            field: 'GF(101)',
            operators: ['P'],
            generators: ['x'],
            relations: relations.map(relationText),
          });
          const f = system.parse(words.map((word, i) => `${i + 1}*${show(word)}`).join(' + '));
          const result = system.normalForm(f);
          const difference = system.algebra.sub(f, result).terms();
          const ideal = idealAmong(bySize[5], relations, VARIABLES);
          expect(
            ideal.has(
              difference.map(({ word, coefficient }) => [
                treeOf(system, word),
                Number(printScalar(system.algebra.ring, coefficient)),
              ]),
            ),
          ).toBe(true);
          expect(result.words.every((word) => system.isIrreducible(word))).toBe(true);
          expect(system.print(system.trace(f).steps.reduce(applyStep, f))).toBe(system.print(result));
        },
      ),
      { numRuns: runs(60) },
    ));

  it('counts the terms of P(x1)...P(xn) by the little Schröder numbers', () => {
    const system = systemOf(ROTA_BAXTER);
    const product = (n: number) => Array.from({ length: n }, (_, i) => `P(x${i})`).join('*');
    expect([1, 2, 3, 4, 5, 6, 7].map((n) => system.reduce(product(n)).length)).toEqual([1, 3, 11, 45, 197, 903, 4279]);
    expect(system.normalForm(system.parse(product(6))).equals(system.reduce(product(6)))).toBe(true);
  });

  it('needs no call stack for a long word or a long reduction', () => {
    const system = systemOf({ generators: ['x', 'y'], relations: ['y*x -> x*y'] });
    expect(system.normalForm(system.parse('y^100000*x')).equals(system.parse('x*y^100000'))).toBe(true);
  });

  it.each([
    [['x -> y', 'y -> x'], 'x', 'loop'],
    [['x -> x*x'], 'x', 'loop'],
    [['1 -> x'], 'y', 'loop'],
    [['P(u) -> P(P(u))'], 'P(x)', 'loop'],
    [['P(u) -> P(u*x)'], 'P(x)', /size|steps/],
  ])('stops on %s', (relations, text, kind) => {
    const system = systemOf({ operators: ['P'], generators: ['x', 'y'], relations });
    const attempt = () => system.words.budget.within({ maxSteps: 100_000 }, () => system.reduce(text));
    expect(attempt).toThrow(expect.objectContaining({ name: 'LimitError', kind: expect.stringMatching(kind) }));
  });

  it('is still right after it was stopped at any point', () => {
    const text = 'P(x)*P(y)*P(x*P(y))*P(1)*P(x)';
    const expected = systemOf(ROTA_BAXTER);
    for (let maxSteps = 1; maxSteps < 600; maxSteps += 23) {
      const budget = new Budget();
      const system = compile(defineTheory({ ...ROTA_BAXTER, variables: VARIABLES }), { budget });
      const f = system.parse(text);
      expect(() => budget.within({ maxSteps }, () => system.normalForm(f))).toThrow(/steps/);
      expect(system.print(system.normalForm(f))).toBe(expected.print(expected.reduce(text)));
    }
  });
});

it('keeps the terms that stand before a sum of scalars', () => {
  const system = systemOf({ parameters: ['a'] });
  expect(system.print(system.reduce('x + (1 - 2)*y + (a - 1)*(x + (2 + 3)*y)'))).toBe('(5*a - 6)*y + a*x');
});

it('raises an element that reduces to a scalar to a high power at once', () => {
  const system = systemOf({ operators: ['P'], relations: ['P(1) -> -1'] });
  expect(system.print(system.reduce('(P(1)^999999)^999999'))).toBe('-1');
});
