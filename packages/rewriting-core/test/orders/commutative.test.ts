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
  compile,
  deglex,
  EMPTY,
  GREATER,
  orderBy,
  printWord,
  type System,
} from '../../src/index.ts';
import { signOf } from '../../src/orders/order.ts';
import { searchOrder } from '../../src/orders/search.ts';
import { latexWord } from '../../src/present/latex/formulas.ts';
import { markPlacements } from '../../src/present/marking.ts';
import { parseTheoryFile } from '../../src/syntax/theories.ts';
import { plug } from '../../src/terms/contexts.ts';
import { contextAt, placementsIn, subwordAt } from '../../src/terms/placements.ts';
import { runs } from '../support/runs.ts';

const free = (statements: string): System =>
  compile(parseTheoryFile({ name: 'test', text: `product commutative\n${statements}` }));

const system = free('indices a, b\noperators P, d, L/2, R_a\ngenerators x, y, z, u, v');
const { words } = system;
const word = (text: string) => system.parse(text).words[0];
const variable = (name: string) => words.append(EMPTY, words.alphabet.letter(name, 'variable'));
const put = (w: number, values: Record<string, number>) => words.substitute(w, (s) => values[words.alphabet.name(s)]);
const pattern = (text: string) => put(word(text), { u: variable('u'), v: variable('v') });

/** Pairs of equal size are the ones that reach the comparison of factors. */
function textsOfSize(size: number, letters: readonly string[]): fc.Arbitrary<string> {
  if (size === 0) return fc.constant('1');
  if (size === 1) return fc.constantFrom(...letters, ...letters, 'P(1)');
  const two = (total: number, join: (a: string, b: string) => string) =>
    fc
      .integer({ min: 1, max: total - 1 })
      .chain((n) => fc.tuple(textsOfSize(n, letters), textsOfSize(total - n, letters)))
      .map(([a, b]) => join(a, b));
  const bracket = fc
    .constantFrom('P', 'P', 'd', 'R_a', 'R_b', 'R_{ba}')
    .chain((name) => textsOfSize(size - 1, letters).map((inside) => `${name}(${inside})`));
  const product = two(size, (a, b) => `${a}*${b}`);
  return fc.oneof(product, product, bracket, size > 2 ? two(size - 1, (a, b) => `L(${a}, ${b})`) : bracket);
}
const texts = (count: number, letters = ['x', 'y', 'z']) =>
  fc
    .integer({ min: 1, max: 5 })
    .chain((size) => fc.array(textsOfSize(size, letters), { minLength: count, maxLength: count }));
const contexts = fc.constantFrom('u*x', 'u*y*P(x)', 'u*R_a(x)', 'P(u*z)*P(x*y)', 'L(u, x)*y', 'L(y, u)', 'd(u)*d(x*z)');

describe.each([
  deglex,
  orderBy(byRank('d', 'z', 'x')),
  orderBy(byRankFromRight()),
  orderBy(byCount('x'), byRankFromRight('d', 'y')),
  orderBy(byWeight({ x: 1, d: [2, 0] })),
  orderBy(byRecursion('left')),
  orderBy(bySize, byRecursion('right', 'y', 'P', 'x')),
])('$name on commutative words', (order) => {
  const { compare, comparePatterns = () => 0 } = order.on(words);
  const sign = (a: number, b: number) => signOf(compare(a, b));

  it('is a total order with least word 1, which contexts keep', () =>
    fc.assert(
      fc.property(texts(3), contexts, (three, context) => {
        const [a, b, c] = three.map(word).sort(compare);
        expect([compare(a, b), compare(b, c), compare(a, c)].every((gap) => gap <= 0)).toBe(true);
        expect([compare(a, c) < 0, compare(c, a) > 0]).toEqual([a !== c, a !== c]);
        const within = (u: number) => put(word(context), { u });
        expect(sign(within(a), within(b))).toBe(sign(a, b));
        expect(sign(within(a), within(EMPTY))).toBe(GREATER);
      }),
    ));

  it('compares patterns as all their instances compare', () =>
    fc.assert(
      fc.property(texts(2, ['u', 'u', 'v', 'x']), texts(1), texts(1), (pair, [u], [v]) => {
        const [a, b] = pair.map(pattern);
        const values = { u: word(u), v: word(v) };
        expect(comparePatterns(a, b) & sign(put(a, values), put(b, values))).not.toBe(0);
      }),
    ));
});

describe('orders on monomials', () => {
  const exponents = fc.array(fc.nat(3), { minLength: 3, maxLength: 3 });
  const monomial = ([i, j, k]: number[]) => word(`x^${i}*y^${j}*z^${k}`);
  const first = (gaps: number[]) => gaps.find((gap) => gap !== 0) ?? 0;

  it('are the degree, the reverse and the plain lexicographic order of the exponents', () =>
    fc.assert(
      fc.property(exponents, exponents, (p, q) => {
        const [x, y, z] = p.map((n, i) => n - q[i]);
        const signs = [byRank(), byRankFromRight(), byRecursion('left')].map((step) =>
          signOf(orderBy(step).on(words).compare(monomial(p), monomial(q))),
        );
        const expected = [first([x + y + z, z, y, x]), first([x + y + z, -x, -y, -z]), first([z, y, x])];
        expect(signs).toEqual(expected.map(signOf));
      }),
      { numRuns: runs(300) },
    ));

  it.each([byDepth('left', 'deeper'), byPaths('right', bySize)])('include no $kind', (step) =>
    expect(() => orderBy(step).on(words)).toThrow(/commutative word have no sequence/),
  );
});

describe('commutative patterns', () => {
  it.each([
    ['P(u)*P(v)', 'P(u*P(v))'],
    ['d(P(u))', 'u'],
    ['v*P(u*x)*y', 'v*u*P(x)*P(1)'],
    ['P(P(u)*v)*x', 'P(u)*P(v)'],
    ['L(u*x, v)', 'L(u, v*x)'],
  ])('have %s above %s', (a, b) =>
    expect(
      orderBy(byWeight({ y: 4 }))
        .on(words)
        .comparePatterns?.(pattern(a), pattern(b)),
    ).toBe(GREATER),
  );

  it.each([
    ["d(u*v) > u'*v", "d(u*v) > u'*v'", 'P(u)*P(v) > P(P(u)*v)', 'd(P(u)) > u'],
    ['x*z > y^2', 'x^2 > x*y'],
    ['x > y^3', 'y > z^5'],
    ['L(u, v*x) > L(u, v)*x', 'P(u)*x > d(u)*x'],
  ])('get an order with %s and more', (...demands) => {
    const pairs = demands.map((demand) => demand.split('>').map(pattern) as [number, number]);
    expect(searchOrder(words, pairs)).toBeDefined();
  });
});

describe('a commutative word', () => {
  it.each([
    ['y*x*x', 'x^2*y', 'x^{2} y'],
    ["P(x*x)*x'*y*P(x*x)*x'", "y*x'^2*P(x^2)^2", "y x'^{2} P(x^{2})^{2}"],
    ["x''''*x''''", "x''''^2", 'd^{4}(x)^{2}'],
    ['R_{aa}(x)*R_{aa}(x)*L(y*y, y*y)', 'L(y^2, y^2)*R_{aa}(x)^2', 'L(y^{2}, y^{2}) R_{a a}(x)^{2}'],
  ])('%s is written with powers', (text, plain, latex) => {
    expect([printWord(words, word(text)), latexWord(words, word(text), 'operator')]).toEqual([plain, latex]);
    expect([word(plain), word(latex)]).toEqual([word(text), word(text)]);
  });

  it('is read back, and each of two marked subwords is one range of it', () =>
    fc.assert(
      fc.property(texts(2, ['x', 'y']), fc.nat(), fc.nat(), ([a, b], i, j) => {
        const w = word(`${a}*${b}*${a}`);
        for (const notation of ['operator', 'floor'] as const) expect(word(latexWord(words, w, notation))).toBe(w);
        fc.pre(words.breadth(w) < 9);
        const all = [...placementsIn(words, w)];
        const pair = [all[i % all.length], all[j % all.length]];
        const { text, ranges } = markPlacements(words, w, pair);
        expect([word(printWord(words, w)), word(text)]).toEqual([w, w]);
        for (const [k, { start, end }] of ranges.entries()) {
          expect(word(text.slice(start, end))).toBe(subwordAt(words, pair[k]));
          expect(word(`${text.slice(0, start)}u${text.slice(end)}`)).toBe(
            plug(words, contextAt(words, pair[k]), word('u')),
          );
        }
      }),
    ));
});
