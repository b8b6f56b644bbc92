import {
  argumentsOf,
  basis,
  check,
  compile,
  complete,
  completedTheory,
  dimensions,
  equal,
  type Polynomial,
  parseTheoryFile,
  reduce,
  type System,
  type Word,
} from '@shirshov/rewriting-core';
import { describe, expect, it } from 'vitest';
import { functionalMethods } from '../src/functionals/methods.ts';

const systemOf = (text: string): System =>
  compile(parseTheoryFile({ name: 'test', text }), { methods: functionalMethods });
const HEAD = 'sorts A\nproducts A*A = A\noperators t: A -> scalar\ngenerators x, y: A\nvariables u, v: A\n';
const TRACE = `${HEAD}relation t(u*v) = t(v*u)\n`;
const MATRICES = `${TRACE}relation t(1) = 2\nidentity u^2 = t(u)*u - 1/2*t(u)^2 + 1/2*t(u^2)\n`;
const CALCULUS = `sorts A
products A*A = A
operators d: A -> A, P: A -> A, e: A -> scalar
generators x, y: A
variables u, v: A
relation d(u*v) -> d(u)*v + u*d(v)
relation d(P(u)) -> u
relation P(d(u)) -> u - e(u)
relation e(u*v) -> e(u)*e(v) where u != 1, v != 1
relation e(1) = 1
relation e(P(u)) -> 0
`;

const answer = (system: System, f: string, g: string, maxSize?: number) =>
  equal(system, system.parse(f), system.parse(g), { maxSize }).answer;
const reduced = (system: System, f: string): string => system.print(reduce(system, f).result);
const numbers = ({ counts }: { counts: readonly bigint[] }): number[] => counts.map(Number);

describe('values of functionals', () => {
  it('commute with everything and pass through operators', () => {
    const system = systemOf(HEAD.replace('operators', 'operators P: A -> A, L: A × A -> A,'));
    expect(answer(system, 'x*P(t(y)*x*t(x*t(y)))', 't(y)^2*t(x)*x*P(x)')).toBe('yes');
    expect(answer(system, 'L(t(x), y*t(y))', 't(y)*L(1, y)*t(x)')).toBe('yes');
    expect(answer(system, 't(t(x))', 't(x)')).toBe('no');
    expect(answer(system, 't(x*y)', 't(y*x)')).toBe('no');
  });

  it('are cyclic under a trace, and no more', () => {
    const system = systemOf(TRACE);
    expect(answer(system, 't(x*y*x*y^2)*x', 'x*t(y*x*y^2*x)')).toBe('yes');
    expect(answer(system, 't(x^2*y^2*x*y)', 't(y^2*x^2*y*x)')).toBe('no');
    // The numbers of necklaces in two colours are 2, 3, 4, 6; each is a free variable.
    const scalars = dimensions(systemOf(`${TRACE}relation t(1) = 5`), { sort: 'scalar', degree: 'letters' });
    expect([numbers(scalars), scalars.exact]).toEqual([[1, 2, 6, 14, 34], true]);
  });

  it('serve as an evaluation', () => {
    const system = systemOf(CALCULUS);
    expect(reduced(system, 'P(d(x))')).toBe(system.print(system.parse('x - e(x)')));
    expect(reduced(system, 'e(x*P(y)) + e(x*y - e(y)*x) + e(e(1))')).toBe('1');
    expect(answer(system, 'P(d(x)*y) + P(x*d(y))', 'x*y - e(x)*e(y)')).toBe('yes');
    expect(answer(system, 'P(x)', 'P(y)', 3)).toBe('unknown');
  });

  it('are not taken for their multiples of a unit', () => {
    const system = systemOf(`${HEAD}relation t(x)*u = 0`);
    expect(answer(system, 't(x)*y', '0')).toBe('yes');
    expect(answer(system, 't(x)*t(y)', '0')).toBe('yes');
    expect(answer(system, 't(x)', '0')).toBe('no');
  });

  it('are multiples of the unit in a question whose other words cancel', () => {
    const system = systemOf(`${HEAD}relation t(x)*u = 0`);
    expect([reduced(system, 'x + t(x) - x'), reduced(system, 't(x)')]).toEqual(['0', 't(x)']);
    expect(equal(system, system.parse('t(x)'), system.parse('0'), { sort: 'A' }).answer).toBe('yes');
  });

  it('see a relation through a constant t(1)', () => {
    // t(x*y - y*x) is both 0 and t(1).
    expect(answer(systemOf(`${TRACE}relation t(1) = 3\nrelation x*y - y*x = 1`), '1', '0')).toBe('yes');
    expect(answer(systemOf(`${HEAD}relation t(1) = 3\nrelation t(x)*u = 0`), 't(x)', '0')).toBe('yes');
  });

  it('keep the sorts of a module apart', () => {
    const system = systemOf(`sorts A, M
products A*A = A, A*M = M
operators f: M -> scalar
generators x: A
generators m: M
variables w: M
relation x*w = f(m)*w`);
    expect(answer(system, 'f(x^2*m)*x*m', 'f(m)^4*m')).toBe('yes');
    expect(answer(system, 'x', 'f(m)')).toBe('no');
  });

  it.each([
    ['relation u^2 = u', /equally often/],
    ['relation t(u*v) -> t(v*u)', /write "="/],
  ])('refuse %s', (relation, cause) => {
    expect(() => reduce(systemOf(HEAD + relation), 'x')).toThrow(cause);
  });
});

describe('2 × 2 matrices with their trace', () => {
  type Matrix = readonly [bigint, bigint, bigint, bigint];
  const times = ([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix => [
    a * e + b * g,
    a * f + b * h,
    c * e + d * g,
    c * f + d * h,
  ];
  let seed = 1;
  const entry = (): bigint => {
    seed = (seed * 48271) % 2147483647;
    return BigInt((seed % 19) - 9);
  };
  const matrix = (): Matrix => [entry(), entry(), entry(), entry()];
  const points = Array.from({ length: 40 }, (): Record<string, Matrix> => ({ x: matrix(), y: matrix() }));
  const system = systemOf(MATRICES);
  const { words, algebra } = system;
  const at = (word: Word, point: Record<string, Matrix>): Matrix =>
    words.factors(word).reduce<Matrix>(
      (product, factor) => {
        const name = words.alphabet.name(words.symbol(factor));
        if (name !== 't') return times(product, point[name]);
        const [a, , , d] = at(argumentsOf(words, factor)[0], point);
        return times(product, [a + d, 0n, 0n, a + d]);
      },
      [1n, 0n, 0n, 1n],
    );
  const { ring } = algebra;
  const values = (f: Polynomial<unknown>): unknown[] =>
    points.flatMap((point) =>
      [0, 1, 2, 3].map((i) =>
        f
          .terms()
          .reduce(
            (sum, t) => ring.add(sum, ring.mul(t.coefficient, ring.fromInteger(at(t.word, point)[i]))),
            ring.zero,
          ),
      ),
    );
  function rank(rows: unknown[][]): number {
    const pivots: [number, unknown[]][] = [];
    for (let row of rows) {
      for (const [i, pivot] of pivots) {
        const c = ring.neg(ring.mul(row[i], ring.inverse(pivot[i])));
        row = row.map((a, j) => ring.add(a, ring.mul(c, pivot[j])));
      }
      const first = row.findIndex((a) => !ring.isZero(a));
      if (first >= 0) pivots.push([first, row]);
    }
    return pivots.length;
  }

  it('give each element the value of its normal form', () => {
    for (const text of ['x^4', 'y*x*y*x', 't(y*x^2*y)', '(x + t(y))^2*y', 't(x*y*x)*y']) {
      const { result, uniqueness } = reduce(system, text);
      expect(uniqueness.known).toBe(true);
      expect(values(algebra.sub(result, system.parse(text))).every(ring.isZero)).toBe(true);
    }
  });

  it('obey the identity of Hall, and do not commute', () => {
    expect(answer(system, '(x*y - y*x)^2*x', 'x*(x*y - y*x)^2')).toBe('yes');
    expect(answer(system, '(x*y - y*x)^2', '0')).toBe('no');
  });

  it('have five free invariants, over which 1, x, y and x*y are a basis', () => {
    const count = (sort: string) => dimensions(system, { sort, degree: 'letters', maxSize: 4 });
    // 1/((1 - z)²(1 - z²)³), and that times (1 + z)².
    expect([numbers(count('scalar')), count('scalar').exact]).toEqual([[1, 2, 6, 10, 20], true]);
    expect(numbers(count('A'))).toEqual([1, 4, 11, 24, 46]);
  });

  it('keep the words of a basis independent', () => {
    const found = basis(system, { maxSize: 4 });
    const listed = found.words?.flat() ?? [];
    expect(found.uniqueness.known).toBe(true);
    expect(rank(listed.map((word) => values(algebra.monomial(word))))).toBe(listed.length);
  });
});

describe('compositions with functionals', () => {
  const SQUARE = `${TRACE}relation t(1) = 2\nrelation x^2 = y`;

  it('resolve for a trace, up to a size only', () => {
    expect(check(systemOf(TRACE), { maxSize: 5 })).toMatchObject({ verdict: 'bounded', bound: { size: 5 } });
  });

  it('are completed to a file that passes the check', () => {
    const system = systemOf(SQUARE);
    expect(check(system).verdict).toBe('refuted');
    const completion = complete(system, { maxSize: 5 });
    expect(completion.status).toBe('bounded');
    for (const f of completion.added ?? []) expect(equal(system, f, system.algebra.zero).answer).toBe('yes');
    const completed = systemOf(completedTheory(completion));
    expect(check(completed, { maxSize: 5 }).verdict).toBe('bounded');
    expect(answer(completed, 't(x^4)', 't(y^2)')).toBe('yes');
  });
});
