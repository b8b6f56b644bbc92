import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  byCount,
  byDepth,
  byPaths,
  byRank,
  byRankFromRight,
  byRecursion,
  bySize,
  byWeight,
  deglex,
  EQUAL,
  GREATER,
  LESS,
  orderBy,
  spanOf,
  UNKNOWN,
} from '../../src/index.ts';
import { parseOrder } from '../../src/syntax/order.ts';
import { anyOf, systemOf, wordOf } from '../support/arbitraries.ts';
import { allWords, once, places, size, substitute, type Tree, tree } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const system = systemOf({ operators: ['P', 'Q'], generators: ['x', 'y'] });
const word = once((t) => wordOf(system, t));
const small = allWords(['x', 'y'], ['P', 'Q'], true, 4);
const patterns = allWords(['u', 'v', 'x'], ['P', 'Q'], true, 4);
const sameSize = (bySize: Tree[][], count: number) =>
  fc.oneof(
    fc.array(anyOf(bySize), { minLength: count, maxLength: count }),
    ...bySize.slice(2).map((words) => fc.array(anyOf([words]), { minLength: count, maxLength: count })),
  );

const ORDERS = [
  deglex,
  orderBy(byRank('Q', 'y')),
  orderBy(byWeight({ P: [2, -1] })),
  orderBy(byWeight({ x: 1, y: 5, P: [1, 1], Q: [3, -1] })),
  orderBy(byCount('P')),
  orderBy(byCount('x'), byDepth('left', 'deeper')),
  orderBy(byDepth('right', 'shallower')),
  orderBy(byDepth('right', 'deeper')),
  orderBy(byWeight({ Q: [1, 4] }), byDepth('left', 'shallower'), byRank('y', 'x')),
  orderBy(byRankFromRight()),
  orderBy(byCount('x', 'Q'), byRankFromRight('Q', 'y')),
  orderBy(byRecursion('left')),
  orderBy(byRecursion('right', 'Q', 'y', 'P')),
  orderBy(bySize, byPaths('right', byCount('P'))),
  orderBy(byPaths('left', byRecursion('right', 'Q', 'P'))),
  orderBy(byPaths('right', byRank())),
  orderBy({ ...byWeight({ x: 1, P: [1, 1] }), from: 'left' }),
  orderBy({ ...byWeight({ y: 1, Q: [2, 0] }), from: 'right' }),
  orderBy({ ...byRecursion('left', 'x', 'Q', 'y', 'P'), levels: [0, 0, 1, 1] }),
  orderBy({ ...byRecursion('right', 'P', 'y', 'x'), levels: [0, 1, 1] }),
];

describe.each(ORDERS)('$name', (order) => {
  const { compare, comparePatterns = () => 0 } = order.on(system.words);
  const sign = (a: Tree, b: Tree) => Math.sign(compare(word(a), word(b))) || 0;

  it('is a total order in which 1 is least', () =>
    fc.assert(
      fc.property(sameSize(small, 3), ([a, b, c]) => {
        expect(sign(a, b) + sign(b, a)).toBe(0);
        expect(sign(a, b) === 0).toBe(word(a) === word(b));
        expect(sign(a, b) > 0 && sign(b, c) > 0 && sign(a, c) <= 0).toBe(false);
        expect(sign(a, [])).toBe(a.length > 0 ? 1 : 0);
      }),
      { numRuns: runs(1000) },
    ));

  it('is compatible with contexts', () =>
    fc.assert(
      fc.property(sameSize(small, 2), anyOf(small.slice(1)), ([a, b], around) =>
        places(around).every(({ put }) => sign(put(a), put(b)) === sign(a, b)),
      ),
      { numRuns: runs(1000) },
    ));

  it('compares patterns as all their instances compare', () => {
    const values = small.slice(1, 3).flat();
    fc.assert(
      fc.property(
        sameSize(patterns, 2),
        fc.array(anyOf(small.slice(1)), { minLength: 3, maxLength: 3 }),
        ([a, b], larger) => {
          const signs = comparePatterns(word(a), word(b));
          const some = [...values.filter((_, i) => i % 5 === 0), ...larger];
          return some.every((u) =>
            some.every((v) => {
              const substitution = new Map([
                ['u', u],
                ['v', v],
              ]);
              return signs & [LESS, EQUAL, GREATER][1 + sign(substitute(a, substitution), substitute(b, substitution))];
            }),
          );
        },
      ),
      { numRuns: runs(600) },
    );
  });

  it('is read back from its name', () =>
    expect(parseOrder(spanOf(order.name, 'order'), system.words.alphabet, []).criteria).toEqual(order.criteria));
});

it('deglex is the order of its definition', () => {
  const naive = (a: Tree, b: Tree): number =>
    size(a) - size(b) ||
    a.length - b.length ||
    (a
      .map(
        (f, i) =>
          size([f]) - size([b[i]]) ||
          'xyPQ'.indexOf(f.name) - 'xyPQ'.indexOf(b[i].name) ||
          naive(f.inside ?? [], b[i].inside ?? []),
      )
      .find(Boolean) ??
      0);
  expect(small.flat().map(word).sort(deglex.on(system.words).compare)).toEqual(small.flat().sort(naive).map(word));
});

it.each(['left', 'right'] as const)('the recursive order from the %s is the recursive path order', (from) => {
  // On strings, with the symbol that is read last at the root.
  const above = (a: string, b: string): boolean => {
    if (a === '' || b === '') return a !== '';
    const [s, t] = [a.slice(0, -1), b.slice(0, -1)];
    const gap = 'xyPQ'.indexOf(a.at(-1)) - 'xyPQ'.indexOf(b.at(-1));
    return s === b || above(s, b) || (gap > 0 ? above(a, t) : gap === 0 && above(s, t));
  };
  const flat = (t: Tree): string => t.map((f) => f.name + flat(f.inside ?? [])).join('');
  const read = (t: Tree) => (from === 'left' ? flat(t) : [...flat(t)].reverse().join(''));
  const { compare } = orderBy(byRecursion(from)).on(system.words);
  fc.assert(
    fc.property(anyOf(small), anyOf(small), (a, b) => {
      if (flat(a) !== flat(b)) expect(compare(word(a), word(b)) > 0).toBe(above(read(a), read(b)));
    }),
    { numRuns: runs(1000) },
  );
});

it('deglex does not decide P(u)*v against u*P(v)', () =>
  expect(deglex.on(system.words).comparePatterns?.(word(tree('P(u)*v')), word(tree('u*P(v)')))).toBe(UNKNOWN));

it('a weight that is not strictly monotone is refused', () => {
  expect(() => orderBy(byWeight({ P: [1, 0] }))).toThrow(/greater/);
  expect(() => orderBy(byWeight({ x: 1, P: [2, -1] }))).toThrow(/greater/);
  expect(() => orderBy(byWeight({ x: 0 }))).toThrow(/positive/);
});

describe('the search for an order', () => {
  const orderFor = (...relations: string[]) =>
    systemOf({ operators: ['P', 'Q'], generators: ['x', 'y'], nonunital: true, relations }).order?.name;

  it.each([
    ['P(u)*P(v) -> P(u*P(v))', 'deglex'],
    ['x*y -> y*x', 'deglex(y < x < P < Q)'],
    ['P(u) -> Q(u)', 'deglex(x < y < Q < P)'],
    ['P(u*v) -> P(u)*P(v)', 'weight(P = 2n - 1) then deglex'],
    ['P(u)*v -> P(u*v) - u*P(v)', 'depth(right, shallower) then deglex'],
  ])('orients %s', (relation, name) => expect(orderFor(relation)).toBe(name));

  it.each([['x -> y*y*y'], ['P(Q(u)) -> Q(Q(Q(P(u))))'], ['P(u) -> Q(Q(Q(u)))']])(
    'finds weights for %s',
    (...relations) => expect(orderFor(...relations)).toBeDefined(),
  );

  it.each([['P(u) -> P(P(u))'], ['u*v -> v*u'], ['x -> y', 'y -> x'], ['P(u)*v -> u*P(v)', 'u*P(v) -> P(u)*v']])(
    'finds none for %s',
    (...relations) => expect(orderFor(...relations)).toBeUndefined(),
  );
});

describe('wtlex and wreath', () => {
  const orderOf = (text: string) => parseOrder(spanOf(text, 'order'), system.words.alphabet, []);

  it.each([
    ['wtlex(left, x = 1, y = 3)', '1 < x < x^2 < x^3 < y < x^4 < x*y < y*x'],
    ['wtlex(right, x = 3, y = 1)', 'y^2 < x < y^3 < y*x < x*y < y^4'],
    ['wreath(left, x << y < z)', 'x^9 < y < y*x < x*y < x^9*y*x < z < y*y < x*y*z < z*y'],
    ['wreath(right, x ≪ y < z)', 'y < x*y < y*x < z < y*y < z*y*x < y*z'],
  ])('%s has %s', (order, chain) => {
    const ordered = systemOf({ generators: ['x', 'y', 'z'], variables: [], order });
    const words = chain.split(' < ').map((text) => ordered.parse(text).words[0]);
    expect(words.toReversed().sort(ordered.compare)).toEqual(words);
  });

  it.each([
    ['wtlex(x = 1)', 'expected left or right first'],
    ['wtlex(left, x = 0)', 'must be a positive integer'],
    ['wreath(left)', 'with << between levels'],
    ['wreath(left, y >> x)', 'in ascending order'],
    ['wreath(left, x << x)', 'each once'],
    ['paths(left, wreath(left, P < Q))', 'paths compare by'],
  ])('refuse %s', (text, cause) => expect(() => orderOf(text)).toThrow(cause));

  it.each([
    ['wtlex(left, x = 1)', 'weight(...) then recursive(left)'],
    ['wreath(left, x << y < z)', 'count(y, z) then count(x)'],
  ])('%s is refused where factors commute, for %s', (order, cure) => {
    const theory = { generators: ['x', 'y', 'z'], variables: [], product: 'commutative' };
    expect(() => systemOf({ ...theory, order })).toThrow(cure);
    const cured = systemOf({ ...theory, order: cure.replace('...', 'x = 1') });
    expect(cured.compare(cured.parse('y').words[0], cured.parse('x^2').words[0])).toBeGreaterThan(0);
  });
});
