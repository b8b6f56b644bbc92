import { describe, expect, test } from 'vitest';
import {
  byCount,
  byDepth,
  byWeight,
  type Compare,
  type Comparison,
  checkFamilyLaws,
  checkOrderLaws,
  compile,
  defineTheory,
  deglex,
  EMPTY,
  EQUAL,
  type FamilySetting,
  GREATER,
  LESS,
  type Order,
  orderBy,
  type Polynomial,
  type RuleFamily,
  type Word,
  type WordTable,
} from '../../src/index.ts';

const free = () => compile(defineTheory({ operators: ['P'] }));

const orderOf = (on: (words: WordTable, usual: Compare) => Comparison): Order => ({
  name: 'trial',
  description: 'trial',
  on: (words) => on(words, deglex.on(words).compare),
});

const brokenLaws = (order: Order, system = free()) =>
  checkOrderLaws(order, system, { maxSize: 3 }).counterexamples.map(({ law }) => law);

describe('the laws of orders', () => {
  test.each([deglex, orderBy(byCount('P')), orderBy(byWeight({ P: [2, -1] })), orderBy(byDepth('right', 'deeper'))])(
    'hold for $name',
    (order) => {
      expect(brokenLaws(order)).toEqual([]);
    },
  );

  test('catch ties', () => {
    const bySize = orderOf((words) => ({ compare: (a, b) => words.size(a) - words.size(b) }));
    expect(checkOrderLaws(bySize, free())).toEqual({
      counterexamples: [{ law: 'total', message: 'x and y differ, but neither is above the other' }],
      maxSize: 4,
      generators: ['x', 'y'],
    });
    expect(brokenLaws(orderOf(() => ({ compare: () => Number.NaN })))).toContain('total');
  });

  test('catch a comparison that is never negative', () => {
    const order = orderOf((_, usual) => ({ compare: (a, b) => Math.abs(usual(a, b)) }));
    expect(brokenLaws(order)).toContain('antisymmetric');
  });

  test('catch a cycle', () => {
    const order = orderOf((words, usual) => {
      const swapped = new Set([words.letter('x'), words.bracket(words.alphabet.operator('P'), EMPTY)]);
      return { compare: (a, b) => (swapped.has(a) && swapped.has(b) ? usual(b, a) : usual(a, b)) };
    });
    expect(checkOrderLaws(order, free(), { maxSize: 2 }).counterexamples[0]).toEqual({
      law: 'transitive',
      message: 'P(1) < x < y, but not P(1) < y',
    });
  });

  test('catch an order that descends for ever, with or without a unit', () => {
    const reversed = orderOf((_, usual) => ({ compare: (a, b) => usual(b, a) }));
    expect(brokenLaws(reversed)).toEqual(['least', 'subword']);
    expect(brokenLaws(reversed, compile(defineTheory({ operators: ['P'], nonunital: true })))).toEqual(['subword']);
  });

  test('catch an order that a bracket or a factor upsets', () => {
    for (const measure of ['breadth', 'depth'] as const) {
      const order = orderOf((words, usual) => ({
        compare: (a, b) => words[measure](a) - words[measure](b) || usual(a, b),
      }));
      expect(brokenLaws(order)).toContain('compatible');
    }
  });

  test('catch patterns that are compared as if variables were letters', () => {
    const order = orderOf((_, usual) => ({
      compare: usual,
      comparePatterns: (a, b) => (a === b ? EQUAL : usual(a, b) > 0 ? GREATER : LESS),
    }));
    expect(brokenLaws(order)).toEqual(['patterns']);
  });

  test('are asked only of normal words where the order says so', () => {
    const base = compile(defineTheory({ generators: ['x', 'y'], relations: ['y*x -> x*y'] }));
    const commutative = orderOf((words) => {
      const y = (word: Word) => words.factors(word).filter((factor) => factor === words.letter('y')).length;
      return { compare: (a, b) => words.size(a) - words.size(b) || y(a) - y(b) };
    });
    expect(brokenLaws(commutative, base)).toEqual(['total']);
    expect(brokenLaws({ ...commutative, normalWordsOnly: true }, base)).toEqual([]);
  });
});

describe('the laws of families', () => {
  type Members = <K>(setting: FamilySetting<K>, word: Word) => Polynomial<K>[];
  const lawsBrokenBy = (members: Members, operator?: string) => {
    const family: RuleFamily = {
      name: 'trial',
      description: 'trial',
      operator,
      on: (setting) => (word) => members(setting, word).map((polynomial) => ({ polynomial })),
    };
    return checkFamilyLaws(family, free(), { maxSize: 3 }).counterexamples.map(({ law }) => law);
  };
  const longWordsVanish: Members = ({ algebra }, word) =>
    algebra.words.size(word) > 2 ? [algebra.monomial(word)] : [];

  test('hold for a sound family', () => {
    expect(lawsBrokenBy(longWordsVanish)).toEqual([]);
  });

  test('catch a relation that leads with another word, or is zero', () => {
    const square: Members = ({ algebra }, word) => [
      algebra.sub(algebra.monomial(word), algebra.monomial(algebra.words.concat(word, word))),
    ];
    expect(lawsBrokenBy(square)).toEqual(['leading-word']);
    expect(lawsBrokenBy(({ algebra }) => [algebra.zero])).toEqual(['leading-word']);
  });

  test('catch an answer that changes', () => {
    let calls = 0;
    expect(lawsBrokenBy(({ algebra }, word) => (calls++ < 5 ? [algebra.monomial(word)] : []))).toEqual(['repeatable']);
  });

  test('are asked only of the brackets that a family promises', () => {
    const unwrap: Members = ({ algebra }, word) => {
      const content = algebra.words.content(word);
      return [
        algebra.sub(
          algebra.monomial(algebra.words.bracket(algebra.words.alphabet.operator('P'), content)),
          algebra.monomial(content),
        ),
      ];
    };
    expect(lawsBrokenBy(unwrap, 'P')).toEqual([]);
    expect(lawsBrokenBy(unwrap)).toEqual(['leading-word']);
  });

  test('catch an exception, and a family with nothing to test', () => {
    expect(lawsBrokenBy(({ algebra, parameter }, word) => [algebra.monomial(word, parameter('mu'))])).toEqual([
      'defined',
    ]);
    expect(lawsBrokenBy(() => [])).toEqual(['non-empty']);
  });
});
