import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Coefficients,
  compile,
  defineTheory,
  evaluate,
  matrices,
  noncommutativePolynomials,
  type OperatedAlgebra,
  primeField,
  printScalar,
  quotientAlgebra,
  type Rational,
  rationals,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

/** The scalars themselves, where T triples and q is 2. */
const line = <K>(scalars: Coefficients<K>): OperatedAlgebra<K, K, 'T'> => ({
  ...scalars,
  scalars,
  parameters: new Map([['q', scalars.fromInteger(2n)]]),
  fromScalar: (k) => k,
  operators: { T: (k) => scalars.mul(scalars.fromInteger(3n), k) },
  show: (k) => printScalar(scalars, k),
});
const Q = line(rationals);
const free = compile(defineTheory({ operators: ['T', 'U'], parameters: ['p', 'q'] }));

describe('evaluate', () => {
  test('sends generators, operators and parameters to their values', () => {
    const f = free.parse('q^2*T(x*T(1)) - y/(q + 1) + 1/2');
    expect(Q.show(evaluate(Q, f, { x: 5, y: 6 }))).toBe('357/2');
    expect(evaluate(Q, free.parse('0'), {})).toBe(0);
  });

  test('keeps the factors in sequence', () => {
    const M = matrices(Q, 2);
    const values = {
      x: [
        [0, 1],
        [0, 0],
      ],
      y: [
        [0, 0],
        [1, 0],
      ],
    };
    expect(M.show(evaluate(M, free.parse('x*T(y) - y*x'), values))).toBe('[[3, 0], [0, -1]]');
  });

  test('reads any spelling of a name, and no inherited property', () => {
    expect(evaluate(Q, free.parse('α*x_1'), { alpha: 2, x1: 7 })).toBe(14);
    expect(() => evaluate(Q, free.parse('α'), { alpha: 2, α: 3 })).toThrow(/twice/);
    const named = compile(defineTheory({ generators: ['constructor'] }));
    expect(() => evaluate(Q, named.parse('constructor'), {})).toThrow(/no value is given/);
  });

  test('reduces rational coefficients modulo p, and refuses the way back', () => {
    const F = line(primeField(7n));
    expect(F.equals(evaluate(F, free.parse('1/2'), {}), F.scalars.fromInteger(4n))).toBe(true);
    expect(() => evaluate(F, free.parse('1/7'), {})).toThrow(/no inverse/);
    expect(() => evaluate(Q, compile(defineTheory({ field: 'GF(7)' })).parse('1'), {})).toThrow(/GF\(7\)/);
  });

  test.each([
    ['z', /no value is given for the generator "z"/],
    ['U(x)', /no operator "U"/],
    ['p*x', /no value for the parameter "p"/],
    ['x/(q - 2)', /has no inverse/],
  ])('names what is missing in %s', (text, message) => {
    expect(() => evaluate(Q, free.parse(text), { x: 1 })).toThrow(message);
  });
});

describe('quotientAlgebra', () => {
  const quotient = (...relations: string[]) =>
    quotientAlgebra(compile(defineTheory({ generators: ['x', 'y'], relations })));

  test('computes in the Weyl algebra, and is itself a model', () => {
    const W = quotient('y*x -> x*y + 1');
    const [x, y] = [W.parse('x'), W.parse('y')];
    expect(W.show(W.mul(y, W.mul(x, x)))).toBe('x*x*y + 2*x');
    expect(W.equals(W.mul(x, y), W.mul(y, x))).toBe(false);
    expect(W.show(evaluate(W, free.parse('a*b - b*a'), { a: y, b: x }))).toBe('1');
  });

  test('never calls elements different on the evidence of rules that are no basis', () => {
    const A = quotient('x*x -> y');
    expect(A.equals(A.parse('x'), A.parse('y'))).toBe(false);
    expect(A.equals(A.parse('x*y'), A.parse('y*x'))).toBe(true);
  });

  test('is the zero ring when 1 is a relation', () => {
    const A = quotient('1 = 0');
    expect(A.equals(A.one, A.zero)).toBe(true);
  });

  test('refuses an element of another algebra, and a theory without 1', () => {
    const A = quotient();
    expect(() => A.add(A.one, free.parse('x'))).toThrow(/another algebra/);
    expect(() => quotientAlgebra(compile(defineTheory({ nonunital: true })))).toThrow(/nonunital/);
  });
});

describe('the functors', () => {
  const R = noncommutativePolynomials(Q, ['a', 'b']);
  const small = fc.integer({ min: -3, max: 3 });
  const polynomial = fc
    .array(fc.tuple(small, fc.array(fc.constantFrom('a', 'b'), { maxLength: 2 })), { maxLength: 4 })
    .map((terms) => terms.reduce((f, [c, monomial]) => R.add(f, R.term(c, ...monomial)), R.zero));

  test('noncommutative polynomials agree with the free algebra', () => {
    const read = (f: typeof R.one) => free.parse(R.show(f));
    fc.assert(
      fc.property(polynomial, polynomial, (f, g) => {
        expect(read(R.mul(f, g)).equals(free.algebra.mul(read(f), read(g)))).toBe(true);
        expect(read(R.sub(f, g)).equals(free.algebra.sub(read(f), read(g)))).toBe(true);
        expect(R.equals(f, g)).toBe(read(f).equals(read(g)));
        expect(R.equals(R.operators.T(f), R.mul(R.fromScalar(3), f))).toBe(true);
      }),
    );
  });

  test('matrices carry a morphism of their entries', () => {
    const [source, target] = [matrices(R, 2), matrices(Q, 2)];
    const atOne = target.lift((f: typeof R.one) => f.reduce<Rational>((sum, t) => Q.add(sum, t.coefficient), 0));
    const row = fc.tuple(polynomial, polynomial);
    const f = free.parse('x*T(y*x) - q*y + 1');
    fc.assert(
      fc.property(fc.tuple(row, row), fc.tuple(row, row), (x, y) =>
        target.equals(atOne(evaluate(source, f, { x, y })), evaluate(target, f, { x: atOne(x), y: atOne(y) })),
      ),
      { numRuns: runs(25) },
    );
  });

  test('bad shapes and names are refused', () => {
    const M = matrices(Q, 2);
    expect(() => M.mul(M.one, matrices(Q, 3).one)).toThrow(/2 rows and 2 columns/);
    expect(() => M.equals(M.one, [[1, 0]])).toThrow(/2 rows and 2 columns/);
    expect(() => matrices(Q, 0)).toThrow(/positive/);
    expect(() => R.term(1, 'c')).toThrow(/unknown indeterminate "c"/);
    expect(() => noncommutativePolynomials(Q, ['a', 'a'])).toThrow(/twice/);
  });
});
