import { EMPTY, plug, printWord, type Word, WordPool } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integroDifferentialAlgebra, paperConstructions } from '../src/index.ts';
import { contextsOf, elementText, normalWords } from './support.ts';

const SETTINGS = [{ weight: 0 }, {}, { weight: 0, truncate: 1 }, { weight: 1, truncate: 2 }];

describe.each(SETTINGS)('the formulas of the paper against the engine, with %o', (options) => {
  const paper = paperConstructions({ ...options, generators: ['x', 'y'] });
  const { algebra, words, base = paper.system } = paper.system;
  const normal = normalWords(paper.system, 4);
  const some = fc.constantFrom(...normal);

  test('the Rota-Baxter words are the irreducible words', () => {
    const all = new WordPool(words, words.alphabet.generators);
    expect(
      [0, 1, 2, 3, 4]
        .flatMap((size) => all.ofSize(size))
        .filter(paper.isRotaBaxterWord)
        .sort(),
    ).toEqual(normal.toSorted());
  });

  test('⋄, d and Red give the normal form', () => {
    fc.assert(
      fc.property(some, some, elementText(6), (u, v, text) => {
        const uv = algebra.monomial(words.concat(u, v));
        expect(paper.diamond(u, v).equals(base.normalForm(uv))).toBe(true);
        expect(paper.derivative(u).equals(base.reduce(`d(${printWord(words, u)})`))).toBe(true);
        expect(paper.red(base.parse(text)).equals(base.reduce(text))).toBe(true);
      }),
    );
  });

  test('φ1 and φ2 are P(d(w)) - w for w = u P(v) and w = P(u) v', () => {
    fc.assert(
      fc.property(some, some, (u, v) => {
        const [a, b] = [printWord(words, u), printWord(words, v)];
        expect(paper.phi1(u, v).equals(base.reduce(`-E(${a}*P(${b}))`))).toBe(true);
        expect(paper.phi2(u, v).equals(base.reduce(`-E(P(${a})*${b})`))).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  test('the order is weakly monomial, and a normal q|s leads with q|lead(s) (3.10, 3.11)', () => {
    const contexts = normalWords(paper.system, 4).flatMap((word) => contextsOf(words, word, paper.word('y')));
    const ofType = (type: string) => fc.constantFrom(...contexts.filter((q) => paper.typeOf(q) === type));
    const letter = fc.constantFrom(...normal.filter((word) => paper.orderOfLetter(word) !== undefined));
    const lead = (q: Word, u: Word) => paper.leadingWord(paper.substitute(q, algebra.monomial(u)));
    const cases = fc.oneof(fc.tuple(ofType('II'), some, some), fc.tuple(ofType('I'), letter, letter));
    fc.assert(
      fc.property(cases, ([q, a, b]) => {
        const [u, v] = [a, b].sort(paper.compare);
        const s = algebra.add(algebra.monomial(v), algebra.monomial(u));
        fc.pre(u !== v && (paper.typeOf(q) === 'II' || paper.isNormal(q, s)));
        const [lower, upper = EMPTY] = [lead(q, u), lead(q, v)];
        expect(lower === undefined || paper.compare(lower, upper) < 0).toBe(true);
        if (paper.isNormal(q, s)) expect(paper.leadingWord(paper.substitute(q, s))).toBe(plug(words, q, v));
      }),
      { numRuns: 200 },
    );
  });
});

describe('the order', () => {
  const { system, compare, word } = paperConstructions({ generators: ['x', 'y'] });

  test('ranks these words as the paper does', () => {
    const chain = [
      '1',
      "x''",
      "x'",
      'x',
      "y'",
      'y',
      'P(1)',
      "x'*y",
      "x*x'",
      'x*x',
      'x*P(1)',
      'P(1)*x',
      'P(x)',
      'P(P(1))',
    ];
    expect(chain.map(word).reverse().sort(compare)).toEqual(chain.map(word));
  });

  test.each([
    ['paper', system],
    ['repaired', integroDifferentialAlgebra({ generators: ['x', 'y'] }).system],
  ])('%s is total on all bracketed words, normal or not', (_, { words, compare }) => {
    const pool = new WordPool(words, words.alphabet.generators);
    const sorted = [0, 1, 2, 3].flatMap((size) => pool.ofSize(size)).sort(compare);
    const wrong = sorted.filter((a, i) => sorted.some((b, j) => Math.sign(compare(a, b)) !== Math.sign(i - j)));
    expect(wrong).toEqual([]);
  });
});

describe('single definitions', () => {
  const paper = paperConstructions({ truncate: 2 });
  const { word, context, system } = paper;

  test('depth and standard form', () => {
    expect(paper.depth(word("x''*P(y*P(1))"))).toBe(2);
    expect(paper.standardForm(word("x*y'*P(x)"))).toEqual(['x', "y'", 'P(x)'].map(word));
  });

  test.each([
    ['s*P(x)', 'P(x)', 'II', false],
    ["s'", 'P(x)', 'I', false],
    ["s'", 'x*x', 'I', false],
    ["s''", "x'", 'I', false],
    ["P(s')", "x'", 'I', true],
    ["x'*P(s*y)", 'P(x) + y', 'II', true],
  ])('%s at %s has type %s; normal: %s', (q, s, type, normal) => {
    expect([paper.typeOf(context(q, 's')), paper.isNormal(context(q, 's'), system.parse(s))]).toEqual([type, normal]);
  });

  test('𝒜_d, 𝒜_f and 𝒵_n', () => {
    const sets = (text: string) => [paper.inAd, paper.inAf, paper.inZn].map((has) => Number(has(word(text)))).join('');
    expect(['1', "x'*y", "x*y'", "x''*y''", "P(x)*y'", "x'''"].map(sets)).toEqual([
      '010',
      '010',
      '100',
      '101',
      '000',
      '000',
    ]);
  });

  test('what is outside a definition is refused', () => {
    expect(() => word('2*x')).toThrow(/one word/);
    expect(() => paper.diamond(word('P(x)*P(y)'), EMPTY)).toThrow(/not a differential Rota-Baxter monomial/);
    expect(() => context('s*s', 's')).toThrow(/exactly one/);
    expect(() => context('d(s*x)', 's')).toThrow(/exactly one/);
    expect(() => paperConstructions({ truncate: 0 })).toThrow(/1 or more/);
  });
});

test('the numbers of words on one generator are the known ones', () => {
  const paper = paperConstructions({ weight: 0, generators: ['x'] });
  const { words } = paper.system;
  const counts = (keep: (word: Word) => boolean): number[] => {
    const pool = new WordPool(words, words.alphabet.generators, keep);
    return Array.from({ length: 8 }, (_, size) => pool.ofSize(size).length);
  };
  expect(counts(paper.isRotaBaxterWord)).toEqual([1, 2, 6, 20, 70, 254, 948, 3618]);
  expect(counts(paper.inB)).toEqual([1, 2, 6, 20, 68, 239, 861, 3167]);
});
