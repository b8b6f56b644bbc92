import {
  evaluate,
  integers,
  type Matrix,
  matrices,
  noncommutativePolynomials,
  type OperatedAlgebra,
  primeField,
  type Rational,
  rationals,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  differentialRotaBaxterAlgebra,
  integroDifferentialAlgebra,
  polynomialFunctions,
  type Sequence,
  sequences,
} from '../src/index.ts';
import { elementText } from './support.ts';

function expectAxioms<A, K>(model: OperatedAlgebra<A, K, 'd' | 'P'>, element: fc.Arbitrary<A>, numRuns: number): void {
  const { add, sub, mul, equals } = model;
  const { d, P } = model.operators;
  const weighted = (a: A): A => mul(model.fromScalar(model.parameters.get('lambda') as K), a);
  fc.assert(
    fc.property(element, element, element, (u, v, w) => {
      expect({
        associative: equals(mul(mul(u, v), w), mul(u, mul(v, w))),
        leibniz: equals(d(mul(u, v)), add(add(mul(d(u), v), mul(u, d(v))), weighted(mul(d(u), d(v))))),
        section: equals(d(P(u)), u),
        phi1: equals(P(mul(d(u), P(v))), sub(sub(mul(u, P(v)), P(mul(u, v))), weighted(P(mul(d(u), v))))),
        phi2: equals(P(mul(P(u), d(v))), sub(sub(mul(P(u), v), P(mul(u, v))), weighted(P(mul(u, d(v)))))),
      }).toEqual({ associative: true, leibniz: true, section: true, phi1: true, phi2: true });
    }),
    { numRuns },
  );
}

const coefficients = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 5 });
const periodic = coefficients.map(
  (terms): Sequence<Rational> =>
    (n) =>
      terms[n % terms.length],
);
const square = <A>(entry: fc.Arbitrary<A>): fc.Arbitrary<Matrix<A>> =>
  fc.tuple(fc.tuple(entry, entry), fc.tuple(entry, entry));
const functions = polynomialFunctions(rationals);
const differences = (weight: Rational) => sequences(rationals, { weight, terms: 7 });

describe('the free integro-differential algebra', () => {
  test.each([0, 1, '-2/3', undefined])('satisfies the axioms at weight %s', (weight) => {
    const algebra = integroDifferentialAlgebra({ weight });
    expectAxioms(algebra, elementText(4).map(algebra.parse), 40);
  });

  test('has a multiplicative evaluation, which the differential Rota-Baxter algebra lacks', () => {
    const isMultiplicative = ({ parse, mul, E, equals }: ReturnType<typeof integroDifferentialAlgebra>): boolean =>
      equals(E(parse('x*y')), mul(E(parse('x')), E(parse('y'))));
    expect(isMultiplicative(integroDifferentialAlgebra())).toBe(true);
    expect(isMultiplicative(differentialRotaBaxterAlgebra())).toBe(false);
  });

  test('tells different elements apart', () => {
    const { parse, equals } = integroDifferentialAlgebra({ weight: '1/2' });
    expect(equals(parse("P(x')"), parse('x'))).toBe(false);
  });
});

describe('the models', () => {
  test('matrices of polynomials, and of sequences, satisfy the axioms', () => {
    expectAxioms(matrices(functions, 2), square(coefficients), 10);
    expectAxioms(matrices(differences(-2), 2), square(periodic), 10);
  });

  test('so do noncommutative polynomials over sequences', () => {
    const R = noncommutativePolynomials(differences(3), ['a', 'b']);
    expectAxioms(
      R,
      fc.tuple(periodic, periodic).map(([f, g]) => R.add(R.term(f, 'a'), R.term(g, 'b', 'a'))),
      10,
    );
  });

  test('integrals and sums are the familiar ones', () => {
    expect(functions.show(functions.operators.P([-1, 1, -3]))).toBe('-t + 1/2*t^2 - t^3');
    expect(functions.show(functions.operators.d([7]))).toBe('0');
    const S = differences(1);
    expect(S.show(S.operators.P((n) => 2 * n + 1))).toBe('(0, 1, 4, 9, 16, 25, 36, ...)');
    expect(
      S.equals(
        S.operators.d((n) => 2 ** n),
        (n) => 2 ** n,
      ),
    ).toBe(true);
    expect(S.equals(S.one, (n) => (n === 6 ? 0 : 1))).toBe(false);
  });

  test('scalars that cannot serve are refused', () => {
    expect(() => polynomialFunctions(primeField(5n))).toThrow(/divides/);
    expect(() => polynomialFunctions(integers)).toThrow(/divides/);
    expect(() => differences(0)).toThrow(/invertible weight/);
  });
});

describe('an element and its normal form evaluate alike on matrices', () => {
  function expectAlike<A>(
    weight: number | undefined,
    entries: OperatedAlgebra<A, Rational>,
    entry: fc.Arbitrary<A>,
  ): void {
    const { system } = integroDifferentialAlgebra({ weight });
    const M = matrices(entries, 2);
    const text = fc.tuple(elementText(3), elementText(3)).map(([a, b]) => `P(d(${a})*P(x)*d(${b}))`);
    let changed = 0;
    fc.assert(
      fc.property(text, square(entry), square(entry), (text, x, y) => {
        const f = system.parse(text);
        const normal = system.normalForm(f);
        if (!normal.equals(system.base?.normalForm(f))) changed++;
        return M.equals(evaluate(M, f, { x, y }), evaluate(M, normal, { x, y }));
      }),
      { numRuns: 25 },
    );
    expect(changed).toBeGreaterThan(5);
  }

  test('of polynomials, at weight 0', () => expectAlike(0, functions, coefficients));
  test('of sequences, at weight 1', () => expectAlike(1, differences(1), periodic));
  test('of sequences, with -2 for a symbolic weight', () => expectAlike(undefined, differences(-2), periodic));
});
