import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();

it('checks a formula, and says what it took its names for', async () => {
  const { exit, out, err } = await shirshov('check', 'P(u)P(v) = P(uP(v) + P(u)v + λuv)', '--json');
  expect([exit, err]).toEqual([0, 'note: the formula is read with operators P; parameters λ; variables u, v']);
  expect(JSON.parse(out)).toMatchObject({ verdict: 'proved', inferred: { operators: ['P'], parameters: ['λ'] } });
});

it('counts the symmetric group on three letters from a chain', async () =>
  expect(await json('dimensions', 'x^2 = y^3 = (xy)^2 = 1')).toMatchObject({ dimension: '6', exact: true }));

it('finds a theory of the catalogue by its name, also after "extends"', async () => {
  const { catalogue } = await json('list');
  expect(catalogue).toContainEqual({ name: 'sl2', description: expect.stringMatching(/\w/) });
  expect(await json('dimensions', file('t.theory', 'extends sl2\nrelation e^2'))).toMatchObject({ dimension: '5' });
});

it.each([
  [['nijenhus'], 'no file or built-in theory is named "nijenhus"; did you mean "nijenhuis"?'],
  [['q=2.theory'], 'no file or built-in theory is named "q=2.theory"'],
  [['sl2', '--operators', 'P'], '--operators is for a formula'],
  [['xy = yx', '--generators', 'x', '--parameters', 'x'], '--generators:1:1: "x" is declared twice'],
])('refuses %j', async (args, message) =>
  expect(await shirshov('check', ...args)).toMatchObject({ exit: 2, err: expect.stringContaining(message) }),
);

it('prefers a file to the formula that its name would be', async () =>
  expect((await shirshov('reduce', file('xy = yx', 'generators x, y\nrelation xy = 0'), 'xy')).out).toBe('0'));

it('keeps inverses through a completion and its file', async () => {
  await shirshov('complete', 'a^4 = 1, a^2 = b^2, b^{-1}ab = a^{-1}', '--output', file('q8.theory'));
  expect(await json('dimensions', file('q8.theory'))).toMatchObject({ dimension: '8', exact: true });
});

it.each([[[]], [['--commutative']]])('certifies an equality with inverses, with %j', async (flags) => {
  const theory = file('k.theory', 'generators E, K\ninvertible K\nrelation K^-2*E = E*K^-2');
  const { exit } = await shirshov('equal', theory, 'K^2*E*K^-4', 'E*K^-2', '--certificate', file('c.json'), ...flags);
  expect([exit, (await shirshov('verify', file('c.json'))).exit]).toEqual([0, 0]);
  const certificate = JSON.parse(readFileSync(file('c.json'), 'utf8'));
  certificate.claim.right = 'E*K^-3';
  expect((await shirshov('verify', file('forged.json', JSON.stringify(certificate)))).exit).toBe(1);
});
