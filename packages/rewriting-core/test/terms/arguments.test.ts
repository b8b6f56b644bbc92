import { expect, test } from 'vitest';
import { FreeAlgebra, printWord, rationals, signature, WordPool, WordTable } from '../../src/index.ts';

const tableOf = (parts) => new WordTable(signature({ generators: ['x'], ...parts }));
const listed = (parts, size) => {
  const words = tableOf(parts);
  return new WordPool(words, words.alphabet.generators).ofSize(size).map((word) => printWord(words, word));
};
const counts = (parts) => [0, 1, 2, 3, 4, 5, 6, 7].map((size) => listed(parts, size).length);

test('the words are the planar trees, and hidden symbols have no size', () => {
  expect(counts({ product: 'nonassociative' })).toEqual([0, 1, 1, 2, 5, 14, 42, 132]);
  const ternary = { product: 'none', operators: ['T'], arities: new Map([['T', 3]]) };
  expect(counts(ternary)).toEqual([0, 1, 0, 0, 1, 0, 0, 3]);
  const motzkin = { product: 'none', operators: ['m', 'A'], arities: new Map([['m', 2]]) };
  expect(counts(motzkin)).toEqual([0, 1, 1, 2, 4, 9, 21, 51]);
});

test('words print in the notation of their operators', () => {
  const binary = (name, product) => ({ product, operators: [name], arities: new Map([[name, 2]]), unital: false });
  expect(listed({ product: 'nonassociative' }, 3).sort()).toEqual(['(x*x)*x', 'x*(x*x)']);
  expect(listed(binary('[,]', 'none'), 5).sort()).toEqual(['[[x, x], x]', '[x, [x, x]]']);
  expect(listed(binary('L', 'none'), 3)).toEqual(['L(x, x)']);
  expect(listed(binary('≺', 'associative'), 4).sort()).toEqual([
    '(x ≺ x)*x',
    '(x*x) ≺ x',
    'x ≺ (x*x)',
    'x*(x ≺ x)',
    'x*x*x*x',
  ]);
});

test('an operator is linear in each argument, and takes no other number of them', () => {
  const algebra = new FreeAlgebra(tableOf({ operators: ['L'], arities: new Map([['L', 2]]) }), rationals);
  const [x, y] = ['x', 'y'].map((name) => algebra.monomial(algebra.words.letter(name)));
  const L = algebra.words.alphabet.operator('L');
  expect(String(algebra.applyTo(L, [algebra.add(x, y), algebra.sub(x, y)]))).toBe(
    'L(x, x) - L(x, y) + L(y, x) - L(y, y)',
  );
  expect(() => algebra.apply(L, x)).toThrow(/takes 2 arguments, not 1/);
});
