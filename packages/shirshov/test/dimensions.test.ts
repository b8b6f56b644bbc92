import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, countWords, dimensions, dimensionsData, parseTheory } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const report = (theory: string, options = {}) => dimensions(compile(parseTheory(theory)), options);
const data = (theory: string, options = {}) => dimensionsData(report(theory, options));
const RUNS = 25;
const P = 7;

type Relation = [coefficient: number, word: string][];

/** Words as strings, with ( ) for the operator P. Entry n has those of size n. */
function allWords(letters: string[], hasOperator: boolean, size: number) {
  const words = [['']];
  const factors = (n: number) => [
    ...(n === 1 ? letters : []),
    ...(hasOperator ? words[n - 1].map((w) => `(${w})`) : []),
  ];
  for (let n = 1; n <= size; n++)
    words[n] = words.slice(0, n).flatMap((before, k) => factors(n - k).flatMap((f) => before.map((w) => w + f)));
  return words;
}

const sizeOf = (word: string) => word.replaceAll(')', '').length;

/** The layers of the words up to a size modulo all instances of the relations within that size, over GF(P). */
function byLinearAlgebra(letters: string[], hasOperator: boolean, relations: Relation[], size: number) {
  const layers = allWords(letters, hasOperator, size);
  const words = layers.flat();
  const index = new Map(words.map((word, i) => [word, i]));
  const contexts = allWords([...letters, '*'], hasOperator, size)
    .flat()
    .filter((word) => word.split('*').length === 2);
  const put = (f: Relation, by: (word: string) => string): Relation => f.map(([c, word]) => [c, by(word)]);
  const fits = (f: Relation) => f.every(([, word]) => sizeOf(word) <= size);
  let instances = relations;
  for (const v of 'uv')
    instances = instances
      .flatMap((f) => (f[0][1].includes(v) ? words.map((w) => put(f, (word) => word.replace(v, w))) : [f]))
      .filter((f) => fits(put(f, (word) => word.replace('v', ''))));
  const pivots = new Map<number, Map<number, number>>();
  for (const f of instances)
    for (const context of contexts) {
      if (sizeOf(context) - 1 + sizeOf(f[0][1]) > size) break;
      const g = put(f, (word) => context.replace('*', word));
      if (!fits(g)) continue;
      const row = new Map<number, number>();
      const add = (i: number, c: number) =>
        ((row.get(i) ?? 0) + c) % P ? row.set(i, ((row.get(i) ?? 0) + c) % P) : row.delete(i);
      for (const [c, word] of g) add(index.get(word), c);
      while (row.size > 0) {
        const top = Math.max(...row.keys());
        const pivot = pivots.get(top);
        if (pivot === undefined) {
          pivots.set(top, row);
          break;
        }
        const factor = [1, 2, 3, 4, 5, 6].find((k) => (row.get(top) + k * pivot.get(top)) % P === 0);
        for (const [i, c] of pivot) add(i, factor * c);
      }
    }
  return layers.map((layer) => BigInt(layer.filter((word) => !pivots.has(index.get(word))).length));
}

const written = (word: string) => [...word].join(' ').replaceAll('( )', '(1)').replaceAll('(', 'P(') || '1';
const theoryOf = (head: string, relations: Relation[]) =>
  [
    `field GF(${P})`,
    head,
    ...relations.map((f) => `relation ${f.map(([c, w]) => `${c} ${written(w)}`.replace(/ 1$/, '')).join(' + ')} = 0`),
  ].join('\n');

const relationOn = (words: string[]) =>
  fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: P - 1 }), fc.constantFrom(...words)), {
    minLength: 1,
    maxLength: 3,
    selector: ([, word]) => word,
  });

/** The first coefficients of the equation's left side at the series. */
function valueAt(equation: readonly (readonly bigint[])[], counts: readonly bigint[]) {
  const times = (a: bigint[]) =>
    counts.map((_, n) => a.slice(0, n + 1).reduce((sum, c, i) => sum + c * counts[n - i], 0n));
  return equation.reduceRight<bigint[]>((sum, row) => times(sum).map((c, j) => c + (row[j] ?? 0n)), []);
}

function expectSeriesToHold({ series, system }: ReturnType<typeof report>, size: number) {
  expect(series.proved).toBe(true);
  expect(series.equation.length).toBeGreaterThan(1);
  expect(new Set(valueAt(series.equation, countWords(system, size).counts))).toEqual(new Set([0n]));
}

describe('against linear algebra', () => {
  const plain = allWords(['x', 'y'], false, 3);
  const agree = (head: string, letters: string[], relations: Relation[], size: number) => {
    const found = report(theoryOf(head, relations), { maxSize: size, series: !head.includes('P') });
    expect(found.exact).toBe(true);
    expect(found.counts).toEqual(byLinearAlgebra(letters, head.includes('P'), relations, size));
    if (found.series?.proved) expectSeriesToHold(found, 60);
  };

  test('homogeneous presentations', () => {
    const relations = fc.array(fc.oneof(relationOn(plain[2]), relationOn(plain[3])), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(relations, (given) => agree('generators x, y', ['x', 'y'], given, 6)),
      { numRuns: RUNS },
    );
  });

  test('homogeneous identities of an operator', () => {
    const terms = ['(u)(v)', '(u(v))', '((u)v)', '((uv))', 'u((v))', '((u))v'];
    fc.assert(
      fc.property(relationOn(terms), (f) => agree('operators P\nvariables u, v\ngenerators x', ['x'], [f], 5)),
      { numRuns: Math.ceil(RUNS / 10) },
    );
  });

  test('the filtration, also under an order that lets a rewrite raise the size', () => {
    const relations: Relation[] = [
      [
        [1, 'xx'],
        [6, 'y'],
      ],
      [
        [1, 'yyy'],
        [6, 'xy'],
        [3, ''],
      ],
    ];
    for (const given of [relations, relations.slice(0, 1)])
      for (const order of ['deglex', 'weight(y = 5)', 'count(y)']) {
        const found = report(theoryOf(`generators x, y\norder ${order}`, given), { maxSize: 4 });
        expect(found.exact).toBe(true);
        expect(found.counts).toEqual(byLinearAlgebra(['x', 'y'], false, given, 7).slice(0, 5));
      }
  });
});

describe('series and growth', () => {
  test.each([
    ['generators x, y\nrelation x*x = 0', '(1 + t)/(1 - t - t^2)', 'exponential'],
    ['generators x, y\nrelation y*x = x*y', '1/(1 - 2*t + t^2)', '2'],
    ['generators x, y\nrelation x*x = 1\nrelation y*y = 1', '(1 + t)/(1 - t)', '1'],
    ['generators x, y\nrelation x*y = x\nrelation y*x = y', '1 + 2*t', '0'],
    ['generators x\nrelation x = 1\nrelation x = 2', '0', '0'],
    ['operators P\nvariables u, v\nnonunital\ngenerators x\nrelation u*v = 0', 't/(1 - t)', '1'],
  ])('%j', (theory, series, growth) => {
    expect(data(theory)).toMatchObject({ series, growth, exact: true, fitted: false });
  });

  test('random monomial identities, far beyond the counts that were used', () => {
    const patterns = [
      '(u)(v)',
      '(u(v))',
      '((u)v)',
      '((u))',
      '(uv)',
      'x(u)',
      '(u)x',
      '(xu)',
      'xx',
      '(x)',
      'u(v)',
      '(ux)',
    ];
    fc.assert(
      fc.property(fc.uniqueArray(fc.constantFrom(...patterns), { minLength: 1, maxLength: 4 }), (words) => {
        const relations = words.map((word): Relation => [[1, word]]);
        const found = report(theoryOf('operators P\nvariables u, v\nnonunital\ngenerators x', relations));
        expectSeriesToHold(found, 170);
        const { counts } = countWords(found.system, 170);
        const upTo = (size: number) => Number(counts.slice(0, size + 1).reduce((a, b) => a + b));
        const exponent = Math.log2(upTo(170) / upTo(85));
        expect(found.growth).toBe(exponent > 10 ? 'exponential' : Math.round(exponent));
      }),
      { numRuns: Math.ceil(RUNS / 2) },
    );
  });

  test('an automaton with hundreds of states', () => {
    const found = data('generators x, y\nrelation x^300 = 0\nrelation y*x = 0');
    expect(found).toMatchObject({ growth: '1', fitted: false });
    expect(found.series).toMatch(/^\(1 \+ t \+ t\^2 .* \+ t\^299\)\/\(1 - t\)$/);
  });

  test('a partial basis gives no growth, and at most a fitted series', () => {
    // The coefficients of its infinite basis are Fibonacci numbers, which no rule with exponents has.
    const plane = 'field GF(1000003)\ngenerators y, x\nrelation x*x = x*y + y*y';
    expect(data(plane, { maxSize: 16, work: 300_000 })).toMatchObject({
      exact: true,
      series: '1/(1 - 2*t + t^2)',
      fitted: true,
      growth: null,
    });
  });
});

describe('the command', () => {
  test('Rota-Baxter words have the equation of the Catalan numbers', async () => {
    const { exit, out } = await shirshov('dimensions', 'rota-baxter', '--max-size', '4');
    expect(exit).toBe(0);
    expect(out).toContain('1, 2, 5, 14, 42');
    expect(out).toContain('(proved):\n  t^2*H^2 - H + 2*t*H + 1 = 0');
    expect((await shirshov('dimensions', 'rota-baxter', '--latex')).out).toContain('t^{2} H^{2} - H + 2 t H + 1 = 0');
  });

  test('by weight and by letters', async () => {
    const weighted = file('w.theory', 'order weight(x = 2, y = 3)\ngenerators x, y\nrelation y*x = x*y');
    expect(await json('dimensions', weighted, '--degree', 'weight', '--max-size', '6')).toMatchObject({
      counts: ['1', '0', '1', '1', '1', '1', '2'],
      series: '1/(1 - t^2 - t^3 + t^5)',
    });
    // Each letter is x or P(x).
    const split = file('l.theory', 'operators P\nvariables u, v\nnonunital\nrelation P(u*v) = 0\nrelation P(P(u)) = 0');
    expect(await json('dimensions', split, '--degree', 'letters', '--max-size', '4')).toMatchObject({
      counts: ['0', '2', '4', '8', '16'],
      exact: true,
    });
  });

  test.each([
    ['letters', 'infinitely many irreducible words with one number of letters'],
    ['weight', 'no weights'],
  ])('--degree %s may make no sense', async (degree, message) => {
    const { exit, err } = await shirshov('dimensions', 'rota-baxter', '--degree', degree);
    expect([exit, err]).toEqual([2, expect.stringContaining(message)]);
  });
});
