import { describe, expect, it } from 'vitest';
import { printBounds } from '../../../scalars/src/index.ts';
import { SchematicAlgebra } from '../../src/exponents/algebra.ts';
import { printSchematic, printSchematicWord } from '../../src/exponents/print.ts';
import { fitPolynomial, fitSequence, valuesAt } from '../../src/fitting/polynomials.ts';
import { progressionsAmong } from '../../src/fitting/progressions.ts';
import { compile, complete, parseTheoryFile } from '../../src/index.ts';

const systemOf = (text) => compile(parseTheoryFile({ name: 'test', text }));

const FREE = 'parameters q\noperators P, L/2\ngenerators x, y, u';
const tower = (n, inner) => `${'P('.repeat(n)}${inner}${')'.repeat(n)}`;
const upTo = (length) => Array.from({ length }, (_, n) => n);

describe('a fitted polynomial is right far beyond its samples', () => {
  it.each([
    ['zero', () => '0'],
    ['a term that vanishes at first', (n) => `x^${n + 1}*y + ${n}*x^${n}`],
    ['several powers', (n) => `x^${n}*y^${2 * n + 1}*(x*y)^${n}*x`],
    ['neighbouring powers', (n) => `x^${n} - 2*x^${n + 1} + ${n * n}*x^${n + 2}`],
    ['terms that merge at first', (n) => `x^${n}*y - 3*y*x^${n} + y^${n + 1}`],
    ['a rational coefficient', (n) => `${n + 3}/${(n + 1) * (n + 2)}*P(x^${n}*u)`],
    ['an iterated operator', (n) => `${tower(2 * n, `u*x^${n}`)} + L(x^${n}, ${tower(n, 'y')})`],
    ['a geometric coefficient', (n) => `(-5/7)^${n}*x^${n} + ${n}*q^${n}*y`],
    ['a q-integer', (n) => `(q^${n} - 1)/(q - 1)*x^${n} + q^${n}*(q - 1)/(q^${n + 1} - 1)*y`],
    ['a sum of powers', (n) => `(2^${n} + 5^${n} + ${n})*x`],
  ])('%s', (_, text) => {
    const system = systemOf(FREE);
    const algebra = new SchematicAlgebra(system.algebra);
    const samples = upTo(10).map((n) => system.parse(text(n)));
    const { polynomial, from } = fitSequence(algebra, 'n', samples);
    expect(from).toEqual([0]);
    expect(algebra.at(polynomial, valuesAt(['n'], [23])).equals(system.parse(text(23)))).toBe(true);
  });

  it.each([
    (n, m) => `P(x^${n}*P(x^${m})) + P(x^${m}*P(x^${n}))`,
    (n, m) => `x^${n + m + 1}/${n + 1} + q^${n}*2^${m}*y^${m}*x^${n}`,
  ])('with two exponents, %#', (text) => {
    const system = systemOf(FREE);
    const algebra = new SchematicAlgebra(system.algebra);
    const samples = upTo(6).flatMap((n) => upTo(6).map((m) => ({ at: [n, m], value: system.parse(text(n, m)) })));
    const { polynomial } = fitPolynomial(algebra, ['n', 'm'], samples);
    expect(algebra.at(polynomial, valuesAt(['n', 'm'], [17, 9])).equals(system.parse(text(17, 9)))).toBe(true);
  });
});

it('fits nothing to a growing sum or to factorials, and says where a formula starts', () => {
  const system = systemOf(FREE);
  const fit = (text) =>
    fitSequence(
      new SchematicAlgebra(system.algebra),
      'n',
      upTo(9).map((n) => system.parse(text(n))),
    );
  expect(fit((n) => `(1 + x)^${n}`)).toBeUndefined();
  expect(fit((n) => `${upTo(n).reduce((f, k) => f * (k + 1), 1)}*x^${n}`)).toBeUndefined();
  expect(fit((n) => (n < 2 ? 'y' : `x^${n}`)).from).toEqual([2]);
});

it.each([
  ['generators x, y\nrelation y*x*y = x*y*x', ['y*x^n*y*x -> x*y*x*x*y^(n - 1) n >= 2']],
  ['generators a, b\nrelation b*a*b = a*a*b', ['b*a^(2*n + 1)*b -> a^(2*n + 2)*b ']],
  [
    'generators a, b, c, d\nrelation b*a = a*b\nrelation c*a = a*c\nrelation c*b = b*c\nrelation d*c = 0',
    ['d*a^n*b^m*c -> 0 '],
  ],
])('finds the runs of %j', (text, expected) => {
  const { system } = complete(systemOf(text), { maxSize: 10 });
  const algebra = new SchematicAlgebra(system.algebra);
  const found = [...progressionsAmong(algebra, system.schemas(), { full: 10, most: 10 }, ['n', 'm'])]
    .filter(Boolean)
    .map(
      ({ rule }) =>
        `${printSchematicWord(system.words, rule.lhs)} -> ${printSchematic(algebra, rule.rhs)} ${printBounds(rule.exponents)}`,
    );
  expect(found).toEqual(expected);
});
