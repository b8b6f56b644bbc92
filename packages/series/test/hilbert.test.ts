import { expect, test } from 'vitest';
import { Budget } from '../../scalars/src/index.ts';
import { expand, fittedSeries, graded, growthOf, hasFiniteLayers, range, seriesOfGrammar } from '../src/index.ts';

/** A production is written "1 > xx 1 2": its head, its letters or "-", and its nonterminals. */
function grammarOf(lines: string[], degree = 1) {
  const productions = lines.map((line) => {
    const [head, , letters, ...parts] = line.split(' ');
    return { head: Number(head), symbols: [...letters.replace('-', '')].map(() => 0), parts: parts.map(Number) };
  });
  return graded(productions, () => degree, new Budget());
}

const STAR = ['0 > - 1', '1 > -', '1 > x 1'];
const big = (rows: number[][]) => rows.map((row) => row.map(BigInt));

test.each([
  ['one word', ['0 > xx'], '0 0 1 0 0 0 0', [[0, 0, -1], [1]], 0],
  [
    'two letters that commute',
    ['0 > - 1', '1 > - 2', '1 > x 1', '2 > -', '2 > y 2'],
    '1 2 3 4 5 6 7',
    [[-1], [1, -2, 1]],
    2,
  ],
  ['Fibonacci numbers', [...STAR, '1 > yy 1'], '1 1 2 3 5 8 13', [[-1], [1, -1, -1]], 'exponential'],
  ['Catalan numbers', ['0 > - 1', '1 > -', '1 > x 1 1'], '1 1 2 5 14 42 132', [[1], [-1], [0, 1]], 'exponential'],
  ['Motzkin numbers', [...STAR, '1 > yy 1 1'], '1 1 2 4 9 21 51', [[1], [-1, 1], [0, 0, 1]], 'exponential'],
])('the grammar of %s has the known counts, equation and growth', (_, lines, counts, equation, growth) => {
  const grammar = grammarOf(lines);
  expect(expand(grammar, 7, new Budget())[0].join(' ')).toBe(counts);
  expect(seriesOfGrammar(grammar, new Budget())).toEqual({ equation: big(equation), proved: true });
  expect(growthOf(grammar)).toBe(growth);
});

test('a letter of degree 0 that repeats gives infinitely many words of one degree', () => {
  expect([1, 0].map((degree) => hasFiniteLayers(grammarOf(STAR, degree), new Budget()))).toEqual([true, false]);
});

test('an equation that is fitted to counts is not called proved, and factorials get none', () => {
  const factorial = (n: number): bigint => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));
  const binomials = range(30).map((n) => factorial(2 * n) / factorial(n) ** 2n);
  expect(fittedSeries(binomials, new Budget())).toEqual({ equation: big([[-1], [], [1, -4]]), proved: false });
  expect(fittedSeries(range(30).map(factorial), new Budget())).toBeUndefined();
});
