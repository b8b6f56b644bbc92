import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const ABOUT = /or n = 2 only; nothing is claimed for other values/;
const SPACE = 'integers n = 3\ngenerators x_i for i in 1..n\nrelation swap: x_j x_i = x_i x_j where i < j\n';
const space = file('space.theory', SPACE);

test.each([
  ['show'],
  ['check'],
  ['ambiguities'],
  ['complete'],
  ['dual'],
  ['classify'],
  ['reduce', 'x_2 x_1'],
  ['equal', 'x_2 x_1', 'x_1 x_2'],
  ['basis', '--max-size', '2'],
  ['dimensions', '--max-size', '2'],
])('%s says once, in each form, which n it is about', async (verb, ...rest) => {
  const args = [verb, space, ...rest, '--set', 'n=2'];
  const { out, err } = await shirshov(...args);
  expect(`${out}\n${err}`.split(ABOUT)).toHaveLength(2);
  expect((await json(...args)).integers).toEqual({ n: 2 });
  expect((await shirshov(...args, '--latex')).out).toContain('This is for $n = 2$ only');
});

test('what is written to a file says which n it is about', async () => {
  const [completed, certificate] = [file('completed.theory'), file('certificate.json')];
  await shirshov('complete', space, '--set', 'n=2', '--output', completed);
  expect(readFileSync(completed, 'utf8')).toMatch(ABOUT);
  await shirshov('check', space, '--set', 'n=2', '--certificate', certificate);
  expect(JSON.parse(readFileSync(certificate, 'utf8')).theory.name).toContain('for n = 2');
  expect((await shirshov('verify', certificate)).exit).toBe(0);
  expect((await shirshov('show', space, '--set', 'n=2', '--format', 'singular')).out).toMatch(ABOUT);
});

test('a theory without integers says nothing of them', async () => {
  expect(Object.keys(await json('show', 'weyl')).filter((key) => /integers|shortForm/.test(key))).toEqual([]);
  expect((await shirshov('check', 'weyl', '--latex')).out).not.toMatch(/nothing is claimed|short form/);
});

test('show keeps the short form beside the expansion', async () => {
  const { shortForm, relations } = await json('show', space);
  expect(shortForm.names).toEqual([
    { keyword: 'generators', text: 'x_i for i in 1..n', members: ['x_1', 'x_2', 'x_3'] },
  ]);
  expect(shortForm.relations[0].instances).toEqual(relations.map(({ name }: { name: string }) => name));
  expect((await shirshov('show', space)).out).toContain('x_j x_i = x_i x_j where i < j   (3 relations)');
});

test('the LaTeX of show cuts a long expansion, and that of a theorem does not', async () => {
  const latex = async (...args: string[]) => (await shirshov(...args, space, '--set', 'n=10', '--latex')).out;
  const cut = await latex('show');
  expect(cut).toContain('and 5 more');
  expect(cut).toContain('x_{j} x_{i} = x_{i} x_{j} \\quad\\text{where } i < j');
  for (const whole of [await latex('show', '--all'), await latex('check')])
    expect(whole).not.toContain('which the short form below gives');
});
