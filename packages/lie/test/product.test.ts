import { checkProductLaws, compile, defineTheory, type TheoryDefinition } from '@shirshov/rewriting-core';
import { expect, test } from 'vitest';
import { lie } from '../src/index.ts';

const over = (definition: TheoryDefinition) => compile(defineTheory({ product: lie, ...definition }));

test.each([['P'], ['M/2']])('the laws of a product hold with the operator %s', (operator) =>
  expect(
    checkProductLaws(lie, { operators: [operator], maxSize: process.env.LIE_RUNS ? 4 : 3 }).counterexamples,
  ).toEqual([]),
);

test('an order of commutative words compares the shapes', () => {
  const leading = (order?: string) => {
    const system = over({ operators: ['P'], generators: ['x', 'y'], order, relations: ['[[y, x], x] = P(x)'] });
    return system.print(system.reduce('P(x)'));
  };
  expect([leading(), leading('count(P)')]).toEqual(['P(x)', '[[y, x], x]']);
});

test('an order that means nothing for commutative words is refused', () =>
  expect(() => over({ operators: ['P'], order: 'depth(left, deeper)' })).toThrow('commutative'));

test('a theory cannot turn the product that it inherits into a Lie bracket', () => {
  const theory = defineTheory({ extends: defineTheory({ operators: ['P'] }), product: 'lie' });
  expect(() => compile(theory, { products: [lie] })).toThrow('"product associative" is inherited');
});
