import fc from 'fast-check';
import { Set as ValueSet } from 'immutable';
import { describe, expect, it } from 'vitest';
import {
  asField,
  compile,
  defineTheory,
  InputError,
  Polynomial,
  primeField,
  printScalar,
  quotientAlgebra,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const over = (field, parameters = []) =>
  compile(defineTheory({ field, parameters, generators: ['x', 'y'], operators: ['P'] }));

const RINGS = ['QQ', 'ZZ', 'GF(7)', 'GF(2305843009213693951)'].flatMap((field) => [
  { field, parameters: [] },
  { field, parameters: ['a', 'b'] },
]);

/** Every way in for a scalar, each of which gives c*x. */
function entries(system) {
  const { algebra } = system;
  const x = system.parse('x');
  const [word] = x.words;
  return [
    (c) => algebra.monomial(word, c),
    (c) => algebra.mul(algebra.scalar(c), x),
    (c) => algebra.scale(c, x),
    (c) => algebra.collect((add) => add(word, c)),
    (c) => new Polynomial(algebra, [word], [c]),
    (c) => algebra.mul(quotientAlgebra(system).fromScalar(c), x),
  ];
}

function expectMeaning(system, raw, text) {
  const expected = system.parse(`(${text})*x`);
  for (const entry of entries(system)) {
    const f = entry(raw);
    expect([system.print(f), f.length, f.hashCode()]).toEqual([
      system.print(expected),
      expected.length,
      expected.hashCode(),
    ]);
    expect(f.equals(expected)).toBe(true);
  }
}

const expectRefusal = (system, raw) => {
  for (const entry of entries(system)) expect(() => entry(raw)).toThrow(InputError);
};

describe.each(RINGS)('over $field with the parameters $parameters', ({ field, parameters }) => {
  const system = over(field, parameters);

  it('an integer from a program means what it does in text', () => {
    for (const n of [0, -0, 0n, 1n, 7, -7, 8, -1, 7n, -20n, 2n ** 61n - 1n, 10n ** 30n])
      expectMeaning(system, n, `${n}`);
  });

  it('what is no exact scalar is refused', () => {
    for (const raw of [0.5, Number.NaN, 2 ** 53, '1', null, {}]) expectRefusal(system, raw);
  });

  it('equal polynomials have one hash and one text, which reads back', () => {
    const scalars = [
      '2',
      '-5',
      '10^20',
      ...parameters,
      ...(field === 'ZZ' ? [] : ['1/3', ...parameters.map((p) => `1/(2*${p} + 1)`)]),
    ];
    const term = fc.tuple(fc.constantFrom(...scalars), fc.constantFrom('1', 'x', 'y', 'x*y', 'P(x)'));
    fc.assert(
      fc.property(fc.array(term, { minLength: 1, maxLength: 5 }), (terms) => {
        const texts = terms.map(([c, word]) => `(${c})*${word}`);
        const f = system.parse(texts.join(' + '));
        const g = system.parse(`2*(${texts.toReversed().join(' + ')}) - (${texts.join(' + ')})`);
        expect([g.hashCode(), String(g)]).toEqual([f.hashCode(), String(f)]);
        expect(system.parse(JSON.parse(JSON.stringify(f))).equals(f)).toBe(true);
      }),
      { numRuns: runs(15) },
    );
  });
});

it('a ratio is brought to lowest terms', () => {
  const ratio = (numerator, denominator) => ({ numerator, denominator });
  for (const system of [over('QQ'), over('QQ', ['a'])]) {
    expectMeaning(system, ratio(2n, -4n), '-1/2');
    expectMeaning(system, ratio(0n, 5n), '0');
    expectMeaning(system, ratio(6n, 3n), '2');
    expectRefusal(system, ratio(1n, 0n));
  }
  for (const system of [over('ZZ'), over('ZZ', ['a'])]) expectRefusal(system, ratio(1n, 2n));
});

it('a fraction in the parameters is sorted, merged and cancelled', () => {
  const sum = (...terms) => terms.map(([coefficient, n]) => ({ coefficient, exponents: [n] }));
  const system = over('GF(7)', ['a']);
  expectMeaning(
    system,
    { numerator: sum([-1, 0], [7, 1], [4, 2], [4, 2]), denominator: sum([2, 1], [2, 0]) },
    '(a - 1)/2',
  );
  expectRefusal(system, { numerator: sum([1, 0]), denominator: sum([7, 1]) });
  expectRefusal(system, over('GF(7)', ['a', 'b']).algebra.ring.parameters.get('b'));
  expectRefusal(over('ZZ', ['a']), { numerator: sum([1, 0]), denominator: sum([1, 1]) });
});

it('7 is zero in GF(7), to print and to divide by', () => {
  const ring = primeField(7);
  expect([printScalar(ring, 14), ring.inverse(7), ring.inverse(-4)]).toEqual(['0', undefined, 5]);
  expect(() => asField(ring).div(1, 7)).toThrow('division by zero');
});

it('the constructor merges like terms', () => {
  const { algebra, words } = over('QQ');
  const [x, y] = [words.letter('x'), words.letter('y')];
  expect(String(new Polynomial(algebra, [x, y, x, y], [1, 2, -1, 3]))).toBe('5*y');
  expect(() => new Polynomial(algebra, [x, y], [1])).toThrow(InputError);
});

it('polynomials that differ only in their coefficients hash apart', () => {
  const system = over('QQ', ['a']);
  const texts = Array.from({ length: 40 }, (_, i) => i + 2).flatMap((n) => [
    `${n}*x + y`,
    `x + ${n}*y`,
    `x/${n} + y`,
    `a^${n}*x + y`,
    `x/(a + ${n}) + y`,
    `${n}*2^64*x + y`,
  ]);
  const polynomials = texts.map((text) => system.parse(text));
  expect(new Set(polynomials.map((f) => f.hashCode())).size).toBe(texts.length);
  expect(ValueSet(polynomials).has(system.parse('y + x + x'))).toBe(true);
});

it('a polynomial is its text in strings and in JSON', () => {
  const system = over('QQ');
  const f = system.parse('1 + y - P(x)*y/2 + x');
  expect(`${f}`).toBe('-1/2*P(x)*y + x + y + 1');
  expect(JSON.stringify({ f, zero: system.algebra.zero })).toBe('{"f":"-1/2*P(x)*y + x + y + 1","zero":"0"}');
});
