import {
  check,
  checkData,
  cofactorsOf,
  compile,
  complete,
  completionData,
  countWords,
  countWordsByDegree,
  dimensions,
  equal,
  irreducibleWords,
  parseTheoryFile,
  type System,
  statementsOf,
} from '@shirshov/rewriting-core';
import { describe, expect, it } from 'vitest';
import { lie } from '../src/index.ts';
import { dimensionsByRank } from './ranks.ts';

const systemOf = (relations: readonly string[], head = 'operators P\ngenerators x'): System =>
  compile(
    parseTheoryFile({
      name: 't.theory',
      text: `product lie\n${head}\nvariables u, v, w\n${relations.map((r) => `relation ${r}\n`).join('')}`,
    }),
    { products: [lie] },
  );
const numbers = (counts: readonly bigint[]): number[] => counts.map(Number);
const afterCompletion = (system: System, maxSize: number): number[] =>
  irreducibleWords(complete(system, { maxSize }).system, maxSize).map((layer) => layer.length);

const ROTA_BAXTER = '[P(u), P(v)] = P([P(u), v] + [u, P(v)])';
const DERIVATION = 'P([u, v]) = [P(u), v] + [u, P(v)]';

describe('dimensions, against ranks in the free associative algebra with an operator', () => {
  it.each([
    [ROTA_BAXTER, 'x', 7],
    [DERIVATION, 'x', 7],
    ['[P(u), P(v)] = P([P(u), v] + [u, P(v)]) + P(P([u, v]))', 'x, y', 5],
    ['[P(u), P(v)] = P([P(u), v])', 'x', 7],
    ['P([u, v]) = [P(u), v]', 'x, y', 4],
    ['[P(u), v] = [P(v), u]', 'x', 6],
    ['P([[u, v], w]) = 0', 'x', 6],
    ['P([P(u), P(v)]) = P(P(P([u, v])))', 'x', 7],
  ])('%s on %s', (relation, generators, maxSize) => {
    const system = systemOf([relation], `field GF(101)\noperators P\ngenerators ${generators}`);
    expect(afterCompletion(system, maxSize)).toEqual(dimensionsByRank(relation, generators.split(', '), maxSize, 101));
  });

  it('keeps the instance u = v in characteristic 2', () => {
    const relation = '[P(u), P(v)] = P([P(u), v])';
    expect(afterCompletion(systemOf([relation], 'field GF(2)\noperators P\ngenerators x'), 6)).toEqual(
      dimensionsByRank(relation, ['x'], 6, 2),
    );
  });
});

describe('counting without listing', () => {
  const two = 'operators P, Q\ngenerators x, y';
  it.each([
    [[], two],
    [['[P(u), P(v)] -> 0', 'Q([u, v]) -> 0', 'Q(P(u)) -> 0'], two],
    [['[P(u), P(v)] -> 0', '[Q(u), Q(v)] -> 0', '[x, y] -> 0'], two],
    [['[P(u), P(v)] -> 0', '[Q(u), Q(v)] -> 0', '[P(u), Q(v)] -> 0', 'P(x) -> 0'], two],
    [['P([P(u), Q(v)]) -> 0', 'Q([Q(u), Q(v)]) -> 0', 'P(P([u, v])) -> 0', 'y -> 0'], two],
  ])('agrees with the list for %j', (relations, head) => {
    const system = systemOf(relations, head);
    const { counts, method } = countWords(system, 5);
    const listed = irreducibleWords(system, 5).map((layer) => layer.length);
    expect([method, numbers(counts)]).toEqual(['automaton', listed]);
    const total = countWordsByDegree(system, 5).reduce((sum, { count }) => sum + Number(count), 0);
    expect(total).toBe(listed.reduce((a, b) => a + b));
  });

  it('lists where the count depends on how the primes compare', () => {
    expect(countWords(systemOf(['[P(u), Q(v)] -> 0'], two), 3).method).toBe('enumeration');
  });

  it('reaches size 16 of the free Rota-Baxter Lie algebra, and finds a finite dimension', () => {
    const weighted = systemOf(['[P(u), P(v)] = P([P(u), v] + [u, P(v)] + [u, v])']);
    const { counts, exact } = dimensions(weighted, { maxSize: 16, series: false });
    expect([counts[16], exact]).toEqual([112586n, true]);
    expect(countWords(systemOf(['P(P(u)) -> 0', '[P(x), x] -> 0'])).dimension).toBe(2n);
  });
});

describe('the order that is found', () => {
  it.each([DERIVATION, '[P(u), v] + [u, P(v)] - P([u, v]) = 0', 'P([u, v]) -> [P(u), v] + [u, P(v)] + 3*[P(u), P(v)]'])(
    'lets P([u, v]) lead in %s',
    (relation) => {
      const system = systemOf([relation], 'operators P\ngenerators x, y');
      const reducible = ['P([x, y])', '[P(x), P(y)]'].map((text) => !system.isIrreducible(system.parse(text).words[0]));
      expect(reducible).toEqual([true, false]);
    },
  );

  it('is not put in the place of a given one', () => {
    const head = 'operators P\norder deglex';
    expect(() => systemOf(['P([u, v]) -> [P(u), P(v)]'], head)).toThrow(/under the order deglex.*is not above/);
  });
});

it('leaves a basis as it is, and lists its relation', () => {
  const { status, relations } = completionData(complete(systemOf([DERIVATION])));
  expect([status, relations]).toEqual(['complete', ['P([v, u]) = [P(v), u] - [P(u), v]']]);
});

it('counts a derivation of weight 1 under an order of size, since its own order lets the size grow', () => {
  const system = systemOf(['P([u, v]) = [P(u), v] + [u, P(v)] + [P(u), P(v)]']);
  const { counts, exact } = dimensions(system, { maxSize: 7, series: false });
  // The left side is then [P(u), P(v)], as for a Rota-Baxter operator.
  expect([numbers(counts), exact]).toEqual([dimensionsByRank(ROTA_BAXTER, ['x'], 7, 101), true]);
});

it('takes an arrow from a tree that is no monomial', () => {
  const system = systemOf(['P([u, [v, w]]) -> 0'], 'operators P\ngenerators x, y');
  expect(['P([x, [x, y]])', 'P([x, y])'].map((text) => system.reduce(text).isZero())).toEqual([true, false]);
});

it('does not refute by a remainder that leads an instance in which the left side vanishes', () => {
  // At u = v the first relation says P(u) = 0, so these are a basis.
  const relations = ['[P(u), P(v)] = P(u)', 'P(x) = 0', 'P(y) = 0'];
  const twice = ['[y, [y, [y, x]]] = P([y, x])', '[y, [y, [y, x]]] = 0'];
  expect(check(systemOf([...relations, ...twice], 'operators P\ngenerators x, y')).verdict).toBe('undecided');
});

it('ends a bounded refutation after a size with many failures, and says which', () => {
  const { verdict, failures, bound } = check(systemOf(['[P(u), v] = [u, P(v)]'], 'operators P'), {
    maxSize: 7,
  });
  expect([verdict, bound?.size]).toEqual(['refuted', 6]);
  expect(failures.length).toBeLessThan(100);
});

it.each([
  ['', 5],
  ['generators x', undefined],
])('lists the conditions for every generating set and size, with %j and the bound %j', (generators, maxSize) => {
  const relation = '[P(u), P(v)] = a*P([P(u), v]) + b*P([u, P(v)])';
  const system = systemOf([relation], `operators P\nparameters a, b\n${generators}`);
  expect(checkData(check(system, { maxSize })).conditions).toEqual(['a - b', 'b^2 - b']);
});

it('states a relation without a minus in front', () => {
  const system = systemOf(['2*a*[P(u), P(v)] = [u, v]'], 'operators P\nparameters a');
  expect(statementsOf(system).map(({ left, right }) => `${system.print(left)} = ${system.print(right)}`)).toEqual([
    '2*a*[P(v), P(u)] = [v, u]',
  ]);
});

describe('where u > v', () => {
  const head = 'operators P\ngenerators x, y';

  it('is needless for an antisymmetric relation', () => {
    expect(check(systemOf([`${ROTA_BAXTER} where u > v`])).verdict).toBe('proved');
  });

  it('leaves out the other instances of any other relation', () => {
    const system = systemOf(['[P(u), P(v)] -> P([P(u), v]) where u > v'], head);
    expect(system.print(system.reduce('[P(y), P(x)]'))).toBe('P([P(y), x])');
    expect(system.reduce('P([P(y), x]) + P([P(x), y])').isZero()).toBe(false);
    expect(check(system, { maxSize: 5 }).verdict).not.toBe('proved');
  });
});

it('gives cofactors where the left side is no subtree', () => {
  const system = systemOf([ROTA_BAXTER], 'operators P\ngenerators x, y, z');
  const [left, right] = ['[[P(z), P(y)], P(x)]', '[P([P(z), y] + [z, P(y)]), P(x)]'].map((text) => system.parse(text));
  expect(equal(system, left, right).answer).toBe('yes');
  expect(cofactorsOf(system, left, right).length).toBeGreaterThan(0);
});
