import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '../src/program.ts';

const folder = mkdtempSync(join(tmpdir(), 'shirshov-basis-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function shirshov(...args: string[]) {
  const [out, notes]: string[][] = [[], []];
  const exit = await run(args, { print: (t) => out.push(t), note: (t) => notes.push(t), progress: () => {} });
  return { exit, out: out.join('\n'), notes: notes.join('\n') };
}

const dataOf = async (...args: string[]) => JSON.parse((await shirshov('basis', ...args, '--json')).out);

const choose = (n: number, k: number): bigint => (k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k));

test('lists the words, on one generator unless told otherwise', async () => {
  const { exit, out, notes } = await shirshov('basis', 'rota-baxter', '--max-size', '1', '--set', 'lambda=0');
  expect(exit).toBe(0);
  expect(out.split('\n')).toEqual([
    'Irreducible words on x, up to size 1:',
    '  size  word',
    '  0     1',
    '  1     x',
    '  1     P(1)',
    'With any larger irreducible words, they are a basis (every composition reduces to zero).',
    'The algebra is infinite-dimensional.',
  ]);
  expect(notes).toMatch(/declares no generators/);
  expect(await dataOf('rota-baxter', '--max-size', '1', '--generators', 'a,b')).toMatchObject({
    counts: ['1', '3'],
    words: ['1', 'a', 'b', 'P(1)'],
    knownBasis: true,
    finite: false,
    dimension: null,
  });
});

test('counts Rota-Baxter words by the Catalan numbers, and by degree by the Narayana numbers', async () => {
  const { counts, words } = await dataOf('rota-baxter', '--count', '--max-size', '100');
  expect(counts).toEqual([...Array(101).keys()].map((n) => String(choose(2 * n + 2, n + 1) / BigInt(n + 2))));
  expect(words).toBeUndefined();
  const { graded } = await dataOf('rota-baxter', '--graded', '--max-size', '20');
  expect(graded).toHaveLength((21 * 22) / 2);
  for (const { letters, operators, count } of graded) {
    const n = letters + operators.P + 1;
    expect(count).toBe(String((choose(n, letters) * choose(n, letters + 1)) / BigInt(n)));
  }
});

test('needs no size for a finite algebra, and asks for one otherwise', async () => {
  expect((await shirshov('basis', 'examples/theories/hecke.theory', '--count')).out).toMatch(/has dimension 24\./);
  const { exit, notes } = await shirshov('basis', 'examples/theories/weyl.theory');
  expect([exit, notes]).toEqual([2, expect.stringMatching(/infinitely many.*--max-size/)]);
});

test('does not take a refuted system or a truncated completion for a basis', async () => {
  const [source, output] = [join(folder, 'braid.theory'), join(folder, 'out.theory')];
  writeFileSync(source, 'generators a, b\nrelation b*a*b = a*b*a\n');
  await shirshov('complete', source, '--max-size', '7', '--output', output);
  for (const file of [source, output]) {
    const { exit, out, notes } = await shirshov('basis', file, '--count', '--max-size', '4', '--json');
    expect([exit, JSON.parse(out).knownBasis]).toEqual([0, false]);
    expect(notes).toMatch(/not known to be a basis/);
  }
});

test('stops before it lists too many words', async () => {
  const { exit, notes } = await shirshov('basis', 'rota-baxter', '--max-size', '40');
  expect([exit, notes]).toEqual([3, expect.stringMatching(/more than 5,000,000 irreducible words/)]);
});

test('writes LaTeX', async () => {
  const listed = await shirshov('basis', 'rota-baxter', '--max-size', '2', '--latex', '--notation', 'floor');
  expect(listed.out).toContain('$x \\lfloor 1 \\rfloor$');
  expect((await shirshov('basis', 'rota-baxter', '--max-size', '3', '--latex', '--count')).out).toContain('3 & 14');
});
