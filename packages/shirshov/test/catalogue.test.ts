import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { allWords, idealAmong, tree } from '../../rewriting-core/test/support/naive.ts';
import {
  check,
  checkData,
  checkText,
  compile,
  complete,
  countWords,
  dimensions,
  parseTheory,
  systemData,
} from '../src/index.ts';

const root = new URL('../../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');
const theoryOf = (name: string) => parseTheory(read(`examples/theories/${name}.theory`), name);
const countsOf = (name: string, maxSize: number) => countWords(compile(theoryOf(name)), maxSize).counts.map(Number);

const rows = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(.*\| (\w+) \| ([\d, ]+) \|$/gm)].map(
  ([, name, verdict, counts]) => ({ name, verdict, counts: counts.split(', ').map(Number) }),
);

const others = [
  ...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(\S+ \| (\w+) \|(?: ([a-z ]+), from 1 \| ([\d, ]+) \|)?/gm),
].map(([, name, verdict, counted, counts]) => ({ name, verdict, counted, counts: counts?.split(', ').map(Number) }));

const lieAndOperads = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(\S+ \| (\d[\d, ]+) \| (\w+)/gm)].map(
  ([, name, counts, verdict]) => ({ name, verdict, counts: counts.split(', ').map(Number) }),
);

const sorted = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(\S+ \| (\w+: [^|]+) \| (\w+)/gm)].map(
  ([, name, bySort, verdict]) => ({ name, verdict, bySort: bySort.split('; ').map((part) => part.split(': ')) }),
);

const overAnyAlgebra = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(\S+ \| (\w+ ≅ [^|]+) \|$/gm)].map(
  ([, name, result]) => ({ name, result }),
);

const running = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(\S+ \| n = (\d+) \| ([\d, ]+) \|/gm)].map(
  ([, name, n, counts]) => ({ name, n: Number(n), counts }),
);

const upTo = (n: number) => [...Array(n + 1).keys()];
const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const catalan = (n: number) => choose(2 * n, n) / (n + 1);
const sum = (terms: readonly number[]) => terms.reduce((a, b) => a + b, 0);

test('the table has one row for each file', () => {
  expect(
    [...rows, ...others, ...lieAndOperads, ...sorted, ...overAnyAlgebra, ...running]
      .map(({ name }) => `${name}.theory`)
      .sort(),
  ).toEqual(readdirSync(new URL('examples/theories', root)).sort());
});

test.each(rows)('$name is $verdict', ({ name, verdict, counts }) => {
  const theory = theoryOf(name);
  expect([theory.name, theory.description]).toEqual([name, expect.any(String)]);
  expect(check(compile(theory)).verdict).toBe(verdict);
  expect(countsOf(name, counts.length - 1)).toEqual(counts);
});

test.each<[string, string, (n: number) => number]>([
  ['nijenhuis', 'Catalan numbers', (n) => catalan(n + 1)],
  [
    'matching-rota-baxter',
    'little Schröder numbers',
    (n) => sum(upTo(n).map((k) => (2 ** k * choose(n + 1, k) * choose(n + 1, k + 1)) / (n + 1))),
  ],
  [
    'nilpotent-rota-baxter',
    'Motzkin numbers',
    (n) => (n === 0 ? 0 : sum(upTo(n >> 1).map((k) => choose(n, 2 * k) * catalan(k)))),
  ],
  ['endomorphism', 'compositions of n', (n) => Math.ceil(2 ** (n - 1))],
  ['power-rule', 'powers of x', () => 1],
  [
    'braid-monoid',
    'sums of Fibonacci numbers',
    (n) => sum(upTo(n).flatMap((m) => upTo(m >> 1).map((k) => choose(m - k, k)))),
  ],
  // x^i times one of D^j, I*x^j, E0*D^j, E1*D^j and E1*I*x^j.
  ['integro-differential-operators', 'five shapes of operators', (n) => (n === 0 ? 1 : n + 1 + 3 * n + (n - 1))],
  ['weyl', 'monomials in two variables', (n) => n + 1],
  ['quantum-plane', 'monomials in two variables', (n) => n + 1],
  ['sl2', 'monomials in three variables', (n) => choose(n + 2, 2)],
  [
    'hecke',
    'permutations by inversions',
    (n) => upTo(23).filter((i) => (i % 2) + (i % 3) + Math.floor(i / 6) === n).length,
  ],
])('%s is counted by the %s', (name, _, formula) => {
  expect(countsOf(name, 10)).toEqual(upTo(10).map(formula));
});

const FAILS_BY_SIZE = new Map(Object.entries({ lie: 7, 'pre-lie': 4, novikov: 4, poisson: 6, 'rota-baxter-lie': 6 }));

test.each(others)('$name is $verdict, with the dimensions shown', ({ name, verdict, counted, counts }) => {
  const theory = theoryOf(name);
  expect([theory.name, theory.description]).toEqual([name, expect.any(String)]);
  // A small failure is enough, and the default search goes on to list many more.
  const maxSize = FAILS_BY_SIZE.get(name);
  expect(check(compile(theory), { maxSize }).verdict).toBe(verdict);
  if (counts === undefined) return;
  if (counted === 'multilinear') {
    const report = dimensions(compile(theory), { maxSize: counts.length, multilinear: true });
    expect([report.exact, report.counts.map(Number)]).toEqual([true, [0, ...counts]]);
  } else {
    // The relations are homogeneous, so a bounded completion is exact, and spares the search for a series.
    const { system } = complete(compile(theory, { generators: ['x'] }), { maxSize: counts.length });
    expect(countWords(system, counts.length).counts.map(Number)).toEqual([0, ...counts]);
  }
});

test.each(lieAndOperads)('$name is $verdict, as a Lie algebra or an operad', ({ name, verdict, counts }) => {
  const multilinear = !name.startsWith('lie-');
  expect(check(compile(theoryOf(name)), { multilinear }).verdict).toBe(verdict);
  const report = dimensions(compile(theoryOf(name)), { maxSize: counts.length, multilinear, series: false });
  expect([report.exact, report.counts.map(Number)]).toEqual([true, [0, ...counts]]);
});

test.each(overAnyAlgebra)('$name is proved, with the result shown', ({ name, result }) => {
  expect(checkText(checkData(check(compile(theoryOf(name))))).split('\n')).toContain(result);
});

test.each(sorted)('$name is $verdict, with the dimensions shown for each sort', ({ name, verdict, bySort }) => {
  const system = compile(theoryOf(name));
  expect(check(system).verdict).toBe(verdict);
  for (const [sort, counts] of bySort) {
    const report = dimensions(system, { sort, maxSize: 5, series: false });
    expect([sort, report.exact, report.counts.join(', ')]).toEqual([sort, true, counts]);
  }
});

const shown = (name: string) => others.find((row) => row.name === name)?.counts ?? [];
const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));
const schroeder = (n: number) => sum(upTo(n - 1).map((k) => (2 ** k * choose(n, k) * choose(n, k + 1)) / n));
const motzkin = (n: number) => sum(upTo(n >> 1).map((k) => choose(n, 2 * k) * catalan(k)));

test.each<[string, (n: number) => number]>([
  ['dendriform', (n) => factorial(n) * catalan(n)],
  ['tridendriform', (n) => factorial(n) * schroeder(n)],
  ['dialgebra', (n) => n * factorial(n)],
  ['leibniz', factorial],
  ['zinbiel', factorial],
  ['poisson', factorial],
  ['lie', (n) => factorial(n - 1)],
  ['pre-lie', (n) => n ** (n - 1)],
  ['novikov', (n) => choose(2 * n - 2, n - 1)],
  // At size 7, α is put on one of the three variables or around the relation.
  ['hom-associative', (n) => motzkin(n - 1) - (n === 6 ? 1 : n === 7 ? 4 : 0)],
])('%s has its known dimensions', (name, formula) => {
  expect(shown(name).length).toBeGreaterThan(3);
  expect(shown(name)).toEqual(shown(name).map((_, i) => formula(i + 1)));
});

test.each(running)('$name has the dimensions shown, for n = $n', ({ name, n, counts }) => {
  const system = compile(theoryOf(name));
  const report = dimensions(system, { maxSize: 6, series: false });
  expect([systemData(system).integers, report.exact, report.counts.join(', ')]).toEqual([{ n }, true, counts]);
});

test.each<[string, (n: number) => number]>([
  ['symmetric-group', factorial],
  ['iwahori-hecke', factorial],
  ['temperley-lieb', catalan],
  ['clifford', (n) => 2 ** n],
])('%s has its known dimension for each n', (name, formula) => {
  const ns = [2, 3, 4, 5, 6];
  const found = ns.map((n) => dimensions(compile(theoryOf(name), { set: { n } }), { series: false }).dimension);
  expect(found.map(Number)).toEqual(ns.map(formula));
});

test.each([2, 3, 4])("quantum-serre is counted by Kostant's partition function, for n = %i", (n) => {
  // Type A of rank n has n + 1 - h positive roots of height h.
  const heights = upTo(n).flatMap((h) => Array<number>(h === 0 ? 0 : n + 1 - h).fill(h));
  const ways = (total: number, from = 0): number =>
    total <= 0 || from === heights.length
      ? Number(total === 0)
      : ways(total - heights[from], from) + ways(total, from + 1);
  const report = dimensions(compile(theoryOf('quantum-serre'), { set: { n } }), { maxSize: 7, series: false });
  expect([report.exact, report.counts.map(Number)]).toEqual([true, upTo(7).map((total) => ways(total))]);
});

test('the free Rota-Baxter Lie algebra has the series of one in which the values of P commute', () => {
  // Size + 1 adds up under the bracket. Both sides are the reciprocal of the enveloping algebra's series.
  const counts = shown('rota-baxter-lie');
  const product = (shift: number) =>
    counts
      .flatMap((count, i) => Array<number>(count).fill(i + shift))
      .reduce(
        (f, w) => f.map((c, n) => c - (f[n - w] ?? 0)),
        upTo(counts.length + 1).map((n) => Number(n === 0)),
      );
  expect(product(2)).toEqual(product(3).map((c, n) => c - Number(n === 2)));
});

test('the averaging basis has the dimensions that linear algebra gives its axioms, and completion finds it', () => {
  const axioms = ['P(u)*P(v)', 'P(P(u)*v)'].map((lhs): [ReturnType<typeof tree>, number][] => [
    [tree(lhs), 1],
    [tree('P(u*P(v))'), -1],
  ]);
  const dimensions = allWords(['x'], ['P'], false, 7).map((all) => all.length - idealAmong(all, axioms, []).dimension);
  expect(countsOf('averaging', 7)).toEqual(dimensions);
  const { system } = complete(compile(theoryOf('averaging-axioms')));
  expect(countWords(system, 7).counts.map(Number)).toEqual(dimensions);
});

test('the classification finds the averaging, Rota-Baxter and Nijenhuis operators', async () => {
  const lines: string[] = [];
  const log = vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  await import('../../../examples/classification.ts').finally(() => log.mockRestore());
  const output = lines.join('\n');
  for (const name of ['left averaging', 'Rota-Baxter of weight c', 'Nijenhuis'])
    expect(output).toMatch(new RegExp(`${name} \\(.*\\): proved`));
  expect(output).toMatch(/Nijenhuis with the wrong sign \(.*\): refuted/);
  expect(output).toContain('ideal conditions = c*e, b*e + e^2, b^2 - b, a*e + e^2, a*c - b*c, a^2 - a;');
});
