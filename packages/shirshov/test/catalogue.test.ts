import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { allWords, idealAmong, tree } from '../../rewriting-core/test/support/naive.ts';
import { check, compile, complete, countWords, parseTheory } from '../src/index.ts';

const root = new URL('../../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');
const theoryOf = (name: string) => parseTheory(read(`examples/theories/${name}.theory`), name);
const countsOf = (name: string, maxSize: number) => countWords(compile(theoryOf(name)), maxSize).counts.map(Number);

const rows = [...read('docs/catalogue.md').matchAll(/^\| \[([\w-]+)\]\(.*\| (\w+) \| ([\d, ]+) \|$/gm)].map(
  ([, name, verdict, counts]) => ({ name, verdict, counts: counts.split(', ').map(Number) }),
);

const upTo = (n: number) => [...Array(n + 1).keys()];
const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const catalan = (n: number) => choose(2 * n, n) / (n + 1);
const sum = (terms: readonly number[]) => terms.reduce((a, b) => a + b, 0);

test('the table has one row for each file', () => {
  expect(rows.map(({ name }) => `${name}.theory`).sort()).toEqual(
    readdirSync(new URL('examples/theories', root)).sort(),
  );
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
  expect(read('docs/catalogue.md')).toContain(output);
});
