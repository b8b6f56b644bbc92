import { closeSync, lstatSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { attempt, Budget, check, compile, defineTheory, loadTheory, rotaBaxter } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const certify = (path: string) => shirshov('check', 'rota-baxter', '--certificate', path);
afterEach(() => vi.unstubAllEnvs());

describe.skipIf(process.platform === 'win32')('writing', () => {
  test('a descriptor is added to, also through a link', async () => {
    const descriptor = openSync(file('log', 'earlier\n'), 'a');
    symlinkSync(`/dev/fd/${descriptor}`, file('stream'));
    await certify(file('plain.json'));
    await certify(`/dev/fd/${descriptor}`);
    await certify(file('stream'));
    closeSync(descriptor);
    expect(readFileSync(file('log'), 'utf8')).toBe(`earlier\n${readFileSync(file('plain.json'), 'utf8').repeat(2)}`);
  });

  test('a chain of links is followed to a file that is not there yet', async () => {
    mkdirSync(file('a/b'), { recursive: true });
    symlinkSync('a/b', file('short'));
    symlinkSync('short/../end.json', file('second'));
    symlinkSync('second', file('first'));
    await certify(file('first'));
    expect(lstatSync(file('first')).isSymbolicLink()).toBe(true);
    expect(await json('verify', file('a/end.json'))).toMatchObject({ valid: true });
  });

  test.each([
    ['loop', 'loop', 'form a loop'],
    ['lost', 'nowhere/x', 'no such file or folder'],
  ])('the link %s is refused', async (name, target, cause) => {
    symlinkSync(target, file(name));
    expect(await certify(file(name))).toEqual({ exit: 2, out: '', err: expect.stringContaining(cause) });
  });
});

describe('loading', () => {
  test('a program finds what a theory extends', async () => {
    const folder = dirname(file('parent.theory', 'extends rota-baxter\nset lambda = 0'));
    const theory = await loadTheory(defineTheory({ extends: defineTheory({ extends: './parent' }) }), { folder });
    expect(theory.parent?.parent?.parent).toBe(rotaBaxter);
    expect(check(compile(theory)).verdict).toBe('proved');
  });

  test('a file runs code only with leave', async () => {
    file('code.mjs', "export default { name: 'code', generators: ['x'], relations: ['x*x -> x'] };");
    const path = file('runs.theory', 'extends ./code.mjs');
    await expect(loadTheory(path)).rejects.toThrow('is code');
    expect((await loadTheory(path, { allowModules: true })).parent?.name).toBe('code');
  });

  test.each([
    ['relation', "{ generators: ['x'], relation: ['x*x -> x'] }"],
    ['nonUnital', "{ relations: ['x*x -> x'], nonUnital: true }"],
    ['nonUnital', '{ ...theory, nonUnital: true }'],
    ['nonUnital', '{ extends: { ...theory, nonUnital: true } }'],
    ['set', '{ ...theory, set: {} }'],
  ])('the key %s is refused in %s', async (key, text) => {
    const theory = JSON.stringify(defineTheory({ generators: ['x'], relations: ['x*x -> x'] }));
    const path = file(`key${text.length}.mjs`, `const theory = ${theory};\nexport default ${text};`);
    expect(await shirshov('check', path)).toMatchObject({ exit: 2, err: expect.stringContaining(`"${key}"`) });
  });

  test('a module that throws is bad input, with a stack on request', async () => {
    const path = file('throws.mjs', "(function culprit() { throw new Error('no'); })();");
    expect(await shirshov('check', path)).toMatchObject({ exit: 2, err: expect.not.stringContaining('culprit') });
    vi.stubEnv('SHIRSHOV_DEBUG', '1');
    expect(await shirshov('check', path)).toMatchObject({ exit: 2, err: expect.stringContaining('culprit') });
  });
});

test('the library names an option, and the command its flag', async () => {
  const budget = new Budget();
  budget.impose({ maxTerms: 9 });
  expect(attempt(() => compile(rotaBaxter, { budget }).reduce('P(x)^9'))).toMatchObject({
    left: { option: 'maxTerms', message: 'a polynomial has more than 9 terms' },
  });
  const braid = file('braid.theory', 'generators x, y\nrelation x*y*x = y*x*y');
  expect((await json('complete', braid, '--timeout', '0.3')).reason).toBe('the time limit was reached (--timeout)');
  expect((await shirshov('basis', 'rota-baxter')).err).toContain('is needed (--max-size)');
  expect((await shirshov('show', 'rota-baxter', '--set', 'lambda=(')).err).toMatch(/^--set:1:/);
});

test('a completed theory opens again under a name that ends in .json', async () => {
  await shirshov('complete', 'braid-monoid', '--output', file('completed.json'));
  expect(await json('check', file('completed.json'))).toMatchObject({ verdict: 'proved' });
});
